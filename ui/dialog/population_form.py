"""Say where the population is, and what to adjust for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...engine.catalog.registry import OPTIONS
from ...engine.reading.tables.plan import Headings
from ...engine.support.text import listing, tr
from ...engine.workflow.data_kinds import AMOUNTS, DataKind
from ...engine.workflow.guesses import single_fields
from ..support.rows import Rows, ValueBox
from ..support.widgets import narrow, tooltip
from .options_form import Editor, OptionsForm
from .table_box import TableBox

NONE, ELSEWHERE = ("POPULATION", ()), ("POPULATION_TABLE", ())
OF_ITS_TABLE = ("POPULATION_KEY", "POPULATION_TIME_FIELD", "POPULATION_FIELDS")


class PopulationForm(OptionsForm):
    """The population is in the areas' layer, in the table of values, or in a table of its own."""

    # The user, rather than a guess, chose where the population is.
    picked = pyqtSignal()

    def __init__(self, rows: Rows, file_filter: str) -> None:
        super().__init__()
        self.people = self.describe(ValueBox(), OPTIONS["POPULATION"])
        denominator = self.make(OPTIONS["DENOMINATOR"])
        self._kind = AMOUNTS
        self.place(rows, "POPULATION", tr("&Population"), self.people, denominator)
        self.table = TableBox(tr("Choose a table"), file_filter)
        self.describe(self.table, OPTIONS["POPULATION_TABLE"])
        self.place(rows, "POPULATION_TABLE", tr("    Its table"), self.table, self.table.browse)
        box = ValueBox()
        own = Editor(box, box.value, self._set_fields, box.currentIndexChanged)
        self._fields = box
        key, time = (self.make(OPTIONS[name]) for name in OF_ITS_TABLE[:2])
        self.place(rows, "POPULATION_KEY", tr("    Its key, time"), key, time)
        fields = self.make(OPTIONS["POPULATION_FIELDS"], own)
        self.place(rows, "POPULATION_FIELDS", tr("    Its population"), fields)
        self.adjust: Any = self.describe(narrow(QgsCheckableComboBox()), OPTIONS["STRATA"])
        self.adjust.setToolTip(
            "".join(tooltip(tr(OPTIONS[name].help)) for name in ("STRATA", "COVARIATES"))
        )
        self.adjust.setDefaultText(tr("Nothing"))
        self._adjustable: list[tuple[str, str]] = []
        self.place(rows, "STRATA", tr("Ad&just for"), self.adjust)
        self.people.activated.connect(self._picked)
        self.adjust.checkedItemsChanged.connect(self._edited)
        self._show_rows()

    def _set_fields(self, names: Sequence[str]) -> None:
        self._fields.set_value(tuple(names), listing(names) or tr("Choose a field"))

    def _picked(self) -> None:
        if self.people.value() != ELSEWHERE:
            self.table.set_table(None)
        self._show_rows()
        self.picked.emit()

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds."""
        holder, people = self.people.value() or NONE
        own, ticked = super().values(), self._ticked()
        if not self.table.name():
            own.update({name: OPTIONS[name].default for name in OF_ITS_TABLE})
        return {
            **own,
            "POPULATION": (),
            "TABLE_POPULATION": (),
            holder: people,
            "POPULATION_TABLE": self.table.name(),
            **{
                kind: tuple(name for each, name in ticked if each == kind)
                for kind in ("STRATA", "COVARIATES")
            },
        }

    def _ticked(self) -> list[tuple[str, str]]:
        states = map(self.adjust.itemCheckState, range(len(self._adjustable)))
        return [e for e, state in zip(self._adjustable, states) if state == Qt.CheckState.Checked]

    def set_kind(self, kind: DataKind) -> None:
        """Offer only what goes with such data."""
        self._kind, texts = kind, OPTIONS["DENOMINATOR"].choices
        self.editors["DENOMINATOR"].widget.offer((x, tr(texts[x])) for x in kind.denominators)
        self.relabel("POPULATION", tr("&Population") if kind is AMOUNTS else tr("&Out of"))

    def show_values(
        self, values: Mapping[str, Any], areas: Headings, table: Headings | None, own: Headings
    ) -> None:
        """Offer the fields of the areas, of the table and of the population's own; and choose."""
        waiting = self.people.value() == ELSEWHERE and not self.table.name()
        holders = {"POPULATION": areas}
        if table is not None:
            holders = {"TABLE_POPULATION": table, **holders}
        choices = [
            ((holder, (name,)), name if headings is (table or areas) else _of(name, areas))
            for holder, headings in holders.items()
            for name in _names(headings)
        ]
        self.people.offer([(NONE, tr("None")), (ELSEWHERE, tr("In a table of its own…")), *choices])
        holder = "TABLE_POPULATION" if values["TABLE_POPULATION"] else "POPULATION"
        people = tuple(values[holder])
        elsewhere = self.table.name() or (waiting and not people)
        self.people.set_value(ELSEWHERE if elsewhere else (holder, people), listing(people))

        key = self.editors["POPULATION_KEY"].widget
        key.clear()
        key.addItems(["", *single_fields(own)])
        self.editors["POPULATION_TIME_FIELD"].widget.offer(
            [("", tr("No time field")), *((name, name) for name in single_fields(own))]
        )
        self._fields.offer(((name,), name) for name in _names(own))
        self.set_values(values)
        self._offer_adjustments(values, areas, table)
        self._show_rows()

    def _offer_adjustments(
        self, values: Mapping[str, Any], areas: Headings, table: Headings | None
    ) -> None:
        prefix = "" if table is None else "TABLE_"
        time = values[f"{prefix}TIME_FIELD"]
        used = {
            time,
            values["TABLE_KEY"],
            *values[f"{prefix}FIELDS"],
            *values[f"{prefix}POPULATION"],
        }
        splitting = single_fields(table or areas) if table is not None or time else []
        own = set(values["POPULATION"]) | {values["AREA_KEY"]} | (used if table is None else set())
        ticked = [(kind, name) for kind in ("STRATA", "COVARIATES") for name in values[kind]]
        offered = [
            *(("STRATA", name) for name in splitting if name not in used),
            *(("COVARIATES", name) for name in single_fields(areas) if name not in own),
        ]
        self._adjustable = list(dict.fromkeys([*ticked, *offered]))
        self.adjust.clear()
        for index, (kind, name) in enumerate(self._adjustable):
            self.adjust.addItem(name if kind == "STRATA" else tr("{name} of each area", name=name))
            state = Qt.CheckState.Checked if index < len(ticked) else Qt.CheckState.Unchecked
            self.adjust.setItemCheckState(index, state)
        self.adjust.setCheckedItems(self.adjust.checkedItems())

    def _show_rows(self) -> None:
        chosen = self.people.value() or NONE
        self.show_row("POPULATION", chosen != NONE or not self._kind.has_categories)
        self.show_row("DENOMINATOR", chosen != NONE)
        self.show_row("POPULATION_TABLE", chosen == ELSEWHERE)
        for name in OF_ITS_TABLE:
            self.show_row(name, bool(self.table.name()))


def _names(headings: Headings) -> Iterable[str]:
    return dict.fromkeys([*(series.name for series in headings.series), *headings.names])


def _of(name: str, headings: Headings) -> str:
    return f"{name} ({headings.table})"
