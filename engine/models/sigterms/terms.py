"""All the terms that a map's series are long and full enough for."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ...support.arrays import Array
from ...support.progress import Progress
from ..functional.rarity import FEWEST_FOR_A_SCORE
from . import linear, quadratic, single_area
from .episodes import episodes
from .series import Series
from .term import Column, Term
from .waves import FEWEST_TIMES, Waves, waves_of

# The fewest times for each term. A season can do with fewer than waves.
NEEDS = {
    "trend": 2,
    "episode": 4,
    "course": 4,
    "erratic": 8,
    **dict.fromkeys(("timing", "swing", "lead", "coupling"), FEWEST_TIMES),
}
# Where the median area expects fewer cases at one time, its steps say nothing.
FEWEST_A_TIME = 1.0
# Of periods that overlap, about this share counts as tried.
DISTINCT_PERIODS = 0.6
SITES_A_WAVE = 4


class Terms:
    """The terms of some variables, and what went into them.

    Attributes
    ----------
    by_name : the terms that could be estimated.
    paths : each variable's residuals without trend and waves, over their usual spread.
    singles : for some terms, -log p of each area by itself, as (sites, the term's columns).
    """

    def __init__(
        self, series: Sequence[Series], filled: Sequence[Series], progress: Progress
    ) -> None:
        self.series = series
        self.waves: list[Waves | None] = []
        self.paths: dict[int, Array] = {}
        self._shares: dict[int, Array] = {}
        self._columns: dict[str, list[Column]] = {name: [] for name in ("level", *NEEDS)}
        self._singles: dict[str, list[Array]] = {"level": [], "episode": []}
        for variable in progress.over(range(len(series))):
            self._add(series[variable], filled[variable], variable, progress)
        if len(series[0].times) >= NEEDS["lead"]:
            self._add_pairs(progress)
        self.singles = {name: np.column_stack(each) for name, each in self._singles.items() if each}
        self.by_name = {name: _term(name, each) for name, each in self._columns.items() if each}

    def column(self, name: str, variable: int) -> Column:
        """Give a variable's estimates of a term that has one for each."""
        return next(each for each in self._columns[name] if each.variables == (variable,))

    def _add(self, series: Series, filled: Series, variable: int, progress: Progress) -> None:
        columns, (sites, count) = self._columns, series.values.shape
        columns["level"].append(linear.level(series, variable))
        self._singles["level"].append(single_area.of_levels(series, columns["level"][-1]))
        moves = count >= NEEDS["trend"] and series.residuals.any()
        moves = moves and not (
            series.is_poisson
            and series.observed.sum() * series.usual_noise < 2 * FEWEST_FOR_A_SCORE
        )
        progress.check()
        self.waves.append(waves := waves_of(series) if moves else None)
        if not moves:
            return
        for name, column in linear.shapes(series, waves, variable).items():
            columns[name].append(column)
        progress.check()
        erratic = None
        if count >= NEEDS["erratic"] and not is_thin(series):
            left = series.left_by(np.column_stack(list(linear.directions(series, waves).values())))
            if np.abs(left).max() > 1e-6 * np.abs(series.residuals).max():
                self.paths[variable], self._shares[variable] = quadratic.scaled(series, left)
                erratic = quadratic.erratic(
                    series, self.paths[variable], self._shares[variable], variable
                )
                columns["erratic"] += filter(None, [erratic])
        progress.check()
        if count >= NEEDS["episode"]:
            unrest = quadratic.unrest(erratic, series)
            own = episodes(series, waves, unrest, variable, progress)
            columns["episode"] += own
            self._singles["episode"] += (
                [single_area.of_episodes(series, own, unrest)] if own else []
            )
        progress.check()
        most = sites // SITES_A_WAVE // len(self.series)
        if count >= NEEDS["course"] and most > 1 and not is_thin(series):
            columns["course"] += linear.course(series, filled, variable, most)

    def _add_pairs(self, progress: Progress) -> None:
        for one, other in combinations(self.paths, 2):
            progress.check()
            lead, coupling = quadratic.pair(
                (self.series[one], self.series[other]),
                (self.paths[one], self.paths[other]),
                np.sqrt(self._shares[one] * self._shares[other]),
                (one, other),
            )
            self._columns["lead"].append(lead)
            self._columns["coupling"].append(coupling)


def is_thin(series: Series) -> bool:
    """Whether most areas have too few cases at one time to show more than slow changes."""
    variance = np.median(series.sizes.mean(axis=1)) * series.usual_noise
    return series.is_poisson and variance.round(9) < FEWEST_A_TIME


def _term(name: str, columns: Sequence[Column]) -> Term:
    if name in ("episode", "lead", "coupling"):
        share = DISTINCT_PERIODS if name == "episode" else 1.0
        return Term(name, tuple((each,) for each in columns), max(1.0, share * len(columns)))
    return Term(name, (tuple(columns),))
