"""The map of a print layout, with its scale bar."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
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
LOWEST, SCALE_HEIGHT, AROUND = 60, 7, 1.05
SCALE_TYPE = Type(7.5)


def printed_extent(
    findings: Findings, source: Snapshot, geometries: Any
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """Give the projection of the map, and what the areas cover; if most lack data, the others."""
    if findings.scanned < len(geometries) / 2:
        lacking = set(findings.result.excluded)
        geometries = [each for row, each in enumerate(geometries) if row not in lacking]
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
    # Its own separator of thousands would follow the computer, and not the page.
    plain = QgsBasicNumericFormat()
    plain.setShowThousandsSeparator(False)
    bar.setNumericFormat(plain)
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setTextFormat(SCALE_TYPE.text_format())
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.6)
    bar.setBoxContentSpace(0.3)
    pages.put(bar, tr("Scale"), (MARGIN, pages.y - GAP, WIDTH / 4, SCALE_HEIGHT - GAP))
    pages.y += SCALE_HEIGHT - GAP
