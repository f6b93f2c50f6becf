"""Words and numbers as users read them, in the language that is spoken."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import date

from .dates import Calendar, step_of, written
from .language import language, translated
from .language import mark as mark  # noqa: PLC0414

# A spreadsheet runs a cell that starts with one of these. A number or a lone dash is harmless.
_FORMULA = re.compile(r"(?!\s*[+-]?[\d.,]*(\d[eE][+-]?\d+)?\s*$)\s*[=+@-]")

_STEPS = {
    "day": (mark("1 day"), mark("{n} days")),
    "week": (mark("1 week"), mark("{n} weeks")),
    "month": (mark("1 month"), mark("{n} months")),
    "quarter": (mark("1 quarter"), mark("{n} quarters")),
    "year": (mark("1 year"), mark("{n} years")),
    "": (mark("1 time step"), mark("{n} time steps")),
}


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its `{placeholders}`. Dates and floats are written out."""
    pattern = translated(text)
    if not values:
        return pattern
    texts = {name: _as_text(value) for name, value in values.items()}
    for word, article, both in language().contractions:
        for name in [name for name, each in texts.items() if each.startswith(article)]:
            pattern = re.sub(rf"\b{word}\{{{name}\}}", f"{both}{{{name}_bare}}", pattern)
            texts[f"{name}_bare"] = texts[name].removeprefix(article)
    if elision := language().elision:
        word, elided, beginning = elision
        for name in (n for n, each in texts.items() if re.match(beginning, each, re.IGNORECASE)):
            pattern = re.sub(rf"\b{word}(?=\{{{name}\}})", elided, pattern)
    return pattern.format(**{"n": "1", **texts})


def _as_text(value: object) -> str:
    if isinstance(value, float):
        return localised(str(value))
    return written(value) if type(value) is date else str(value)


def is_singular(amount: float) -> bool:
    """Whether so much of something takes the singular."""
    return amount == 1 or abs(amount) < language().singular_below


def plural(count: int, one: str, many: str, /, **values: object) -> str:
    """Translate the form that suits `count`, which fills the placeholder `{n}`."""
    says_its_count = count == 1 or "{n}" in translated(one)
    return tr(one if is_singular(count) and says_its_count else many, n=figure(count), **values)


def localised(english: str) -> str:
    """Give a figure that Python wrote the marks of the language."""
    return english.translate(dict(zip(map(ord, ".,%"), language().marks)))


def figure(value: float, form: str = ",") -> str:
    """Write a number in one of Python's formats, with the marks of the language."""
    return localised(format(value, form))


def value_of(text: str) -> float:
    """Read back what `figure` wrote."""
    point, thousands, _ = language().marks
    return float(text.replace(thousands, "").replace(point, "."))


def listing(items: Sequence[object], most: int = 5) -> str:
    """Name the first few items and count the others."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {n} more", items=shown, n=figure(len(items) - most))


def defused(text: str) -> str:
    """Keep a spreadsheet from running a text as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def number(value: float, digits: int = 3) -> str:
    """Write `value` to some significant digits, but never round a whole part."""
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return figure(value, f".{digits}g")
    return figure(value, f",.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f")


def probability(value: float) -> str:
    """Write a p-value with enough digits to tell which side of a usual threshold it is on."""
    return figure(value, ".3g" if value >= 1e-4 else ".1e")


def time_steps(count: int, calendar: Calendar | None = None) -> str:
    """Count times as the days, weeks or years that they are, if each follows on the last."""
    pairs = zip(calendar or (), (calendar or ())[1:])
    adjoin = all((later[0] - earlier[1]).days == 1 for earlier, later in pairs)
    return plural(count, *_STEPS[step_of(calendar) * adjoin])


def duration(seconds: float) -> str:
    """Write a rough length of time."""
    if seconds < 90:
        return plural(max(1, round(seconds)), "1 second", "{n} seconds")
    if seconds < 90 * 60:
        return plural(round(seconds / 60), "1 minute", "{n} minutes")
    if seconds < 48 * 3600:
        return plural(round(seconds / 3600), "1 hour", "{n} hours")
    return plural(round(seconds / (24 * 3600)), "1 day", "{n} days")
