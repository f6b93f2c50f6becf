"""What a method hands to the scan."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...support.arrays import Array


@dataclass(frozen=True, eq=False)
class Refinement:
    """The true score, for a method to which q is only an upper bound.

    `score` takes sqrt(n / (m (n - m))) times each window's sum of `features`, and works on `width`
    numbers for each window.
    """

    features: Array
    score: Callable[[Array], Array]
    width: int


@dataclass(frozen=True, eq=False)
class FeatureSet:
    """Centred features (sites, groups, dimensions), and a score that rises with their q.

    With S the sum of a group's features over a window of m of the n sites,
    q = n / (m (n - m)) times the largest ‖S‖² of any group. Scores are never negative.
    In a `spectral` set, `kernel.largest_eigenvalue` takes the place of that largest ‖S‖².

    Features are shuffled, and `loads` stay with the places: they multiply the features, and their
    squares, which average 1, count in m. Outlines are drawn on the `unclipped` features, if any.
    """

    features: Array
    score: Callable[[Array], Array]
    components: int | None = None
    refinement: Refinement | None = None
    spectral: bool = False
    loads: Array | None = None
    unclipped: Array | None = None


@dataclass(frozen=True, eq=False)
class Statistic:
    """A window scores the best of its feature sets. `reported` makes that the published figure."""

    feature_sets: tuple[FeatureSet, ...]
    cumulative_inertia: Array = field(default_factory=lambda: np.empty(0))
    reported: Callable[[Array], Array] = np.asarray
