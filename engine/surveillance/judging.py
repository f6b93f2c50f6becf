"""One disease's morning against its history, with any days that nobody has run since the last."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import Any

from ..data.result import Notice
from ..models.outbreak.notices import about_morning
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .bulletin import Watched
from .evidence import case_lists, course
from .history import Run
from .history_format import CAUGHT_UP, CORRECTION, MORNING
from .ledger import Ledger
from .signal import Signal
from .streams import Stream
from .tracking import Tracking

# At most so many missed times are caught up.
MOST_MISSED = 60


def judged(
    stream: Stream,
    name: str,
    ledger: Ledger,
    values: Mapping[str, Any],
    runs: list[Run],
    progress: Progress,
) -> Watched:
    """Judge it, and add to the `runs` what the history does not say already."""
    frame, fit, notices = stream.frame, stream.fit, stream.notices
    _require_same_step(name, ledger, frame.step)
    day, days = frame.calendar[stream.last][1], stream.threshold(values["FALSE_ALARM_DAYS"])
    latest, former = max(ledger.days, default=day), ledger.days.get(day)
    first = min(stream.last, frame.time(latest + timedelta(1)))
    if first < stream.last - MOST_MISSED:
        first = stream.last - MOST_MISSED
        text = tr(
            "There was no run after {last}. The time steps before {first} were not looked at; a "
            "replay would show them.",
            last=latest,
            first=frame.calendar[first][0],
        )
        notices.append(Notice("not_caught_up", text))
    morning, found = None, list[Signal]()
    scanning = progress.named(tr("Scanning {disease}", disease=name))
    for morning in stream.mornings(first, scanning):
        own, level = frame.calendar[morning.time][1], frame.step / days
        null = morning.null(Progress(cancelled=progress.cancelled), level)
        found = Tracking(morning, null, level, frame, ledger.before(own)).signals()
        if own < day:
            runs.append(Run(name, own, CAUGHT_UP, ledger.enter(own, found), frame.step, days))
            ledger.missed.add(own)
    if morning is not None and fit is not None:
        notices += about_morning(morning, fit.dataset, fit.completed.rows)
    signals = ledger.enter(day, found)
    is_corrected, is_kept = former not in (None, signals), former is not None or day >= latest
    notices += _about_the_record(day, latest, is_corrected, is_kept)
    if is_corrected or (former is None and is_kept):
        kind, warnings = CORRECTION if is_corrected else MORNING, "\n".join(x.text for x in notices)
        runs.append(Run(name, day, kind, signals, frame.step, days, warnings))
    if values["LIST_CASES"] and stream.disease.listed is None:
        text = tr("The cases cannot be listed, because the table is not a list of cases.")
        notices.append(Notice("no_case_list", text))
    signals = ledger.told(day)
    shown = [each for each in signals if each.expected and each.is_open]
    return Watched(
        name,
        day,
        frame.step,
        days,
        stream.is_stale,
        is_corrected,
        signals,
        notices,
        {each.number: ledger.marks_of(each) for each in signals},
        {each.number: course(stream, morning, each) for each in shown if morning},
        case_lists(stream, shown if values["LIST_CASES"] else []),
    )


def _require_same_step(name: str, ledger: Ledger, step: float) -> None:
    # Months differ in length.
    if ledger.step and not 0.8 < step / ledger.step < 1.25:
        raise SigFSSError(
            tr(
                "The history counts {disease} in steps of {old} days, and this table in {new}.",
                disease=name,
                old=ledger.step,
                new=round(step),
            ),
            tr("Count the cases as before, or begin a history in a new file."),
        )


def _about_the_record(day: date, latest: date, corrected: bool, kept: bool) -> Iterator[Notice]:
    if corrected:
        text = tr("An earlier run for {day} gave another answer. The history keeps both.", day=day)
        yield Notice("corrected", text)
    if not kept:
        text = tr("The history goes on to {last}, so this earlier day was not added.", last=latest)
        yield Notice("not_recorded", text)
