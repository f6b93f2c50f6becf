"""The projection in which a result is printed."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...ui.results.findings import Findings
from ..reading.layer_snapshot import Source
from ..reading.places import in_degrees, is_worldwide


def local_crs(findings: Findings, source: Source) -> QgsCoordinateReferenceSystem | None:
    """Give a projection on which a scale bar holds; None if the layer's own is the best."""
    if not (is_worldwide(source.crs) and findings.metric):
        return None
    longitudes, latitudes = in_degrees(findings.anchors, source).T
    middle = np.degrees(np.angle(np.exp(1j * np.radians(longitudes)).sum())), latitudes.mean()
    return QgsCoordinateReferenceSystem.fromProj(
        "+proj=aeqd +lon_0={:.3f} +lat_0={:.3f} +datum=WGS84 +units=m".format(*middle)
    )
