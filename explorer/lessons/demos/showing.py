"""Solve a source and its gadget, each on its own, and tell it as steps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from explorer.lessons.demos.model import Demo, Posed
from explorer.lessons.model import Scene
from explorer.lessons.scripted_steps import ScriptedSteps
from explorer.player.facts import facts_from
from explorer.tasks import Task, perform
from ftgs import InputError, Instance, Result
from ftgs.formats.native import to_document
from ftgs.problem import Problem
from ftgs.run import Options
from ftgs.words import figure, listing

Solver = Callable[[str, Task], Result | None]
"""Solves the task of one side, ``gadget`` or ``source``. None means not yet."""


@dataclass(frozen=True)
class Shown:
    """The source's optimum (``direct``), that of the ``gadget``, and the ``answer`` mapped back.

    ``built`` is the step that completes the gadget.
    """

    demo: Demo
    scene: Scene
    direct: str
    gadget: str
    answer: list[str]
    built: int


def show(demo: Demo, posed: Posed, solve: Solver) -> Shown | None:
    """The demonstration at its last step, or None while a side is being solved."""
    gadget = replace(posed.reduction.instance, name=f"Gadget: {posed.source.name}")
    result = solve("gadget", _exactly(gadget))
    own = None if posed.search else solve("source", _exactly(posed.source))
    if result is None or not (posed.search or own):
        return None
    if result.status == "infeasible":
        reason = own.message if own else "Some terminal or whole group has no route to the root."
        raise InputError(f"The source has no solution, and so its gadget has none. {reason}")
    if any(side and side.status != "optimal" for side in (result, own)):
        return None
    direct = own.edges if own else posed.search and posed.search()
    assert direct is not None
    answer = posed.reduction.back(result.edges)
    script = ScriptedSteps(gadget, "exact", "exact", plain=True)
    marked: list[Sequence[Any]] = []

    def tell(phase: str, text: str, in_source: Sequence[Any] = (), **focus: Any) -> None:
        script.tell(phase, text, **focus)
        marked.append(in_source)

    def spoken(elements: Sequence[Any]) -> str:
        # A gadget keeps its source's edges, but may rename its vertices.
        return script.say.verbatim(listing(elements)) if posed.picks else script.say.edges(elements)

    best, names = _cost(posed, direct), _names(posed, answer)
    tell("Source", f"The source problem: {posed.statement[0].lower()}{posed.statement[1:]}")
    tell("Source", f"Its own optimum is {best}: {spoken(direct)}.", direct)
    for gadget_step in posed.gadget_steps:
        text = gadget_step.text.format(*map(script.say.vertex, gadget_step.named))
        tell("Gadget", text, direct, vertices=gadget_step.vertices, edges=gadget_step.edges)
    built = len(script.steps) - 1
    script.hold(result.edges)
    tell("Solve", f"Solved exactly as an FTGS instance, the gadget costs {script.price}.", direct)
    effect = f"pick {spoken(answer)} in the source" if posed.picks else "solve the source too"
    tell(
        "Map back",
        f"The bold edges {effect}, for {_cost(posed, answer)}.",
        answer,
        edges=[edge for edge, element in posed.reduction.stands_for.items() if element in answer],
    )
    scene = script.scene(source=_picture(posed, marked), **facts_from(result))
    return Shown(demo, scene, best, script.price, names, built)


def show_example(demo: Demo, *texts: str) -> Shown:
    """The demonstration on these texts or its own, solved here and now."""
    shown = show(demo, demo.pose(*texts or demo.fields.values()), lambda _, task: perform(task).result)
    assert shown
    return shown


def _exactly(instance: Instance) -> Task:
    # Free edges cost the solver nothing, so without pruning it may keep needless ones.
    return Task(instance, "exact", Options(prune=True))


def _cost(posed: Posed, answer: Sequence[Any]) -> str:
    if posed.picks:
        return str(len(answer))
    problem = Problem.of(posed.source)
    return figure(problem.in_user_units(problem.cost_of(answer)))


def _names(posed: Posed, answer: Sequence[Any]) -> list[str]:
    return list(answer if posed.picks else map(posed.source.edge_name, answer))


def _picture(posed: Posed, marked: Sequence[Sequence[Any]]) -> dict[str, Any]:
    """The `Source` of ``player/js/lessons/source.js``."""
    index = posed.source.index

    def number(element: Any) -> int:
        return index[element] if posed.picks else int(element)

    return {
        "instance": to_document(posed.source),
        "endsNeeded": posed.ends_needed,
        "standsFor": {edge: number(element) for edge, element in posed.reduction.stands_for.items()},
        "steps": [list(map(number, elements)) for elements in marked],
    }
