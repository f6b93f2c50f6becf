"""Copies of a layer's features that carry new fields. No attribute of theirs may stop the copy."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

from ...engine.publishing.area_fields import kept_names
from ..support.compat import BYTES, as_cell, field_kind, is_plain, is_unset, make_field, make_fields

PLAIN_VALUES = {type(None), bool, int, float, str, QVariant, QByteArray, QDate, QDateTime, QTime}


def extended_fields(
    own: QgsFields, features: Sequence[QgsFeature], added: Mapping[str, type], binary: bool = True
) -> QgsFields:
    """Append fields to a layer's own. One of its own that is in the way is kept as old_….

    Without `binary`, for a format that has no such fields, bytes become hexadecimal text.
    """
    kept = [_roomy(stored, features, index, binary) for index, stored in enumerate(own.toList())]

    def column(index: int) -> list[object]:
        return [as_cell(feature.attribute(index)) for feature in features]

    for field, name in zip(kept, kept_names(own.names(), added, column)):
        field.setName(name)
    return make_fields(added, kept)


def _roomy(field: QgsField, features: Sequence[QgsFeature], index: int, binary: bool) -> QgsField:
    """Give a field that holds these values in any format: JSON and lists, say, become text."""
    if not is_plain(field) or (field.type() == BYTES and not binary):
        return make_field(field.name(), str)
    if field_kind(field) is str and field.length() > 0:
        texts = (as_cell(feature.attribute(index)) for feature in features)
        if any(isinstance(text, str) and len(text) > field.length() for text in texts):
            field.setLength(0)
    return field


def extended_features(
    features: Iterable[QgsFeature], rows: Iterable[Sequence[Any]], binary: bool = True
) -> Iterator[QgsFeature]:
    """Copy each feature with a row of values after its own, as `extended_fields` holds them."""
    plain = PLAIN_VALUES if binary else PLAIN_VALUES - {QByteArray}
    for feature, row in zip(features, rows):
        values = feature.attributes()
        if not plain.issuperset(map(type, values)):
            values = [each if type(each) in plain else _as_text(each) for each in values]
        if feature.id() < 0:
            values = [*map(_if_fitting, feature.fields().toList(), values)] or values
        copy = QgsFeature(feature)
        copy.setAttributes([*values, *row])
        yield copy


def _as_text(value: Any) -> str | None:
    if isinstance(value, (dict, list)):
        return json.dumps(value, ensure_ascii=False, default=_as_text)
    if isinstance(value, QByteArray):
        return value.data().hex()
    if isinstance(value, QgsGeometry):
        return value.asWkt()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return None if isinstance(value, QVariant) or is_unset(value) else str(value)


def _if_fitting(field: QgsField, value: Any) -> Any:
    """Drop what an unsaved feature holds until it gets its value: "Autogenerate", or "now()"."""
    if isinstance(value, str) and is_plain(field) and field_kind(field) is not str:
        try:
            field.convertCompatible(value)
        except ValueError:
            return None
    return value
