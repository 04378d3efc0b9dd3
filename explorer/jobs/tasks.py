"""A `Task` as a job."""

from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from explorer import jobs
from explorer.tasks import Outcome, Task, perform, reporting
from ftgs import InputError, plugins
from ftgs.algorithms import registry
from ftgs.plugins.loading import load_sources


def perform_as_job(task: Task) -> Outcome:
    """`perform` in a worker: it reports its `Progress`, and returns its best answer when it is stopped."""
    load_sources(task.plugins)
    return perform(task, reporting(task, jobs.report), jobs.cancelled)


def prepare_worker(plugin_files: Sequence[str]) -> None:
    """Load every algorithm and the plugins, so that no run's time includes an import."""
    registry.preload()
    import_module("ftgs.narration.document")
    with suppress(InputError):  # A file may be half edited by now. Each job brings the text that it needs.
        plugins.load(plugin_files)
