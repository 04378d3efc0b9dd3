"""A traced run as one JSON-ready document: what ``ftgs trace`` writes and the player plays."""

from typing import Any

from ftgs.algorithms.registry import ALGORITHMS, Algorithm
from ftgs.events import PluginEvent
from ftgs.formats.native import to_document
from ftgs.gc_pause import collector_paused
from ftgs.narration.claims import tell_claims
from ftgs.narration.folding import fold_repetition
from ftgs.narration.frame import tell_cuts, tell_end, tell_failure, tell_start
from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, telling
from ftgs.narration.narrators import narrator_of
from ftgs.narration.story import Story
from ftgs.plugins.algorithms import PluginAlgorithm
from ftgs.plugins.events import FamilyAsked, TreeAsked
from ftgs.trace import Trace

VERSION = 1


@collector_paused()
def narrate(trace: Trace) -> dict[str, Any]:
    """Tell the whole run."""
    result, instance = trace.result, trace.problem.instance
    row = ALGORITHMS[result.algorithm]
    story = Story(trace.problem, _listing(row))
    if result.status == "infeasible":
        tell_cuts(story, result)
    else:
        tell_start(story, result)
        _tell_events(story, trace)
        if result.status == "failed":
            tell_failure(story, result, trace.rejected)
            if result._fault:
                story.steps[-1]["code_line"] = result._fault.line
        else:
            tell_end(story, result)
            fold_repetition(story, trace.events)
    return {
        "ftgs_trace": VERSION,
        "instance": to_document(instance),
        "groups": list(instance.groups),
        "problem": result.variant.name(instance.largest_group),
        "algorithm": {"name": row.name, "source": row.source, "summary": row.summary},
        # Without the time taken, the same run always gives the same document.
        "result": {name: value for name, value in result.to_dict().items() if name != "seconds"},
        "listings": [listing.to_dict() for listing in story.listings.values()],
        "legend": story.marks.legend,
        "sets": story.marks.sets,
        "family": story.family,
        "questions": story.quiz.questions,
        **tell_claims(trace, story.steps),
        "steps": story.steps,
    }


class _PluginListing(Listing):
    """It lacks the lines that the narrators of the paper's parts ask for. The plugin names one instead."""

    def __getitem__(self, name: str) -> Any:
        return None


def _listing(row: Algorithm) -> Listing:
    if isinstance(row, PluginAlgorithm):
        return _PluginListing(row.name, **{str(n): text for n, text in enumerate(row.pseudocode, 1)})
    return getattr(narrator_of(row.module), "LISTING", Listing(row.name))


def _tell_events(story: Story, trace: Trace) -> None:
    narrators: dict[type[Narrator], Narrator] = {}
    story.phase = "Run"
    asking: PluginEvent | None = None  # the plugin's call that one of the paper's parts is answering
    for place, event in enumerate(trace.events):
        story.event, told = (place, type(event).__name__), len(story.steps)
        if isinstance(event, PluginEvent):
            narrator_of("ftgs.plugins")
            if not story.slots:
                asking = event if isinstance(event, TreeAsked | FamilyAsked) else None
        if found := telling(type(event)):
            kind, method = found
            if kind not in narrators:
                narrators[kind] = kind(story)
            method(narrators[kind], event)
        else:
            story.step(None, story.say.verbatim(repr(event)))
        if call := asking or (event if isinstance(event, PluginEvent) else None):
            _attribute(story.steps[told:], call, story.listing)


def _attribute(steps: list[dict[str, Any]], call: PluginEvent, listing: Listing) -> None:
    """Give steps the lines of the plugin's call that made them."""
    line = listing.lines.get(str(call.line))
    for step in steps:
        step["line"] = step["line"] or (line and line.id)
        if call.code_line:
            step["code_line"] = call.code_line
