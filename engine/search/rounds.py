"""Search a map for clusters: one scan, or one scan after another with each cluster taken out."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from ..curves import autocorrelation
from ..curves.sites import Sites
from ..methods import build_statistic
from ..model.catalog import METHODS
from ..model.dataset import MIN_AREAS
from ..model.sample import Sample
from ..space.neighbours import neighbour_links
from ..space.windows import Shape, build_windows, no_window
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .cluster_choice import best_windows
from .cost import Cost
from .null_maps import gumbel_p_value, p_value, permutation_maxima
from .scanner import Scanner

MOST_SEQUENTIAL_CLUSTERS = 10


@dataclass(frozen=True, eq=False)
class Candidate:
    """A window and its evidence. `members` and `centre` index the completed curves."""

    members: Array
    centre: int
    radius: float
    shape: Shape
    statistic: float
    components: int | None
    p_value: float
    gumbel_p_value: float | None


@dataclass(frozen=True, eq=False)
class Search:
    """The best window, the other significant ones, and what the first scan learnt on the way."""

    candidates: tuple[Candidate, ...]
    null_distribution: Array
    cumulative_inertia: Array
    morans_i: float
    morans_z: float
    rho: float | None
    # Why a sequential search ended while its last cluster was still significant.
    cut_short: str = ""


def search(sites: Sites, cost: Cost, progress: Progress, executor: Executor | None) -> Search:
    """Find the clusters under the options' rule for secondary ones."""
    options = sites.sample.options
    if options.secondary == "disjoint":
        return _scan_once(sites, cost, progress, executor)

    # The number of rounds is unknown, so each takes half of the bar that is left.
    part, progress = progress.split(1, 1)
    first = _scan_once(sites, cost, part, executor)
    found, cut_short = list(first.candidates), ""
    while found[-1].p_value <= options.alpha:
        sites = sites.subset(np.flatnonzero(~np.isin(sites.indices, found[-1].members)))
        if len(sites.indices) < MIN_AREAS or not sites.sample.centred().any():
            break
        if len(found) == MOST_SEQUENTIAL_CLUSTERS:
            cut_short = tr("It reports at most {n} clusters.", n=MOST_SEQUENTIAL_CLUSTERS)
            break
        part, progress = progress.split(1, 1)
        try:
            found += _scan_once(sites, cost, part, executor).candidates
        except SigFSSError as error:
            cut_short = error.message
            break
    return replace(first, candidates=tuple(found), cut_short=cut_short)


def _scan_once(sites: Sites, cost: Cost, progress: Progress, executor: Executor | None) -> Search:
    options = sites.sample.options
    listing, measuring, summarising, shuffling, picking = progress.split(
        cost.windows, cost.neighbours, cost.features, cost.permutations, cost.clusters
    )
    windows = build_windows(
        sites.points, sites.population, options, listing.named(tr("Listing candidate clusters"))
    )
    if not windows.closes[:, : options.max_reported_areas].any():
        raise no_window()
    sample, moran, rho = _adjust(sites, measuring.named(tr("Comparing neighbours")))
    statistic = build_statistic(sample, summarising.named(tr("Summarising the curves")))
    scanner = Scanner(statistic.rungs, windows, cost.compiled)
    maxima = permutation_maxima(
        scanner, options, shuffling.named(tr("Scanning shuffled maps")), executor
    )

    def worthwhile(score: float) -> bool:
        return options.secondary == "disjoint" and p_value(score, maxima) <= options.alpha

    with_gumbel = options.gumbel and METHODS[options.method].gumbel
    picking = picking.named(tr("Picking the clusters"))
    candidates = tuple(
        Candidate(
            np.sort(sites.indices[windows.orders[row, :size]]),
            int(sites.indices[windows.centres[row]]),
            windows.radius(row, size),
            windows.shape(row),
            float(statistic.reported(np.asarray(score))),
            statistic.rungs[rung].components,
            p_value(score, maxima),
            gumbel_p_value(score, maxima) if with_gumbel else None,
        )
        for score, row, size, rung in best_windows(
            scanner, options.max_reported_areas, worthwhile, picking
        )
    )
    return Search(candidates, statistic.reported(maxima), statistic.cumulative_inertia, *moran, rho)


def _adjust(sites: Sites, progress: Progress) -> tuple[Sample, tuple[float, float], float | None]:
    """Measure the autocorrelation and, if the options say so, filter it out."""
    sample, links = sites.sample, neighbour_links(sites.points, sites.neighbours)
    reducing, fitting = progress.split(1, 9 * sample.options.adjust_autocorrelation)
    scores = autocorrelation.leading_scores(sample, reducing)
    moran = autocorrelation.morans_i(scores, links)
    if not sample.options.adjust_autocorrelation:
        return sample, moran, None
    values, strength = autocorrelation.filtered(sample, sites.points, links, fitting)
    return replace(sample, values=values), moran, strength
