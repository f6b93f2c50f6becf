"""Speak QGIS's language."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ...engine.support.language import set_language


def follow_qgis() -> None:
    """Take the language of its menus or, where it has none, that of its settings."""
    application: Any = QgsApplication.instance()
    menus = application.translation() if isinstance(application, QgsApplication) else ""
    set_language(menus or QgsApplication.locale())
