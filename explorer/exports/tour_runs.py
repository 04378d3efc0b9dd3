"""The runs that a tour's moments show, and the tour as one offline page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from explorer.exports.graph import Document
from explorer.player.land import land_facts
from explorer.player.page import html_page
from explorer.project import Project
from explorer.session.workspace import Workspace
from explorer.tasks import Task
from explorer.tour import Moment, Tour
from ftgs.formats.native import to_document


@dataclass(frozen=True)
class MomentRun:
    """A project's narrated run with the player's `Facts`, or else a ``notice`` of why it has none."""

    document: Document | None
    facts: Mapping[str, Any] = field(default_factory=dict)
    notice: str = ""


Runs = Mapping[str, MomentRun]
"""By the JSON of the project, as in `projects_of`."""


def projects_of(tour: Tour) -> dict[str, Project]:
    """Each project once, however many moments show it."""
    return {moment.project.to_json(): moment.project for moment in tour.moments}


def task_of(project: Project) -> Task:
    """What Explore runs for a project that is no draft."""
    return _workspace(project).task()


def _workspace(project: Project) -> Workspace:
    return Workspace(project.instance, project.algorithm, project.options)


def problem_of(moment: Moment, run: MomentRun) -> str:
    """Why a moment cannot be shown as it was kept, if it cannot."""
    if not run.document:
        return f"This moment has no run. {run.notice}"
    wished = moment.project.algorithm
    if misfit := _workspace(moment.project).misfit(wished):
        return f"This moment shows {run.document['algorithm']['name']} in place of {wished}, as {misfit}."
    if moment.step >= len(run.document["steps"]):
        return "This moment’s step no longer exists: the run is shorter now. This is its last step."
    return ""


def problems_of(tour: Tour, runs: Runs) -> Sequence[str]:
    """A line for each moment that has one."""
    found = (problem_of(moment, runs[moment.project.to_json()]) for moment in tour.moments)
    return [f"Moment {number}: {problem}" for number, problem in enumerate(found, 1) if problem]


def tour_page(tour: Tour, runs: Runs) -> str:
    """One HTML page that plays the tour. A run, and the land behind it, are in it only once."""
    projects, shown = projects_of(tour), []
    lands: dict[str, int] = {}
    for key, project in projects.items():
        instance, run = project.instance, runs[key]
        file = to_document(instance)
        content = {"instance": file, "groups": list(instance.groups), "notice": run.notice}
        shown.append(
            {
                "content": {"run": {**run.document, "instance": file}} if run.document else content,
                "facts": run.facts,
                "land": lands.setdefault(land_facts(instance).get("land", ""), len(lands)),
            }
        )
    moments = [
        {
            "run": list(projects).index(moment.project.to_json()),
            "work": {"algorithm": moment.project.algorithm},
            "step": moment.step,
            "view": moment.view,
            "caption": moment.caption,
        }
        for moment in tour.moments
    ]
    data = {"title": tour.title, "runs": shown, "lands": list(lands), "moments": moments}
    return html_page("tour_page", tour.title or "FTGS Explorer", data)
