"""A data frame as a source, with Shapely's geometry. It needs the extra `sigfss[geo]`."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

import geopandas
import numpy as np
import pandas as pd
import shapely
from pyproj import Transformer
from pyproj.exceptions import ProjError

from ..support.arrays import Array, chunks
from ..support.errors import SigFSSError
from ..support.optional import quietly
from ..support.progress import Progress
from ..support.text import tr
from .source import Feature, MapSource, Row
from .tables.cells import Cell, as_text

# The periods whose own spelling names a stretch of the calendar. Any other goes by its first day.
NAMED_PERIODS = ("D", "M", "Q-DEC", "Y-DEC", "A-DEC")
KINDS = {"i": int, "u": int, "f": float}
INFERRED = {"string": str, "integer": int, "floating": float, "mixed-integer": str}
GEOMETRIES = {frozenset([0]): "point", frozenset([1]): "line", frozenset([2]): "polygon"}


class FrameSource(MapSource):
    """Its `columns_given` are any named levels of the index, then all columns but geometries."""

    def __init__(self, frame: Any, name: str, ids: Sequence[int] | None = None) -> None:
        self.frame, self.name, self.count = frame, name, len(frame)
        # Messages name a frame's row as `loc` does, if that tells it apart.
        if ids is None and frame.index.is_unique:
            self.row_labels = frame.index.tolist()
        self._ids = ids or self.row_labels or range(len(frame))
        given = [pair for pair in frame.items() if pair[1].dtype.name != "geometry"]
        levels = (level for level in frame.index.names if level not in (None, *frame.columns))
        given[:0] = [(level, frame.index.get_level_values(level).to_series()) for level in levels]
        names = [heading(label) for label, _ in given]
        for twice in (each for each, count in Counter(names).items() if count > 1):
            raise SigFSSError(
                tr("“{layer}” has several columns named “{name}”.", layer=name, name=twice),
                tr("Give each column a name of its own."),
            )
        self.columns_given = dict(zip(names, (column for _, column in given)))
        self.kinds = {each: _kind(column) for each, column in self.columns_given.items()}
        self.shapes, self.crs = np.full(len(frame), None), None
        if getattr(frame, "active_geometry_name", None) in list(frame.columns):
            self.shapes, self.crs = frame.geometry.to_numpy(), frame.crs
            dimensions = shapely.get_dimensions(self.shapes[~shapely.is_empty(self.shapes)])
            self.geometry = GEOMETRIES.get(frozenset(dimensions.tolist()) - {-1}, "mixed")
        if self.crs is not None and self.crs.name.startswith("Undefined"):
            self.crs = None
        self.in_degrees = self.crs is not None and self.crs.is_geographic
        self.projection, self.metres_per_unit = "", None
        if self.crs is not None and self.crs.is_projected:
            self.metres_per_unit = self.crs.axis_info[0].unit_conversion_factor
            with quietly():
                self.projection = self.crs.to_dict().get("proj", "")

    def read(self, progress: Progress) -> Iterator[Feature]:
        for part in progress.over(chunks(self.count, 1e5 / max(1, len(self.kinds)))):
            columns = [each.iloc[part].tolist() for each in self.columns_given.values()]
            rows = zip(*columns) if columns else [()] * (part.stop - part.start)
            yield from map(Row, self._ids[part], rows, self.shapes[part])

    @staticmethod
    def cell(value: Any) -> Cell:
        if type(value) in (str, int):
            return value
        if isinstance(value, (float, np.floating, Decimal)):
            return None if math.isnan(value) else float(value)
        if value is None or value is pd.NA or value is pd.NaT:
            return None
        if isinstance(value, (bool, np.bool_, np.integer)):
            return int(value)
        if isinstance(value, pd.Period) and value.freqstr not in NAMED_PERIODS:
            value = value.start_time
        if isinstance(value, datetime) and value.time() == time():
            value = value.date()
        return value.isoformat() if isinstance(value, date) else str(value)

    def centre(self, shape: Any) -> tuple[float, float] | None:
        if shape is None or shape.is_empty:
            return None
        west, _, east, _ = shape.bounds
        if self.in_degrees and 180 < east - west <= 360:
            moved = shapely.transform(shape, lambda xy: xy + (xy[:, :1] < 0) * (360, 0))
            shape = moved if moved.bounds[2] - moved.bounds[0] < 180 else shape
        centroid = valid(shape).centroid
        x, y = self.anchor(shape if centroid.is_empty else centroid)
        return (x, y) if math.isfinite(x + y) else None

    def anchor(self, shape: Any) -> tuple[float, float]:
        west, south, east, north = shape.bounds
        return (west + east) / 2, (south + north) / 2

    def area(self, shape: Any) -> float:
        return float(shape.area)

    def dimension(self, shape: Any) -> int:
        return 2 * int(shapely.get_dimensions(shape) == 2)

    def to_degrees(self, points: Array) -> Array:
        return _moved(points, self.crs, "EPSG:4326")

    def moved(self, points: Array, crs: Any) -> Array:
        return _moved(points, crs, self.crs)

    def touching(self, shapes: Sequence[Any], progress: Progress) -> list[list[int]]:
        tree, pairs = shapely.STRtree(shapes), []
        for part in progress.over(chunks(len(shapes), 500)):
            found = tree.query(shapes[part], predicate="intersects").T + np.array([part.start, 0])
            pairs += found[found[:, 0] > found[:, 1]].tolist()
        return pairs

    def containing(self, shapes: Sequence[Any], points: Any, progress: Progress) -> list[int]:
        return self._located(shapes, shapely.centroid(points.shapes), points.crs, progress)

    def holding(
        self, shapes: Sequence[Any], points: Array, in_degrees: bool, progress: Progress
    ) -> list[int]:
        places = np.where(np.isnan(points).any(axis=1), None, shapely.points(np.nan_to_num(points)))
        return self._located(shapes, places, "EPSG:4326" if in_degrees else None, progress)

    def _located(
        self, shapes: Sequence[Any], places: Any, crs: Any, progress: Progress
    ) -> list[int]:
        places = shapely.transform(places, lambda xy: _moved(xy, crs, self.crs))
        tree = shapely.STRtree([shape and valid(shape) for shape in progress.over(shapes)])
        first = np.full(len(places), len(shapes))
        np.minimum.at(first, *tree.query(places, predicate="intersects"))
        return np.where(first < len(shapes), first, -1).tolist()

    def covered(self, shapes: Sequence[Any], outline: Any, crs: Any, margin: float) -> bool | None:
        outline = shapely.transform(outline, lambda xy: _moved(xy, crs, self.crs))
        if not np.isfinite(outline.bounds).all():
            return None
        outline = valid(outline) if outline.area > 0 else outline.buffer(margin, 2)
        return any(outline.intersects(valid(shape).point_on_surface()) for shape in shapes)

    def dissolved(self, shapes: Sequence[Any]) -> Any:
        return shapely.force_2d(shapely.union_all(list(map(valid, shapes))))

    def as_wkb(self, shapes: Sequence[Any], projection: str, progress: Progress) -> list[bytes]:
        flat = shapely.transform(shapes, lambda xy: _moved(xy, self.crs, projection or None))
        return list(shapely.to_wkb(flat)) if np.isfinite(shapely.bounds(flat)).all() else []


def source_of(given: Any, name: str) -> FrameSource:
    """Take a data frame or a series, which messages call by its option's `name`."""
    if isinstance(given, geopandas.GeoSeries):
        given = geopandas.GeoDataFrame(geometry=given)
    if not isinstance(given, (pd.DataFrame, pd.Series)):
        raise SigFSSError(
            tr("The option {name} cannot be a {kind}.", name=name, kind=type(given).__name__),
            tr("Give the path of a file, or a pandas or GeoPandas data frame."),
        )
    return FrameSource(given.to_frame() if isinstance(given, pd.Series) else given.copy(), name)


def heading(label: Any) -> str:
    """Name a column whose label may be a number, a date or several levels."""
    levels = label if isinstance(label, tuple) else (label,)
    texts = (each if isinstance(each, str) else as_text(FrameSource.cell(each)) for each in levels)
    return "_".join(filter(None, texts))


def valid(shape: Any) -> Any:
    """Repair a polygon that crosses itself, whose centroid could otherwise lie anywhere."""
    if shape.is_valid:
        return shape
    repaired = shapely.make_valid(shape)
    if repaired.geom_type == "GeometryCollection":
        repaired = shapely.union_all([part for part in repaired.geoms if part.area > 0])
    return shape if repaired.is_empty else repaired


def _kind(column: Any) -> type | None:
    values = column.cat.categories if column.dtype.name == "category" else column
    return KINDS.get(values.dtype.kind) or INFERRED.get(pd.api.types.infer_dtype(values))


def _moved(points: Array, crs: Any, target: Any) -> Array:
    """Give infinite points where there are none. Without both systems, nothing moves."""
    if crs is None or target is None or crs == target:
        return points
    try:
        transformer = Transformer.from_crs(crs, target, always_xy=True)
    except ProjError:
        return np.full_like(points, np.inf)
    return np.column_stack(transformer.transform(*points.T))
