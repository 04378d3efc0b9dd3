"""The sheet of settings that comes with our own tables. It holds what their columns cannot."""

import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from urllib.parse import unquote

from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.rows import TextRows
from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.model.variant import CHOICES

Settings = dict[str, str]


def settings_in(table: TextRows) -> Settings:
    """Empty for any other table, also for our own whose first column names vertices."""
    settings = {row.cells[0].lower(): "".join(row.cells[1:2]) for row in table.rows[:50]}
    return settings if "ftgs_format" in settings and table.rows[0].cells[0] not in ("Source", "Id") else {}


def apply_settings(raw: RawGraph, settings: Settings) -> None:
    """With them, the tables mean exactly what they say."""
    raw.own, raw.directed = True, settings.get("directed", "").lower() in ("yes", "true", "1")
    raw.attributes |= {key: settings[key] for key in settings.keys() & {"ftgs_format", "name", "description"}}
    raw.attributes["variant"] = json.dumps({key: settings[key] for key in CHOICES if settings.get(key)})


def restored(instance: Instance, settings: Settings) -> Instance:
    """The instance with its empty groups, and with its order and its texts as they were saved.

    Only the columns say who is a member, so that editing them is enough.
    """
    groups = dict(instance.groups)
    with suppress(ValueError, TypeError, AttributeError, RecursionError):
        for name, members in json.loads(settings.get("order of members", "{}")).items():
            if name in groups or not members:
                groups[name] = _in_order(groups.get(name, ()), members)
    order = _in_order(groups, [name.strip() for name in settings.get("order of groups", "").split(";")])
    instance = replace(instance, groups={name: groups[name] for name in order})
    if "escapes" in settings:
        instance = respelled(instance, lambda text: "" if text == "%" else unquote(text))
    return replace(instance, geographic=instance.geographic or "geographic" in settings)


def respelled(instance: Instance, spell: Callable[[str], str]) -> Instance:
    """The instance with each of its texts in another spelling."""

    def label(text: str | None) -> str | None:
        return None if text is None else spell(text)

    return replace(
        instance,
        vertices=tuple(Vertex(spell(v.id), v.cost, v.x, v.y, label(v.label)) for v in instance.vertices),
        edges=tuple(Edge(spell(e.source), spell(e.target), e.cost, label(e.label)) for e in instance.edges),
        root=label(instance.root),
        groups={spell(name): tuple(map(spell, members)) for name, members in instance.groups.items()},
        name=instance.name and spell(instance.name),
        description=instance.description and spell(instance.description),
    )


def _in_order(names: Iterable[str], order: list[str]) -> tuple[str, ...]:
    places = {name: place for place, name in enumerate(order)}
    return tuple(sorted(names, key=lambda name: places.get(name, len(places))))
