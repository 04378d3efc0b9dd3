"""What the live page's worker does in place of the server. `js/live/session.js` calls it.

It keeps the same `Sync` as the app, so the browser's store, editor and player know no difference.
"""

import base64
import json
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import Any

from explorer.live.optimum import optimum
from explorer.player.facts import MOST_EDGES_SEARCHED, facts_from, is_dead_end, remedy_facts
from explorer.project import Project, link_fragment
from explorer.samples import samples
from explorer.session.choices import choices, choose, sample_shown
from explorer.session.sync import Sync
from explorer.session.workspace import Workspace
from explorer.tasks import Outcome, Progress, Task, perform, reporting
from ftgs import InputError, Instance, Result
from ftgs.problem import Problem
from ftgs.run import Options, Run

MOST_VERTICES, MOST_EDGES = 500, 2_500
_SECONDS_FOR_THE_OPTIMUM = 5
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")  # their reader is compiled code


def too_large(instance: Instance) -> str:
    """Why the live page does not take this graph, or nothing if it does."""
    if len(instance.vertices) <= MOST_VERTICES and len(instance.edges) <= MOST_EDGES:
        return ""
    return (
        f"The graph has {len(instance.vertices):,} vertices and {len(instance.edges):,} edges, and the live "
        f"page takes {MOST_VERTICES:,} and {MOST_EDGES:,}. Open it in the full app, with “ftgs explore FILE”."
    )


class _SmallWorkspace(Workspace):
    def open(self, instance: Instance, *others: Any, **named: Any) -> None:
        if reason := too_large(instance):
            raise InputError(reason)
        super().open(instance, *others, **named)


def sidebar(workspace: Workspace) -> dict[str, Any]:
    """The `Sidebar` of ``js/live/sidebar.js``."""
    return asdict(choices(workspace)) | {
        "samples": [(key, sample.instance.name) for key, sample in samples().items()],
        "sample": sample_shown(workspace.instance),
        "notices": workspace.notices,
    }


class Engine:
    """One worker's session. It is given the page's `Opening`, and reports `News`, both as JSON."""

    def __init__(self, opening: str, report: Callable[[str], None]) -> None:
        given = json.loads(opening)
        project = Project.from_document(json.loads(given["project"]))
        self._workspace = _SmallWorkspace(
            project.instance, project.algorithm, project.options, code=project.code
        )
        self._code, self._own_algorithms = "", list[str]()
        self._sync, self._report = Sync(self._workspace, project), report
        # Land lies in longitudes and latitudes, so the opening graph's is true behind any other.
        self._land = {name: value for name, value in given["facts"].items() if name == "land"}
        # The latest run and the latest optimum or remedies, with the name of what they are about.
        self._digest, self._document = given["digest"], given["run"]
        self._result: Result | None = None
        self._searched, self._found = _without_positions(project.instance), given["facts"]
        if not self._found.keys() - self._land.keys():
            self._searched = Instance((), ())

    def call(self, method: str, arguments: str) -> str:
        """Call one of the methods below, with its arguments and its answer as JSON."""
        try:
            return json.dumps({"value": getattr(self, method)(*json.loads(arguments))})
        except InputError as error:
            return json.dumps({"error": str(error)})
        except Exception as error:
            return json.dumps({"error": f"It failed with an unexpected {type(error).__name__}: {error}"})

    def exchange(self, message: str | None) -> dict[str, Any]:
        """Take the store's message, if there is one."""
        reply, workspace = self._sync.exchange(message), self._workspace
        return {"reply": reply, "sidebar": sidebar(workspace), "shrinking": bool(workspace.shrinking)}

    def run(self) -> dict[str, Any]:
        """The run of the workspace. ``unsearched`` says that `search` could add to its facts."""
        instance = self._workspace.instance
        if notice := instance.missing or too_large(instance):
            return {"notice": notice, "facts": self._facts(), "sidebar": sidebar(self._workspace)}
        task = self._workspace.task()
        if (digest := task.digest().hex()) != self._digest or not self._document:
            outcome = self._perform(task)
            self._digest, self._document, self._result = digest, outcome.document, outcome.result
        unsearched = self._searched != _without_positions(instance)
        return {
            "run": self._document,
            "digest": digest,
            "sidebar": sidebar(self._workspace),
            "facts": self._facts(),
            "unsearched": unsearched
            and (not self._sync.editing or is_dead_end(instance, self._last_result())),
        }

    def search(self) -> dict[str, Any]:
        """The facts that may take longer than the run: the remedies for a dead end, or else the optimum."""
        instance, result, found = self._workspace.instance, self._last_result(), {}
        if is_dead_end(instance, result):
            found = remedy_facts(instance, result, perform(Task(instance, remedies=True)).offers)
        if result.status != "infeasible" and len(instance.edges) <= MOST_EDGES_SEARCHED:
            run = Run(Options(time_limit=_SECONDS_FOR_THE_OPTIMUM))
            found |= facts_from(result if result.status == "optimal" else optimum(Problem.of(instance), run))
        self._searched, self._found = _without_positions(instance), found
        return self._facts()

    def shrink(self) -> None:
        """Do the shrinking that Debug has asked for. Each smaller instance is reported, to outlive Cancel."""
        from ftgs.experiments.faults import Faulty, shrink_fault

        workspace = self._workspace

        def report(found: Faulty) -> None:
            link = link_fragment(replace(workspace.project, instance=found.instance))
            self._report(json.dumps({"progress": Progress(size=found.size).phrases(), "smallest": link}))

        task, workspace.shrinking = workspace.shrinking, None
        if task:
            run = task.instance, task.algorithm, task.options
            smallest = shrink_fault(*run, ratio=task.ratio, progress=report, optimum=optimum)
            workspace.open_shrunk(smallest.instance)

    def choose(self, name: str, value: Any) -> None:
        """Set one of the sidebar's choices."""
        choose(self._workspace, name, value)

    def open_sample(self, key: str | None) -> None:
        """Open a sample, or without a key an empty graph."""
        sample = samples()[key] if key else Project(Instance((), (), name="Untitled"))
        self._open(sample)

    def open_files(self, files: list[tuple[str, str]], answers: list[int]) -> dict[str, Any] | None:
        """Open the named Base64 contents, or give the question that the ``answers`` so far leave."""
        from explorer.session.attempt import Attempt
        from ftgs.formats import File

        if any(name.lower().endswith(_WORKBOOKS) for name, _ in files):
            raise InputError(
                "Workbooks open in the full app only. Copy the cells and paste them here instead."
            )
        attempt = Attempt.of(tuple(File(name, base64.b64decode(content)) for name, content in files))
        attempt = attempt.answered_in_turn(answers)
        if attempt.tour:
            self._workspace.open_tour(attempt.tour)
            return None
        if not attempt.opened:
            return {"doubt": attempt.doubt, "readings": [reading[0] for reading in attempt.readings]}
        self._open(Project(attempt.opened.instance), notices=attempt.opened.notices, brought=True)
        return None

    def write(self, format: str) -> dict[str, Any]:
        """The instance as a file in Base64, and what that lacks. The format ``answer`` is the run's edges."""
        from explorer.exports.answer import answer_csv
        from ftgs.formats import write_bytes

        instance = self._workspace.instance
        if format != "answer":
            data, losses = write_bytes(instance, format)
        elif self.run().get("run") and (result := self._last_result()).cost is not None:
            data, losses = answer_csv(instance, result.edges).encode(), ()
        else:
            raise InputError("There is no answer to save.")
        return {"data": base64.b64encode(data).decode(), "losses": losses}

    def link(self) -> str:
        """The share link's fragment."""
        return link_fragment(self._workspace.project)

    def load_code(self, code: str) -> None:
        """Register the algorithms of a plugin's text. The page calls this only after a press on Run."""
        from ftgs.plugins.loading import load_source

        if code != self._code:
            self._own_algorithms = load_source(code, "my_algorithm.py")
            self._code, self._digest = code, None

    def run_code(self, code: str) -> dict[str, Any]:
        """Load it afresh, and choose its algorithm. Gives any ``error``, with its ``line``."""
        from ftgs.plugins.faults import LoadError

        workspace, self._code = self._workspace, ""
        try:
            self.load_code(code)
        except LoadError as error:
            return {"error": str(error), "line": error.line}
        if self._own_algorithms and workspace.algorithm not in self._own_algorithms:
            workspace.algorithm = self._own_algorithms[0]
        misfit = workspace.misfit(workspace.algorithm)
        return {"loaded": True, "error": f"{workspace.algorithm} does not fit: {misfit}." if misfit else ""}

    def _open(self, project: Project, **named: Any) -> None:
        """One's own algorithm comes along to the next graph."""
        workspace = self._workspace
        algorithm = workspace.algorithm if workspace.algorithm in self._own_algorithms else project.algorithm
        workspace.open(project.instance, algorithm, project.options, code=workspace.code, **named)

    def _perform(self, task: Task) -> Outcome:
        def report(progress: Progress) -> None:
            self._report(json.dumps({"progress": progress.phrases()}))

        return perform(task, reporting(task, report))

    def _last_result(self) -> Result:
        """The opening run comes without its result."""
        self._result = self._result or perform(self._workspace.task(trace=False)).result
        return self._result

    def _facts(self) -> dict[str, Any]:
        instance = self._workspace.instance
        found = self._found if self._searched == _without_positions(instance) else {}
        return found | self._land if instance.geographic else found


def _without_positions(instance: Instance) -> Instance:
    """Moving a vertex changes no optimum."""
    vertices = tuple(replace(vertex, x=None, y=None) for vertex in instance.vertices)
    return replace(instance, vertices=vertices, geographic=False)
