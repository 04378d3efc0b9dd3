from importlib import import_module

from ftgs.algorithms.registry import ALGORITHMS, preload
from ftgs.events import Event, PluginEvent, SolutionFound
from ftgs.narration.narrator import telling
from ftgs.narration.narrators import NARRATORS, narrator_of


def kinds_of(event):
    for kind in event.__subclasses__():
        yield kind
        yield from kinds_of(kind)


def test_every_event_has_a_narrator():
    preload()
    import_module("ftgs.narration.narrators.plugin")
    # A dataclass with slots leaves its first, slotless version behind.
    ours = [k for k in kinds_of(Event) if k.__module__.startswith("ftgs.") and "__slots__" in vars(k)]
    assert len(ours) > 50
    bases_never_emitted = {SolutionFound, PluginEvent}
    assert {kind for kind in ours if not telling(kind)} == bases_never_emitted


def test_every_row_names_a_narrator_and_every_algorithm_has_pseudocode():
    assert all(narrator_of(source) for source in NARRATORS)
    assert all(narrator_of(row.module).LISTING.lines for row in ALGORITHMS.values() if row.module)
