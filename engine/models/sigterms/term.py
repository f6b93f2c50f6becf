"""A term: one way in which a series can differ, estimated for each area and standardised."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from scipy import special

from ...inference.feature_scan.statistic import FeatureSet
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ..functional.scores import minus_log_p
from ..functional.weighting import loads_of, standardised

# One extreme area scores the same on every shuffled map, and would hide all else.
LIMIT = 3.5
# Many do the same, so none may lie more than this beyond its place in a normal law.
SLACK = 0.6
# Several columns are held to this much beyond the root of their number.
LIMIT_TOGETHER = 1.8
# The logarithm of each term's share of the test, which is added to its -log p. That of a term with
# several groups, such as periods, is for them all.
SHARES = {
    "level": 10.4,
    "trend": 9.9,
    "timing": 10.0,
    "swing": 8.5,
    "episode": 8.5,
    "erratic": 7.5,
    "lead": 8.2,
    "coupling": 7.2,
    "course": 7.0,
}


@dataclass(frozen=True, eq=False)
class Column:
    """One estimate for each area, less the map's mean, with its variance.

    Attributes
    ----------
    z : the estimates over their spread.
    shuffled : what the null maps shuffle. Where an area has too few cases to show the spread that
        a larger one would in its place, random draws make up the rest.
    variables, period : what it is about.
    gain : a factor on its features, on the real and the null maps alike.
    noise : the part of the variances that is chance, for counts.
    has_draws : whether `shuffled` spreads alike in small areas and in large ones.
    """

    estimates: Array
    variances: Array
    z: Array
    shuffled: Array
    variables: tuple[int, ...]
    period: tuple[int, int] | None = None
    gain: float = 1.0
    noise: Array | float = 0.0
    has_draws: bool = True

    @classmethod
    def of(
        cls,
        estimates: Array,
        noise: Array,
        is_poisson: bool,
        variable: int,
        extra: Array | float = 0.0,
        period: tuple[int, int] | None = None,
    ) -> Column:
        """Fit the variation between areas, beside the `noise` of each. `extra` is the draws."""
        whole = estimates + extra
        if np.ptp(noise) <= 1e-9 * noise.max() and not is_poisson:
            variances = np.full(len(noise), _spread(whole) ** 2 or 1.0)
        else:
            unit, least = (1.0, 1.0) if is_poisson else (_spread(whole) or 1.0, noise.min())
            variances = standardised(whole / unit, noise / least, is_poisson)[1] * unit**2
        centred = estimates - np.average(whole, weights=1 / variances)
        roots = np.sqrt(variances)
        return cls(
            centred,
            variances,
            centred / roots,
            (centred + extra) / roots,
            (variable,),
            period,
            noise=noise,
            has_draws=is_poisson,
        )

    @cached_property
    def clipped(self) -> tuple[Array, Array]:
        """`z` and `shuffled`, as they are scanned."""
        own, shuffled = _drawn_in(self.z.round(9), self.shuffled.round(9))
        weights = 1 / self.variances
        if self.has_draws or weights.std() < 1e-6 * weights.mean():
            return own, shuffled
        # Clipping takes more from the skewed rates of small areas, which must not make the large
        # ones stand out.
        sizes = (weights - weights.mean()) / weights.mean()
        larger = quotient((sizes * shuffled**2).mean(), shuffled.var())
        return own / np.sqrt(1 + max(0.0, float(larger))), shuffled

    def errors(self, sites: Array) -> float:
        """Give how many standard errors these sites lie from the others."""
        loads = self.variances**-0.5
        z, share = self.clipped, (loads[sites] ** 2).sum() / (loads**2).sum()
        gap = loads[sites] @ z[0][sites] - share * loads @ z[0]
        return float(quotient(gap, z[1].std() * np.sqrt((loads[sites] ** 2).sum() * (1 - share))))


@dataclass(frozen=True, eq=False)
class Term:
    """Groups of columns. A window scores by its best group, whose columns are taken together."""

    name: str
    groups: tuple[tuple[Column, ...], ...]
    # The number of groups, less what their overlap saves.
    tries: float = 1.0

    @property
    def log_share(self) -> float:
        """What is added to the -log p of each group."""
        return max(0.0, SHARES[self.name] - float(np.log(self.tries)))

    def feature_sets(self, progress: Progress) -> tuple[FeatureSet, FeatureSet]:
        """Give the features of the real map, and those that the null maps shuffle."""
        groups = progress.split(1, 0)[1].over(self.groups)
        real, null = zip(*(_whitened(each, self.name != "course") for each in groups))
        width = max(each.shape[1] for each in real)
        variances = np.column_stack([each.variances for group in self.groups for each in group])
        score = partial(_ahead, self.log_share, width)
        loads = loads_of(1 / variances)
        one, other = (FeatureSet(np.stack(x, axis=1), score, loads=loads) for x in (real, null))
        return one, other


def _spread(values: Array) -> float:
    """Give the standard deviation, with the most extreme values drawn in."""
    spread = float(values.std())
    for _ in range(8):
        spread = float(np.clip(values - np.median(values), -3 * spread, 3 * spread).std())
    return spread or float(values.std())


def _drawn_in(z: Array, shuffled: Array) -> tuple[Array, Array]:
    """Clip both, so that no tail is much longer than a normal one; and centre them."""
    ordered, sites = np.sort(shuffled), len(z)
    # A tied value may reach as far as the farthest of its ranks.
    ranks = np.maximum(
        sites - np.searchsorted(ordered, shuffled), np.searchsorted(ordered, shuffled, "right")
    )
    reach = np.minimum(special.ndtri((ranks - 0.5) / sites) + SLACK, LIMIT)
    middle, clipped = np.median(shuffled), shuffled
    for _ in range(4):
        spread = min(clipped.std(), 1.0)
        clipped = np.clip(shuffled, middle - reach * spread, middle + reach * spread)
    # What was taken from an area's shuffled value is taken from its own in proportion.
    own = middle + (z - middle) * quotient(np.abs(clipped - middle), np.abs(shuffled - middle), 1.0)
    return np.clip(own, clipped.min(), clipped.max()) - clipped.mean(), clipped - clipped.mean()


def _whitened(group: tuple[Column, ...], clips: bool) -> tuple[Array, Array]:
    """Make the columns uncorrelated, with a variance of 1, whatever their order."""
    # Clipping one by one would spoil what is known of smooth curves from their waves together.
    pairs = (
        each.clipped
        if clips
        else (each.z - each.shuffled.mean(), each.shuffled - each.shuffled.mean())
        for each in group
    )
    real, null = map(np.column_stack, zip(*pairs))
    spreads = null.std(axis=0)
    real, null = quotient(real, spreads), quotient(null, spreads)
    # Taken together, the columns can again make one area extreme.
    for last in [False] * 5 * (len(group) > 1) + [True]:
        values, vectors = np.linalg.eigh(null.T @ null / len(null))
        roots = np.sqrt(np.maximum(values, 0)) * (values > 1e-10)
        real, null = (each @ (vectors * quotient(1.0, roots)) @ vectors.T for each in (real, null))
        if not last:
            limit = np.sqrt(len(group)) + LIMIT_TOGETHER
            real, null = (
                x * limit / np.maximum(np.linalg.norm(x, axis=1, keepdims=True), limit)
                for x in (real, null)
            )
        real, null = real - real.mean(axis=0), null - null.mean(axis=0)
    return real * group[0].gain, null * group[0].gain


def _ahead(log_share: float, freedom: int, q: Array) -> Array:
    return log_share + minus_log_p(freedom, q)
