"""As much of the GeoPackage standard as it takes to add tables with SQLite alone."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Mapping

import numpy as np

from ..support.wkb import rings_of

APPLICATION_ID, USER_VERSION = 0x47504B47, 10200
WGS84, NO_SYSTEM = 4326, -1
# Each with its number in well-known binary, and that of its parts.
SHAPES = {"MULTIPOINT": (4, 1), "MULTIPOLYGON": (6, 3)}
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_SYSTEMS = (
    ("undefined Cartesian SRS", NO_SYSTEM, "NONE", NO_SYSTEM, "undefined"),
    ("undefined geographic SRS", 0, "NONE", 0, "undefined"),
    ("WGS 84 geodetic", WGS84, "EPSG", WGS84, _WGS84),
)
_CORE = (
    """gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
    organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
    definition TEXT NOT NULL, description TEXT)""",
    """gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
    identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""",
    """gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""",
)


def tables(database: sqlite3.Connection) -> set[str]:
    """Name a database's tables."""
    found = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
    return {name for (name,) in found}


def begin(database: sqlite3.Connection) -> None:
    """Make an empty database a GeoPackage, and complete one that has only plain tables."""
    if not tables(database):
        database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {USER_VERSION}")
    for table in _CORE:
        database.execute(f"CREATE TABLE IF NOT EXISTS {table}")
    database.executemany(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, "
        "organization_coordsys_id, definition) VALUES (?, ?, ?, ?, ?)",
        _SYSTEMS,
    )


def add_table(
    database: sqlite3.Connection,
    name: str,
    columns: Mapping[str, str],
    shape: str = "",
    system: int | None = None,
) -> None:
    """Create a table, with a column `geom` if it has a `shape`."""
    listed = ", ".join(map(" ".join, {**({"geom": shape} if shape else {}), **columns}.items()))
    database.execute(
        f"CREATE TABLE {name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {listed})"
    )
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, ?, ?, ?)",
        (name, "features" if shape else "attributes", name, system),
    )
    if shape:
        row = name, shape, system
        database.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", row)


def geometry_of(database: sqlite3.Connection, table: str) -> tuple[str, int]:
    """Give a table's kind of shape, and its reference system."""
    query = "SELECT geometry_type_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
    ((shape, system),) = database.execute(query, [table])
    return shape, system


def changed(database: sqlite3.Connection, table: str) -> None:
    """Note a change, after which readers must measure the table's extent again."""
    database.execute(
        "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now'), "
        "min_x = NULL, min_y = NULL, max_x = NULL, max_y = NULL WHERE table_name = ?",
        [table],
    )


def blob(wkb: bytes, shape: str, system: int) -> bytes | None:
    """Pack a flat geometry for a column of this kind; None if it is of another."""
    (kind,), (several, one) = struct.unpack_from("<I" if wkb[0] else ">I", wkb, 1), SHAPES[shape]
    if kind not in (several, one) or not (rings := rings_of(wkb)[0]):
        return None
    points = np.vstack(rings)
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    header = struct.pack("<2sBBi4d", b"GP", 0, 0b11, system, west, east, south, north)
    return header + (struct.pack("<BII", 1, several, 1) if kind == one else b"") + wkb


def allow_spatial_index(database: sqlite3.Connection) -> None:
    """Define the functions that the triggers of a spatial index call, should a user add one."""
    database.create_function("ST_IsEmpty", 1, lambda packed: packed is None)
    for place, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        database.create_function(
            name, 1, lambda packed, at=8 + 8 * place: struct.unpack_from("<d", packed, at)[0]
        )
