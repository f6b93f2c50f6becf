"""Find a stored result's areas in its layer."""

from __future__ import annotations

from qgis.core import QgsGeometry
from scipy.spatial import cKDTree

from ...engine.publishing.findings import Findings
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..reading.layer_snapshot import Snapshot
from ..reading.places import anchor


def find_geometries(findings: Findings, source: Snapshot, progress: Progress) -> list[QgsGeometry]:
    """Find each area of a stored result in its layer."""
    shapes = [
        feature.geometry() for feature in source.read(progress) if not feature.geometry().isEmpty()
    ]
    if shapes:
        areas, points = findings.places
        distances, nearest = cKDTree([anchor(shape) for shape in shapes]).query(points)
        if distances.max() <= findings.anchor_tolerance:
            found: list[list[QgsGeometry]] = [[] for _ in findings.anchors]
            for area, index in zip(areas.tolist(), nearest.tolist()):
                found[area].append(shapes[index])
            return [each[0] if len(each) == 1 else source.dissolved(each) for each in found]
        remedy = tr("Remove its filter, or run the scan again.")
    else:
        remedy = tr("A temporary layer is emptied when the project closes. Run the scan again.")
    raise SigFSSError(
        tr("“{layer}” no longer holds all the areas that were scanned.", layer=source.name),
        remedy,
    )
