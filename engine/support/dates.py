"""Days and months as people write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date

from .language import language, mark, translated

MONTHS = mark(
    "January February March April May June July August September October November December"
)
SHORT_MONTHS = mark("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec")
DAY, DAY_IN_YEAR = mark("{day} {month} {year}"), mark("{day} {month}")
MONTH = mark("{month} {year}")
# The shortest and longest number of days in a time of each kind.
STEPS = {
    "day": (1, 1),
    "week": (7, 7),
    "month": (28, 31),
    "quarter": (89, 92),
    "year": (364, 371),
}
# The first and last day of each time.
Calendar = Sequence[tuple[date, date]]


def step_of(calendar: Calendar | None) -> str:
    """Give the key in STEPS of what each time is, or "" if they are none of these."""
    days = [(last - first).days + 1 for first, last in calendar or ()]
    fitting = (key for key, (low, high) in STEPS.items() if all(low <= n <= high for n in days))
    return next(fitting, "") if days else ""


def month_names(short: bool = False) -> list[str]:
    """Name the twelve."""
    english = SHORT_MONTHS if short else MONTHS
    names = translated(english).split()
    return names if len(names) == 12 else english.split()


def written(day: date, form: str = DAY, short: bool = False) -> str:
    """Write a day, or its month. The `short` form suits an axis or a table."""
    number = language().first_day if day.day == 1 else day.day
    # Only the full form has a language's joining words.
    pattern = form if short else translated(form)
    return pattern.format(day=number, month=month_names(short)[day.month - 1], year=day.year)


def day_range(first: date, last: date, short: bool = False) -> tuple[str, str]:
    """Write the two ends of a period, with a year that they share only once."""
    form = DAY_IN_YEAR if first.year == last.year and first != last else DAY
    return written(first, form, short), written(last, DAY, short)


def day_of(text: str) -> date | None:
    """Give the day that `written` wrote so, or that is in the ISO form."""
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            return date.fromisoformat(text)
        day, year = map(int, re.findall(r"\d+", text))
        days = (date(year, n, day) for n, name in enumerate(month_names(), 1) if name in text)
        return next((each for each in days if written(each) == text), None)
    except (ValueError, OverflowError):
        return None
