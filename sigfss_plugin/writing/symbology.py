"""How a result looks on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.support.text import probability, tr
from ...ui.results.findings import Findings
from ...ui.results.sentences import legend_label
from ...ui.support import palette
from ..support.compat import POINT
from .result_fields import NO_DATA, NONE

STYLE_NAME = "SigFSS clusters"
CLUSTER_OR_TYPE = 'coalesce(to_string("sf_cluster"), "sf_type", \'not scanned\')'
NOT_SCANNED = "not scanned"
# With more areas than this, ordinary outlines would hide the colours.
MANY_AREAS = 1500


class MapClass(NamedTuple):
    """An entry of the legend."""

    value: str
    label: str
    colour: str


class Style(NamedTuple):
    """The expression that classes a feature, its classes, and the number of areas."""

    expression: str
    classes: Sequence[MapClass]
    areas: int


def cluster_classes(findings: Findings) -> list[MapClass]:
    """Give a class for each cluster."""
    clusters = findings.result.clusters
    colours = palette.cluster_colours(cluster.kind for cluster in clusters)
    return [
        MapClass(str(rank), legend_label(rank, cluster), colour)
        for rank, (cluster, colour) in enumerate(zip(clusters, colours), 1)
    ]


def result_style(findings: Findings, partly_scanned: bool = False) -> Style:
    """Class the areas: the clusters, then the others."""
    result, classes = findings.result, cluster_classes(findings)
    best = probability(result.most_likely_cluster.p_value)
    rest = tr("Not in a cluster") if classes else tr("No significant cluster (p = {p})", p=best)
    classes.append(MapClass(NONE, rest, palette.NO_CLUSTER))
    if result.excluded:
        classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA))
    if partly_scanned:
        classes.append(MapClass(NOT_SCANNED, tr("Not scanned"), palette.NOT_SCANNED))
    return Style(CLUSTER_OR_TYPE, classes, len(findings.anchors))


def votes_style(methods: int, areas: int) -> Style:
    """Class the areas by how many methods put them in a cluster."""
    ramp = [QColor(colour).getRgbF() for colour in palette.VOTES]
    classes = [
        MapClass(
            str(votes),
            tr("{votes} of {n} methods", votes=votes, n=methods),
            QColor.fromRgbF(
                *(low + (high - low) * votes / methods for low, high in zip(*ramp))
            ).name(),
        )
        for votes in range(methods, 0, -1)
    ]
    classes.append(MapClass("0", tr("Not in a cluster"), palette.NO_CLUSTER))
    classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA))
    return Style(f"coalesce(to_string(\"sf_votes\"), '{NO_DATA}')", classes, areas)


def symbol(colour: str, geometry_type: Any, areas: int) -> Any:
    """Make the symbol of one class. Areas without data are hatched, and such points crossed."""
    muted = colour in (palette.NO_CLUSTER, palette.NO_DATA, palette.NOT_SCANNED)
    outline = palette.OUTLINE if muted else QColor(colour).darker(135).name()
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


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Draw a layer in this style."""
    categories = [
        QgsRendererCategory(
            each.value, symbol(each.colour, layer.geometryType(), style.areas), each.label
        )
        for each in style.classes
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(style.expression, categories))
    layer.triggerRepaint()


def add_style(layer: QgsVectorLayer, style: Style) -> None:
    """Draw a layer in this style, and keep its former one under the layer's Styles menu."""
    styles = layer.styleManager()
    if STYLE_NAME not in styles.styles():
        styles.addStyleFromLayer(STYLE_NAME)
    styles.setCurrentStyle(STYLE_NAME)
    apply_style(layer, style)
