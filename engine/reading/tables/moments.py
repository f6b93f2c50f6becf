"""The spellings of a time, in a field's name or in a cell."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime, timedelta
from functools import partial
from typing import NamedTuple

DATE_ORDERS = ("day_first", "month_first", "year_first")
# Two-digit years from this one on belong to the 1900s.
PIVOT = 50

# English, French, German, Spanish, Portuguese, Italian and Dutch.
_MONTH_NAMES = (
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
MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_PARTS = {
    "Y": r"(?P<year>1[5-9]\d\d|2[01]\d\d)",
    "y": r"(?P<year>1[5-9]\d\d|2[01]\d\d|\d\d)",
    "yy": r"(?P<year>\d\d)",
    "M": r"(?P<month>\d\d?)",
    "MM": r"(?P<month>\d\d)",
    "N": "(?P<month>" + "|".join(sorted(MONTHS, key=len, reverse=True)) + r")\.?",
    "D": r"(?P<day>\d\d?)",
    "DD": r"(?P<day>\d\d)",
    "H": r"(?:[ t_](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?"
    r"(?: ?(?P<noon>[ap]m))?(?:z|[+-]\d\d(?::?\d\d)?)?)?",
    "s": r"[-_./, –]{1,3}",
    "o": r"[-_./, –]{0,3}",
}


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


class Spelling:
    """One way to write times, which the fields of one series share."""

    def __init__(self, build: Callable[..., Moment], *patterns: str) -> None:
        self._build = build
        # The lookahead finds matches that overlap, as the two years of "2001_2002_2003" do.
        self._patterns = [
            re.compile(rf"(?<!\d)(?=(?P<all>{pattern.format(**_PARTS)})(?!\d))")
            for pattern in patterns
        ]

    def read(self, text: str) -> Iterator[tuple[slice, Moment]]:
        """Yield each time that a `plain` text could hold, and where it stands."""
        for pattern in self._patterns:
            for match in pattern.finditer(text):
                parts = {k: v for k, v in match.groupdict().items() if v and k != "all"}
                try:
                    moment = self._build(**parts)
                except ValueError:
                    continue
                yield slice(*match.span("all")), moment


def _year_number(text: str) -> int:
    year = int(text)
    return year if year >= 100 else year + (1900 if year >= PIVOT else 2000)


def _years_at(instant: datetime) -> float:
    return 1970 + (instant - datetime.fromisoformat("1970-01-01")) / timedelta(days=365.2425)


def year_moment(year: str) -> Moment:
    """Give the moment of a year of two or four digits."""
    number = _year_number(year)
    return Moment(number, str(number), date_range=months_range(number, 1, 12))


def _period(year: str, last: str, years: int = 1) -> Moment:
    first = _year_number(year)
    end = int(last) if len(last) == 4 else first + years
    if end <= first or end % 100 != int(last) % 100:
        raise ValueError(last)
    return Moment(
        (first + end) / 2, f"{first}–{end}", date_range=(date(first, 1, 1), date(end, 12, 31))
    )


def _date(year: str, month: str, day: str, noon: str = "", **clock: str) -> Moment:
    when = date(_year_number(year), MONTHS.get(month) or int(month), int(day))
    hour, minute, second = (int(clock.get(part, 0)) for part in ("hour", "minute", "second"))
    if noon:
        hour = hour % 12 + 12 * (noon == "pm")
    instant = datetime.fromisoformat(f"{when}T{hour:02}:{minute:02}:{second:02}")
    if hour or minute or second:
        return Moment(_years_at(instant), str(instant).removesuffix(":00"), date_range=(when, when))
    return Moment(_years_at(instant), str(when), when, (when, when))


def _part_of_year(parts: int, label: str, year: str, month: str) -> Moment:
    part = MONTHS.get(month) or int(month)
    if not 1 <= part <= parts:
        raise ValueError(month)
    number, months = _year_number(year), 12 // parts
    date_range = months_range(number, (part - 1) * months + 1, months)
    return Moment(number + (part - 1) / parts, label.format(number, part), date_range=date_range)


def _fiscal_quarter(year: str, month: str, last: str = "") -> Moment:
    """Place a quarter of a financial or school year, whose days differ from country to country."""
    if not 1 <= int(month) <= 4:
        raise ValueError(month)
    label = _period(year, last).label if last else f"FY{_year_number(year)}"
    return Moment(_year_number(year) + (int(month) - 1) / 4, f"{label} Q{int(month)}")


def _months(month: str, last_month: str, last: str, year: str = "") -> Moment:
    """Place a stretch such as April 2019 to March 2020, or Oct-Dec 2019, at its middle."""
    end = 12 * int(last) + MONTHS[last_month]
    start = 12 * int(year or last) + MONTHS[month] - 1
    start -= 12 * (not year and start >= end)
    if start >= end:
        raise ValueError(last)
    date_range = months_range(start // 12, start % 12 + 1, end - start)
    return Moment(
        (start + end) / 24, f"{date_range[0]:%Y-%m}–{date_range[1]:%Y-%m}", date_range=date_range
    )


def _week(year: str, week: str) -> Moment:
    if not 1 <= int(week) <= 53:
        raise ValueError(week)
    start = datetime.fromisocalendar(int(year), 1, 1) + timedelta(weeks=int(week) - 1)
    # Other calendars than ISO's put week 53 in other years, where it must not meet week 1.
    if start == datetime.fromisocalendar(int(year) + 1, 1, 1):
        start -= timedelta(days=3.5)
    date_range = start.date(), start.date() + timedelta(days=6)
    return Moment(_years_at(start), f"{year}-W{int(week):02}", date_range=date_range)


def _month_alone(month: str) -> Moment:
    return Moment(MONTHS[month], _MONTH_NAMES[MONTHS[month] - 1][:3].title())


def _dates(*ordered: str) -> Spelling:
    certain = ("{Y}{s}{M}{s}{D}", "{Y}{MM}{DD}", "{D}{o}{N}{o}{y}", "{N}{o}{D}{s}{y}")
    return Spelling(_date, *(f"{date}{{H}}" for date in (*certain, "{Y}{o}{N}{o}{D}", *ordered)))


_WEEK = r"(?:w|wk|week|kw|se|sem|s(?=\d\d)){o}(?P<week>\d\d?)"
_QUARTER = r"(?:q|t|k|trim|qtr|quarter ?)"
_FISCAL = r"{y}[-_/–](?P<last>\d\d\d\d|\d\d)"
_TO_MONTH = "(?:{s}|{o}to{o})" + _PARTS["N"].replace("<month>", "<last_month>")
DATES = {
    "day_first": _dates("{D}{s}{M}{s}{y}", "{DD}{MM}{Y}"),
    "month_first": _dates("{M}{s}{D}{s}{y}", "{MM}{DD}{Y}"),
    "year_first": _dates("{yy}[-_/]{MM}[-_/]{DD}"),
}
# Where two spellings explain the same names equally well, the earlier one is taken.
CALENDAR = (
    Spelling(_period, r"{Y}(?:{s}|{o}to{o})(?P<last>\d\d\d\d|\d\d)"),
    Spelling(year_moment, "{Y}"),
    # Financial and school years: 19/20, 201920, FY19, and their quarters.
    Spelling(_period, r"{yy}[-/–](?P<last>\d\d)", r"{Y}(?P<last>\d\d)"),
    Spelling(year_moment, "(?<![a-z])[fs]y ?{yy}"),
    Spelling(
        _fiscal_quarter,
        _FISCAL + "{o}" + _QUARTER + "{M}",
        _QUARTER + "{M}{s}(?:fy ?)?" + _FISCAL,
        "fy ?{y}{o}" + _QUARTER + "{M}",
        _QUARTER + "{M}{o}fy ?{y}",
    ),
    Spelling(_months, "(?<![a-z]){N}(?:{o}{Y})?" + _TO_MONTH + r"{o}(?P<last>\d\d\d\d)"),
    # 2001_03 could be March. It is a period where the other names range as many years.
    *(Spelling(partial(_period, years=n), r"{Y}{s}(?P<last>\d\d)") for n in range(2, 10)),
    Spelling(
        partial(_part_of_year, 4, "{}-Q{}"),
        "{y}{o}" + _QUARTER + "{M}",
        _QUARTER + "{M}{o}{Y}",
        "{Y}(?P<month>[1-4])",
    ),
    Spelling(partial(_part_of_year, 2, "{}-H{}"), r"{Y}{o}[hs](?P<month>\d)", "[hs]{M}{s}{Y}"),
    Spelling(
        partial(_part_of_year, 12, "{}-{:02}"),
        *(
            "{Y}(?:{s}|{o}m){M}",
            "{Y}{MM}",
            "{MM}{Y}",
            "{Y}{o}{N}",
            "{N}{o}{y}",
            "{M}[-/.]{Y}",
            "(?<![a-z]){MM}_{Y}",
        ),
    ),
    Spelling(_week, "{Y}{o}" + _WEEK, _WEEK + "{s}{Y}"),
    Spelling(_week, r"{Y}{s}(?P<week>\d\d?)", r"{Y}(?P<week>\d\d)"),
    Spelling(_month_alone, "(?<![a-z]){N}(?![a-z])"),
)
COUNTER = Spelling(lambda count: Moment(int(count), count), r"(?P<count>\d{{1,12}})")
