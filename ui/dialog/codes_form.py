"""Give the old and new codes of areas that were renamed, merged or split."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit

from ...engine.catalog.registry import OPTIONS
from ...engine.support.text import tr
from ..support.rows import Page
from .options_form import OptionsForm
from .table_box import TableBox


class CodesForm(OptionsForm):
    """A table of them, or a few in a line."""

    def __init__(self, rows: Page, file_filter: str) -> None:
        super().__init__()
        self.table = self.describe(TableBox(tr("None"), file_filter), OPTIONS["CODE_TABLE"])
        self.add(rows, OPTIONS["CODE_CHANGES"])
        line: QLineEdit = self.editors["CODE_CHANGES"].widget
        line.setPlaceholderText(tr("old=new; old=new"))
        self.table.shorten_button()
        self.place(rows, "CODE_TABLE", tr("    Or a table of them"), self.table, self.table.browse)
        self.table.chosen.connect(self._edited)

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds."""
        return {**super().values(), "CODE_TABLE": self.table.name()}
