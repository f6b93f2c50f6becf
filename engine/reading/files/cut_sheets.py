"""Workbooks that end too soon. GDAL reads a sheet as far as it goes, and says nothing."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from pathlib import Path

from ...support.errors import SigFSSError
from ...support.text import tr

PIECE, TAIL = 1 << 22, 400
_CLOSED = re.compile(rb"(</(\w+:)?(\w*sheet|document-content)>|<(\w+:)?worksheet\b[^<]*/>)\s*$")
_SHEET, _LINK = (re.compile(rf"<(?:\w+:)?{tag}\s[^>]*>") for tag in ("sheet", "Relationship"))
_ATTRIBUTE = re.compile(r"""(\w+)=(["'])(.*?)\2""")


class CutError(SigFSSError):
    """A sheet breaks off."""


def cut_sheets(path: Path) -> list[str]:
    """Name the sheets of a workbook that break off. One that has no name of its own is ""."""
    try:
        return _cut_sheets(path, path.stat().st_mtime_ns)
    except OSError:
        return []


# The dialog asks again after every change.
@lru_cache(maxsize=4)
def _cut_sheets(path: Path, _changed: int) -> list[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            parts = {**_sheet_names(archive), "content.xml": ""}
            known = (each for each in archive.namelist() if each in parts)
            return [parts[each] for each in known if not _is_whole(archive, each)]
    except (zipfile.BadZipFile, zlib.error):
        # It is no archive, or cannot be opened at all, which the reading reports.
        return []


def cut_error(file: str, sheet: str) -> CutError:
    """Say that a sheet breaks off."""
    cause = tr("Sheet “{name}” of “{file}” breaks off before its end.", name=sheet, file=file)
    if not sheet:
        cause = tr("“{file}” breaks off inside a sheet.", file=file)
    return CutError(cause, tr("Download or save the workbook again."))


def _sheet_names(archive: zipfile.ZipFile) -> dict[str, str]:
    """Give the name of the sheet in each part of an .xlsx workbook."""

    def tags(part: str, pattern: re.Pattern[str]) -> Iterator[dict[str, str]]:
        text = archive.read(part).decode(errors="replace") if part in archive.namelist() else ""
        for tag in pattern.findall(text):
            yield {name: unescape(value) for name, _, value in _ATTRIBUTE.findall(tag)}

    links = {x.get("Id"): x.get("Target", "") for x in tags("xl/_rels/workbook.xml.rels", _LINK)}
    return {
        "xl/" + links.get(each.get("id"), "").lstrip("/").removeprefix("xl/"): each.get("name", "")
        for each in tags("xl/workbook.xml", _SHEET)
    }


def _is_whole(archive: zipfile.ZipFile, part: str) -> bool:
    tail = b""
    try:
        with archive.open(part) as stream:
            while piece := stream.read(PIECE):
                tail = (tail + piece)[-TAIL:]
    except (EOFError, zipfile.BadZipFile, zlib.error):
        return False
    # Spreadsheets write UTF-8, but UTF-16 is allowed.
    return bool(_CLOSED.search(tail.replace(b"\0", b"")))
