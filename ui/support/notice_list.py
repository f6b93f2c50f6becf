"""Warnings, each with the button that acts on it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.support.text import plural, tr
from ...engine.workflow.remedies import Answers, Doubt
from .widgets import WARNING_COLOURS, small, text_label, tool, tooltip

_TOP = Qt.AlignmentFlag.AlignTop
_ASIDE = re.compile(r" \([^)]*\)(?=\.$)")
_SENTENCE_END = re.compile(r"(?<=[.?])\s+(?=[A-Z“])")


def _answer_button(answers: Answers, act: Callable[[Mapping[str, Any]], None]) -> QToolButton:
    """Make the button for one answer, or a menu of several."""
    if len(answers) == 1:
        ((text, changes),) = answers.items()
        return tool(text.replace("&", "&&"), partial(act, changes))
    made = tool(tr("Choose"))
    menu = QMenu(made)
    for text, changes in answers.items():
        menu.addAction(text.replace("&", "&&"), partial(act, changes))
    made.setMenu(menu)
    return made


class NoticeList(QFrame):
    """Folded, it gives the first sentence of the first few warnings; unfolded, all of each."""

    # The settings to change.
    answered = pyqtSignal(dict)
    resized = pyqtSignal()

    def __init__(self, lines: int | None = None) -> None:
        """Fold to so many lines, or with None never."""
        super().__init__()
        self._lines, self._folded = lines, lines is not None
        self.doubts: Sequence[Doubt] = ()
        self.buttons: list[QToolButton] = []
        self.setStyleSheet(f"NoticeList, NoticeList QLabel {{ {WARNING_COLOURS} }}")
        self._content = QWidget()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(5, 1, 1, 1)
        self._layout.addWidget(self._content)
        self.hide()

    def show_doubts(self, doubts: Sequence[Doubt]) -> None:
        """List these, beginning with those that can be acted on."""
        self.doubts = sorted(doubts, key=lambda doubt: not doubt.answers)
        self._folded = self._lines is not None
        self._build()

    def text(self) -> str:
        """Give every warning in full."""
        return "\n".join(doubt.text for doubt in self.doubts)

    def toggle(self) -> None:
        """Fold or unfold."""
        self._folded = not self._folded
        self._build()

    def _build(self) -> None:
        former, self._content, self.buttons = self._content, QWidget(), []
        rows = QVBoxLayout(self._content)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setSpacing(1 if self._folded else 6)
        shown = self.doubts[: self._lines] if self._folded else self.doubts
        for index, doubt in enumerate(shown):
            row = self._row(doubt)
            if self._lines is not None and index == (len(shown) - 1 if self._folded else 0):
                row.addWidget(self._folder(len(self.doubts) - len(shown)), 0, _TOP)
            rows.addLayout(row)
        rows.addStretch()
        self._layout.replaceWidget(former, self._content)
        former.hide()
        former.deleteLater()
        self._content.show()
        self.setVisible(bool(self.doubts))
        self.resized.emit()

    def _row(self, doubt: Doubt) -> QHBoxLayout:
        if self._folded:
            label = text_label(_ASIDE.sub("", _SENTENCE_END.split(doubt.text)[0]))
            label.setToolTip(tooltip(doubt.text))
        else:
            label = text_label(doubt.text)
        row = QHBoxLayout()
        row.setSpacing(3)
        row.addWidget(small(label), 1)
        if doubt.answers:
            self.buttons.append(small(_answer_button(doubt.answers, self._answer)))
            row.addWidget(self.buttons[-1], 0, _TOP)
        return row

    def _answer(self, changes: Mapping[str, Any]) -> None:
        self.answered.emit(dict(changes))

    def _folder(self, hidden: int) -> QToolButton:
        text = plural(hidden, "1 more", "{n} more") if hidden else tr("Read")
        made = small(tool(text if self._folded else tr("Less"), self.toggle))
        made.setToolTip(tr("Read the warnings in full before you publish"))
        return made
