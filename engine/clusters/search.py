"""Search a map for clusters: one test, or one after another with each cluster taken out."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..data.dataset import MIN_AREAS
from ..inference.cost import Cost
from ..inference.fit import Fit
from ..inference.hypothesis_test import Test, run_test
from ..inference.scanner import Account, Leaning, Scanner
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..windows.orderings import Shape, Windows, require_window
from .best_set import best_set
from .choice import Window, best_windows, rounded
from .first_look import Preview, first_look
from .kinds import in_turns, without_repeats
from .outlines import Outlines, Region
from .polishing import polished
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
    # How the members differ. Its sites index the completed curves.
    account: Account | None
    # The `Scanner.kind` that found it.
    kind: str
    smooth_p_value: float | None = None
    # The given point that its window lies around, and how its score is made up.
    focus: int | None = None
    leaning: Leaning | None = None


class Basis(NamedTuple):
    """What a result tells of its first test. `null` holds the statistics that chance gave."""

    null: Array
    morans_i: float = 0.0
    morans_z: float = 0.0
    rho: float | None = None
    cumulative_inertia: Array = np.empty(0)
    thinned: bool = False
    terms: tuple[str, ...] = ()
    blocks: bool = False
    thinned_periods: bool = False

    @classmethod
    def of(cls, test: Test) -> Basis:
        """Take it from a test against null maps."""
        scanner = test.scanner
        return cls(
            scanner.reported(test.null.maxima.copy()),
            test.morans_i,
            test.morans_z,
            scanner.rho,
            scanner.cumulative_inertia,
            scanner.windows.thinned,
            scanner.term_names,
            scanner.windows.has_blocks,
            scanner.thins_periods,
        )


@dataclass(frozen=True, eq=False)
class Search:
    """The best window, the significant clusters, and the first test."""

    most_likely: Candidate
    clusters: tuple[Candidate, ...]
    basis: Basis
    # For each of the completed curves, if the outlines are refined.
    certainty: Array
    # Why a sequential search ended while its last cluster was still significant.
    cut_short: str = ""


class SelfTesting(Fit):
    """A model that has a test of its own, in place of the search among null maps."""

    @abstractmethod
    def search(self, progress: Progress) -> tuple[Fit, Search]:
        """Give the fit with what the test has added to it, and the clusters."""

    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        raise NotImplementedError


def search(
    fit: Fit,
    cost: Cost,
    progress: Progress,
    executor: Executor | None,
    tests: dict[str, Test],
    preview: Preview | None = None,
) -> Search:
    """Find the clusters under the rule for secondary ones. `tests` keeps those of the whole map."""
    settings, count = fit.settings, len(fit.sites.indices)

    def new_test(fitted: Fit, part: Progress) -> Test:
        look = partial(first_look, fitted, preview if fitted is fit else None)
        return run_test(fitted, cost, part, executor, look)

    def tested(role: str, fitted: Fit, part: Progress) -> Test:
        if role not in tests or not tests[role].stops_alike(settings):
            tests[role] = new_test(fitted, part)
        return tests[role]

    def one_round(fitted: Fit, part: Progress) -> Search:
        testing, picking = part.split(cost.seconds / cost.rounds - cost.clusters, cost.clusters)
        if fitted is fit:
            return _report(tested("first", fit, testing), fit, count, picking)
        return _report(new_test(fitted, testing), fitted, count, picking)

    finding, checking = progress.split(1, cost.rounds - 1)
    if settings.secondary == "sequential":
        found = _in_turn(one_round, fit, finding)
    else:
        found = one_round(fit, finding)
    if not (settings.check_smoothness and found.clusters):
        return found
    p_values = [cluster.p_value for cluster in found.clusters]
    if not settings.adjust_autocorrelation:
        places = [np.isin(fit.sites.indices, [*c.members, *c.window]) for c in found.clusters]
        filtered = tested("filtered", fit.filtered(), checking)
        p_values = smooth_p_values(filtered, places, [c.kind for c in found.clusters], checking)
    clusters = (replace(c, smooth_p_value=p) for c, p in zip(found.clusters, p_values))
    return replace(found, clusters=tuple(clusters))


def _in_turn(one_round: Callable[[Fit, Progress], Search], fit: Fit, progress: Progress) -> Search:
    # The number of rounds is unknown, so each takes half of the bar that is left.
    part, progress = progress.split(1, 1)
    found = latest = one_round(fit, part)
    while latest.clusters:
        gone = [*latest.clusters[0].members, *latest.clusters[0].window]
        fit = fit.subset(np.flatnonzero(~np.isin(fit.sites.indices, gone)))
        if len(fit.sites.indices) < MIN_AREAS or fit.is_flat:
            break
        if len(found.clusters) == MOST_SEQUENTIAL_CLUSTERS:
            reason = tr("It reports at most {n} clusters.", n=MOST_SEQUENTIAL_CLUSTERS)
            return replace(found, cut_short=reason)
        part, progress = progress.split(1, 1)
        try:
            latest = one_round(fit, part)
        except SigFSSError as error:
            return replace(found, cut_short=error.message)
        certainty = np.maximum(found.certainty, latest.certainty)
        found = replace(found, clusters=found.clusters + latest.clusters, certainty=certainty)
    return found


def _report(test: Test, fit: Fit, count: int, progress: Progress) -> Search:
    """Choose each kind's windows, outline those that repeat no other, and rank them together."""
    settings, p_value = fit.settings, test.null.p_value
    require_window(test.scanner.windows, settings)
    choosing, outlining = progress.named(tr("Picking the clusters")).split(2, 1)
    kinds = list(map(test.of_part, test.parts))
    scores, firsts, chosen = zip(
        *(_choose(kind, fit, part) for kind, part in zip(kinds, choosing.split(*[1] * len(kinds))))
    )
    significant = [
        (kind, region)
        for kind, regions in zip(kinds, chosen)
        for region in regions
        if max(p_value(region.score), region.least_p_value) <= settings.alpha
    ]
    kept = without_repeats(significant, test, settings.alpha)
    if settings.secondary == "sequential":
        kept = in_turns(kept, test, settings.alpha)[:1]
    certainty, pairs = np.zeros(count * settings.refines), []
    for kind, part in zip(kinds, outlining.split(*[1] * len(kinds))):
        regions, own = _outlined([r for k, r in kept if k is kind], kind, fit, part)
        pairs += [(kind, region) for region in regions]
        if len(own):
            certainty[fit.sites.indices] = np.maximum(certainty[fit.sites.indices], own)
    pairs = in_turns(pairs, test, settings.alpha)
    as_tested = settings.secondary != "best_set" and not test.scanner.is_thinned
    if pairs and (as_tested or test.scanner.term_names):
        best = pairs[0]
    else:
        index = int(np.argmax(list(map(rounded, scores))))
        best = kinds[index], firsts[index]()
    clusters = tuple(_candidate(region, kind, fit) for kind, region in pairs)
    return Search(_candidate(best[1], best[0], fit), clusters, Basis.of(test), certainty)


def _outlined(
    regions: list[Region], test: Test, fit: Fit, progress: Progress
) -> tuple[list[Region], Array]:
    """Refine and join the clusters of one kind; give the sites' certainties, if refined."""
    settings, outlines, certainty = fit.settings, Outlines(test, fit, regions), np.empty(0)
    refining, joining = progress.split(3, 1)
    if settings.refines and regions:
        regions, certainty = outlines.refined(regions, refining)
    # A joined cluster would lie around no one site, and could cross where the network does not.
    if settings.secondary == "best_set" and not (settings.sites or settings.network):
        clear = sum(test.null.p_value(each.score) <= settings.chance_level for each in regions)
        regions = outlines.joined(regions[:clear], joining) + regions[clear:]
    return regions, certainty


def _choose(
    test: Test, fit: Fit, progress: Progress
) -> tuple[float, Callable[[], Region], list[Region]]:
    """Give the best score, what gives its window, and the significant ones to report."""
    scanner, settings, p_value = test.scanner, fit.settings, test.null.p_value
    bounds = test.parts[0].bounds
    largest = settings.max_reported_areas or None
    like_satscan = settings.model.like_satscan and not settings.family.is_searched

    def listed(score: float) -> bool:
        # In a scan of cases a window with no excess scores 0, and is nothing to report.
        return p_value(score) <= settings.alpha and (score > 0 or not settings.model.scans_cases)

    def worthwhile(score: float) -> bool:
        return settings.secondary == "disjoint" and listed(score)

    def reported(found: list[Window]) -> list[Region]:
        final = polished(scanner, found, largest, polishing) if scanner.is_thinned else found
        regions = (
            Region(w.sites, w, w.sites, tested.score, fit.least_p_value(w.sites))
            for w, tested in zip(final, found)
        )
        return sorted(regions, key=lambda r: (p_value(r.score), -rounded(r.window.score)))

    ranking, combining, polishing = progress.split(2, 4 * (settings.secondary == "best_set"), 1)
    found = list(best_windows(scanner, bounds, largest, worthwhile, ranking, like_satscan))
    # Polished with no regard to the others, it is the same whichever of them are reported.
    score, first = found[0].score, lambda: reported(found[:1])[0]
    if p_value(score) > settings.alpha:
        return score, first, []
    if settings.secondary != "best_set":
        return score, first, reported(found)
    critical = test.null.critical_score(settings.chance_level)
    chosen = best_set(scanner, bounds, critical, largest, combining, settings.threads)
    if settings.alpha > settings.chance_level:
        chosen += best_windows(scanner, bounds, largest, listed, combining, beside=chosen)
    return score, first, reported(chosen) or [first()]


def _candidate(region: Region, test: Test, fit: Fit) -> Candidate:
    window, indices = region.window, fit.sites.indices
    scanner = window.scanner or test.scanner
    gumbel = test.null.gumbel_p_value(region.score) if fit.settings.uses("GUMBEL") else None
    centre, account = window.centre, scanner.account(region.members, window.sites, window.view)
    as_tested = set(region.members.tolist()) == set(window.sites.tolist())
    if not as_tested:
        centre = _middle(region.members, scanner.windows.points, test.links)
    # An outline is held within the largest radius of its window's centre, and of no other.
    if not scanner.windows.within_radius(window.shape, centre, region.members).all():
        centre = window.centre
    radii, foci = window.orderings.radii, window.orderings.foci
    if as_tested and radii is not None:
        radius = radii[window.row, window.size - 1]
    else:
        radius = scanner.windows.distances(window.shape, centre, region.members).max()
    return Candidate(
        np.sort(indices[region.members]),
        np.sort(indices[region.tested]),
        int(indices[centre]),
        float(radius),
        scanner.windows.shapes[window.shape],
        float(scanner.reported(np.asarray(window.score))),
        scanner.components(window.view),
        max(test.null.p_value(region.score), region.least_p_value),
        gumbel and max(gumbel, region.least_p_value),
        scanner.span(window.view),
        window.at_limit(fit.settings.max_reported_areas or None),
        np.sort(indices),
        account
        and account._replace(
            told=tuple(x._replace(carriers=indices[x.carriers]) for x in account.told)
        ),
        scanner.kind,
        focus=None if foci is None else int(foci[window.row]),
        leaning=scanner.leaning(region.members, window.view),
    )


def _middle(members: Array, points: Array, links: sparse.csr_matrix) -> int:
    """Give the site at the middle of an outline's largest piece, which can name the cluster."""
    members = np.sort(members)
    _, pieces = connected_components(links[members][:, members], directed=False)
    largest = members[pieces == np.bincount(pieces).argmax()]
    distances = np.linalg.norm(points[largest] - points[largest].mean(axis=0), axis=1)
    return int(largest[(distances <= distances.min() * (1 + 1e-9)).argmax()])
