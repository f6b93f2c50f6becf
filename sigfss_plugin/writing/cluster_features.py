"""One dissolved feature for each cluster, with its figures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate

from ...engine.publishing.findings import Findings
from ..reading.places import dissolved


def cluster_shape_type(geometries: Sequence[QgsGeometry]) -> Any:
    """Give the type of geometry that the clusters of these areas have."""
    flat = QgsWkbTypes.flatType(geometries[0].wkbType())
    return QgsWkbTypes.linearType(QgsWkbTypes.multiType(flat))


def cluster_features(
    findings: Findings, geometries: Sequence[QgsGeometry], rows: Iterable[Sequence[Any]]
) -> Iterator[QgsFeature]:
    """Yield the clusters, each with its row."""
    for rank, (cluster, row) in enumerate(zip(findings.result.clusters, rows), 1):
        feature = QgsFeature(rank)
        feature.setGeometry(dissolved([geometries[member] for member in cluster.members]))
        feature.setAttributes(
            [QDate(x.year, x.month, x.day) if isinstance(x, date) else x for x in row]
        )
        yield feature
