"""Split a text into rows and cells, working out what separates them."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import mark, tr
from .notations import is_number

# In order of preference. Spaces are tried only where none of the others splits the rows.
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
SEPARATOR_NAMES = {
    "comma": mark("Comma"),
    "semicolon": mark("Semicolon"),
    "tab": mark("Tab"),
    "bar": mark("Vertical bar"),
    "space": mark("Spaces"),
}
SAMPLED_LINES = 300
SAMPLED_CELLS = 40
# What a cell still holds when the text was split at the wrong sign.
_UNSPLIT = re.compile(r'[;\t|"]|,(?! )')
# Excel's way of naming the separator.
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]')


def split(text: str, separator: str, name: str, progress: Progress) -> tuple[list[list[str]], str]:
    """Give the rows, and the separator that was stated or worked out."""
    lines = io.StringIO(text, newline="").readlines()
    if separator == "auto":
        declared = _DECLARED.match(text)
        named = [key for key, sign in SEPARATORS.items() if declared and declared[1] == sign]
        separator = named[0] if named else _separator(lines[:SAMPLED_LINES])
    if not separator:
        # A spreadsheet that did not know the separator saves each whole line as one cell.
        lines = [next(iter(row), "") for row in _rows(lines, ",", name, progress)]
        separator = _separator(lines[:SAMPLED_LINES]) or "space"
    return list(_rows(lines, SEPARATORS[separator], name, progress)), separator


def _reader(lines: Iterable[str], sign: str) -> Iterator[list[str]]:
    tidy = map(str.strip, lines) if sign == " " else lines
    return csv.reader(tidy, delimiter=sign, skipinitialspace=True)


def _separator(lines: list[str]) -> str:
    """Give the separator that makes the most even rows of the cleanest cells, if any does."""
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


def _rows(lines: list[str], sign: str, name: str, progress: Progress) -> Iterator[list[str]]:
    taken, done = 0, 0
    # A long table repeats few texts many times. Each is kept once.
    kept = dict[str, str]().setdefault

    def counted() -> Iterator[str]:
        nonlocal taken
        for line in progress.over(lines):
            taken += 1
            yield line

    try:
        for row in _reader(counted(), sign):
            if taken > done + 1 and _swallowed(row, lines[done - 1], sign):
                raise _open_quote(done, name)
            done = taken
            yield list(map(kept, row, row))
    except csv.Error as error:
        raise _open_quote(done, name) from error


def _swallowed(row: list[str], other_line: str, sign: str) -> bool:
    """Tell a cell of several lines from whole rows that a stray quotation mark has taken in."""
    usual = other_line.count(sign)
    several = (cell for cell in row if "\n" in cell or "\r" in cell)
    # A note has spaces after its commas.
    return usual > 0 and any(cell.count(sign) - cell.count(f"{sign} ") >= usual for cell in several)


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
