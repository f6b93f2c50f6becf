"""The curves as a method sees them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..catalog.settings import Settings
from ..data.dataset import time_weights
from ..support.arrays import Array


@dataclass(frozen=True, eq=False)
class Residuals:
    """Each area's `deviations` (sites, times, variables) from the map's `centre` curve.

    By chance a deviation has a variance of b / `precision`. For counts it is observed over expected
    cases less 1, the precision is the expected cases, and b is 1 or more. For other values the
    precision is the population, and b is not known.
    """

    deviations: Array
    precision: Array
    centre: Array
    is_poisson: bool

    def subset(self, kept: Array) -> Residuals:
        """Take these sites, in this order."""
        return replace(self, deviations=self.deviations[kept], precision=self.precision[kept])


@dataclass(frozen=True, eq=False)
class Sample:
    """What a method sees: complete curves (sites, times, variables), and never a location.

    Where areas weigh by their population, the curves are those of areas of one typical size, and
    `loads` say how much each tells. `residuals` are the real ones, unless curves were transformed.
    """

    values: Array
    times: Array
    settings: Settings
    loads: Array | None = None
    residuals: Residuals | None = None

    def subset(self, kept: Array) -> Sample:
        """Take these sites, in this order."""
        loads = None if self.loads is None else self.loads[kept]
        return replace(
            self,
            values=self.values[kept],
            loads=None if loads is None else loads / np.sqrt((loads**2).mean()),
            residuals=self.residuals and self.residuals.subset(kept),
        )

    def scaled(self) -> Sample:
        """Divide by a power of two, which changes no digit and keeps squares from overflowing."""
        return replace(self, values=np.ldexp(self.values, -np.frexp(np.abs(self.values).max())[1]))

    def centred(self) -> Array:
        """Take away the mean curve. A time at which all sites agree becomes exactly zero."""
        varies = np.ptp(self.values, axis=0) > 1e-13 * np.abs(self.values).max(axis=0)
        return (self.values - self.values.mean(axis=0)) * varies

    def weighted(self) -> Array:
        """Give centred curves whose sums of squares are integrals over time."""
        return self.centred() * np.sqrt(time_weights(self.times))[:, None]

    def flattened(self) -> Array:
        """Give weighted curves (sites, times × variables), each variable with the same spread."""
        weighted = self.weighted()
        spread = np.sqrt((weighted**2).sum(axis=(0, 1)) / len(weighted))
        return (weighted / np.where(spread > 0, spread, 1.0)).reshape(len(weighted), -1)
