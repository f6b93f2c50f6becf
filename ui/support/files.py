"""Files that the user asks for."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget


def ask_where(parent: QWidget, title: str, suggestion: str) -> str:
    """Ask for a file like `suggestion` to write; empty if the user cancels."""
    suffix = Path(suggestion).suffix
    dialog = QFileDialog(parent, title, "", f"{suffix[1:].upper()} (*{suffix})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # Set here, the suffix is added before the dialog asks about replacing a file.
    dialog.setDefaultSuffix(suffix[1:])
    dialog.selectFile(suggestion)
    return dialog.selectedFiles()[0] if dialog.exec() else ""
