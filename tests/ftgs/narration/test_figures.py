"""Every figure that a step shows, against a computation of its own. A new one fails until it has one."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import cache

import pytest

import ftgs
from explorer.samples import samples
from ftgs.algorithms.registry import ALGORITHMS
from ftgs.generators import generate
from tests.support.figures import CONSTANTS, FIGURES, duals
from tests.support.shown import in_letters, shown_steps

NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?(?:e-\d+)?(?:/\d+)?"
VERTICES = {"connectivity": "vertex", "costs": "both"}
# By algorithm: a sample's name or a generator's arguments, with the options.
RUNS = {
    "primal-dual": [
        ("nested-sets", {"prune": True, "bound": "lp"}),
        ("stars", {"steiner": "robins-zelikovsky"}),
        (("grid", 36, 6, 2), {"steiner": "klein-ravi"}),
        (("planar", 45, 6, 2), {}),
    ],
    "spider-cover": [("spiders", {"prune": True}), (("planar", 40, 6, 2), {"costs": "both"})],
    "lca-density": [
        ("cut-vertices", {"density": "exact"}),
        (("planar", 30, 5, 2), {"connectivity": "vertex"}),
        (("sparse", 30, 5, 2), VERTICES | {"density": "lp"}),
    ],
    "twin-pairs": [
        ("twin-pairs", {}),
        ("twin-pairs", {"density": "greedy", "p_steiner": "exact"}),
        (("planar", 40, 9, 3), {"density": "greedy"}),
        (("sparse", 30, 9, 3), VERTICES | {"density": "greedy", "p_steiner": "lp"}),
        (("sparse", 30, 9, 3), {"density": "greedy", "p_steiner": "greedy"}),
    ],
    "split-by-size": [("split-by-size", {}), ("split-by-size", {"threshold": 3})],
    "lp-rounding": [
        ("lp-rounding", {}),
        (("sparse", 24, 4, 2), {"endpoints": "any"}),
        (("sparse", 36, 7, 3), {"connectivity": "vertex"}),
        (("planar", 30, 6, 3), VERTICES),
    ],
    "path-greedy": [("backbone", {"costs": "both", "prune": True})],
    "local-search": [("bad-path-greedy", {}), (("planar", 20, 4, 2), {})],
    "exact": [("nested-sets", {}), ("spiders", {}), (("planar", 24, 5, 2), VERTICES)],
}
each_algorithm = pytest.mark.parametrize("algorithm", list(ALGORITHMS))


@cache
def runs(algorithm):
    def instance(source):
        if isinstance(source, str):
            return samples()[source].instance
        return generate(source[0], source[1], groups=source[2], group_size=source[3])

    return [
        shown_steps(ftgs.solve(in_letters(instance(source)), algorithm, trace=True, **options))
        for source, options in RUNS[algorithm]
    ]


def number(text):
    top, _, bottom = text.replace(",", "").partition("/")
    return float(Fraction(top) / int(bottom or 1))


def close(expected):
    """Ratios and shares are rounded to three digits."""
    return pytest.approx(expected, rel=1e-5, abs=1.1e-3)


@cache
def phrases(kind):
    """The longest first, as a figure counts for the first phrase that takes it."""
    found = [item for kinds, table in FIGURES.items() if kind in kinds.split() for item in table.items()]
    marks = {"#*": rf"({NUMBER}.*?)(?:\.(?!\d)|$)", "#": rf"(?<![\d.])({NUMBER})", "…": r"[^\d]*?"}

    def pattern(phrase):
        head, star, tail = phrase.partition("#*")
        parts = "".join(marks.get(part) or re.escape(part) for part in re.split("(#|…)", head))
        return re.compile(parts + (f"(?={NUMBER}{re.escape(tail)}){marks[star]}" if star else ""))

    return [(pattern(phrase), compute) for phrase, compute in sorted(found, key=lambda item: -len(item[0]))]


def wrong_figures(shown):
    text = re.sub(CONSTANTS, "_", f"{shown.step['text']} {shown.step.get('detail', '')}")
    for pattern, compute in phrases(shown.kind):
        while found := pattern.search(text):
            said = [number(figure) for group in found.groups() for figure in re.findall(NUMBER, group)]
            expected = compute(shown)
            expected = [*map(float, expected if isinstance(expected, Iterable) else [expected])]
            if (sorted(said) if len(said) > len(found.groups()) else said) != close(expected):
                yield f"{shown.kind}: “{found[0]}” should have {expected}"
            text = text[: found.start()] + re.sub(NUMBER, "_", found[0]) + text[found.end() :]
    if re.search(r"[0-9]", text):
        yield f"{shown.kind}: nothing checks “{text}”"


@each_algorithm
def test_every_figure_in_a_sentence(algorithm):
    assert [fault for steps in runs(algorithm) for shown in steps for fault in wrong_figures(shown)] == []


def proven(shown):
    """The lower bound that a step adds."""
    event = shown.event
    if shown.kind in ("EdgeTightened", "FamilyCovered"):
        return duals(shown)
    if shown.kind == "OptimumBracketed":
        return shown.units(event.low) + shown.cost_of([])
    if event is None:
        return shown.trace.result.lower_bound if shown.kind != "Start" else 0
    return shown.units(getattr(event, "bound", None) or getattr(event, "lower_bound", 0))


@each_algorithm
def test_the_running_cost_is_that_of_the_edges_drawn_and_the_bound_is_the_best_proven_so_far(algorithm):
    for steps in runs(algorithm):
        best = 0
        for shown in steps:
            best = max(best, proven(shown))
            assert (shown.step["cost"], shown.step["bound"]) == pytest.approx((shown.cost, best)), shown.step
        assert best == pytest.approx(steps[0].trace.result.lower_bound)


@pytest.mark.parametrize("algorithm", ["primal-dual", "lp-rounding"])
def test_each_gauge_is_the_sum_of_the_duals_that_pay_for_its_edge(algorithm):
    def pays(shown, dual, edge):
        ends, cut_vertex = shown.ends(edge), shown.document["sets"][dual].get("cut_vertex")
        return len(shown.members(dual).intersection(ends)) == 1 and cut_vertex not in ends

    growing = [s for steps in runs(algorithm) for s in steps if s.kind in ("EdgeTightened", "MoatsGrown")]
    for shown in growing[::3]:
        for edge in shown.marked("edge", "paid") - shown.H:
            paid = sum(y for dual, y in shown.duals().items() if pays(shown, dual, edge))
            assert shown.value("edge", "paid", edge) == pytest.approx(paid, abs=1e-9)
    assert growing


def wrong_cells(shown, title, row):
    """Each table's figures follow from the row's edges, or from one another."""
    cell = {name: number(text) for name, text in row["named"].items() if re.fullmatch(NUMBER, text)}
    expected = {
        "Cost": {
            "Records": shown.cost_of,
            "Guesses of OPT": shown.cost_of,
            "Offers": shown.price,
        }.get(title, lambda _: cell.get("Cost"))(row["edges"])
    }
    for quotient, top, bottom in (
        ("Per core", "Cost", "Cores"),
        ("Per tree", "Cost", "Trees"),
        ("Density", "Cost", "Profit"),
        ("Each", "Cost", "Terminals"),
        ("Gain/loss", "Gain", "Loss"),
        ("θ", "θ × profit", "Profit"),
        ("θ", "θ × count", "Count"),
    ):
        if cell.keys() >= {quotient, top, bottom}:
            expected[quotient] = cell[top] / cell[bottom]
    if "Per core" in cell and shown.step["line"].endswith("rate"):
        expected["Cost"] = shown.price(row["edges"])
    if "Gap" in cell:
        expected["Gap"] = cell["Best"] - cell["Bound"]
    if "Members" in cell:
        expected["Members"] = len(shown.instance.groups[row["named"]["Group"]])
    return [
        (title, row, name) for name in cell.keys() & expected.keys() if cell[name] != close(expected[name])
    ]


@each_algorithm
def test_the_figures_in_tables(algorithm):
    for shown in (shown for steps in runs(algorithm) for shown in steps):
        for title, table in shown.marks.get(("table", "content"), {}).items():
            for row in table["rows"]:
                named = dict(zip(table["columns"], row["cells"], strict=True))
                assert not wrong_cells(shown, title, row | {"named": named})


@each_algorithm
def test_a_set_that_a_sentence_names_is_drawn_in_that_step(algorithm):
    for shown in (shown for steps in runs(algorithm) for shown in steps):
        assert set(shown.named("set")) <= shown.marked("set", "style"), shown.step["text"]
