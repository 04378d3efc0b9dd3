"""The run and the tour as something to hand out: an offline page, or slides."""

import json
from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from explorer.app.solving import optimum, runs
from explorer.app.ui.answer import save_answer
from explorer.app.ui.components import component
from explorer.app.ui.text import file_stem, plain
from explorer.exports import slides, tour_runs
from explorer.exports.tour_slides import tour_deck
from explorer.live.engine import too_large
from explorer.live.packages import PACKAGES
from explorer.live.page import live_tour
from explorer.player.page import standalone_page
from explorer.project import drawable
from explorer.session.workspace import Workspace
from explorer.tour import Tour, read_tour
from ftgs import InputError

_SECONDS_FOR_A_MOMENT = 120


def show(workspace: Workspace) -> None:
    """One button for each, once the runs have ended. A file is made only when its button is pressed."""
    now = st.session_state.get("on-screen", {}).get("now") or {"step": 0, "tour": ""}
    component("on_screen", styled=False)(key="on-screen", data=now, on_now_change=lambda: None)
    if not workspace.instance.missing and drawable(workspace.instance):
        _run(workspace, now["step"])
    if now["tour"]:
        try:
            _tour(read_tour(now["tour"]))
        except InputError as error:
            st.warning(plain(f"The tour cannot be handed out. {error}"))


def _run(workspace: Workspace, step: int) -> None:
    outcome = runs.outcome("explore", workspace.task())
    if not (outcome and outcome.document):
        st.caption("Once the run has ended, you can save it here too.")
        return
    run, facts = json.loads(outcome.document), optimum.facts(workspace.instance)
    fits, stem = slides.fits_a_deck(run), file_stem(workspace.instance)
    save_answer(workspace.instance, outcome.result)
    st.caption("Or hand out the whole run:")
    with st.container(horizontal=True):
        about = "One file that plays this run in any browser, from the step on screen."
        _button("Offline player (HTML)", lambda: standalone_page(run, facts, step), f"{stem}.html", about)
        about = "One frame for each step, for pdflatex." if fits else "This run is too large for slides."
        _button("Beamer slides (TeX)", lambda: slides.all_steps(run), f"{stem}.tex", about, ready=fits)


def _tour(tour: Tour) -> None:
    projects = tour_runs.projects_of(tour)
    purposes = {key: f"tour-{number}" for number, key in enumerate(projects)}
    tasks = {
        purposes[key]: tour_runs.task_of(one) for key, one in projects.items() if not one.instance.missing
    }
    requests = runs.request_all(tasks, _SECONDS_FOR_A_MOMENT)
    ready = not any(request.pending for request in requests.values())
    found = {}
    for key, project in projects.items():
        request = requests.get(purposes[key])
        document = request and request.outcome and request.outcome.document
        facts = optimum.facts(project.instance, purpose=f"{purposes[key]}-optimum")
        notice = project.instance.missing or runs.notice(purposes[key])
        found[key] = tour_runs.MomentRun(json.loads(document or "null"), facts, notice)
    st.caption("Or your tour:" if ready else "Your tour's runs are on their way…")
    stem = f"{file_stem(replace(tour.moments[0].project.instance, name=tour.title or 'My'))}.tour"
    with st.container(horizontal=True):
        about = "One file that plays the tour in any browser."
        _button("Tour page", lambda: tour_runs.tour_page(tour, found), f"{stem}.html", about, ready=ready)
        about = "One Beamer frame for each moment, for pdflatex."
        _button("Tour slides", lambda: tour_deck(tour, found), f"{stem}.tex", about, ready=ready)
        _button("Tour file", tour.to_json, f"{stem}.json", "To open again, here or with the ftgs command.")
        if all(package.is_kept() for package in PACKAGES):  # else the menu offers to fetch them
            reason = next(filter(None, (too_large(one.instance) for one in projects.values())), "")
            about = plain(reason) or "One file that plays the tour, and in which its graphs can be edited."
            _button("Live tour", lambda: live_tour(tour), f"{stem}-live.html", about, ready=not reason)
    if ready and (problems := tour_runs.problems_of(tour, found)):
        st.warning("\n".join(f"- {plain(problem)}" for problem in problems))


def _button(label: str, make: Callable[[], str], name: str, about: str, *, ready: bool = True) -> None:
    kinds = {"html": "text/html", "tex": "application/x-tex", "json": "application/json"}
    kind = kinds[name.rpartition(".")[2]]
    st.download_button(
        label, make, name, kind, help=about, on_click="ignore", disabled=not ready, width="stretch"
    )
