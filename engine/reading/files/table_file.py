"""A table straight from its file, whatever QGIS would make of it. Any thread may read one."""

from __future__ import annotations

import gzip
import re
import zipfile
import zlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ...catalog.format_options import FILE
from ...catalog.registry import OPTIONS
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from .cut_sheets import cut_error, cut_sheets
from .sheet import Row, Sheet, from_rows, read_text
from .sheet_choice import Book, choose_sheet
from .table_paths import split_path, tables_in
from .workbooks import read_workbook, require_whole

# Once unpacked.
MOST_BYTES = 500_000_000
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKUP = re.compile(rb"(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)", re.IGNORECASE)
# The values and the population. The dialog asks for them again after every change.
REMEMBERED = 2
_books: dict[tuple[object, ...], Book] = {}


def read_table_file(
    path: str, settings: Mapping[str, Any], progress: Progress | None = None, role: str = "TABLE"
) -> Sheet:
    """Read the file of the option `role`. A stated format is that of TABLE alone.

    The path may name a sheet as QGIS does: book.xlsx|layername=Data.
    """
    file, named = split_path(str(path))
    stated = settings if role == "TABLE" else {}
    encoding, separator, header_row, sheet_name = (
        stated.get(option.name, option.default) for option in FILE
    )
    book = _remembered(file, (encoding, separator, header_row), progress or Progress())
    chosen = [settings.get(name) or () for name, each in OPTIONS.items() if each.parent == role]
    fields = [name for each in chosen for name in ([each] if isinstance(each, str) else each)]
    return choose_sheet(book, file.name, sheet_name or named, fields)


def _remembered(file: Path, form: tuple[str, str, int], progress: Progress) -> Book:
    try:
        status = file.stat()
        key = (file, status.st_mtime_ns, status.st_size, *form)
        book = _books.pop(key, None) or _read(file, *form, progress)
    except (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise SigFSSError(
            tr(
                "“{path}” cannot be read: {reason}.",
                path=file,
                reason=getattr(error, "strerror", None) or error,
            ),
            tr("Close it in other programs, check the path, or download it again."),
        ) from error
    _books[key] = book
    for old in list(_books)[:-REMEMBERED]:
        _books.pop(old, None)
    return book


def _read(file: Path, encoding: str, separator: str, header_row: int, progress: Progress) -> Book:
    """Go by the content: some publishers call a text file .xls."""

    def text(data: bytes) -> Sheet:
        _require_small(file, len(data))
        if _MARKUP.match(data):
            raise SigFSSError(
                tr("“{file}” is a web page or XML, not a table.", file=file.name),
                tr("Open it in a spreadsheet and save it as CSV, or download the table again."),
            )
        return read_text(data, file.name, progress, encoding, separator, header_row)

    def sheet(rows: Sequence[Row]) -> Sheet:
        require_whole(rows, file.name)
        return from_rows(rows, file.name, header_row)

    _require_small(file, file.stat().st_size)
    with file.open("rb") as stream:
        start = stream.read(4)
    if start.startswith(b"\x1f\x8b"):
        with gzip.open(file) as unpacked:
            return {"": text(unpacked.read(MOST_BYTES + 1))}
    if start not in _WORKBOOK_STARTS:
        return {"": text(file.read_bytes())}
    if zipfile.is_zipfile(file):
        with zipfile.ZipFile(file) as archive:
            _require_small(file, sum(member.file_size for member in archive.infolist()))
            if names := tables_in(archive):
                return {name: _tried(partial(text, archive.read(name))) for name in names}
    if "" in (cut := cut_sheets(file)):
        raise cut_error(file.name, "")
    sheets = read_workbook(file, progress)
    book = {name: _tried(partial(sheet, rows)) for name, rows in sheets.items()}
    return {**book, **{name: cut_error(file.name, name) for name in cut}}


def _tried(read: Callable[[], Sheet]) -> Sheet | SigFSSError:
    """Keep a sheet's fault until that sheet is asked for."""
    try:
        return read()
    except SigFSSError as error:
        return error


def _require_small(file: Path, size: int) -> None:
    if size > MOST_BYTES:
        raise SigFSSError(
            tr(
                "“{file}” holds more than the limit of {most} MB.",
                file=file.name,
                most=MOST_BYTES // 1_000_000,
            ),
            tr("Download only the rows and columns that you need, or load it into a GeoPackage."),
        )
