"""One morning's run: scan each disease, judge it against the history, and record it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from ..data.result import Notice
from ..models.outbreak.notices import about_morning
from ..publishing import figures
from ..support.drafts import Drafts
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..workflow.previous_run import Earlier
from .bulletin import Bulletin, Watched
from .evidence import case_lists, course
from .history import History, OvertakenError, Run
from .history_format import CORRECTION, MORNING, TAKEN_OVER
from .ledger import Ledger
from .outlines import Outlines
from .signal import WITHDRAWN, Signal
from .streams import Layers, Stream, settings_of, streams
from .summary import summary_json
from .takeover import taken_over
from .tracking import Tracking

# How often a run starts over when another has come between.
ATTEMPTS = 5
# Gives the clusters of an earlier scan. It is called only where a history has yet to begin.
Previous = Callable[[], Sequence[Earlier]]


def watch(
    layers: Layers,
    values: Mapping[str, Any],
    outputs: Mapping[str, str],
    previous: Previous,
    progress: Progress,
) -> Bulletin:
    """Do it for the `values` of the options. The history changes only if the outputs are whole."""
    history = History(outputs["HISTORY"]) if "HISTORY" in outputs else None
    reading, scanning, writing = progress.split(2, 6, 2)
    found = streams(layers, settings_of(values), values["DISEASE_FIELD"], reading)
    outlines = Outlines(found[0].disease.reading.areas)
    for _ in range(ATTEMPTS):
        ledgers = history.ledgers() if history else {}
        seen = {each.disease.name: _ledger(ledgers, each)[1].runs for each in found}
        notices = list(_about_the_history(history, ledgers, found))
        watched, runs = [], _begin(ledgers, found, previous, notices)
        for stream, part in zip(found, scanning.split(*[1] * len(found))):
            watched.append(_morning(stream, *_ledger(ledgers, stream), values, runs, part))
        bulletin = Bulletin(found[0].settings, found[0].disease.reading, watched, notices)
        with suppress(OvertakenError), Drafts() as drafts:
            if "REPORT" in outputs:
                from .morning_page import morning_page

                drafts.write(outputs["REPORT"], morning_page(bulletin, outlines, writing).encode())
            if "SUMMARY" in outputs:
                drafts.write(outputs["SUMMARY"], summary_json(bulletin).encode())
            writing(1.0)
            if history and runs:
                history.add(runs, outlines, seen)
            return bulletin
    raise SigFSSError(
        tr("Other runs keep changing the history “{path}”.", path=outputs["HISTORY"]),
        tr("Run this one again when they have ended."),
    )


def _ledger(ledgers: dict[str, Ledger], stream: Stream) -> tuple[str, Ledger]:
    """Give a disease's name as the history spells it, and its signals."""
    own = stream.disease.name
    name = next((each for each in ledgers if each.casefold() == own.casefold()), own)
    return name, ledgers.setdefault(name, Ledger())


def _about_the_history(
    history: History | None, ledgers: Mapping[str, Ledger], found: Sequence[Stream]
) -> Iterator[Notice]:
    if history is None:
        yield Notice("no_history", tr("There is no history, so every signal counts as new."))
    present = {each.disease.name.casefold() for each in found}
    forgotten = [
        name
        for name, ledger in ledgers.items()
        if name.casefold() not in present and any(x.is_open for x in ledger.before(date.max))
    ]
    if forgotten and len(found) > 1:
        text = tr(
            "The table has no cases of {names}, so their open signals were not looked at.",
            names=figures.joined(forgotten),
        )
        yield Notice("absent_diseases", text)


def _begin(
    ledgers: dict[str, Ledger], found: Sequence[Stream], previous: Previous, notices: list[Notice]
) -> list[Run]:
    """Enter the clusters of an earlier scan, where a history has yet to begin."""
    if all(_ledger(ledgers, each)[1].runs for each in found) or not (clusters := previous()):
        return []
    if len(found) > 1:
        text = tr(
            "The previous clusters were not taken over, because their disease is not known. Run "
            "that disease by itself for once."
        )
        notices.append(Notice("not_taken_over", text))
        return []
    (stream,), runs = found, []
    name, ledger = _ledger(ledgers, stream)
    latest = stream.frame.calendar[stream.last][0] - timedelta(1)
    for signal in taken_over(clusters, stream.disease.reading.areas, latest):
        ledger.days.setdefault(signal.day, []).append(signal)
    for day, signals in ledger.days.items():
        runs.append(Run(name, day, TAKEN_OVER, signals, stream.frame.step, 0))
    return runs


def _morning(
    stream: Stream,
    name: str,
    ledger: Ledger,
    values: Mapping[str, Any],
    runs: list[Run],
    progress: Progress,
) -> Watched:
    """Judge one disease, and add a run unless the history says the same already."""
    frame, fit, notices = stream.frame, stream.fit, stream.notices
    day, days = frame.calendar[stream.last][1], stream.threshold(values["FALSE_ALARM_DAYS"])
    learning, testing = progress.named(tr("Scanning {disease}", disease=name)).split(4, 1)
    former, morning = ledger.days.get(day), next(stream.mornings(stream.last, learning), None)
    found, level = list[Signal](), frame.step / days
    if morning is not None and fit is not None:
        null = morning.null(testing, level)
        found = Tracking(morning, null, level, frame, ledger.before(day)).signals()
        notices += about_morning(morning, fit.dataset, fit.completed.rows)
    signals = ledger.enter(day, found)
    if is_corrected := former is not None and signals != former:
        text = tr("An earlier run for {day} gave another answer. The history keeps both.", day=day)
        notices.append(Notice("corrected", text))
    if former is None or is_corrected:
        kind, warnings = CORRECTION if is_corrected else MORNING, "\n".join(x.text for x in notices)
        runs.append(Run(name, day, kind, signals, frame.step, days, warnings))
    shown = [each for each in signals if each.expected and each.status != WITHDRAWN]
    if values["LIST_CASES"] and stream.disease.listed is None:
        text = tr("The cases cannot be listed, because the table is not a list of cases.")
        notices.append(Notice("no_case_list", text))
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
        case_lists(stream, [each for each in shown if each.is_open and values["LIST_CASES"]]),
    )
