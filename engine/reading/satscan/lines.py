"""The lines and the dates of SaTScan's text files."""

from __future__ import annotations

import math
import re
from collections import Counter
from datetime import date
from pathlib import Path
from typing import NamedTuple

from ...support.drafts import read_file
from ...support.errors import SigFSSError
from ...support.text import tr
from ..files.encodings import decode
from ..tables.moments import months_range

_WORD = re.compile(r'"([^"]*)"|(\S+)')
# Four digits are a year between these, unless the user says otherwise.
FIRST_YEAR, LAST_YEAR = 1753, 2200


class Line(NamedTuple):
    """The words of one line of a file."""

    file: str
    row: int
    words: list[str]

    def error(self, cause: str, remedy: str) -> SigFSSError:
        """Name this line before a cause."""
        text = tr("In “{file}”, line {n}: {cause}", file=self.file, n=self.row, cause=cause)
        return SigFSSError(text, remedy)

    def number(self, column: int, least: float = -math.inf, whole: bool = False) -> float:
        """Read a number."""
        try:
            value = float(self.words[column])
        except ValueError:
            value = math.nan
        if not (math.isfinite(value) and value >= least) or (whole and value % 1):
            raise self.error(
                tr("“{text}” cannot stand in column {n}.", text=self.words[column], n=column + 1),
                tr(
                    "Cases are whole numbers, and neither they nor populations are negative. The "
                    "decimal mark is a point, and the files have no header."
                ),
            )
        return value

    def date_range(self, column: int, near: int) -> tuple[date, date]:
        """Read a date as its first and last day."""
        date_range = read_date(self.words[column], near)
        if date_range is None:
            raise self.error(
                tr("“{text}” is not a date.", text=self.words[column]),
                tr(
                    "Write 2010, 2010/06, 2010/06/26, 06/2010 or 06/26/2010, or choose other time "
                    "steps."
                ),
            )
        return date_range


def read_text(path: Path) -> str:
    """Read a file in whatever encoding it has."""
    return decode(read_file(str(path)), "auto", path.name)[0]


def split_lines(file: str, text: str) -> list[Line]:
    """Split a file into lines and words."""
    lines = [
        Line(file, row, [quoted or bare for quoted, bare in _WORD.findall(line)])
        for row, line in enumerate(text.splitlines(), 1)
        if line.strip()
    ]
    if not lines:
        raise SigFSSError(tr("“{file}” is empty.", file=file), tr("Choose another file."))
    return lines


def read_lines(file: str, text: str, fewest: int) -> list[Line]:
    """Split a file, all of whose lines must have the same columns, and at least `fewest`."""
    lines = split_lines(file, text)
    width = max(fewest, Counter(len(line.words) for line in lines).most_common(1)[0][0])
    for line in lines:
        if len(line.words) != width:
            raise line.error(
                tr("it should have {width} columns, not {n}.", width=width, n=len(line.words)),
                tr("Separate them by spaces or tabs, and put an id with spaces in double quotes."),
            )
    return lines


def read_date(text: str, near: int) -> tuple[date, date] | None:
    """Give the days of a year, month or day. A two-digit year is the one nearest to `near`."""
    parts = re.split(r"[/-]", text)
    if len(parts) > 3 or not all(map(str.isdecimal, parts)):
        return None
    if len(parts[0]) <= 2:
        parts = [parts[-1], *parts[:-1]]
    year, *rest = map(int, parts)
    if len(parts[0]) <= 2:
        year += 100 * round((near - year) / 100)
    try:
        first = date(year, *[*rest, 1, 1][:2])
    except (ValueError, OverflowError):
        return None
    if not FIRST_YEAR <= year <= LAST_YEAR:
        return None
    return (first, first) if len(rest) == 2 else months_range(year, first.month, 1 if rest else 12)


def guess_unit(texts: set[str]) -> str:
    """Give the precision of the cases' dates: the coarsest that any has."""
    numbers = [int(text) for text in texts if re.fullmatch(r"-?\d+", text)]
    if len(numbers) == len(texts):
        return "year" if FIRST_YEAR <= min(numbers) <= max(numbers) <= LAST_YEAR else "number"
    return ("year", "month", "day")[min(2, *(len(re.findall("[/-]", text)) for text in texts))]
