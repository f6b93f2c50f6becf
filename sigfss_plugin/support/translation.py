"""Route every text, the engine's too, through Qt's translations."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ...engine.support.about import ROOT
from ...engine.support.text import set_translator

CONTEXT = "SigFSS"


def install_translation(folder: Path = ROOT / "i18n", locale: str = "") -> QTranslator:
    """Use QGIS's language if there is a file for it, for as long as the translator is kept."""
    translator = QTranslator()
    if translator.load(f"sigfss_{locale or QgsApplication.locale()}", str(folder)):
        QCoreApplication.installTranslator(translator)
    set_translator(partial(QCoreApplication.translate, CONTEXT))
    return translator
