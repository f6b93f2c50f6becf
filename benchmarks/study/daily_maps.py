"""Drawn daily counts, with the kinds of noise that surveillance meets."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.signal import lfilter
from scipy.spatial.distance import cdist

from sigfss.engine.support.arrays import Array

POISSON, LOCAL, REGIONAL = "Poisson", "each area wanders", "neighbours wander together"
HEAVY, WEEKDAYS = "heavy tails", "areas have their own weekdays"
# The areas, the days and the ratio of each outbreak.
OUTBREAKS = {"town": (1, 2, 4.0), "district": (8, 4, 1.8)}
RATE = 8e-5


class DailyMap(NamedTuple):
    """`means` are the cases to expect, as (areas, days)."""

    places: Array
    people: Array
    means: Array

    def around(self, count: int, rng: np.random.Generator) -> Array:
        """Give so many areas around one that has over 50,000 people."""
        centre = self.places[rng.choice(np.flatnonzero(self.people > 50_000))]
        return np.argsort(cdist([centre], self.places)[0])[:count]


def daily_map(noise: str, rng: np.random.Generator, areas: int = 100, days: int = 180) -> DailyMap:
    """Draw areas of very unequal size that share a wave and a dip at weekends."""
    places, times = rng.uniform(size=(areas, 2)), np.arange(days)
    people = np.maximum(2000, 60_000 * rng.lognormal(size=areas))
    weekend = times % 7 >= 5
    logs = 0.2 * rng.normal(size=(areas, 1)) + np.sin(times / 25) / 2 - 0.4 * weekend
    if noise != POISSON:
        steps = rng.normal(size=(areas, days))
        if noise == HEAVY:
            steps = rng.standard_t(5, (areas, days)) * np.sqrt(3 / 5)
        drifts = np.outer(rng.normal(size=areas), np.linspace(-0.5, 0.5, days))
        logs += 0.2 * (drifts + _wandering(steps, 0.7))
    if noise == REGIONAL:
        bumps = np.exp(-0.5 * (cdist(places, rng.uniform(size=(25, 2))) / 0.15) ** 2)
        bumps /= np.sqrt((bumps**2).sum(axis=1, keepdims=True))
        logs += 0.12 * bumps @ _wandering(rng.normal(size=(25, days)), 0.8)
    means = RATE * people[:, None] * np.exp(logs)
    if noise == WEEKDAYS:
        # A third of the areas send their weekend's cases on Monday.
        shut, mondays = rng.uniform(size=areas) < 1 / 3, times[7::7]
        held = means[:, mondays - 1] + means[:, mondays - 2]
        means[:, mondays] += shut[:, None] * held
        means[np.ix_(shut, weekend)] = 0
    return DailyMap(places, people, means)


def _wandering(steps: Array, memory: float) -> Array:
    """Give autoregressive rows that have the steps' variance from their first day on."""
    scaled = np.column_stack([steps[:, :1], np.sqrt(1 - memory**2) * steps[:, 1:]])
    return lfilter([1.0], [1.0, -memory], scaled)
