"""Read columns as numbers, whichever way they are written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import plural, tr
from .cells import Table, as_text
from .notations import MARKS, UNREADABLE, Notation, notation
from .questions import QuestionError

# A comma between two digits is a decimal mark.
_BETWEEN_CODES = re.compile(r";|(?<!\d),|,(?!\d)|(?<=\d) (?=-)")
_LOW_BOUNDS = ("under", "up_to")

# Each distinct text of a column.
Texts = dict[str, Notation]


@dataclass(frozen=True, eq=False)
class Numbers(Mapping[str, Array]):
    """Columns of numbers, with NaN for what is missing, and how each missing cell was written.

    Attributes
    ----------
    empty, dash : the cells that are so, either of which may stand for no cases.
    below : what a suppressed count lies under: 5 for “<5”, infinite for “Suppressed”, else NaN.
    """

    columns: dict[str, Array]
    empty: dict[str, Array]
    dash: dict[str, Array]
    below: dict[str, Array]
    notices: tuple[Notice, ...]

    def __getitem__(self, column: str) -> Array:
        return self.columns[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)


def read_numbers(
    table: Table,
    columns: Sequence[str],
    decimal: str,
    missing_codes: str,
    progress: Progress,
    classes: str = "refuse",
) -> Numbers:
    """Convert columns.

    Each column decides its own decimal mark. One that cannot tell follows the others.
    """
    codes = {code.strip().casefold() for code in _BETWEEN_CODES.split(missing_codes)} - {""}
    scanning, converting = progress.split(1, 1)
    texts = {column: _texts(table, column, codes) for column in scanning.over(columns)}
    notices = (*_flags(table, texts), *_classes(table, texts, classes))
    marks = _decimal_marks(table, texts, decimal)
    top_width = _top_width(texts, marks)
    numeric_codes = [
        value
        for code in map(notation, codes)
        for value in code.readings
        if code.kind == "number" and value is not None
    ]
    numbers = Numbers({}, {}, {}, {}, notices)
    for column in converting.over(columns):
        cells, known = table.columns[column], texts[column]
        places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
        meanings = [
            _meaning(known[cell], marks[column], top_width)
            if isinstance(cell, str)
            else (cell, cell is None, False, math.nan)
            for cell in places
        ]
        rows = np.fromiter(map(places.__getitem__, cells), int, len(cells))
        values, empty, dash, below = np.array(meanings, dtype=float).reshape(-1, 4)[rows].T
        values = np.where(np.isin(values, numeric_codes), np.nan, values)
        if np.isinf(values).any():
            raise SigFSSError(
                tr(
                    "{place} is infinite.",
                    place=table.locate(column, int(np.isinf(values).argmax())),
                ),
                tr("Correct the value, or empty it so that it counts as missing."),
            )
        numbers.columns[column], numbers.below[column] = values, below.copy()
        numbers.empty[column], numbers.dash[column] = empty > 0, dash > 0
    return numbers


def _texts(table: Table, column: str, codes: set[str]) -> Texts:
    cells = table.columns[column]
    texts = {
        cell: Notation("absent") if codes and as_text(cell).casefold() in codes else notation(cell)
        for cell in dict.fromkeys(cells)
        if isinstance(cell, str)
    }
    unreadable = {text: None for text, read in texts.items() if read.readings == UNREADABLE}
    if not unreadable:
        return texts
    text = next(iter(unreadable))
    if any(map(str.isdigit, text)):
        remedy = tr("Write the number alone in such cells, or use another field.")
    elif 2 * sum(cell in unreadable for cell in cells) > len(cells):
        remedy = tr("Most of its cells are words. Choose the field that holds the numbers.")
    else:
        remedy = tr("Correct it or, if it means “no data”, add it to the codes for missing values.")
    raise SigFSSError(
        tr("{place} holds “{text}”, which is not a number.", **_place(table, column, text)), remedy
    )


def _meaning(read: Notation, mark: int, top_width: float | None) -> tuple[float, bool, bool, float]:
    """Give a cell's value, whether it is empty, whether it is a dash, and what it lies under."""
    value, below = read.readings[mark] or 0.0, math.nan
    if read.kind == "over":
        value += (top_width or 0) / 2
    elif read.kind in _LOW_BOUNDS and top_width is not None:
        # Among classes, “<2” is the lowest of them and no suppressed count.
        value = value / 2 if value > 0 else value - top_width / 2
    elif read.kind in _LOW_BOUNDS:
        value, below = math.nan, value + (read.kind == "up_to")
    elif read.kind == "withheld":
        below = math.inf
    return value, read.kind == "empty", read.kind == "dash", below


def _top_width(texts: dict[str, Texts], marks: dict[str, int]) -> float | None:
    """Give the width of the highest class with two ends, if there is one."""
    closed = (
        (read.readings[marks[column]] or 0.0, read.widths[marks[column]])
        for column, known in texts.items()
        for read in known.values()
        if read.kind == "class"
    )
    return max(closed, default=(0.0, None))[1]


def _flags(table: Table, texts: dict[str, Texts]) -> Iterator[Notice]:
    flagged = {
        column: found
        for column, known in texts.items()
        if (found := {text: None for text, read in known.items() if read.flagged})
    }
    if flagged:
        text = plural(
            sum(cell in found for name, found in flagged.items() for cell in table.columns[name]),
            "1 number in “{layer}” was read without its flag, footnote or interval: “{example}”. "
            "See what the publisher says of it.",
            "{n} numbers in “{layer}” were read without their flag, footnote or interval, such as "
            "“{example}”. See what the publisher says of them.",
            layer=table.name,
            example=next(as_text(text) for found in flagged.values() for text in found),
        )
        yield Notice("flags", text)


def _classes(table: Table, texts: dict[str, Texts], rule: str) -> Iterator[Notice]:
    found = (
        (text, column)
        for column, known in texts.items()
        for text, read in known.items()
        if read.kind in ("class", "over")
    )
    first, column = next(found, ("", ""))
    if not first:
        return
    if rule == "refuse":
        raise QuestionError(
            tr(
                "{place} holds “{text}”, which is a class of values and not one number.",
                **_place(table, column, first),
            ),
            tr("Choose to scan the middle of each class."),
            "classes",
        )
    text = tr(
        "Classes such as “{example}” were scanned by their middles. Differences within a class "
        "cannot be seen, and the figures are only as exact as the classes.",
        example=as_text(first),
    )
    yield Notice("classes", text)


def _place(table: Table, column: str, text: str) -> dict[str, str]:
    return {"place": table.locate(column, table.columns[column].index(text)), "text": text}


def _decimal_marks(table: Table, texts: dict[str, Texts], decimal: str) -> dict[str, int]:
    own = {column: _decimal_mark(table, column, known, decimal) for column, known in texts.items()}
    agreed = [mark for mark in set(own.values()) if mark is not None]
    marks = {}
    for column, mark in own.items():
        if mark is not None:
            marks[column] = mark
        else:
            marks[column] = agreed[0] if len(agreed) == 1 else _either(table, column, texts[column])
    return marks


def _decimal_mark(table: Table, column: str, texts: Texts, decimal: str) -> int | None:
    """Give the index of the only reading that fits the whole column, or None if both do."""
    misfits = [
        next((text for text, read in texts.items() if read.readings[i] is None), None)
        for i in (0, 1)
    ]
    fitting = [i for i, name in enumerate(MARKS) if not misfits[i] and decimal in ("auto", name)]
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


def _either(table: Table, column: str, texts: Texts) -> int:
    """Take the decimal point, provided that the choice changes no value."""
    for text, read in texts.items():
        point, comma = read.readings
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
