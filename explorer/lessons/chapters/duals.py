"""The primal–dual cover, and the lower bound that it leaves behind (Theorem 2)."""

from explorer.lessons.chapters import tightness
from explorer.lessons.model import Part
from explorer.lessons.played import Played, cost_of, sample
from ftgs.subroutines.dual_cover.events import (
    CoresFound,
    CoverFinished,
    EdgeDeleted,
    EdgeTightened,
    FamilyCovered,
)
from ftgs.subroutines.steiner import TreeBuilt
from ftgs.words import at_most, count, figure, listing


def parts() -> list[Part]:
    """Grow, buy, certify, delete, and see that the ratio can be no better."""
    run = Played(sample("nested-sets"), "primal-dual")
    say, cores, tight = run.say, run.first(CoresFound), run.first(EdgeTightened)
    covered, done, dropped = run.first(FamilyCovered), run.first(CoverFinished), run.every(EdgeDeleted)
    total, price = say.cost(covered.total), say.cost(run.problem.edge_cost[tight.edge])
    payers = [sum(len({*core.members()} & {*ends}) == 1 for core in cores.cores) for ends in run.problem.ends]
    outside = set(range(len(payers))) - {tight.edge, *run.first(TreeBuilt).tree.edges}
    tied = [edge for edge in outside if payers[edge] * tight.time == run.problem.edge_cost[edge]]
    tie = f" That ties with {say.edges(tied)}, but we buy one edge at a time." if tied else ""
    duals = sorted(run.result.certificate["duals"], key=lambda dual: len(dual["members"]))
    index = run.instance.index
    rows = "\n".join(f"| {say.set(index[v] for v in d['members'])} | {figure(d['value'])} |" for d in duals)
    certificate = run.at(covered).with_extras(plain=True)
    labels = {number: f"y = {figure(y)}" for number, (y, _) in certificate.set_marks("dual").items() if y}
    bought = [event.edge for event in run.every(EdgeTightened)]
    own = Played(sample("overlap"), "primal-dual")
    return [
        Part(
            "prices",
            "Each set offers a price",
            f"""
            We must cover every set of F, cheaply, and prove that it was cheap. One idea does both.

            Give each set X a number y ≥ 0, its **dual**. Think of it as what X offers towards *each* edge
            outside T that would cover it. There is one rule:

            > No edge is offered more than its cost.

            All duals start at 0. Only the minimal uncovered sets, the **cores**, raise theirs, and all at
            the same speed. There are {count(len(cores.cores), "core")} now, in yellow:
            {listing([say.set(core.members()) for core in cores.cores])}.
            """,
            run.at(cores),
            "Theorem 2",
        ),
        Part(
            "tight",
            "Buy what is paid for",
            f"""
            Green dots fill an edge as it is paid for, from the end that pays. An edge that is paid in full is
            **tight**. The duals cannot rise further without breaking the rule, so we buy it.

            First is **{say.edge(tight.edge)}**. It costs {price} and leaves
            {count(payers[tight.edge], "core")}, so it is tight when the duals reach
            {say.cost(tight.time)}.{tie}

            A covered set leaves the picture. It keeps its dual but stops raising it. A larger set may then
            become a core, and start from 0.

            :blue[**Step forward**] to watch all {len(bought)} purchases.
            """,
            run.at(tight),
            "Theorem 2",
        ),
        Part(
            "certificate",
            "The duals prove a bound",
            f"""
            Here are the covered sets again, with their duals. Every solution leaves each by an edge outside
            T. Charge the set's dual to that edge. By the rule, no edge is charged more than it costs. So

            > OPT ≥ the sum of the duals = **{total}**.

            Anyone can check this **certificate** by adding, without trusting the algorithm.

            | Set | Dual y |
            | --- | --- |
            {rows}
            """,
            certificate.stressing(sets=labels),
            "Theorem 2",
        ),
        Part(
            "delete",
            "Delete, last bought first",
            f"""
            Later purchases can make earlier ones needless. So go through them backwards, and drop each edge
            that the rest can do without. Here {say.edge(dropped[0].edge)} goes, then
            {say.edges(event.edge for event in dropped[1:])}, and cost(I) falls from
            {say.cost(sum(run.problem.edge_cost[edge] for edge in bought))} to {say.cost(done.cost)}.

            Each edge that stays is paid for exactly by duals. Because F is uncrossable, the cores of any one
            moment have at most two of these edges each, on average. So I costs at most twice the duals:

            > cost(I) = {say.cost(done.cost)} ≤ 2 × {total} ≤ 2 × OPT.

            T gives a second bound, OPT ≥ {say.cost(run.first(TreeBuilt).lower_bound)}, and the player's
            *Lower bound* is the larger. It proves this answer to be within
            {at_most((run.result.cost or 0) / (run.result.lower_bound or 1))} × OPT. In truth OPT is
            {cost_of(run.optimum)}.
            """,
            run.at(dropped[0]),
            "Theorem 2",
        ),
        *tightness.parts(),
        Part(
            "try",
            "Try it: be the algorithm",
            """
            Here is another graph, and the player now stops before each decision.

            :blue[**Step forward, and click the edge that goes tight next.**] For each edge that leaves a
            core, divide what is still unpaid by the number of cores that it leaves. The smallest wins.

            After the last purchase, decide which edges survive the deletion.
            """,
            own.at(own.first(CoresFound), mode="predict"),
            solution="The edges go tight in the order "
            f"{', '.join(own.say.edge(event.edge) for event in own.every(EdgeTightened))}, though a tie may "
            f"go either way. The deletion drops {own.say.edges(e.edge for e in own.every(EdgeDeleted))}. "
            f"The duals sum to {own.say.cost(own.first(FamilyCovered).total)}.",
        ),
    ]
