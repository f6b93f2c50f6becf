"""Read the clusters that an earlier run wrote."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, NamedTuple

from ..reading.source import MapSource
from ..support.databases import is_database
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.storage import own_table
from ..support.text import tr


class Earlier(NamedTuple):
    """A cluster of the earlier run."""

    values: dict[str, object]
    shape: Any
    crs: Any


class Files(NamedTuple):
    """How a route lists a file's tables, and opens one as a `MapSource`; as None if it cannot."""

    tables_in: Callable[[Path], Sequence[str]]
    opened: Callable[[str], AbstractContextManager[Any]]


def clusters_in_file(
    name: str, rewritten: bool, files: Files, warn: Callable[[str], object]
) -> list[Earlier]:
    """Read a file that need not exist yet, and that may be `rewritten` by this run."""
    file, _, table = name.partition("|layername=")
    path, table = Path(file.partition("|")[0]), table.partition("|")[0]
    if not path.parent.is_dir():
        raise SigFSSError(
            tr("The folder of the previous clusters, “{path}”, does not exist.", path=path),
            tr("Correct PREVIOUS. On the first run only the file may be missing."),
        )
    if path.exists() and path.stat().st_size:
        tables = files.tables_in(path) if is_database(path) else []
        if tables and not table and (len(tables) > 1 or rewritten):
            table = _clusters_table(path, tables, files)
        with files.opened(f"{path}|layername={table}" if table else name) as source:
            if source is not None:
                return clusters_in(source, name)
        if not tables or table.casefold() in map(str.casefold, tables):
            raise SigFSSError(
                tr("The previous clusters, “{path}”, cannot be read.", path=path),
                tr("Restore the file, or delete it to start afresh."),
            )
    warn(tr("“{path}” holds no earlier run, so every signal counts as new.", path=name))
    return []


def _clusters_table(path: Path, tables: Sequence[str], files: Files) -> str:
    """Give the table that an output to this file goes to, or else one that holds clusters."""
    own = own_table(path, tables)
    if own.casefold() not in map(str.casefold, tables):
        for table in tables:
            with files.opened(f"{path}|layername={table}") as source:
                if source is not None and "sf_areas" in map(str.casefold, source.kinds):
                    return table
    return own


def clusters_in(source: MapSource, name: str) -> list[Earlier]:
    """Read a layer that a run wrote as its CLUSTERS."""
    fields = list(map(str.casefold, source.kinds))
    found = [
        Earlier(dict(zip(fields, map(source.cell, each.attributes()))), each.geometry(), source.crs)
        for each in source.read(Progress())
    ]
    if any("sf_areas" not in fields or source.centre(each.shape) is None for each in found):
        raise SigFSSError(
            tr("“{layer}” does not hold the outlines of earlier clusters.", layer=name),
            tr("Give PREVIOUS the CLUSTERS output of the last run, as a GeoPackage for example."),
        )
    return found
