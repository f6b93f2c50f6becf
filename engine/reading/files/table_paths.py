"""Which paths, and which layers, stand for a table that is better read from its file."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path, PurePosixPath

from ...support.errors import SigFSSError
from ...support.text import tr

TEXTS = (".csv", ".tsv", ".txt", ".tab", ".psv", ".dat")
SUFFIXES = (*TEXTS, ".xlsx", ".xlsm", ".xls", ".ods", ".zip", ".gz")
# An archive with one of these is a map or a workbook.
_OTHERS = (".shp", ".dbf", ".gpkg", ".map", ".geojson", ".rels")


def split_path(path: str) -> tuple[Path, str]:
    """Give the file, and the sheet that book.xlsx|layername=Data names."""
    file, _, sheet = path.partition("|layername=")
    return Path(file), sheet


def tables_in(archive: zipfile.ZipFile) -> list[str]:
    """Name the text files of an archive, unless they only accompany something else."""
    names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
    suffixes = [PurePosixPath(name).suffix.lower() for name in names]
    if set(suffixes) & set(_OTHERS):
        return []
    return [name for name, suffix in zip(names, suffixes) if suffix in TEXTS]


def is_table_file(path: object) -> bool:
    """Whether this is the path of a text table or a workbook, with no filter or option of QGIS."""
    if not isinstance(path, (str, Path)):
        return False
    file, sheet = split_path(str(path))
    suffix = file.suffix.lower()
    # Unlike Path's, this test does not fail on a text that is too long to be a path.
    if "|" in sheet or suffix not in SUFFIXES or not os.path.isfile(file):  # noqa: PTH113
        return False
    if suffix == ".zip":
        try:
            with zipfile.ZipFile(file) as archive:
                return bool(tables_in(archive))
        except (OSError, zipfile.BadZipFile):
            return True
    if suffix == ".gz":
        return file.with_suffix("").suffix.lower() in TEXTS
    # MapInfo's .tab and .dat come as a pair.
    return suffix not in (".tab", ".dat") or not all(
        file.with_suffix(each if file.suffix.islower() else each.upper()).exists()
        for each in (".tab", ".dat")
    )


def unreadable(path: object, exists: bool) -> SigFSSError:
    """Say that a path gives no layer."""
    if not exists:
        return SigFSSError(tr("“{path}” does not exist.", path=path), tr("Check the path."))
    return SigFSSError(
        tr("“{path}” cannot be read as a map or a table.", path=path),
        tr("Check that the file is whole, with all its parts, and has any layer that you named."),
    )
