"""Small pieces that the dialog and the panel share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from html import escape

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QLabel,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.support.text import tr

# Both colours are set, so that the text can be read in any theme.
WARNING_STYLE = "background: #fff3cd; color: #3d3000; padding: 5px;"
ERROR_STYLE = "background: #fde3e0; color: #5c0f05; padding: 6px;"


def text_label(text: str = "", style: str = "") -> QLabel:
    """Make a label that wraps, and never takes a name from the data for markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setStyleSheet(style)
    # A long word, such as a path, must not widen the window.
    label.setMinimumWidth(50)
    return label


def small(label: QLabel) -> QLabel:
    """Set a label in slightly smaller type."""
    font = label.font()
    font.setPointSizeF(max(8.0, 0.88 * font.pointSizeF()))
    label.setFont(font)
    return label


def tooltip(text: str) -> str:
    """Mark a text up, which makes Qt wrap it."""
    return f"<p>{escape(text)}</p>"


def button(text: str, action: Callable[[], object]) -> QPushButton:
    """Make a button that Enter does not press unless it has the focus."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())  # noqa: PLW0108  # Qt would pass `checked`.
    return made


def narrow(box: QComboBox) -> QComboBox:
    """Keep a combo box from growing as wide as its longest item."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    return box


def fold(title: str, *content: QWidget) -> QgsCollapsibleGroupBoxBasic:
    """Make a folded group that the keyboard can open."""
    group = QgsCollapsibleGroupBoxBasic(title)
    arrow = group.findChild(QToolButton)
    arrow.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    arrow.setAccessibleName(title)
    # Unfolding shows every direct child, even one that was hidden on purpose.
    inner = QWidget()
    layout = QVBoxLayout(inner)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in content:
        layout.addWidget(widget)
    QVBoxLayout(group).addWidget(inner)
    group.setCollapsed(True)
    return group


def scrolling(content: QWidget) -> QScrollArea:
    """Let content that is too tall scroll."""
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def ask(parent: QWidget, question: str, answers: Mapping[str, str]) -> str | None:
    """Offer a button for each answer, and give the key of the one pressed, or None."""
    box = QMessageBox(QMessageBox.Icon.Question, tr("SigFSS"), question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    role = QMessageBox.ButtonRole.AcceptRole
    buttons = {key: box.addButton(text, role) for key, text in answers.items()}
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.exec()
    return next((key for key, each in buttons.items() if each is box.clickedButton()), None)
