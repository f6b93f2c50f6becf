"""Small pieces that the dialog and the panel share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from html import escape
from typing import TypeVar

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QToolButton,
    QWidget,
)

from ...engine.support.text import mark, tr

Key = TypeVar("Key")
_BUTTONS = {
    "Ok": mark("OK"),
    "Apply": mark("Apply"),
    "Cancel": mark("Cancel"),
    "Close": mark("Close"),
    "Help": mark("Help"),
}
Widget = TypeVar("Widget", bound=QWidget)

# Both colours are set, so that the text can be read in any theme.
WARNING_COLOURS = "background: #fff3cd; color: #3d3000;"
ERROR_STYLE = "background: #fde3e0; color: #5c0f05; padding: 6px;"


class ProgressBar(QProgressBar):
    """Names the stage of the work in the bar."""

    def __init__(self) -> None:
        super().__init__()
        self.setRange(0, 1000)

    def show_progress(self, fraction: float, text: str) -> None:
        """Move the bar, and write in it."""
        self.setValue(int(self.maximum() * fraction))
        self.setFormat(text)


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


def heading(text: str = "") -> QLabel:
    """Make a label in bold type."""
    return text_label(text, "font-weight: bold")


def small(widget: Widget) -> Widget:
    """Set a widget in slightly smaller type."""
    font = widget.font()
    font.setPointSizeF(max(8.0, 0.88 * font.pointSizeF()))
    widget.setFont(font)
    return widget


def tooltip(text: str) -> str:
    """Mark a text up, which makes Qt wrap it."""
    return f"<p>{escape(text)}</p>"


def button(text: str, action: Callable[[], object]) -> QPushButton:
    """Make a button that Enter does not press unless it has the focus."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())  # noqa: PLW0108  # Qt would pass `checked`.
    return made


def tool(text: str, action: Callable[[], object] | None = None) -> QToolButton:
    """Make a button that is no larger than its text. Without an action it is for a menu."""
    made = QToolButton()
    made.setText(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if action is None:
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    else:
        made.clicked.connect(lambda: action())  # noqa: PLW0108  # Qt would pass `checked`.
    return made


def side_by_side(first: QWidget, *others: QWidget) -> QWidget:
    """Put widgets in a row, of which the first takes the spare room."""
    row = QWidget()
    row.setFocusProxy(first)
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(first, 1)
    for widget in others:
        layout.addWidget(widget)
    return row


def narrow(box: QComboBox) -> QComboBox:
    """Keep a combo box from growing as wide as its longest item."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    return box


def scrolling(content: QWidget) -> QScrollArea:
    """Let content that is too tall scroll."""
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def button_box(*names: str) -> QDialogButtonBox:
    """Give standard buttons with our own words, since Qt's translations may not be installed."""
    box = QDialogButtonBox()
    for name in names:
        box.addButton(getattr(QDialogButtonBox.StandardButton, name)).setText(tr(_BUTTONS[name]))
    return box


def ask(parent: QWidget, question: str, answers: Mapping[Key, str]) -> Key | None:
    """Offer a button for each answer, and give the key of the one pressed, or None."""
    box = QMessageBox(QMessageBox.Icon.Question, tr("SigFSS"), question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    role = QMessageBox.ButtonRole.AcceptRole
    buttons = {key: box.addButton(text.replace("&", "&&"), role) for key, text in answers.items()}
    box.addButton(QMessageBox.StandardButton.Cancel).setText(tr("Cancel"))
    box.exec()
    return next((key for key, each in buttons.items() if each is box.clickedButton()), None)
