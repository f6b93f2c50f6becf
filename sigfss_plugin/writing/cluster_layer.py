"""The layer of the clusters: its style, and how the temporal controller plays it."""

from __future__ import annotations

from datetime import date
from typing import Any

from qgis.core import QgsMemoryProviderUtils, QgsVectorLayer

from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...ui.results.findings import Findings
from ..reading.layer_snapshot import layer_source
from .cluster_features import cluster_features, cluster_fields, cluster_shape_type
from .report_file import find_geometries
from .result_fields import make_fields
from .symbology import Style, apply_style, cluster_classes, result_style


def clusters_style(findings: Findings) -> Style:
    """Give the style of a layer with one feature for each cluster."""
    style = result_style(findings)
    return style._replace(
        classes=cluster_classes(findings),
        areas=0,
        numbers=list(dict.fromkeys(number._replace(bearer="TRUE") for number in style.numbers)),
        dated=cluster_fields(findings).get("sf_start") is date,
    )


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
    made.dataProvider().addFeatures(list(cluster_features(findings, geometries, fields)))
    made.updateExtents()
    apply_style(made, clusters_style(findings))
    return made
