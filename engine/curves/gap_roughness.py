"""Make bridged stretches as irregular as real ones, for the scan only.

A bridge is smoother than data. Signatures see that, so gaps that gather in one region would make
it a cluster. Each stretch is instead predicted from the values around it, by a regression over
well-observed areas, and is given the residual of the one that is most nearly as rough.
"""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress

MOST_DONORS = 256
FEWEST_DONORS = 8
MOST_PREDICTORS = 16
DONORS_A_PREDICTOR = 4


def textured(values: Array, bridged: Array, times: Array, progress: Progress) -> Array:
    """Redraw the `bridged` values, without chance and without regard to location or row order."""
    sites, _, variables = values.shape
    centre, unit = np.median(values, axis=0), np.ptp(values, axis=(0, 1))
    unit = np.where(unit > 0, unit, 1.0)
    deviations = (values - centre) / unit
    roughness = _roughness(deviations, bridged)
    table, missing = deviations.reshape(sites, -1), bridged.reshape(sites, -1)

    counts = missing.sum(axis=1)
    pool = np.lexsort([*table.round(9).T, roughness])
    pool = pool[counts[pool] <= np.median(counts)]
    starts = np.searchsorted(roughness[pool], roughness) - MOST_DONORS // 2
    starts = starts.clip(0, max(0, len(pool) - MOST_DONORS))
    # A time that nearly all areas lack keeps its bridge, which is then the same for all.
    wanted = bridged & ((~bridged[pool]).sum(axis=0) >= FEWEST_DONORS)
    when = np.repeat(times, variables)

    result = table.copy()
    for site in progress.over(np.flatnonzero(wanted.any(axis=(1, 2))).tolist()):
        near = pool[starts[site] : starts[site] + MOST_DONORS]
        near = near[np.abs(roughness[near] - roughness[site]).round(9).argsort(kind="stable")]
        known = ~missing[site]
        for gap in _stretches(wanted[site]):
            donors = near[~missing[np.ix_(near, gap)].any(axis=1)]
            if len(donors) >= FEWEST_DONORS:
                count = min(MOST_PREDICTORS, len(donors) // DONORS_A_PREDICTOR)
                around = _nearest(np.flatnonzero(known), when, gap)[:count]
                result[site, gap] = _redrawn(
                    result[site, around], table[np.ix_(donors, around)], table[np.ix_(donors, gap)]
                )
                known[gap] = True
    redrawn = centre + unit * result.reshape(values.shape)
    return np.where(wanted, redrawn.clip(values.min(axis=(0, 1)), values.max(axis=(0, 1))), values)


def _roughness(deviations: Array, bridged: Array) -> Array:
    """Give the logarithm of each site's mean step between observed values."""
    real = ~(bridged[:, 1:] | bridged[:, :-1])
    counted = real | ~real.any(axis=(1, 2), keepdims=True)
    steps = (np.abs(np.diff(deviations, axis=1)) * counted).sum(axis=(1, 2))
    return np.log(steps / counted.sum(axis=(1, 2)) + 1e-9).round(6)


def _stretches(wanted: Array) -> list[Array]:
    """Split a site's flagged (time, variable) cells into runs of consecutive times."""
    cells = np.flatnonzero(wanted)
    return np.split(cells, np.flatnonzero(np.diff(cells // wanted.shape[1]) > 1) + 1)


def _nearest(cells: Array, when: Array, gap: Array) -> Array:
    distances = np.maximum(when[gap[0]] - when[cells], when[cells] - when[gap[-1]])
    return cells[(distances / np.ptp(when)).round(9).argsort(kind="stable")]


def _redrawn(known: Array, predictors: Array, targets: Array) -> Array:
    """Give the first donor's values, moved by the regression to where the site is."""
    slopes = np.linalg.lstsq(predictors - predictors.mean(axis=0), targets, rcond=1e-7)[0]
    return targets[0] + (known - predictors[0]) @ slopes
