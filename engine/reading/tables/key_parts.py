"""Keys that agree only in part: a code followed by a name, a prefix, a check digit."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from .key_spellings import matcher

# A code before or after a name; a name after a code, after a label, or before its region. Each is
# written so that QGIS's regexp_substr reads it as Python does.
_PARTS = (
    r"^([0-9A-Za-z]+)[^0-9A-Za-z]",
    r"[ (]([0-9A-Za-z]+)[)]?$",
    r"^[^ ]*[0-9][^ ]* [-–: ]*(.+)",
    r"^.* [-–] (.+)",
    r"^([^,]+),",
)
_CHECK_DIGIT = r"^([0-9]{5,})[0-9]$"
_PLAIN_PREFIX = re.compile(r"[\w-]+")
LONGEST_PREFIX = 12
# So many of the keys must have a prefix, and of the areas must find a row.
MOST = 0.8


class Cut(NamedTuple):
    """One side's keys after these patterns have been applied in turn."""

    patterns: tuple[str, ...]
    keys: list[str]

    def then(self, pattern: str) -> Cut:
        """Keep the part of each key that the pattern marks. A key without it becomes empty."""
        found = map(re.compile(pattern).search, self.keys)
        return Cut((*self.patterns, pattern), [match[1] if match else "" for match in found])

    def expression(self, key: str) -> str:
        """Write this cut of a field or expression in QGIS's language."""
        text = key if not self.patterns or re.search(r'["(*+|]', key) else f'"{key}"'
        for pattern in self.patterns:
            text = f"regexp_substr({text}, '{pattern}')"
        return text


class Pairing(NamedTuple):
    """A cut of each side, and the area that it gives each of the table's keys, or -1."""

    areas: Cut
    rows: Cut
    matches: list[int]

    @property
    def reached(self) -> int:
        """The number of areas that get a key."""
        return len(set(self.matches) - {-1})


def pair_by_parts(area_keys: Sequence[str], row_keys: Sequence[str]) -> tuple[Pairing | None, bool]:
    """Give the best way to match distinct keys by their parts, and whether it is beyond doubt."""
    pairings = []
    for areas, rows in _cuts(Cut((), list(area_keys)), Cut((), list(row_keys))):
        pairings.append(Pairing(areas, rows, list(map(matcher(areas.keys), rows.keys))))
    best = max(pairings, key=lambda pairing: pairing.reached, default=None)
    if best is None or best.reached < max(3, min(len(area_keys), len(row_keys)) / 2):
        return None, False
    one_to_one = best.reached == sum(area >= 0 for area in best.matches)
    contested = any(
        pairing.reached > best.reached / 2
        and any(-1 != ours != theirs != -1 for ours, theirs in zip(best.matches, pairing.matches))
        for pairing in pairings
    )
    return best, one_to_one and not contested and best.reached >= MOST * len(area_keys)


def _cuts(areas: Cut, rows: Cut) -> Iterator[tuple[Cut, Cut]]:
    """Trim only one side: 39001 and 48001 are counties of different states."""
    for left, right in product(_parts(areas), _parts(rows)):
        if left.patterns or right.patterns:
            yield left, right
        yield from ((trimmed, right) for trimmed in _trims(left))
        yield from ((left, trimmed) for trimmed in _trims(right))


def _applies(cut: Cut) -> bool:
    return 2 * sum(map(bool, cut.keys)) > len(cut.keys)


def _parts(whole: Cut) -> list[Cut]:
    return [whole, *filter(_applies, map(whole.then, _PARTS))]


def _trims(cut: Cut) -> Iterator[Cut]:
    yield from filter(_applies, [cut.then(_CHECK_DIGIT)])
    keys = list(filter(None, cut.keys))
    for length in range(1, LONGEST_PREFIX + 1):
        starts = Counter(key[:length] for key in keys if len(key) > length).most_common(1)
        if not starts or starts[0][1] < MOST * len(keys):
            return
        if _PLAIN_PREFIX.fullmatch(starts[0][0]):
            yield cut.then(f"^{starts[0][0]}(.+)")
