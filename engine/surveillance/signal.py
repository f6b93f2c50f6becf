"""A signal as it stands on one morning."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from math import isclose
from typing import NamedTuple

from ..support.restating import restated
from ..support.text import mark

NEW, BACK, GROWING, ONGOING = "new", "back", "growing", "ongoing"
ENDED, WITHDRAWN = "ended", "withdrawn"
# In the order in which a reader needs them, with their colours.
STATUSES = {
    NEW: (mark("New"), "#c1121f"),
    BACK: (mark("Back again"), "#8e44ad"),
    GROWING: (mark("Growing"), "#f08c00"),
    ONGOING: (mark("Ongoing"), "#f3d572"),
    ENDED: (mark("Ended"), "#8fb4d1"),
    WITHDRAWN: (mark("Withdrawn"), "#b5b5b5"),
}


@dataclass(frozen=True)
class Signal:
    """Its `number` stays the same from morning to morning, within a disease.

    Attributes
    ----------
    day, since : the last day scanned on this morning, and on the one when it was new or came back.
    areas, place : the keys of its areas, and where that is in words.
    start : the first day of the period that `observed` and `expected` cover.
    recurrence : the days between two such signals by chance; None unless it passes the threshold.
    began, peak : the first day of its first period, and the most excess cases that it has had.
    """

    number: int
    day: date
    status: str
    since: date
    areas: tuple[str, ...]
    place: str
    start: date
    observed: float
    expected: float
    recurrence: float | None
    began: date
    peak: float
    note: str = field(default="", compare=False)

    @property
    def alerts(self) -> bool:
        """Whether it is news."""
        return self.status in (NEW, BACK)

    @property
    def is_open(self) -> bool:
        """Whether it is under way."""
        return self.status not in (ENDED, WITHDRAWN)

    @property
    def ratio(self) -> float:
        """Observed over expected cases."""
        return self.observed / self.expected if self.expected > 0 else 1.0

    def in_language(self) -> Signal:
        """Give a copy whose words are in the language that is spoken."""
        place = restated(self.place) if len(self.areas) > 1 else self.place
        return replace(self, place=place, note=self.note and restated(self.note))

    def agrees_with(self, other: Signal) -> bool:
        """Whether two runs say the same. Their estimates depend a little on where they began."""
        estimates = (self.expected, other.expected), (self.recurrence or 0, other.recurrence or 0)
        alike = replace(other, expected=self.expected, recurrence=self.recurrence, peak=self.peak)
        # The same areas have another name in another language.
        alike = replace(alike, place=self.place)
        return self == alike and all(isclose(*pair, rel_tol=0.01) for pair in estimates)

    def likeness(self, areas: tuple[str, ...]) -> float:
        """Give the share of its own and these areas that the two have in common."""
        return len(set(self.areas) & set(areas)) / (len({*self.areas, *areas}) or 1)


class Mark(NamedTuple):
    """An analyst saw a signal as it stood on a `day`, at the time `made`."""

    number: int
    day: date
    made: str
    comment: str


def by_number(signals: Iterable[Signal]) -> list[list[Signal]]:
    """Give each signal's mornings, with the lowest number first."""
    found: dict[int, list[Signal]] = {}
    for signal in signals:
        found.setdefault(signal.number, []).append(signal)
    return [found[number] for number in sorted(found)]


def at_its_height(mornings: Iterable[Signal]) -> Signal:
    """Give the morning on which a signal, still open, had the most excess cases."""
    return max(mornings, key=lambda each: (each.is_open, each.observed - each.expected))


def in_order(signal: Signal) -> tuple[int, float, int]:
    """Give a key that sorts what is new first, and then the rarest."""
    return list(STATUSES).index(signal.status), -(signal.recurrence or 0), signal.number
