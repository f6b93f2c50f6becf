"""The settings that say how a file and its cells are written."""

from __future__ import annotations

from ...engine.support.text import mark
from .parameter import AUTOMATIC, Parameter

FORMAT = (
    Parameter(
        "DATE_ORDER",
        "choice",
        "auto",
        mark("Order of dates"),
        mark("How to read a date such as 01/02/2020, where the other dates do not tell."),
        choices={
            "auto": AUTOMATIC,
            "day_first": mark("Day, month, year"),
            "month_first": mark("Month, day, year"),
            "year_first": mark("Year, month, day"),
        },
    ),
    Parameter(
        "DECIMAL",
        "choice",
        "auto",
        mark("Decimal mark"),
        mark("How to read a text such as 42,963, where the other numbers do not tell."),
        choices={
            "auto": AUTOMATIC,
            "point": mark("Point: 1,234.5"),
            "comma": mark("Comma: 1.234,5"),
        },
    ),
    Parameter(
        "MISSING_CODES",
        "text",
        "",
        mark("Codes for missing values"),
        mark(
            "Numbers or words that mean “no data”, with semicolons between them: -999; unknown. "
            "Empty cells, NA, -, Suppressed and <5 always do."
        ),
    ),
)
