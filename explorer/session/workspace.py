"""What one visitor is working on, across pages."""

from dataclasses import dataclass, field, replace

from explorer.project import Project, drawable
from explorer.tasks import Task
from explorer.tour import Tour
from ftgs import InputError, Instance
from ftgs.algorithms import registry
from ftgs.browser import IN_BROWSER
from ftgs.plugins.algorithms import PluginAlgorithm
from ftgs.problem import Problem
from ftgs.run import Options

_DEFAULTS = Options()
_HOST = "page" if IN_BROWSER else "server"


@dataclass
class Workspace:
    """An instance with its variant, and how the user wants it solved.

    ``algorithm`` and ``options`` are wishes, which an edit may leave unfit; `task` is what can run.
    ``openings`` counts the graphs opened, which tells another graph from an edit,
    and ``step`` is where the player starts on the latest. ``notices`` say what was assumed in opening it.
    """

    instance: Instance
    algorithm: str = "auto"
    options: Options = field(default_factory=Options)
    step: int = 0
    notices: tuple[str, ...] = ()
    openings: int = 0
    code: str = ""
    brought: bool = False
    """Whether the latest is the visitor's own file or text, which the browser then keeps under Recent."""
    tour: Tour | None = None
    """The tour that the latest graph was opened from, for the browser to keep."""
    shrinking: Task | None = None
    """The shrinking that Debug has asked for. The host runs it, and calls `open_shrunk`."""

    @property
    def project(self) -> Project:
        """What is saved and shared."""
        return Project(self.instance, self.algorithm, self.options, code=self.code)

    @project.setter
    def project(self, project: Project) -> None:
        self.instance, self.algorithm, self.options = project.instance, project.algorithm, project.options
        self.code = project.code

    def open(
        self,
        instance: Instance,
        algorithm: str = "",
        options: Options = _DEFAULTS,
        step: int = 0,
        notices: tuple[str, ...] = (),
        *,
        brought: bool = False,
        code: str = "",
    ) -> None:
        """Put another graph on the screen. The browser keeps the old one, for Undo."""
        algorithm = algorithm or self.plugin_for(instance) or "auto"
        self.project = Project(positioned(instance), algorithm, options, code=code)
        self.step, self.notices, self.tour = step, notices, None
        self.openings += 1
        self.brought = brought

    def plugin_for(self, instance: Instance) -> str | None:
        """The chosen algorithm if it is a plugin's and fits: one's own comes along to the next graph."""
        row = registry.ALGORITHMS.get(self.algorithm)
        fits = isinstance(row, PluginAlgorithm) and not row.misfit(instance, instance.variant)
        return self.algorithm if fits else None

    def open_tour(self, tour: Tour) -> None:
        """Put a tour's first moment on the screen."""
        first = tour.moments[0]
        self.open(first.project.instance, first.project.algorithm, first.project.options, first.step)
        self.tour, self.code = tour, first.project.code

    def ask_to_shrink(self, ratio: float | None) -> None:
        """Have the instance cut down while the run's first fault stays, or else this ratio to the optimum."""
        if not self.instance.missing:
            self.shrinking = replace(self.task(), shrink=True, ratio=ratio)

    def open_shrunk(self, instance: Instance) -> None:
        """Put the outcome of `shrinking` on the screen, with the same algorithm. No change is an error."""
        self.shrinking = None
        if instance == self.instance:
            raise InputError("Shrink found nothing that it could take away or simplify.")
        self.open(instance, self.algorithm, self.options, brought=True, code=self.code)

    def choose_variant(self, **choices: str) -> None:
        """Change the variant. An algorithm that no longer fits gives way to the variant's own."""
        self._pose(replace(self.instance, variant=self.instance.variant.overridden(**choices)))

    def choose_directed(self, directed: bool) -> None:
        """Make every edge an arc, or every arc an edge. The algorithm gives way as in `choose_variant`."""
        self._pose(replace(self.instance, directed=directed))

    def _pose(self, instance: Instance) -> None:
        self.instance = instance
        if self.misfit(self.algorithm):
            self.algorithm = "auto"

    def misfit(self, algorithm: str) -> str | None:
        """Why an algorithm cannot run on the instance, as a clause; None if it can."""
        if algorithm == "auto":
            return None
        if row := registry.ALGORITHMS.get(algorithm):
            return row.misfit(self.instance, self.instance.variant)
        return "its code has not been run" if self.code else f"this {_HOST} does not have it"

    def row(self) -> registry.Algorithm:
        """The algorithm that runs: the one wished for if it fits, else the variant's own."""
        name = "auto" if self.misfit(self.algorithm) else self.algorithm
        return registry.choose(name, self.instance, self.instance.variant)

    def task(self, algorithm: str | None = None, *, trace: bool = True) -> Task:
        """The run of `row`, or of another algorithm that fits, with the routines wished for where they fit.

        The instance must be no draft.
        """
        row = registry.ALGORITHMS[algorithm] if algorithm else self.row()
        problem = Problem.of(self.instance)
        routines: dict[str, str | None] = dict.fromkeys(registry.SLOTS)
        for name in row.slots:
            wished = registry.slot(name).routines.get(getattr(self.options, name))
            routines[name] = wished.name if wished and not wished.misfit(problem) else None
        return Task(self.instance, row.name, replace(self.options, **routines), trace)  # type: ignore[arg-type]


def positioned(instance: Instance) -> Instance:
    """The instance with a place for each vertex, unless it is too large to be drawn."""
    spots = {(vertex.x, vertex.y) for vertex in instance.vertices if vertex.x is not None}
    if len(spots) == len(instance.vertices) or not drawable(instance):
        return instance
    from ftgs.layout import placed

    return placed(instance)
