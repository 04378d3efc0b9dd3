"""A run or an instance as one HTML page that needs no server and no network."""

import html
import json
from collections.abc import Mapping
from typing import Any

from explorer.player.bundle import script, styles
from explorer.player.land import land_facts
from ftgs.formats.native import from_document

_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
body {{ margin: 0; }}
main {{ box-sizing: border-box; height: 100dvh; padding: 12px; }}
.framed main {{ padding: 0; }}
{styles}
</style>
{head}</head>
<body>
<main></main>
<script type="application/json" id="data">{data}</script>
<script>
document.body.classList.toggle("framed", window !== window.top);
{script}(document.querySelector("main"), JSON.parse(document.getElementById("data").textContent));
</script>
{tail}</body>
</html>
"""


def standalone_page(run: Mapping[str, Any], facts: Mapping[str, Any] | None = None, step: int = 0) -> str:
    """The player with a narrated trace. ``facts`` is what else is known, such as the optimum."""
    name = run["instance"]["graph"]["name"] or "FTGS Explorer"
    data = {"content": {"run": run, "step": step}, "facts": {**_land(run["instance"]), **(facts or {})}}
    return html_page("standalone", f"{name}: {run['algorithm']['name']}", data)


def instance_page(document: Mapping[str, Any], caption: str) -> str:
    """The picture of an instance in format 1, with a position for every vertex."""
    graph = document["graph"]
    data: dict[str, Any] = {
        "content": {"instance": document, "groups": list(graph["groups"])},
        "caption": caption,
    }
    data["facts"] = _land(document)
    return html_page("instance", graph["name"] or "FTGS Explorer", data)


def _land(document: Mapping[str, Any]) -> dict[str, str]:
    return land_facts(from_document(document)) if document["graph"].get("geographic") else {}


def html_page(entry: str, title: str, data: Mapping[str, Any], head: str = "", tail: str = "") -> str:
    """A page that hands ``data`` to an entry point. ``head`` and ``tail`` are more markup for it."""
    return _PAGE.format(
        head=head,
        tail=tail,
        title=html.escape(title),
        styles=styles(),
        # No name may close the script element.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        script=script(entry),
    )
