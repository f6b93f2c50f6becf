"""Draw a layer in a style, with QGIS's symbols.

A cluster's outline needs no dissolving: its areas are drawn with a thick dark border, and then
again without one, which covers all but the outer half of the outermost border. Clusters that touch
are drawn in different passes, one after the other, so that a line stays between them.
"""

from __future__ import annotations

import textwrap
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.publishing import palette
from ...engine.publishing.style_file import properties
from ...engine.publishing.styles import (
    END,
    SHADED_STYLE_NAME,
    START,
    STYLE_NAME,
    MapClass,
    Pen,
    Style,
    casing,
    pen,
    pen_of,
)
from ..support.compat import POINT, first_of
from .map_labels import labelling

# So many letters fit beside a swatch in the Layers panel.
NOTE_WIDTH = 26
# A hue's lines, in millimetres.
LINE_WIDTH, LINES_APART = 0.25, 1.5
ENABLED, STROKE_COLOUR = (
    first_of(f"QgsSymbolLayer.Property.{name}", f"QgsSymbolLayer.Property{name}")
    for name in ("LayerEnabled", "StrokeColor")
)
FROM_EXPRESSIONS = first_of(
    "Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions",
    "QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromExpressions",
)


def symbol(drawn: Pen, geometry_type: Any) -> Any:
    """Make the symbol that draws with a pen."""
    points = geometry_type == POINT
    made: Any = (QgsMarkerSymbol if points else QgsFillSymbol).createSimple(
        properties(drawn, points)
    )
    angles, colour = palette.LINES.get(drawn.hue, ()), palette.line_colour(drawn.colour)
    if drawn.hatched and drawn.hue and not points:
        # Qt's own hatching is too fine to be seen in print.
        made.symbolLayer(0).setBrushStyle(Qt.BrushStyle.NoBrush)
        angles, colour = (45,), palette.OUTLINE
    for angle in () if points else angles:
        lines = QgsLinePatternFillSymbolLayer()
        lines.setLineAngle(angle)
        lines.setDistance(LINES_APART)
        lines.setLineWidth(LINE_WIDTH)
        lines.setColor(QColor(colour))
        lines.setLocked(True)
        made.appendSymbolLayer(lines)
    return made


def _class_symbol(entry: MapClass, geometry_type: Any, style: Style) -> Any:
    made = symbol(pen_of(entry, style), geometry_type)
    fill, border = (
        made.symbolLayer(0).clone(),
        symbol(
            casing(style.areas)._replace(hue=entry.hue * style.printed), geometry_type
        ).takeSymbolLayer(0),
    )
    border.setLocked(True)
    if entry.drawing_pass:
        lines = [made.takeSymbolLayer(0) for _ in range(made.symbolLayerCount())][1:]
        _add_pass(made, border, fill, entry.drawing_pass)
        for layer in lines:
            layer.setRenderingPass(fill.renderingPass())
            made.appendSymbolLayer(layer)
    # The legend, which has no feature, is to show the class without an outline.
    unseen = f"if($geometry IS NULL, '0,0,0,0', '{palette.INK}')"
    for drawing_pass, ranks in enumerate(style.passes, 1):
        inside = f"coalesce({style.cluster}, 0) IN ({', '.join(map(str, ranks))})"
        layers = border.clone(), fill.clone()
        # Among dark shades, an outline must be bolder than on grey.
        layers[0].setStrokeWidth(1.5 * border.strokeWidth())
        layers[0].setStrokeColor(QColor(0, 0, 0, 0))
        layers[0].setDataDefinedProperty(STROKE_COLOUR, QgsProperty.fromExpression(unseen))
        for layer in layers:
            layer.setDataDefinedProperty(ENABLED, QgsProperty.fromExpression(inside))
        _add_pass(made, *layers, drawing_pass)
    return made


def _add_pass(made: Any, border: Any, fill: Any, drawing_pass: int) -> None:
    for level, layer in enumerate((border, fill), 2 * drawing_pass - 1):
        layer.setRenderingPass(level)
        made.appendSymbolLayer(layer)


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Draw a layer in this style."""
    kind = layer.geometryType()
    categories = [
        QgsRendererCategory(each.value, _class_symbol(each, kind, style), each.label, each.is_on)
        for each in style.classes
    ]
    if style.note:
        blank = symbol(pen(palette.NOT_SCANNED, 0), kind)
        blank.setOpacity(0)
        # A layout's legend would evaluate what stands between [% and %].
        note = textwrap.fill(style.note.replace("[%", "[\u200b%"), NOTE_WIDTH)
        categories.append(QgsRendererCategory("note", blank, note))
    renderer = QgsCategorizedSymbolRenderer(style.expression, categories)
    renderer.setUsingSymbolLevels(bool(style.numbers))
    for name, value in style.variables.items():
        QgsExpressionContextUtils.setLayerVariable(layer, name, value)
    layer.setRenderer(renderer)
    has_labels = bool(style.numbers or style.places)
    layer.setLabeling(labelling(style, kind) if has_labels else None)
    layer.setLabelsEnabled(has_labels)
    if style.dated:
        _follow_dates(layer)
    layer.triggerRepaint()


def _follow_dates(layer: QgsVectorLayer) -> None:
    times: Any = layer.temporalProperties()
    times.setMode(FROM_EXPRESSIONS)
    times.setStartExpression(START)
    times.setEndExpression(END)
    times.setIsActive(True)


def cluster_colours(layer: QgsVectorLayer) -> dict[int, str]:
    """Give the colour in which a layer now draws each cluster, if it is classed by cluster."""
    renderer = layer.renderer()
    classed = isinstance(renderer, QgsCategorizedSymbolRenderer)
    if not classed or not renderer.classAttribute().startswith("coalesce(to_string("):
        return {}
    return {
        int(each.value()): each.symbol().color().name()
        for each in renderer.categories()
        if str(each.value()).isdecimal() and each.symbol()
    }


def add_style(layer: QgsVectorLayer, style: Style, name: str = STYLE_NAME) -> None:
    """Draw a layer in this style, and keep its former one under the layer's Styles menu."""
    styles = layer.styleManager()
    if name not in styles.styles():
        styles.addStyleFromLayer(name)
    styles.setCurrentStyle(name)
    apply_style(layer, style)
    if name == STYLE_NAME:
        # It shows an earlier result.
        styles.removeStyle(SHADED_STYLE_NAME)
