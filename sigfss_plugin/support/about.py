"""The plugin's icon and its help."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon

from ...engine.support.about import RESOURCES, ROOT


def icon() -> QIcon:
    """Give the plugin's icon."""
    return QIcon(str(RESOURCES / "icon.svg"))


def help_url(page: str = "index") -> QUrl:
    """Give a page of the offline help or, in a checkout where none was built, the README."""
    built = ROOT / "help" / f"{page}.html"
    return QUrl.fromLocalFile(str(built if built.exists() else ROOT / "README.md"))
