"""Say where the data is and how to read it: the areas, perhaps a table, and their fields."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QMenu, QPushButton, QWidget

from ...engine.catalog.format_options import FILE
from ...engine.catalog.registry import DATA, OPTIONS, READING, populated
from ...engine.catalog.settings import Settings
from ...engine.reading.tables.plan import Headings
from ...engine.reading.tables.time_parts import companions
from ...engine.support.text import figure, mark, tr
from ...engine.workflow.data_kinds import AMOUNTS, DataKind, kind_of
from ...engine.workflow.examples import EXAMPLES
from ...engine.workflow.guesses import (
    Columns,
    Survey,
    guess_layer,
    guess_outcomes,
    numeric_fields,
    single_fields,
    time_series,
    use_of_population,
)
from ...engine.workflow.needed_rows import needed_rows
from ..support.rows import Page, Rows
from ..support.widgets import narrow, small, text_label, tool
from .codes_form import CodesForm
from .kind_form import KindForm
from .options_form import OptionsForm
from .population_form import OF_ITS_TABLE, PopulationForm
from .series_picker import SeriesPicker
from .table_box import TABLES, TableBox, named_layer

# Gives a layer's columns under their headings, with about so many of their first cells in all.
Peek = Callable[[QgsVectorLayer, int], Columns]
SAMPLED_CELLS = 20_000


class DataForm(OptionsForm):
    """Guesses what it can whenever a layer or a table is chosen, and shows every guess.

    Tables are looked at off the main thread: it asks for a survey, and is given one later.
    """

    # Its place among the EXAMPLES.
    example_requested = pyqtSignal(int)
    # Other data was chosen.
    replaced = pyqtSignal()
    # The name of the table's option.
    survey_needed = pyqtSignal(str)
    setting_requested = pyqtSignal(str)

    def __init__(self, peek: Peek, more: Page, file_filter: str) -> None:
        super().__init__()
        self._peek = peek
        self._watched: QgsVectorLayer | None = None
        self._showing = False
        self._delayed = self._regroupable = False
        # Whether the user, or loaded settings, said which field names the variables.
        self._is_shape_stated = False
        self._areas, self.surveys = Survey(), dict.fromkeys(TABLES, Survey())
        # The tables that are being surveyed, and for each whether to guess from it then.
        self._awaited: dict[str, bool] = {}
        # Whether the use of the population follows the values. Loaded settings are left alone.
        self._following = False
        self.page = Rows()
        self._add_sources(file_filter)
        self._add_fields()
        self.population = PopulationForm(self.page, file_filter)
        self.add(self.page, OPTIONS["LABEL_FIELD"])
        in_view = set(self.editors)
        self._add_further(more)
        self._further = self.editors.keys() - in_view
        self.codes = CodesForm(more, file_filter)
        self.boxes = dict(zip(TABLES, (self.table, self.population.table)))

        self.layer.layerChanged.connect(self._areas_chosen)
        self.table.chosen.connect(self._start_afresh)
        self.population.table.chosen.connect(self._population_table_chosen)
        self.population.picked.connect(self._population_picked)
        self.population.changed.connect(self._part_edited)
        self.codes.changed.connect(self._part_edited)
        self.editors["INDICATOR_FIELD"].widget.activated.connect(self._indicator_picked)
        self.series.changed.connect(self._series_ticked)
        self.kinds.picked.connect(self._kind_picked)
        self.kinds.field.activated.connect(self._refresh)
        self.kinds.order.textEdited.connect(self._edited)
        for name in ("TIME_FIELD", "COUNT_BY", "DATE_ORDER", "TABLE_KEY"):
            self.editors[name].widget.activated.connect(self._refresh)
        for option in FILE:
            self.editors[option.name].changed.connect(self._reread_file)
        self._areas_chosen()

    def _add_sources(self, file_filter: str) -> None:
        self.layer: Any = self.describe(narrow(QgsMapLayerComboBox()), OPTIONS["INPUT"])
        kinds: Any = QgsMapLayerProxyModel.Filter
        # Narrowing the default keeps the flags' type, whose name differs between versions.
        self.layer.setFilters(self.layer.filters() & (kinds.PolygonLayer | kinds.PointLayer))
        self.example, menu = QPushButton(tr("&Examples")), QMenu(self.page)
        for index, each in enumerate(EXAMPLES):
            menu.addAction(tr(each.name), partial(self.example_requested.emit, index))
        self.example.setMenu(menu)
        self.example.setAutoDefault(False)
        self.place(self.page, "INPUT", tr("&Areas"), self.layer, self.example)
        self.place(self.page, "SELECTED_ONLY", "", self.make(OPTIONS["SELECTED_ONLY"]))
        self.table = TableBox(tr("None: the values are in the areas' layer"), file_filter)
        self.describe(self.table, OPTIONS["TABLE"])
        self.place(self.page, "TABLE", tr("&Table"), self.table, self.table.browse)
        self.statement = small(text_label())
        change = small(tool(tr("Change…"), self._change_file))
        self.place(self.page, "assumed", "", self.statement, change)

    def _add_fields(self) -> None:
        self.area_key, self.table_key = (self.make(OPTIONS[n]) for n in ("AREA_KEY", "TABLE_KEY"))
        self._equals = QLabel("=")
        self.place(self.page, "AREA_KEY", tr("&Match"), self.area_key, self._equals, self.table_key)
        self.area_key.parentWidget().layout().setStretch(2, 1)
        self.kinds = KindForm(self.page)
        self.time_field = self.make(OPTIONS["TIME_FIELD"])
        self.place(self.page, "TIME_FIELD", tr("T&ime"), self.time_field)
        self.place(self.page, "COUNT_BY", tr("Count cases by"), self.make(OPTIONS["COUNT_BY"]))
        self.add(self.page, OPTIONS["REPORT_FIELD"])
        self.series = SeriesPicker()
        self.place(self.page, "FIELDS", tr("&Values"), self.series)

    def _add_further(self, more: Page) -> None:
        self.add(more, replace(OPTIONS["BASELINE"], label=mark("Time steps to scan")))
        sheet = replace(OPTIONS["SHEET"], kind="key")
        self.add(more, *(sheet if p.name == "SHEET" else p for p in FILE))
        self.add(more, OPTIONS["INDICATOR_FIELD"])
        self.add(more, *(p for p in READING if p.name not in self.population.editors))
        order = replace(
            OPTIONS["TIMES"],
            label=mark("Order of the periods"),
            help=mark("Only for words that are no dates, such as: spring; summer; autumn."),
        )
        self.add(more, order, OPTIONS["COORDINATE_FIELDS"], OPTIONS["CODED_COVARIATES"])
        self.editors["END_DATE"].widget.setPlaceholderText(tr("the end of the data"))
        self.editors["COORDINATE_FIELDS"].widget.setPlaceholderText(tr("longitude; latitude"))

    @property
    def guessing(self) -> bool:
        """Whether the form is about to fill itself in."""
        return any(self._awaited.values())

    @property
    def waiting(self) -> bool:
        """Whether a table is being surveyed."""
        return bool(self._awaited)

    @property
    def timeless(self) -> bool:
        """Whether what is chosen stands for one time."""
        if self.time_field.value():
            return False
        if self.kinds.values()["CATEGORY_FIELD"]:
            return self.series.timeless or not self.series.choice()[0]
        if self.kinds.kind.has_categories:
            return not self.series.has_several_series
        return self.series.timeless

    def values(self) -> dict[str, Any]:
        """Give the settings that this form holds."""
        own, layer, table = super().values(), self.layer.currentLayer(), self.table.name()
        prefix, time = "TABLE_" if table else "", own["TIME_FIELD"]
        fields, times = self.series.choice()
        return {
            **{option.name: option.default for option in DATA},
            **own,
            **self.population.values(),
            **self.kinds.values(),
            **self.codes.values(),
            "INPUT": "" if layer is None else layer.name(),
            "TABLE": table,
            "AREA_KEY": own["AREA_KEY"] if table or time or self._needs_key else "",
            "TABLE_KEY": own["TABLE_KEY"] if table else "",
            "REPORT_FIELD": own["REPORT_FIELD"] if self._takes_reports(own["COUNT_BY"]) else "",
            "TIME_FIELD": "",
            f"{prefix}FIELDS": fields,
            f"{prefix}TIME_FIELD": time,
            "TIMES": own["TIMES"] if time else times,
        }

    @property
    def _needs_key(self) -> bool:
        return bool(self.population.table.name() or any(self.codes.values().values()))

    def stated_indicator(self) -> str | None:
        """Give the field that names the variables, or None while that is to be guessed."""
        return self.editors["INDICATOR_FIELD"].get() if self._is_shape_stated else None

    def offer_regrouping(self, offered: bool) -> None:
        """Say whether the times are short enough to be put together."""
        self._regroupable = offered
        self._show_rows(self.values())

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show complete settings. The present layers stay where the project has none so named."""
        tables = {name: box.named(values[name]) for name, box in self.boxes.items()}
        codes = self.codes.table.named(values["CODE_TABLE"])
        self.layer.setLayer(named_layer(values["INPUT"], self.layer.currentLayer()))
        for name, table in tables.items():
            self.boxes[name].set_table(table)
        self.codes.table.set_table(codes)
        self._following = False
        self._is_shape_stated = True
        self.kinds.box.set_value(kind_of(values))
        self._show(values)
        for name in TABLES:
            self._survey(name, guess=False)

    def revealed(self, name: str) -> QWidget | None:
        """Give the widget in which an option is set, if it is here; and show its row."""
        found = super().revealed(name) or self.population.revealed(name)
        return found or self.kinds.revealed(name) or self.codes.revealed(name)

    def unusual(self) -> list[str]:
        """Name the settings under More that are not the defaults."""
        own = [name for name in self._further if self.editors[name].get() != OPTIONS[name].default]
        return own + [name for name, value in self.codes.values().items() if value]

    def single_fields(self) -> list[str]:
        """Name the fields of whatever holds the values, but for those of long series."""
        return single_fields(self._holder.headings(self.editors["DATE_ORDER"].get()))

    def _takes_reports(self, count_by: str) -> bool:
        return self._delayed and count_by != "none" and self.kinds.kind is AMOUNTS

    def set_delayed(self, delayed: bool) -> None:
        """Say whether the analysis allows for late reports."""
        former, self._delayed = self._delayed, delayed
        if self._following and former != delayed and self.table.name():
            survey = self.surveys["TABLE"]
            if survey.counting(former).get("COUNT_BY") == self.editors["COUNT_BY"].get():
                self._show({**self.values(), **survey.counting(delayed)})
        self.show_row("REPORT_FIELD", self._takes_reports(self.editors["COUNT_BY"].get()))

    def show_survey(self, name: str, survey: Survey) -> None:
        """Take what was found in a table."""
        values, self.surveys[name] = self.values(), survey
        if self._awaited.pop(name, False):
            self._guess(values, {**survey.guessed, **survey.counting(self._delayed)})
        else:
            self._show(values)

    def _guess(self, values: Mapping[str, Any], guessed: Mapping[str, Any]) -> None:
        self._following = True
        self.kinds.box.set_value(kind_of({**values, "METHOD": "", **guessed}))
        self._show({**values, **guessed})

    def _kind_picked(self) -> None:
        """Guess again, now that the kind is known. Without a guess, keep what can be kept."""
        values, kind, prefix = self.values(), self.kinds.kind, "TABLE_" * bool(self.table.name())
        values["DENOMINATOR"] = (*kind.denominators, "people")[0]
        if kind.has_categories:
            values.update(POPULATION=(), TABLE_POPULATION=())
            self.population.table.set_table(None)
        key, time = values["TABLE_KEY" if prefix else "AREA_KEY"], values[f"{prefix}TIME_FIELD"]
        guessed = {} if populated(values) else guess_outcomes(self._holder.columns, key, time, kind)
        for name, value in guessed.items():
            values[prefix * (name in ("FIELDS", "POPULATION")) + name] = value
        self._show(values)

    def _survey(self, name: str, guess: bool) -> None:
        self._awaited.pop(name, None)
        if self.boxes[name].table() is not None:
            self._awaited[name] = guess
        self.survey_needed.emit(name)
        self._edited()

    def _areas_chosen(self) -> None:
        """Let go of the table if the areas have series of their own; if not, look for one."""
        layer = self.layer.currentLayer()
        if layer is not None and layer is self._watched:
            return
        self._watch(layer)
        self._look_at_areas()
        table = self.table.table()
        own = time_series(self._areas.headings()) or guess_layer(self._areas.columns)["FIELDS"]
        if own or layer is None:
            table = None
        elif table is None:
            table = _only_table()
        blocked = self.table.blockSignals(True)
        self.table.set_table(table)
        self.table.blockSignals(blocked)
        self._start_afresh()

    def _look_at_areas(self) -> None:
        layer = self.layer.currentLayer()
        self._areas = (
            Survey() if layer is None else Survey(layer.name(), self._peek(layer, SAMPLED_CELLS))
        )

    def _start_afresh(self) -> None:
        """What suited the last file must not be applied to this one unseen."""
        self.population.table.set_table(None)
        self.codes.table.set_table(None)
        self.population.people.offer([])
        self._is_shape_stated = self._regroupable = False
        self.surveys["TABLE"] = Survey()
        blank = Settings(SELECTED_ONLY=self.editors["SELECTED_ONLY"].get())
        self._guess(blank, {} if self.table.name() else guess_layer(self._areas.columns))
        self._survey("TABLE", guess=True)
        self.replaced.emit()

    def _population_table_chosen(self) -> None:
        self.surveys["POPULATION_TABLE"] = Survey()
        self._show({**self.values(), **{name: OPTIONS[name].default for name in OF_ITS_TABLE}})
        self._survey("POPULATION_TABLE", guess=True)

    def _population_picked(self) -> None:
        self._following = True
        self._show({**self.values(), **self._use_of_population()})

    def _use_of_population(self) -> dict[str, Any]:
        """Say what the population is for, so that rates are not divided again."""
        values = self.values()
        names = self.series.choice()[0] if populated(values) else ()
        use = use_of_population(self._holder.columns, names)
        divided = values["DIVIDE_BY_POPULATION"]
        return use if self._following and use["DIVIDE_BY_POPULATION"] != divided else {}

    def _part_edited(self) -> None:
        if not self._showing:
            self._show_rows(self.values())
            self._edited()

    def _series_ticked(self) -> None:
        if not self._showing:
            # Not by showing everything anew, which would move the list under the pointer.
            super().set_values(self._use_of_population())

    def _change_file(self) -> None:
        self.setting_requested.emit("SHEET" if self.surveys["TABLE"].sheets else "ENCODING")

    def _reread_file(self) -> None:
        if not self._showing:
            self._is_shape_stated = False
            self._survey("TABLE", guess=True)

    def _indicator_picked(self) -> None:
        self._is_shape_stated = True
        self._survey("TABLE", guess=True)

    @property
    def _holder(self) -> Survey:
        return self.surveys["TABLE"] if self.table.name() else self._areas

    def _refresh(self) -> None:
        self._show(self.values())

    def _show(self, values: Mapping[str, Any]) -> None:
        """Offer the fields that are known now, and show these values, whether offered or not."""
        self._showing, blocked = True, self.blockSignals(True)
        order, tabled = values["DATE_ORDER"], bool(self.table.name())
        prefix = "TABLE_" if tabled else ""
        areas, holder = self._areas.headings(order), self._holder.headings(order)
        time, singles = values[f"{prefix}TIME_FIELD"], single_fields(holder)
        sheets = self.surveys["TABLE"].sheets
        lists = {"AREA_KEY": single_fields(areas), "TABLE_KEY": singles, "SHEET": sheets}
        for name, items in lists.items():
            _list(self.editors[name].widget, ["", *items])
        self.time_field.offer(
            [("", tr("Each time has its own field")), *((name, name) for name in singles)]
        )
        self.editors["REPORT_FIELD"].widget.offer(
            [("", tr("Not known")), *((name, name) for name in singles if name != time)]
        )
        written = single_fields(Headings("", self.surveys["TABLE"].written))
        self.editors["INDICATOR_FIELD"].widget.offer(
            [("", tr("None")), *((name, name) for name in written)]
        )
        self.editors["LABEL_FIELD"].widget.offer(
            [("", tr("Automatic")), *((name, name) for name in single_fields(areas))]
        )
        self.codes.set_values(values)
        super().set_values({**values, "TIME_FIELD": time, "TIMES": values["TIMES"] if time else ""})
        parts = companions(singles, time).values()
        placing = time, values["TABLE_KEY" if tabled else "AREA_KEY"], *parts
        others = [name for name in singles if name not in placing]
        taken = (*values[f"{prefix}POPULATION"], *values["STRATA"], values["CATEGORY_FIELD"])
        self.kinds.show_values(values, others)
        self.population.set_kind(self.kinds.kind)
        numbers = numeric_fields(self._holder.columns, [n for n in others if n not in taken])
        self.series.offer(holder, time, numbers or (others if time else []))
        self.series.advice = _advice(values, self.kinds.kind)
        self.series.choose(values[f"{prefix}FIELDS"], "" if time else values["TIMES"])
        own = self.surveys["POPULATION_TABLE"].headings(order)
        self.population.show_values(values, areas, holder if tabled else None, own)
        self._show_rows(self.values())
        self._showing = False
        self.blockSignals(blocked)
        self._edited()

    def _show_rows(self, values: Mapping[str, Any]) -> None:
        survey, tabled = self.surveys["TABLE"], bool(values["TABLE"])
        self.statement.setText(survey.statement)
        self._equals.setVisible(tabled)
        shown = needed_rows(values, survey, self._needs_key, self._regroupable)
        shown = {**shown, **dict.fromkeys(("BASELINE", "END_DATE"), not self.timeless)}
        for name, needed in shown.items():
            stated = name in self.editors and self.editors[name].get() != OPTIONS[name].default
            self.show_row(name, bool(needed or stated))
        self.set_delayed(self._delayed)
        self._count_selection()

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        # A layer that was removed has dropped its connections by itself.
        if self._watched is not None and not sip.isdeleted(self._watched):
            self._watched.selectionChanged.disconnect(self._selection_changed)
            self._watched.updatedFields.disconnect(self._fields_changed)
            self._watched.subsetStringChanged.disconnect(self._edited)
        self._watched = layer
        if layer is not None:
            layer.selectionChanged.connect(self._selection_changed)
            layer.updatedFields.connect(self._fields_changed)
            layer.subsetStringChanged.connect(self._edited)

    def _fields_changed(self) -> None:
        self._look_at_areas()
        self._refresh()

    def _selection_changed(self) -> None:
        self._count_selection()
        if self.editors["SELECTED_ONLY"].get():
            self._edited()

    def _count_selection(self) -> None:
        layer, check = self.layer.currentLayer(), self.editors["SELECTED_ONLY"].widget
        count = 0 if layer is None else layer.selectedFeatureCount()
        # Ticked, it stays so even with nothing selected: the run then says what is wrong.
        self.show_row("SELECTED_ONLY", count > 0 or check.isChecked())
        check.setText(tr("Selected features only ({n})", n=figure(count)))


def _advice(values: Mapping[str, Any], kind: DataKind) -> str:
    if kind is not AMOUNTS and values["CATEGORY_FIELD"]:
        return tr("With nothing ticked, each row is one person.")
    if kind is not AMOUNTS:
        return (
            tr("Tick one field for each category.")
            if kind.has_categories
            else tr("Tick the cases.")
        )
    return tr("With nothing ticked, each row is one case.") * (values["COUNT_BY"] != "none")


def _list(box: Any, items: list[str]) -> None:
    if items != [box.itemText(index) for index in range(box.count())]:
        box.clear()
        box.addItems(items)


def _only_table() -> QgsVectorLayer | None:
    """Give the project's table without geometry, if it has just one."""
    layers = QgsProject.instance().mapLayers().values()
    tables = [each for each in layers if isinstance(each, QgsVectorLayer) and not each.isSpatial()]
    return tables[0] if len(tables) == 1 else None
