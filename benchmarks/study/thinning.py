"""What thinned windows, blocks and thinned periods cost in power and overlap.

All the maps of one design have the same null distribution, so one critical score serves them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, partial

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.clusters.choice import Window, best_windows
from sigfss.engine.clusters.polishing import polished
from sigfss.engine.inference.case_scan.periods import Periods
from sigfss.engine.inference.case_scan.scanner import CaseScanner
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import FeatureSet, Statistic
from sigfss.engine.inference.null_distribution import draw_null_maps
from sigfss.engine.inference.scanner import Scanner
from sigfss.engine.models.poisson.null_maps import ByHalves
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import build_windows

from .counties import counties
from .runner import Cell, Record, Results
from .scanning import ALPHA, sites_at
from .tables import mean, table

MAPS, NULL_MAPS = 1000, 4999
SIZES, EFFECT = (20, 80, 300, 1000), 4.5
WINDOWS = {"All": (False, False), "Thinned": (True, False), "Blocks": (True, True)}
# So many of Ohio's counties have so many cases at each time. Some of them have more for a while.
AREAS, TIMES, CASES, INSIDE = 26, 120, 400, 4
LENGTHS, EXCESS = (2, 5, 13, 27, 50), 4.6
PERIODS = {"All": False, "Thinned": True}


def cells() -> list[Cell]:
    """List the sizes of the cluster, and its lengths."""
    return [
        *(Cell(f"{size} areas", partial(_in_space, size), MAPS) for size in SIZES),
        *(Cell(f"{length} times", partial(_in_time, length), MAPS) for length in LENGTHS),
    ]


def _critical(scanner: Scanner) -> float:
    options = Settings(permutations=NULL_MAPS, threads=1)
    return draw_null_maps(scanner, options, Progress(), None).critical_score(ALPHA)


def _overlap(
    scanner: Scanner, critical: float, inside: Array, cells_of: Callable[[Window], Array]
) -> float | None:
    """Give the reported window's Dice overlap with the cluster; None if it is not significant."""
    bounds = scanner.bounds(Progress(), 1)
    best = next(best_windows(scanner, bounds, None, lambda _score: False, Progress()))
    if best.score <= critical:
        return None
    found = cells_of(polished(scanner, [best], None, Progress())[0] if scanner.is_thinned else best)
    return float(2 * (found & inside).sum() / (found.sum() + inside.sum()))


def _feature_set(values: Array) -> FeatureSet:
    return FeatureSet(((values - values.mean()) / values.std())[:, None, None], np.asarray)


@cache
def _of_a_feature(way: str) -> tuple[FeatureScanner, float]:
    points, (thin, blocks) = counties("United States").centroids, WINDOWS[way]
    options = Settings(windows="thinned", blocks=blocks, threads=1)
    windows = build_windows(sites_at(points), [], options, thin, Progress()).favouring(np.asarray)
    noise = _feature_set(np.random.default_rng(0).normal(size=len(points)))
    scanner = FeatureScanner(Statistic((noise,)), windows, True)
    return scanner, _critical(scanner)


def _in_space(size: int, rng: np.random.Generator) -> Record:
    places, record = counties("United States"), {}
    inside = places.nearest(rng.choice(places.centroids), size)
    values = rng.normal(size=len(inside)) + inside * EFFECT / np.sqrt(size * (1 - inside.mean()))
    for way in WINDOWS:
        scanner, critical = _of_a_feature(way)
        scanner.feature_sets = (_feature_set(values),)
        record[way] = _overlap(
            scanner, critical, inside, lambda found: np.isin(np.arange(len(inside)), found.sites)
        )
    return record


@cache
def _of_cases(way: str) -> tuple[CaseScanner, float]:
    places = counties("Ohio")
    points, people = places.centroids[:AREAS], places.people[:AREAS, :1]
    expected = np.repeat(CASES * people / people.sum(), TIMES, axis=1)
    options = Settings(method="poisson", period="any", time_stratified=True, threads=1)
    quota = expected[:, 0] / (CASES / 2)
    windows = build_windows(sites_at(points), [quota], options, False, Progress())
    periods = Periods.of(np.full(TIMES, float(CASES)), options, PERIODS[way])
    scanner = CaseScanner(windows, expected, expected, periods, ByHalves(expected), timed=True)
    return scanner, _critical(scanner)


def _in_time(length: int, rng: np.random.Generator) -> Record:
    usual = _of_cases("All")[0]
    distances = np.linalg.norm(usual.windows.points - rng.choice(usual.windows.points), axis=1)
    areas, first = np.argsort(distances)[:INSIDE], rng.integers(TIMES - length + 1)
    inside = np.zeros(usual.expected.shape, dtype=bool)
    inside[areas, first : first + length] = True
    share = usual.expected[areas, 0].sum() / CASES
    excess = EXCESS / np.sqrt(length * CASES * share * (1 - share))
    means = usual.expected * (1 + inside * excess)
    observed = rng.multinomial(CASES, (means / means.sum(axis=0)).T).T.astype(float)

    def cells_of(found: Window) -> Array:
        start, last = (found.scanner or usual).span(found.view) or (0, TIMES)
        flags = np.zeros_like(inside)
        flags[found.sites, start : last + 1] = True
        return flags

    tests = {way: _of_cases(way) for way in PERIODS}
    return {
        way: _overlap(replace(scanner, observed=observed), critical, inside, cells_of)
        for way, (scanner, critical) in tests.items()
    }


def _table(results: Results, unit: str, ways: Mapping[str, object]) -> str:
    """Write each way's power, and what the last loses to the first on the same maps."""
    first, *_, last = ways
    chosen = {name: each for name, each in results.items() if name.endswith(unit)}
    chosen["All of these"], rows = [x for records in chosen.values() for x in records], []
    for name, records in chosen.items():
        found = {way: [float(each[way] is not None) for each in records] for way in ways}
        both = [x[first] - x[last] for x in records if None not in (x[first], x[last])]
        powers = (f"{100 * np.mean(each):.1f}" for each in found.values())
        lost = np.subtract(found[first], found[last]).tolist()
        rows.append([name, *powers, mean(lost), mean(both)])
    return table(["Cluster", *ways, "Loss of power", "Loss of overlap"], rows)


def tables(results: Results) -> dict[str, str]:
    """Write a table for the windows, and one for the periods."""
    return {
        "thinning": _table(results, "areas", WINDOWS),
        "thinned-periods": _table(results, "times", PERIODS),
    }
