"""One dissolved feature for each cluster, with its figures."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeature, QgsFields, QgsGeometry

from ...ui.results.cluster_table import radius
from ...ui.results.findings import Findings
from ...ui.results.sentences import period
from ..reading.places import valid
from ..running.run import Outcome
from .result_fields import RESULT_FIELDS, make_fields

CLUSTER_FIELDS: dict[str, type] = {
    "sf_areas": int,
    "sf_centre": str,
    "sf_radius": float,
    "sf_elong": float,
    "sf_angle": float,
    "sf_k": int,
    "sf_gumbel": float,
}
# Each is followed by the variable's number.
VARIABLE_FIELDS: dict[str, type] = {
    "sf_var": str,
    "sf_diff": str,
    "sf_in": float,
    "sf_out": float,
    "sf_when": str,
}


def cluster_fields(findings: Findings) -> QgsFields:
    """Give the fields, some for each variable."""
    numbers = range(1, len(findings.variable_names) + 1)
    each = {f"{name}{number}": kind for number in numbers for name, kind in VARIABLE_FIELDS.items()}
    return make_fields({**RESULT_FIELDS, **CLUSTER_FIELDS, **each})


def cluster_features(outcome: Outcome) -> Iterator[QgsFeature]:
    """Yield the clusters, best first."""
    findings = outcome.findings
    for rank, cluster in enumerate(findings.result.clusters, 1):
        parts = [valid(outcome.areas.geometries[member]) for member in cluster.members]
        shape = QgsGeometry.unaryUnion(parts)
        if shape.isEmpty():
            shape = QgsGeometry.collectGeometry(parts)
        shape.convertToMultiType()
        shape.get().dropZValue()
        shape.get().dropMValue()
        row = [
            *(rank, cluster.p_value, cluster.statistic, cluster.kind),
            *(len(cluster.members), findings.area_names[cluster.centre], radius(findings, cluster)),
            *(cluster.elongation, cluster.angle, cluster.components, cluster.gumbel_p_value),
        ]
        for name, each in zip(findings.variable_names, cluster.differences):
            row += [name, each.kind, each.mean_inside, each.mean_outside, period(findings, each)]
        feature = QgsFeature(rank)
        feature.setGeometry(shape)
        feature.setAttributes(row)
        yield feature
