"""Styles that know each area by its place, and so need no field of the layer."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence

from qgis.core import QgsGeometry

from ...engine.publishing.findings import Findings
from ...engine.publishing.styles import NOT_SCANNED, Style
from ..reading.places import anchor

CLASSES, CLUSTERS = "sigfss_classes", "sigfss_clusters"


def by_place(
    style: Style, values: Sequence[str], findings: Findings, geometries: Sequence[QgsGeometry]
) -> Style:
    """Make a style give each area the class among `values`, whatever the layer's fields hold."""
    # Dividing by a power of two is exact, so Python and QGIS agree on every key.
    step = 2.0 ** math.floor(math.log2(findings.anchor_tolerance or 1))
    joined = [(int(area), (x, y)) for area, x, y in findings.joined.tolist()]
    # A layer has a joined area's features, and a PDF their dissolved outline.
    places = [*enumerate(map(anchor, geometries)), *joined]
    keys = {"{} {}".format(*(math.floor(at / step) for at in xy)): area for area, xy in places}
    key = " || ' ' || ".join(
        f"to_int(floor(({axis}_min($geometry) + {axis}_max($geometry)) / {2 * step!r}))"
        for axis in "xy"
    )
    drawn = findings.drawn_ranks.tolist()
    classes = {key: values[area] for key, area in keys.items()}
    ranks = {key: drawn[area] for key, area in keys.items() if drawn[area]}
    return style._replace(
        expression=f"coalesce(map_get(from_json(@{CLASSES}), {key}), '{NOT_SCANNED}')",
        cluster=f"map_get(from_json(@{CLUSTERS}), {key})",
        variables={CLASSES: json.dumps(classes), CLUSTERS: json.dumps(ranks)},
    )
