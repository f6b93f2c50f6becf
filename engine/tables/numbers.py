"""Read cells as numbers, whichever way they are written."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .cells import Cell, Table, as_text
from .questions import QuestionError

# Punctuation alone, the usual words, spreadsheet errors, and values withheld as too small.
MISSING = re.compile(
    r"[-–—−.…:*/?_ ]*|n[./]?[ad]\.?|nan|null|none|missing|suppressed|unreliable|masked|x|s|c|k\.a\."
    r"|not (available|applicable)|#(n/a|nv|div/0!|null!|value!)|(<=?|≤) ?\d[\d.,]*",
    re.IGNORECASE,
)
_UNIT = re.compile(r"^[$€£]\s*|\s*[%‰$€£]$")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
# A comma between two digits is a decimal mark.
_BETWEEN_CODES = re.compile(r";|(?<!\d),|,(?!\d)|(?<=\d) (?=-)")
_MARKS = {"point": (".", ","), "comma": (",", ".")}
_GRAMMARS = {
    name: re.compile(
        rf"[+-]?(?=[{decimal}]?\d)(\d*|[1-9]\d{{0,2}}([{group}]\d\d)*([{group}]\d{{3}})+)"
        rf"([{decimal}]\d*)?([eE][+-]?\d+)?"
    )
    for name, (decimal, group) in _MARKS.items()
}

# What a cell means with a decimal point and with a decimal comma; None where it cannot.
Readings = tuple["float | None", "float | None"]


def read_numbers(
    table: Table, columns: Sequence[str], decimal: str, missing_codes: str, progress: Progress
) -> dict[str, Array]:
    """Convert columns, with NaN for what is missing.

    Each column decides its own decimal mark. One that cannot tell follows the others.
    """
    codes = {code.strip().casefold() for code in _BETWEEN_CODES.split(missing_codes)} - {""}
    texts: dict[str, dict[str, Readings]] = {}
    marks: dict[str, int | None] = {}
    scanning, converting = progress.split(1, 1)
    for column in scanning.over(columns):
        distinct = (cell for cell in dict.fromkeys(table.columns[column]) if isinstance(cell, str))
        texts[column] = {text: _readings(text, codes) for text in distinct}
        marks[column] = _decimal_mark(table, column, texts[column], decimal)

    agreed = set(marks.values()) - {None}
    numeric_codes = [
        value for code in codes for value in _readings(code, set()) if value is not None
    ]
    numbers = {}
    for column in converting.over(columns):
        mark = marks[column]
        if mark is None:
            mark = next(iter(agreed)) if len(agreed) == 1 else _either(table, column, texts[column])
        known = {text: readings[mark or 0] for text, readings in texts[column].items()}
        cells = table.columns[column]
        values = np.array([known[c] if isinstance(c, str) else c for c in cells], dtype=float)
        values[np.isin(values, numeric_codes)] = np.nan
        if np.isinf(values).any():
            raise SigFSSError(
                tr(
                    "{place} is infinite.",
                    place=table.locate(column, int(np.isinf(values).argmax())),
                ),
                tr("Correct the value, or empty it so that it counts as missing."),
            )
        numbers[column] = values
    return numbers


def _readings(cell: Cell, codes: set[str]) -> Readings:
    text = as_text(cell)
    if text.casefold() in codes or MISSING.fullmatch(text):
        return math.nan, math.nan
    text = _SPACED_THOUSANDS.sub("", _UNIT.sub("", text.lstrip("'"))).replace("−", "-")
    point, comma = (
        float(text.replace(group, "").replace(decimal, "."))
        if _GRAMMARS[name].fullmatch(text)
        else None
        for name, (decimal, group) in _MARKS.items()
    )
    return point, comma


def _place(table: Table, column: str, text: str) -> dict[str, str]:
    return {"place": table.locate(column, table.columns[column].index(text)), "text": text}


def _decimal_mark(
    table: Table, column: str, texts: dict[str, Readings], decimal: str
) -> int | None:
    """Give the index of the only reading that fits the whole column, or None if both do."""
    for text, readings in texts.items():
        if readings == (None, None):
            raise SigFSSError(
                tr("{place} holds “{text}”, which is not a number.", **_place(table, column, text)),
                tr("Correct it, add it to the codes for missing values, or use another field."),
            )
    misfits = [next((t for t, read in texts.items() if read[i] is None), None) for i in (0, 1)]
    fitting = [i for i, name in enumerate(_MARKS) if not misfits[i] and decimal in ("auto", name)]
    if fitting:
        return fitting[0] if len(fitting) == 1 else None
    if misfits[0] and misfits[1]:
        raise SigFSSError(
            tr(
                "{place} holds “{text}”, but that field also holds “{other}”.",
                other=misfits[1],
                **_place(table, column, misfits[0]),
            ),
            tr("Write all its numbers with the same decimal mark."),
        )
    raise SigFSSError(
        tr(
            "{place} holds “{text}”, which does not have the chosen decimal mark.",
            **_place(table, column, misfits[0] or misfits[1] or ""),
        ),
        tr("Choose the other decimal mark, or leave it automatic."),
    )


def _either(table: Table, column: str, texts: dict[str, Readings]) -> int:
    """Take the decimal point, provided that the choice changes no value."""
    for text, (point, comma) in texts.items():
        if str(point) != str(comma):
            raise QuestionError(
                tr(
                    "{place} holds “{text}”, which is {point} with a decimal point and {comma} "
                    "with a decimal comma.",
                    point=as_text(point),
                    comma=as_text(comma),
                    **_place(table, column, text),
                ),
                tr("Choose the decimal mark."),
                "decimal",
            )
    return 0
