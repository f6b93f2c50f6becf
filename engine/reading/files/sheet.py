"""A table as it lies in a file: its headings and data, without the titles and notes around them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from operator import itemgetter

from ...catalog.format_options import ENCODINGS, SEPARATOR_NAMES
from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, plural, tr
from ..tables.cells import Cell, as_text
from ..tables.notations import UNREADABLE, notation
from ..tables.questions import QuestionError
from ..tables.series import UNNAMED, find_series
from ..tables.time_column import guess_time_field, has_time_columns
from .cut_text import cut_text
from .delimited import split
from .encodings import decode
from .header import PROSE, locate_header

Row = Sequence[Cell]
# Eurostat packs several columns into its first, as in unit,geo\time.
_PACKED = re.compile(r"([\w,]+)\\(\w+)")


@dataclass(frozen=True, eq=False)
class Sheet:
    """The columns of a file, and what was assumed to find them.

    Attributes
    ----------
    row_numbers : each row's number in the file, as a spreadsheet would show it.
    aliases : the heading of each column that QGIS would call otherwise, such as field_3.
    assumed : the value of each setting that applies: ENCODING, SEPARATOR, SHEET, HEADER_ROW.
    sheets : the names of all the sheets of a workbook, or of the tables in an archive.
    """

    name: str
    columns: dict[str, list[Cell]]
    row_numbers: Sequence[int]
    aliases: Mapping[str, str]
    assumed: Mapping[str, object]
    notices: tuple[Notice, ...] = ()
    sheets: Sequence[str] = ()

    @cached_property
    def known_names(self) -> set[str]:
        """All that may stand for its columns or series, in lower case."""
        found = find_series([name for name in self.columns if not UNNAMED.fullmatch(name)])
        return {n.casefold() for n in (*self.columns, *self.aliases, *(s.name for s in found))}

    @cached_property
    def has_times(self) -> bool:
        """Whether it has a column for each time, or a column of times."""
        return has_time_columns(list(self.columns)) or bool(guess_time_field(self.columns))

    @property
    def statement(self) -> str:
        """One sentence on how the file was read."""
        given = {name: str(value) for name, value in self.assumed.items()}
        parts = []
        if len(self.sheets) > 1:
            parts.append(tr("sheet “{name}” (one of {n})", name=given["SHEET"], n=len(self.sheets)))
        if "ENCODING" in given:
            sign = tr(SEPARATOR_NAMES[given["SEPARATOR"]]).lower()
            parts += [tr(ENCODINGS[given["ENCODING"]]), tr("{sign} between columns", sign=sign)]
        if self.assumed["HEADER_ROW"]:
            parts.append(tr("headings in row {n}", n=given["HEADER_ROW"]))
        else:
            parts.append(tr("no headings"))
        return plural(
            len(self.row_numbers),
            "Read 1 row of “{file}”: {how}.",
            "Read {n} rows of “{file}”: {how}.",
            file=self.name,
            how=", ".join(parts),
        )


def read_text(
    data: bytes,
    name: str,
    progress: Progress,
    encoding: str = "auto",
    separator: str = "auto",
    header_row: int = 0,
) -> Sheet:
    """Read the content of a text file."""
    text, used = decode(data, encoding, name)
    rows, separator = split(text, separator, name, progress)
    sheet = from_rows(rows, name, header_row, ragged=True)
    notices = list(_guessed_letters(sheet, used) if encoding == "auto" else ())
    if sheet.row_numbers and not text.endswith(("\n", "\r")):
        notices += cut_text(name, rows, sheet.row_numbers)
    assumed = {"ENCODING": used, "SEPARATOR": separator, **sheet.assumed}
    return replace(sheet, assumed=assumed, notices=(*sheet.notices, *notices))


def from_rows(rows: Sequence[Row], name: str, header_row: int = 0, ragged: bool = False) -> Sheet:
    """Find the table among a file's rows. In a text, they are `ragged`: of any length."""
    if not any(map(_filled, rows)):
        raise SigFSSError(tr("“{file}” is empty.", file=name), tr("Choose another file or sheet."))
    if header_row > len(rows) or (header_row and not _filled(rows[header_row - 1])):
        raise QuestionError(
            tr("Row {n} of “{file}” is empty, so it has no headings.", n=header_row, file=name),
            tr("Choose the row that names the columns, or leave it automatic."),
            "header_row",
        )
    headings, header_row = locate_header(rows, header_row)
    end = len(rows)
    while end > header_row and _is_note(rows[end - 1], len(headings), ragged):
        end -= 1
    numbers = [n for n in range(header_row + 1, end + 1) if _filled(rows[n - 1])]
    if ragged and header_row:
        headings = _fitted(headings, rows, numbers, name)
    notices: list[Notice] = []
    # CDC WONDER puts its totals among the rows, and marks them in a first column of notes.
    if headings[:1] == ["Notes"]:
        count, numbers = len(numbers), [n for n in numbers if rows[n - 1][0] != "Total"]
        notices += _totals(count - len(numbers), name)
    columns, aliases = _named(headings, _columns(rows, numbers), len(numbers), rows[0])
    return Sheet(name, columns, numbers, aliases, {"HEADER_ROW": header_row}, tuple(notices))


def _filled(row: Row) -> bool:
    # The first cell settles nearly every row of a long table.
    if row and isinstance(row[0], str) and row[0].strip():
        return True
    return any(map(as_text, row))


def _columns(rows: Sequence[Row], numbers: Sequence[int]) -> list[list[Cell]]:
    data = [rows[n - 1] for n in numbers]
    width = max(map(len, data), default=0)
    data = [row if len(row) == width else (*row, *[""] * (width - len(row))) for row in data]
    return [list(map(itemgetter(place), data)) for place in range(width)]


def _is_note(row: Row, width: int, ragged: bool) -> bool:
    """Whether a row at the end is a footnote: one cell, or a sentence that commas have split."""
    texts = [text for text in map(as_text, row) if text]
    if len(texts) < min(2, width):
        return True
    prose = bool(PROSE.search(texts[0]))
    data = len(texts) == width or any(notation(text).readings != UNREADABLE for text in texts[1:])
    return prose and (not data or (ragged and len(row) != width and ": " in texts[0]))


def _fitted(headings: list[str], rows: Sequence[Row], numbers: list[int], name: str) -> list[str]:
    """Refuse a row with more cells than headings, whose values would be in the wrong columns."""
    width = len(headings)
    longer = [n for n in numbers if len(rows[n - 1]) > width and _filled(rows[n - 1][width:])]
    if not longer:
        return headings
    # R writes no heading for its numbers of the rows.
    shapes = ((rows[n - 1][0], len(rows[n - 1])) for n in numbers)
    if all(shape == (str(place), width + 1) for place, shape in enumerate(shapes, 1)):
        return ["", *headings]
    raise SigFSSError(
        tr(
            "Row {n} of “{file}” has {cells} cells, and there are {width} headings: {row}.",
            n=longer[0],
            file=name,
            cells=len(rows[longer[0] - 1]),
            width=width,
            row=listing([tr("“{name}”", name=cell) for cell in rows[longer[0] - 1]], 6),
        ),
        tr(
            "If a name or a number holds the separator, put it in quotation marks. Otherwise "
            "choose the separator and the row of the headings."
        ),
    )


def _named(
    headings: list[str], cells: list[list[Cell]], count: int, first_row: Row
) -> tuple[dict[str, list[Cell]], dict[str, str]]:
    """Give every column that has a heading or a value a name of its own."""
    columns: dict[str, list[Cell]] = {}
    aliases: dict[str, str] = {}
    packed = _PACKED.fullmatch(headings[0]) if headings and cells else None
    for place, (heading, column) in enumerate(zip_longest(headings, cells), 1):
        if packed and place == 1:
            parts = zip_longest(*(str(cell).split(",") for cell in column), fillvalue="")
            columns.update(zip(packed[1].split(","), map(list, parts)))
        elif heading or any(column or ()):
            name = stem = heading or f"field_{place}"
            while name in columns:
                name = f"{stem} ({place})" if name == stem else f"{name}_"
            columns[name] = column or [""] * count
            aliases.update({f"field_{place}": name, f"Field{place}": name})
            if packed:
                aliases.update({packed[2]: "value", f"{packed[2]}_{heading}": name})
            elif place <= len(first_row):
                aliases[as_text(first_row[place - 1])] = name
    return columns, {old: new for old, new in aliases.items() if old and old not in columns}


def _totals(count: int, name: str) -> Iterator[Notice]:
    if count:
        text = plural(
            count,
            "1 row of “{file}” is marked as a total, and was left out.",
            "{n} rows of “{file}” are marked as totals, and were left out.",
            file=name,
        )
        yield Notice("totals_left_out", text)


def _guessed_letters(sheet: Sheet, encoding: str) -> Iterator[Notice]:
    """Show a word whose letters rest on a guess. Unicode needs none."""
    if encoding.startswith("utf"):
        return
    texts = (str(cell) for cells in (sheet.columns, *sheet.columns.values()) for cell in cells)
    example = next((text for text in texts if not text.isascii()), None)
    if example:
        text = tr(
            "“{file}” does not say its encoding, and was read as {encoding}. If “{example}” looks "
            "wrong, choose another.",
            file=sheet.name,
            encoding=tr(ENCODINGS[encoding]),
            example=example[:60],
        )
        yield Notice("assumed_encoding", text)
