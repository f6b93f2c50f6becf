"""Split a text into rows and cells, working out what separates them."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from ..tables.notations import is_number

# In order of preference. Spaces are tried only where none of the others splits the rows.
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
PIECE = 200_000
SAMPLED_LINES = 300
SAMPLED_CELLS = 40
# What a cell still holds when the text was split at the wrong sign.
_UNSPLIT = re.compile(r'[;\t|"]|,(?! )')
# Excel's way of naming the separator.
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]')


def split(
    text: str, separator: str, name: str, progress: Progress
) -> tuple[list[tuple[str, ...]], str]:
    """Give the rows, and the separator that was stated or worked out."""
    if separator == "auto":
        declared = _DECLARED.match(text)
        named = [key for key, sign in SEPARATORS.items() if declared and declared[1] == sign]
        separator = named[0] if named else _separator(text)
    if not separator:
        # A spreadsheet that did not know the separator saves each whole line as one cell.
        text = "".join(f"{''.join(row[:1])}\n" for row in _rows(text, ",", name, progress))
        separator = _separator(text) or "space"
    return list(_rows(text, SEPARATORS[separator], name, progress)), separator


def _lines(text: str, progress: Progress) -> Iterator[str]:
    """Yield the lines a piece at a time, since StringIO takes four bytes for every letter."""
    start = 0
    while start < len(text):
        progress(start / len(text))
        end = text.find("\n", start + PIECE) + 1 or len(text)
        yield from io.StringIO(text[start:end], newline="")
        start = end


def _reader(lines: Iterable[str], sign: str) -> Any:
    tidy = map(str.strip, lines) if sign == " " else lines
    return csv.reader(tidy, delimiter=sign, skipinitialspace=True)


def _separator(text: str) -> str:
    """Give the separator that makes the most even rows of the cleanest cells, if any does."""
    lines = list(islice(_lines(text, Progress()), SAMPLED_LINES))
    merits = {key: _merit(lines, sign) for key, sign in SEPARATORS.items() if key != "space"}
    best = max(merits, key=merits.__getitem__)
    filled = [line for line in lines if line.strip()]
    if merits[best] and (merits[best] > len(filled) / 4 or merits[best] >= _merit(lines, " ")):
        return best
    wrapped = sum(bool(re.fullmatch(r'"([^"]|"")*"\s*', line)) for line in filled)
    return "" if 2 * wrapped > len(filled) else "space"


def _merit(lines: list[str], sign: str) -> float:
    try:
        rows = [row for row in _reader(lines, sign) if sum(map(bool, row)) > 1]
    except csv.Error:
        return 0
    if not rows:
        return 0
    ((_, count),) = Counter(map(len, rows)).most_common(1)
    cells = [cell for row in rows for cell in islice(filter(None, row), SAMPLED_CELLS)]
    clean = sum(not _UNSPLIT.search(cell) or is_number(cell) for cell in cells)
    # Rows may leave off their last cells, so those of another length count too.
    return (count + len(rows)) / 2 * (0.1 + 0.9 * clean / len(cells))


def _rows(text: str, sign: str, name: str, progress: Progress) -> Iterator[tuple[str, ...]]:
    reader, done, width = _reader(_lines(text, progress), sign), 0, 0
    # A long table repeats few texts many times. Each is kept once.
    kept = dict[str, str]().setdefault
    try:
        for row in reader:
            if reader.line_num > done + 1 and _swallowed(row, max(width, len(row)), sign):
                raise _open_quote(done, name)
            done, width = reader.line_num, len(row) or width
            yield tuple(map(kept, row, row))
    except csv.Error as error:
        raise _open_quote(done, name) from error


def _swallowed(row: list[str], width: int, sign: str) -> bool:
    """Tell a cell of several lines from whole rows that a stray quotation mark has taken in."""
    several = (cell for cell in row if "\n" in cell or "\r" in cell)
    # A note has spaces after its commas.
    signs = (cell.count(sign) - cell.count(f"{sign} ") for cell in several)
    return any(count >= max(2, width - 1) for count in signs)


def _open_quote(line: int, name: str) -> SigFSSError:
    return SigFSSError(
        tr(
            "A quotation mark in line {line} of “{file}” is not closed, or the line is no row of "
            "a table.",
            line=line + 1,
            file=name,
        ),
        tr("Correct that line in a text editor."),
    )
