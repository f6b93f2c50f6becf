"""Age bands, as people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..tables.moments import MONTHS, plain, words_of

OLDEST = 130
# Fewer numbers than this, such as 1 … 18, are the codes of bands and not years of age.
MOST_CODES = 24

_AGE_NAME = re.compile(r"(?<![a-z])(age|alter|edad|idade|eta(?![a-z])|leeftijd)|etari")
_YEARS = re.compile(r"(?<![a-z])(years?|yrs?|ans?|anos?|anni|jahren?|jaar|aged?|y)(?![a-z])")
_OTHER_UNITS = re.compile(r"month|week|day|mois|jour|mes(es)?\b|dias|monat|tage")
_UNDER = re.compile(r"<(?!=)|under|less|lt|below|unter|moins|meno[rs]?|jonger|\)|\d\[|^\W*u\W?\d")
_UP_TO = re.compile(r"<=|≤|up to|bis|(?<![a-z])le(?![a-z])|younger|\d\D*(under|less)|^-")
_OVER = re.compile(r"^\W*(>(?!=)|over|above|older than|more than|gt|plus de|uber|mas de|mais de)")
_FROM = re.compile(
    r"[+≥]|>=|plus|over|older|more|above|(?<![a-z])(ge|p|up|inf)(?![a-z])|mais|mas|mehr|alter|piu"
    r"|oltre|ouder"
)
_MONTH = re.compile(r"(?<![a-z])(jan|apr|may|sep|oct)(?![a-z])")


class Band(NamedTuple):
    """The ages from `start` up to, but not including, `stop`."""

    start: float
    stop: float

    def holds(self, other: Band) -> bool:
        """Whether every age of the other band lies in this one."""
        return self.start <= other.start and other.stop <= self.stop

    def __str__(self) -> str:
        if math.isinf(self.stop):
            return f"{self.start:g}+"
        return f"{self.start:g}–{self.stop - 1:g}"


def named_as_age(column: str) -> bool:
    """Whether a column's name says that it holds ages."""
    return bool(_AGE_NAME.search(words_of(column)))


def age_bands(column: str, labels: Iterable[str], codes: int = MOST_CODES) -> dict[str, Band]:
    """Give the band of each label that is one; nothing unless the column holds ages.

    Bare numbers are years of age only if there are more than `codes` of them.
    """
    labels = list(dict.fromkeys(labels))
    bands = {label: band for label, band in zip(labels, map(_band, labels)) if band}
    if len(bands) < max(1, len(labels) / 2):
        return {}
    if all(label.isdigit() for label in bands):
        return _bare_numbers(bands, codes) if named_as_age(column) else {}
    bands = _closed_up(bands)
    worded = any(_YEARS.search(plain(label)) for label in bands)
    lifelong = min(bands.values()).start < 20 and 60 <= max(bands.values()).start <= 100
    return bands if named_as_age(column) or worded or lifelong else {}


def _band(label: str) -> Band | None:
    text = plain(label).replace("_", " ")
    if _OTHER_UNITS.search(text):
        return None
    # A spreadsheet turns 5-9 into 5-Sep or 9-May, and 10-14 into Oct-14.
    text, mangled = _MONTH.subn(lambda match: str(MONTHS[match[0]]), text)
    ages = [int(digits) for digits in re.findall(r"\d+", text)]
    if len(ages) == 2:
        first, last = sorted(ages) if mangled else ages
        stop = last if _UNDER.search(text) else last + 1
        return Band(first, math.inf if last >= 110 else stop) if first < min(stop, OLDEST) else None
    if len(ages) != 1 or ages[0] > OLDEST:
        return None
    age, text = ages[0], _YEARS.sub(" ", text).strip()
    if _OVER.search(text):
        return Band(age + 1, math.inf)
    if _FROM.search(text):
        return Band(age, math.inf)
    if _UP_TO.search(text):
        return Band(0, age + 1)
    if _UNDER.search(text):
        return Band(0, age)
    return None if any(map(str.isalpha, text)) else Band(age, age + 1)


def _bare_numbers(bands: dict[str, Band], codes: int) -> dict[str, Band]:
    """Tell the first ages of bands (0, 5, 10 …) from single years, and both from codes."""
    starts = sorted({band.start for band in bands.values()})
    if len(starts) > 3 and all(start % 5 == 0 or start == 1 for start in starts):
        stops = dict(zip(starts, [*starts[1:], math.inf]))
        return {label: Band(band.start, stops[band.start]) for label, band in bands.items()}
    return bands if len(starts) > codes and starts[-1] > MOST_CODES else {}


def _closed_up(bands: dict[str, Band]) -> dict[str, Band]:
    """Settle what only the neighbours show: 0-5 before 5-10, and “over 80” after 75-79."""
    starts = {band.start for band in bands.values()}
    closed = {}
    for label, (start, stop) in bands.items():
        shared = stop - start > 1 and stop - 1 in starts and stop not in starts
        closed[label] = Band(start, stop - shared)
    stops = {band.stop for band in closed.values()}
    for label, (start, stop) in closed.items():
        if math.isinf(stop) and start not in stops and start - 1 in stops:
            closed[label] = Band(start - 1, stop)
    return closed
