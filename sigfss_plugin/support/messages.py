"""Tell the user, in the message bar and in the log."""

from __future__ import annotations

import traceback
from html import escape
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from ...engine.catalog.on_screen import without_parameters
from ...engine.support import errors
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr

TITLE = "SigFSS"
LEVELS = Qgis.MessageLevel
BAR_CHARACTERS = 60


def log(text: str, level: Any = LEVELS.Info) -> None:
    """Write to QGIS's log, without drawing attention to it."""
    QgsMessageLog.logMessage(text, TITLE, level, False)


def announce(iface: Any, text: str, level: Any = LEVELS.Success) -> None:
    """Show a message above the map. Only good news goes away by itself."""
    log(text := without_parameters(text), level)
    # The bar shows one line. A longer text gets a button that shows it whole.
    whole = [escape(text)] if len(text) > BAR_CHARACTERS else []
    seconds = 8 if level == LEVELS.Success else 0
    iface.messageBar().pushMessage(TITLE, escape(text), *whole, level, seconds)


def explained(error: Exception) -> SigFSSError:
    """Give an expected error as it is. Log any other in full, and say that it is not the user's."""
    if not isinstance(error, (SigFSSError, MemoryError)):
        trace = traceback.format_exception(type(error), error, error.__traceback__)
        log("".join(trace), LEVELS.Critical)
    how = tr("Please report it, with the details under View ▸ Panels ▸ Log Messages.")
    return errors.explained(error, how)
