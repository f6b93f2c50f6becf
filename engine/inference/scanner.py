"""What the search needs of a scan, whatever its model."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import xlogy

from ..data.result import Amount
from ..support.arrays import Array, quotient
from ..support.progress import Progress
from ..support.text import mark
from ..windows.orderings import Orderings, Windows


class Best(NamedTuple):
    """The best window of some orders (rows) in each band of sizes (columns).

    A view is what gave the score: the number of a feature set, or of a period.
    """

    scores: Array
    sizes: Array
    views: Array


@dataclass(frozen=True, eq=False)
class Contributions:
    """What each site adds to one kind of difference. A set's effect is Σ `sums` over Σ `sizes`.

    These are observed and expected cases if `is_poisson`, and otherwise weighted normal scores.
    """

    sums: Array
    sizes: Array
    is_poisson: bool

    def gain(self, sums: Array, sizes: Array, effect: Array) -> Array:
        """Give the log likelihood ratio of an effect against none."""
        if self.is_poisson:
            return xlogy(sums, np.maximum(effect, 1e-3)) - sizes * (effect - 1)
        return effect * (sums - sizes * effect / 2)

    def evidence(self, sites: Array) -> float:
        """Give the gain of a set at its own effect, with the sign of that effect."""
        sums, sizes = self.sums[sites].sum(), self.sizes[sites].sum()
        effect = quotient(sums, sizes, float(self.is_poisson))
        return float(np.sign(effect - self.is_poisson) * self.gain(sums, sizes, effect))


class Told(NamedTuple):
    """How one variable differs: a pattern of `Contrast`, and the sites it is about if not all."""

    variable: int
    pattern: str
    periods: tuple[tuple[int, int], ...]
    amount: Amount
    carriers: Array


class Account(NamedTuple):
    """How a cluster differs, where its statistic says so. It `is_vague` if no one term found it."""

    term: str
    told: tuple[Told, ...]
    is_vague: bool


class Leaning(NamedTuple):
    """What each variable adds to a score. For grades, `side` is 1 towards the higher, or -1."""

    parts: Array
    side: int


class Finding(NamedTuple):
    """A cluster's sites, its tested score and its account."""

    sites: Array
    score: float
    account: Account


class Part(NamedTuple):
    """A scanner of the real map, with its `Scanner.bounds`."""

    scanner: Scanner
    bounds: list[Array]


class Scanner(ABC):
    """One statistic on one set of windows. It can be pickled, for other processes."""

    windows: Windows
    # The most null maps to scan at once.
    batch_size: int
    stage = mark("Scanning simulated maps")
    # For the result: the principal components' inertia, and the strength of any spatial filter.
    cumulative_inertia: Array = np.empty(0)
    rho: float | None = None
    # The terms that it scans, if it names any; a part's own; and whether that may be the level.
    term_names: tuple[str, ...] = ()
    kind = ""
    about_level = True
    # A factor on the evidence by which a part's clusters are ranked among the others'.
    priority = 1.0

    @abstractmethod
    def rows_at_once(self, length: int) -> int:
        """Say how many orders of this length `best` should be given in one call."""

    @abstractmethod
    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        """Give the best score on the null map that each stream draws."""

    @abstractmethod
    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        """Bound the best score of each order on the real map from above, by length."""

    @abstractmethod
    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        """Score the `allowed` windows (rows, some first sizes) of the real map exactly."""

    @abstractmethod
    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        """Give the difference that these sites show in a view, against the `ordinary` sites."""

    @abstractmethod
    def score_among(self, sites: Array, view: int, among: Array) -> float:
        """Score some sites in a view as if the map were only the sites flagged in `among`."""

    def on_real_map(self, floor: float, progress: Progress) -> Scanner:
        """Give a scanner that also lists what a search of the real map finds, if there is one."""
        return self

    def leaning(self, sites: Array, view: int) -> Leaning | None:
        """Say how the score of some sites is made up, if it is a sum over the variables."""
        return None

    def parts(self, progress: Progress, threads: int | None) -> Iterator[Part]:
        """Score the real map, and yield a scanner for each thing that is compared."""
        yield Part(self, self.bounds(progress, threads))

    def kinds(self, bounds: list[Array], floor: float, progress: Progress) -> Iterator[Part]:
        """Divide a part among the kinds of cluster. Clusters of different kinds may overlap.

        No kind need be told apart among the scores up to `floor`.
        """
        yield Part(self, bounds)

    def account(self, sites: Array, tested: Array, view: int) -> Account | None:
        """Say how some sites differ, if the statistic of the `tested` window can."""
        return None

    def distinct(self, findings: Sequence[Finding], critical: float) -> list[bool]:
        """Flag the findings that do not merely repeat another."""
        return [True] * len(findings)

    def is_single(self, view: int) -> bool:
        """Whether a view tests one site by itself, so that no other may join it."""
        return False

    def evidence(self, scores: Array) -> Array:
        """Put scores on a scale on which those of separate windows add up."""
        return scores

    def reported(self, scores: Array) -> Array:
        """Turn scores into the statistic as it is published."""
        return scores

    @property
    def thins_periods(self) -> bool:
        """Whether its views are only some of the periods."""
        return False

    @property
    def is_thinned(self) -> bool:
        """Whether windows or periods were left out, so that a better one may lie near the best."""
        return self.windows.thinned or self.thins_periods

    def around(self, view: int) -> Scanner:
        """If so, give a scanner of periods that lie closer together around this one."""
        return self

    def allowance(self, view: int) -> float:
        """Give the factor by which a view's scores are raised, for the periods left out."""
        return 1.0

    def components(self, view: int) -> int | None:
        """Give the number of components in a view, if it has any."""
        return None

    def span(self, view: int) -> tuple[int, int] | None:
        """Give the first and last time of a view, unless it takes in the whole series."""
        return None


def projected(features: Array, loads: Array, sites: Array, ordinary: Array) -> Contributions:
    """Project the strongest group of features on the direction in which the sites differ."""
    usual = np.tensordot(loads[ordinary], features[ordinary], 1) / (loads[ordinary] ** 2).sum()
    features = features - loads[:, None, None] * usual
    sums = np.tensordot(loads[sites], features[sites], 1)
    group = int((sums**2).sum(axis=1).round(9).argmax())
    scores = features[:, group] @ sums[group]
    # Parts of the cluster may lie among the ordinary sites, but not in their lower half.
    scores -= loads * np.median(scores[ordinary] / loads[ordinary])
    lower = np.minimum(scores[ordinary], 0)
    spread = max(np.sqrt(2 * (lower**2).mean()), 0.3 * scores.std()) or 1.0
    return Contributions(loads * scores / spread, loads**2, is_poisson=False)


def best_in_bands(scores: Array, allowed: Array, bands: Sequence[slice]) -> tuple[Array, Array]:
    """Give the highest allowed score in each band, or -1 where none is, and its first size."""
    masked = np.where(allowed, scores, -1.0)
    places = np.column_stack([masked[:, band].argmax(axis=1) + band.start for band in bands])
    return np.take_along_axis(masked, places, axis=1), places + 1
