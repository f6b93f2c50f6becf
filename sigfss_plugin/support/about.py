"""Where the plugin's files are, and its version."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).resolve().parents[2]
RESOURCES = ROOT / "resources"


def version() -> str:
    """Give the plugin's version."""
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def icon() -> QIcon:
    """Give the plugin's icon."""
    return QIcon(str(RESOURCES / "icon.svg"))


def help_url(page: str = "index") -> QUrl:
    """Give a page of the offline help or, in a checkout where none was built, the README."""
    built = ROOT / "help" / f"{page}.html"
    return QUrl.fromLocalFile(str(built if built.exists() else ROOT / "README.md"))
