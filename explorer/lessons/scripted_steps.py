"""Steps that a lesson narrates itself, for what is no algorithm's run: a definition, a gadget, an answer."""

import json
from collections.abc import Iterable
from typing import Any

from explorer.lessons.model import Scene
from explorer.tasks import Task
from ftgs import Instance, Result, verify
from ftgs.narration.listing import Listing
from ftgs.narration.story import Story
from ftgs.problem import Problem
from ftgs.trace import Trace


class ScriptedSteps(Story):
    """A story without pseudocode. The solution H of its last step counts as its answer.

    A ``plain`` one does not mark bridges and cut vertices, where they would only distract.
    Names from `say` are placeholders, fit only for `tell`. Prose takes the sentence that `tell` returns.
    """

    def __init__(
        self, instance: Instance, subtitle: str, algorithm: str = "auto", *, plain: bool = False
    ) -> None:
        super().__init__(Problem.of(instance), Listing(subtitle))
        self.instance, self._algorithm, self._plain = instance, algorithm, plain

    @property
    def price(self) -> str:
        """What H costs."""
        return self.say.cost(self.cost)

    def hold(self, edges: Iterable[int], tree: Iterable[int] = ()) -> None:
        """Make H these edges and those of a ``tree``."""
        tree = list(tree)
        self.release(self.chosen.copy())
        self.choose([*edges, *tree])
        self.marks.clear("edge", "tree")
        self.marks.put("tree", edges=tree)

    def light_paths(self, group: str) -> str:
        """Show a served group's two paths in H for the next step, and name them for its sentence."""
        paths, index = verify(self.instance, self.chosen).paths[group], self.instance.index
        for mark, path in zip(("first-path", "second-path"), paths, strict=True):
            self.marks.put(mark, edges=path.edges, brief=True)
        self.marks.put("focus", groups=[list(self.instance.groups).index(group)], brief=True)
        return " and ".join(self.say.route([index[v] for v in path.vertices], path.edges) for path in paths)

    def blocker(self, group: str) -> str:
        """Put a vertex that blocks a group into the next step's subject, and name it for its sentence."""
        name = verify(self.instance, self.chosen).cuts[group][0].vertex
        assert name is not None
        vertex = self.instance.index[name]
        self.marks.put("focus", vertices=[vertex], brief=True)
        return self.say.vertex(vertex)

    def join_twins(self, optimum: Result) -> dict[str, list[int]]:
        """Draw an arc between the two members at which each group's paths start, and return them."""
        index = self.instance.index
        twins = {name: sorted(index[path[0]] for path in paths) for name, paths in optimum.paths.items()}
        self.marks.legend["pair"] = "Twin pair"
        for name, (one, other) in twins.items():
            self.marks.link(one, other, "pair", group=list(self.instance.groups).index(name))
        return twins

    def tell(self, phase: str, text: str, **focus: Any) -> str:
        """End a step, and return its sentence as plain text. ``focus`` is as in `Story.step`."""
        self.phase = phase
        self.step(None, text, **focus)
        return self.say.plain(text)

    def scene(self, step: int = -1, mode: str = "run", **extras: Any) -> Scene:
        """The player at one of the steps told so far, by default the last."""
        cost = self.problem.in_user_units(self.cost)
        result = Result("feasible", "exact", self.instance.variant, edges=sorted(self.chosen))
        document = Trace(self.problem, [], result).to_dict()
        document["result"]["cost"] = cost
        document["instance"]["graph"].pop("description", None)  # It speaks of a run.
        document |= {
            "algorithm": {"name": self.listing.title, "source": "lesson", "summary": self.listing.title},
            "listings": [],
            "legend": self.marks.legend,
            "sets": self.marks.sets,
            "steps": self.steps,
        }
        task = Task(self.instance, self._algorithm, trace=True)
        extras["plain"] = self._plain
        return Scene(task, json.dumps(document), step % len(self.steps), mode, scripted=True, extras=extras)
