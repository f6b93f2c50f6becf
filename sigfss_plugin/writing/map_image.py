"""Render a result with QGIS's own symbols. It needs no layer, so any thread may do it."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsSymbol,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ...engine.support.progress import Progress
from ...ui.charts.map_chart import MapImage, Marker
from ...ui.results.findings import Findings
from ...ui.support.palette import arrow
from ..reading.layer_snapshot import Source
from ..reading.places import anchor, metres_per_unit
from ..support.compat import TransformError
from .map_numbers import MOST_NUMBERED
from .projection import local_crs
from .symbology import casing, result_style, symbol

WIDTH, TALLEST, SHORTEST = 1400, 1000, 400
DOTS_PER_INCH = 192
MARGIN = 1.12


def render_map(
    findings: Findings, source: Source, geometries: Sequence[QgsGeometry], progress: Progress
) -> MapImage:
    """Draw each area's geometry in its class's colour."""
    projecting, drawing = progress.split(1, 3)
    shapes, unit = _projected(findings, source, geometries, projecting)
    extent = QgsRectangle(shapes[0].boundingBox())
    for shape in shapes:
        box = shape.boundingBox()
        extent.combineExtentWith(box.xMinimum(), box.yMinimum())
        extent.combineExtentWith(box.xMaximum(), box.yMaximum())
    extent.grow(
        (MARGIN - 1) / 2 * min(extent.width(), extent.height())
        or max(extent.width(), extent.height()) / 20
    )
    height = int(np.clip(WIDTH * extent.height() / extent.width(), SHORTEST, TALLEST)) // 2 * 2
    settings = QgsMapSettings()
    settings.setOutputSize(QSize(WIDTH, height))
    settings.setOutputDpi(DOTS_PER_INCH)
    settings.setExtent(extent)

    result, style = findings.result, result_style(findings)
    # Classes are the clusters, then the rest, then those without data.
    classes = np.full(len(shapes), len(result.clusters))
    classes[list(result.excluded)] += 1
    for index, cluster in enumerate(result.clusters):
        classes[list(cluster.members)] = index
    image = QImage(WIDTH, height, QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        context = QgsRenderContext.fromMapSettings(settings)
        context.setPainter(painter)
        sizes = np.bincount(classes, minlength=len(style.classes))
        for index, part in zip(reversed(range(len(sizes))), drawing.split(*sizes[::-1])):
            members = [shapes[area] for area in np.flatnonzero(classes == index).tolist()]
            pens = [symbol(style.classes[index].colour, shapes[0].type(), style.areas)]
            if index < len(result.clusters):
                pens.insert(0, casing(shapes[0].type(), style.areas))
            for pen, share in zip(pens, part.split(*[1] * len(pens))):
                _draw(members, pen, context, share)
    finally:
        painter.end()

    pixels = np.frombuffer(image.constBits().asstring(4 * WIDTH * height), np.uint8)
    markers = [
        _marker(f"{rank}{arrow(cluster)}", [shapes[row] for row in rows], settings)
        for rank, cluster in enumerate(result.clusters[:MOST_NUMBERED], 1)
        for rows in findings.pieces(cluster)
    ]
    return MapImage(
        pixels.reshape(height, WIDTH, 4),
        unit and unit * settings.mapUnitsPerPixel(),
        markers,
        [(each.label, each.colour) for each in style.classes],
        style.note,
    )


def _marker(text: str, members: Sequence[QgsGeometry], settings: QgsMapSettings) -> Marker:
    """Place a number on the member nearest to the middle, which an outline's centre may not be."""
    points = np.array([anchor(shape) for shape in members])
    sizes = np.array([max(0.0, shape.area()) for shape in members])
    middle = np.average(points, axis=0, weights=sizes if sizes.any() else None)
    bearer = members[int(np.hypot(*(points - middle).T).argmin())]
    inside = bearer.pointOnSurface()
    point = settings.mapToPixel().transform(*anchor(bearer if inside.isEmpty() else inside))
    return Marker(text, point.x(), point.y(), math.sqrt(sizes.sum()) / settings.mapUnitsPerPixel())


def _draw(
    shapes: Sequence[QgsGeometry], pen: QgsSymbol, context: QgsRenderContext, progress: Progress
) -> None:
    feature = QgsFeature()
    pen.startRender(context)
    try:
        for shape in progress.over(shapes):
            feature.setGeometry(shape)
            pen.renderFeature(feature, context)
    finally:
        pen.stopRender(context)


def _projected(
    findings: Findings, source: Source, geometries: Sequence[QgsGeometry], progress: Progress
) -> tuple[Sequence[QgsGeometry], float | None]:
    """Give shapes on which a scale bar holds, and their unit in metres if it is known."""
    local = local_crs(findings, source)
    if local is None:
        return geometries, metres_per_unit(source.crs)
    transform = QgsCoordinateTransform(source.crs, local, source.transforms)
    shapes = [QgsGeometry(geometry) for geometry in geometries]
    try:
        for shape in progress.over(shapes):
            shape.transform(transform)
    except TransformError:
        return geometries, None
    return shapes, 1.0
