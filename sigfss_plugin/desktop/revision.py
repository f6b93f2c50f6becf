"""Put a new report of a scan into the layer that holds the former one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...engine.publishing.findings import Findings
from ...engine.support.progress import Progress
from ...engine.workflow.stages import Outcome, on_the_same_areas
from ..reading.layer_snapshot import Snapshot
from ..reading.places import anchor


def fitted_to(holder: Snapshot, former: Findings, outcome: Outcome, progress: Progress) -> Outcome:
    """Give the outcome for the holder's features as they are now.

    A feature is known by its place or, where areas share a place, by its id in the scanned layer.
    If some area is not found so, the outcome stays as it is, and will be delivered as a copy.
    """

    findings, areas = on_the_same_areas(former, outcome, progress).findings, outcome.areas
    features = list(holder.read(progress))
    places = np.array([anchor(feature.geometry()) for feature in features], float).reshape(-1, 2)
    placed = np.flatnonzero(np.isfinite(places).all(axis=1))
    owners, points = findings.places
    close = cKDTree(points).query_ball_point(places[placed], findings.anchor_tolerance)
    nearby = [owners[each].tolist() for each in close]
    scanned_itself = findings.settings["DESTINATION"] == "layer"
    by_id = dict(zip(areas.ids, areas.of_feature.tolist())) if scanned_itself else {}
    found = {row: -1 for row, feature in enumerate(features) if by_id.get(feature.id()) == -1}
    for row, near in zip(placed.tolist(), nearby):
        alone = near[0] if len(near) == 1 else -1
        area = by_id.get(features[row].id(), -1) if scanned_itself else alone
        if area in near:
            found[row] = area
    if len(set(found.values()) - {-1}) < len(findings.anchors):
        return outcome
    rows = sorted(found) if scanned_itself else range(len(features))
    fitted = replace(
        areas,
        source=holder,
        features=[features[row] for row in rows],
        ids=[features[row].id() for row in rows],
        of_feature=np.array([found.get(row, -1) for row in rows]),
    )
    reading = replace(outcome.loaded.reading, areas=fitted)
    return replace(outcome, loaded=replace(outcome.loaded, reading=reading))
