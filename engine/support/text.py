"""Words and numbers as users read them, and the one hook through which they are translated."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence

# A spreadsheet runs a cell that starts with one of these. A number or a lone dash is harmless.
_FORMULA = re.compile(r"(?!\s*[+-]?[\d.,]*(\d[eE][+-]?\d+)?\s*$)\s*[=+@-]")

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every text through `translate`. The engine cannot import Qt, so the plugin must."""
    global _translate  # noqa: PLW0603
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its `{placeholders}`."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Flag a text for translators where it is stored now and passed to `tr` later."""
    return text


def plural(count: int, one: str, many: str, /, **values: object) -> str:
    """Translate the form that suits `count`, which fills the placeholder `{n}`."""
    return tr(one if count == 1 else many, n=f"{count:,}", **values)


def listing(items: Sequence[object], most: int = 5) -> str:
    """Name the first few items and count the others."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {n} more", items=shown, n=f"{len(items) - most:,}")


def defused(text: str) -> str:
    """Keep a spreadsheet from running a text as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def number(value: float, digits: int = 3) -> str:
    """Write `value` to some significant digits, but never round a whole part."""
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    return f"{value:,.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"


def probability(value: float) -> str:
    """Write a p-value with enough digits to tell which side of a usual threshold it is on."""
    return f"{value:.3g}" if value >= 1e-4 else f"{value:.1e}"


def duration(seconds: float) -> str:
    """Write a rough length of time."""
    if seconds < 90:
        return plural(max(1, round(seconds)), "1 second", "{n} seconds")
    if seconds < 90 * 60:
        return plural(round(seconds / 60), "1 minute", "{n} minutes")
    if seconds < 48 * 3600:
        return plural(round(seconds / 3600), "1 hour", "{n} hours")
    return plural(round(seconds / (24 * 3600)), "1 day", "{n} days")
