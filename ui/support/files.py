"""Files that the user asks for."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr


def read_file(path: str) -> bytes:
    """Read a whole file."""
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise SigFSSError(
            tr("“{path}” could not be read: {reason}.", path=path, reason=error.strerror),
            tr("Choose another file."),
        ) from error


def ask_where(parent: QWidget, title: str, suggestion: str) -> str:
    """Ask for a file like `suggestion` to write; empty if the user cancels."""
    suffix = Path(suggestion).suffix
    dialog = QFileDialog(parent, title, "", f"{suffix[1:].upper()} (*{suffix})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # Set here, the suffix is added before the dialog asks about replacing a file.
    dialog.setDefaultSuffix(suffix[1:])
    dialog.selectFile(suggestion)
    return dialog.selectedFiles()[0] if dialog.exec() else ""
