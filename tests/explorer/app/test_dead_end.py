from types import SimpleNamespace

from streamlit.testing.v1 import AppTest

from explorer.app.solving import workers
from explorer.jobs.job import JobError


def dead_end_page():
    import streamlit as st

    from explorer.app.explore import dead_end
    from explorer.tasks import Task, perform
    from tests.support.cases import sketch

    instance = sketch("r-a a-b", {"A": "a b"}, name="No worker answers")
    st.session_state["facts"] = dead_end.facts(instance, perform(Task(instance)))


def test_if_the_job_that_tries_the_remedies_fails_the_player_is_told_why(monkeypatch):
    def submit(job):
        job.set_exception(JobError("The worker ran out of memory."))

    monkeypatch.setattr(workers, "pool", lambda: SimpleNamespace(warm=True, submit=submit))
    app = AppTest.from_function(dead_end_page, default_timeout=60).run()
    assert not app.exception
    (offer,) = app.session_state["facts"]["remedies"]
    assert (offer["name"], offer["possible"]) == ("failed", False)
    assert offer["text"] == "Looking for remedies has failed. The worker ran out of memory."
