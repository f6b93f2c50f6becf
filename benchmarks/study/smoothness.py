"""False alarms and power on smooth maps, with and without the filter."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from sigfss.engine.curves import autocorrelation
from sigfss.engine.simulation import mean_curves
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.neighbours import neighbour_links, row_standardised

from .curves import TIMES, plain, shifted
from .france import PARIS_REGION, france
from .runner import Cell, Record, Results
from .scanning import compare, sample_of
from .tables import column, percentage, table

KEYS = ("sigfss", "sigfss 95%")
LINKS = ("nearest", "contiguity")


class Map(NamedTuple):
    """An autoregression `rho`, or a covariance with a range in km; a ramp; measurement noise."""

    rho: float = 0.0
    reach: float = 0.0
    ramp: float = 0.0
    noise: float = 0.0


NULL_MAPS = {
    "Independent": Map(),
    "Autoregression, ρ = 0.4": Map(rho=0.4),
    "Autoregression, ρ = 0.8": Map(rho=0.8),
    "Exponential, range 60 km": Map(reach=60),
    "Exponential, range 150 km": Map(reach=150),
    "Exponential, range 150 km, noise": Map(reach=150, noise=0.3),
}
CLUSTERED_MAPS = {f"Δ1, α = 1, ρ = {rho:g}": Map(rho=rho, ramp=1) for rho in (0, 0.4, 0.8)}


def cells(permutations: int) -> list[Cell]:
    """List each kind of map, unfiltered and filtered with each kind of links."""
    return [
        Cell(
            f"{name}, {links or 'plain'}",
            partial(_trial, kind, links, permutations),
            400 if links else 100,
            name,
        )
        for name, kind in {**NULL_MAPS, **CLUSTERED_MAPS}.items()
        for links in (None, *LINKS)
    ]


def _trial(kind: Map, links: str | None, permutations: int, rng: np.random.Generator) -> Record:
    points = france().centroids
    linked = neighbour_links(points, france().contiguity if links == "contiguity" else None)
    if kind.reach:
        mixing = np.linalg.cholesky(np.exp(-cdist(points, points) / kind.reach))
    else:
        mixing = np.linalg.inv(np.eye(len(points)) - kind.rho * row_standardised(linked).toarray())
    values = shifted(_mixed(mixing, rng), france().region(PARIS_REGION), kind.ramp * TIMES)
    values += rng.normal(0, kind.noise, values.shape)
    if links:
        values, _ = autocorrelation.filtered(sample_of(values), points, linked, Progress())
    return compare(values, KEYS, permutations, rng)


def _mixed(mixing: Array, rng: np.random.Generator) -> Array:
    """Mix the paper's noise across the areas, and leave its mean curve alone."""
    mean = mean_curves(TIMES)[:, :1]
    return mean + np.tensordot(mixing, plain(len(mixing), rng) - mean, axes=1)


def tables(results: Results) -> dict[str, str]:
    """Write the share of maps with a significant cluster."""
    analyses = [("plain", KEYS[0]), *((links, key) for key in KEYS for links in LINKS)]
    header = [
        *("Map", "Unadjusted, auto", "Nearest, auto", "Contiguity, auto"),
        *("Nearest, 95%", "Contiguity, 95%"),
    ]

    def row(name: str) -> list[str]:
        return [name, *(percentage(column(results[f"{name}, {how}"], k)) for how, k in analyses)]

    return {
        "smooth-false-alarms": table(header, map(row, NULL_MAPS)),
        "smooth-power": table(header, map(row, CLUSTERED_MAPS)),
    }
