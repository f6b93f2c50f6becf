"""Say how to get a Python package that is lacking."""

from __future__ import annotations

import sys
from importlib.util import find_spec

from .errors import SigFSSError
from .text import mark, tr

REMEDIES = {
    "win32": mark(
        "Open “OSGeo4W Setup” from the Start menu, choose Advanced Install and select "
        "python3-{name}; or ask for QGIS's standalone installer, which includes it. Then restart "
        "QGIS."
    ),
    "darwin": mark("Install QGIS from qgis.org, whose macOS package includes it."),
    "linux": mark(
        "Install the system's package, as with “sudo apt install python3-{name}” or “sudo dnf "
        "install python3-{name}”. Then restart QGIS."
    ),
}


def require(*names: str) -> None:
    """Refuse to go on without these packages. It does not import them, which would be slow."""
    for name in names:
        if find_spec(name) is None:
            raise SigFSSError(
                tr("SigFSS needs the Python package {name}, which this QGIS lacks.", name=name),
                tr(REMEDIES.get(sys.platform, REMEDIES["linux"]), name=name),
            )


def require_geo() -> None:
    """Refuse to read maps without QGIS, unless the packages for it are there."""
    for name in ("geopandas", "pyogrio", "shapely", "matplotlib"):
        if find_spec(name) is None:
            raise SigFSSError(
                tr("To read maps without QGIS, SigFSS needs the Python package {name}.", name=name),
                tr(
                    "Install SigFSS with its extra “geo”: {command}",
                    command='pip install "sigfss[geo]"',
                ),
            )
