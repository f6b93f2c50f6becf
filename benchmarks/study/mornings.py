"""Surveillance of plain arrays, as `sigfss:watch` would do it each morning."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.counts import Counts, Reports
from sigfss.engine.data.dataset import in_years
from sigfss.engine.models.outbreak.fit import OutbreakFit
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.surveillance.ledger import Ledger
from sigfss.engine.surveillance.signal import Signal
from sigfss.engine.surveillance.tracking import Frame, Tracking

FIRST_DAY = date(2001, 1, 1)


class Watched(NamedTuple):
    """One morning: the p-value of its best window, its signals, and its faults in reporting."""

    time: int
    p_value: float
    signals: Sequence[Signal]
    artefacts: int

    def finds(self, rows: Sequence[int]) -> bool:
        """Whether a signal that passes the threshold holds one of these areas."""
        own = set(map(str, rows))
        return any(each.recurrence and own & set(each.areas) for each in self.signals)


def mornings(
    places: Array,
    cases: Array,
    first: int,
    level: float,
    step: int = 1,
    reports: Reports | None = None,
) -> Iterator[Watched]:
    """Yield the mornings from a time on. An area's key and name are its row."""
    days = (FIRST_DAY + timedelta(step * time) for time in range(cases.shape[1]))
    calendar = [(day, day + timedelta(step - 1)) for day in days]
    counts = Counts(cases[:, :, None, None].astype(float), None, reports=reports)
    dataset = replace(from_arrays(places, cases), years=in_years(calendar), counts=counts)
    fit = OutbreakFit.of(dataset, Settings(method="outbreak").on(dataset), Progress())
    names, ledger = list(map(str, fit.completed.rows.tolist())), Ledger()
    frame = Frame(names, names, calendar)
    for morning in fit.mornings(fit.windows(Progress())).walk(first, len(calendar) - 1, Progress()):
        null, day = morning.null(Progress(), level), calendar[morning.time][1]
        signals = ledger.enter(
            day, Tracking(morning, null, level, frame, ledger.before(day)).signals()
        )
        p_value = morning.p_value(null, morning.best().score)
        yield Watched(morning.time, p_value, signals, len(morning.outlook.artefacts))


def delayed(cases: Array, chances: Array, rng: np.random.Generator) -> Reports:
    """Give each case a delay, by the `chances` (areas, delays) of its area."""
    times, sites = np.nonzero(cases.T)
    times, sites = (np.repeat(each, cases[sites, times]) for each in (times, sites))
    delays = (chances.cumsum(axis=1)[sites] < rng.uniform(size=(len(sites), 1))).sum(axis=1)
    return Reports(sites, times, 0 * sites, delays, np.ones(len(sites)))


def known_on(reports: Reports, areas: int, time: int) -> Array:
    """Give the cases (areas, times) that had been reported by a time."""
    known, cases = (
        reports.subset(reports.times + reports.delays <= time),
        np.zeros((areas, time + 1)),
    )
    np.add.at(cases, (known.sites, known.times), known.cases)
    return cases
