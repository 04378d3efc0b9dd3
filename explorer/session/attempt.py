"""One reading of the user's files, whether or not it gave a graph."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from explorer.tour import Tour, is_tour, read_tour
from ftgs import InputError
from ftgs.formats import File, Opened, Preview, Reading, ReadOptions, Unclear, read_together

_ASKING = ReadOptions(empty_cost="ask")
# What may change the table that is read, and so the names of its columns.
_RESHAPING = {"format", "encoding", "header", "first_row", "sheet"}


@dataclass(frozen=True)
class Attempt:
    """``vertices`` is an added table of them. Without ``opened``, ``doubt`` says why there is none."""

    files: tuple[File, ...]
    vertices: File | None
    options: ReadOptions
    preview: Preview
    opened: Opened | None = None
    doubt: str = ""
    readings: tuple[Reading, ...] = ()
    tour: Tour | None = None
    """What the file holds in place of a graph, for `Workspace.open_tour`."""

    @classmethod
    def of(
        cls, files: tuple[File, ...], vertices: File | None = None, options: ReadOptions = _ASKING
    ) -> "Attempt":
        """Read the files."""
        given = files, vertices, options, (preview := Preview())
        try:
            if len(files) == 1 and is_tour(files[0].data):
                return cls(*given, tour=read_tour(files[0].data))
            return cls(*given, read_together(files, options, vertices, preview))
        except Unclear as question:
            return cls(*given, doubt=question.doubt, readings=question.readings)
        except InputError as error:
            return cls(*given, doubt=str(error))

    @property
    def name(self) -> str:
        """The names of the files."""
        return " and ".join(file.name for file in (*self.files, self.vertices) if file)

    def answered(self, choices: Mapping[str, Any]) -> "Attempt":
        """The files read again, with these fields of `ReadOptions` besides the earlier ones."""
        return self.of(self.files, self.vertices, self.options.settled(choices))

    def answered_in_turn(self, places: Iterable[object]) -> "Attempt":
        """After one of the `readings` for each question so far, by its place. Other values are ignored."""
        attempt = self
        for place in places:
            if type(place) is int and 0 <= place < len(attempt.readings):
                attempt = attempt.answered(attempt.readings[place].choices)
        return attempt

    def changed(self, name: str, value: Any) -> "Attempt":
        """The files read again with one option set anew, without the roles of columns that may be gone."""
        fields = vars(self.options) | {name: value}
        if name in _RESHAPING:
            fields |= {"columns": {}, "cost": None, "accept": ()}
        if name in ("format", "encoding", "sheet", "vertex_sheet"):
            fields["vertex_columns"] = {}
        if name == "sheet":
            fields |= {"skip": (), "header": None, "first_row": None, "fill_down": False, "format": None}
        return self.of(self.files, self.vertices, ReadOptions(**fields))
