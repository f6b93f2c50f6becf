"""Which days the numbered periods of a series stand for. Only the whole series can tell."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from datetime import date, timedelta
from typing import NamedTuple

from ...catalog.registry import OPTIONS
from ...data.result import Notice
from ...support.text import mark, tr
from .doubts import Proposal, statement
from .moments import MONTHS, Moment, days_moment, months_range, week_start, words_of
from .questions import QuestionError

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
WEEKLY = (*WEEKDAYS, "january")
WEEK_WORDS = re.compile(
    r"week|woche|semaine|semana|settimana|(?<![a-z])(kw|wk|ew|se|sem|mmwr|epiwk|yearwk|yrwk)(?![a-z])"
)
MONTH_WORDS = re.compile(r"month|monat|maand|(?<![a-z])(mois|mes|mese|anomes|ym|yyyymm)(?![a-z])")
_NAMED_DAY = re.compile(r"\d(mon|tue|wed|thu|fri|sat|sun) ?w ?\d")
_EPIDEMIOLOGICAL = re.compile(
    r"(?<![a-z])(mmwr|cdc|epi[ _-]?(w|year|yr)|epidemiological|epidemiologica"
    r"|(se|ew|sem[ _](pri|not))(?![a-z]))"
)
_WEEK_LABEL = re.compile(r"(\d{4})-W(\d\d)")
_MONTH_LABEL = re.compile(r"(\d{4})-(\d\d)")
_JOINED = re.compile(r"\D*\d{6}\D*")
_NUMBERED = re.compile(r"\D*(\d{4}[-_/. ]?\d\d?|\d\d?[-/.]\d{4})\D*")
_FINANCIAL = re.compile(r"\d{4}(April|July|Oct|Nov)")
_WEEKS = {
    "monday": mark("Weeks run from Monday to Sunday (ISO): {week} begins on {day}."),
    "sunday": mark("Weeks run from Sunday to Saturday (MMWR): {week} begins on {day}."),
    "january": mark("Weeks are counted from 1 January: {week} begins on {day}."),
}
# A year and the number of a week or month in it.
Number = tuple[int, int]


class Dated(NamedTuple):
    """Each text's moment, and what there is to say about them."""

    moments: Mapping[str, Moment]
    notices: tuple[Notice, ...] = ()


def on_calendar(moments: Mapping[str, Moment], heading: str, calendar: str, source: str) -> Dated:
    """Date the times of one series by the `calendar`, or else by their wording and their numbers.

    `source` begins a sentence about where they stand.
    """
    if not moments:
        return Dated(moments)
    wording = words_of(f"{heading} {next(iter(moments))}")
    if len({text[4:] for text in moments}) == 1 and all(map(_FINANCIAL.fullmatch, moments)):
        return Dated({text: _financial(text) for text in moments})
    weeks, months = (_numbers(moments, label) for label in (_WEEK_LABEL, _MONTH_LABEL))
    if months and all(map(_NUMBERED.fullmatch, moments)) and not _turn_a_year(months.values()):
        named = WEEK_WORDS.search(wording) and not MONTH_WORDS.search(wording)
        if calendar not in WEEKLY and not (named and calendar != "months"):
            return Dated(moments, _as_months(months, wording, calendar, source))
        weeks = months
    if not weeks:
        return Dated(moments)
    taken, doubts = _weekly(set(weeks.values()), wording, calendar, source)
    long_years = any(week == 53 for _, week in weeks.values())
    dated = {text: week_moment(*week, taken, long_years) for text, week in weeks.items()}
    first = min(dated.values())
    told = tr(
        _WEEKS.get(taken, mark("{calendar}: {week} begins on {day}.")),
        calendar=tr(OPTIONS["CALENDAR"].choices[taken]),
        week=first.label,
        day=first.date_range and first.date_range[0],
    )
    return Dated(dated, (statement(told), *doubts))


def week_moment(year: int, week: int, calendar: str, long_years: bool = False) -> Moment:
    """Give a numbered week. Counted from 1 January, a year's last takes the days that are left."""
    label = f"{year}-W{week:02}"
    if calendar in WEEKDAYS:
        first = week_start(year, week, WEEKDAYS.index(calendar))
        return days_moment(first, first + timedelta(days=6), label)
    count, first = 52 + long_years, date(year, 1, 1) + timedelta(weeks=week - 1)
    last = date(year, 12, 31) if week == count else first + timedelta(days=6)
    return Moment(year + (week - 1) / count, label, date_range=(first, last))


def week_label(first: date) -> str:
    """Name the week that begins on a day, in the calendar whose weeks begin on that weekday."""
    middle = first + timedelta(days=3)
    return f"{middle.year}-W{(middle.timetuple().tm_yday + 6) // 7:02}"


def is_week(moment: Moment) -> bool:
    """Whether a time is a numbered week."""
    return bool(_WEEK_LABEL.fullmatch(moment.label))


def calendar_of(moment: Moment) -> str:
    """Name the calendar of a numbered week; "" for any other time."""
    if not (is_week(moment) and moment.date_range):
        return ""
    year, week = map(int, moment.label.split("-W"))
    own = WEEKDAYS[moment.date_range[0].weekday()]
    return own if week_moment(year, week, own) == moment else "january"


def _numbers(moments: Mapping[str, Moment], label: re.Pattern[str]) -> dict[str, Number]:
    found = {text: label.fullmatch(moment.label) for text, moment in moments.items()}
    numbers = {text: (int(each[1]), int(each[2])) for text, each in found.items() if each}
    return numbers if len(numbers) == len(moments) else {}


def _turn_a_year(months: Iterable[Number]) -> bool:
    """Whether a twelfth is followed by the next year's first, as no weeks are."""
    known = set(months)
    return any(month == 12 and (year + 1, 1) in known for year, month in known)


def _financial(text: str) -> Moment:
    """Read DHIS2's 2024April as the year from that month on. November's is the next one's."""
    year, month = int(text[:4]), MONTHS[text[4:].lower()]
    return days_moment(*months_range(year - (month == 11), month, 12))


def _as_months(
    months: Mapping[str, Number], wording: str, calendar: str, source: str
) -> tuple[Notice, ...]:
    """Say that months were taken, where they could be weeks."""
    if calendar == "months" or MONTH_WORDS.search(wording):
        return ()
    if not all(map(_JOINED.fullmatch, months)):
        return ()
    names = {
        "first": min(months, key=months.__getitem__),
        "last": max(months, key=months.__getitem__),
    }
    if len({month for _, month in months.values()}) == 12:
        return (statement(tr("{first} to {last} were taken for months.", **names)),)
    text = tr(
        "{source}, {first} to {last} may be months or weeks. They were taken for months. If they "
        "are weeks, choose the calendar (CALENDAR).",
        source=source,
        **names,
    )
    return (Proposal("assumed_months", text, _choices("months", "monday", "sunday")),)


def _choices(*keys: str) -> dict[str, dict[str, object]]:
    return {tr(OPTIONS["CALENDAR"].choices[key]): {"CALENDAR": key} for key in keys}


def _lacked(weeks: Collection[Number], calendar: str) -> list[int]:
    """Give the years that have a week 53 in the table, but not in a calendar."""
    if calendar not in WEEKDAYS:
        return []
    day = WEEKDAYS.index(calendar)
    long_years = sorted(year for year, week in weeks if week == 53)
    return [x for x in long_years if week_start(x, 53, day) == week_start(x + 1, 1, day)]


def _weekly(
    weeks: Collection[Number], wording: str, calendar: str, source: str
) -> tuple[str, tuple[Notice, ...]]:
    """Choose among the calendars of weeks. A week 53 outweighs a heading."""
    if calendar in WEEKLY:
        for year in _lacked(weeks, calendar):
            fitting = [key for key in ("monday", "sunday", "january") if not _lacked(weeks, key)]
            raise QuestionError(
                tr(
                    "{source}, {year} has a week 53, which it lacks in the chosen calendar.",
                    source=source,
                    year=year,
                ),
                tr("Choose another calendar, or correct those rows."),
                "calendar",
                _choices(*fitting),
            )
        return calendar, ()
    if calendar == "months":
        raise QuestionError(
            tr("{source}, the time steps are weeks, and cannot be months.", source=source),
            tr("Choose a calendar of weeks. To add weeks up, regroup them (REGROUP)."),
            "calendar",
            _choices("auto"),
        )
    likeliest = ["monday", "sunday"]
    if _EPIDEMIOLOGICAL.search(wording) and "iso" not in wording:
        likeliest.reverse()
    if named := _NAMED_DAY.search(wording):
        likeliest.insert(0, next(day for day in WEEKDAYS if day.startswith(named[1])))
    for key in (key for key in likeliest if not _lacked(weeks, key)):
        return key, ()
    text = tr(
        "{source}, the weeks numbered 53 fit neither the ISO nor the MMWR calendar, so weeks were "
        "counted from 1 January. If they begin on a fixed day, choose the calendar (CALENDAR).",
        source=source,
    )
    fitting = [key for key in WEEKLY if not _lacked(weeks, key)]
    return "january", (Proposal("assumed_weeks", text, _choices(*fitting)),)
