"""The question, and the options of the analysis that answers it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QRadioButton, QVBoxLayout, QWidget

from ...engine.catalog.data_options import PLACES
from ...engine.catalog.registry import ANALYSIS, FAMILIES, MODELS, OPTIONS, QUICK, applies
from ...engine.support.text import tr
from ...engine.workflow.data_kinds import AMOUNTS, DataKind
from ...engine.workflow.questions import (
    DIFFER,
    EXCESS,
    PUBLISHED,
    QUESTIONS,
    Question,
    question_of,
    runnable,
)
from ...engine.workflow.tasks import LIMITS
from ..support.rows import Page, Rows
from ..support.widgets import button, heading, narrow, small, text_label, tooltip
from .largest_cluster import LargestCluster
from .options_form import OptionsForm
from .places_form import PlacesForm


class AnalysisForm(OptionsForm):
    """Shows only what applies to the question, the method and the data."""

    signals_requested = pyqtSignal()

    def __init__(self, more: Page, file_filter: str) -> None:
        super().__init__()
        self._variables, self._data, self._daily = 0, (False, False, AMOUNTS), False
        self._weekdays_recalled = False
        self._listed: tuple[str, ...] = ()
        # The question to come back to once the data allows it again.
        self._displaced: Question | None = None
        # The method to come back to under "a published method".
        self.published = OPTIONS["METHOD"].default
        self.questions, self.asked = QWidget(), Rows(0)
        self.choices = [QRadioButton(tr(question.text)) for question in QUESTIONS]
        layout = QVBoxLayout(self.questions)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(heading(tr("What do you want to know?")))
        for question, choice in zip(QUESTIONS, self.choices):
            choice.clicked.connect(partial(self._chosen, question))
            layout.addWidget(choice)
        layout.addStretch()
        # Which published method is part of that question, so it is chosen beside it.
        self.method = narrow(QComboBox())
        self._method_row = self.asked.add(tr(OPTIONS["METHOD"].label), self.method)
        self.advice = small(text_label())
        self.asked.add("", self.advice, whole=True)
        self.signals_button = button(tr("Morning page and replay…"), self.signals_requested.emit)
        self.asked.add("", self.signals_button, whole=True)
        self.places, self.largest = PlacesForm(more, file_filter), LargestCluster()
        self._largest_row = more.add(tr("Largest cluster"), self.largest, name=LIMITS[0])
        for part in (self.places, self.largest):
            part.changed.connect(self._edited)
        self.add(more, *(each for each in ANALYSIS if each.name not in LIMITS))
        methods = self.editors["METHOD"].widget
        self.method.setModel(methods.model())
        self.method.activated.connect(methods.setCurrentIndex)
        more.add("", button(tr("Restore the usual analysis"), self._restore))
        self.changed.connect(self._refresh)
        self.set_values(DIFFER.preset())

    @property
    def question(self) -> Question:
        """The question that the options answer."""
        return question_of(super().values())

    def values(self) -> dict[str, Any]:
        """Give the values, with the default for each option that does not apply.

        Those that only save time keep theirs, for when they apply again.
        """
        values = {**super().values(), **self.places.values(), **self.largest.values()}
        return {
            name: value if name in QUICK or self._applies(name, values) else OPTIONS[name].default
            for name, value in values.items()
        }

    def revealed(self, name: str) -> QWidget | None:
        """Give the widget in which an option is set, if it is here; and show its row."""
        if name in LIMITS:
            return self.largest
        return super().revealed(name) or self.places.revealed(name)

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show those of `values` that this form has, as one change."""
        self.largest.set_values(values)
        super().set_values(values)

    def unusual(self) -> list[str]:
        """Name the options that are not as the question would have them."""
        values, usual = self.values(), self._usual()
        return [n for n in usual if values[n] != usual[n] and self._applies(n, values)]

    def _applies(self, name: str, values: Mapping[str, Any]) -> bool:
        return applies(name, {**values, **self.places.values()}, self._data[0])

    def recall(self, options: Mapping[str, Any]) -> None:
        """Open on the options of an earlier run, as far as they suit the data that is there."""
        self._weekdays_recalled = options["DAY_OF_WEEK"]
        suited = runnable(options, self._variables, *self._data) if self._variables else {}
        self.set_values({**options, **suited, "DAY_OF_WEEK": False})
        self._follow_kind()

    def suit(self, variables: int, populated: bool, timeless: bool, kind: DataKind) -> None:
        """Follow the data: its variables (0 for none yet), a population, one time, its kind."""
        former, before = EXCESS.preset(*self._data), (self._variables, self._data)
        self._variables, self._data = variables, (populated, timeless, kind)
        moved = {n: new for n, new in EXCESS.preset(*self._data).items() if new != former[n]}
        if moved and self.question is EXCESS:
            self.set_values(moved)
        if before[1] != self._data:
            self._follow_kind()
        if variables and before != (variables, self._data):
            self._settle(runnable(super().values(), variables, *self._data))
        self._refresh()

    def keep_question(self) -> None:
        """Take the question for the user's own, so that no former one comes back."""
        self._displaced = None

    def _follow_kind(self) -> None:
        """Move to a question and a method that such data can answer, and later back."""
        (_, timeless, kind), asked = self._data, self.question
        wanted = self._displaced or asked
        question = wanted if wanted.is_open(kind, timeless) else EXCESS
        self._displaced = None if question is wanted else wanted
        if question is not asked or not kind.suits(MODELS[super().values()["METHOD"]]):
            self._ask(question)

    def _settle(self, changes: Mapping[str, Any]) -> None:
        if changes:
            self.set_values(changes)

    def set_daily(self, daily: bool) -> None:
        """Say whether the times are days."""
        self._daily = daily
        if daily and self._weekdays_recalled:
            self._weekdays_recalled = False
            self.set_values({"DAY_OF_WEEK": True})
        self._refresh()

    def _usual(self) -> Mapping[str, Any]:
        preset, options = self.question.preset(*self._data), (*ANALYSIS, *PLACES)
        usual = {each.name: preset.get(each.name, each.default) for each in options}
        return {**usual, "METHOD": self.published} if self.question is PUBLISHED else usual

    def _restore(self) -> None:
        self.places.set_values(self._usual())
        self.set_values(self._usual())

    def _chosen(self, question: Question, _checked: bool) -> None:
        self.keep_question()
        if question is not self.question:
            self._ask(question)

    def _ask(self, question: Question) -> None:
        method = {"METHOD": self.published} if question is PUBLISHED else {}
        self.set_values({**question.preset(*self._data), **method})

    def _refresh(self) -> None:
        self._settle(runnable(super().values()))
        values, question = super().values(), self.question
        _, timeless, kind = self._data
        methods = question.methods_for(kind)
        for each, choice in zip(QUESTIONS, self.choices):
            choice.setEnabled(each is question or each.is_open(kind, timeless))
        self.choices[QUESTIONS.index(EXCESS)].setText(tr(kind.excess))
        self.choices[QUESTIONS.index(question)].setChecked(True)
        if question is PUBLISHED:
            self.published = values["METHOD"]
        needed = {
            "METHOD": question is not PUBLISHED and methods != (values["METHOD"],),
            # It is for trying out, which the panel does without a new scan.
            "MAX_REPORTED_AREAS": values["MAX_REPORTED_AREAS"],
            "PERIOD": question is EXCESS,
            "DAY_OF_WEEK": self._daily or values["DAY_OF_WEEK"],
        }
        for name in self.editors:
            self.show_row(name, self._applies(name, values) and bool(needed.get(name, True)))
        self._list_methods(methods, values["METHOD"])
        self.method.setCurrentIndex(self.editors["METHOD"].widget.currentIndex())
        for part in self._method_row:
            part.setVisible(question is PUBLISHED)
        for part in self._largest_row:
            part.setVisible(FAMILIES[values["WINDOW_SHAPE"]].is_spatial)
        self.largest.set_peopled(self._applies("MAX_POPULATION_SHARE", values))
        periods = self.editors["PERIOD"].widget.model()
        for row, period in enumerate(OPTIONS["PERIOD"].choices):
            periods.item(row).setEnabled(not runnable({**values, "PERIOD": period}))
        self.signals_button.setVisible(MODELS[values["METHOD"]].watches)
        self.advice.setText(_advice(question, values["METHOD"]))

    def _list_methods(self, methods: tuple[str, ...], chosen: str) -> None:
        box = self.editors["METHOD"].widget
        if methods != self._listed or box.count() != len(methods):
            self._listed = methods
            box.offer((key, _name(key)) for key in methods)
            box.blockSignals(True)
            box.set_value(chosen)
            box.blockSignals(False)
        for row, key in enumerate(methods):
            item = box.model().item(row)
            item.setEnabled(self._variables == 0 or MODELS[key].suits(self._variables))
            item.setToolTip(tooltip(tr(MODELS[key].advice)))


def _name(method: str) -> str:
    return (
        tr("{method} as published", method=MODELS[method].label)
        if method == OPTIONS["METHOD"].default
        else MODELS[method].label
    )


def _advice(question: Question, method: str) -> str:
    if question is not DIFFER:
        return tr(MODELS[method].advice)
    return tr(
        "Finds the places that are higher or lower, that rise or fall, that stand out for a time, "
        "or whose season differs. It tests whether that could be chance. It takes rates, "
        "measurements, shares, or cases with their population."
    )
