"""Match the rows of a table to the areas, by keys that people write in many ways."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from ..model.result import Notice
from ..support.errors import SigFSSError
from ..support.text import listing, plural, tr
from .cells import Cell, as_text
from .moments import plain

_WHOLE_NUMBER = re.compile(r"'?0*(\d+?)(?:[.,]0)?")
_FEATURE_ID = re.compile(r"(ogc_)?fid|objectid|oid|rowid", re.IGNORECASE)
# A replacement character, or UTF-8 that was read as Latin-1.
_MISREAD = re.compile("\ufffd|[ÃÂ][\x80-\xbf]")
# A key is guessed only if it matches so many of a column's values.
GUESSED_SHARE = 0.5
GUESSED_COUNT = 3


def loose(text: str) -> str:
    """Drop letter case, and the zeros that a spreadsheet adds to a code or takes from it."""
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text.casefold()


def _bare(text: str) -> str:
    """Drop accents and punctuation from a name. In a code such as 1-12, punctuation counts."""
    if any(map(str.isdigit, text)):
        return loose(text)
    return "".join(filter(str.isalpha, plain(text)))


def matcher(area_keys: Sequence[str]) -> Callable[[str], int]:
    """Give a function from a key to its area, or -1. A looser spelling must suit one area only."""
    lookups: list[tuple[Callable[[str], str], dict[str, int]]] = []
    for simplify in (str, loose, _bare):
        lookup: dict[str, int] = {}
        for area, key in enumerate(map(simplify, area_keys)):
            lookup[key] = -1 if key in lookup else area
        lookups.append((simplify, {**lookup, "": -1}))

    def match(key: str) -> int:
        return next((found[tidy(key)] for tidy, found in lookups if tidy(key) in found), -1)

    return match


def join(
    area_keys: Sequence[str], row_keys: Sequence[Cell], layer: str, table: str
) -> tuple[list[int], list[Notice]]:
    """Give each row's area, or -1, and notices of what found no partner."""
    if not row_keys:
        raise SigFSSError(
            tr("“{table}” has no rows.", table=table),
            tr("Check its filter, or choose another table."),
        )
    match = matcher(area_keys)
    areas = {cell: match(as_text(cell)) for cell in dict.fromkeys(row_keys)}
    reached = set(areas.values())
    strays = list(dict.fromkeys(filter(None, (as_text(c) for c in areas if areas[c] < 0))))
    bereft = [key or tr("(empty)") for area, key in enumerate(area_keys) if area not in reached]
    garbled = [key for key in (*strays, *bereft) if _MISREAD.search(key)]
    if strays and bereft and garbled:
        raise SigFSSError(
            tr(
                "Keys such as “{key}” do not match, because “{table}” or “{layer}” was opened with "
                "the wrong encoding.",
                key=garbled[0],
                table=table,
                layer=layer,
            ),
            tr("Choose the file's encoding in Layer Properties ▸ Source, or join on codes."),
        )
    if len(bereft) == len(area_keys):
        raise SigFSSError(
            tr(
                "No key of “{table}” ({rows}) matches a key of “{layer}” ({areas}).",
                table=table,
                layer=layer,
                rows=listing(strays, 3),
                areas=listing(bereft, 3),
            ),
            tr(
                "Choose two fields that hold the same codes or names. If a key must be cut out of "
                "a field or put together from several, give an expression."
            ),
        )
    return [areas[cell] for cell in row_keys], list(_unmatched(strays, bereft, layer, table))


def _unmatched(strays: list[str], bereft: list[str], layer: str, table: str) -> Iterator[Notice]:
    if strays:
        text = plural(
            len(strays),
            "1 key of “{table}” matches no area, and its rows were not used: {keys}.",
            "{n} keys of “{table}” match no area, and their rows were not used: {keys}.",
            table=table,
            keys=listing(strays, 10),
        )
        yield Notice("unmatched_rows", text)
    if bereft:
        text = plural(
            len(bereft),
            "1 area of “{layer}” has no row in the table: {keys}.",
            "{n} areas of “{layer}” have no row in the table: {keys}.",
            layer=layer,
            keys=listing(bereft, 10),
        )
        yield Notice("unmatched_areas", text)


def guess_keys(
    areas: Mapping[str, Sequence[Cell]], table: Mapping[str, Sequence[Cell]]
) -> tuple[str, str] | None:
    """Give the columns of the layer and of the table that match best, if any do."""
    areas, table = (
        {name: cells for name, cells in side.items() if not _FEATURE_ID.fullmatch(name)}
        for side in (areas, table)
    )
    offered = {name: set(map(as_text, cells)) - {""} for name, cells in table.items()}
    candidates = []
    for area_column, cells in areas.items():
        keys = [as_text(cell) for cell in cells]
        if len(set(keys)) < 0.9 * len(keys):
            continue
        match, unique = matcher(keys), len(set(keys)) == len(keys)
        for column, values in offered.items():
            count = sum(match(value) >= 0 for value in values)
            if count >= max(GUESSED_COUNT, GUESSED_SHARE * len(values)):
                # Small numbers match by accident, and two row counters always do.
                telling = not all(value.isdigit() and len(value) < 4 for value in values)
                alike = column.casefold() == area_column.casefold()
                counters = _counts_rows(cells) and _counts_rows(table[column])
                merit = (
                    not counters,
                    telling or alike,
                    unique,
                    round(count / len(values), 2),
                    alike,
                )
                candidates.append((merit, (area_column, column)))
    return max(candidates, key=lambda pair: pair[0])[1] if candidates else None


def _counts_rows(cells: Sequence[Cell]) -> bool:
    texts = list(map(as_text, cells))
    return any(texts == [str(row + first) for row in range(len(texts))] for first in (0, 1))
