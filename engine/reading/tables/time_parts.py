"""A time in several columns: the year with the week, month, quarter or day."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from datetime import date, timedelta

from .calendars import MONTH_WORDS, WEEK_WORDS
from .cells import Cell, as_text
from .moments import MONTHS, plain, words_of
from .respelling import respelt

# A season such as 2019/20 has the weeks from this one on in its first year.
FIRST_WEEK_OF_SEASON = 27
_UNITS = {
    "week": WEEK_WORDS,
    "month": MONTH_WORDS,
    "quarter": re.compile(r"quart|trimestr|kwartaal|(?<![a-z])(qtr|q)(?![a-z])"),
    "day": re.compile(r"(?<![a-z])(day|doy|tag|jour|dia|giorno|dag)(?![a-z])"),
    "year": re.compile(
        r"year|jahr|jaar|season|saison|temporada|(?<![a-z])(yr|an|annee|ano|anio|anno)(?![a-z])"
    ),
}
_NO_TIME = re.compile(
    r"birth|geburt|naiss|nasc|nacim|(?<![a-z])(age|per|of[ _]week)(?![a-z])|weekday|ly(?![a-z])"
)
# What only says whose year, or which day, as in “MMWR year”, “week_year” and “day of month”.
_CONTEXT = re.compile(r"mmwr|week[ _]?(?=year)|(?<=day)[ _]?of[ _]?(the[ _])?month")
_PART = re.compile(r"([a-z]*)[ ._-]*(\d{1,3})(?:\.0)?|([a-z]+)\.?")
_YEAR = re.compile(r"(1[5-9]\d\d|2[01]\d\d)(?:[-/](?:\d\d){1,2})?")
_MOST = {"week": 53, "month": 12, "quarter": 4, "day": 366}
Columns = Mapping[str, Sequence[Cell]]


def unit_of(name: str) -> str:
    """Give the part of a time that a column is named as, or ""."""
    words = words_of(name)
    if _NO_TIME.search(words):
        return ""
    readings = _CONTEXT.sub(" ", words), words
    return next((unit for x in readings for unit, named in _UNITS.items() if named.search(x)), "")


def companions(names: Sequence[str], time: str) -> dict[str, str]:
    """Name the columns that a column's time may need, under their units: a year and any month."""
    own, shared = unit_of(time), set(re.findall("[a-z]+", words_of(time)))
    wanted = () if own in ("", "year") else ("year", "month") if own == "day" else ("year",)

    def likeness(name: str) -> tuple[int, bool, int]:
        # Of year and epi_year, epi_week goes with the second; and Meldewoche with Meldejahr.
        words = shared.intersection(re.findall("[a-z]+", words_of(name)))
        return len(words), plain(name)[:3] == plain(time)[:3], -len(name)

    named = {unit: [name for name in names if unit_of(name) == unit] for unit in wanted}
    found = {unit: max(fitting, key=likeness) for unit, fitting in named.items() if fitting}
    return found if "year" in found else {}


def whole_times(columns: Columns, time: str, others: Mapping[str, str]) -> list[Cell] | None:
    """Write each row's time in full; None unless the cells are mostly a year and its parts.

    A row that does not fit keeps its cells side by side, for the message that will name it.
    """
    if not others:
        return None
    unit, sources = unit_of(time), [columns[name] for name in (*others.values(), time)]
    rows = dict.fromkeys(zip(*sources))
    written = {row: _written(unit, *map(as_text, row)) for row in rows}
    if 2 * sum(map(bool, written.values())) <= len(written):
        return None
    for row in (row for row, text in written.items() if not text):
        texts = list(map(as_text, row))
        written[row] = " + ".join(texts) if all(texts) else ""
    return [written[row] for row in zip(*sources)]


def finer_part(columns: Columns, year: str) -> str:
    """Name the finest column that splits a column of years, or ""."""
    for unit in ("day", "week", "month", "quarter"):
        for name in (name for name in columns if unit_of(name) == unit):
            others = companions(list(columns), name)
            times = whole_times(columns, name, others) if year in others.values() else None
            is_whole = unit != "day" or "month" in others or len(set(columns[name])) > 31
            if times and is_whole and len(set(times)) > len(set(columns[year])):
                return name
    return ""


def _number(text: str, unit: str) -> int:
    """Read 5, W05, Q1 or May; 0 if it is none."""
    found = _PART.fullmatch(plain(text))
    number = 0 if found is None else int(found[2] or MONTHS.get(found[3], 0) * (unit == "month"))
    return number if number <= _MOST[unit] else 0


def _written(unit: str, year: str, *parts: str) -> str:
    found, number = _YEAR.fullmatch(respelt(year)), _number(parts[-1], unit)
    if found is None or not number:
        return ""
    first, is_season = int(found[1]), found[0] != found[1]
    if unit == "week":
        # The cell's own word, such as SE, tells the calendar.
        word = "".join(filter(str.isalpha, parts[-1])).upper()
        first += is_season and number < FIRST_WEEK_OF_SEASON
        return f"{first}-{word if word in ('SE', 'EW') else 'W'}{number:02}"
    if unit == "quarter":
        return f"{found[0]}-Q{number}"
    if is_season:
        return ""
    if unit == "month":
        return f"{first}-M{number:02}"
    if len(parts) > 1:
        month = _number(parts[0], "month")
        return f"{first}-{month:02}-{number:02}" if month else ""
    day = date(first, 1, 1) + timedelta(days=number - 1)
    return str(day) if day.year == first else ""
