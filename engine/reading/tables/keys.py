"""Match the rows of a table to the areas, by keys that people write in many ways."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product

from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import figure, listing, plural, tr
from .cells import MISREAD, Cell, as_text
from .key_parts import Pairing, pair_by_parts
from .key_spellings import loose, matcher
from .series import find_series
from .time_parts import unit_of

FEATURE_ID = re.compile(r"(ogc_)?fid|objectid|oid|rowid", re.IGNORECASE)
_MEASURED = re.compile(r"-?\d*[.,]\d*[1-9]\d*")
_CODED = re.compile(r"0\d|[^\W\d]+\d")
# A key is guessed only if it matches so many of a column's values.
GUESSED_SHARE = 0.5
GUESSED_COUNT = 3
SAMPLED_KEYS = 5000
# Matching by parts is slow, so it is tried on only so many columns of each side.
COLUMNS_IN_PARTS = 3


def join(
    area_keys: Sequence[str],
    row_keys: Sequence[Cell],
    layer: str,
    table: str,
    area_names: Sequence[str] = (),
    key_names: tuple[str, str] = ("key", "key"),
) -> tuple[list[int], list[Notice]]:
    """Give each row's area, or -1, and notices of what found no partner."""
    if not row_keys:
        raise SigFSSError(
            tr("“{table}” has no rows.", table=table),
            tr("Check its filter, or choose another table."),
        )
    texts = {cell: as_text(cell) for cell in dict.fromkeys(row_keys)}
    keys = list(dict.fromkeys(filter(None, texts.values())))
    areas = dict(zip(keys, map(matcher(area_keys), keys)))
    notices, pairing = [], None
    if 2 * len(set(areas.values()) - {-1}) < min(len(area_keys), len(keys)):
        pairing, certain = pair_by_parts(area_keys, keys)
        if pairing and certain:
            areas = dict(zip(keys, pairing.matches))
            notices.append(_in_parts(areas, area_keys, layer, table))
    reached = set(areas.values())
    strays = [key for key, area in areas.items() if area < 0]
    bereft = [key or tr("(empty)") for area, key in enumerate(area_keys) if area not in reached]
    failed = len(bereft) == len(area_keys)
    _require_apart(area_keys, area_keys if failed else strays, layer, area_names)
    _require_legible(strays, bereft, layer, table)
    if failed:
        raise SigFSSError(
            tr(
                "No key of “{table}” ({rows}) matches a key of “{layer}” ({areas}).",
                table=table,
                layer=layer,
                rows=listing(strays, 3) or tr("all empty"),
                areas=listing(bereft, 3),
            ),
            _proposal(pairing, key_names),
        )
    of_cell = {cell: areas.get(text, -1) for cell, text in texts.items()}
    return [of_cell[cell] for cell in row_keys], [
        *notices,
        *_unmatched(strays, bereft, layer, table),
    ]


def _in_parts(areas: dict[str, int], area_keys: Sequence[str], layer: str, table: str) -> Notice:
    key, area = next(pair for pair in areas.items() if pair[1] >= 0)
    text = tr(
        "The keys agree only in part: “{row}” of “{table}” was matched to “{area}” of “{layer}”, "
        "and the others likewise. Check that these are the same place.",
        row=key,
        table=table,
        area=area_keys[area],
        layer=layer,
    )
    return Notice("partial_keys", text)


def _proposal(pairing: Pairing | None, key_names: tuple[str, str]) -> str:
    if pairing is None:
        return tr(
            "Choose two fields that hold the same codes or names. A key can also be an "
            "expression, such as left(code, 5) or state * 1000 + county."
        )
    return tr(
        "If parts of them stand for the same places, give {areas} as the key of the areas and "
        "{rows} as the table's. Then {n} areas have rows.",
        areas=pairing.areas.expression(key_names[0]),
        rows=pairing.rows.expression(key_names[1]),
        n=figure(pairing.reached),
    )


def _require_apart(
    area_keys: Sequence[str], wanted: Sequence[str], layer: str, area_names: Sequence[str]
) -> None:
    """Refuse a key that a row has and two areas share. One that no row has is a placeholder."""
    asked = set(map(loose, wanted))
    key = next((k for k, n in Counter(area_keys).items() if k and n > 1 and loose(k) in asked), "")
    if key:
        first, other, *_ = (area for area, each in enumerate(area_keys) if each == key)
        raise shared_key(
            tr(
                "In “{layer}”, the key of {area}",
                layer=layer,
                area=area_names[first] if area_names else tr("one area"),
            ),
            key,
            tr("that of {area}", area=area_names[other] if area_names else tr("another")),
        )


def shared_key(place: str, key: str, other: str) -> SigFSSError:
    """Say that two areas far apart have one key."""
    return SigFSSError(
        tr(
            "{place} holds “{key}”, and so does {other}, which lies elsewhere.",
            place=place,
            key=key,
            other=other,
        ),
        tr("Choose a key that differs for each area or, if they are one area, dissolve them."),
    )


def _require_legible(strays: list[str], bereft: list[str], layer: str, table: str) -> None:
    garbled = next(filter(MISREAD.search, (*strays, *bereft)), None)
    if strays and bereft and garbled:
        raise SigFSSError(
            tr(
                "Keys such as “{key}” do not match, because “{table}” or “{layer}” was opened with "
                "the wrong encoding.",
                key=garbled,
                table=table,
                layer=layer,
            ),
            tr(
                "Choose the table's encoding, or a layer's in Layer Properties ▸ Source. Or join "
                "on codes."
            ),
        )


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
    """Give the columns of the layer and of the table whose values match best, if any do."""
    own = {n: keys for n, keys in _key_like(areas).items() if len(keys) >= _fewest(areas[n])}
    # Weeks 1 to 52 are no keys, though the areas may be numbered so.
    offered = {
        name: values
        for name, values in _key_like(table).items()
        if name in areas or not (unit_of(name) and _are_small(values))
    }
    candidates = []
    for area_column, keys in own.items():
        match, unique = matcher(keys), len(keys) == len(areas[area_column])
        for column, values in offered.items():
            count = sum(match(value) >= 0 for value in values)
            # Small numbers match by accident, and two row counters always do.
            telling = not _are_small(values)
            # The map may be a small part of what the table covers.
            covered = telling and count >= 0.9 * len(keys) and not _are_small(keys)
            if count >= GUESSED_COUNT and (covered or count >= GUESSED_SHARE * len(values)):
                alike = column.casefold() == area_column.casefold()
                counters = _counts_rows(areas[area_column]) and _counts_rows(table[column])
                share = round(count * count / len(values) / len(keys), 2)
                merit = not counters, telling or alike, unique, share, alike
                candidates.append((merit, (area_column, column)))
    if candidates:
        return max(candidates, key=lambda pair: pair[0])[1]
    sides = ([n for n in side if not _are_small(side[n])] for side in (own, offered))
    pairs = product(*(names[:COLUMNS_IN_PARTS] for names in sides))
    return next(((a, b) for a, b in pairs if pair_by_parts(own[a], offered[b])[1]), None)


def _key_like(columns: Mapping[str, Sequence[Cell]]) -> dict[str, list[str]]:
    """Give the distinct texts of each column that is neither measured nor a count at some time."""
    timed = {
        field
        for series in find_series(list(columns))
        for field in series.fields
        if len(series.fields) > 5 or not series.counted
    }
    found = {}
    for name, cells in columns.items():
        first = [text for text in map(as_text, cells[:20]) if text]
        counted = name in timed and not any(map(_CODED.match, first))
        if not (FEATURE_ID.fullmatch(name) or counted or any(map(_MEASURED.fullmatch, first))):
            texts = map(as_text, islice(dict.fromkeys(cells), SAMPLED_KEYS))
            found[name] = list(dict.fromkeys(filter(None, texts)))
    return {name: texts for name, texts in found.items() if len(texts) >= GUESSED_COUNT}


def _fewest(cells: Sequence[Cell]) -> float:
    """Allow for placeholders, and for features without a key."""
    return 0.85 * min(len(cells), SAMPLED_KEYS)


def _are_small(keys: Sequence[str]) -> bool:
    return all(key.isdigit() and len(key) < 4 for key in keys)


def _counts_rows(cells: Sequence[Cell]) -> bool:
    return any(
        all(as_text(cell) == str(row) for row, cell in enumerate(cells, first)) for first in (0, 1)
    )
