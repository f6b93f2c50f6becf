"""One morning's run: scan each disease, judge it against the history, and record it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from functools import cache
from typing import Any

from ..data.result import Notice
from ..publishing import figures
from ..reading.source import Layers
from ..support.drafts import Drafts
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..workflow.previous_run import Earlier
from .bulletin import Bulletin
from .history import History, OvertakenError, Run
from .history_format import TAKEN_OVER
from .judging import judged
from .ledger import Ledger
from .outlines import Outlines
from .streams import Stream, settings_of, streams
from .summary import summary_json
from .takeover import taken_over

# How often a run starts over when another has come between.
ATTEMPTS = 5
# A disease that has left the table is missed for so many times.
MISSED_FOR = 7
# Gives the clusters of an earlier scan. It is called once at most, if a history has yet to begin.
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
    outlines, previous = Outlines(found[0].disease.reading.areas), cache(previous)
    for _ in range(ATTEMPTS):
        ledgers = history.ledgers() if history else {}
        seen = {each.disease.name: _ledger(ledgers, each)[1].runs for each in found}
        absent = _absent(ledgers, found) if values["DISEASE_FIELD"] else {}
        notices = list(_about_the_history(history, [x for x in absent if not absent[x]]))
        watched, runs = [], _begin(ledgers, found, previous, notices)
        for stream, part in zip(found, scanning.split(*[1] * len(found))):
            watched.append(judged(stream, *_ledger(ledgers, stream), values, runs, part))
        unseen = [name for name, is_open in absent.items() if is_open]
        bulletin = Bulletin(found[0].settings, found[0].disease.reading, watched, notices, unseen)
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


def _absent(ledgers: Mapping[str, Ledger], found: Sequence[Stream]) -> dict[str, bool]:
    """Name the diseases that the table had until lately, and say if they have open signals."""
    present, frame = {each.disease.name.casefold() for each in found}, found[0].frame
    last = frame.calendar[-1][1]
    return {
        name: any(each.is_open for each in ledger.before(date.max))
        for name, ledger in ledgers.items()
        if name.casefold() not in present
        and 0 < (last - max(ledger.days)).days <= MISSED_FOR * frame.step
    }


def _about_the_history(history: History | None, gone: Sequence[str]) -> Iterator[Notice]:
    if history is None:
        yield Notice("no_history", tr("There is no history, so every signal counts as new."))
    if gone:
        text = tr("The table no longer has cases of {names}.", names=figures.joined(gone))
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
