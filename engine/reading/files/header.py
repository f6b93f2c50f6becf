"""Find a table's headings: under a title, made of years, or spread over two rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate, zip_longest
from statistics import median_low

from ...support.errors import SigFSSError
from ...support.text import listing, mark, tr
from ..tables.cells import MISREAD, Cell, as_text
from ..tables.notations import UNREADABLE, notation
from ..tables.series import UNNAMED, Series, find_series, read_times

SEARCHED_ROWS = 100
# A row of data fills about as many cells as the others do, and a title fewer.
FILLED = 0.8
# How a title or a note begins.
PROSE = re.compile(r"^[#*†(]|\w:( |$)| \S+ ")
MISREAD_FILE = mark(
    "If the columns look wrong, choose the table's file rather than a layer of it. If need be, "
    "set its separator, its encoding, its sheet or the row of its headings."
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
    """Give the headings of a layer, and how many of its first `rows` are not data."""
    if 2 * sum(bool(UNNAMED.fullmatch(name)) for name in names) >= len(names):
        headings, row = locate_header(rows)
        if row and len(set(filter(None, headings))) == sum(map(bool, headings)):
            return [heading or name for heading, name in zip(headings, names)], row
    return list(names), 0


def locate_header(rows: Sequence[Sequence[Cell]], stated: int = 0) -> tuple[list[str], int]:
    """Give the headings and the number of their row, counted from 1; 0 where there are none."""
    texts = [list(map(as_text, row)) for row in rows[: stated + SEARCHED_ROWS]]
    row = stated or _best_row(texts)
    if not row:
        return [""] * max(map(len, texts), default=0), 0
    own = texts[row - 1]
    if row > 1 and (joined := _joined(texts[row - 2], own)):
        return joined, row
    spanning = not stated and row < len(texts) and len(set(own) - {""}) < len(own) - 1
    if spanning and _is_header(texts[row]) and (joined := _joined(own, texts[row])):
        return joined, row + 1
    return own, row


def _best_row(texts: list[list[str]]) -> int:
    """Give the row above the data that names the most of its columns."""
    counts = [sum(map(bool, row)) for row in texts]
    several = [count for count in counts if count > 1]
    usual = median_low(several[len(several) // 2 :] or [1])
    above, width = [], 0
    for number, (row, count) in enumerate(zip(texts, counts), 1):
        if count and _is_header(row):
            above.append(number)
        elif count >= FILLED * usual:
            width = len(row)
            break

    def merit(number: int) -> float:
        row = texts[number - 1]
        # The corner above the keys is often empty.
        named = len(set(row) - {""}) + (len(row) > 2 and not row[0] and all(row[1:]))
        return min(named, width or named) - (len(row) != width) / 2

    best = max(above, key=merit, default=0)
    if not best or merit(best) <= (max(1, usual / 2 - 1) if several else 0):
        return 0
    if not width:
        # Among nothing but words, a row may be a little fuller than the header.
        return next(number for number in above if merit(number) >= FILLED * merit(best))
    # Commas can split a title into just as many cells as there are columns.
    last = texts[above[-1] - 1]
    titled = any(map(PROSE.search, texts[best - 1])) and merit(above[-1]) == merit(best)
    kinds = {notation(text).kind for text in last if text and not text.isalpha()}
    return above[-1] if titled and kinds <= {"number"} else best


def _joined(upper: list[str], lower: list[str]) -> list[str] | None:
    """Tell headings that repeat apart by those above them, each of which may range several."""
    named = list(filter(None, lower))
    if len(set(named)) == len(named):
        return None
    above = [*upper, *[""] * (len(lower) - len(upper))]
    spread = accumulate(above, _carried)
    joined = [
        f"{date_range} {text}".strip() if text and named.count(text) > 1 else text or own
        for own, date_range, text in zip_longest(above, spread, lower, fillvalue="")
    ]
    return joined if len(set(joined) - {""}) == sum(map(bool, joined)) else None


def _carried(earlier: str, text: str) -> str:
    return text or earlier


def _is_header(row: list[str]) -> bool:
    """Tell headings from a row of data: any numbers among them are times."""
    numbers = [text for text in dict.fromkeys(row) if _is_value(text)]
    if not numbers:
        return True
    axes = [series for series in find_series(numbers) if _is_axis(series)]
    times = {field for series in axes for field in series.fields}
    # A column for the whole period may stand among the years.
    return bool(times) and all(text in times or _is_time(text) for text in numbers)


def _is_value(text: str) -> bool:
    if not any(map(str.isdigit, text)):
        return False
    read = notation(text)
    if read.readings != UNREADABLE:
        # Age groups such as 5-9 head columns too.
        return read.kind == "number"
    return not any(map(str.isalpha, text))


def _is_time(text: str) -> bool:
    return not text.isdigit() and read_times([text], "auto")[text].date_range is not None


def _is_axis(series: Series) -> bool:
    """Values can pass for numbered times or a spreadsheet's dates, unless these must be even."""
    positions = [moment.position for moment in series.moments]
    if series.counted:
        return positions[-1] - positions[0] == len(positions) - 1 > 1
    steps = [later - earlier for earlier, later in zip(positions, positions[1:])]
    serial = series.fields[0].isdigit() and len(series.fields[0]) == 5
    return not serial or (len(steps) > 1 and max(steps) <= 1.01 * min(steps))
