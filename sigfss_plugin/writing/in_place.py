"""Write a result into the user's own layer: all of it, or none."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsVectorDataProvider,
    QgsVectorLayer,
)

from ...engine.publishing.area_fields import RESULT_FIELDS
from ...engine.support.arrays import chunks
from ...engine.support.drafts import write_file
from ...engine.support.errors import SigFSSError
from ...engine.support.text import listing, mark, tr
from ..reading.completeness import dbf_of
from ..support.compat import STORED_FIELD, field_kind, make_field
from ..support.data_locations import file_and_table, is_on_server
from ..support.stepper import Steps

if TYPE_CHECKING:
    from ...engine.reading.areas import Areas

# Other formats, such as GeoJSON and CSV, are rewritten whole on each change, which can alter them.
SAFE_FORMATS = ("GPKG", "ESRI Shapefile", "SQLite")
SAFE_PROVIDERS = ("memory", "spatialite")
# The SpatiaLite provider puts a field's type name straight into SQL.
SQL_TYPES = {int: "INTEGER", float: "DOUBLE", str: "TEXT"}
CELLS_A_STEP = 12_000
# The most that a value takes in a shapefile.
BYTES_A_CELL = 255


class NotWritableError(Exception):
    """The layer is as it was, and the result must go elsewhere. The text says why."""


def existing_fields(layer: QgsVectorLayer) -> list[str]:
    """Give the result fields that the layer has already."""
    return [name for name in layer.fields().names() if name.casefold() in RESULT_FIELDS]


def obstacle(layer: QgsVectorLayer) -> str:
    """Say why the result cannot go into this layer; empty if it can."""
    provider, can = layer.dataProvider(), QgsVectorDataProvider.Capability
    # ALTER TABLE waits for every reader and blocks later ones, and an update fires triggers.
    if is_on_server(layer):
        return tr("it is on a server, where SigFSS never alters a table")
    if layer.isEditable():
        return tr("it is being edited, and your edits are yours to save or discard")
    needed = (can.AddAttributes, can.ChangeAttributeValues)
    path, _ = file_and_table(provider.name(), layer.source())
    locked = bool(path) and Path(path).exists() and not os.access(path, os.W_OK)
    if layer.readOnly() or locked or not all(provider.capabilities() & each for each in needed):
        return tr("it is read-only")
    if provider.name() not in SAFE_PROVIDERS and provider.storageType() not in SAFE_FORMATS:
        return tr("its file format cannot be changed safely")
    for name in existing_fields(layer):
        index = layer.fields().lookupField(name)
        field, kind = layer.fields().at(index), RESULT_FIELDS[name.casefold()]
        stored = layer.fields().fieldOrigin(index) == STORED_FIELD
        if not stored or field_kind(field) is not kind or _too_narrow(field):
            return tr("its field “{name}” cannot hold the result", name=name)
        if layer.subsetString():
            return tr("its filter hides features that would keep an earlier result")
    return ""


def _too_narrow(field: QgsField) -> bool:
    if field_kind(field) is float:
        return field.length() > 0 and field.precision() < 6
    return field_kind(field) is str and 0 < field.length() < 7


def write_in_place(
    layer: QgsVectorLayer,
    read: Areas,
    fields: Mapping[str, type],
    rows: Sequence[Sequence[Any]],
    replaceable: Sequence[str],
) -> Steps:
    """Give the features that were `read` their `rows` in `fields`, and empty all other results.

    It writes through the provider, since an edit session would be the user's to commit. Any
    exception, also one thrown in between two steps, undoes what was written.
    """
    former = yield from _former_values(layer, read)
    if reason := obstacle(layer):
        raise NotWritableError(reason)
    if not set(existing_fields(layer)) <= set(replaceable):
        raise NotWritableError(tr("it holds an earlier result"))
    with _safeguarded(dbf_of(layer), len(fields)):
        yield from _write(layer, dict(zip(read.ids, rows)), fields, former)


@contextmanager
def _safeguarded(dbf: Path | None, fields: int) -> Iterator[None]:
    """A shapefile has no transactions: see that it has room, and keep a copy until it is whole."""
    if dbf is None or not dbf.is_file():
        yield
        return
    backup = dbf.with_name(f"{dbf.name}.before-sigfss")
    if backup.exists():
        reason = mark("an earlier run was interrupted, and “{file}” holds its table from before")
        raise NotWritableError(tr(reason, file=backup.name))
    try:
        content = dbf.read_bytes()
        rows = int.from_bytes(content[4:8], "little")
        if shutil.disk_usage(dbf.parent).free < len(content) + rows * fields * BYTES_A_CELL:
            raise NotWritableError(tr("its disk is nearly full"))
        write_file(backup, content)
    except (OSError, SigFSSError) as error:
        raise NotWritableError(tr("no safety copy can be made beside it")) from error
    # Only a write that could not be undone leaves the copy.
    damaged = False
    try:
        yield
    except SigFSSError:
        damaged = True
        raise
    finally:
        if not damaged:
            backup.unlink(missing_ok=True)


def _write(
    layer: QgsVectorLayer,
    new: Mapping[int, Sequence[Any]],
    fields: Mapping[str, type],
    former: Mapping[int, dict[int, Any]],
) -> Steps:
    ids = list({**new, **former})
    missing = [name for name in fields if layer.fields().lookupField(name) < 0]
    stale = [name for name in existing_fields(layer) if name.casefold() not in fields]
    touched: list[int] = []
    try:
        for name in missing:
            _change(layer, "addAttributes", [_new_field(layer, name, fields[name])])
            yield 0.3
        columns = [layer.dataProvider().fields().lookupField(name) for name in (*fields, *stale)]
        if min(columns) < 0:
            raise NotWritableError(tr("it takes no more fields"))
        for part in chunks(len(ids), CELLS_A_STEP / (len(layer.fields()) + 30)):
            touched += ids[part]
            values = {fid: dict(zip_longest(columns, new.get(fid, ()))) for fid in ids[part]}
            _change(layer, "changeAttributeValues", values)
            yield 0.3 + 0.7 * part.stop / len(ids)
    except Exception:
        _undo(layer, missing, {fid: former.get(fid, {}) for fid in touched})
        raise
    finally:
        layer.updateFields()
        layer.dataChanged.emit()


def _new_field(layer: QgsVectorLayer, name: str, kind: type) -> QgsField:
    field = make_field(name, kind)
    if layer.providerType() == "spatialite":
        field.setTypeName(SQL_TYPES[kind])
    return field


def _former_values(layer: QgsVectorLayer, read: Areas) -> Steps:
    """Check that the features are as they were read, and note the results that they hold."""
    unseen, names = dict(zip(read.ids, read.features)), existing_fields(layer)
    columns = [layer.dataProvider().fields().lookupField(name) for name in names]
    former = {}
    for feature in layer.getFeatures(QgsFeatureRequest()):
        if not _same(unseen.pop(feature.id(), feature), feature):
            raise NotWritableError(tr("it changed during the run"))
        if names:
            former[feature.id()] = dict(zip(columns, map(feature.attribute, names)))
        yield 0.3 * (1 - len(unseen) / len(read.ids))
    if unseen:
        raise NotWritableError(tr("it changed during the run"))
    return former


def _same(one: QgsFeature, other: QgsFeature) -> bool:
    # NaN equals nothing, not even itself, but reads the same.
    return one == other or (
        repr(one.attributes()) == repr(other.attributes())
        and one.geometry().asWkb() == other.geometry().asWkb()
    )


def _change(layer: QgsVectorLayer, method: str, argument: object) -> None:
    provider = layer.dataProvider()
    provider.clearErrors()
    # Some providers answer True, and only list the error.
    if not getattr(provider, method)(argument) or provider.hasErrors():
        reason = listing(provider.errors(), 1) or tr("no reason was given")
        raise NotWritableError(
            tr("writing to it failed, perhaps because it is locked ({reason})", reason=reason)
        )


def _undo(layer: QgsVectorLayer, added: Sequence[str], former: dict[int, dict[int, Any]]) -> None:
    """Restore the values, and remove the added fields. SpatiaLite can only empty them."""
    provider = layer.dataProvider()
    columns = [index for index in map(provider.fields().lookupField, added) if index >= 0]
    removable = provider.capabilities() & QgsVectorDataProvider.Capability.DeleteAttributes
    emptied = {} if removable else dict.fromkeys(columns)
    values = {fid: {**row, **emptied} for fid, row in former.items() if row or emptied}
    try:
        if values:
            _change(layer, "changeAttributeValues", values)
        if columns and removable:
            _change(layer, "deleteAttributes", columns)
    except NotWritableError as error:
        raise SigFSSError(
            tr(
                "The sf_ fields of “{layer}” may be partly written, and could not be restored: "
                "{reason}. Its other fields were not touched.",
                layer=layer.name(),
                reason=error,
            ),
            tr("Close any program that has it open, and run again."),
        ) from error
