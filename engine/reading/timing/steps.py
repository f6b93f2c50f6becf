"""Equal steps of time, which can be continued to times that no row has."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date, timedelta
from functools import reduce
from typing import NamedTuple

from ...data.dataset import DAYS_A_YEAR
from ..tables.calendars import WEEKLY, is_week, week_label, week_moment
from ..tables.cells import as_text
from ..tables.moments import Moment, calendar_days, months_range

_EPOCH = date(1970, 1, 1)


class Steps(NamedTuple):
    """Time 0 is `origin`. A step is so many days, or months, or units off the calendar.

    With the unit "january", the steps are the 52 weeks of each year, counted from its first day.
    """

    origin: Moment
    size: int
    unit: str

    def containing(self, day: date) -> int:
        """Give the step in which a day lies."""
        first = self._date_range()[0]
        if self.unit == "january":
            return 52 * day.year + min(51, (day - date(day.year, 1, 1)).days // 7)
        if self.unit == "day":
            return (day - first).days // self.size
        return (12 * (day.year - first.year) + day.month - first.month) // self.size

    def moment(self, index: int) -> Moment:
        """Give the time so many steps from the origin, written as the origin is."""
        shift = index * self.size
        if self.unit == "january":
            return week_moment(index // 52, index % 52 + 1, self.unit)
        if self.unit == "number":
            position = self.origin.position + shift
            return Moment(position, as_text(position))
        first, last = self._date_range()
        if self.unit == "day":
            date_range = first + timedelta(days=shift), last + timedelta(days=shift)
        else:
            date_range = months_range(first.year, first.month + shift, _months(first, last))
        position = self.origin.position + shift / (DAYS_A_YEAR if self.unit == "day" else 12)
        by_day = self.origin.day or self.origin.label == str(first)
        label = str(date_range[0]) if by_day else _label(*date_range)
        label = week_label(date_range[0]) if is_week(self.origin) else label
        return Moment(position, label, date_range[0] if self.origin.day else None, date_range)

    def _date_range(self) -> tuple[date, date]:
        return self.origin.date_range or (_EPOCH, _EPOCH)

    def place(self, moment: Moment) -> int:
        """Give the number of a time that lies on these steps."""
        if moment.date_range:
            return self.containing(moment.date_range[0])
        return round((moment.position - self.origin.position) / self.size)


def counting_steps(period: str, end: date | None, calendar: str = "auto") -> Steps:
    """Give days, weeks, months or years.

    Weeks are those of the `calendar`. Without one they close on `end`, or else begin on Mondays.
    """
    if period == "week" and calendar in WEEKLY:
        origin = week_moment(_EPOCH.year, 2, calendar)
        return Steps(origin, 1, calendar) if calendar == "january" else Steps(origin, 7, "day")
    if period in ("month", "year"):
        size = 1 if period == "month" else 12
        return Steps(
            Moment(_EPOCH.year, "", None, months_range(_EPOCH.year, 1, size)), size, "month"
        )
    size = 1 if period == "day" else 7
    last = end or date.fromisocalendar(_EPOCH.year, 2, 7)
    first = last - timedelta(days=size - 1)
    position = _EPOCH.year + (first - _EPOCH).days / DAYS_A_YEAR
    return Steps(Moment(position, "", first if size == 1 else None, (first, last)), size, "day")


def steps_of(axis: Sequence[Moment]) -> Steps | None:
    """Give the longest steps on which all these times lie, if there are any."""
    date_ranges, yearly = calendar_days(axis), counting_steps("week", None, "january")
    if is_week(axis[0]) and all(yearly.moment(yearly.place(each)) == each for each in axis):
        return yearly
    if date_ranges is None:
        unit, length = "number", 1
        offsets = [round(moment.position - axis[0].position) for moment in axis]
    elif all(
        date_range == months_range(date_range[0].year, date_range[0].month, _months(*date_range))
        for date_range in date_ranges
    ):
        unit, length = "month", _months(*date_ranges[0])
        offsets = [_months(date_ranges[0][0], first) - 1 for first, _ in date_ranges]
    else:
        unit, length = "day", (date_ranges[0][1] - date_ranges[0][0]).days + 1
        offsets = [(first - date_ranges[0][0]).days for first, _ in date_ranges]
    steps = Steps(axis[0], reduce(math.gcd, offsets) or length, unit)
    fitting = all(
        math.isclose(
            steps.moment(steps.place(each)).position, each.position, abs_tol=1e-6, rel_tol=0
        )
        for each in axis
    )
    return steps if fitting else None


def _months(first: date, last: date) -> int:
    return 12 * (last.year - first.year) + last.month - first.month + 1


def _label(first: date, last: date) -> str:
    days, months = (last - first).days + 1, _months(first, last)
    if days == 7 and first.weekday() == 0:
        return "{}-W{:02}".format(*first.isocalendar()[:2])
    if days >= 28 and months == 1:
        return f"{first:%Y-%m}"
    if months == 3 and first.month % 3 == 1:
        return f"{first.year}-Q{first.month // 3 + 1}"
    return str(first.year) if months == 12 and first.month == 1 else str(first)
