"""Equal steps of time, which can be continued to times that no row has."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date, timedelta
from functools import reduce
from typing import NamedTuple

from ..tables.cells import as_text
from ..tables.moments import Moment, calendar_spans, months_span

DAYS_A_YEAR = 365.2425
_EPOCH = date(1970, 1, 1)


class Steps(NamedTuple):
    """Time 0 is `origin`. A step is so many days, or months, or units off the calendar."""

    origin: Moment
    size: int
    unit: str

    def containing(self, day: date) -> int:
        """Give the step in which a day lies."""
        first = self._span()[0]
        if self.unit == "day":
            return (day - first).days // self.size
        return (12 * (day.year - first.year) + day.month - first.month) // self.size

    def moment(self, index: int) -> Moment:
        """Give the time so many steps from the origin, written as the origin is."""
        shift = index * self.size
        if self.unit == "number":
            position = self.origin.position + shift
            return Moment(position, as_text(position))
        first, last = self._span()
        if self.unit == "day":
            span = first + timedelta(days=shift), last + timedelta(days=shift)
        else:
            span = months_span(first.year, first.month + shift, _months(first, last))
        position = self.origin.position + shift / (DAYS_A_YEAR if self.unit == "day" else 12)
        label = str(span[0]) if self.origin.day else _label(*span)
        return Moment(position, label, span[0] if self.origin.day else None, span)

    def _span(self) -> tuple[date, date]:
        return self.origin.span or (_EPOCH, _EPOCH)

    def place(self, moment: Moment) -> int:
        """Give the number of a time that lies on these steps."""
        if moment.span:
            return self.containing(moment.span[0])
        return round((moment.position - self.origin.position) / self.size)


def counting_steps(period: str, end: date | None) -> Steps:
    """Give days, weeks, months or years. Weeks begin on Mondays, or else close on `end`."""
    if period in ("month", "year"):
        size = 1 if period == "month" else 12
        return Steps(
            Moment(_EPOCH.year, "", None, months_span(_EPOCH.year, 1, size)), size, "month"
        )
    size = 1 if period == "day" else 7
    last = end or date.fromisocalendar(_EPOCH.year, 2, 7)
    first = last - timedelta(days=size - 1)
    position = _EPOCH.year + (first - _EPOCH).days / DAYS_A_YEAR
    return Steps(Moment(position, "", first if size == 1 else None, (first, last)), size, "day")


def steps_of(axis: Sequence[Moment]) -> Steps | None:
    """Give the longest steps on which all these times lie, if there are any."""
    spans = calendar_spans(axis)
    if spans is None:
        unit, length = "number", 1
        offsets = [round(moment.position - axis[0].position) for moment in axis]
    elif all(span == months_span(span[0].year, span[0].month, _months(*span)) for span in spans):
        unit, length = "month", _months(*spans[0])
        offsets = [_months(spans[0][0], first) - 1 for first, _ in spans]
    else:
        unit, length = "day", (spans[0][1] - spans[0][0]).days + 1
        offsets = [(first - spans[0][0]).days for first, _ in spans]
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
