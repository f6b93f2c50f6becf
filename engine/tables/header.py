"""Recover the header of a table that QGIS opened without it: under a title, or made of years."""

from __future__ import annotations

from collections.abc import Sequence

from ..support.errors import SigFSSError
from ..support.text import listing, mark, tr
from .cells import MISREAD, Cell, as_text
from .series import UNNAMED, Series, find_series

SEARCHED_ROWS = 30
# A header may leave a few columns without a name.
FILLED = 0.8
MISREAD_FILE = mark(
    "If the columns look wrong, choose the table's file rather than a layer of it and, if need "
    "be, set its separator, its encoding, its sheet or the row of its headings."
)


def no_such_field(
    table: str, name: str, names: Sequence[str], choices: Sequence[str]
) -> SigFSSError:
    """Say why a table with these column `names` lacks one, and which `choices` it offers."""
    if not names:
        return SigFSSError(
            tr("QGIS found no columns in “{layer}”.", layer=table),
            tr(
                "If it is a text file, check that it is not empty. If it was saved as UTF-16 "
                "(“Unicode text”), choose the file itself as the table rather than a layer of it."
            ),
        )
    cause = tr("“{layer}” has no field “{name}”.", layer=table, name=name)
    garbled = next(filter(MISREAD.search, names), None)
    if garbled and not name.isascii():
        return SigFSSError(
            tr("{cause} It has “{name}”, so its encoding was misread.", cause=cause, name=garbled),
            tr("Choose the file itself as the table, or set the encoding."),
        )
    remedy = tr("Choose among: {names}.", names=listing(choices, 15))
    return SigFSSError(cause, remedy if _dated(names) else f"{remedy} {tr(MISREAD_FILE)}")


def _dated(names: Sequence[str]) -> bool:
    return bool(find_series([name for name in names if not UNNAMED.fullmatch(name)]))


def find_header(names: Sequence[str], rows: Sequence[Sequence[Cell]]) -> tuple[list[str], int]:
    """Give the columns' headings, and how many of the first `rows` are not data."""
    texts = [[as_text(cell) for cell in row] for row in rows[:SEARCHED_ROWS]]
    if texts and 2 * sum(bool(UNNAMED.fullmatch(name)) for name in names) >= len(names):
        widest = max(sum(map(bool, row)) for row in texts)
        index = next(i for i, row in enumerate(texts) if sum(map(bool, row)) >= FILLED * widest)
        if _is_header([text for text in texts[index] if text]):
            return [text or name for text, name in zip(texts[index], names)], index + 1
    return list(names), 0


def _is_header(texts: list[str]) -> bool:
    """Tell headings from a row of data: they differ, and any numbers among them are times."""
    if len(texts) < 2 or len(set(texts)) < len(texts):
        return False
    times = {field for series in find_series(texts) if _is_axis(series) for field in series.fields}
    return all(text in times or any(map(str.isalpha, text)) for text in texts)


def _is_axis(series: Series) -> bool:
    positions = [moment.position for moment in series.moments]
    return not series.counted or positions[-1] - positions[0] == len(positions) - 1
