"""The question, the few options that it needs, and the advanced ones."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QRadioButton, QVBoxLayout, QWidget

from ...engine.catalog.data_options import PLACES
from ...engine.catalog.registry import ANALYSIS, MODELS, OPTIONS, QUICK, applies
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
from ..support.widgets import button, heading, small, text_label, tooltip
from .options_form import OptionsForm, Rows
from .places_form import PlacesForm

ASKED = ("METHOD", "PERIOD", "MAX_DURATION", "TIME_STRATIFIED", "DAY_OF_WEEK")


class AnalysisForm(OptionsForm):
    """Shows only what applies to the question, the method and the data."""

    signals_requested = pyqtSignal()

    def __init__(self, file_filter: str) -> None:
        super().__init__()
        self._variables, self._data, self._daily = 0, (False, False, AMOUNTS), False
        self._weekdays_recalled = False
        self._listed: tuple[str, ...] = ()
        # The question to come back to once the data allows it again.
        self._displaced: Question | None = None
        # The method to come back to under "a published method".
        self.published = OPTIONS["METHOD"].default
        self.questions, self.asked, self.page = QWidget(), Rows(0), Rows()
        self.choices = [QRadioButton(tr(question.text)) for question in QUESTIONS]
        layout = QVBoxLayout(self.questions)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(heading(tr("What do you want to know?")))
        for question, choice in zip(QUESTIONS, self.choices):
            choice.clicked.connect(partial(self._chosen, question))
            layout.addWidget(choice)
        layout.addStretch()
        self.add(self.asked, *(OPTIONS[name] for name in ASKED))
        self.advice = small(text_label())
        self.asked.add("", self.advice, whole=True)
        self.signals_button = button(tr("Morning page and replay…"), self.signals_requested.emit)
        self.asked.add("", self.signals_button, whole=True)
        self.add(self.page, *ANALYSIS[: ANALYSIS.index(OPTIONS["WINDOW_SHAPE"]) + 1])
        self.places = PlacesForm(self.page, file_filter)
        self.places.changed.connect(self._edited)
        self.add(self.page, *ANALYSIS)
        self.page.add("", button(tr("Restore the defaults"), self._restore))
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
        values = {**super().values(), **self.places.values()}
        return {
            name: value if name in QUICK or self._applies(name, values) else OPTIONS[name].default
            for name, value in values.items()
        }

    def widget_of(self, name: str) -> QWidget | None:
        """Give the widget in which a option is set, if it is here."""
        return super().widget_of(name) or self.places.widget_of(name)

    def unusual(self) -> list[str]:
        """Name the advanced options that are not as the question would have them."""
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
        preset, options = self.question.preset(kind=self._data[2]), (*ANALYSIS, *PLACES)
        return {p.name: preset.get(p.name, p.default) for p in options if p.name not in ASKED}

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
            "METHOD": methods != (values["METHOD"],),
            "PERIOD": question is EXCESS,
            "DAY_OF_WEEK": self._daily or values["DAY_OF_WEEK"],
        }
        for name in self.editors:
            self.show_row(name, self._applies(name, values) and needed.get(name, True))
        self._list_methods(methods, values["METHOD"])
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
        tr("{method} as published", method=MODELS[method].name)
        if method == OPTIONS["METHOD"].default
        else MODELS[method].name
    )


def _advice(question: Question, method: str) -> str:
    if question is not DIFFER:
        return tr(MODELS[method].advice)
    return tr(
        "Finds the places that are higher or lower, that rise or fall, that stand out for a time, "
        "or whose season differs, and tests whether that could be chance. It takes rates, "
        "measurements, shares, or cases with their population. The method is SigTerms."
    )
