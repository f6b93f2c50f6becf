"""Name the result, and say where it goes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QLineEdit

from ...engine.catalog.dialog_options import DIALOG_ONLY
from ...engine.catalog.output_options import PUBLISHING
from ...engine.catalog.registry import OPTIONS, populated
from ...engine.support.text import tr
from ..support.rows import Page
from .options_form import Editor, OptionsForm


class OutputForm(OptionsForm):
    """The words for the report and the layout, and the place of a copy."""

    def __init__(self, in_view: Page, more: Page) -> None:
        super().__init__()
        self._has_rates = False
        self.add(in_view, OPTIONS["MEASURE"])
        self.editors["MEASURE"].widget.setPlaceholderText(tr("such as: lung cancer deaths"))
        self.add(more, *PUBLISHING, OPTIONS["DESTINATION"])
        self.folder: Any = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        editor = Editor(
            self.folder, self.folder.filePath, self.folder.setFilePath, self.folder.fileChanged
        )
        option = OPTIONS["COPY_FOLDER"]
        self.place(more, option.name, tr(option.label), self.make(option, editor))
        self.add(more, *(each for each in DIALOG_ONLY if each.name != "SELECTED_ONLY"))

    def suit(self, data: Mapping[str, Any]) -> None:
        """Follow the data's settings: only ready-made rates need to say what they are per."""
        self._has_rates = populated(data) and not data["DIVIDE_BY_POPULATION"]
        self.show_row("RATES_ARE_PER", self._has_rates)

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds; none that is out of sight."""
        values = super().values()
        return {**values, "RATES_ARE_PER": values["RATES_ARE_PER"] * self._has_rates}

    def unusual(self) -> list[str]:
        """Name the settings under More that are neither words nor the defaults."""
        values = self.values()
        own = (each for each in map(OPTIONS.__getitem__, values) if each.kind != "text")
        return [each.name for each in own if values[each.name] != each.default]

    def _lines(self) -> list[QLineEdit]:
        widgets = (self.editors[option.name].widget for option in PUBLISHING)
        return [widget for widget in widgets if isinstance(widget, QLineEdit)]

    def settle_words(self) -> None:
        """Note that the words now belong to the present data."""
        for line in self._lines():
            line.setModified(False)

    def forget_words(self) -> None:
        """Drop the title and source of earlier data, but not what the user has just typed."""
        self.editors["RATES_ARE_PER"].set(0)
        for line in self._lines():
            if not line.isModified():
                line.clear()
