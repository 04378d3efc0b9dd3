"""A tour file as version 1 wrote it, which must always open: never rewrite it. And tours made to order."""

import json
from pathlib import Path

from explorer.project import Project
from explorer.samples import samples

TOUR_1 = Path(__file__).parents[1] / "cases" / "stored" / "tour-1.json"


def work_of(instance, algorithm="auto"):
    instance = samples()[instance].instance if isinstance(instance, str) else instance
    return json.loads(Project(instance, algorithm).to_json())


def tour_text(*moments, **fields):
    """Each moment is on the sample ``nested-sets`` unless it has its own ``work``."""
    listed = [{"work": work_of("nested-sets"), **moment} for moment in moments]
    return json.dumps({"ftgs_tour": 1, "title": "Week 3", "moments": listed, **fields})
