"""The ways in which people and spreadsheets write one and the same key."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from .moments import plain

_WHOLE_NUMBER = re.compile(r"'?0*(\d+?)(?:[.,]0+)?")
# How an export keeps Excel from dropping a code's zeros.
_AS_FORMULA = re.compile(r'="?([^"]*)"?')


def loose(text: str) -> str:
    """Drop letter case, and the zeros that a spreadsheet adds to a code or takes from it."""
    formula = _AS_FORMULA.fullmatch(text)
    text = formula[1] if formula else text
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
