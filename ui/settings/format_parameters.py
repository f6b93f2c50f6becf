"""The settings that say how a file and its cells are written."""

from __future__ import annotations

from ...engine.support.text import mark
from ...engine.tables.delimited import SEPARATOR_NAMES
from ...engine.tables.encodings import ENCODINGS
from .parameter import AUTOMATIC, Parameter

FILE = (
    Parameter(
        "ENCODING",
        "choice",
        "auto",
        mark("Encoding"),
        mark("How a text file writes its letters. Choose another if accents come out wrong."),
        choices={"auto": AUTOMATIC, **ENCODINGS},
    ),
    Parameter(
        "SEPARATOR",
        "choice",
        "auto",
        mark("Separator"),
        mark("What stands between the columns of a text file."),
        choices={"auto": AUTOMATIC, **SEPARATOR_NAMES},
    ),
    Parameter(
        "HEADER_ROW",
        "count",
        0,
        mark("Row of the headings"),
        mark("The row of the file that names the columns. The rows above it are skipped."),
        zero=AUTOMATIC,
    ),
    Parameter(
        "SHEET",
        "text",
        "",
        mark("Sheet"),
        mark("The name of a workbook's sheet. If empty, the first with time series is read."),
    ),
)

CELLS = (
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
    Parameter(
        "CLASSES",
        "choice",
        "refuse",
        mark("Classes such as 2-3.9"),
        mark("What to do where cells hold a range of values rather than one number."),
        choices={"refuse": mark("Stop"), "middle": mark("Scan their middles")},
    ),
    Parameter(
        "RUNNING_TOTALS",
        "flag",
        False,
        mark("The values are running totals"),
        mark("Scan what was added from each time to the next. The first time is then left out."),
    ),
)

FORMAT = (*CELLS, *FILE)
