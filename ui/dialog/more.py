"""All but the question and the data: a list of tasks, of which one is open at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import partial

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...engine.support.text import plural, tr
from ...engine.workflow.tasks import TASKS, task_of
from ..support.rows import Rows
from ..support.widgets import tool


def with_changes(title: str, count: int) -> str:
    """Add to a title how many of its options are not as usual."""
    text = plural(count, "{title} (1 changed)", "{title} ({n} changed)", title=title)
    return text if count else title


class More(QWidget):
    """Takes rows as `Rows` does, and puts each under its option's task."""

    def __init__(self) -> None:
        super().__init__()
        self.headings: dict[str, QToolButton] = {}
        self.pages = {title: Rows() for title in TASKS}
        self._widgets: dict[str, list[QWidget]] = {title: [] for title in TASKS}
        self._open = ""
        self._layout = layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(0)
        for title, page in self.pages.items():
            heading = self.headings[title] = tool(tr(title), partial(self._clicked, title))
            heading.setAutoRaise(True)
            heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            heading.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            page.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
            layout.addWidget(heading)
            layout.addWidget(page)
        layout.addStretch()
        self._show()

    def add(
        self, label: str, widget: QWidget, whole: bool = False, name: str = ""
    ) -> list[QWidget]:
        """Give an option its row. One without a `name` goes below all the tasks."""
        if not name:
            self._layout.addWidget(widget, 0, Qt.AlignmentFlag.AlignRight)
            return [widget]
        title = task_of(name)
        names, known = TASKS[title], self._widgets[title]
        row = names.index(name) if name in names else len(names) + len(known)
        known.append(widget)
        parts = self.pages[title].put(row, label, widget, whole)
        widget.installEventFilter(self)
        self._show()
        return parts

    def open_at(self, widget: QWidget) -> None:
        """Open the task that holds a widget."""
        self._open = next(title for title, page in self.pages.items() if page.isAncestorOf(widget))
        self._show()

    def flag(self, changed: Iterable[str]) -> None:
        """Say under which tasks these options are."""
        counts = Counter(map(task_of, changed))
        for title, heading in self.headings.items():
            heading.setText(with_changes(tr(title), counts[title]))

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        """A task comes and goes with its rows."""
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent):
            self._show()
        return False

    def _clicked(self, title: str) -> None:
        self._open = "" if title == self._open else title
        self._show()

    def _show(self) -> None:
        for title, page in self.pages.items():
            applies = any(each.isVisibleTo(page) for each in self._widgets[title])
            is_open, arrows = title == self._open, Qt.ArrowType
            self.headings[title].setArrowType(arrows.DownArrow if is_open else arrows.RightArrow)
            self.headings[title].setVisible(applies)
            page.setVisible(applies and is_open)
