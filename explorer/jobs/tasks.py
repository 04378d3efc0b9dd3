"""A `Task` as a job."""

from collections.abc import Sequence
from importlib import import_module

from explorer import jobs
from explorer.tasks import Outcome, Task, perform, reporting
from ftgs import plugins
from ftgs.algorithms import registry


def perform_as_job(task: Task) -> Outcome:
    """`perform` in a worker: it reports its `Progress`, and returns its best answer when it is stopped."""
    return perform(task, reporting(task, jobs.report), jobs.cancelled)


def prepare_worker(plugin_files: Sequence[str]) -> None:
    """Load every algorithm and the plugins, so that no run's time includes an import."""
    registry.preload()
    import_module("ftgs.narration.document")
    plugins.load(plugin_files)
