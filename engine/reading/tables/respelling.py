"""Undo what spreadsheets and publishers do to the spelling of a time."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from ...support.errors import SigFSSError
from ...support.text import tr
from .cells import Cell

DECIMAL = re.compile(r"[+-]?\d+([.,]\d+)?")
_YEAR_DOT_MONTH = re.compile(r"\d{4}\.(0?[1-9]|1[0-2])")
# 2011.0, and 2,011 with a mark for the thousands.
_DECIMAL_YEAR = re.compile(r"(?:(1)[., '’]?([89]\d\d)|(2)[., '’]?(0\d\d))(?:[.,]0+)?")
_SERIAL = re.compile(r"X?(\d{5}(?:[.,]\d+)?)")
# The days of a spreadsheet from 1970 to 2064. Earlier ones could be a year and its quarter.
SERIALS = 25_569, 60_000
# 2020*, 2020 (p), 2020 [note 3], and the World Bank's 2020 [YR2020].
_FOOTNOTE = re.compile(
    r"(?<=\d\d)(?: ?(?:[*†‡¹²³⁴-⁹]|[(\[](?:[a-z]|\d|yr\d{4}|note ?\d+|(?:prov|prel|part|est|rev)"
    r"[^()]*)[)\]])| [pre])+$",
    re.IGNORECASE,
)


def respelt(text: str) -> str:
    """Rewrite a heading or a cell that is a time in disguise. Leave any other as it is."""
    text = _FOOTNOTE.sub("", text.strip())
    if year := _DECIMAL_YEAR.fullmatch(text):
        return "".join(filter(None, year.groups()))
    serial = _SERIAL.fullmatch(text)
    days = float(serial[1].replace(",", ".")) if serial else 0
    if SERIALS[0] <= days <= SERIALS[1]:
        return str(datetime.fromisoformat("1899-12-30") + timedelta(seconds=round(days * 86_400)))
    return text


def respelt_column(texts: dict[Cell, str]) -> dict[Cell, str]:
    """Rewrite a column's numbers, where all of them show the same disguise."""
    numbers = {
        text: float(text.replace(",", ".")) for text in texts.values() if DECIMAL.fullmatch(text)
    }
    # Stored as numbers, the years 2.000, 2.010 and 2.011 have become 2, 2.01 and 2.011.
    if any(len(text) == 5 for text in numbers) and all(1.8 <= n < 2.1 for n in numbers.values()):
        written = {text: respelt(f"{n:.3f}") for text, n in numbers.items() if len(text) <= 5}
    else:
        written = {text: respelt(text) for text in numbers}
    years_or_dates = (re.fullmatch(r"\d{4}(-.*)?", written.get(text, "")) for text in numbers)
    if all(years_or_dates):
        return {cell: written.get(text, text) for cell, text in texts.items()}
    return _dotted_months(texts)


def _dotted_months(texts: dict[Cell, str]) -> dict[Cell, str]:
    """Rewrite 2019.01 or 2019.1 as 2019-01, where the column shows that these are months."""
    numbers = [text for text in texts.values() if DECIMAL.fullmatch(text)]
    months = {text[5:] for text in numbers}
    if not all(map(_YEAR_DOT_MONTH.fullmatch, numbers)) or all(len(m) == 1 for m in months):
        return texts
    # Stored as a number, 2019.10 has lost its zero.
    padded = min(months) < "1"
    if padded and months & set("23456789"):
        return texts
    if not padded and {"1", "11"} <= months and "10" not in months:
        raise SigFSSError(
            tr(
                "Time steps such as 2019.1 were stored as numbers, so January and October are "
                "alike."
            ),
            tr("Write them as 2019-01 and 2019-10, or load the column as text."),
        )
    written = {
        text: f"{text[:4]}-{text[5:]:0<2}" if padded else f"{text[:4]}-{text[5:]:0>2}"
        for text in numbers
    }
    return {cell: written.get(text, text) for cell, text in texts.items()}
