"""The fields that a scan adds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsFields

from ..support.compat import make_field

if TYPE_CHECKING:
    from ...ui.results.findings import Findings
    from ..running.run import Outcome

# No name is longer than a shapefile allows.
RESULT_FIELDS: dict[str, type] = {
    "sf_cluster": int,
    "sf_pvalue": float,
    "sf_stat": float,
    "sf_type": str,
}
NONE, NO_DATA = "none", "no data"


def fields_of(_findings: Findings) -> dict[str, type]:
    """Give those of the result fields that these findings fill, in the order of `result_rows`."""
    return RESULT_FIELDS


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
