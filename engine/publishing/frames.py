"""A result as data frames, and those as files, without QGIS. It needs `sigfss[geo]`."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import geopandas
import numpy as np
import pandas as pd
import pyogrio
import shapely

from ..reading.frames import FrameSource, heading, valid
from ..reading.layer_files import parts_of, tables_in
from ..support.arrays import Array
from ..support.drafts import Drafts, unwritten, writing
from ..support.errors import SigFSSError
from ..support.optional import quietly
from ..support.storage import Storage, own_table
from ..support.text import defused, tr
from .area_fields import kept_names
from .findings import Findings
from .style_file import keep_users_style, qml, store_style
from .styles import Style

DTYPES = {int: "Int64", float: "float64", str: "object", date: "object"}
MAPS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".json": "GeoJSON"}
DRIVERS = {**MAPS, ".csv": "CSV", ".xlsx": "XLSX", ".ods": "ODS"}
Rows = Sequence[Sequence[Any]]


class Target(NamedTuple):
    """A file, and the table in it if that is a GeoPackage."""

    file: Path
    table: str

    @classmethod
    def at(cls, path: str) -> Target:
        """Read a path such as out.gpkg|layername=areas, or refuse its format."""
        file, options = parts_of(path)
        target = cls(Path(file), options.get("layername", ""))
        suffix = target.file.suffix
        if (
            suffix.lower() not in DRIVERS
            or suffix == ".SHP"
            or (target.table and not target.is_gpkg)
        ):
            raise SigFSSError(
                tr("“{path}” cannot be written in that format.", path=path),
                tr(
                    "End its name with one of: {suffixes}. Only a .gpkg takes a layer's name.",
                    suffixes=", ".join(DRIVERS),
                ),
            )
        return target

    @property
    def is_gpkg(self) -> bool:
        """Whether it can hold several tables, and their styles."""
        return self.file.suffix.lower() == ".gpkg"

    @property
    def place(self) -> Storage:
        """What writing to it may change."""
        return Storage.at(str(self.file), self.table)


def area_frame(source: FrameSource, fields: Mapping[str, type], rows: Rows) -> Any:
    """Copy the input, with its index, and add the result fields."""
    own, labels = source.frame.copy(), list(source.frame.columns)
    names = list(map(heading, labels))

    def column(index: int) -> list[Any]:
        return list(map(source.cell, own.iloc[:, index].tolist()))

    shapes = [each.name == "geometry" for each in own.dtypes]
    kept = zip(labels, names, kept_names(names, fields, column), shapes)
    own.columns = [label if shape or new == name else new for label, name, new, shape in kept]
    return own.assign(**{name: each.array for name, each in _frame(fields, rows).items()})


def cluster_frame(
    findings: Findings,
    source: FrameSource,
    shapes: Sequence[Any],
    fields: Mapping[str, type],
    rows: Rows,
) -> Any:
    """Give a row for each cluster, with its areas dissolved."""
    outlines = [
        shapely.force_2d(shapely.union_all([valid(shapes[row]) for row in cluster.members]))
        for cluster in findings.result.clusters
    ]
    return geopandas.GeoDataFrame(_frame(fields, rows), geometry=outlines, crs=source.crs)


def _frame(fields: Mapping[str, type], rows: Rows) -> Any:
    return pd.DataFrame(
        {
            name: pd.Series([row[place] for row in rows], dtype=DTYPES[kind])
            for place, (name, kind) in enumerate(fields.items())
        }
    )


class Layer(NamedTuple):
    """A frame to write. `kinds` are those of its result fields, which may all be empty."""

    frame: Any
    kinds: Mapping[str, type]
    style: Style
    points: bool
    warnings: str


def write_layer(drafts: Drafts, target: Target, layer: Layer) -> None:
    """Draft a layer with its style. A GeoPackage keeps its other tables."""
    source, draft = FrameSource(layer.frame, ""), drafts.of(target.file)
    driver, spatial = DRIVERS[draft.suffix.lower()], draft.suffix.lower() in MAPS
    given = list(source.columns_given.items())
    names = kept_names([name for name, _ in given], (), lambda i: given[i][1].tolist())
    values, masks = zip(*(_array(column, layer.kinds.get(name)) for name, column in given))
    if driver == "CSV":
        names, values = list(map(defused, names)), tuple(map(_inert, values))
    table = target.table or own_table(target.file, tables_in(draft) if draft.exists() else ())
    options: dict[str, Any] = {"driver": driver, "layer": table, "encoding": "UTF-8"}
    if spatial:
        options.update(crs=source.crs and source.crs.to_wkt(), **_shape_type(source, layer.points))
    if target.is_gpkg:
        # QGIS 3.22 warns of any later version.
        options["dataset_options"] = {"VERSION": "1.2"}
        options["layer_options"] = {"OVERWRITE": "YES", "DESCRIPTION": layer.warnings}
    try:
        with quietly():
            shapes = shapely.to_wkb(source.shapes) if spatial else None
            pyogrio.raw.write(str(draft), shapes, list(values), names, list(masks), **options)
            read = (
                pyogrio.raw.read(
                    draft, table if target.is_gpkg else 0, columns=[], return_fids=True
                )[1]
                if source.count
                else ()
            )
    except (RuntimeError, ValueError) as error:
        raise unwritten(target.file, str(error).replace(str(draft), draft.name)) from error
    if len(read) < source.count:
        raise unwritten(target.file, tr("not all of it was written, perhaps for lack of space"))
    with writing(target.file):
        if target.is_gpkg:
            store_style(draft, table, qml(layer.style, layer.points))
        elif spatial:
            keep_users_style(draft, target.file.resolve())
            draft.with_suffix(".qml").write_text(qml(layer.style, layer.points), encoding="utf-8")


def _shape_type(source: FrameSource, points: bool) -> dict[str, Any]:
    kinds = {shape.geom_type for shape in source.shapes if shape}
    single = "Point" if points else "Polygon"
    multi = kinds != {single}
    name = "Multi" * multi + single + " Z" * bool(shapely.has_z(source.shapes).any())
    known = kinds <= {single, f"Multi{single}"}
    return {"geometry_type": name if known else "Unknown", "promote_to_multi": multi}


def _array(column: Any, kind: type | None) -> tuple[Array, Array]:
    """Give values that any format holds, and which of them are empty. All else becomes text."""
    if column.dtype.name == "category":
        column = column.astype(object).infer_objects()
    empty = np.array(column.isna())
    if kind is date or pd.api.types.infer_dtype(column) == "date":
        return np.array(np.where(empty, None, column), dtype="datetime64[D]"), empty
    if column.dtype.kind in "iufb":
        plain = getattr(column.dtype, "numpy_dtype", column.dtype)
        return column.to_numpy(dtype=plain, na_value=0).copy(), empty
    if isinstance(column.dtype, np.dtype) and column.dtype.kind == "M":
        return column.to_numpy().astype("datetime64[ms]"), empty
    return np.array([None if gap else _text(x) for x, gap in zip(column, empty)], object), empty


def _text(value: Any) -> str:
    if isinstance(value, (dict, list, np.ndarray)):
        listed = value.tolist() if isinstance(value, np.ndarray) else value
        return json.dumps(listed, ensure_ascii=False, default=str)
    return value.hex() if isinstance(value, bytes) else str(FrameSource.cell(value))


def _inert(values: Array) -> Array:
    """A spreadsheet that opens a CSV file would run a name such as =1+1."""
    return (
        values if values.dtype != object else np.array([x and defused(x) for x in values], object)
    )
