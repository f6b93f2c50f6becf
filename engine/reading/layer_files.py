"""A map or a table from any file that GDAL reads, without QGIS. It needs `sigfss[geo]`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas as pd
import pyogrio
import shapely

from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.optional import quietly
from ..support.storage import OWN_TABLES, Storage
from ..support.text import tr
from .completeness import shortfall
from .files.table_paths import unreadable
from .frames import FrameSource

# GDAL turns an encoding that a file declares into UTF-8. The others are for files that do not.
ENCODINGS = ("UTF-8", "CP1252", "ISO-8859-1")
# GDAL gives a column of these as floats wherever it has an empty cell.
NULLABLE = {"int16": "Int16", "int32": "Int32", "int64": "Int64", "bool": "boolean"}


def parts_of(path: str) -> tuple[str, dict[str, str]]:
    """Split a path as QGIS writes it: map.gpkg|layername=counties|subset=state = 39."""
    rest, _, subset = path.partition("|subset=")
    file, *options = rest.split("|")
    return file, {**dict(each.partition("=")[::2] for each in options), "subset": subset}


def tables_in(file: Path | str) -> list[str]:
    """Name a file's layers and tables, without those that QGIS keeps for itself."""
    with quietly(), suppress(RuntimeError):
        return [name for name, _ in pyogrio.list_layers(file) if name not in OWN_TABLES]
    return []


def place_of(path: str) -> Storage:
    """Give what a run reads of a file."""
    file, options = parts_of(path)
    tables = tables_in(file) if file.lower().endswith(".gpkg") else []
    return Storage.at(file, options.get("layername") or (tables[0] if len(tables) == 1 else ""))


def read_layer(path: str) -> FrameSource:
    """Read the layer that the path names, or else the first."""
    file, options = parts_of(path)
    if unknown := options.keys() - {"layername", "layerid", "subset"}:
        raise SigFSSError(
            tr("Only QGIS can read “{path}”, for its “{option}”.", path=path, option=min(unknown)),
            tr("Export the features to a GeoPackage, and scan that."),
        )
    name, subset = options.get("layername") or Path(file).stem, options["subset"]
    try:
        index = int(options["layerid"]) if "layerid" in options else None
        layer = options.get("layername", index)
        layer = next(iter(tables_in(file)), 0) if layer is None else layer
        with quietly():
            about = pyogrio.read_info(file, layer, encoding=ENCODINGS[-1])
    except (RuntimeError, ValueError, OSError) as error:
        raise unreadable(path, os.path.exists(file)) from error  # noqa: PTH110
    read = partial(pyogrio.raw.read, file, return_fids=True, datetime_as_string=True)
    is_query = subset.lstrip().upper().startswith("SELECT ")
    read = partial(read, sql=subset) if is_query else partial(read, layer, where=subset or None)
    try:
        with quietly():
            encoding, (meta, ids, shapes, fields) = _decoded(
                read, 0 if subset else about["features"]
            )
            columns = {
                field: _column(values, kind, partial(_exact, file, layer, field, ids))
                for field, values, kind in zip(meta["fields"], fields, meta["dtypes"])
            }
    except (RuntimeError, ValueError) as error:
        if not subset:
            raise unreadable(path, exists=True) from error
        raise SigFSSError(
            tr("“{layer}” cannot be read with the filter {filter}.", layer=name, filter=subset),
            tr("Check the filter's spelling, and the names of its fields."),
        ) from error
    if not subset:
        dbf = Path(file).with_suffix(".dbf") if about["driver"] == "ESRI Shapefile" else None
        shortfall(name, len(ids), about["features"], exact=True, dbf=dbf)
    # QGIS shows a table's own key as a field.
    key = about.get("fid_column")
    frame = pd.DataFrame({key: ids, **columns} if key else columns, index=range(len(ids)))
    if shapes is not None:
        # An older Shapely cannot close a ring, and the feature is then reported as without one.
        repair = "ignore" if shapely.__version__.startswith("2.0.") else "fix"
        column = "geometry" if "geometry" not in columns else "geometry_"
        frame[column] = shapely.from_wkb(shapes, on_invalid=repair)
        frame = geopandas.GeoDataFrame(frame, geometry=column, crs=meta["crs"])
    source = FrameSource(frame, name, ids.tolist())
    if encoding != ENCODINGS[0]:
        text = tr(
            "“{layer}” is not in UTF-8, and was read as Western European. If its names look wrong, "
            "save it as a GeoPackage.",
            layer=name,
        )
        source.notices = (Notice("assumed_encoding", text),)
    return source


@contextmanager
def opened(path: str) -> Iterator[FrameSource | None]:
    """Give a layer, or None if it cannot be read."""
    source = None
    with suppress(SigFSSError):
        source = read_layer(path)
    yield source


def _decoded(read: Callable[..., Any], count: int) -> tuple[str, Any]:
    """Read in the first encoding that fits."""
    with suppress(UnicodeDecodeError):
        found = _as_far_as_it_goes(read, count)
        if found[0]["encoding"] == ENCODINGS[0]:
            return ENCODINGS[0], found
    for encoding in ENCODINGS[:-1]:
        with suppress(UnicodeDecodeError):
            return encoding, _as_far_as_it_goes(partial(read, encoding=encoding), count)
    return ENCODINGS[-1], _as_far_as_it_goes(partial(read, encoding=ENCODINGS[-1]), count)


def _as_far_as_it_goes(read: Callable[..., Any], count: int) -> Any:
    """Read all of so many features or, as QGIS does, those before a damaged one."""
    try:
        return read()
    except RuntimeError:
        low, high = 0, count - 1
        while low < high:
            middle = (low + high + 1) // 2
            try:
                read(max_features=middle)
                low = middle
            except RuntimeError:
                high = middle - 1
        if not low:
            raise
    return read(max_features=low)


def _exact(file: str, layer: str | int, field: str, ids: Array) -> Any:
    """Read whole numbers that are too long for floats, by leaving out the empty cells."""
    filled = '"{}" IS NOT NULL'.format(field.replace('"', '""'))
    _, own, _, fields = pyogrio.raw.read(
        file, layer, columns=[field], where=filled, return_fids=True
    )
    return pd.Series(fields[0], own, "Int64").reindex(ids).array


def _column(values: Array, kind: str, exact: Callable[[], Any]) -> Any:
    if kind in NULLABLE and values.dtype.kind == "f":
        return exact() if (abs(values) >= 2**53).any() else pd.array(values).astype(NULLABLE[kind])
    if not kind.startswith("datetime64"):
        return values
    texts = [text and text.replace("/", "-") for text in values]
    with suppress(ValueError):
        # A time keeps its own zone, since its day is the local one.
        if any(text and set(text[10:]) & set("Z+-") for text in texts):
            return pd.Series([text and pd.Timestamp(text) for text in texts], dtype=object)
        moments = np.array(texts, dtype=kind)
        return moments.astype(object) if kind.endswith("[D]") else moments
    return np.array(texts, dtype=object)
