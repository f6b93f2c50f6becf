"""Numbers, periods and lists, as they stand in a sentence or a table."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from ..support.text import figure, localised, mark, number, plural, tr, value_of
from .findings import Findings

HIDDEN = mark("hidden")
DAYS_A_YEAR = 365.25


def alike(*values: float) -> list[str]:
    """Write figures to the same decimals, enough to tell the first two apart."""
    if any(map(math.isnan, values)):
        return [tr(HIDDEN)] * len(values)
    largest = max(map(abs, values))
    if not 1e-5 <= largest < 1e15:
        return [number(value) for value in values]
    gap = abs(values[0] - values[1]) if len(values) > 1 else 0
    detail = min(largest / 100, max(gap, largest / 1e5) if gap else largest)
    decimals = max(0, -math.floor(math.log10(detail)))
    return [figure(value, f",.{decimals}f") for value in values]


def gap(first: float, second: float) -> str:
    """Write the distance between two figures as a reader would get it from their texts."""
    own, other = map(value_of, alike(first, second))
    return alike(first, second, abs(own - other))[2]


def shown(value: float, write: Callable[[float], str] = number) -> str:
    """Write a figure that publishing may have hidden."""
    return tr(HIDDEN) if math.isnan(value) else write(value)


def observed(value: float) -> str:
    """Write a number of cases, which is whole unless the data has fractions."""
    return (
        figure(value, ",.0f")
        if value >= 100 or abs(value - round(value)) < 0.05
        else figure(value, ".1f")
    )


def expected(value: float) -> str:
    """Write a number of expected cases."""
    return number(value, 2) if value < 1 else figure(value, f",.{(1 if value < 100 else 0)}f")


def ratios(estimate: float, limits: Sequence[float]) -> list[str]:
    """Write a ratio and its limits, finely enough that none seems to be 1 or the same."""
    values = estimate, *limits
    for decimals in range(1 if estimate >= 10 else 2, 5):
        texts = [figure(value, f",.{decimals}f") for value in values]
        if len(set(texts)) == len(set(values)) and (
            estimate == 1 or round(estimate, decimals) != 1
        ):
            break
    return texts


def with_limits(estimate: str, low: str, high: str) -> str:
    """Write a figure and its limits, under a heading that says what they are."""
    return tr("{estimate} ({low} to {high})", estimate=estimate, low=low, high=high)


def percent(share: float) -> str:
    """Write the size of a relative difference."""
    size = 100 * abs(share)
    return with_unit(number(size, 1 + (size >= 1)) if 0 < size < 2 else figure(size, ",.0f"), "%")


def with_unit(text: str, unit: str) -> str:
    """Put a unit after a figure."""
    if unit[:1] == "%":
        return text + localised("%") + unit[1:]
    return f"{text}{unit}" if unit[:1] in ("", "‰", "°") else f"{text} {unit}"


def joined(items: Sequence[str], most: int = 4) -> str:
    """List items with "and" before the last, and count those beyond `most`."""
    if len(items) > most + 1:
        items = [*items[:most], tr("{n} more", n=figure(len(items) - most))]
    if len(items) < 2:
        return "".join(items)
    return tr("{first} and {last}", first=", ".join(items[:-1]), last=items[-1])


def capital(text: str) -> str:
    """Begin a text with a capital, and leave the rest as it is."""
    return text[:1].upper() + text[1:]


def times(findings: Findings, period: tuple[int, int], short: bool = False) -> str:
    """Name a period. The `short` form suits a table."""
    first, last, _ = findings.in_words(period, short)
    if first == last:
        return first
    if (first + last).isdigit():
        return f"{first}–{last}"
    return tr("{first} to {last}", first=first, last=last)


def during(findings: Findings, period: tuple[int, int]) -> str:
    """Say when, with the preposition that suits the period."""
    first, last, are_days = findings.in_words(period)
    if first == last or (first + last).isdigit():
        text = mark("on {time}") if are_days else mark("in {time}")
        return tr(text, time=times(findings, period))
    text = mark("from {first} to {last}") if are_days else mark("between {first} and {last}")
    return tr(text, first=first, last=last)


def is_whole(findings: Findings, period: tuple[int, int]) -> bool:
    """Whether a period is the whole series, and so not worth naming."""
    return period[1] - period[0] + 1 >= len(findings.time_names)


def days(count: float) -> str:
    """Write a number of days in the unit that suits it."""
    if count < 2 * DAYS_A_YEAR:
        return plural(round(count), "1 day", "{n} days")
    return tr("{n} years", n=number(float(f"{count / DAYS_A_YEAR:.2g}"), 2))
