"""What the toolkit reports. Purchases, drops and notes are in `ftgs.events`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ftgs.events import Event, PluginEvent
from ftgs.subroutines.dominators import Failure
from ftgs.subroutines.rooted_tree import RootedTree


@dataclass(frozen=True, slots=True)
class ClaimMade(PluginEvent):
    """The plugin says that ``text`` is true of these elements, and has found whether it ``holds``."""

    holds: bool
    text: str
    detail: str
    vertices: Sequence[int]
    edges: Sequence[int]
    groups: Sequence[int]


@dataclass(frozen=True, slots=True)
class Shown(PluginEvent):
    """The plugin's own sets and values, as text. Each mapping replaces the last of its kind, unless None."""

    text: str
    sets: Mapping[frozenset[int], str] | None
    vertices: Mapping[int, str] | None
    edges: Mapping[int, str] | None
    variables: Mapping[str, str] | None


@dataclass(frozen=True, slots=True)
class TreeAsked(PluginEvent):
    """The events up to `TreeBought` are those of the routine that joins the ``terminals`` to the root."""

    terminals: Sequence[int]


@dataclass(frozen=True, slots=True)
class TreeBought(PluginEvent):
    """T, from the routine called ``title``, joins the edges that were bought ``before``."""

    edges: Sequence[int]
    title: str
    before: frozenset[int]


@dataclass(frozen=True, slots=True)
class FamilyAsked(PluginEvent):
    """The events up to `WeakSetsFound` are those that define the uncrossable family of T."""


@dataclass(frozen=True, slots=True)
class WeakSetsFound(PluginEvent):
    """The minimal sets with a whole group, without the root, and with at most one bought edge out."""

    sets: Sequence[frozenset[int]]


@dataclass(frozen=True, slots=True)
class LcaMarked(PluginEvent):
    """Where the paths in the tree of a group's ``members`` meet."""

    group: int
    members: Sequence[int]
    tree: RootedTree
    lca: int


@dataclass(frozen=True, slots=True)
class HelpersMarked(PluginEvent):
    """A group's helpers, at or below its ``lca``."""

    group: int
    lca: int
    helpers: Sequence[int]


@dataclass(frozen=True, slots=True)
class BlockersFound(PluginEvent):
    """Every bought route from the group to the root passes through each of these vertices."""

    group: int
    vertices: Sequence[int]


@dataclass(frozen=True, slots=True)
class EdgeReconsidered(PluginEvent):
    """Reverse delete keeps the edge if there would be a ``failure`` without it, and drops it if not."""

    edge: int
    failure: Failure | None


@dataclass(frozen=True, slots=True)
class Returned(Event):
    """The plugin's algorithm has given an answer that the verifier accepts."""
