"""Find the time series among field names, and the times in a column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from ...support.text import time_steps, tr
from .cells import Cell, as_text
from .moments import Moment, calendar_days, months_range, plain, year_moment
from .questions import date_question
from .respelling import DECIMAL, respelt, respelt_column
from .time_spellings import CALENDAR, COUNTER, DATE_ORDERS, DATES, Spelling

SEPARATORS = "-_./,:– "
# What QGIS and GDAL call a column that has no heading.
UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_YEAR = re.compile(r"(?<!\d)(19|20)\d\d(?!\d)")
_NO_VARIABLE = re.compile(r"time([ _]period)?|obs_value|year|yr|date|period", re.IGNORECASE)


@dataclass(frozen=True)
class Series:
    """Fields that hold one variable, in the order of their times."""

    name: str
    fields: tuple[str, ...]
    moments: tuple[Moment, ...]
    # Numbered, rather than dated.
    counted: bool = False
    # Its dates can be read in more than one way.
    ambiguous: bool = False


def in_order(name: str, fields: Sequence[str], moments: Sequence[Moment]) -> Series:
    """Make a series of fields and their moments, given in any order."""
    order = sorted(range(len(fields)), key=lambda index: moments[index].position)
    return Series(name, tuple(fields[i] for i in order), tuple(moments[i] for i in order))


def find_series(names: Sequence[str], date_order: str = "auto") -> list[Series]:
    """Group names that differ only in a time. The reading that explains most names wins."""
    dates = [DATES[order] for order in DATE_ORDERS if date_order in ("auto", order)]
    spellings = [*CALENDAR[:2], *dates, *CALENDAR[2:], COUNTER]
    groups: dict[tuple[Spelling, str], dict[str, Moment]] = {}
    titles: dict[str, str] = {}
    for name in names:
        text = respelt(name)
        lowered = plain(text)
        for spelling in spellings:
            for date_range, moment in spelling.read(lowered):
                ends = (
                    text[: date_range.start].strip(SEPARATORS),
                    text[date_range.stop :].strip(SEPARATORS),
                )
                title = "_".join(filter(None, ends)).replace("()", "").replace("(_)", "").strip()
                titles.setdefault(title.casefold(), title)
                groups.setdefault((spelling, title.casefold()), {}).setdefault(name, moment)

    def merit(key: tuple[Spelling, str]) -> tuple[bool, int, bool, int, int]:
        spelling, stem = key
        # In age0_2010 … age85_2020 the years are the times, however many ages there are.
        across_years = spelling is COUNTER and bool(_YEAR.search(stem))
        # A stem such as "01.01" is the rest of a date.
        leftover = bool(stem) and not any(map(str.isalpha, stem))
        # A range of days leaves less of a name over than a date inside it does.
        rest = len(stem) * (spelling in dates)
        return across_years, -len(groups[key]), leftover, spellings.index(spelling), rest

    found, taken = [], set[str]()
    for spelling, stem in sorted(groups, key=merit):
        group = groups[spelling, stem]
        free = {name: moment for name, moment in group.items() if name not in taken}
        if len({moment.position for moment in free.values()}) < 2:
            continue
        taken.update(free)
        rivals = [groups.get((other, stem), {}) for other in dates if spelling in dates]
        ambiguous = any(rival.keys() == group.keys() and rival != group for rival in rivals)
        moments = _settled(list(free.values()), spelling is COUNTER)
        found.append(
            replace(
                in_order(titles[stem], list(free), moments),
                counted=spelling is COUNTER and not _beside_years(list(free.values())),
                ambiguous=ambiguous,
            )
        )
    place = {name: index for index, name in enumerate(names)}
    # GDAL gives each column of a Eurostat file a second one for its flags.
    stems = {series.name for series in found}
    found = [s for s in found if not (s.name.endswith("_flag") and s.name[:-5] in stems)]
    return _named_apart(
        sorted(found, key=lambda series: min(map(place.__getitem__, series.fields)))
    )


def _settled(moments: list[Moment], counted: bool) -> list[Moment]:
    """Correct what only the whole series reveals."""
    if counted and (years := _beside_years(moments)):
        return years
    if counted:
        labels = [moment.label for moment in moments]
        # r98, r99, r00 are years; day10, day30, day90 and t01 … t99 are not.
        if {len(label) for label in labels} == {2} and min(labels) < "10":
            years = list(map(year_moment, labels))
            if _unevenness(years) < _unevenness(moments):
                return years
        return [moment._replace(label=str(int(moment.position))) for moment in moments]
    days = [moment.day for moment in moments if moment.day]
    monthly = len({day.day for day in days}) == 1 or all(
        (day + timedelta(days=1)).day == 1 for day in days
    )
    if len(days) == len(moments) and monthly:
        # Dates that stand for months or years are equal steps, whatever the months' lengths.
        months = sorted({12 * day.year + day.month for day in days})
        step = min((later - earlier for earlier, later in zip(months, months[1:])), default=1)
        return [
            Moment(day.year + (day.month - 1) / 12, str(day), day, _months_of(day, step))
            for day in days
        ]
    return moments


def _beside_years(moments: Sequence[Moment]) -> list[Moment]:
    """Read 98, 99, 2000, 2001 as years, if that is what they are."""
    full = [moment.position for moment in moments if _YEAR.fullmatch(moment.label)]
    short = [moment for moment in moments if len(moment.label) == 2]
    if not full or not short or len(full) + len(short) < len(moments):
        return []
    years = [_year_near(moment.position, sum(full) / len(full)) for moment in moments]
    # Hours or doses such as 10, 50, 2000 would make years that lie far apart.
    return years if len({y.position for y in years}) > 1 and _unevenness(years)[1] <= 10 else []


def _year_near(number: float, middle: float) -> Moment:
    """Give a year of two digits the century that brings it nearest."""
    century = 100 * round((middle - number) / 100) if number < 100 else 0
    return year_moment(str(round(number + century)))


def _months_of(day: date, count: int) -> tuple[date, date]:
    """Let a month's first day open so many months, and its last day close them."""
    if day.day == 1:
        return months_range(day.year, day.month, count)
    closed = months_range(day.year, day.month + 1 - count, count)
    return closed if closed[1] == day else (day, day)


def _unevenness(moments: Sequence[Moment]) -> tuple[float, float]:
    """Give the longest step over the shortest and, to settle a tie, the longest step."""
    positions = sorted({moment.position for moment in moments})
    steps = [later - earlier for earlier, later in zip(positions, positions[1:])]
    return max(steps) / min(steps), max(steps)


def _named_apart(found: list[Series]) -> list[Series]:
    seen: list[str] = []
    named = []
    for series in found:
        name = series.name or "value"
        seen.append(name.casefold())
        count = seen.count(name.casefold())
        named.append(replace(series, name=name if count == 1 else f"{name} ({count})"))
    return named


def read_times(cells: Sequence[Cell], date_order: str) -> dict[Cell, Moment]:
    """Give the moment of each distinct cell. Cells that fit no time are left out."""
    texts = respelt_column({cell: as_text(cell) for cell in dict.fromkeys(cells)})
    distinct = [text for text in dict.fromkeys(texts.values()) if text]
    numbers = [text for text in distinct if DECIMAL.fullmatch(text)]
    if len(distinct) == 1:
        moments = _alone(distinct[0], date_order)
    elif all(text.isdigit() and respelt(text) == text for text in numbers):
        found = max(find_series(distinct, date_order), key=lambda s: len(s.fields), default=None)
        if found is not None and found.ambiguous:
            raise date_question(tr("The time steps"), found.fields)
        moments = {} if found is None else dict(zip(found.fields, found.moments))
    else:
        moments = {text: Moment(float(text.replace(",", ".")), text) for text in numbers}
    return {cell: moments[text] for cell, text in texts.items() if text in moments}


def _alone(text: str, date_order: str) -> dict[str, Moment]:
    """Read a time that has no others to be compared with. It need not be on the calendar."""
    whole = slice(0, len(text))
    dates = [DATES[order] for order in DATE_ORDERS if date_order in ("auto", order)]
    for spellings in (CALENDAR[:2], dates, *([each] for each in CALENDAR[2:])):
        found = {
            m
            for each in spellings
            for date_range, m in each.read(plain(text))
            if date_range == whole
        }
        if len(found) == 1:
            return {text: found.pop()}
    return {text: Moment(0, text)}


def variable_name(name: str) -> str:
    """Name the variable of a series whose stem only says that its fields are times."""
    return "value" if _NO_VARIABLE.fullmatch(name) else name


def on_calendar_of(series: Series, axis: Sequence[Moment]) -> Series:
    """Read pop_08 … pop_15 as years, where the values that they serve are dated."""
    date_ranges = calendar_days(axis)
    if not (series.counted and date_ranges and all(m.position < 100 for m in series.moments)):
        return series
    first, last = date_ranges[0][0].year, date_ranges[-1][1].year
    years = [_year_near(moment.position, (first + last) / 2) for moment in series.moments]
    if all(year.position > last for year in years) or all(year.position < first for year in years):
        return series
    return in_order(series.name, series.fields, years)


def describe_axis(moments: Sequence[Moment]) -> str:
    """Say which times these are."""
    steps = [later.position - earlier.position for earlier, later in zip(moments, moments[1:])]
    if not steps:
        return moments[0].label
    count = time_steps(len(moments), calendar_days(moments))
    ends = {"count": count, "first": moments[0].label, "last": moments[-1].label}
    if max(steps) - min(steps) <= 1e-6 * max(steps):
        return tr("{count} from {first} to {last}", **ends)
    return tr("{count} from {first} to {last}, unevenly spaced", **ends)
