"""Narration of the events that any algorithm may emit."""

from ftgs.events import BoundProven, BoundStrengthened, RoutineEnded, RoutineStarted
from ftgs.narration.narrator import Narrator, tells


class CommonNarrator(Narrator):
    """Tells bounds, and keeps track of which subroutines are running."""

    @tells
    def bound_proven(self, event: BoundProven) -> None:
        self.story.prove(event.bound)
        self.story.step(None, f"No solution costs less than {self.say.cost(event.bound)}.")

    @tells
    def bound_strengthened(self, event: BoundStrengthened) -> None:
        self.story.phase = "Lower bound"
        self.story.prove(event.bound)
        text = f"A separate LP proves that no solution costs less than {self.say.cost(event.bound)}."
        self.story.step(
            None, text, detail="It is the exact algorithm's first, and is checked in whole numbers."
        )

    @tells
    def routine_started(self, event: RoutineStarted) -> None:
        self.story.slots.append(event.slot)

    @tells
    def routine_ended(self, event: RoutineEnded) -> None:
        self.story.slots.pop()
