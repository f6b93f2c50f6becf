"""How a result looks on the map.

A cluster's outline needs no dissolving: its areas are drawn with a thick dark border, and then
again without one, which covers all but the outer half of the outermost border. Clusters that touch
are drawn in different tiers, one after the other, so that a line stays between them.
"""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.support.text import probability, tr
from ...ui.results.findings import Findings
from ...ui.results.sentences import legend_label
from ...ui.support import palette
from ..support.compat import POINT, first_of
from .map_numbers import Number, cluster_numbers, numbering
from .result_fields import NO_DATA, NONE

STYLE_NAME, SHADED_STYLE_NAME = "SigFSS clusters", "SigFSS areas"
CLUSTER = '"sf_cluster"'
CLUSTER_OR_TYPE = 'coalesce(to_string("sf_cluster"), "sf_type", \'not scanned\')'
NOT_SCANNED = "not scanned"
# With more areas than this, ordinary outlines would hide the colours.
MANY_AREAS = 1500
# So many letters fit beside a swatch in the Layers panel.
NOTE_WIDTH = 26
# A tier takes two symbol levels, and QGIS draws none beyond the thousandth.
MOST_TIERS = 400
ENABLED, STROKE_COLOUR = (
    first_of(f"QgsSymbolLayer.Property.{name}", f"QgsSymbolLayer.Property{name}")
    for name in ("LayerEnabled", "StrokeColor")
)
FROM_EXPRESSIONS = first_of(
    "Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions",
    "QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromExpressions",
)


class MapClass(NamedTuple):
    """An entry of the legend. That of a cluster has the `tier` in which it is outlined."""

    value: str
    label: str
    colour: str
    tier: int = 0


class Style(NamedTuple):
    """How to draw a layer.

    Attributes
    ----------
    expression, classes : what classes a feature, and the legend.
    areas : how many there are.
    note : a line of the legend that explains its shades.
    cluster : the expression for a feature's cluster.
    numbers : the clusters' labels.
    tiers : the clusters to outline, in groups that do not touch, where the classes are not them.
    variables : layer variables that the expressions use.
    dated : whether the temporal controller shows a feature from its sf_start to its sf_end.
    """

    expression: str
    classes: Sequence[MapClass]
    areas: int
    note: str = ""
    cluster: str = CLUSTER
    numbers: Sequence[Number] = ()
    tiers: Sequence[Sequence[int]] = ()
    variables: Mapping[str, str] = MappingProxyType({})
    dated: bool = False


def cluster_classes(findings: Findings) -> list[MapClass]:
    """Give a class for each cluster. The strongest is drawn last."""
    clusters = findings.result.clusters
    top = min(len(clusters), MOST_TIERS)
    return [
        MapClass(str(rank), legend_label(rank, cluster), colour, max(1, top + 1 - rank))
        for rank, (cluster, colour) in enumerate(zip(clusters, palette.shades(clusters)), 1)
    ]


def lacking_classes(without_data: bool, partly_scanned: bool) -> list[MapClass]:
    """Give the classes of the areas about which the result says nothing."""
    classes = []
    if without_data:
        classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA))
    if partly_scanned:
        classes.append(MapClass(NOT_SCANNED, tr("Not scanned"), palette.NOT_SCANNED))
    return classes


def result_style(findings: Findings, partly_scanned: bool = False) -> Style:
    """Class the areas: the clusters, then the others."""
    classes = cluster_classes(findings)
    best = probability(findings.result.most_likely_cluster.p_value)
    rest = tr("Not in a cluster") if classes else tr("No significant cluster (p = {p})", p=best)
    return Style(
        CLUSTER_OR_TYPE,
        [
            *classes,
            MapClass(NONE, rest, palette.NO_CLUSTER),
            *lacking_classes(bool(findings.result.excluded), partly_scanned),
        ],
        len(findings.anchors),
        palette.shade_note(findings.result.clusters) if len(classes) > 1 else "",
        numbers=cluster_numbers(findings),
    )


def votes_style(methods: int, areas: int) -> Style:
    """Class the areas by how many methods put them in a cluster."""
    classes = [
        MapClass(
            str(votes),
            tr("{votes} of {n} methods", votes=votes, n=methods),
            palette.blend(palette.VOTES, votes / methods),
        )
        for votes in range(methods, 0, -1)
    ]
    classes.append(MapClass("0", tr("Not in a cluster"), palette.NO_CLUSTER))
    classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA))
    return Style(f"coalesce(to_string(\"sf_votes\"), '{NO_DATA}')", classes, areas)


def symbol(colour: str, geometry_type: Any, areas: int) -> Any:
    """Make the symbol of one class. Areas without data are hatched, and such points crossed."""
    muted = colour in (palette.NO_CLUSTER, palette.NO_DATA, palette.NOT_SCANNED)
    outline = palette.OUTLINE if muted else QColor(colour).darker(120).name()
    common = {
        "color": colour,
        "outline_color": outline,
        "outline_width": "0.05" if areas > MANY_AREAS else "0.15",
    }
    if geometry_type == POINT:
        shape = "cross2" if colour == palette.NO_DATA else "circle"
        return QgsMarkerSymbol.createSimple(
            {**common, "name": shape, "size": "1.2" if areas > MANY_AREAS else "2.6"}
        )
    return QgsFillSymbol.createSimple(
        {**common, "style": "b_diagonal" if colour == palette.NO_DATA else "solid"}
    )


def casing(geometry_type: Any, areas: int) -> Any:
    """Make the symbol that, drawn under a cluster's areas, outlines them."""
    made = symbol(palette.NOT_SCANNED, geometry_type, areas)
    layer = made.symbolLayer(0)
    layer.setStrokeColor(QColor(palette.INK))
    layer.setStrokeWidth(0.6 if areas > MANY_AREAS else 0.9)
    layer.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
    layer.setLocked(True)
    return made


def _class_symbol(entry: MapClass, geometry_type: Any, style: Style) -> Any:
    made = symbol(entry.colour, geometry_type, style.areas)
    fill, border = (
        made.symbolLayer(0).clone(),
        casing(geometry_type, style.areas).takeSymbolLayer(0),
    )
    if entry.tier:
        made.deleteSymbolLayer(0)
        _add_tier(made, border, fill, entry.tier)
    # The legend, which has no feature, is to show the class without an outline.
    unseen = f"if($geometry IS NULL, '0,0,0,0', '{palette.INK}')"
    for tier, ranks in enumerate(style.tiers, 1):
        inside = f"coalesce({style.cluster}, 0) IN ({', '.join(map(str, ranks))})"
        layers = border.clone(), fill.clone()
        # Among dark shades, an outline must be bolder than on grey.
        layers[0].setStrokeWidth(1.5 * border.strokeWidth())
        layers[0].setStrokeColor(QColor(0, 0, 0, 0))
        layers[0].setDataDefinedProperty(STROKE_COLOUR, QgsProperty.fromExpression(unseen))
        for layer in layers:
            layer.setDataDefinedProperty(ENABLED, QgsProperty.fromExpression(inside))
        _add_tier(made, *layers, tier)
    return made


def _add_tier(made: Any, border: Any, fill: Any, tier: int) -> None:
    for level, layer in enumerate((border, fill), 2 * tier - 1):
        layer.setRenderingPass(level)
        made.appendSymbolLayer(layer)


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Draw a layer in this style."""
    kind = layer.geometryType()
    categories = [
        QgsRendererCategory(each.value, _class_symbol(each, kind, style), each.label)
        for each in style.classes
    ]
    if style.note:
        blank = symbol(palette.NOT_SCANNED, kind, 0)
        blank.setOpacity(0)
        # A layout's legend would evaluate what stands between [% and %].
        note = textwrap.fill(style.note.replace("[%", "[\u200b%"), NOTE_WIDTH)
        categories.append(QgsRendererCategory("note", blank, note))
    renderer = QgsCategorizedSymbolRenderer(style.expression, categories)
    renderer.setUsingSymbolLevels(bool(style.numbers))
    for name, value in style.variables.items():
        QgsExpressionContextUtils.setLayerVariable(layer, name, value)
    layer.setRenderer(renderer)
    layer.setLabeling(numbering(style.cluster, style.numbers, kind) if style.numbers else None)
    layer.setLabelsEnabled(bool(style.numbers))
    if style.dated:
        _follow_dates(layer)
    layer.triggerRepaint()


def _follow_dates(layer: QgsVectorLayer) -> None:
    times: Any = layer.temporalProperties()
    times.setMode(FROM_EXPRESSIONS)
    times.setStartExpression('to_datetime("sf_start")')
    # A date means its first instant, and the cluster lasts through its last day.
    times.setEndExpression("to_datetime(\"sf_end\") + to_interval('1 day')")
    times.setIsActive(True)


def cluster_colours(layer: QgsVectorLayer) -> dict[int, str]:
    """Give the colour in which a layer now draws each cluster, if it is classed by cluster."""
    renderer = layer.renderer()
    classed = isinstance(renderer, QgsCategorizedSymbolRenderer)
    if not classed or renderer.classAttribute() != CLUSTER_OR_TYPE:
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
