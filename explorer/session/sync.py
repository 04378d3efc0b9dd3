"""Keeps a visitor's workspace and the browser's copy the same. `js/session/connection.js` is the other end.

The browser sends its whole project with each message, and the server acknowledges the message's id. A change
made on the server (in the sidebar, by another page, or on request) gets a new *version*, and is sent until
a message says that it was *seen*. Where the two cross, the browser's drawing and the server's choices both
stand, unless the server has opened another graph: the drawing then lives on in the browser's history.
"""

import secrets
from dataclasses import replace
from typing import Any

from explorer.project import Project, drawable, read_link, read_saved
from explorer.session.edits import EDITS, Question
from explorer.session.workspace import Workspace
from explorer.tour import read_tour
from ftgs import InputError
from ftgs.errors import quoted
from ftgs.formats.values import parse_json

_FIELDS = {"id": str, "session": str, "seen": int, "graph": str}


class Sync:
    """One session's end of the exchange. ``launched`` is what the app or the page was told to open on."""

    def __init__(self, workspace: Workspace, launched: Project | None = None) -> None:
        self.workspace, self.launched = workspace, launched
        self.session = secrets.token_hex(8)
        self.ack = ""
        self.seen = 0
        self.version = self.opened = 1
        self.graph = self._new_graph()
        self.error = self.note = ""
        self.readings: list[str] = []
        """The answers on offer, where the error is a question."""
        self.taken = 0
        """How many messages have been taken."""
        self.editing = False
        """Whether the last message came from the Edit tab, which shows nothing that takes a search."""
        self._known, self._openings = workspace.project, workspace.openings
        self._held: dict[str, Project] = {}

    @property
    def tag(self) -> list[Any]:
        """Names the workspace as it now is, so that the browser can tell a fresh run from an old one."""
        return [self.session, self.ack, self.version]

    @property
    def has_news(self) -> bool:
        """Whether the server has a change that the browser has not seen."""
        return self.seen < self.version

    def exchange(self, text: object) -> dict[str, Any]:
        """Take the browser's latest message, which may be one taken before, and give the reply."""
        self._notice_changes()
        if message := self._new_message(text):
            self.error, self.note, self.readings = "", "", []
            try:
                self._take(message)
            except InputError as error:
                self.error = str(error)
                self.readings = error.readings if isinstance(error, Question) else []
            self.ack, self.editing = message["id"], message.get("editing") is True
            self.taken += 1
            self._notice_changes()
        project = self.workspace.project
        if not (small := drawable(project.instance)):
            self._held = {self.graph: project}
        return {
            "tag": self.tag,
            "opened": self.opened,
            "graph": self.graph,
            "name": project.instance.name,
            "project": project.to_json() if small and self.has_news else None,
            "step": self.workspace.step,
            "tour": tour.to_json() if (tour := self.workspace.tour) and self.seen < self.opened else None,
            "error": self.error,
            "readings": self.readings,
            "note": self.note,
            "brought": self.workspace.brought,
        }

    def _new_graph(self) -> str:
        return f"{self.session}-{self.version}"

    def _new_message(self, text: object) -> dict[str, Any] | None:
        try:
            message = parse_json(text) if isinstance(text, str) else None
        except InputError:
            return None
        if not isinstance(message, dict) or any(type(message.get(k)) is not t for k, t in _FIELDS.items()):
            return None
        # After a restart the browser still offers what it said to the old session.
        return message if message["session"] == self.session and message["id"] != self.ack else None

    def _notice_changes(self) -> None:
        workspace = self.workspace
        another = workspace.openings != self._openings
        if another or workspace.project != self._known:
            self.version += 1
        if another:
            self.opened, self.graph = self.version, self._new_graph()
        self._known, self._openings = workspace.project, workspace.openings

    def _take(self, message: dict[str, Any]) -> None:
        self.seen = message["seen"]
        if message.get("project") is not None and self.seen >= self.opened:
            try:
                self._take_project(Project.from_document(message["project"]), message["graph"])
            except InputError:
                self.version += 1  # so that the browser returns to the last good drawing
                raise
        kind, value = message.get("request"), message.get("value", "")
        if kind is None:
            return
        if not isinstance(kind, str) or not isinstance(value, str):
            raise InputError("The browser's request is damaged.")
        if kind == "tour":
            self.workspace.open_tour(read_tour(value))
        elif kind == "shrink":
            self.workspace.ask_to_shrink(parse_json(value) if value else None)
        elif kind not in EDITS:
            self._open(kind, value)
        elif self.seen >= self.opened:
            instance, note = EDITS[kind](self.workspace.instance, value)
            self._edit(replace(self.workspace.project, instance=instance))
            self.note = note

    def _take_project(self, project: Project, graph: str) -> None:
        workspace = self.workspace
        if any(vertex.x is None for vertex in project.instance.vertices):
            raise InputError("A vertex of the drawing has no position.")
        if self.has_news:
            chosen = workspace.instance
            drawing = replace(project.instance, variant=chosen.variant, directed=chosen.directed)
            project = replace(workspace.project, instance=drawing)
        if graph != self.graph:
            self.graph, workspace.notices = graph, ()
            workspace.openings = self._openings = workspace.openings + 1
        self._edit(project)
        self._known = project

    def _edit(self, project: Project) -> None:
        if not drawable(project.instance):
            raise InputError("That would make the graph too large to draw. Open it as a file instead.")
        self.workspace.project, self.workspace.step = project, 0

    def _open(self, kind: str, value: str) -> None:
        project, step = self.workspace.project, 0
        if kind == "link":
            project, step = read_link(value)
        elif kind == "saved":
            project = read_saved(value)
        elif kind == "file" and self.launched:
            project = self.launched
        elif kind == "held" and value in self._held:
            project = self._held[value]
        elif kind == "held":
            self.error = "That graph is too large for the browser to keep. Open its file again."
        else:
            raise InputError(f"This server does not know the request {quoted(kind)}.")
        brought = kind in ("link", "file")
        self.workspace.open(
            project.instance, project.algorithm, project.options, step, brought=brought, code=project.code
        )
