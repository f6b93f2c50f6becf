"""A temporary layer of the clusters, for the panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMemoryProviderUtils, QgsVectorLayer

from ...engine.publishing.cluster_fields import cluster_fields, cluster_rows
from ...engine.publishing.findings import Findings
from ...engine.publishing.styles import clusters_style
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..reading.layer_snapshot import layer_source
from ..support.compat import make_fields
from .cluster_features import cluster_features, cluster_shape_type
from .stored_areas import find_geometries
from .symbology import apply_style


def cluster_layer(layer: QgsVectorLayer, findings: Findings) -> QgsVectorLayer:
    """Make a temporary layer of the clusters in a result's layer."""
    source, fields = layer_source(layer), cluster_fields(findings)
    geometries = find_geometries(findings, source, Progress())
    made: Any = QgsMemoryProviderUtils.createMemoryLayer(
        tr("{layer} outlines", layer=layer.name()),
        make_fields(fields),
        cluster_shape_type(geometries),
        source.crs,
    )
    made.setCrs(source.crs)
    made.dataProvider().addFeatures(
        list(cluster_features(findings, geometries, cluster_rows(findings, fields)))
    )
    made.updateExtents()
    apply_style(made, clusters_style(findings))
    return made
