"""Copies of a layer's features that carry new fields."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFields

from ..support.compat import as_cell
from .result_fields import make_fields

SHAPEFILE_NAME = slice(10)


def extended_fields(
    own: QgsFields, features: Sequence[QgsFeature], added: Mapping[str, type]
) -> QgsFields:
    """Append fields to a layer's own. One of its own that is in the way is kept as old_…."""
    taken, kept = {name.casefold() for name in (*own.names(), *added)}, []
    for index, field in enumerate(own.toList()):
        name = field.name().casefold()
        # A GeoPackage takes "fid" for its primary key, and drops the rows that repeat it.
        if (
            name in added
            or name[SHAPEFILE_NAME] in added
            or (name == "fid" and not _is_key(features, index))
        ):
            while field.name().casefold() in taken:
                field.setName(f"old_{field.name()}")
            taken.add(field.name().casefold())
        kept.append(field)
    return make_fields(added, kept)


def _is_key(features: Sequence[QgsFeature], index: int) -> bool:
    values = {as_cell(feature.attribute(index)) for feature in features}
    return len(values) == len(features) and all(
        type(value) is int and value >= 0 for value in values
    )


def extended_features(
    features: Iterable[QgsFeature], rows: Iterable[Sequence[Any]]
) -> Iterator[QgsFeature]:
    """Copy each feature with a row of values after its own."""
    for feature, row in zip(features, rows):
        copy = QgsFeature(feature)
        copy.setAttributes([*feature.attributes(), *row])
        yield copy
