"""What one morning has to tell, of all its diseases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from ..catalog.settings import Settings
from ..data.result import Notice
from ..publishing import figures
from ..reading.to_dataset import Reading
from ..support.arrays import Array
from ..support.dates import day_range, written
from ..support.restating import restated
from ..support.text import plural, tr
from .outcomes import EXIT_STATUSES, NEWS, QUIET, STALE
from .signal import ENDED, GROWING, STATUSES, Mark, Signal, in_order


class Course(NamedTuple):
    """A signal's cases over the last times, and each of its areas' over its period."""

    calendar: Sequence[tuple[date, date]]
    observed: Array
    expected: Array
    # How many of the last times still lack cases.
    incomplete: int
    by_area: Sequence[tuple[str, float, float]]


class CaseList(NamedTuple):
    """The rows of a signal's cases, as text."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True, eq=False)
class Watched:
    """One disease up to a `day`, in times of `step` days, at one false alarm in `days`.

    The mappings go by the signals' numbers. Only open signals have courses and cases.
    """

    name: str
    day: date
    step: float
    days: float
    is_stale: bool
    is_corrected: bool
    signals: Sequence[Signal]
    notices: Sequence[Notice]
    marks: Mapping[int, Sequence[Mark]]
    courses: Mapping[int, Course]
    cases: Mapping[int, CaseList]


@dataclass(frozen=True, eq=False)
class Bulletin:
    """`reading` is that of any disease, for its map. `notices` are about the run as a whole.

    The `absent` diseases have open signals, and no row in the table.
    """

    settings: Settings
    reading: Reading
    diseases: Sequence[Watched]
    notices: Sequence[Notice]
    absent: Sequence[str]

    @property
    def day(self) -> date:
        """The last day that was scanned."""
        return max(each.day for each in self.diseases)

    @property
    def signals(self) -> list[tuple[Watched, Signal]]:
        """All of them, with what is new first."""
        pairs = [(disease, x.in_language()) for disease in self.diseases for x in disease.signals]
        return sorted(pairs, key=lambda pair: in_order(pair[1]))

    @property
    def status(self) -> str:
        """A table that is out of date gives its last news every day, so that is none."""
        if any(signal.alerts and not disease.is_stale for disease, signal in self.signals):
            return NEWS
        return STALE if any(self.alarms()) else QUIET

    def numbers(self) -> dict[str, int | str]:
        """Give Processing's outputs that are no files."""
        return {
            "STATUS": self.status,
            "EXIT_STATUS": EXIT_STATUSES[self.status],
            "NEW_COUNT": sum(signal.alerts for _, signal in self.signals),
            "SIGNAL_COUNT": sum(signal.is_open for _, signal in self.signals),
            "WARNING_COUNT": len(self.warnings()),
            "LAST_TIME": str(self.day),
        }

    def place(self, disease: Watched, signal: Signal) -> str:
        """Say where a signal is, and of what if there is a choice."""
        if len(self.diseases) == 1:
            return signal.place
        return tr("{disease} in {place}", disease=disease.name, place=signal.place)

    @property
    def headline(self) -> str:
        """The morning in one line."""
        new = [self.place(*pair) for pair in self.signals if pair[1].alerts]
        if not self.signals:
            return tr("No signal up to {day}.", day=self.day)
        parts = [tr("No new signal up to {day}.", day=self.day)]
        if new:
            parts[0] = plural(
                len(new),
                "1 new signal up to {day}: {places}.",
                "{n} new signals up to {day}: {places}.",
                day=self.day,
                places=figures.joined(
                    [new[0], tr("{n} more", n=len(new) - 1)] if len(new) > 2 else new
                ),
            )
        statuses = [signal.status for _, signal in self.signals if not signal.alerts]
        growing, ended = statuses.count(GROWING), statuses.count(ENDED)
        if growing:
            parts.append(plural(growing, "1 earlier signal grows.", "{n} earlier signals grow."))
        if going := sum(s.is_open and not s.alerts for _, s in self.signals) - growing:
            parts.append(plural(going, "1 earlier signal goes on.", "{n} earlier signals go on."))
        if ended:
            parts.append(plural(ended, "1 signal has ended.", "{n} signals have ended."))
        return " ".join(parts)

    def alarms(self) -> Iterator[str]:
        """Yield what must be read before the headline."""
        for day in sorted({each.day for each in self.diseases if each.is_stale}):
            names = [each.name for each in self.diseases if each.is_stale and each.day == day]
            if len(names) == len(self.diseases):
                yield tr("The data seem to be out of date: they end on {day}.", day=day)
            else:
                yield tr(
                    "The data on {names} seem to be out of date: they end on {day}.",
                    names=figures.joined(names),
                    day=day,
                )
        if self.absent:
            yield tr(
                "The table no longer has cases of {names}, which had signals under way.",
                names=figures.joined(self.absent),
            )

    def warnings(self) -> list[Notice]:
        """Give each notice once. One that is not about all the diseases names its own."""
        about: dict[Notice, list[str]] = {}
        for disease in self.diseases:
            for notice in disease.notices:
                about.setdefault(notice, []).append(disease.name)
        named = (
            notice
            if len(names) == len(self.diseases)
            else Notice(
                notice.code,
                tr("{disease}: {text}", disease=figures.joined(names), text=restated(notice.text)),
            )
            for notice, names in about.items()
        )
        return [*(Notice(STALE, text) for text in self.alarms()), *self.notices, *named]

    def sentences(self) -> list[str]:
        """Give the headline, and a line for each signal."""
        lines = (
            f"{label(each)}, {self.place(disease, each)}: {finding(each)} {each.note}".strip()
            for disease, each in self.signals
        )
        return [self.headline, *lines]


def label(signal: Signal) -> str:
    """Name a signal with its status."""
    return tr(
        "Signal {n} ({status})", n=signal.number, status=tr(STATUSES[signal.status][0]).lower()
    )


def period(signal: Signal) -> str:
    """Name the days that a signal's figures cover."""
    if signal.start == signal.day:
        return written(signal.day, short=True)
    first, last = day_range(signal.start, signal.day, short=True)
    return tr("{first} to {last}", first=first, last=last)


def finding(signal: Signal) -> str:
    """Give a signal's cases against those expected."""
    if not signal.expected:
        return ""
    if signal.status == ENDED:
        return tr(
            "Its latest cases, from {first} on, number {n} against {expected} expected.",
            n=figures.observed(signal.observed),
            first=signal.start,
            expected=figures.expected(signal.expected),
        )
    return plural(
        round(signal.observed),
        "1 case from {first} on, where {expected} were expected.",
        "{n} cases from {first} on, where {expected} were expected.",
        first=signal.start,
        expected=figures.expected(signal.expected),
    )
