"""Where a result is saved when the user names no file: in a new one, never over another."""

from __future__ import annotations

import re
from itertools import count
from pathlib import Path

from qgis.PyQt.QtCore import QStandardPaths

from ...engine.support.errors import SigFSSError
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


def writable_folder(chosen: str) -> Path:
    """Create the folder for copies or, if that takes no file, the one that serves instead."""
    for folder in (copy_folder(chosen), fallback_folder()):
        try:
            # On Windows, only trying tells.
            claim_path(folder, "").unlink()
        except OSError:
            continue
        return folder
    raise SigFSSError(
        tr("Nothing can be saved in “{folder}”.", folder=copy_folder(chosen)),
        tr("Choose another folder for copies."),
    )


def free_path(folder: Path, layer_name: str) -> Path:
    """Name a GeoPackage for a layer's clusters, with a stem that is free under every suffix."""
    stem = UNFIT.sub(" ", tr("{layer} clusters", layer=layer_name[:LONGEST_NAME])).strip(" .")
    try:
        # A journal that is left of a deleted GeoPackage would corrupt a new one of its name.
        names = [path.name.casefold() for path in folder.iterdir()]
    except OSError:
        names = []
    stems = (f"{stem} {number}" if number > 1 else stem for number in count(1))
    free = (one for one in stems if not any(n.startswith(f"{one.casefold()}.") for n in names))
    return folder / f"{next(free)}.gpkg"


def claim_path(folder: Path, layer_name: str) -> Path:
    """Create an empty file under a free name, which is then ours to replace."""
    folder.mkdir(parents=True, exist_ok=True)
    path = free_path(folder, layer_name)
    path.touch(exist_ok=False)
    return path
