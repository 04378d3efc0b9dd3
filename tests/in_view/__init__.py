"""Whether all that a step names can be seen, on the gallery's networks."""

import json
from dataclasses import replace
from pathlib import Path

import ftgs
from explorer.gallery import open_network
from explorer.player.bundle import bundle, styles

CONNECTIVITIES = ("edge", "vertex")
# The size of the window, and the part of it that the app leaves to the player.
SCREENS = {"laptop": ((1280, 800), (940, 720)), "phone": ((390, 844), (374, 770))}


def open_probe(page, screen):
    """Puts a player on a blank page, as ``window.probe``."""
    (width, height), (across, down) = SCREENS[screen]
    page.set_viewport_size({"width": width, "height": height})
    page.emulate_media(reduced_motion="reduce")
    page.set_content(
        f"<!doctype html><style>body {{ margin: 0 }} {styles()}</style>"
        f'<main style="width:{across}px;height:{down}px"></main>'
    )
    script = bundle(Path(__file__).with_name("probe.js"))
    page.evaluate(f"() => {{ window.probe = {script}(document.querySelector('main')); }}")
    return page


def run_on(network, connectivity):
    """The narrated run that the gallery opens, as JSON."""
    instance = open_network(network)
    instance = replace(instance, variant=replace(instance.variant, connectivity=connectivity))
    return json.dumps(ftgs.solve(instance, trace=True).trace.to_dict())


def walk(page, run):
    """How many ``steps``, named ``vertices`` and ``groups`` there are, and ``faults``: [step, kind, name]."""
    return page.evaluate("run => probe.walk(JSON.parse(run))", run)
