"""The guarantee of primal-dual is reached in the limit. These parts belong to the lesson on duals."""

from explorer.lessons.model import Choice, Part, Scene
from explorer.lessons.played import Played, cost_of, sample
from explorer.lessons.scripted_steps import ScriptedSteps
from ftgs.generators import generate
from ftgs.generators.tight import TIGHT_FAMILIES
from ftgs.subroutines.dual_cover.events import CoresFound, CoverFinished, EdgeTightened
from ftgs.subroutines.steiner import TreeBuilt
from ftgs.words import at_most

_FAMILY = "tight-mehlhorn"
_CITE = "Our example, not peer-reviewed"


def parts() -> list[Part]:
    """Predict the purchases, hold them against the optimum, and add pairs."""
    run = Played(sample("tight"), "primal-dual")
    say, tree, done = run.say, run.first(TreeBuilt), run.first(CoverFinished)
    first, index = run.first(EdgeTightened), run.instance.index
    price, time = say.cost(run.problem.edge_cost[first.edge]), say.cost(first.time)
    to_hub = say.cost(run.problem.edge_cost[run.problem.adjacent[index["h"]][-1][1]])
    bought = say.edges(sorted(set(run.result.edges) - set(tree.tree.edges)))
    return [
        Part(
            "trap",
            "Is the guarantee tight?",
            f"""
            The promise is {run.guarantee} × OPT, yet most runs stay close to OPT. Is the proof wasteful?
            Here is a graph that was made to mislead.

            The tree T is built, for {say.cost(tree.cost)}. It has passed over the hub h. Each pair is now a
            core, and needs a second way out: to the hub for {to_hub}, or to z2 for {price}.

            :blue[**Which edges will the cover buy?**]
            """,
            run.at(run.first(CoresFound)),
            _CITE,
            [
                Choice(
                    "Those to h",
                    f"They are cheaper, but h is in no core. One core must pay all of the {to_hub}.",
                    right=False,
                ),
                Choice(
                    "Those to z2",
                    f"z2 is in a core too. Two cores pay for each, so all are tight at {time}, just in time. "
                    f"The cover keeps {bought}, for {say.cost(done.cost)}.",
                    run.scene(),
                    right=True,
                ),
            ],
        ),
        Part(
            "climb",
            "The ratio climbs to the guarantee",
            f"""
            The optimum sends every pair through the hub, by one edge each. For a pair, the run pays almost
            four times what that edge costs: twice in the tree, and twice in the cover.

            The optimum also pays for two edges that tie the hub to r and z2. They count for less, the more
            pairs share them. So no ratio below {run.guarantee} holds for every graph.

            :blue[**Raise the number of pairs k.**]
            """,
            None,
            _CITE,
            [_with_pairs(k) for k in (3, 6, 9, 30)],
        ),
    ]


def _with_pairs(k: int) -> Choice:
    run = Played(generate(_FAMILY, TIGHT_FAMILIES[_FAMILY].size(k)), "primal-dual")
    ratio = at_most((run.result.cost or 0) / (run.optimum.cost or 1))
    reply = f"The run pays {run.cost}, and the optimum {cost_of(run.optimum)}. The ratio is **{ratio}**."
    return Choice(f"k = {k}", reply, _both_answers(run))


def _both_answers(run: Played) -> Scene:
    both = ScriptedSteps(run.instance, "Both answers", "primal-dual", plain=True)
    both.hold(run.result.edges, run.first(TreeBuilt).tree.edges)
    both.tell("The run", f"primal-dual pays {both.price}, and never uses the hub.")
    both.marks.legend["route"] = "The optimum"
    both.marks.put("route", edges=run.optimum.edges)
    both.tell("The optimum", f"The optimum, laid over that, goes through the hub for {cost_of(run.optimum)}.")
    return both.scene()
