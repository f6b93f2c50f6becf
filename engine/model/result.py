"""What a scan returns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array


@dataclass(frozen=True)
class Notice:
    """A warning to read before publishing. `code` is stable; `text` is translated."""

    code: str
    text: str


@dataclass(frozen=True)
class Difference:
    """How one variable differs between a cluster and all other areas, in the input's units.

    Attributes
    ----------
    kind : "higher" or "lower" where the level differs clearly and lastingly, otherwise "shape".
    mean_inside, mean_outside : averages over areas and time, each area counting once.
    period : the first and last index into `ScanResult.times` of the greatest difference.
    """

    kind: str
    mean_inside: float
    mean_outside: float
    period: tuple[int, int]


@dataclass(frozen=True)
class Cluster:
    """A window whose series differ from the others.

    Attributes
    ----------
    members : row indices, in rising order.
    statistic : the method's statistic, after any elongation penalty.
    p_value : the permutation p-value.
    kind : "higher", "lower", "shape", or "mixed" where variables go opposite ways.
    differences : one for each variable.
    centre : the row of the area at the centre.
    radius : in the coordinates' unit, or metres if geodesic. For an ellipse, half its long axis.
    elongation, angle : long axis over short axis, and its degrees anticlockwise from east.
    components : the K that found the cluster, where the method has one.
    gumbel_p_value : the p-value under a Gumbel fit, where it was asked for and holds.
    """

    members: tuple[int, ...]
    statistic: float
    p_value: float
    kind: str
    differences: tuple[Difference, ...]
    centre: int
    radius: float
    elongation: float
    angle: float
    components: int | None
    gumbel_p_value: float | None


@dataclass(frozen=True, eq=False)
class ScanResult:
    """The outcome of a scan. Its arrays are read-only.

    Attributes
    ----------
    clusters : those with p ≤ alpha, best first. No two overlap.
    most_likely_cluster : the best window, significant or not.
    notices : the warnings.
    null_distribution : the most extreme statistic of each permutation.
    cumulative_inertia : of the leading components; empty where the method has none.
    times : the times that were scanned.
    curves : (sites, times, variables) in the input's units, gaps bridged; NaN for sites left out.
    excluded : the rows that were left out for missing values.
    bridged : how many missing values were filled in.
    morans_i : the spatial autocorrelation of the curves.
    rho : the strength of the filter (the weight of nearby areas), or None without adjustment.
    """

    clusters: tuple[Cluster, ...]
    most_likely_cluster: Cluster
    notices: tuple[Notice, ...]
    null_distribution: Array
    cumulative_inertia: Array
    times: Array
    curves: Array
    excluded: tuple[int, ...]
    bridged: int
    morans_i: float
    rho: float | None

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
