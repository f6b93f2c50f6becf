"""Counts on real populations, in which every area has its own level, trend, season and noise."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.signal import lfilter

from sigfss.engine.data.dataset import Dataset
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.arrays import Array

from .counties import counties

CLUSTER = 10


@dataclass(frozen=True)
class Design:
    """A map without a cluster.

    Attributes
    ----------
    a_year : the times in a year.
    rate : the cases per 100,000 at one time.
    season : the swing of the log risk over the year.
    variety, law : how much the areas vary, as a factor on the usual spreads, and by which law.
    batch : the cases that come together.
    form : "counts", "rates" with their population, or plain "values".
    gaps : the share of the values that is missing in the western third.
    """

    state: str
    times: int
    a_year: int
    rate: float
    season: float = 0.4
    variety: float = 1.0
    law: str = "normal"
    batch: int = 1
    variables: int = 1
    form: str = "counts"
    gaps: float = 0.0

    @property
    def name(self) -> str:
        """All that sets it apart, in words."""
        unit = {1: "years", 4: "quarters", 12: "months", 52: "weeks"}[self.a_year]
        words = {
            f"{self.law} variety": self.law != "normal",
            "no variety": not self.variety,
            f"variety × {self.variety:g}": self.variety not in (0, 1),
            f"cases in batches of {self.batch}": self.batch > 1,
            f"{self.variables} variables": self.variables > 1,
            f"as {self.form}": self.form != "counts",
            f"{self.gaps:.0%} gaps in the west": self.gaps,
        }
        told = [word for word, holds in words.items() if holds]
        return ", ".join([self.state, f"{self.times} {unit}", f"rate {self.rate:g}", *told])


def _varied(law: str, shape: tuple[int, ...], rng: np.random.Generator) -> Array:
    if law == "heavy-tailed":
        return np.clip(rng.standard_t(3, shape) / 1.2, -12, 12)
    return rng.exponential(1, shape) - 1 if law == "skewed" else rng.standard_normal(shape)


def _wandering(design: Design, sites: int, rng: np.random.Generator) -> Array:
    """Give each area's own ups and downs, with two times before the first."""
    steps = _varied(design.law, (sites, design.times + 22), rng)
    return lfilter([0.8], [1, -0.6], steps)[:, 20:]


def draw(design: Design, kind: str, rng: np.random.Generator) -> tuple[Dataset, Array]:
    """Give a map with a cluster of this kind, or of none; and which areas are in it."""
    places = counties(design.state)
    people, count = places.people.mean(axis=1), design.times
    inside = places.nearest(rng.choice(places.centroids), CLUSTER)
    if kind == "one county":
        inside = np.arange(len(people)) == rng.choice(np.argsort(people)[-5:])

    def own(spread: float) -> Array:
        return design.variety * spread * _varied(design.law, (len(people), 1), rng)

    def planted(name: str) -> Array:
        return inside[:, None] * float(kind == name)

    steps, peak = np.arange(count), rng.random()
    years, start = 2001 + (steps + 0.5) / design.a_year, rng.integers(count * 3 // 4)
    local = (
        (0.07, 0.25)[design.variables > 1] * design.variety * _wandering(design, len(people), rng)
    )
    risks = []
    for variable in range(design.variables):
        turn = 2 * np.pi * (years - peak - own(0.02) - 0.06 * planted("timing"))
        swing = design.season * (design.a_year > 1) * (1 + own(0.1) + 0.35 * planted("swing"))
        risk = swing * np.cos(turn) + own(0.1) + 0.22 * planted("level")
        risk += np.log(2) * planted("one county")
        risk += (0.3 + own(0.08) + 0.25 * planted("trend")) * (steps / count - 0.5)
        risk += 0.4 * planted("episode") * ((steps >= start) & (steps <= start + count // 25))
        moves = local[:, 2:] * (1 + 1.5 * planted("erratic"))
        if variable:
            apart = 0.25 * _wandering(design, len(people), rng)[:, 2:]
            moves += planted("lead") * (local[:, 1:-1] - moves) + planted("coupling") * (
                apart - moves
            )
        risks.append(risk + moves)
    means = design.rate / 1e5 * people[:, None, None] * np.exp(np.stack(risks, axis=2))
    cases = 1.0 * design.batch * rng.poisson(means / design.batch)
    west = places.centroids[:, 0] < np.quantile(places.centroids[:, 0], 1 / 3)
    cases[
        west[:, None] & (rng.random((len(people), count)) < design.gaps) & (steps % (count - 1) > 0)
    ] = np.nan
    dataset = replace(from_arrays(places.centroids, cases, exposure=people), years=years)
    if design.form == "rates":
        sizes = np.repeat(people[:, None], count, axis=1)
        dataset = replace(dataset, counts=None, sample_sizes=sizes)
    elif design.form == "values":
        dataset = replace(
            dataset,
            counts=None,
            weighted=False,
            values=np.exp(2 * np.stack(risks, axis=2)) + 0 * cases,
        )
    return dataset, inside
