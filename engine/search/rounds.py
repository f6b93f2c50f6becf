"""Search a map for clusters: one test, or one after another with each cluster taken out."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..curves.sites import Sites
from ..model.catalog import METHODS
from ..model.dataset import MIN_AREAS
from ..model.options import Options
from ..space.windows import Shape
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .best_set import best_set
from .cluster_choice import Window, best_windows, rounded
from .cost import Cost
from .hypothesis_test import Kept, Test, require_window, run_test
from .null_maps import critical_score, gumbel_p_value, p_value
from .polishing import polished
from .rare_cases import chance_of_counts
from .shaping import Shaped, Shaper
from .smoothness import smooth_p_values

MOST_SEQUENTIAL_CLUSTERS = 10


@dataclass(frozen=True, eq=False)
class Candidate:
    """A cluster and its evidence. `members`, `window` and `centre` index the completed curves."""

    members: Array
    window: Array
    centre: int
    radius: float
    shape: Shape
    statistic: float
    components: int | None
    p_value: float
    gumbel_p_value: float | None
    span: tuple[int, int] | None
    at_limit: bool
    # The map of its test, which in a sequential search lacks the earlier clusters.
    tested_among: Array
    smooth_p_value: float | None = None


@dataclass(frozen=True, eq=False)
class Search:
    """The best window, the significant clusters, and the first test."""

    most_likely: Candidate
    clusters: tuple[Candidate, ...]
    test: Test
    # For each of the completed curves, if the outlines are refined.
    certainty: Array
    # Why a sequential search ended while its last cluster was still significant.
    cut_short: str = ""


def search(
    sites: Sites, cost: Cost, progress: Progress, executor: Executor | None, kept: Kept | None
) -> Search:
    """Find the clusters under the options' rule for secondary ones."""
    options = sites.sample.options
    finding, checking = progress.split(1, cost.rounds - 1)
    found = _all_rounds(sites, cost, finding, executor, kept)
    if not (options.check_smoothness and found.clusters):
        return found
    p_values = [cluster.p_value for cluster in found.clusters]
    if not options.adjust_autocorrelation:
        filtering = replace(sites.sample, options=replace(options, adjust_autocorrelation=True))
        test = run_test(
            replace(sites, sample=filtering), cost, checking, executor, kept, strict=True
        )
        places = [np.isin(sites.indices, [*c.members, *c.window]) for c in found.clusters]
        p_values = smooth_p_values(test, places, checking)
    clusters = (replace(c, smooth_p_value=p) for c, p in zip(found.clusters, p_values))
    return replace(found, clusters=tuple(clusters))


def _all_rounds(
    sites: Sites, cost: Cost, progress: Progress, executor: Executor | None, kept: Kept | None
) -> Search:
    if sites.sample.options.secondary != "sequential":
        return _round(sites, len(sites.indices), cost, progress, executor, kept)

    # The number of rounds is unknown, so each takes half of the bar that is left.
    (part, progress), count = progress.split(1, 1), len(sites.indices)
    found = latest = _round(sites, count, cost, part, executor, kept)
    while latest.clusters:
        gone = [*latest.clusters[0].members, *latest.clusters[0].window]
        sites = sites.subset(np.flatnonzero(~np.isin(sites.indices, gone)))
        left = sites.sample.centred() if sites.cases is None else sites.cases.observed
        if len(sites.indices) < MIN_AREAS or not left.any():
            break
        if len(found.clusters) == MOST_SEQUENTIAL_CLUSTERS:
            reason = tr("It reports at most {n} clusters.", n=MOST_SEQUENTIAL_CLUSTERS)
            return replace(found, cut_short=reason)
        part, progress = progress.split(1, 1)
        try:
            latest = _round(sites, count, cost, part, executor, None)
        except SigFSSError as error:
            return replace(found, cut_short=error.message)
        certainty = np.maximum(found.certainty, latest.certainty)
        found = replace(found, clusters=found.clusters + latest.clusters, certainty=certainty)
    return found


def _round(
    sites: Sites,
    count: int,
    cost: Cost,
    progress: Progress,
    executor: Executor | None,
    kept: Kept | None,
) -> Search:
    options = sites.sample.options
    testing, picking = progress.split(cost.seconds / cost.rounds - cost.clusters, cost.clusters)
    test = run_test(sites, cost, testing, executor, kept)
    require_window(test.scanner.windows, options)
    choosing, shaping = picking.named(tr("Picking the clusters")).split(2, 1)
    most_likely, shaped = _choose(test, options, choosing)
    shaped = [each for each in shaped if _p_value(each, test, sites) <= options.alpha]
    shaper, (outlining, joining) = Shaper(test, sites, shaped), shaping.split(3, 1)
    certainty = np.zeros(count * (options.outline == "refined"))
    if options.outline == "refined":
        shaped, certainty[sites.indices] = shaper.outlined(shaped, outlining)
    if options.secondary == "best_set":
        clear = sum(p_value(each.score, test.maxima) <= _telling(options) for each in shaped)
        shaped = shaper.joined(shaped[:clear], joining) + shaped[clear:]
    elif shaped and not test.scanner.windows.thinned:
        most_likely = shaped[0]
    clusters = tuple(_candidate(each, test, sites) for each in shaped)
    return Search(_candidate(most_likely, test, sites), clusters, test, certainty)


def _telling(options: Options) -> float:
    """Give the level at which the best set is chosen. A high one only adds to the list."""
    return options.alpha if options.alpha <= 0.1 else 0.05


def _choose(test: Test, options: Options, progress: Progress) -> tuple[Shaped, list[Shaped]]:
    """Give the best window, and the significant ones that the rule reports."""
    scanner, largest = test.scanner, options.max_reported_areas
    is_kulldorff = METHODS[options.method].counts

    def significant(score: float) -> bool:
        return p_value(score, test.maxima) <= options.alpha

    def listed(score: float) -> bool:
        # In Kulldorff's scans a window with no excess scores 0, and is nothing to report.
        return significant(score) and not (is_kulldorff and score <= 0)

    def worthwhile(score: float) -> bool:
        return options.secondary == "disjoint" and listed(score)

    def reported(found: list[Window]) -> list[Shaped]:
        final = polished(scanner, found, largest, polishing) if scanner.windows.thinned else found
        each = (Shaped(w.sites, w, w.sites, tested.score) for w, tested in zip(final, found))
        return sorted(each, key=lambda c: (p_value(c.score, test.maxima), -rounded(c.window.score)))

    ranking, combining, polishing = progress.split(2, 4 * (options.secondary == "best_set"), 1)
    found = list(best_windows(scanner, test.bounds, largest, worthwhile, ranking, is_kulldorff))
    # Polished with no regard to the others, it is the same whichever of them are reported.
    (first,) = reported(found[:1])
    if not significant(first.score):
        return first, []
    if options.secondary != "best_set":
        return first, reported(found)
    critical = critical_score(test.maxima, _telling(options))
    chosen = best_set(scanner, test.bounds, critical, largest, combining, options.threads)
    if options.alpha > _telling(options):
        chosen += best_windows(scanner, test.bounds, largest, listed, combining, beside=chosen)
    return first, reported(chosen) or [first]


def _p_value(cluster: Shaped, test: Test, sites: Sites) -> float:
    return max(p_value(cluster.score, test.maxima), _least_p_value(cluster.window, sites))


def _least_p_value(window: Window, sites: Sites) -> float:
    return 0.0 if sites.few_cases is None else chance_of_counts(sites.few_cases, window.sites)


def _candidate(cluster: Shaped, test: Test, sites: Sites) -> Candidate:
    options, scanner, window = sites.sample.options, test.scanner, cluster.window
    with_gumbel = options.gumbel and METHODS[options.method].gumbel
    gumbel = gumbel_p_value(cluster.score, test.maxima) if with_gumbel else None
    centre = window.centre
    if set(cluster.members.tolist()) != set(window.sites.tolist()):
        centre = _middle(cluster.members, scanner.windows.points, test.links)
    # An outline is held within the largest radius of its window's centre, and of no other.
    if not scanner.windows.within_radius(window.shape, centre, cluster.members).all():
        centre = window.centre
    return Candidate(
        np.sort(sites.indices[cluster.members]),
        np.sort(sites.indices[cluster.tested]),
        int(sites.indices[centre]),
        float(scanner.windows.distances(window.shape, centre, cluster.members).max()),
        scanner.windows.shapes[window.shape],
        float(test.statistic.reported(np.asarray(window.score))),
        scanner.components(window.view),
        _p_value(cluster, test, sites),
        gumbel and max(gumbel, _least_p_value(window, sites)),
        scanner.span(window.view),
        window.at_limit(options.max_reported_areas),
        np.sort(sites.indices),
    )


def _middle(members: Array, points: Array, links: sparse.csr_matrix) -> int:
    """Give the site at the middle of an outline's largest piece, which can name the cluster."""
    members = np.sort(members)
    _, pieces = connected_components(links[members][:, members], directed=False)
    largest = members[pieces == np.bincount(pieces).argmax()]
    distances = np.linalg.norm(points[largest] - points[largest].mean(axis=0), axis=1)
    return int(largest[(distances <= distances.min() * (1 + 1e-9)).argmax()])
