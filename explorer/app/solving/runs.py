"""How a page gets the outcome of a task."""

import time
from collections.abc import Callable, Iterator, Mapping
from concurrent import futures
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from explorer.app.solving import workers
from explorer.app.solving.run_request import RunRequest
from explorer.app.streamlit_internals import presence
from explorer.app.ui.text import plain
from explorer.jobs import Job, Kind, Stop
from explorer.tasks import Outcome, Task

_POLL_SECONDS = 0.5
_WAIT_SECONDS = 0.4
_QUEUE_SECONDS = 2
_USUAL_LIMIT = 120


@dataclass
class _Requests:
    """A visitor's requests by purpose. ``asked`` are the purposes of the page now on screen.

    ``awaited`` were pending when that page was drawn, and ``polled`` says that something watches them.
    """

    by_purpose: dict[str, RunRequest] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)
    awaited: list[RunRequest] = field(default_factory=list)
    polled: bool = False


def _requests() -> _Requests:
    requests: _Requests = st.session_state.setdefault("runs", _Requests())
    return requests


def outcome(purpose: str, task: Task) -> Outcome | None:
    """The task's outcome, or None while it is on its way or has failed; the page is run again when it ends.

    A visitor has one task for each ``purpose``, and a new one replaces the old. A task that the page
    stops asking for ends soon after.
    """
    return request_all({purpose: task}, task.options.time_limit or _USUAL_LIMIT, Kind.URGENT)[purpose].outcome


def request_all(tasks: Mapping[str, Task], limit: float, kind: Kind = Kind.SHORT) -> dict[str, RunRequest]:
    """`outcome` for several purposes, with the whole state of each run. Each may run for ``limit`` seconds.

    The page waits a moment for the new ones that should be quick, and not at all for long ones.
    """
    requests, present, limit = _requests(), presence(), min(limit, workers.LONGEST_SECONDS)
    asked, placed, quick = requests.asked, {}, []

    def wanted(purpose: str) -> bool:
        return purpose in asked and present()

    asked.update(tasks)
    for purpose, task in tasks.items():
        if (found := requests.by_purpose.get(purpose)) and found.task.same(task):
            found.renew(limit)
        else:
            drop(purpose)
            found = requests.by_purpose[purpose] = RunRequest(task, partial(wanted, purpose), limit, kind)
            if found.job and found.job.kind is not Kind.LONG:
                quick.append(found.job)
        placed[purpose] = found
    _wait(quick)
    requests.awaited += [found for found in placed.values() if found.pending]
    return placed


def _wait(jobs: list[Job[Outcome]]) -> None:
    """Wait a moment for the jobs, and longer for an urgent one whose turn has not come.

    Giving up means drawing the page twice and polling, which costs most just when the server is busy.
    """
    patient_until = time.monotonic() + _QUEUE_SECONDS
    while late := futures.wait(jobs, _WAIT_SECONDS).not_done:
        queued = any(
            job.kind is Kind.URGENT and job.seconds < _WAIT_SECONDS / 2 for job in jobs if job in late
        )
        if not queued or time.monotonic() > patient_until:
            return


def is_quiet(purpose: str) -> bool:
    """Whether the page awaits nothing, and the purpose's `status` has nothing to say."""
    requests = _requests()
    found = requests.by_purpose.get(purpose)
    return not requests.awaited and not (found and (found.failure or found.stopped))


def await_briefly() -> None:
    """Give what the page awaits a moment, long jobs too, and forget it. Ask again for what is wanted."""
    awaited = _requests().awaited
    _wait([found.job for found in awaited if found.job])
    awaited.clear()


def known(purpose: str, task: Task) -> Outcome | None:
    """The task's outcome if the visitor has it already. This starts nothing, and keeps nothing running."""
    found = _requests().by_purpose.get(purpose)
    return found.outcome if found and found.task.same(task) else None


def drop_others(prefix: str) -> None:
    """`drop` every purpose that begins like this and that the page has not asked for."""
    requests = _requests()
    for purpose in requests.by_purpose.keys() - requests.asked:
        if purpose.startswith(prefix):
            drop(purpose)


def drop(purpose: str) -> None:
    """Forget the purpose's task, and end its job at once."""
    if old := _requests().by_purpose.pop(purpose, None):
        old.cancel()


def failure(purpose: str) -> str | None:
    """Why the purpose's task has ended without an outcome, if it has."""
    found = _requests().by_purpose.get(purpose)
    return found.failure if found else None


def notice(purpose: str) -> str:
    """What to say in place of an outcome that is None."""
    return failure(purpose) or "Solving…"


def status(purpose: str) -> None:
    """Show the progress of the purpose's task with Cancel, or its failure with Retry, or nothing.

    It floats over the page, so that nothing moves when it comes and goes.
    """
    requests = _requests()
    found = requests.by_purpose.get(purpose) if purpose in requests.asked else None
    with st.container(key=f"run-status-{purpose}"):
        if found in requests.awaited:
            live(lambda: _status_line(purpose, found))
        elif found:
            _status_line(purpose, found)


def _status_line(purpose: str, found: RunRequest) -> None:
    name, action = found.task.algorithm, found.start
    if found.pending:
        text, label, action = f"{name} · {found.progress()}", "Cancel", found.cancel
    elif failure := found.failure:
        text, label = failure, "Retry"
    elif found.stopped:
        how = "reached its time limit" if found.stopped is Stop.TIME else "was cancelled"
        text, label = f"{name} {how}. This is as far as it got.", "Run again"
    else:
        return
    with st.container(horizontal=True, vertical_alignment="center", key=f"run-line-{purpose}"):
        st.markdown(plain(text))
        if found.extensible:
            st.button(f"Allow {workers.LONGEST_SECONDS} s", key=f"run-more-{purpose}", on_click=found.extend)
        st.button(label, key=f"run-{label}-{purpose}", on_click=action)


def live(draw: Callable[[], None]) -> None:
    """Draw a part of the page, and keep redrawing it alone while any of the page's requests is pending."""
    requests = _requests()
    if not requests.awaited:
        return draw()
    requests.polled = True
    first = True

    @st.fragment(run_every=_POLL_SECONDS)
    def part() -> None:
        nonlocal first
        if not first and not all(found.pending for found in requests.awaited):
            st.rerun()
        first = False
        draw()

    return part()


@contextmanager
def attended() -> Iterator[None]:
    """Around a page: note which tasks it asks for, and run it again when one of them ends."""
    requests = _requests()
    requests.asked.clear()
    requests.awaited.clear()
    requests.polled = False
    yield
    if requests.awaited and not requests.polled:
        with st.container(key="run-status"):
            live(lambda: None)
