"""The curves as a method sees them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from .dataset import time_weights
from .options import Options


@dataclass(frozen=True, eq=False)
class Sample:
    """What a method sees: complete curves (sites, times, variables), and never a location."""

    values: Array
    times: Array
    options: Options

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
