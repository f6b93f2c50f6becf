"""Keys without an area that look like the districts of an area without rows, as Berlin's do."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.result import Notice
from ...support.text import listing, plural, tr
from ..areas import Areas
from ..tables.assembly import Rows
from ..tables.doubts import Proposal, with_pairs
from ..tables.key_spellings import loose
from ..tables.recipe import Recipe

MOST_KEYS = 2000


def with_districts(
    notices: list[Notice], areas: Areas, rows: Rows, strays: Sequence[str], recipe: Recipe
) -> list[Notice]:
    """Add to the warning of unmatched keys the offer to join them."""
    keys = list(dict.fromkeys(filter(None, strays)))
    rowless = np.flatnonzero(np.bincount(rows.areas, minlength=len(areas.keys)) == 0).tolist()
    if not (0 < len(keys) <= MOST_KEYS and 0 < len(rowless) <= MOST_KEYS):
        return notices
    found = {x: own for x in rowless if len(own := _districts(areas.keys, x, keys)) > 1}
    if not found:
        return notices
    names = listing([areas.names[area] for area in found])
    offer = plural(
        len(found),
        "Some look like the parts of {areas}, and can be joined to it.",
        "Some look like the parts of {areas}, and can be joined to these.",
        areas=names,
    )
    pairs = [(", ".join(own), areas.keys[area]) for area, own in found.items()]
    answers = {tr("Join them"): {"CODE_CHANGES": with_pairs(recipe.code_changes, pairs)}}
    return [
        Proposal(each.code, f"{each.text} {offer}", answers)
        if each.code == "unmatched_rows"
        else each
        for each in notices
    ]


def _districts(area_keys: Sequence[str], area: int, keys: Sequence[str]) -> list[str]:
    """Give the keys that begin with an area's code less its last zeros, as no other area's does."""
    code = loose(area_keys[area])
    stem = code[:-2] if code.endswith("00") else code.removesuffix("0")
    if len(stem) < 2 or not any(map(str.isdigit, stem)):
        return []

    def is_within(key: str) -> bool:
        return loose(key).startswith(stem) and len(loose(key)) >= len(code)

    own = [key for key in keys if is_within(key) and not {",", ";", "="} & set(key)]
    return own if len(own) > 1 and sum(map(is_within, area_keys)) == 1 else []
