"""A style as a .qml file, so that what is written without QGIS opens styled in it."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

# It only writes XML.
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec

from .palette import SHAPES
from .styles import STYLE_NAME, Pen, Style, casing, pen

# As QGIS makes it.
STYLE_TABLE = """layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))
)"""


def properties(drawn: Pen, points: bool) -> dict[str, str]:
    """Describe a pen as QGIS's simple marker or simple fill."""
    common = {"color": drawn.colour, "outline_color": drawn.outline, "joinstyle": "round"}
    common["outline_width"] = str(drawn.width)
    if points:
        shape = "cross2" if drawn.hatched else SHAPES.get(drawn.hue, "circle")
        return {**common, "name": shape, "size": str(drawn.size)}
    return {**common, "style": "b_diagonal" if drawn.hatched else "solid"}


def qml(style: Style, points: bool) -> str:
    """Write the classes, the clusters' outlines and numbers, and the dates."""
    cases = (f"WHEN {style.cluster} = {r} AND {at} THEN '{n}'" for r, n, at in style.numbers)
    label = f"CASE {' '.join(cases)} END" if style.numbers else style.label
    root = Element("qgis", version="3.22.0", labelsEnabled=str(int(bool(label))))
    renderer = SubElement(root, "renderer-v2", type="categorizedSymbol", symbollevels="1")
    renderer.set("attr", style.expression)
    categories, symbols = SubElement(renderer, "categories"), SubElement(renderer, "symbols")
    for name, each in ((str(index), each) for index, each in enumerate(style.classes)):
        about = {"value": each.value, "label": each.label, "render": str(each.is_on).lower()}
        SubElement(categories, "category", about, symbol=name)
        symbol = SubElement(symbols, "symbol", name=name, type="marker" if points else "fill")
        pens = [casing(style.areas)] * bool(each.drawing_pass) + [pen(each.colour, style.areas)]
        for level, drawn in enumerate(pens, 2 * each.drawing_pass + 1 - len(pens)):
            kind, locked = "SimpleMarker" if points else "SimpleFill", drawn is not pens[-1]
            about = {"class": kind, "pass": str(level), "locked": str(int(locked))}
            options = SubElement(SubElement(symbol, "layer", about), "Option", type="Map")
            for key, value in properties(drawn, points).items():
                SubElement(options, "Option", name=key, value=value, type="QString")
    if label:
        labels = SubElement(SubElement(root, "labeling", type="simple"), "settings")
        text = SubElement(labels, "text-style", isExpression="1", fontSize="10", fontWeight="75")
        text.attrib.update(fieldName=label, textColor="26,26,26,255")
        SubElement(text, "text-buffer", bufferDraw="1", bufferSize="0.7", bufferColor="white")
        SubElement(labels, "placement", placement="0", centroidInside="1")
        SubElement(labels, "rendering", drawLabels="1", displayAll="1")
    if style.dated:
        start, end = style.during
        SubElement(
            root, "temporal", enabled="1", mode="4", startExpression=start, endExpression=end
        )
    SubElement(root, "layerGeometryType").text = "0" if points else "2"
    return tostring(root, encoding="unicode")


def store_style(geopackage: Path, table: str, text: str) -> None:
    """Make it a table's default style, in place of any earlier result's."""
    with closing(sqlite3.connect(str(geopackage))) as database, database:
        add_style(database, table, text)


def add_style(database: sqlite3.Connection, table: str, text: str) -> None:
    """Do that within a transaction of the caller's."""
    database.execute(f"CREATE TABLE IF NOT EXISTS {STYLE_TABLE}")
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id) "
        "VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"
    )
    database.execute(
        "DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", (table, STYLE_NAME)
    )
    database.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", [table])
    database.execute(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, "
        "f_geometry_column, styleName, styleQML, useAsDefault) SELECT '', '', table_name, "
        "column_name, ?, ?, 1 FROM gpkg_geometry_columns WHERE table_name = ?",
        (STYLE_NAME, text, table),
    )


def keep_users_style(draft: Path, target: Path) -> None:
    """Draft a backup of the .qml beside a target, unless a run wrote it."""
    sidecar = target.with_suffix(".qml")
    if sidecar.is_file() and b"&quot;sf_" not in (users := sidecar.read_bytes()):
        names = (f"{sidecar.name}.bak{n if n > 1 else ''}" for n in count(1))
        free = next(name for name in names if not sidecar.with_name(name).exists())
        draft.with_name(free).write_bytes(users)
