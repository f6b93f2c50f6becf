"""The fields that a scan adds, and copies of features that carry new fields."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsField, QgsFields

from ..support.compat import as_cell, make_field

if TYPE_CHECKING:
    from ..running.run import Outcome

# No name is longer than a shapefile allows.
RESULT_FIELDS: dict[str, type] = {
    "sf_cluster": int,
    "sf_pvalue": float,
    "sf_stat": float,
    "sf_type": str,
}
NONE, NO_DATA = "none", "no data"
SHAPEFILE_NAME = slice(10)


def result_rows(outcome: Outcome) -> list[list[Any]]:
    """Give the values of the result fields for each feature that was read."""
    result = outcome.findings.result
    special: dict[int, list[Any]] = {
        area: [None, None, None, NO_DATA] for area in (-1, *result.excluded)
    }
    for rank, cluster in enumerate(result.clusters, 1):
        row = [rank, cluster.p_value, cluster.statistic, cluster.kind]
        special.update(dict.fromkeys(cluster.members, row))
    ordinary = [None, None, None, NONE]
    return [special.get(area, ordinary) for area in outcome.areas.of_feature.tolist()]


def make_fields(kinds: Mapping[str, type], before: Iterable[QgsField] = ()) -> QgsFields:
    """Make fields of these names and kinds, after any others."""
    fields = QgsFields()
    for field in (*before, *(make_field(name, kind) for name, kind in kinds.items())):
        fields.append(field)
    return fields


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
