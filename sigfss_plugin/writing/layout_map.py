"""The map of a print layout, with its scale bar and legend."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.publishing.findings import Findings
from ...engine.reading.places import local_projection
from ...engine.support.text import tr
from ..reading.layer_snapshot import Snapshot
from ..reading.places import metres_per_unit
from ..support.compat import METRES, TransformError, first_of
from .layout_pages import GAP, MARGIN, WIDTH, Pages, Type

KILOMETRES = first_of("Qgis.DistanceUnit.Kilometers", "QgsUnitTypes.DistanceKilometers")
HIDDEN, TITLE, ENTRY, SWATCH = (
    first_of(f"Qgis.LegendComponent.{name}", f"QgsLegendStyle.{name}")
    for name in ("Hidden", "Title", "SymbolLabel", "Symbol")
)
TOP = first_of("QgsLegendStyle.Side.Top", "QgsLegendStyle.Top")
LOWEST, SCALE_HEIGHT, AROUND = 60, 7, 1.05
LEGEND_TYPE = Type(7.5)
# More clusters than this are left to the findings, so that the legend leaves room for the map.
MOST_LISTED = 36


def printed_extent(
    findings: Findings, source: Snapshot, geometries: Any
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """Give the projection of the map, and what the areas cover in it."""
    crs, boxes = source.crs, [geometry.boundingBox() for geometry in geometries]
    if findings.metric and (projection := local_projection(findings.anchors, source)):
        local = QgsCoordinateReferenceSystem.fromProj(projection)
        transform = QgsCoordinateTransform(crs, local, source.transforms)
        shapes = [geometry.convexHull() for geometry in geometries]
        try:
            for shape in shapes:
                shape.transform(transform)
        except TransformError:
            crs = source.crs
        else:
            crs, boxes = local, [shape.boundingBox() for shape in shapes]
    extent = QgsRectangle(
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )
    return crs, extent.buffered((AROUND - 1) / 2 * max(extent.width(), extent.height()) or 1)


def add_map(
    pages: Pages,
    layer: QgsVectorLayer,
    view: tuple[QgsCoordinateReferenceSystem, QgsRectangle],
    tallest: float,
) -> Any:
    """Add the map, as tall as its shape asks and `tallest` allows, and its scale bar."""
    crs, extent = view
    height = max(LOWEST, min(tallest - SCALE_HEIGHT, WIDTH * extent.height() / extent.width()))
    item: Any = QgsLayoutItemMap(pages.layout)
    item.setCrs(crs)
    item.setLayers([layer])
    item.setKeepLayerSet(True)
    item.setDrawAnnotations(False)
    item.setMapFlags(item.mapFlags() & ~QgsLayoutItemMap.MapItemFlag.ShowPartialLabels)
    pages.add(item, tr("Map"), height)
    item.zoomToExtent(extent)
    pages.layout.setReferenceMap(item)
    if unit := metres_per_unit(crs):
        _add_scale(pages, item, unit * item.extent().width())
    return item


def _add_scale(pages: Pages, linked: Any, metres_across: float) -> None:
    most = metres_across / 8
    power = 10.0 ** math.floor(math.log10(most))
    metres = max(step * power for step in (1, 2, 5) if step * power <= most * (1 + 1e-9))
    bar: Any = QgsLayoutItemScaleBar(pages.layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(linked)
    bar.setUnits(KILOMETRES if metres >= 1000 else METRES)
    bar.setUnitLabel(tr("km") if metres >= 1000 else tr("m"))
    bar.setUnitsPerSegment(metres / 1000 if metres >= 1000 else metres)
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setTextFormat(LEGEND_TYPE.text_format())
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.6)
    bar.setBoxContentSpace(0.3)
    pages.put(bar, tr("Scale"), (MARGIN, pages.y - GAP, WIDTH / 4, SCALE_HEIGHT - GAP))
    pages.y += SCALE_HEIGHT - GAP


def make_legend(pages: Pages, layer: Any, title: str, clusters: int) -> tuple[Any, float]:
    """Make the legend of a layer whose first classes are so many clusters; give its height too."""
    legend: Any = QgsLayoutItemLegend(pages.layout)
    legend.setAutoUpdateModel(False)
    model = legend.model()
    model.rootGroup().removeAllChildren()
    node = model.rootGroup().addLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, HIDDEN)
    if clusters > MOST_LISTED:
        shown = [*range(MOST_LISTED), *range(clusters, len(layer.renderer().categories()))]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
        model.refreshLayerLegend(node)
        title = tr("{note}. The first {n} clusters:", note=title, n=MOST_LISTED)
    legend.setTitle(title)
    for part, setting in ((TITLE, LEGEND_TYPE._replace(bold=True)), (ENTRY, LEGEND_TYPE)):
        # QGIS 3.30 gave legends a text format.
        if hasattr(legend.rstyle(part), "setTextFormat"):
            legend.rstyle(part).setTextFormat(setting.text_format())
        else:
            legend.setStyleFont(part, setting.font())
    legend.setStyleMargin(TITLE, 1)
    legend.setStyleMargin(SWATCH, TOP, 1.2)
    legend.setSymbolWidth(4.5)
    legend.setSymbolHeight(2.4)
    legend.setBoxSpace(0.5)
    legend.setColumnSpace(4)
    legend.setSplitLayer(True)
    legend.setBackgroundEnabled(False)
    context = QgsLayoutUtils.createRenderContextForLayout(pages.layout, None)
    entries = len(model.layerLegendNodes(node))
    for rows in range(1, entries + 1):
        legend.setColumnCount(math.ceil(entries / rows))
        size = QgsLegendRenderer(model, legend.legendSettings()).minimumSize(context)
        if size.width() <= WIDTH:
            break
    return legend, size.height()
