"""The spellings of a time, in a field's name or in a cell."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime, timedelta
from functools import partial

from .moments import (
    MONTH_NAMES,
    MONTHS,
    Moment,
    days_moment,
    months_range,
    week_start,
    year_moment,
    year_number,
    years_at,
)

# A text of so many letters holds one date at most.
ONE_DATE = 10
DATE_ORDERS = ("day_first", "month_first", "year_first")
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
    # In a range: any number of the period before it, what joins its ends, and their time of day.
    "n": r"(?:(?:(?:bi-?)?w(?:eek|k)?|kw|se|sem(?:ana|aine)?)[ .]*\d\d?[ :,(-]{1,3})?",
    "to": r"\.? ?(?:[-–—/~_]|--|\.\.|to|bis|au|al|a|t/m) ?",
    "h": r"(?:[ t]\d\d:[\d:.]+)?",
}
_PARTS |= {f"{key}0": _PARTS[key].replace("?P<", "?P<first_") for key in ("Y", "y", "M", "N", "D")}
_PARTS |= {f"{key}0": _PARTS[key].replace("?P<", "?P<first_") for key in ("MM", "DD")}


class Spelling:
    """One way to write times, which the fields of one series share."""

    def __init__(
        self, build: Callable[..., Moment], *patterns: str, ranges: Sequence[str] = ()
    ) -> None:
        self._build = build
        # The lookahead finds matches that overlap, as the two years of "2001_2002_2003" do.
        self._patterns, self._ranges = (
            [re.compile(rf"(?<!\d)(?=(?P<all>{x.format(**_PARTS)})(?!\d))") for x in each]
            for each in (patterns, ranges)
        )

    def read(self, text: str) -> Iterator[tuple[slice, Moment]]:
        """Yield each time that a `plain` text could hold, and where it stands."""
        for pattern in (*self._patterns, *self._ranges * (len(text) > ONE_DATE)):
            for match in pattern.finditer(text):
                parts = {k: v for k, v in match.groupdict().items() if v and k != "all"}
                try:
                    moment = self._build(**parts)
                except ValueError:
                    continue
                yield slice(*match.span("all")), moment


def _period(year: str, last: str, years: int = 1) -> Moment:
    first = year_number(year)
    end = int(last) if len(last) == 4 else first + years
    if end <= first or end % 100 != int(last) % 100:
        raise ValueError(last)
    return Moment(
        (first + end) / 2, f"{first}–{end}", date_range=(date(first, 1, 1), date(end, 12, 31))
    )


def _date(year: str, day: str, month: str = "", noon: str = "", **clock: str) -> Moment:
    month = month or clock["first_month"]
    when = date(year_number(year), MONTHS.get(month) or int(month), int(day))
    if "first_day" in clock:
        return _range(when, **clock)
    hour, minute, second = (int(clock.get(part, 0)) for part in ("hour", "minute", "second"))
    if noon:
        hour = hour % 12 + 12 * (noon == "pm")
    instant = datetime.fromisoformat(f"{when}T{hour:02}:{minute:02}:{second:02}")
    if hour or minute or second:
        return Moment(years_at(instant), str(instant).removesuffix(":00"), date_range=(when, when))
    return Moment(years_at(instant), str(when), when, (when, when))


def _range(last: date, first_day: str, first_month: str = "", first_year: str = "") -> Moment:
    """Place a range of days. Its start may leave out the month or year that its end has."""
    month = MONTHS.get(first_month) or int(first_month or last.month)
    year = year_number(first_year) if first_year else last.year - (month > last.month)
    if (first := date(year, month, int(first_day))) > last:
        raise ValueError(first_day)
    return days_moment(first, last)


def _part_of_year(parts: int, label: str, year: str, month: str) -> Moment:
    part = MONTHS.get(month) or int(month)
    if not 1 <= part <= parts:
        raise ValueError(month)
    number, months = year_number(year), 12 // parts
    date_range = months_range(number, (part - 1) * months + 1, months)
    return Moment(number + (part - 1) / parts, label.format(number, part), date_range=date_range)


def _fiscal_quarter(year: str, month: str, last: str = "") -> Moment:
    """Place a quarter of a financial or school year, whose days differ from country to country."""
    if not 1 <= int(month) <= 4:
        raise ValueError(month)
    label = _period(year, last).label if last else f"FY{year_number(year)}"
    return Moment(year_number(year) + (int(month) - 1) / 4, f"{label} Q{int(month)}")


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
    start = datetime.fromordinal(week_start(int(year), int(week), 0).toordinal())
    # Until the series has shown its calendar, a week 53 that ISO lacks must not meet week 1.
    if start.date() == week_start(int(year) + 1, 1, 0):
        start -= timedelta(days=3.5)
    date_range = start.date(), start.date() + timedelta(days=6)
    return Moment(years_at(start), f"{year}-W{int(week):02}", date_range=date_range)


def _fortnight(year: str, week: str) -> Moment:
    if not 1 <= int(week) <= 27:
        raise ValueError(week)
    first = week_start(int(year), 2 * int(week) - 1, 0)
    return days_moment(first, first + timedelta(days=13))


def _shifted(year: str, month: str, kind: str, part: str) -> Moment:
    """Place a half or a quarter of a year that begins in `month`. November's is the next one's."""
    months, first = 6 if kind == "s" else 3, MONTHS[month]
    if not 1 <= int(part) <= 12 // months:
        raise ValueError(part)
    start = first + (int(part) - 1) * months
    return days_moment(*months_range(int(year) - (first == 11), start, months))


def _month_alone(month: str) -> Moment:
    return Moment(MONTHS[month], MONTH_NAMES[MONTHS[month] - 1][:3].title())


def _dates(*ordered: str, ranges: Sequence[str] = ()) -> Spelling:
    certain = ("{Y}{s}{M}{s}{D}", "{Y}{MM}{DD}", "{D}{o}{N}{o}{y}", "{N}{o}{D}{s}{y}")
    single = (f"{date}{{H}}" for date in (*certain, "{Y}{o}{N}{o}{D}", *ordered))
    return Spelling(_date, *single, ranges=[f"{{n}}{x}{{h}}\\)?" for x in (*_RANGES, *ranges)])


_RANGES = (
    "{Y0}{s}{M0}{s}{D0}{h}{to}{Y}{s}{M}{s}{D}",
    "{Y0}{MM0}{DD0}{to}{Y}{MM}{DD}",
    "{D0}(?:{o}{N0}(?:{o}{Y0})?)?{to}{D}{o}{N}{o}{Y}",
    "{N0}{o}{D0}(?:{s}{Y0})?{to}(?:{N}{o})?{D}{s}{Y}",
)
_WEEK = (
    r"(?:(?:(?:epi|mmwr|iso|cdc|mon|tue|wed|thu|fri|sat|sun)[ _-]?)?(?:w|wk|week)|kw|ew|se|sem"
    r"|woche|semaine|settimana|semana(?: epidemiologica)?|s(?=\d\d)){o}(?P<week>\d\d?)"
)
_QUARTER = r"(?:q|t|k|trim|qtr|quarter ?)"
_FISCAL = r"{y}[-_/–](?P<last>\d\d\d\d|\d\d)"
_TO_MONTH = "(?:{s}|{o}to{o})" + _PARTS["N"].replace("<month>", "<last_month>")
DATES = {
    "day_first": _dates(
        "{D}{s}{M}{s}{y}",
        "{DD}{MM}{Y}",
        ranges=["{D0}(?:[-./]{M0}(?:[-./]{y0})?)?{to}{D}[-./]{M}[-./]{y}"],
    ),
    "month_first": _dates(
        "{M}{s}{D}{s}{y}",
        "{MM}{DD}{Y}",
        ranges=["{M0}[-./]{D0}(?:[-./]{y0})?{to}{M}[-./]{D}[-./]{y}"],
    ),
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
    # DHIS2's pairs of months.
    Spelling(partial(_part_of_year, 6, "{}-B{}"), "{Y}{MM}b(?![a-z])"),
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
    # DHIS2's fortnights, and parts of a year that begins in another month.
    Spelling(_fortnight, r"{Y}biw(?P<week>\d\d?)"),
    Spelling(_shifted, r"{Y}{N}(?P<kind>[sq])(?P<part>\d)"),
    Spelling(_week, "{Y}{o}" + _WEEK, _WEEK + "(?:{s}| de | of ){Y}"),
    Spelling(_week, r"{Y}{s}(?P<week>\d\d?)", r"{Y}(?P<week>\d\d)", r"(?P<week>\d\d?)[-/.]{Y}"),
    Spelling(_month_alone, "(?<![a-z]){N}(?![a-z])"),
)
COUNTER = Spelling(lambda count: Moment(int(count), count), r"(?P<count>\d{{1,12}})")
