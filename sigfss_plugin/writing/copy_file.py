"""Where a result is saved when the user names no file: in a new one, never over another."""

from __future__ import annotations

import re
from itertools import count
from pathlib import Path

from qgis.PyQt.QtCore import QStandardPaths

from ...engine.support.text import tr
from ..support.compat import project

# What Windows forbids in a name, and % which its shell would expand.
UNFIT = re.compile(r'[<>:"/\\|?*%\x00-\x1f]+')
LONGEST_NAME = 60


def documents() -> Path:
    """Give the user's folder of documents."""
    found = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(found) if found else Path.home()


def fallback_folder() -> Path:
    """Give the folder that serves where no other does."""
    return documents() / "SigFSS"


def copy_folder(chosen: str) -> Path:
    """Give the folder for copies. A relative or empty choice starts from the saved project's."""
    home = project().homePath()
    return (Path(home) if home else fallback_folder()) / Path(chosen.strip()).expanduser()


def free_path(folder: Path, layer_name: str) -> Path:
    """Name a GeoPackage for a layer's clusters, with a stem that no file there has."""
    stem = UNFIT.sub(" ", tr("{layer} clusters", layer=layer_name[:LONGEST_NAME])).strip(" .")
    try:
        # A journal that is left of a deleted GeoPackage would corrupt a new one of its name.
        taken = {path.name.rpartition(".")[0].casefold() for path in folder.iterdir()}
    except OSError:
        taken = set()
    stems = (f"{stem} {number}" if number > 1 else stem for number in count(1))
    return folder / f"{next(each for each in stems if each.casefold() not in taken)}.gpkg"


def claim_path(folder: Path, layer_name: str) -> Path:
    """Create an empty file under a free name, which is then ours to replace."""
    folder.mkdir(parents=True, exist_ok=True)
    path = free_path(folder, layer_name)
    path.touch(exist_ok=False)
    return path
