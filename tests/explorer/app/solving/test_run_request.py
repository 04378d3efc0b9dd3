from dataclasses import replace
from itertools import count

import pytest

from explorer.app.solving import workers
from explorer.app.solving.run_request import RunRequest
from explorer.jobs import Kind, Pool, Stop
from explorer.jobs.pool import Rules
from explorer.samples import samples
from explorer.tasks import Task
from ftgs.generators import generate
from ftgs.run import Options
from tests.support.jobs import until

_numbers = count()


@pytest.fixture
def pool(monkeypatch):
    own = Pool(2, rules=Rules(grace=90))
    monkeypatch.setattr(workers, "pool", lambda: own)
    yield own
    own.close()


def unseen(algorithm="primal-dual", **options):
    """A task that is not in the cache."""
    instance = replace(samples()["nested-sets"].instance, name=f"order {next(_numbers)}")
    return Task(instance, algorithm, Options(**options))


def ended(task, limit=90, kind=Kind.SHORT):
    order = RunRequest(task, lambda: True, limit, kind)
    until(lambda: not order.pending)
    return order


def test_the_first_small_run_does_not_wait_for_a_worker_but_starts_one(pool):
    order = RunRequest(unseen(), lambda: True, 90, Kind.URGENT)
    assert order.job is None
    assert order.outcome.result.status == "feasible"
    until(lambda: pool.warm)
    assert ended(unseen(), kind=Kind.URGENT).job.kind is Kind.URGENT


def test_a_finished_run_is_not_made_twice(pool):
    first = ended(task := unseen())
    second = until(lambda: next((o for o in [ended(task)] if o.job is None), None))
    assert second.outcome == first.outcome


def test_a_bound_that_ran_out_of_time_is_served_to_others(pool):
    task = Task(generate("planar", 330, groups=8), "path-greedy", bound="lp")
    first = ended(task, 1.5, Kind.LONG)
    assert first.stopped is Stop.TIME and first.outcome.result.lower_bound
    second = until(lambda: next((o for o in [ended(task, 1.5, Kind.LONG)] if o.job is None), None))
    assert second.outcome.result.lower_bound


def test_bad_options_give_their_message(pool):
    order = ended(unseen(steiner="none such"), kind=Kind.URGENT)
    assert order.outcome is None
    assert "none such" in order.failure


def test_an_unexpected_error_gives_a_sentence_and_its_traceback_goes_to_the_log(pool, caplog):
    order = ended(replace(unseen(), options=None))
    assert order.failure.startswith("The run failed with an unexpected AttributeError")
    until(lambda: "Traceback" in caplog.text)


def test_a_cancelled_search_keeps_its_best_answer_and_is_not_served_to_others(pool):
    task = Task(generate("planar", 400, groups=40, group_size=3), "exact")
    order = RunRequest(task, lambda: True, 600, Kind.URGENT)
    until(lambda: "best" in order.progress())
    other = RunRequest(task, lambda: True, 600, Kind.URGENT)
    assert other.progress() == "queued, next in line"
    other.cancel()
    order.cancel()
    until(lambda: not order.pending)
    assert (order.stopped, order.outcome.result.status) == (Stop.CANCELLED, "feasible")
    assert (other.outcome, other.failure) == (None, Stop.CANCELLED.value)
    again = RunRequest(task, lambda: True, 0.01, Kind.URGENT)
    until(lambda: not again.pending)
    assert again.stopped is Stop.TIME
    again.renew(0.01)
    assert not again.pending
    again.renew(0.02)
    assert again.job.limit == 0.02
    until(lambda: not again.pending)
    assert again.extensible
    again.extend()
    again.renew(0.02)
    assert (again.pending, again.job.limit, again.extensible) == (True, workers.LONGEST_SECONDS, False)
