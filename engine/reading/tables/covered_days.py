"""The days that each time covers, where a longer period is named by one of its days."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, timedelta
from statistics import median_low

from ...data.result import Notice
from ...support.text import tr
from .doubts import Proposal, statement
from .moments import Moment, calendar_days, months_range, words_of

SATURDAY = 5
_CLOSING = re.compile(
    r"(?<![a-z])(week|wk|wochen|period)?(end(ing)?(date)?|ended|ende|until|bis|fin|hasta|w[/_]?e)"
    r"(?![a-z])"
)
_OPENING = re.compile(r"start|begin|commenc|debut|inicio|(?<![a-z])(from|von|w[/_]?c)(?![a-z])")
Calendar = tuple[tuple[date, date], ...]


def covered_days(
    moments: Sequence[Moment], wording: str, calendar: str = "auto"
) -> Calendar | None:
    """Give each time's first and last day, or None unless all are on the calendar.

    Dates that lie a week apart stand for weeks, and so on. Each is its period's first day, unless
    the `calendar`, or the `wording` of the heading or the cells, says that it is the last.
    """
    date_ranges, days = calendar_days(moments), [moment.day for moment in moments if moment.day]
    if date_ranges is None or len(days) < 2 or date_ranges != tuple((day, day) for day in days):
        return date_ranges
    gaps = [later - earlier for earlier, later in zip(days, days[1:])]
    step, one = median_low(gaps), timedelta(days=1)
    # A clinic that opens on some weekdays has days all the same.
    if step.days < 7 and len(set(gaps)) > 1:
        return date_ranges
    closing = calendar == "last_day" or (
        calendar != "first_day" and _CLOSING.search(words_of(wording))
    )
    if len({day.day for day in days}) == 1 and step.days <= 31 and not closing:
        return tuple(months_range(day.year, day.month, 1) for day in days)
    if closing:
        return tuple((day - min(gap, step) + one, day) for day, gap in zip(days, [step, *gaps]))
    return tuple((day, day + min(gap, step) - one) for day, gap in zip(days, [*gaps, step]))


def about_dates(moment: Moment, days: tuple[date, date], wording: str, stated: str) -> list[Notice]:
    """Say which days the first date stands for. Weeks that are dated on Saturdays mostly end so."""
    first, last = days
    if not (moment.day or moment.label == str(first)) or first == last:
        return []
    text = tr("{day} stands for {first} to {last}.", day=moment.label, first=first, last=last)
    opens_on_saturday = first == moment.day and first.weekday() == SATURDAY
    is_told = stated != "auto" or _OPENING.search(words_of(wording))
    if is_told or not opens_on_saturday or (last - first).days != 6:
        return [statement(text)]
    text = tr(
        "The dates are Saturdays, and each was taken for the first day of its week: {example} If "
        "they are the last days, say so (CALENDAR).",
        example=text,
    )
    answers = {
        tr("They are the last days"): {"CALENDAR": "last_day"},
        tr("They are the first days"): {"CALENDAR": "first_day"},
    }
    return [Proposal("assumed_first_days", text, answers)]
