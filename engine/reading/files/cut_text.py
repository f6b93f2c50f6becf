"""Texts that end too soon. Nothing marks a text's end, so its last row is all there is to go by."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...data.result import Notice
from ...support.text import tr
from ..tables.cells import Cell, as_text

# A last number is cut if it is under this part of the least of so many before it.
COMPARED, CUT = 12, 0.3


def cut_text(file: str, rows: Sequence[Sequence[Cell]], numbers: Sequence[int]) -> Iterator[Notice]:
    """Notice a text without a last line break that ends inside a row, or inside its last number."""
    earlier, last = [rows[n - 1] for n in numbers[-20:-1]], rows[-1]
    widths = set(map(len, earlier))
    if len(widths) != 1 or not any(map(as_text, last)):
        return
    remedy = tr("If so, download or copy it again.")
    if len(last) < min(widths) and not (" " in as_text(last[0]) and len(last) == 1):
        text = tr(
            "“{file}” ends in the middle of row {n}, so it may have been cut off.",
            file=file,
            n=len(rows),
        )
        yield Notice("incomplete_read", f"{text} {remedy}")
    elif len(last) in widths and _is_short([as_text(x[-1]) for x in (*earlier[-COMPARED:], last)]):
        text = tr(
            "“{file}” ends with “{text}” in row {n}, far less than in the rows above, so it may "
            "have been cut off there.",
            file=file,
            text=last[-1],
            n=len(rows),
        )
        yield Notice("incomplete_read", f"{text} {remedy}")


def _is_short(texts: Sequence[str]) -> bool:
    *others, last = (re.split(r"[.,](?!\d{3}(?!\d))", text)[0] for text in texts)
    digits = [re.sub(r"[., ]", "", text) for text in (*others, last)]
    if len(others) < COMPARED or not all(map(str.isdecimal, digits[:-1])):
        return False
    least = min(map(int, digits[:-1]))
    return least > 9 and (not last or (digits[-1].isdecimal() and int(digits[-1]) < CUT * least))
