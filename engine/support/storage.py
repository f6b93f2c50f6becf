"""Where data is kept. No output may replace an input or another output."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

from .errors import SigFSSError
from .text import tr

# QGIS keeps these in a GeoPackage for itself.
OWN_TABLES = ("layer_styles", "qgis_projects")
SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".cpg")
# GDAL reads a folder of these files as one source, with a table for each.
IN_FOLDERS = (".shp", ".csv", ".tab")


class Storage(NamedTuple):
    """A table in a file or, with no table, the whole file."""

    path: Path
    table: str

    @classmethod
    def at(cls, path: str, table: str = "") -> Storage:
        """Spell a place in one way. A shapefile stands for all its parts."""
        file = Path(path).resolve()
        file = file.with_suffix(".shp") if file.suffix.lower() in SHAPEFILE_PARTS else file
        return cls(file, table.casefold())

    def __str__(self) -> str:
        return str(self.path)

    def overlaps(self, other: object) -> bool:
        """Whether writing to one would change the other."""
        if not isinstance(other, Storage):
            return False
        if other.path == self.path.parent and self.path.suffix.lower() in IN_FOLDERS:
            return self.path.exists() and other.table in ("", self.path.stem.casefold())
        tables = {self.table, other.table}
        both_exist = self.path.exists() and other.path.exists()
        same_file = self.path.samefile(other.path) if both_exist else self.path == other.path
        return same_file and ("" in tables or len(tables) == 1)


def refuse_shared(outputs: Mapping[str, Any]) -> None:
    """Check the outputs' places against each other."""
    for first, second in combinations(outputs, 2):
        if outputs[first].overlaps(outputs[second]):
            raise SigFSSError(
                tr(
                    "The outputs {first} and {second} would overwrite each other in “{path}”.",
                    first=first,
                    second=second,
                    path=outputs[first],
                ),
                tr("Give each its own file, or its own table in a GeoPackage."),
            )


def refuse_overwriting(read: object, outputs: Mapping[str, Any]) -> None:
    """Check the outputs' places against that of an input."""
    for name, place in outputs.items():
        if place.overlaps(read):
            raise SigFSSError(
                tr(
                    "The output {name} would overwrite “{path}”, which is an input.",
                    name=name,
                    path=read if isinstance(place, Storage) else place,
                ),
                tr("Choose another file or table."),
            )


def own_table(file: Path, tables: Sequence[str]) -> str:
    """Name the table that QGIS writes a file's only layer to. It may end at the first dot."""
    whole = file.stem.casefold() in map(str.casefold, tables)
    return file.stem if whole else file.name.partition(".")[0] or file.stem
