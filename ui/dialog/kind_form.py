"""Say what the data are and, for categories, which field names them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal

from ...engine.catalog.data_options import CATEGORIES
from ...engine.support.text import tr
from ...engine.workflow.data_kinds import AMOUNTS, KINDS, TYPES, DataKind
from ..support.rows import Rows, ValueBox
from ..support.widgets import tooltip
from .options_form import OptionsForm


class KindForm(OptionsForm):
    """The kind is no option of its own: it follows from the method and the fields."""

    # The user, rather than a guess, said what the data are.
    picked = pyqtSignal()

    def __init__(self, rows: Rows) -> None:
        super().__init__()
        self.box = ValueBox((kind, tr(kind.text)) for kind in KINDS)
        self.box.setAccessibleName(tr("What the data are"))
        help_text = tr(
            "A share is part of a total, such as the vaccinated among pupils or the positive "
            "among tests. With categories, each person is in just one of several."
        )
        self.box.setToolTip(tooltip(help_text))
        self.box.installEventFilter(self)
        self.box.activated.connect(self.picked)
        self.place(rows, "kind", tr("The &data are"), self.box)
        self.field = self.make(replace(CATEGORIES[0], kind="field"))
        self.place(rows, "CATEGORY_FIELD", tr("    Category in"), self.field)
        self.order = self.make(CATEGORIES[1])
        self.place(rows, "CATEGORY_ORDER", tr("    Their order"), self.order)

    @property
    def kind(self) -> DataKind:
        """What the data are said to be."""
        return self.box.value()

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds; none that is out of sight."""
        field = self.field.value() if self.kind is not AMOUNTS else ""
        return {"CATEGORY_FIELD": field, "CATEGORY_ORDER": self.order.text() if field else ""}

    def show_values(self, values: Mapping[str, Any], fields: Sequence[str]) -> None:
        """Offer these fields, and choose."""
        kind = self.kind
        none = tr("None: each has its own field") if kind.has_categories else tr("None")
        self.field.offer([("", none), *((name, name) for name in fields)])
        self.set_values(values)
        self.order.setPlaceholderText(
            tr("as numbered, or: mild; moderate; severe")
            if kind.has_categories
            else tr("the cases last, as in: negative; positive")
        )
        is_peopled = values["POPULATION"] or values["TABLE_POPULATION"]
        field = bool(self.field.value())
        self.show_row("CATEGORY_FIELD", kind is not AMOUNTS and (field or not is_peopled))
        self.show_row("CATEGORY_ORDER", field and (kind is not TYPES or bool(self.order.text())))
