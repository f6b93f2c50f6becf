"""The clusters' numbers on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsPalLayerSettings, QgsRuleBasedLabeling, QgsTextFormat
from qgis.PyQt.QtGui import QColor

from ...engine.publishing import palette
from ...engine.publishing.styles import ALWAYS_SHOWN, Number
from ..support.compat import POINT, first_of

AROUND_POINT = first_of("Qgis.LabelPlacement.AroundPoint", "QgsPalLayerSettings.AroundPoint")
# A number's size in points and its halo in millimetres. Among markers it must be larger.
ON_AREAS, AMONG_MARKERS = (10, 0.7), (13, 1.3)


def numbering(cluster: str, numbers: Sequence[Number], geometry_type: Any) -> QgsRuleBasedLabeling:
    """Draw each label once. `cluster` is the expression for a feature's cluster."""
    root, inside = QgsRuleBasedLabeling.Rule(None), QgsRuleBasedLabeling.Rule(None)
    size = AMONG_MARKERS if geometry_type == POINT else ON_AREAS
    inside.setFilterExpression(f"{cluster} > 0")
    for rank, text, bearer in numbers:
        rule = QgsRuleBasedLabeling.Rule(_label(text, rank <= ALWAYS_SHOWN, *size))
        rule.setFilterExpression(f"{cluster} = {rank} AND {bearer}")
        rule.setDescription(str(rank))
        inside.appendChild(rule)
    root.appendChild(inside)
    return QgsRuleBasedLabeling(root)


def _label(number: str, always: bool, points: float, halo: float) -> QgsPalLayerSettings:
    text = QgsTextFormat()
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
    settings.fieldName, settings.isExpression = f"'{number}'", True
    settings.geometryGenerator = "point_on_surface($geometry)"
    settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, POINT
    # Beside its point, a number leaves a small cluster in view, and can give way to another.
    settings.placement, settings.displayAll = AROUND_POINT, always
    # A long layer has the same area many times.
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(1)
    return settings
