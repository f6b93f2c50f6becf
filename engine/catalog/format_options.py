"""The settings that say how a file and its cells are written."""

from __future__ import annotations

from ..support.text import mark
from .option import AUTOMATIC, Option

ENCODINGS = {
    "utf-8": mark("UTF-8"),
    "utf-16": mark("UTF-16"),
    "utf-32": mark("UTF-32"),
    "cp1252": mark("Western European (Windows-1252)"),
    "cp1250": mark("Central European (Windows-1250)"),
    "cp1251": mark("Cyrillic (Windows-1251)"),
    "cp1253": mark("Greek (Windows-1253)"),
    "cp1254": mark("Turkish (Windows-1254)"),
    "cp1255": mark("Hebrew (Windows-1255)"),
    "cp1256": mark("Arabic (Windows-1256)"),
    "cp1257": mark("Baltic (Windows-1257)"),
    "cp1258": mark("Vietnamese (Windows-1258)"),
    "cp874": mark("Thai (Windows-874)"),
    "cp932": mark("Japanese (Shift JIS)"),
    "gb18030": mark("Simplified Chinese (GB 18030)"),
    "cp949": mark("Korean (Windows-949)"),
    "cp950": mark("Traditional Chinese (Big5)"),
    "cp850": mark("Western European (DOS)"),
    "mac_roman": mark("Western European (Macintosh)"),
}
SEPARATOR_NAMES = {
    "comma": mark("Comma"),
    "semicolon": mark("Semicolon"),
    "tab": mark("Tab"),
    "bar": mark("Vertical bar"),
    "space": mark("Spaces"),
}
FILE = (
    Option(
        "ENCODING",
        "choice",
        "auto",
        mark("Encoding"),
        mark("How a text file writes its letters. Choose another if accents come out wrong."),
        choices={"auto": AUTOMATIC, **ENCODINGS},
    ),
    Option(
        "SEPARATOR",
        "choice",
        "auto",
        mark("Separator"),
        mark("What stands between the columns of a text file."),
        choices={"auto": AUTOMATIC, **SEPARATOR_NAMES},
    ),
    Option(
        "HEADER_ROW",
        "count",
        0,
        mark("Row of the headings"),
        mark("The row of the file that names the columns. The rows above it are skipped."),
        zero=AUTOMATIC,
    ),
    Option(
        "SHEET",
        "text",
        "",
        mark("Sheet"),
        mark("The name of a workbook's sheet. If empty, the first with time series is read."),
    ),
)

CELLS = (
    Option(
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
    Option(
        "CALENDAR",
        "choice",
        "auto",
        mark("Calendar"),
        mark(
            "What a time such as 202601 or 2026-W01 stands for, and on which day weeks begin. "
            "“What was read” says which was taken."
        ),
        choices={
            "auto": AUTOMATIC,
            "monday": mark("Weeks from Monday (ISO)"),
            "sunday": mark("Weeks from Sunday (MMWR)"),
            "tuesday": mark("Weeks from Tuesday"),
            "wednesday": mark("Weeks from Wednesday"),
            "thursday": mark("Weeks from Thursday"),
            "friday": mark("Weeks from Friday"),
            "saturday": mark("Weeks from Saturday"),
            "january": mark("Weeks counted from 1 January"),
            "months": mark("Months"),
            "first_day": mark("A date is its period's first day"),
            "last_day": mark("A date is its period's last day"),
        },
    ),
    Option(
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
    Option(
        "MISSING_CODES",
        "text",
        "",
        mark("Codes for missing values"),
        mark(
            "Numbers or words that mean “no data”, with semicolons between them: -999; unknown. "
            "Empty cells, NA, -, Suppressed and <5 always do."
        ),
    ),
    Option(
        "CLASSES",
        "choice",
        "refuse",
        mark("Classes such as 2-3.9"),
        mark("What to do where cells hold a range of values rather than one number."),
        choices={"refuse": mark("Stop"), "middle": mark("Scan their middles")},
    ),
    Option(
        "RUNNING_TOTALS",
        "flag",
        False,
        mark("The values are running totals"),
        mark("Scan what was added from each time to the next. The first time is then left out."),
    ),
    Option(
        "ROLLING_SUM",
        "count",
        0,
        mark("Days in a rolling sum"),
        mark(
            "7, if each day has the cases of the seven days up to it. Every seventh day is then "
            "scanned, counted back from the last, so that no case counts twice. For weekly or "
            "monthly values, give the weeks or months."
        ),
        limits=(0, 366),
        zero=mark("No rolling sums"),
    ),
    Option(
        "CORRECTIONS",
        "flag",
        False,
        mark("Negative counts correct earlier ones"),
        mark("Take each negative count off the same area's time steps just before it."),
    ),
    Option(
        "DROP_DUPLICATES",
        "flag",
        False,
        mark("Count repeated cases once"),
        mark(
            "In a list of cases, also leave out the rows that only look like repeats. Exact "
            "copies under one identifier are left out without it."
        ),
    ),
    Option(
        "SAME_GROUPS",
        "text",
        "",
        mark("Groups that are the same"),
        mark("Two spellings of a group that is adjusted for, as in “1=male; 2=female”."),
    ),
    Option(
        "CONFIRMED",
        "text",
        "",
        mark("Checked and found right"),
        mark(
            "Doubts about the data that you have looked into, with semicolons between them. Each "
            "message gives its word, such as stray_dates."
        ),
    ),
)

FORMAT = (*CELLS, *FILE)
