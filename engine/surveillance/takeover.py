"""Begin a history with the clusters that a morning's sigfss:scan wrote."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from ..publishing.naming import around
from ..reading.areas import Areas
from ..support.errors import SigFSSError
from ..support.text import tr
from ..workflow.previous_run import Earlier, Files, clusters_in
from ..workflow.signals import BELOW
from .history import History
from .outlines import keys_of
from .signal import ONGOING, Signal

# A file may have rounded the coordinates of points, by this share of the map's width.
ROUNDING = 1e-5


def clusters_beside(history: str | None, files: Files) -> list[Earlier]:
    """Give the clusters in a file that a scan wrote, and that is now to become a history."""
    if not (history and Path(history).is_file()) or History(history).ledgers():
        return []
    for table in files.tables_in(Path(history)):
        with files.opened(f"{history}|layername={table}") as source:
            if source is not None and {"sf_areas", "sf_end"} <= set(
                map(str.casefold, source.kinds)
            ):
                return clusters_in(source, history)
    return []


def taken_over(clusters: Sequence[Earlier], areas: Areas, latest: date) -> list[Signal]:
    """Give the signals among the clusters, as they stood on a day no later than the `latest`."""
    keys, signals = keys_of(areas), list[Signal]()
    for cluster in clusters:
        values: Mapping[str, Any] = cluster.values
        if values.get("sf_status") == BELOW or values.get("sf_type") == "lower":
            continue
        start, end, since = _days(values)
        rows = _inside(cluster, areas, list(range(len(keys))))
        if not rows:
            raise SigFSSError(
                tr("The previous clusters cannot be placed on “{layer}”.", layer=areas.source.name),
                tr("Give PREVIOUS the clusters of a run on the same map."),
            )
        # The figures of a scan of the present day are not those of the day before.
        observed, expected = (
            float(values.get(n) or 0) * (end <= latest) for n in ("sf_obs", "sf_exp")
        )
        middle = np.hypot(*(areas.centres[rows] - areas.centres[rows].mean(axis=0)).T).argmin()
        place = areas.names[rows[middle]]
        if len(rows) > 1:
            place = around(len(rows), place)
        signals.append(
            Signal(
                len(signals) + 1,
                min(end, latest),
                ONGOING,
                since,
                tuple(sorted(keys[row] for row in rows)),
                place,
                start,
                observed,
                expected,
                None,
                start,
                observed - expected,
                tr("It was taken over from an earlier scan."),
            )
        )
    return signals


def _days(values: Mapping[str, Any]) -> list[date]:
    given = (
        values.get("sf_start"),
        values.get("sf_end"),
        values.get("sf_since") or values.get("sf_end"),
    )
    try:
        return [date.fromisoformat(str(each)[:10]) for each in given]
    except ValueError as error:
        raise SigFSSError(
            tr("The previous clusters have no dates, so they cannot begin a history."),
            tr("Give the clusters of a scan with PERIOD=latest, or leave PREVIOUS out."),
        ) from error


def _inside(cluster: Earlier, areas: Areas, rows: list[int]) -> list[int]:
    """Find those of some rows that lie in a cluster, by halving them."""
    shapes, margin = (
        [areas.geometries[row] for row in rows],
        ROUNDING * np.ptp(areas.centres, axis=0).max(),
    )
    if not areas.source.covered(shapes, cluster.shape, cluster.crs, margin):
        return []
    if len(rows) == 1:
        return rows
    half = len(rows) // 2
    return _inside(cluster, areas, rows[:half]) + _inside(cluster, areas, rows[half:])
