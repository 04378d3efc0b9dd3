"""Sweeps over generated instances or one's own graphs, and the search for a bad case."""

from explorer.app.experiment import search, settings, sweep
from explorer.app.experiment.state import SWEEP, current
from explorer.app.ui import style


def show() -> None:
    """The settings, and the results of the chosen view."""
    style.use("experiment/experiment.css")
    experiment = current()
    settings.show(experiment)
    (sweep if experiment.view == SWEEP else search).show(experiment)
