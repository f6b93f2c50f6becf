"""A result as data frames, and those as files, without QGIS. It needs `sigfss[geo]`."""

from __future__ import annotations

import json
import warnings
from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import geopandas
import numpy as np
import pandas as pd
import pyogrio
import shapely

from ..reading.frames import FrameSource, heading
from ..reading.layer_files import parts_of, tables_in
from ..support.arrays import Array
from ..support.drafts import Drafts, unwritten, writing
from ..support.errors import SigFSSError
from ..support.optional import quietly
from ..support.storage import Storage, own_table
from ..support.text import defused, listing, tr
from .area_fields import kept_names
from .findings import Findings
from .style_file import keep_users_style, qml, store_style
from .styles import Style

DTYPES = {int: "Int64", float: "float64", str: "object", date: "object"}
MAPS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".json": "GeoJSON"}
DRIVERS = {**MAPS, ".csv": "CSV", ".xlsx": "XLSX", ".ods": "ODS"}
NUMBERS = dict.fromkeys(("floating", "mixed-integer-float", "decimal"), "float64")
NUMBERS["boolean"] = "bool"
QUARTER_HOUR = timedelta(minutes=15)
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
        source.dissolved([shapes[row] for row in cluster.members])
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


def write_layer(drafts: Drafts, target: Target, layer: Layer) -> str:
    """Draft a layer with its style, and say what its format could not hold.

    A GeoPackage keeps its other tables.
    """
    source, draft = FrameSource(layer.frame, ""), drafts.of(target.file)
    driver, spatial = DRIVERS[draft.suffix.lower()], draft.suffix.lower() in MAPS
    others = layer.frame.drop(columns=layer.frame.active_geometry_name).select_dtypes("geometry")
    given = [
        *source.columns_given.items(),
        *((heading(n), x.astype(object)) for n, x in others.items()),
    ]
    names = kept_names([name for name, _ in given], (), lambda i: given[i][1].tolist())
    values, masks, zones = zip(*(_array(column, layer.kinds.get(name)) for name, column in given))
    if driver == "CSV":
        names, values = list(map(defused, names)), tuple(map(_inert, values))
    table = target.table or own_table(target.file, tables_in(draft) if draft.exists() else ())
    options: dict[str, Any] = {"driver": driver, "layer": table, "encoding": "UTF-8"}
    options["gdal_tz_offsets"] = {name: x for name, x in zip(names, zones) if x is not None}
    if spatial:
        options.update(crs=source.crs and source.crs.to_wkt(), **_shape_type(source, layer.points))
    if target.is_gpkg:
        # QGIS 3.22 warns of any later version.
        options["dataset_options"] = {"VERSION": "1.2"}
        options["layer_options"] = {"OVERWRITE": "YES", "DESCRIPTION": layer.warnings}
    try:
        with warnings.catch_warnings(record=True) as remarks:
            warnings.simplefilter("always")
            shapes = shapely.to_wkb(source.shapes) if spatial else None
            pyogrio.raw.write(str(draft), shapes, list(values), names, list(masks), **options)
        with quietly():
            read = partial(pyogrio.raw.read, draft, table if target.is_gpkg else 0, columns=[])
            rows = source.count and len(read(return_fids=True)[1])
    except (RuntimeError, ValueError) as error:
        raise unwritten(target.file, str(error).replace(str(draft), draft.name)) from error
    if rows < source.count:
        raise unwritten(target.file, tr("not all of it was written, perhaps for lack of space"))
    with writing(target.file):
        if target.is_gpkg:
            store_style(draft, table, qml(layer.style, layer.points))
        elif spatial:
            keep_users_style(draft, target.file.resolve())
            draft.with_suffix(".qml").write_text(qml(layer.style, layer.points), encoding="utf-8")
    # GDAL names each field that it renames or cuts. Its wording is all that there is of that.
    changed = {str(each.message)[:120]: None for each in remarks if each.category is RuntimeWarning}
    if target.is_gpkg or not changed:
        return ""
    return tr(
        "“{path}” could not hold every name and value as it is; a GeoPackage can. {details}",
        path=target.file,
        details=listing(list(changed)),
    )


def _shape_type(source: FrameSource, points: bool) -> dict[str, Any]:
    kinds = {shape.geom_type for shape in source.shapes if shape}
    single = "Point" if points else "Polygon"
    multi = kinds != {single}
    name = "Multi" * multi + single + " Z" * bool(shapely.has_z(source.shapes).any())
    known = kinds <= {single, f"Multi{single}"}
    return {"geometry_type": name if known else "Unknown", "promote_to_multi": multi}


def _array(column: Any, kind: type | None) -> tuple[Array, Array, Array | None]:
    """Give values that any format holds, which are empty, and GDAL's codes for their time zones.

    What no field type holds exactly becomes text.
    """
    empty, values = np.array(column.isna()), column.astype(object)
    inferred, present = pd.api.types.infer_dtype(values[~empty]), values[~empty].tolist()
    if column.dtype.kind in "iufb" and not present:
        inferred = "floating" if column.dtype.kind == "f" else "integer"
    if kind is date or inferred == "date":
        return np.array(np.where(empty, None, values), dtype="datetime64[D]"), empty, None
    if inferred in ("datetime", "datetime64"):
        moments = [None if gap else each for each, gap in zip(values, empty)]
        offsets = (each and each.utcoffset() for each in moments)
        zones = np.array([0 if x is None else 100 + x // QUARTER_HOUR for x in offsets])
        local = [each and each.replace(tzinfo=None) for each in moments]
        return np.array(local, dtype="datetime64[ms]"), empty, zones
    plain = NUMBERS.get(inferred)
    if inferred == "integer":
        # A field that was 64 bits wide stays so.
        wide = kind is None and column.dtype.name.lower() == "int64"
        largest = max([2**31 * wide, *map(abs, present)])
        plain = "int32" if largest < 2**31 else "int64" if largest < 2**63 else None
    if plain and (inferred != "decimal" or all(len(x.as_tuple().digits) < 16 for x in present)):
        return np.array(np.where(empty, 0, values), dtype=plain), empty, None
    texts = [None if gap else _text(each) for each, gap in zip(values, empty)]
    return np.array(texts, dtype=object), empty, None


def _text(value: Any) -> str:
    if isinstance(value, (dict, list, np.ndarray)):
        listed = value.tolist() if isinstance(value, np.ndarray) else value
        return json.dumps(listed, ensure_ascii=False, default=str)
    return value.hex() if isinstance(value, bytes) else str(value)


def _inert(values: Array) -> Array:
    """A spreadsheet that opens a CSV file would run a name such as =1+1."""
    return (
        values if values.dtype != object else np.array([x and defused(x) for x in values], object)
    )
