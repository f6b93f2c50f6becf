"""From layers and options to each disease's mornings, for a day's run and for a replay."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..catalog.settings import Settings
from ..catalog.watch_options import SHARED
from ..data.result import Notice
from ..models.outbreak import Outbreak
from ..models.outbreak.fit import OutbreakFit
from ..models.outbreak.morning import LEAST_P_VALUE, Morning
from ..reading.diseases import Disease, diseases
from ..reading.source import Layers
from ..reading.timing.baseline import today
from ..reading.to_dataset import fetch
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import figure, tr
from ..workflow.stages import on_the_map
from .freshness import arrived, last_fresh
from .outlines import keys_of
from .tracking import Frame

# The automatic threshold: one false alarm in so many days, and in no fewer times than this.
USUAL_DAYS, FEWEST_TIMES = 100, 20


def settings_of(values: Mapping[str, Any]) -> Settings:
    """Give the outbreak scan's settings, with those of these values that surveillance takes."""
    own = {each.name: values[each.name] for each in SHARED if each.name in values}
    return Settings(**own, METHOD=Outbreak.key)


@dataclass(frozen=True, eq=False)
class Stream:
    """One disease. Its data are good up to the time `last`, and `is_stale` if more was due."""

    disease: Disease
    settings: Settings
    last: int
    is_stale: bool

    @cached_property
    def fit(self) -> OutbreakFit | None:
        """The model; None for a disease without any case."""
        reading = self.disease.reading
        if not np.nansum(reading.dataset.values):
            return None
        settings = on_the_map(reading, self.settings.on(reading.dataset))
        with self._naming():
            return OutbreakFit.of(reading.dataset.sorted(), settings, Progress())

    @cached_property
    def frame(self) -> Frame:
        """Its sites and times."""
        reading, fit = self.disease.reading, self.fit
        rows = [] if fit is None else fit.dataset.as_given(fit.completed.rows).tolist()
        keys, names = keys_of(reading.areas), reading.areas.names
        calendar = reading.calendar or ()
        return Frame([keys[row] for row in rows], [names[row] for row in rows], calendar)

    @property
    def notices(self) -> list[Notice]:
        """The doubts about its data. Whether those are out of date is told apart."""
        own = () if self.fit is None else self.fit.completed.notices
        return [x for x in (*self.disease.reading.notices, *own) if x.code != "no_recent_rows"]

    def threshold(self, days: float) -> float:
        """Give the days between two false alarms, for the value of FALSE_ALARM_DAYS."""
        step = self.frame.step
        low, high = round(2 * step), int(step / LEAST_P_VALUE)
        if days and not low <= days <= high:
            raise SigFSSError(
                tr("One false alarm in {n} days cannot be told from these data.", n=figure(days)),
                tr("Use a number of days from {low} to {high}.", low=low, high=figure(high)),
            )
        return days or max(USUAL_DAYS, round(FEWEST_TIMES * step))

    def mornings(self, first: int, progress: Progress) -> Iterator[Morning]:
        """Yield the mornings from a time to the last."""
        if self.fit is not None and self.last > 0:
            with self._naming():
                mornings = self.fit.mornings(self.fit.windows(progress.split(0, 1)[0]))
            yield from mornings.walk(max(1, first), self.last, progress)

    @contextmanager
    def _naming(self) -> Iterator[None]:
        try:
            yield
        except SigFSSError as error:
            cause = tr("{disease}: {text}", disease=self.disease.name, text=error.message)
            raise SigFSSError(cause, error.remedy) from error


def streams(
    layers: Layers, settings: Settings, disease_field: str, progress: Progress
) -> list[Stream]:
    """Read the diseases. One is out of date if the table is, or if its own cases stop."""
    settings.check()
    fetching, counting = progress.named(tr("Reading the data")).split(1, 1)
    fetched = fetch(layers, settings, fetching, disease_field)
    found, table = list(diseases(fetched, counting)), fetched.rows.table.name
    if any(x.reading.calendar and x.reading.calendar[-1][1] > today() for x in found[:1]):
        text = tr(
            "The time steps of “{table}” reach into the future, so the scan ends yesterday.",
            table=table,
        )
        recipe, settings = (
            fetched.recipe.but(end_date="yesterday"),
            settings.but(end_date="yesterday"),
        )
        fetched = replace(
            fetched, recipe=recipe, notices=(*fetched.notices, Notice("future_times", text))
        )
        found = list(diseases(fetched, counting.split(1, 0)[1]))
    if not found:
        raise SigFSSError(
            tr("“{table}” has no cases among the time steps that are scanned.", table=table),
            tr("Check the end date, the baseline and the table's filter."),
        )
    if not all(each.reading.calendar for each in found):
        raise SigFSSError(
            tr("The time steps of “{table}” are not on the calendar.", table=table),
            tr("Signals are kept by date. Give dates, weeks or months as the time steps."),
        )
    totals, result = [arrived(each.counts) for each in found], []
    for disease, own in zip(found, totals):
        frame = Frame((), (), disease.reading.calendar or ())
        whole = np.sum([each for each in totals if len(each) == len(own)], axis=0)
        ends = (last_fresh(each, frame.calendar, frame.step, settings) for each in (whole, own))
        stale = [each for each in ends if each is not None]
        result.append(Stream(disease, settings, min(stale, default=len(own) - 1), bool(stale)))
    return result
