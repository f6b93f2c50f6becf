"""Name the result, and say where it goes."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QLineEdit

from ...engine.catalog.dialog_options import DIALOG_ONLY
from ...engine.catalog.output_options import PUBLISHING
from ...engine.catalog.registry import OPTIONS
from ...engine.support.text import tr
from .options_form import Editor, OptionsForm, Rows


class OutputForm(OptionsForm):
    """The words for the report and the layout, and the place of a copy."""

    def __init__(self) -> None:
        super().__init__()
        self.page = Rows()
        self.add(self.page, *PUBLISHING, OPTIONS["DESTINATION"])
        self.folder: Any = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        editor = Editor(
            self.folder, self.folder.filePath, self.folder.setFilePath, self.folder.fileChanged
        )
        option = OPTIONS["COPY_FOLDER"]
        self.place(self.page, option.name, tr(option.label), self.make(option, editor))
        self.add(self.page, *(each for each in DIALOG_ONLY if each.name != "SELECTED_ONLY"))

    def _lines(self) -> list[QLineEdit]:
        widgets = (self.editors[option.name].widget for option in PUBLISHING)
        return [widget for widget in widgets if isinstance(widget, QLineEdit)]

    def settle_words(self) -> None:
        """Note that the words now belong to the present data."""
        for line in self._lines():
            line.setModified(False)

    def forget_words(self) -> None:
        """Drop the title and source of earlier data, but not what the user has just typed."""
        for line in self._lines():
            if not line.isModified():
                line.clear()
