"""One test: the windows, the statistic, and the best scores of the null maps."""

from __future__ import annotations

import hashlib
from collections.abc import MutableMapping
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ..curves import autocorrelation
from ..curves.expected import Cases
from ..curves.rarity import is_rare
from ..curves.sites import Sites
from ..methods import build_statistic
from ..model.options import Options
from ..model.sample import Sample
from ..model.statistic import Statistic
from ..space.neighbours import neighbour_links
from ..space.thinning import allowance
from ..space.windows import Windows, build_windows, no_window
from ..support.arrays import Array
from ..support.progress import Progress
from ..support.text import tr
from .case_scanner import CaseScanner
from .cost import Cost
from .curve_scanner import CurveScanner
from .null_maps import null_maxima
from .rare_cases import RareScanner
from .scanner import Scanner

# The options that change only how a test's clusters are reported.
REPORTING = ("secondary", "outline", "max_reported_areas", "alpha", "gumbel", "check_smoothness")
Kept = MutableMapping[Any, Any]


@dataclass(frozen=True, eq=False)
class Test:
    """All that it takes to report clusters. `bounds` are those of the real map."""

    scanner: Scanner
    statistic: Statistic
    maxima: Array
    bounds: list[Array]
    links: sparse.csr_matrix
    morans_i: float
    morans_z: float
    rho: float | None


def run_test(
    sites: Sites,
    cost: Cost,
    progress: Progress,
    executor: Executor | None,
    kept: Kept | None,
    strict: bool = False,
) -> Test:
    """Run the test, unless `kept` holds it. `strict` is that of the autocorrelation filter."""
    if kept is None:
        return _run(sites, cost, progress, executor, strict)
    options = sites.sample.options
    neutral = replace(options, threads=None, **{name: getattr(Options, name) for name in REPORTING})
    key = _fingerprint(sites), replace(neutral, adjust_autocorrelation=False)
    if key not in kept:
        # Tests are large, so only those of one map and method are held.
        kept.clear()
    tests = kept.setdefault(key, {})
    if (neutral, strict) not in tests:
        tests[neutral, strict] = _run(sites, cost, progress, executor, strict)
    return tests[neutral, strict]


def _fingerprint(sites: Sites) -> bytes:
    sample, digest = sites.sample, hashlib.sha256()
    arrays = [sites.points, sites.population, sample.values, sample.times, sample.loads]
    if sites.cases is not None:
        arrays += [sites.cases.counts.cases, sites.cases.expected]
    if sites.neighbours is not None:
        arrays += sites.neighbours.nonzero()
    for array in arrays:
        digest.update(b"-" if array is None else np.ascontiguousarray(array).tobytes())
    return digest.digest()


def _run(
    sites: Sites, cost: Cost, progress: Progress, executor: Executor | None, strict: bool
) -> Test:
    options = sites.sample.options
    listing, measuring, summarising, shuffling, screening = progress.split(
        cost.windows, cost.neighbours, cost.features, cost.permutations, cost.real_map
    )
    listing = listing.named(tr("Listing candidate clusters"))
    windows = build_windows(sites.points, sites.quotas(), options, cost.thinned, listing)
    require_window(windows, options)
    progress.check()
    links = neighbour_links(sites.points, sites.neighbours)
    sample, moran, rho = _adjust(sites, links, strict, measuring.named(tr("Comparing neighbours")))
    scanner: Scanner
    few = _rare_cases(sites, sample)
    if sites.cases is None and few is None:
        building, weighing = summarising.named(tr("Summarising the curves")).split(9, 1)
        statistic = build_statistic(sample, building)
        first = statistic.rungs[0]
        windows = windows.favouring(
            allowance(first.score, first.features.shape[2], first.features.var())
        )
        scanner = CurveScanner(statistic.rungs, windows, cost.compiled, weighing, options.threads)
        shuffling = shuffling.named(tr("Scanning shuffled maps"))
    else:
        windows = windows.favouring(allowance(np.asarray, 1, 1.0))
        statistic = Statistic(())
        if sites.cases is not None:
            scanner = CaseScanner(sites.cases, options, windows, cost.compiled)
        elif few is not None:
            scanner = RareScanner(few, links, windows)
        shuffling = shuffling.named(tr("Scanning simulated maps"))
    maxima = null_maxima(scanner, options, shuffling, executor)
    bounds = scanner.bounds(screening.named(tr("Picking the clusters")), options.threads)
    return Test(scanner, statistic, maxima, bounds, links, *moran, rho)


def _rare_cases(sites: Sites, sample: Sample) -> Cases | None:
    """Give the cases, if the omnibus is to scan them rather than their rates."""
    few = sites.few_cases
    if few is None or sample.residuals is None or sample.options.method != "omnibus":
        return None
    return few if few.expected.shape[2] == 1 and is_rare(sample.residuals.precision) else None


def require_window(windows: Windows, options: Options) -> None:
    """Refuse a limit on the reported clusters that leaves none."""
    if not any(tier.closes[:, : options.max_reported_areas].any() for tier in windows.tiers):
        raise no_window()


def _adjust(
    sites: Sites, links: sparse.csr_matrix, strict: bool, progress: Progress
) -> tuple[Sample, tuple[float, float], float | None]:
    """Measure the autocorrelation and, if the options say so, filter it out."""
    sample = sites.sample
    if not sample.centred().any():
        return sample, (0.0, 0.0), None
    reducing, fitting = progress.split(1, 9 * sample.options.adjust_autocorrelation)
    moran = autocorrelation.morans_i(autocorrelation.leading_scores(sample, reducing), links)
    if not sample.options.adjust_autocorrelation:
        return sample, moran, None
    values, strength = autocorrelation.filtered(sample, sites.points, links, fitting, strict)
    return replace(sample, values=values, residuals=None), moran, strength
