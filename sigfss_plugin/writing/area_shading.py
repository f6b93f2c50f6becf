"""Switch a result's layer between its clusters and the shading of every area."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsVectorLayer

from ...engine.publishing.findings import Findings
from ...engine.publishing.shading import shading
from ...engine.publishing.styles import (
    SHADED_STYLE_NAME,
    STYLE_NAME,
    Style,
    drawn_cluster,
    result_style,
)
from ...engine.support.progress import Progress
from ..reading.layer_snapshot import layer_source
from .area_lookup import by_place
from .stored_areas import find_geometries
from .symbology import add_style, cluster_colours


def areas_are_shaded(layer: QgsVectorLayer) -> bool:
    """Whether the layer is drawn in this style."""
    return layer.styleManager().currentStyle() == SHADED_STYLE_NAME


def shade_areas(layer: QgsVectorLayer, findings: Findings, on: bool) -> None:
    """Switch a result's layer to this style, or back to its clusters as they were drawn."""
    styles = layer.styleManager()
    if on == areas_are_shaded(layer):
        return
    if on:
        geometries = find_geometries(findings, layer_source(layer), Progress())
        if STYLE_NAME not in styles.styles():
            styles.renameStyle(styles.currentStyle(), STYLE_NAME)
        partly = has_unscanned(layer)
        style = shaded_style(findings, geometries, partly)
        # The layer's own field is much quicker to read than a place is to look up.
        add_style(layer, style._replace(cluster=drawn_cluster(findings)), SHADED_STYLE_NAME)
    elif styles.setCurrentStyle(STYLE_NAME):
        styles.removeStyle(SHADED_STYLE_NAME)
        layer.triggerRepaint()
    else:
        add_style(layer, result_style(findings, has_unscanned(layer)))


def redraw(layer: QgsVectorLayer, findings: Findings) -> None:
    """Draw other clusters of the same result, shaded or not as the layer is."""
    shaded = areas_are_shaded(layer)
    add_style(layer, result_style(findings, has_unscanned(layer)))
    shade_areas(layer, findings, shaded)


def as_drawn(layer: QgsVectorLayer, findings: Findings) -> Findings:
    """Give the findings with the term that their layer was last drawn in."""
    ranks, clusters = set(cluster_colours(layer)), findings.result.clusters
    if len(findings.found_terms) < 2 or ranks == set(findings.drawn):
        return findings
    views = (
        findings.showing(clusters[n - 1].term, n - 1)
        for n in sorted(ranks)
        if 0 < n <= len(clusters)
    )
    return next((each for each in views if set(each.drawn) == ranks), findings)


def has_unscanned(layer: QgsVectorLayer) -> bool:
    """Whether a result's layer has features that the scan did not read."""
    return any(True for _ in layer.getFeatures('"sf_type" IS NULL'))


def shaded_style(
    findings: Findings,
    geometries: Sequence[QgsGeometry],
    partly_scanned: bool = False,
    *,
    public: bool = False,
) -> Style:
    """Class the areas, with the clusters outlined over them."""
    return by_place(*shading(findings, partly_scanned, public), findings, geometries)
