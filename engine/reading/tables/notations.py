"""What one cell's text says: a number, a class of numbers, or that there is none."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .cells import as_text

_DASH = re.compile(r"[-–—−]+")
_WITHHELD = re.compile(r"\*+|suppressed|masked|confidential|: ?c|[xsc]|\[[xsc]\]", re.IGNORECASE)
# Punctuation alone or with a flag, the usual words, and spreadsheet errors.
_ABSENT = re.compile(
    r"[-–—−.…:*/?_†‡ ]*|: ?[a-z@]{1,3}|\[[a-z]\]|n[./]?[ad]\.?|nan|null|none|missing|unreliable"
    r"|k\.a\.|no data|(data )?not (available|applicable)|#(n/a|nv|div/0!|null!|value!)",
    re.IGNORECASE,
)
_UNIT = re.compile(r"^[$€£]\s*|\s*[%‰$€£]$")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
# Footnote signs, anything in brackets, a margin of error, or the letters that publishers use as
# flags. No k, m, bn or B, which multiply.
_FLAG = re.compile(
    r"^[*†‡~]+ ?(?=\d)|(?<=[\d%])(?: ?(?:[*†‡§¶#⁰¹²³⁴-⁹ᵃ-ᶻ⁽⁾]|\([^()]+\)|\[[^][]+\]"
    r"|(?:±|\+/-) ?[\d.,]+%?)| (?!bn)[a-finprsuvz]{1,3}| ?[AC-FPRUepr])+$"
)
_BOUND = r"(-?\d[\d.,]*)"
_CLOSED = re.compile(rf"{_BOUND} ?%? ?(?:[-–—]|to|à|a|bis) ?<? ?{_BOUND}")
_UNDER = re.compile(rf"(<=?|≤|under|less than) ?{_BOUND}", re.IGNORECASE)
_OVER = re.compile(
    rf"(?:>=?|≥|over|more than) ?{_BOUND}|{_BOUND} ?(?:\+|(?:and|or) (?:over|more|above))",
    re.IGNORECASE,
)
# Most cells are like this, and need none of the other patterns.
_PLAIN = re.compile(r"-?\d+(\.(?:\d\d?|\d{4,}))?")
# East Asian keyboards type digits and signs at twice the width.
_FULL_WIDTH = {0xFEE0 + code: code for code in range(0x21, 0x7F)}
MARKS = {"point": (".", ","), "comma": (",", ".")}
_GRAMMARS = {
    name: re.compile(
        rf"[+-]?(?=[{decimal}]?\d)(\d*|[1-9]\d{{0,2}}([{group}]\d\d)*([{group}]\d{{3}})+)"
        rf"([{decimal}]\d*)?([eE][+-]?\d+)?"
    )
    for name, (decimal, group) in MARKS.items()
}

# What a cell means with a decimal point and with a decimal comma; None where it cannot.
Readings = tuple["float | None", "float | None"]
NOTHING: Readings = math.nan, math.nan
UNREADABLE: Readings = None, None


class Notation(NamedTuple):
    """A cell's kind and its number.

    The kinds are number, absent, empty, dash, withheld, under, up_to, over and class. A class
    reads as its middle, and the three open ones as their bound.
    """

    kind: str
    readings: Readings = NOTHING
    flagged: bool = False
    # Of a class.
    widths: Readings = NOTHING


def notation(cell: str) -> Notation:
    """Read a cell. One that is none of the kinds is a number that is UNREADABLE."""
    plain = _PLAIN.fullmatch(cell)
    if plain:
        return Notation("number", (float(cell), None if plain[1] else float(cell)))
    text = as_text(cell).translate(_FULL_WIDTH)
    if not text:
        return Notation("empty")
    for kind, pattern in (("dash", _DASH), ("withheld", _WITHHELD), ("absent", _ABSENT)):
        if pattern.fullmatch(text):
            return Notation(kind)
    text = _SPACED_THOUSANDS.sub("", text.lstrip("'")).replace("−", "-")
    bare = _FLAG.sub("", text)
    return _unflagged(_UNIT.sub("", bare))._replace(flagged=bare != text)


def _unflagged(text: str) -> Notation:
    if under := _UNDER.fullmatch(text):
        return Notation("up_to" if under[1] in ("<=", "≤") else "under", _readings(under[2]))
    if over := _OVER.fullmatch(text):
        return Notation("over", _readings(over[1] or over[2]))
    if closed := _CLOSED.fullmatch(text):
        point, comma = (
            (None, None) if low is None or high is None or high <= low
            else ((low + high) / 2, high - low)
            for low, high in zip(_readings(closed[1]), _readings(closed[2]))
        )  # fmt: skip
        return Notation("class", (point[0], comma[0]), widths=(point[1], comma[1]))
    return Notation("number", _readings(text))


def _readings(text: str) -> Readings:
    point, comma = (
        float(text.replace(group, "").replace(decimal, "."))
        if _GRAMMARS[name].fullmatch(text)
        else None
        for name, (decimal, group) in MARKS.items()
    )
    return point, comma


def is_number(text: str) -> bool:
    """Whether a cell holds a number, or a class of them."""
    found = notation(text).readings
    return found is not NOTHING and found != UNREADABLE
