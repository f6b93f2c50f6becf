"""Run the past morning by morning, each with only what was known then."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from ..catalog.settings import Settings
from ..data.result import Notice
from ..models.outbreak.expectation import BASELINE
from ..models.outbreak.morning import LEAST_P_VALUE
from ..reading.source import Layers
from ..reading.timing.baseline import named_days
from ..support.arrays import Array
from ..support.dates import written
from ..support.drafts import Drafts
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import mark, plural, tr
from .bulletin import finding, label
from .history import History, Run
from .history_format import REPLAYED
from .ledger import Ledger
from .outlines import Outlines
from .signal import Signal
from .streams import Stream, settings_of, streams
from .tracking import Tracking

# Without a start, at most so many times are replayed.
REPLAYED_TIMES = 365
# The replay also counts the signals at so many times its own threshold.
STRICTER = (3, 10)


@dataclass(frozen=True, eq=False)
class Replayed:
    """One disease's `ledgers` by their threshold in days, the chosen one first.

    `cases` are the whole map's at each time of the `calendar`, and `simulated` says for how many
    of these the threshold came from simulated maps.
    """

    name: str
    calendar: Sequence[tuple[date, date]]
    cases: Array
    step: float
    ledgers: Mapping[float, Ledger]
    simulated: int
    notices: Sequence[Notice]

    @property
    def days(self) -> float:
        """The chosen threshold."""
        return next(iter(self.ledgers))

    def alerts(self, days: float = 0) -> list[Signal]:
        """Give the signals that were new or back again, at a threshold."""
        return [each for each in self.ledgers[days or self.days].signals() if each.alerts]


@dataclass(frozen=True, eq=False)
class Replay:
    """All the diseases."""

    settings: Settings
    diseases: Sequence[Replayed]

    @property
    def headline(self) -> str:
        """The replay in one line."""
        return plural(
            sum(len(each.alerts()) for each in self.diseases),
            "1 new signal from {first} to {last}.",
            "{n} new signals from {first} to {last}.",
            first=min(each.calendar[0][0] for each in self.diseases),
            last=max(each.calendar[-1][1] for each in self.diseases),
        )

    def alarms(self) -> list[str]:
        """Nothing needs to be read before the headline, since a replay is of the past."""
        return []

    def warnings(self) -> list[Notice]:
        """Give each notice once."""
        return list(dict.fromkeys(notice for each in self.diseases for notice in each.notices))

    def numbers(self) -> dict[str, int | str]:
        """Give Processing's outputs that are no files."""
        return {
            "NEW_COUNT": sum(len(each.alerts()) for each in self.diseases),
            "WARNING_COUNT": len(self.warnings()),
        }

    def sentences(self) -> list[str]:
        """Give the headline, and a line for each new signal."""
        lines = (
            f"{written(signal.day)}: {label(signal)}, {each.name}, {signal.place}: "
            + finding(signal)
            for each in self.diseases
            for signal in each.alerts()
        )
        return [self.headline, *lines]


def replay(
    layers: Layers, values: Mapping[str, Any], outputs: Mapping[str, str], progress: Progress
) -> Replay:
    """Do it for the `values` of the options, and write the outputs."""
    reading, scanning, writing = progress.split(1, 8, 1)
    settings = settings_of(values)
    found = streams(layers, settings, values["DISEASE_FIELD"], reading)
    parts = zip(found, scanning.split(*[1] * len(found)))
    result = Replay(settings, [replayed(stream, values, part) for stream, part in parts])
    with Drafts() as drafts:
        if "REPORT" in outputs:
            from .replay_page import replay_page

            writing.named(tr("Writing the report"))
            drafts.write(outputs["REPORT"], replay_page(result).encode())
        writing(1.0)
        if "SIGNALS" in outputs:
            runs = [
                Run(each.name, day, REPLAYED, signals, each.step, each.days)
                for each in result.diseases
                for day, signals in each.ledgers[each.days].days.items()
            ]
            History(outputs["SIGNALS"]).replace(runs, Outlines(found[0].disease.reading.areas))
    return result


def replayed(stream: Stream, values: Mapping[str, Any], progress: Progress) -> Replayed:
    """Replay one disease."""
    frame, name, simulated = stream.frame, stream.disease.name, 0
    days, first = stream.threshold(values["FALSE_ALARM_DAYS"]), _first(stream, values["START_DATE"])
    stricter = (days * times for times in STRICTER if frame.step / days / times >= LEAST_P_VALUE)
    ledgers = {each: Ledger() for each in (days, *stricter)}
    walking = progress.named(tr("Replaying {disease}", disease=name))
    for morning in stream.mornings(first, walking):
        null = morning.null(Progress(cancelled=progress.cancelled), frame.step / days)
        day, simulated = frame.calendar[morning.time][1], simulated + morning.threshold.is_simulated
        for each, ledger in ledgers.items():
            tracking = Tracking(morning, null, frame.step / each, frame, ledger.before(day))
            ledger.enter(day, tracking.signals())
    times = slice(first, stream.last + 1)
    cases = np.nansum(stream.disease.counts.cases[:, times], axis=(0, 2, 3))
    return Replayed(
        name, frame.calendar[times], cases, frame.step, ledgers, simulated, stream.notices
    )


def _first(stream: Stream, start: str) -> int:
    """Give the first time to replay. By default a baseline goes before it."""
    frame = stream.frame
    if not start:
        return max(min(BASELINE, stream.last), stream.last + 1 - REPLAYED_TIMES)
    refusal = mark("The day to replay from, “{text}”, is not a date, or could be several.")
    first = frame.time(named_days(start, stream.settings.date_order, refusal)[0])
    if first > stream.last:
        raise SigFSSError(
            tr(
                "The replay would begin after the data end, on {day}.",
                day=frame.calendar[stream.last][1],
            ),
            tr("Choose an earlier day to replay from."),
        )
    return max(1, first)
