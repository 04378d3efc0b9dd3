"""From an instance to a verified result."""

import time
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from ftgs import plugins
from ftgs.algorithms import registry
from ftgs.errors import AlgorithmError, InputError, PluginError, quoted
from ftgs.events import BoundStrengthened, Emit, Event, ignore
from ftgs.model.instance import Instance, check_instance
from ftgs.model.numbers import built_in, is_number
from ftgs.plugins.faults import RunError
from ftgs.problem import Problem
from ftgs.result import Result
from ftgs.run import Answer, Options, Run, Stopped
from ftgs.subroutines.gates import plainly_feasible
from ftgs.subroutines.prune import prune as prune_solution
from ftgs.trace import Trace
from ftgs.verifier import Verdict, verify


def solve(
    instance: Instance,
    algorithm: str = "auto",
    *,
    connectivity: str | None = None,
    costs: str | None = None,
    endpoints: str | None = None,
    steiner: str | None = None,
    density: str | None = None,
    p_steiner: str | None = None,
    threshold: float | None = None,
    prune: bool = False,
    bound: str | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    trace: bool = False,
) -> Result:
    """Find a cheap subgraph with two disjoint paths from every group to the root.

    instance: the graph, with its root and groups.
    algorithm: a built-in algorithm's or a plugin's name. ``auto`` takes the first that fits the variant.
    connectivity: what the two paths may not share, ``edge`` or ``vertex``. This and the next two
        default to the instance's own variant.
    costs: what is paid for, ``edge``, ``vertex`` or ``both``.
    endpoints: whether the paths start at two members (``distinct``), at one (``single``), or ``any``.
    steiner: the routine for Steiner trees: ``mehlhorn``, ``robins-zelikovsky``, ``klein-ravi`` or ``exact``.
        This and the next two default to one that fits, and count only if the algorithm calls them.
    density: the routine for the subgraph of least cost per profit: ``lp``, ``exact`` or ``greedy``.
    p_steiner: the routine for a tree on p of the terminals: ``prize-collecting``, ``lp``, ``exact``
        or ``greedy``.
    threshold: the group size above which ``split-by-size`` uses flows.
    prune: add a last phase that drops needless edges.
    bound: ``lp`` spends more time afterwards, to raise ``lower_bound`` close to the optimum.
    time_limit: seconds, after which the best answer so far is returned. Without one by then, the result
        is ``stopped``.
    seed: for the random choices of ``local-search`` and of plugins.
    trace: keep the run's events and steps in the result's ``trace``. The answer is the same.

    Raises `InputError` for a draft, a bad option, or an algorithm that does not fit. An infeasible
    instance is no error: its result names the cut. Nor is a plugin's fault: that result is ``failed``.

    >>> from ftgs import Edge, Vertex
    >>> links = [Edge("r", "a", 1), Edge("a", "b", 1), Edge("b", "r", 4)]
    >>> result = solve(Instance([Vertex(v) for v in "rab"], links, "r", {"A": ("a", "b")}))
    >>> result.cost, result.guarantee, result.paths["A"]
    (6, 4.0, (['a', 'r'], ['b', 'r']))
    """
    check_instance(instance)
    variant = instance.variant.overridden(connectivity=connectivity, costs=costs, endpoints=endpoints)
    options = Options(
        steiner, density, p_steiner, built_in(threshold), prune, built_in(time_limit), built_in(seed)
    )
    return run_algorithm(Problem.of(instance, variant), algorithm, options, bound=bound, trace=trace)


def run_algorithm(
    problem: Problem,
    algorithm: str,
    options: Options,
    *,
    bound: str | None = None,
    trace: bool = False,
    watch: Emit = ignore,
    cancelled: Callable[[], bool] = lambda: False,
) -> Result:
    """`solve`, for callers that ``watch`` the events as they happen or may cancel the run."""
    _check(algorithm, options)
    if bound not in (None, "lp"):
        raise InputError(f"bound is {quoted(bound)}; give lp, or leave it out.")
    if not _known(algorithm, options):
        plugins.load()
    row = registry.choose(algorithm, problem.instance, problem.variant)
    blank = Result("stopped", row.name, problem.variant)
    if row.papers_variants_only and problem.variant.endpoints == "any":
        problem = problem.with_pendant_copies()
    routines = {name: registry.slot(name).choose(problem, getattr(options, name)).name for name in row.slots}
    events: list[Event] = []

    def record(event: Event) -> None:
        events.append(event)
        watch(event)

    run = Run(replace(options, **routines), record if trace else watch, cancelled)  # type: ignore[arg-type]
    blank, rejected = replace(blank, routines=routines), None
    try:
        result = _outcome(problem, row, run, blank, strong_bound=bound == "lp")
    except AlgorithmError as error:
        if not (trace or isinstance(error, PluginError)):
            raise  # A bug of ours must be loud, unless the user has asked for the steps that led to it.
        result, rejected = replace(blank, status="failed", message=str(error)), error.edges
        result = replace(result, _fault=error.fault if isinstance(error, RunError) else None)
    if broken := tuple(run.broken_claims.values()):
        result = replace(result, broken_claims=broken, message=result.message or str(broken[0]))
    result = replace(result, seconds=time.perf_counter() - run.started)
    return replace(result, trace=Trace(problem, events, result, rejected)) if trace else result


def _outcome(
    problem: Problem, row: registry.Algorithm, run: Run, blank: Result, *, strong_bound: bool
) -> Result:
    def judge(edges: list[int] | None) -> Verdict:
        variant = blank.variant
        return verify(problem.instance, edges, connectivity=variant.connectivity, endpoints=variant.endpoints)

    if not plainly_feasible(problem) and not (whole := judge(None)).feasible:
        return replace(blank, status="infeasible", cuts=whole.cuts, message=_first(whole))
    try:
        answer = row.solve(problem, run)
    except Stopped:
        answer = Answer(None)
    bounded = replace(blank, lower_bound=problem.in_user_units(answer.lower_bound))
    if answer.edges is None:
        return replace(bounded, message="The run stopped before it had an answer.")
    edges = problem.own_edges(answer.edges)
    if not (verdict := judge(edges)).feasible:
        raise AlgorithmError(f"{row.name} returned an infeasible answer. {_first(verdict)}", edges)
    if run.options.prune:
        bounded = replace(bounded, unpruned_cost=problem.in_user_units(problem.cost_of(edges)))
        edges = prune_solution(Problem.of(problem.instance, blank.variant), edges, run)
        if not (verdict := judge(edges)).feasible:
            raise AlgorithmError(f"Pruning left an infeasible answer. {_first(verdict)}", edges)
    cost, lower_bound = problem.cost_of(edges), answer.lower_bound
    if strong_bound and lower_bound < cost and not run.should_stop():
        lower_bound = _strengthened(lower_bound, Problem.of(problem.instance, blank.variant), run)
    return replace(
        bounded,
        status="optimal" if lower_bound >= cost else "feasible",
        lower_bound=problem.in_user_units(lower_bound),
        cost=problem.in_user_units(cost),
        edges=edges,
        guarantee=answer.guarantee.ratio if answer.guarantee else None,
        derivation=answer.guarantee.derivation if answer.guarantee else (),
        paths={name: tuple(list(path.vertices) for path in pair) for name, pair in verdict.paths.items()},
        path_edges={name: tuple(list(path.edges) for path in pair) for name, pair in verdict.paths.items()},
        _certify=answer.certificate,
    )


def _strengthened(known: int | Fraction, problem: Problem, run: Run) -> int | Fraction:
    from ftgs.algorithms.exact import first_bound  # HiGHS and SciPy are slow to load

    if (bound := first_bound(problem, run)) <= known:
        return known
    run.emit(BoundStrengthened(bound))
    return bound


def _first(verdict: Verdict) -> str:
    first, *others = verdict.reasons.values()
    if not others:
        return first
    return f"{first} {len(others)} more {'group is' if len(others) == 1 else 'groups are'} cut off too."


def _known(algorithm: str, options: Options) -> bool:
    """Whether the tables have every name asked for. If so, no time is spent on looking for plugins."""
    wished = {slot: name for slot in registry.SLOTS if (name := getattr(options, slot))}
    return (algorithm == "auto" or algorithm in registry.ALGORITHMS) and all(
        name in registry.slot(slot).routines for slot, name in wished.items()
    )


def _check(algorithm: str, options: Options) -> None:
    for what, chosen in {"algorithm": algorithm, **{s: getattr(options, s) for s in registry.SLOTS}}.items():
        if not isinstance(chosen, str | None):
            raise InputError(f"{what} is {quoted(chosen)}; give one name.")
    for name in ("time_limit", "threshold"):
        value = getattr(options, name)
        if value is not None and not (is_number(value) and value >= 0):
            raise InputError(f"{name} is {quoted(value)}; give a finite number, 0 or more.")
    if not isinstance(options.seed, int):
        raise InputError(f"seed is {quoted(options.seed)}; give a whole number.")
