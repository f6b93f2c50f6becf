"""A layer as a worker thread may read it, with QGIS's own geometry and expressions."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsSpatialIndex,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...engine.reading.completeness import shortfall
from ...engine.reading.source import MapSource
from ...engine.reading.tables.cells import Cell
from ...engine.support.arrays import Array
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..support.compat import (
    LINE,
    NO_GEOMETRY,
    POINT,
    POLYGON,
    TransformError,
    as_cell,
    field_kind,
)
from .completeness import counts_exactly, dbf_of
from .expression_keys import QgisKeys
from .places import WGS84, anchor, centre, dissolved, metres_per_unit, valid

GEOMETRIES = {POINT: "point", LINE: "line", POLYGON: "polygon"}


@dataclass(eq=False)
class Snapshot(QgisKeys, MapSource):
    """Everything that is needed of a layer. Reading it never touches the layer.

    The count of a shapefile includes the deleted rows of its `dbf`.
    """

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    count: int
    features: Callable[[], Iterable[QgsFeature]]
    expressions: QgsExpressionContext
    transforms: QgsCoordinateTransformContext
    exact: bool = False
    dbf: Path | None = None

    def __post_init__(self) -> None:
        crs, kind = self.crs, QgsWkbTypes.geometryType(self.wkb_type)
        self.kinds = {each.name(): field_kind(each) for each in self.fields.toList()}
        self.geometry = "" if self.wkb_type == NO_GEOMETRY else GEOMETRIES.get(kind, "mixed")
        self.in_degrees, self.projection = crs.isGeographic(), crs.projectionAcronym()
        self.metres_per_unit = metres_per_unit(crs)

    cell = staticmethod(as_cell)

    def read(self, progress: Progress) -> Iterator[QgsFeature]:
        read = 0
        for read, feature in enumerate(self.features(), 1):
            if read % 100 == 1:
                progress(read / max(self.count, read + 1))
            yield feature
        self.notices = shortfall(self.name, read, self.count, self.exact, self.dbf)

    def header(self) -> tuple[list[str], int]:
        """A short read is for the full one to report."""
        return MapSource.header(replace(self, count=0))

    def centre(self, shape: QgsGeometry) -> tuple[float, float] | None:
        return centre(shape, self.in_degrees)

    def anchor(self, shape: QgsGeometry) -> tuple[float, float]:
        return anchor(shape)

    def area(self, shape: QgsGeometry) -> float:
        return shape.area()

    def dimension(self, shape: QgsGeometry) -> int:
        return 2 * (shape.type() == POLYGON)

    def to_degrees(self, points: Array) -> Array:
        return _moved(points, self._from(self.crs, QgsCoordinateReferenceSystem(WGS84)))

    def moved(self, points: Array, crs: Any) -> Array:
        return points if crs == self.crs else _moved(points, self._from(crs))

    def _from(self, crs: Any, target: Any = None) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(crs, self.crs if target is None else target, self.transforms)

    def touching(self, shapes: Sequence[QgsGeometry], progress: Progress) -> list[tuple[int, int]]:
        index, pairs = QgsSpatialIndex(), []
        for row in progress.over(range(len(shapes))):
            box, engine = shapes[row].boundingBox(), _prepared(shapes[row])
            earlier = index.intersects(box)
            pairs += [(row, each) for each in earlier if engine.intersects(shapes[each].constGet())]
            index.addFeature(row, box)
        return pairs

    def containing(
        self, shapes: Sequence[QgsGeometry], points: Any, progress: Progress
    ) -> list[int]:
        return self._located(shapes, (x.geometry() for x in points.read(progress)), points.crs)

    def holding(
        self, shapes: Sequence[QgsGeometry], points: Array, in_degrees: bool, progress: Progress
    ) -> list[int]:
        places = (
            QgsGeometry() if np.isnan(xy).any() else QgsGeometry.fromPointXY(QgsPointXY(*xy))
            for xy in progress.over(points.tolist())
        )
        crs = QgsCoordinateReferenceSystem(WGS84) if in_degrees else self.crs
        return self._located(shapes, places, crs)

    def _located(
        self, shapes: Sequence[QgsGeometry], places: Iterable[QgsGeometry], crs: Any
    ) -> list[int]:
        # An engine does not keep its geometry alive.
        kept = {row: valid(shape) for row, shape in enumerate(shapes) if not shape.isEmpty()}
        engines = {row: _prepared(shape) for row, shape in kept.items()}
        index, transform = QgsSpatialIndex(), self._from(crs)
        for row, shape in kept.items():
            index.addFeature(row, shape.boundingBox())

        def row_of(geometry: QgsGeometry) -> int:
            point = geometry.centroid() if geometry.isMultipart() else geometry
            try:
                point.transform(transform)
            except TransformError:
                return -1
            near = [] if point.isEmpty() else sorted(index.intersects(point.boundingBox()))
            return next((row for row in near if engines[row].intersects(point.constGet())), -1)

        return list(map(row_of, places))

    def covered(self, shapes: Sequence[Any], outline: Any, crs: Any, margin: float) -> bool | None:
        outline = QgsGeometry(outline)
        try:
            outline.transform(self._from(crs))
        except TransformError:
            return None
        outline = valid(outline) if outline.area() > 0 else outline.buffer(margin, 2)
        inner = [valid(shape).pointOnSurface() for shape in shapes]
        return outline.intersects(QgsGeometry.collectGeometry(inner))

    def dissolved(self, shapes: Sequence[Any]) -> Any:
        return dissolved(shapes)

    def as_wkb(self, shapes: Sequence[Any], projection: str, progress: Progress) -> list[bytes]:
        target = QgsCoordinateReferenceSystem.fromProj(projection) if projection else self.crs
        transform, packed = self._from(self.crs, target), []
        for shape in map(QgsGeometry, progress.over(shapes)):
            shape.convertToStraightSegment()
            shape.get().dropZValue()
            shape.get().dropMValue()
            try:
                shape.transform(transform)
            except TransformError:
                return []
            packed.append(shape.asWkb().data())
        return packed


def _moved(points: Array, transform: QgsCoordinateTransform) -> Array:
    try:
        moved = (transform.transform(*xy) for xy in points.tolist())
        return np.array([(point.x(), point.y()) for point in moved])
    except TransformError:
        return np.full_like(points, np.inf)


def _prepared(shape: QgsGeometry) -> Any:
    engine = QgsGeometry.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    return engine


def layer_source(layer: QgsVectorLayer, selected_only: bool = False) -> Snapshot:
    """Take a layer as it is now, pending edits, joins and filter included. Its own thread only."""
    if not layer.isValid():
        raise SigFSSError(
            tr("The data of “{layer}” cannot be found.", layer=layer.name()),
            tr("Repair the layer's data source."),
        )
    return part_of(layer, layer.selectedFeatureIds() if selected_only else None)


def part_of(layer: QgsVectorLayer, ids: Collection[int] | None, limit: int = -1) -> Snapshot:
    """Take the features with these `ids`, or all; and of those only the first so many."""
    request, count = QgsFeatureRequest().setLimit(limit), layer.featureCount()
    if ids is not None:
        count = len(ids)
        if count == 0:
            raise SigFSSError(
                tr("No feature of “{layer}” is selected.", layer=layer.name()),
                tr("Select the areas to scan, or untick “Selected features only”."),
            )
        request.setFilterFids(list(ids))
    count = count if limit < 0 else min(count, limit)
    snapshot = QgsVectorLayerFeatureSource(layer)
    return Snapshot(
        layer.name(),
        layer.fields(),
        layer.crs(),
        layer.wkbType(),
        count,
        lambda: snapshot.getFeatures(request),
        layer.createExpressionContext(),
        layer.transformContext(),
        # A selection may outlive its features.
        counts_exactly(layer) and ids is None,
        dbf_of(layer),
    )


def peek(layer: QgsVectorLayer, cells: int) -> Mapping[str, Sequence[Cell]]:
    """Give a layer's columns under their headings, with about so many of their first cells."""
    if not layer.isValid() or layer.fields().isEmpty():
        return {}
    return replace(layer_source(layer), count=0).columns(cells, Progress())
