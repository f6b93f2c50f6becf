"""The cells of a workbook, as GDAL reads them when it is told to assume nothing."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date, timedelta
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...support.errors import SigFSSError
from ...support.optional import quietly
from ...support.progress import Progress
from ...support.text import tr
from ..tables.cells import Cell

DRIVERS = ("XLSX", "XLS", "ODS")
# GDAL drops the columns beyond these.
MOST_COLUMNS = 2000
_STORED_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d*[1-9])?([eE][+-]\d+)?")
# No spreadsheet writes a stored number so: it was typed as text, and keeps its doubts.
_TYPED_NUMBER = re.compile(r"-?[\d.]*(,[\d.,]+|\.\d+0|\.\d+\.\d+)")
_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)( \d\d:\d\d:\d\d.*)?")
_FROM_1904 = re.compile(rb"date1904=[\"'](1|true)")
_DAYS_TO_1904 = timedelta(days=1462)
# These keep GDAL from choosing headings and types.
_AS_WRITTEN = {
    f"OGR_{driver}_{name}": value
    for driver in DRIVERS
    for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# For each sheet, what reads its columns.
_Sheets = dict[str, Callable[[Progress], Iterable[Sequence[str]]]]


def _excel_settings(path: Path) -> bytes:
    """Give the part that describes an .xlsx workbook, or nothing for another kind of file."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            return part.read(100_000)
    except (OSError, KeyError, zipfile.BadZipFile, zlib.error):
        return b""


def counts_from_1904(path: Path) -> bool:
    """Whether a workbook has the Macintosh's calendar, whose dates GDAL reads four years early."""
    return bool(_FROM_1904.search(_excel_settings(path)))


def read_workbook(path: Path, progress: Progress) -> dict[str, list[Sequence[Cell]]]:
    """Give the rows of each sheet."""
    late, rows, failures = counts_from_1904(path), dict[str, list[Sequence[Cell]]](), []
    misnamed = path.suffix.lower() not in (".xlsx", ".xlsm") and _excel_settings(path)
    opened = _with_gdal if find_spec("osgeo") else _with_pyogrio
    with opened(f"XLSX:{path}" if misnamed else str(path)) as sheets:
        if not sheets:
            raise SigFSSError(
                tr("“{file}” cannot be opened as a workbook.", file=path.name),
                tr(
                    "Remove any password, and save it as .xlsx or as CSV. If it was cut off, "
                    "download it again."
                ),
            )
        for (name, columns), part in zip(sheets.items(), progress.split(*[1] * len(sheets))):
            # Where GDAL raises its errors, a sheet that it cannot read must not cost the others.
            try:
                rows[name] = list(zip(*(_cells(column, late) for column in columns(part))))
            except RuntimeError as error:  # noqa: PERF203
                rows[name] = []
                failures.append(error)
    if failures and not any(rows.values()):
        raise failures[0]
    return rows


@contextmanager
def _with_gdal(name: str) -> Iterator[_Sheets]:
    from osgeo import gdal

    def columns(sheet: Any, progress: Progress) -> Iterable[Sequence[str]]:
        places, count = range(sheet.GetLayerDefn().GetFieldCount()), sheet.GetFeatureCount()
        rows = []
        for index, feature in enumerate(sheet):
            if index % 100 == 0:
                progress(index / max(count, 1))
            rows.append(list(map(feature.GetFieldAsString, places)))
        return zip(*rows)

    former = {option: gdal.GetThreadLocalConfigOption(option, None) for option in _AS_WRITTEN}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for option, value in _AS_WRITTEN.items():
            gdal.SetThreadLocalConfigOption(option, value)
        book = None
        with suppress(RuntimeError):
            book = gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=list(DRIVERS))
        sheets = [] if book is None else map(book.GetLayer, range(book.GetLayerCount()))
        yield {sheet.GetName(): partial(columns, sheet) for sheet in sheets}
    finally:
        for option, value in former.items():
            gdal.SetThreadLocalConfigOption(option, value)
        gdal.PopErrorHandler()


@contextmanager
def _with_pyogrio(name: str) -> Iterator[_Sheets]:
    import pyogrio

    def columns(sheet: str, _progress: Progress) -> Iterable[Sequence[str]]:
        with quietly():
            *_, fields = pyogrio.raw.read(name, layer=sheet, read_geometry=False)
        return ([cell or "" for cell in field] for field in fields)

    former = {option: pyogrio.get_gdal_config_option(option) for option in _AS_WRITTEN}
    pyogrio.set_gdal_config_options(_AS_WRITTEN)
    try:
        sheets = []
        with quietly(), suppress(RuntimeError):
            sheets = [sheet for sheet, shapes in pyogrio.list_layers(name) if shapes is None]
        yield {sheet: partial(columns, sheet) for sheet in sheets}
    finally:
        pyogrio.set_gdal_config_options(former)


def require_whole(rows: Sequence[Sequence[Cell]], file: str) -> None:
    """Refuse a sheet whose last columns GDAL has dropped."""
    if any(len(row) == MOST_COLUMNS and row[-1] != "" for row in rows):
        raise SigFSSError(
            tr("That sheet of “{file}” has more columns than can be read.", file=file),
            tr("Save the sheet as CSV."),
        )


def _cells(texts: Sequence[str], late: bool) -> list[Cell]:
    """Restore a column's numbers, whose decimal mark is beyond doubt, and its dates."""
    cells: dict[str, Cell] = {text: text for text in texts}
    typed = any(map(_TYPED_NUMBER.fullmatch, cells))
    for text in cells:
        if number := _STORED_NUMBER.fullmatch(text):
            whole = not (number[2] or number[3])
            # Beside numbers typed as text, 1.234 may be one of them. 1.2345 cannot.
            doubtful = typed and len(number[2] or "") in (2, 3, 4)
            cells[text] = text if doubtful else int(text) if whole else float(text)
        elif late and (day := _DATE.fullmatch(text)):
            moved = date(int(day[1]), int(day[2]), int(day[3])) + _DAYS_TO_1904
            cells[text] = f"{moved:%Y/%m/%d}{day[4] or ''}"
    return [cells[text] for text in texts]
