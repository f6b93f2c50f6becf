"""The clusters' numbers on the map, and the names of places."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression, QgsPalLayerSettings, QgsRuleBasedLabeling, QgsTextFormat
from qgis.PyQt.QtGui import QColor

from ...engine.publishing import palette
from ...engine.publishing.styles import ALWAYS_SHOWN, Style
from ..support.compat import POINT, first_of

AROUND_POINT, HORIZONTAL = (
    first_of(f"Qgis.LabelPlacement.{name}", f"QgsPalLayerSettings.{name}")
    for name in ("AroundPoint", "Horizontal")
)
# A label's size in points and its halo in millimetres. Among markers a number must be larger.
ON_AREAS, AMONG_MARKERS, NAME = (10, 0.7), (13, 1.3), (7.5, 0.7)
# In print a number keeps so many millimetres from its point, where a name may stand.
CLEAR_OF_NAMES = 1.6


def labelling(style: Style, geometry_type: Any) -> QgsRuleBasedLabeling:
    """Draw each label once."""
    root, inside = QgsRuleBasedLabeling.Rule(None), QgsRuleBasedLabeling.Rule(None)
    size = AMONG_MARKERS if geometry_type == POINT else ON_AREAS
    inside.setFilterExpression(f"{style.cluster} > 0")
    for rank, text, bearer in style.numbers:
        number = _label(text, *size, bold=True)
        number.geometryGenerator = "point_on_surface($geometry)"
        number.geometryGeneratorEnabled, number.geometryGeneratorType = True, POINT
        # Beside its point, a number leaves a small cluster in view, and can give way to another.
        number.placement, number.displayAll = AROUND_POINT, rank <= ALWAYS_SHOWN
        number.priority, number.dist = 10, CLEAR_OF_NAMES * bool(style.places)
        inside.appendChild(_rule(number, f"{style.cluster} = {rank} AND {bearer}", str(rank)))
    root.appendChild(inside)
    for order, (text, bearer) in enumerate(style.places):
        name = _label(text, *NAME, bold=False)
        name.placement = AROUND_POINT if geometry_type == POINT else HORIZONTAL
        name.priority = max(1, 9 - order // 3)
        root.appendChild(_rule(name, bearer, text))
    return QgsRuleBasedLabeling(root)


def _rule(label: QgsPalLayerSettings, bearer: str, name: str) -> QgsRuleBasedLabeling.Rule:
    rule = QgsRuleBasedLabeling.Rule(label)
    rule.setFilterExpression(bearer)
    rule.setDescription(name)
    return rule


def _label(words: str, points: float, halo: float, bold: bool) -> Any:
    text = QgsTextFormat()
    if bold:
        font = text.font()
        font.setBold(True)
        text.setFont(font)
        text.setNamedStyle("Bold")
    text.setSize(points)
    text.setColor(QColor(palette.INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(halo)
    settings: Any = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = QgsExpression.quotedString(words), True
    settings.obstacleSettings().setIsObstacle(False)
    # A long layer has the same area many times.
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(1)
    return settings
