"""Write the report of a result."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry
from scipy.spatial import cKDTree

from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...ui.report.page import report
from ...ui.results.disclosure import published
from ...ui.results.findings import Findings
from ..reading.layer_snapshot import Source
from ..reading.places import anchor
from .map_image import render_map


def report_bytes(
    findings: Findings,
    source: Source,
    geometries: Sequence[QgsGeometry],
    progress: Progress,
) -> bytes:
    """Give the file's content, given each area's geometry."""
    findings = published(findings)
    mapping, charting = progress.named(tr("Writing the report")).split(1, 3)
    page = report(findings, render_map(findings, source, geometries, mapping), charting)
    return page.encode()


def find_geometries(findings: Findings, source: Source, progress: Progress) -> list[QgsGeometry]:
    """Find each area of a stored result in its layer."""
    shapes = [
        feature.geometry() for feature in source.read(progress) if not feature.geometry().isEmpty()
    ]
    if shapes:
        distances, nearest = cKDTree([anchor(shape) for shape in shapes]).query(findings.anchors)
        if distances.max() <= findings.anchor_tolerance:
            return [shapes[index] for index in nearest]
        remedy = tr("Remove its filter, or run the scan again.")
    else:
        remedy = tr("A temporary layer is emptied when the project closes. Run the scan again.")
    raise SigFSSError(
        tr("“{layer}” no longer holds all the areas that were scanned.", layer=source.name),
        remedy,
    )
