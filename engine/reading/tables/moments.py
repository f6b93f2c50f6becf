"""A time: its place on the axis, its name and its days."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from typing import NamedTuple

# Two-digit years from this one on belong to the 1900s.
PIVOT = 50

# English, French, German, Spanish, Portuguese, Italian and Dutch.
MONTH_NAMES = (
    "jan january janv janvier januar janner ene enero janeiro gen gennaio januari",
    "feb february fev fevr fevrier februar febrero fevereiro febbraio februari",
    "mar march mars marz mrz marzo marco mrt maart",
    "apr april avr avril abr abril aprile",
    "may mai mayo maio mag maggio mei",
    "jun june juin juni junio junho giu giugno",
    "jul july juil juillet juli julio julho lug luglio",
    "aug august aout ago agosto augustus",
    "sep sept september septembre septiembre set setembro settembre",
    "oct october octobre okt oktober octubre out outubro ott ottobre",
    "nov november novembre noviembre novembro",
    "dec december decembre dez dezember dic diciembre dezembro dicembre",
)
MONTHS = {name: month for month, names in enumerate(MONTH_NAMES, 1) for name in names.split()}
_BETWEEN_WORDS = re.compile(r"(?<=[a-z])(?=[A-Z])")


class Moment(NamedTuple):
    """A place on the time axis, in years if it is on the calendar, and how to write it."""

    position: float
    label: str
    day: date | None = None
    # Its first and last day.
    date_range: tuple[date, date] | None = None


def calendar_days(moments: Sequence[Moment]) -> tuple[tuple[date, date], ...] | None:
    """Give the first and last day of each time, or None unless all are on the calendar."""
    date_ranges = tuple(moment.date_range for moment in moments if moment.date_range)
    return date_ranges if len(date_ranges) == len(moments) else None


def months_range(year: int, month: int, count: int) -> tuple[date, date]:
    """Give the first and last day of `count` months. `month` may lie outside 1 to 12."""
    first, after = (date(year + m // 12, m % 12 + 1, 1) for m in (month - 1, month - 1 + count))
    return first, after - timedelta(days=1)


def plain(text: str) -> str:
    """Give lower case without accents, one character for each of `text`."""
    return "".join(unicodedata.normalize("NFD", letter)[0].lower()[0] for letter in text)


def words_of(name: str) -> str:
    """Give a heading `plain`, with a space wherever a capital letter began a word."""
    return plain(_BETWEEN_WORDS.sub(" ", name))


def year_number(text: str) -> int:
    """Read a year of two or four digits."""
    year = int(text)
    return year if year >= 100 else year + (1900 if year >= PIVOT else 2000)


def years_at(instant: datetime) -> float:
    """Give the position of an instant."""
    return 1970 + (instant - datetime.fromisoformat("1970-01-01")) / timedelta(days=365.2425)


def year_moment(year: str) -> Moment:
    """Give the moment of a year of two or four digits."""
    number = year_number(year)
    return Moment(number, str(number), date_range=months_range(number, 1, 12))


def days_moment(first: date, last: date, label: str = "") -> Moment:
    """Give the moment of some days. Whole months are equal steps, whatever their lengths."""
    position = years_at(datetime.fromordinal(first.toordinal()))
    if first.day == 1 and (last + timedelta(days=1)).day == 1:
        position = first.year + (first.month - 1) / 12
    return Moment(position, label or str(first), date_range=(first, last))


def week_start(year: int, week: int, weekday: int) -> date:
    """Give a week's first day; `weekday` is 0 for Monday. Week 1 has four days in its year."""
    fourth = date(year, 1, 4)
    return fourth + timedelta(days=7 * (week - 1) - (fourth.weekday() - weekday) % 7)
