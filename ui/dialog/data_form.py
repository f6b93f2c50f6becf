"""Say where the data is: the layer, perhaps a table, the series and the population."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLabel, QWidget

from ...engine.support.errors import SigFSSError
from ...engine.support.text import listing, tr
from ...engine.tables.cells import Cell
from ...engine.tables.keys import guess_keys
from ...engine.tables.moments import plain
from ...engine.tables.plan import Headings
from ..settings.dialog_parameters import DIALOG_ONLY
from ..settings.parameters import PARAMETERS, READING
from ..settings.values import Settings
from ..support.widgets import button, fold, narrow, tooltip
from .options_form import OptionsForm
from .series_picker import SeriesPicker

# Gives a layer's columns under their headings, with about so many of their first cells in all.
Peek = Callable[[QgsVectorLayer, int], Mapping[str, Sequence[Cell]]]
SAMPLED_CELLS = 20_000
TIME_NAMES = re.compile(
    r"year|yr|date|time|time_period|period|quarter|month|week|day|annee|periode|mois|semaine|jahr"
    r"|datum|monat|woche|ano|anio|anno|fecha|data|mes|semana|jaar"
)


class DataForm(QWidget):
    """Guesses what it can whenever a layer is chosen, and shows every guess."""

    example_requested = pyqtSignal()

    def __init__(self, peek: Peek) -> None:
        super().__init__()
        self._peek = peek
        self._watched: QgsVectorLayer | None = None
        self._label_field = ""
        self.layer: Any = QgsMapLayerComboBox()
        self.table: Any = QgsMapLayerComboBox()
        kinds: Any = QgsMapLayerProxyModel.Filter
        # Narrowing the default keeps the flags' type, whose name differs between versions.
        self.layer.setFilters(self.layer.filters() & (kinds.PolygonLayer | kinds.PointLayer))
        self.table.setFilters(kinds.VectorLayer)
        self.table.setAllowEmptyLayer(True, tr("None: the values are in the areas' layer"))
        self.table.setLayer(None)
        self.area_key, self.table_key = QComboBox(), QComboBox()
        for key in (self.area_key, self.table_key):
            key.setEditable(True)
        self.time_field, self.population = QComboBox(), QComboBox()
        self.selected, self.destination = OptionsForm(DIALOG_ONLY[:1]), OptionsForm(DIALOG_ONLY[1:])
        self.repeats, self.reading = OptionsForm(READING[:1]), OptionsForm(READING[1:])
        self.series = SeriesPicker()
        self._lay_out()

        self.layer.layerChanged.connect(self._areas_changed)
        self.table.layerChanged.connect(self._layers_changed)
        self.time_field.activated.connect(self._offer)
        self.reading.editors["DATE_ORDER"].changed.connect(self._offer)
        self._layers_changed()

    def _lay_out(self) -> None:
        def row(name: str, box: QComboBox) -> tuple[str, QComboBox]:
            box.setToolTip(tooltip(tr(PARAMETERS[name].help)))
            box.setAccessibleName(tr(PARAMETERS[name].label))
            return tr(PARAMETERS[name].label), narrow(box)

        joining = ("TABLE", self.table), ("AREA_KEY", self.area_key), ("TABLE_KEY", self.table_key)
        for index, (name, box) in enumerate([*joining, ("TIME_FIELD", self.time_field)]):
            self.repeats.rows.insertRow(index, *row(name, box))
        self.reading.rows.insertRow(0, *row("POPULATION", self.population))
        self.table_group = fold(tr("Values in a table, or in one row for each time"), self.repeats)
        self.reading_group = fold(tr("Population, number formats and missing codes"), self.reading)
        self.example = button(tr("&Example"), self.example_requested.emit)
        self.example.setToolTip(tr("Load the income of the US states from 1929 to 2009"))
        label, box = row("INPUT", self.layer)
        top = QHBoxLayout()
        top.addWidget(box, 1)
        top.addWidget(self.example)
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(label, top)
        layout.addRow("", self.selected)
        title = QLabel(tr("&Time series"))
        title.setBuddy(self.series.list)
        for widget in (self.table_group, title, self.series, self.reading_group, self.destination):
            layout.addRow(widget)

    def layers(self) -> tuple[QgsVectorLayer | None, QgsVectorLayer | None]:
        """Give the areas and the table."""
        return self.layer.currentLayer(), self.table.currentLayer()

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds."""
        layer, table = self.layers()
        prefix = "" if table is None else "TABLE_"
        fields, times = self.series.choice()
        holder, people = self.population.currentData() or ("POPULATION", ())
        keyed = table is not None or bool(self.time_field.currentData())
        return {
            **{name: value for form in self._forms for name, value in form.values().items()},
            "INPUT": "" if layer is None else layer.name(),
            "TABLE": "" if table is None else table.name() or table.id(),
            "LABEL_FIELD": self._label_field,
            "AREA_KEY": self.area_key.currentText() if keyed else "",
            "TABLE_KEY": "" if table is None else self.table_key.currentText(),
            f"{prefix}FIELDS": fields,
            f"{prefix}TIME_FIELD": self.time_field.currentData() or "",
            "TIMES": times,
            holder: tuple(people),
        }

    def set_values(self, settings: Settings) -> None:
        """Show these settings. The current layers stay where the project has none so named."""
        layer, table = self.layers()
        if settings["TABLE"] and table is None and _named(settings["TABLE"], table) is None:
            raise SigFSSError(
                tr("These settings take their values from “{table}”.", table=settings["TABLE"]),
                tr("Add that table to the project, or choose another one first."),
            )
        self.layer.setLayer(_named(settings["INPUT"], layer))
        self.table.setLayer(_named(settings["TABLE"], table) if settings["TABLE"] else None)
        for form in self._forms:
            form.set_values(settings)
        self._count_selection()
        recipe = settings.recipe()
        self._label_field = settings["LABEL_FIELD"]
        self.area_key.setEditText(settings["AREA_KEY"])
        self.table_key.setEditText(settings["TABLE_KEY"])
        _select(self.time_field, recipe.time_field, recipe.time_field)
        self._offer()
        self.series.choose(recipe.fields, recipe.times)
        holder = "TABLE_POPULATION" if settings["TABLE_POPULATION"] else "POPULATION"
        people = settings[holder]
        _select(self.population, listing(people), (holder, people) if people else None)
        self.table_group.setCollapsed(not (settings["TABLE"] or recipe.time_field))
        self.reading_group.setCollapsed(
            not (people or settings.changed().keys() & self.reading.editors)
        )

    @property
    def _forms(self) -> tuple[OptionsForm, ...]:
        return self.selected, self.destination, self.repeats, self.reading

    def _headings(self, layer: QgsVectorLayer | None) -> Headings:
        if layer is None:
            return Headings("", [])
        return Headings(
            layer.name(), list(self._peek(layer, 0)), self.reading.values()["DATE_ORDER"]
        )

    def _areas_changed(self) -> None:
        """Let go of the last layer's table, if this one has series of its own."""
        if _has_dates(self._headings(self.layer.currentLayer())):
            self.table.setLayer(None)
        self._layers_changed()

    def _layers_changed(self) -> None:
        """Start afresh: what suited the last file must not be applied to this one unseen."""
        layer, table = self.layers()
        self._watch(layer)
        self._label_field = ""
        for form in (self.repeats, self.reading):
            form.set_values(Settings())
        areas = self._headings(layer)
        source = areas if table is None else self._headings(table)
        keys = None
        if layer is not None and table is not None:
            samples = self._peek(layer, SAMPLED_CELLS), self._peek(table, SAMPLED_CELLS)
            keys = guess_keys(
                *({n: s[n] for n in h.undated} for s, h in zip(samples, (areas, source)))
            )
        for box, headings, key in zip(
            (self.area_key, self.table_key), (areas, source), keys or ("", "")
        ):
            box.clear()
            box.addItems(["", *headings.undated])
            box.setEditText(key)
        self.table_key.setEnabled(table is not None)
        self.time_field.clear()
        self.time_field.addItem(tr("None: each time has its own field"), "")
        for name in source.names:
            self.time_field.addItem(name, name)
        dated = _has_dates(source)
        guess = next((n for n in source.names if not dated and TIME_NAMES.fullmatch(plain(n))), "")
        _select(self.time_field, guess, guess)
        if guess:
            self.table_group.setCollapsed(False)
        self.population.clear()
        self._offer()

    def _offer(self) -> None:
        layer, table = self.layers()
        areas = self._headings(layer)
        source = areas if table is None else self._headings(table)
        time_field = self.time_field.currentData() or ""
        key = self.area_key if table is None else self.table_key
        self.series.offer(source, time_field, [key.currentText()])
        former = self.population.currentText()
        self.population.clear()
        self.population.addItem(tr("None: the values are rates or measurements"), None)
        holders = (
            {"POPULATION": areas}
            if table is None
            else {"TABLE_POPULATION": source, "POPULATION": areas}
        )
        for holder, headings in holders.items():
            for name in dict.fromkeys(
                [*(series.name for series in headings.series), *headings.names]
            ):
                text = name if table is None else f"{name} ({headings.table})"
                self.population.addItem(text, (holder, (name,)))
        self.population.setCurrentIndex(max(0, self.population.findText(former)))

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        # A layer that was removed has dropped its connections by itself.
        if self._watched is not None and not sip.isdeleted(self._watched):
            self._watched.selectionChanged.disconnect(self._count_selection)
            self._watched.updatedFields.disconnect(self._offer)
        self._watched = layer
        if layer is not None:
            layer.selectionChanged.connect(self._count_selection)
            layer.updatedFields.connect(self._offer)
        self._count_selection()

    def _count_selection(self) -> None:
        layer, check = self.layer.currentLayer(), self.selected.editors["SELECTED_ONLY"].widget
        count = 0 if layer is None else layer.selectedFeatureCount()
        # Ticked, it stays so even with nothing selected: the run then says what is wrong.
        check.setEnabled(count > 0 or check.isChecked())
        check.setText(tr("Selected features only ({n})", n=f"{count:,}"))


def _has_dates(headings: Headings) -> bool:
    return any(not series.counted or len(series.fields) > 3 for series in headings.series)


def _named(name: str, current: QgsVectorLayer | None) -> Any:
    """Give the project's layer of this name; the current one if it qualifies, or none does."""
    found = QgsProject.instance().mapLayersByName(name) if name else []
    return found[0] if found and current not in found else current


def _select(box: QComboBox, text: str, data: object) -> None:
    """Select the item that holds `data`, adding it if need be, so that no setting is dropped."""
    items = [box.itemData(index) for index in range(box.count())]
    if data not in items:
        box.addItem(text, data)
    box.setCurrentIndex([*items, data].index(data))
