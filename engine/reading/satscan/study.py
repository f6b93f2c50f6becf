"""SaTScan's cases, populations and coordinates as one complete table, by its conventions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import tr
from ..timing.steps import counting_steps
from .lines import Line, guess_unit, read_date

MOST_ROWS = 5_000_000
# Two-digit years are the nearest to this, where no year is written in full.
USUAL_YEAR = 2000


class Place(NamedTuple):
    """A point, and the ids of the locations that lie on it."""

    x: float
    y: float
    ids: list[str]


@dataclass(frozen=True, eq=False)
class Study:
    """`cases` and `population` are (places, times, strata). `outside` cases were at other times.

    `edges` are the day, or the number, at which each time begins and the last has ended.
    """

    places: list[Place]
    times: list[str] | None
    strata: list[tuple[str, ...]]
    cases: Array
    population: Array | None
    outside: int
    edges: Array
    # The days that each time's people count for.
    lengths: Array

    @property
    def person_days(self) -> Array:
        """The days that the population lived at each time."""
        return np.asarray(self.population) * self.lengths[:, None]


class _Calendar(NamedTuple):
    """The times' names, and the days, or numbers, at which each begins and the last has ended."""

    unit: str
    names: list[str]
    edges: Array
    near: int = USUAL_YEAR


def read_study(
    cases: list[Line],
    people: list[Line] | None,
    coordinates: list[Line],
    degrees: bool,
    unit: str = "auto",
    period: tuple[str, str] = ("", ""),
) -> Study:
    """Count the cases by `unit` over a `period`, whose ends are the cases' own unless given."""
    places = _places(coordinates, degrees)
    place_of = {name: index for index, place in enumerate(places) for name in place.ids}
    width = len(cases[0].words)
    if unit == "auto":
        undated = width == 2 or bool(people and len(people[0].words) > width)
        unit = "none" if undated else guess_unit({line.words[2] for line in cases})
    first = 2 if unit == "none" else 3
    if width < first or (people and len(people[0].words) - 3 != width - first):
        raise cases[0].error(
            tr(
                "its {n} columns do not fit the time steps or the population's covariates.", n=width
            ),
            tr("Give a case an id, a count, a date if any, and the same covariates as the people."),
        )
    calendar, days = _calendar(cases, people, unit, period)
    groups = {tuple(line.words[first:]) for line in cases}
    strata = sorted(groups.union(tuple(line.words[3:]) for line in people or ()))
    stratum_of = {label: index for index, label in enumerate(strata)}
    shape = (len(places), len(calendar.edges) - 1, len(strata))
    if shape[0] * shape[1] * shape[2] > MOST_ROWS:
        raise SigFSSError(
            tr(
                "Locations × time steps × groups make too many rows: {n}.",
                n=" × ".join(map(str, shape)),
            ),
            tr("Count by longer time steps, or choose a shorter study period."),
        )

    def locate(lines: list[Line], start: int) -> tuple[Array, Array]:
        for line in lines:
            if line.words[0] not in place_of:
                raise line.error(
                    tr("“{id}” is not in “{file}”.", id=line.words[0], file=coordinates[0].file),
                    tr("Add its coordinates, or correct the id."),
                )
        found = [(place_of[each.words[0]], stratum_of[tuple(each.words[start:])]) for each in lines]
        return np.array(found)[:, 0], np.array(found)[:, 1]

    where, who = locate(cases, first)
    numbers = np.array([line.number(1, 0, whole=True) for line in cases])
    when = np.searchsorted(calendar.edges, days, side="right") - 1
    inside = (when >= 0) & (when < shape[1])
    counts, population = np.zeros(shape), None
    np.add.at(counts, (where[inside], when[inside], who[inside]), numbers[inside])
    if people:
        population = _population(people, *locate(people, 3), shape, calendar)
    names = None if unit == "none" else calendar.names
    outside = int(numbers[~inside].sum())
    return Study(
        places, names, strata, counts, population, outside, calendar.edges, _lengths(calendar)
    )


def point_of(line: Line, degrees: bool) -> tuple[float, float]:
    """Give x and y, or the longitude and the latitude, from the columns after the id."""
    if len(line.words) > 3:
        raise line.error(
            tr("it has more than two coordinates."),
            tr("Keep the id and two coordinates, and put an id with spaces in double quotes."),
        )
    first, second = line.number(1), line.number(2)
    if degrees and not (abs(first) <= 90 and abs(second) <= 180):
        raise line.error(
            tr("{y} and {x} are no latitude and longitude.", y=first, x=second),
            tr("Put the latitude first, or say that the coordinates are x and y."),
        )
    return (second, first) if degrees else (first, second)


def _places(lines: list[Line], degrees: bool) -> list[Place]:
    """Merge the locations that have the same coordinates."""
    points: dict[str, tuple[float, float]] = {}
    for line in lines:
        point = point_of(line, degrees)
        if points.setdefault(line.words[0], point) != point:
            raise line.error(
                tr("“{id}” already has other coordinates.", id=line.words[0]),
                tr("Give each location one point."),
            )
    places: dict[tuple[float, float], Place] = {}
    for name, point in points.items():
        places.setdefault(point, Place(*point, [])).ids.append(name)
    return list(places.values())


def _calendar(
    cases: list[Line], people: list[Line] | None, unit: str, period: tuple[str, str]
) -> tuple[_Calendar, Array]:
    """Give the times, and the day or number of each line of cases."""
    if unit == "number":
        numbers = np.array([int(line.number(2, whole=True)) for line in cases])
        if not all(text.lstrip("-").isdecimal() for text in period if text):
            raise _bad_period(period)
        start, end = int(period[0] or numbers.min()), int(period[1] or numbers.max())
        if not 0 <= end - start < MOST_ROWS:
            raise _bad_period(period)
        edges = np.arange(start, end + 2)
        return _Calendar(unit, list(map(str, edges[:-1])), edges), numbers
    lines, column = (people or [], 1) if unit == "none" else (cases, 2)
    date_ranges = {line.words[column]: line for line in reversed(lines)}
    dates = {text: line.date_range(column, USUAL_YEAR) for text, line in date_ranges.items()}
    first, last = _ends(period, list(dates.values()) or [(date.min, date.min)])
    if unit == "none":
        edges = np.array([first.toordinal(), last.toordinal() + 1])
        return _Calendar(unit, [""], edges, first.year), np.full(len(cases), edges[0])
    steps = counting_steps(unit, last)
    for text, (opening, closing) in dates.items():
        if steps.containing(opening) != steps.containing(closing):
            raise date_ranges[text].error(
                tr("“{text}” is longer than the time steps to count by.", text=text),
                tr("Count by longer time steps."),
            )
    times = [steps.moment(n) for n in range(steps.containing(first), steps.containing(last) + 1)]
    starts = [moment.date_range[0] for moment in times if moment.date_range]
    names = [str(day) if unit == "week" else time.label for day, time in zip(starts, times)]
    # Unless the user cut them, the first and the last time are whole.
    opening = first if period[0] else starts[0]
    closing = last if period[1] or not times[-1].date_range else times[-1].date_range[1]
    edges = np.array([day.toordinal() for day in (opening, *starts[1:], closing + timedelta(1))])
    days = np.array([dates[line.words[2]][0].toordinal() for line in cases])
    return _Calendar(unit, names, edges, first.year), days


def _ends(period: tuple[str, str], date_ranges: Sequence[tuple[date, date]]) -> tuple[date, date]:
    start, end = (
        read_date(text, USUAL_YEAR) if text else own
        for text, own in zip(
            period, (min(date_ranges), max(date_ranges, key=lambda date_range: date_range[1]))
        )
    )
    if start is None or end is None or start[0] > end[1]:
        raise _bad_period(period)
    return start[0], end[1]


def _bad_period(period: tuple[str, str]) -> SigFSSError:
    return SigFSSError(
        tr(
            "The study period from “{start}” to “{end}” does not fit the cases.",
            start=period[0],
            end=period[1],
        ),
        tr("Write its start and end as the cases' dates are written, or leave them empty."),
    )


def _population(
    lines: list[Line], where: Array, who: Array, shape: tuple[int, int, int], calendar: _Calendar
) -> Array:
    """Give each time's mean population, which is linear between censuses and level beyond."""
    written = {line.words[1]: line for line in reversed(lines)}
    days = {text: _census_day(line, calendar) for text, line in written.items()}
    known, which = np.unique([days[line.words[1]] for line in lines], return_inverse=True)
    people = np.zeros((shape[0], len(known), shape[2]))
    np.add.at(people, (where, which, who), [line.number(2, 0) for line in lines])
    edges = calendar.edges
    noons = np.arange(edges[0], edges[-1]) + 0.5
    lived = np.array(
        [
            np.add.reduceat(np.interp(noons, known, 1.0 * (known == day)), edges[:-1] - edges[0])
            for day in known
        ]
    )
    return np.einsum("pks,kt->pts", people, lived / _lengths(calendar))


def _lengths(calendar: _Calendar) -> Array:
    """A leap year exposes its people a day longer. The scan itself allows for months' lengths."""
    if calendar.unit != "month":
        return np.full(len(calendar.names), np.diff(calendar.edges).mean())
    date_ranges = (read_date(name, calendar.near) for name in calendar.names)
    return np.array([last.day for _, last in filter(None, date_ranges)])


def _census_day(line: Line, calendar: _Calendar) -> float:
    """Date a census: a year stands for 1 July, and a month for its 15th."""
    if calendar.unit == "number":
        return line.number(1, whole=True)
    first, last = line.date_range(1, calendar.near)
    if first == last:
        return first.toordinal()
    return (
        first.replace(day=15) if first.month == last.month else first.replace(month=7)
    ).toordinal()
