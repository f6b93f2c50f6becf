"""Choose the sheet of a workbook, or the file of an archive, that holds the data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...data.dataset import MIN_AREAS
from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import listing, tr
from ..tables.questions import QuestionError
from .cut_sheets import CutError
from .sheet import Sheet

# Each sheet, or why it is no table.
Book = Mapping[str, "Sheet | SigFSSError"]


def choose_sheet(book: Book, file: str, stated: str, fields: Sequence[str]) -> Sheet:
    """Give the sheet so named. Else the first with these fields, or with times, or the largest."""
    if list(book) == [""]:
        return _readable(book[""])
    if stated:
        name = next((n for n in (stated, *book) if n in book and _same(n, stated)), None)
        if name is None:
            raise QuestionError(
                tr("“{file}” has no sheet “{name}”.", file=file, name=stated),
                tr("Choose among: {names}.", names=listing(list(book), 15)),
                "sheet",
                {each: {"SHEET": each} for each in book},
            )
        return _described(book, name, ())
    # Another sheet must not stand in unseen for the one that was meant.
    for cut in (each for each in book.values() if isinstance(each, CutError)):
        others = {name: {"SHEET": name} for name, each in book.items() if isinstance(each, Sheet)}
        remedy = tr("{remedy} Or choose a sheet that is whole.", remedy=cut.remedy)
        raise QuestionError(cut.message, remedy, "sheet", others) if others else cut
    tables = {name: sheet for name, sheet in book.items() if isinstance(sheet, Sheet)}
    merits = {name: _merit(sheet, fields) for name, sheet in tables.items()}
    name = max(merits, key=merits.__getitem__, default=next(iter(book)))
    rivals = [other for other in merits if other != name and merits[other][:2] == merits[name][:2]]
    text = tr(
        "Sheet “{name}” of “{file}” was read, but the data could also be in: {others}. Choose the "
        "sheet to be sure.",
        name=name,
        file=file,
        others=listing(rivals, 8),
    )
    return _described(book, name, (Notice("assumed_sheet", text),) if rivals else ())


def _same(first: str, second: str) -> bool:
    return first.strip().casefold() == second.strip().casefold()


def _readable(sheet: Sheet | SigFSSError) -> Sheet:
    if isinstance(sheet, SigFSSError):
        raise sheet
    return sheet


def _described(book: Book, name: str, notices: tuple[Notice, ...]) -> Sheet:
    sheet = _readable(book[name])
    assumed = {"SHEET": name, **sheet.assumed}
    return replace(sheet, assumed=assumed, sheets=list(book), notices=(*notices, *sheet.notices))


def _merit(sheet: Sheet, fields: Sequence[str]) -> tuple[int, bool, int]:
    present = sum(field.casefold() in sheet.known_names for field in fields)
    rows = len(sheet.row_numbers)
    timed = rows >= MIN_AREAS and sheet.has_times
    return present, timed, 0 if timed else rows * len(sheet.columns)
