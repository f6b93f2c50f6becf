"""The cases, controls and populations that a parameter file names, as counts."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...data.counts import Counts
from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import plural, tr
from ..counting.categories import natural_order
from ..counting.steady import with_steady_people
from ..tables.moments import Moment
from .design import Design
from .lines import Line
from .parameters import Parameters
from .study import Study, read_study

RATE_PER = 100_000
# The second file of each model's data sets, and the fewest columns that it has.
BESIDE = {"poisson": ("PopulationFile", 3), "bernoulli": ("ControlFile", 2)}


class DataSet(NamedTuple):
    """The lines of a case file, and those of its population or its controls if it has any."""

    cases: list[Line]
    beside: list[Line]


class Counted(NamedTuple):
    """The counts by the times that are scanned, with the first data set as it was read."""

    study: Study
    counts: Counts
    names: list[str]
    moments: list[Moment]
    notices: list[Notice]


def counted(
    given: Parameters,
    design: Design,
    sets: Sequence[DataSet],
    coordinates: list[Line],
    degrees: bool,
) -> Counted:
    """Count each data set. Each has strata of its own, so that it can have its own people."""
    model, period = design.model, (given.text("StartDate"), given.text("EndDate"))
    if design.unit != "none" and not all(period):
        raise SigFSSError(
            tr("“{file}” lacks the study period.", file=given.path.name),
            tr("Give it a StartDate and an EndDate."),
        )
    studies, cases, people, outside = list[Study](), list[Array](), list[Array](), 0

    def read(lines: list[Line], population: list[Line] | None = None) -> Study:
        studies.append(read_study(lines, population, coordinates, degrees, design.unit, period))
        return studies[-1]

    for each in sets:
        study = read(each.cases, (each.beside or None) if model.needs_population else None)
        cases.append(study.cases)
        outside += study.outside
        if model.needs_population and each.beside:
            people.append(study.person_days)
        elif each.beside:
            controls = read(each.beside)
            _require_columns(each, study, controls)
            people.append(study.cases + controls.cases)
    first, names = studies[0], [Path(each.cases[0].file).stem for each in sets]
    starts = _starts(len(first.edges) - 1, design.length)
    cases, people = ([np.add.reduceat(x, starts, axis=1) for x in each] for each in (cases, people))
    if model.has_categories:
        counts, names = _of_categories(first, cases[0], sets[0])
    else:
        owners = np.repeat(np.eye(len(sets)), [each.shape[2] for each in cases], axis=0)
        counts = Counts(np.concatenate(cases, axis=2)[..., None] * owners, None)
        if people:
            is_share = model.needs_shares
            days = 1 if is_share else np.ptp(first.edges) / len(starts)
            own = np.concatenate(people, axis=2) / days, 100 if is_share else RATE_PER
            counts = Counts(
                counts.cases, *own, is_share=is_share, streams=owners if sets[1:] else None
            )
        if len(set(names)) < len(names):
            names = [f"{name} {number}" for number, name in enumerate(names, 1)]
        names = names if sets[1:] else [tr("cases")]
    text = plural(
        outside,
        "1 case lies outside the study period, and was left out.",
        "{n} cases lie outside the study period, and were left out.",
    )
    notices = [Notice("outside_period", text)] * bool(outside)
    moments = _moments(first, starts, design)
    if model.needs_population and not people:
        calendar = [each.date_range for each in moments if each.date_range]
        counts, steady = with_steady_people(counts, calendar)
        notices.append(steady)
    return Counted(first, counts, names, moments, notices)


def _starts(times: int, length: int) -> Array:
    """Give where each step begins. They are counted back, so the first may be short."""
    return np.unique(np.maximum(times - length * np.arange(1, times + 1), 0) * (length > 0))


def _moments(study: Study, starts: Array, design: Design) -> list[Moment]:
    if study.times is None:
        return [Moment(0, tr("the whole period"))]
    moments, edges = [], study.edges[[*starts, -1]].tolist()
    for start, stop, first, after in zip(
        starts.tolist(), [*starts[1:], len(study.times)], edges, edges[1:]
    ):
        if design.unit == "number":
            moments.append(
                Moment(first, str(first) if after == first + 1 else f"{first}–{after - 1}")
            )
            continue
        days = date.fromordinal(first), date.fromordinal(after - 1)
        label = study.times[start] if stop == start + 1 and design.length else str(days[0])
        moments.append(Moment(days[0].year + days[0].timetuple().tm_yday / 367, label, None, days))
    return moments


def _require_columns(lines: DataSet, *studies: Study) -> None:
    for own, study in zip(lines, studies):
        if study.strata != [()]:
            raise own[0].error(
                tr("it has more columns than the Bernoulli model takes."),
                tr("Keep the id, the count and any date, and check PrecisionCaseTimes."),
            )


def _of_categories(study: Study, cases: Array, lines: DataSet) -> tuple[Counts, list[str]]:
    labels = [each[0] for each in study.strata if len(each) == 1]
    order = natural_order(labels) if len(labels) > 1 else None
    if order is None:
        raise lines.cases[0].error(
            tr("its last column should be one of two or more categories, as a number."),
            tr("Give the id, the count, any date and the category, and check PrecisionCaseTimes."),
        )
    ordered = cases[:, :, None, [labels.index(each) for each in order]]
    names = [tr("category {name}", name=each) for each in order]
    return Counts(ordered, ordered.sum(axis=3), 100, is_share=True), names
