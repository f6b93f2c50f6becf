"""The days that each time covers, where a longer period is named by one of its days."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, timedelta
from statistics import median_low

from .moments import Moment, calendar_days, months_range, plain
from .time_column import BETWEEN_WORDS

_CLOSING = re.compile(r"(?<![a-z])(week)?(end|ending|ended|ende|until|bis|fin|hasta|w/e)(?![a-z])")


def covered_days(moments: Sequence[Moment], wording: str) -> tuple[tuple[date, date], ...] | None:
    """Give each time's first and last day, or None unless all are on the calendar.

    Dates that lie a week apart stand for weeks, and so on. Each is its period's first day, unless
    the `wording` of the heading or the cells says "ending".
    """
    date_ranges, days = calendar_days(moments), [moment.day for moment in moments if moment.day]
    if date_ranges is None or len(days) < 2 or date_ranges != tuple((day, day) for day in days):
        return date_ranges
    gaps = [later - earlier for earlier, later in zip(days, days[1:])]
    step, one = median_low(gaps), timedelta(days=1)
    closing = _CLOSING.search(plain(BETWEEN_WORDS.sub(" ", wording)))
    if len({day.day for day in days}) == 1 and step.days <= 31 and not closing:
        return tuple(months_range(day.year, day.month, 1) for day in days)
    if closing:
        return tuple((day - min(gap, step) + one, day) for day, gap in zip(days, [step, *gaps]))
    return tuple((day, day + min(gap, step) - one) for day, gap in zip(days, [*gaps, step]))
