"""Choose the variables: series that were found, columns of a long table, or fields by hand."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...engine.reading.tables.plan import Headings, Recipe, make_plan
from ...engine.reading.tables.series import Series, describe_axis
from ...engine.support.errors import SigFSSError
from ...engine.support.text import plural, tr
from ...engine.workflow.guesses import time_series
from ..support.widgets import side_by_side, small, text_label, tool
from .field_order import CheckList, FieldOrderDialog

# No field and no series has an empty name.
BY_HAND = ""
MOST_ROWS = 5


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
        # What to say while nothing is ticked, if the rows need no field or the fields are special.
        self.advice = ""
        self.list = CheckList()
        self.list.setAccessibleName(tr("Time series"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemChanged.connect(self._ticked)
        self.summary = small(text_label())
        self.hand = small(tool(tr("Pick by &hand…"), self._pick_by_hand))
        self.setFocusProxy(self.list)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.list)
        layout.addWidget(side_by_side(self.summary, self.hand))

    def offer(self, headings: Headings, time_field: str, columns: Sequence[str]) -> None:
        """List a table's series or, with a time field or without any series, these columns."""
        self._headings, self._time_field = headings, time_field
        self._offered = {s.name: f"{s.name}:  {_axis(s)}" for s in headings.series}
        if time_field:
            self._offered = {name: name for name in columns}
        elif not time_series(headings):
            self._offered = {**{name: name for name in columns}, **self._offered}
        self.hand.setVisible(not time_field)
        self.hand.setEnabled(bool(headings.names))

    @property
    def timeless(self) -> bool:
        """Whether the choice is one field, which stands for one time."""
        fields, _ = self.choice()
        return not self._time_field and len(fields) == 1 and fields[0] in self._headings.undated

    @property
    def has_several_series(self) -> bool:
        """Whether the choice is two or more series over time."""
        fields, _ = self.choice()
        return len(fields) > 1 and set(fields) <= {each.name for each in self._headings.series}

    def choice(self) -> tuple[tuple[str, ...], str]:
        """Give the fields or stems, and the stated times."""
        ticked = self.list.ticked()
        return self._by_hand if BY_HAND in ticked else (tuple(ticked), "")

    def choose(self, fields: Sequence[str], times: str) -> None:
        """Tick these series, or list these fields as picked by hand."""
        if self._time_field:
            self._offered.update({name: name for name in fields})
        by_hand = bool(fields) and (bool(times) or not set(fields) <= self._offered.keys())
        self._by_hand = (tuple(fields), times) if by_hand else ((), "")
        self.list.clear()
        if by_hand:
            text = plural(len(fields), "1 field picked by hand", "{n} fields picked by hand")
            self.list.add(text, BY_HAND, ticked=True)
        # The chosen ones come first: in view, and in their own order.
        for name in dict.fromkeys([*(() if by_hand else fields), *self._offered]):
            self.list.add(self._offered[name], name, not by_hand and name in fields)
        rows = min(MOST_ROWS, max(2, self.list.count()))
        row_height = max(self.list.sizeHintForRow(0), self.fontMetrics().height())
        self.list.setFixedHeight(rows * row_height + 2 * self.list.frameWidth() + 4)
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
        recipe = Recipe(
            fields=fields,
            time_field=self._time_field,
            times=times,
            date_order=self._headings.date_order,
        )
        return make_plan(self._headings, recipe).variables

    def _summarise(self) -> None:
        try:
            planned = self._planned() if self.choice()[0] else ()
        except SigFSSError:
            # The reason is shown with what was read.
            planned = ()
        self.variables = len(planned)
        self.summary.setText(self._order(planned) if planned else self._hint())
        self.summary.setVisible(bool(self.summary.text()))
        self.changed.emit()

    def _hint(self) -> str:
        if self.choice()[0] or not self._headings.names:
            return ""
        if self.advice:
            return self.advice
        if self._offered:
            return tr("Tick one, or several to scan them together.")
        return tr("There is no series such as rate_2000, rate_2001 …")

    def _order(self, planned: Sequence[Series]) -> str:
        if self._time_field:
            return ""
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
