"""Choose the variables: series that were found, columns of a long table, or fields by hand."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ...engine.support.errors import SigFSSError
from ...engine.support.text import plural, tr
from ...engine.tables.plan import MISREAD_FILE, Headings, Recipe, make_plan
from ...engine.tables.series import Series, describe_axis
from ..support.widgets import button, text_label
from .field_order import CheckList, FieldOrderDialog

# No field and no series has an empty name.
BY_HAND = ""


class SeriesPicker(QWidget):
    """Shows what was found, and in which order it will be read."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._headings = Headings("", [])
        self._time_field = ""
        self._offered: dict[str, str] = {}
        self._by_hand: tuple[tuple[str, ...], str] = (), ""
        # The number of variables, or 0 while the choice is incomplete.
        self.variables = 0
        self.list = CheckList()
        self.list.setAccessibleName(tr("Time series"))
        self.list.setFixedHeight(6 * self.fontMetrics().height() + 16)
        self.list.itemChanged.connect(self._ticked)
        self.summary = text_label()
        self.hand = button(tr("Pick by &hand…"), self._pick_by_hand)
        below = QHBoxLayout()
        below.addWidget(self.summary, 1)
        below.addWidget(self.hand)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        layout.addLayout(below)

    def offer(self, headings: Headings, time_field: str, keys: Sequence[str]) -> None:
        """List a table's series or, with a time field, its columns. What can stay ticked does."""
        fields, times = self.choice()
        self._headings, self._time_field = headings, time_field
        if time_field:
            self._offered = {n: n for n in headings.names if n not in (time_field, *keys)}
        else:
            self._offered = {s.name: f"{s.name}:  {_axis(s)}" for s in headings.series}
        self.hand.setEnabled(bool(headings.names) and not time_field)
        if times and not time_field and set(fields) <= set(headings.names):
            self.choose(fields, times)
        else:
            kept = [name for name in fields if name in self._offered]
            self.choose(kept or (list(self._offered) if len(self._offered) == 1 else []), "")

    def choice(self) -> tuple[tuple[str, ...], str]:
        """Give the fields or stems, and the stated times."""
        ticked = self.list.ticked()
        return self._by_hand if BY_HAND in ticked else (tuple(ticked), "")

    def choose(self, fields: Sequence[str], times: str) -> None:
        """Tick these series, or list these fields as picked by hand."""
        by_hand = bool(fields) and (bool(times) or not set(fields) <= self._offered.keys())
        self._by_hand = (tuple(fields), times) if by_hand else ((), "")
        self.list.clear()
        if by_hand:
            text = plural(len(fields), "1 field picked by hand", "{n} fields picked by hand")
            self.list.add(text, BY_HAND, ticked=True)
        for name, text in self._offered.items():
            item = self.list.add(text, name, not by_hand and name in fields)
            if name in fields[:1]:
                self.list.scrollToItem(item)
        self._summarise()

    def _ticked(self, item: object) -> None:
        if BY_HAND in self.list.ticked() and len(self.list.ticked()) > 1:
            # Fields picked by hand and series that were found exclude each other.
            rows = range(1, self.list.count()) if item is self.list.item(0) else [0]
            self.list.blockSignals(True)
            for row in rows:
                self.list.item(row).setCheckState(Qt.CheckState.Unchecked)
            self.list.blockSignals(False)
        self._summarise()

    def _planned(self) -> tuple[Series, ...]:
        fields, times = self.choice()
        recipe = Recipe(fields, self._time_field, times=times, date_order=self._headings.date_order)
        return make_plan(self._headings, recipe).variables

    def _summarise(self) -> None:
        self.variables = 0
        if not self._headings.names:
            text = tr("Add a polygon or point layer to the project, or try the example.")
        elif not self._offered and not self.choice()[0]:
            text = tr(
                "No series such as rate_2000, rate_2001 … was found. Pick the fields by hand, or "
                "say above in which table or rows the values are."
            )
            text += f" {tr(MISREAD_FILE)}"
        elif not self.choice()[0]:
            text = tr("Tick a series, or several to scan them together.")
        else:
            try:
                planned = self._planned()
                self.variables = len(planned)
                text = self._order(planned)
            except SigFSSError as error:
                text = str(error)
        self.summary.setText(text)
        self.changed.emit()

    def _order(self, planned: Sequence[Series]) -> str:
        if self._time_field:
            return tr("The times come from “{field}”.", field=self._time_field)
        lines = []
        for series in planned:
            fields = series.fields
            lines.append(" → ".join(fields if len(fields) <= 4 else [*fields[:2], "…", fields[-1]]))
        return "\n".join([*lines, _axis(planned[0])] if self.choice()[1] else lines)

    def _pick_by_hand(self) -> None:
        dated = [field for series in self._headings.series for field in series.fields]
        fields, times = self.choice()
        named = {series.name: series.fields for series in self._headings.series if not times}
        chosen = [field for name in fields for field in named.get(name, [name])]
        dialog = FieldOrderDialog(self, [*dated, *self._headings.names], chosen, times)
        if dialog.exec():
            self.choose(dialog.fields.ticked(), dialog.times.text().strip())


def _axis(series: Series) -> str:
    if series.ambiguous:
        return tr("{n} dates, whose order of day and month you will be asked", n=len(series.fields))
    return describe_axis(series.moments)
