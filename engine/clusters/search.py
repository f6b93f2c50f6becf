"""Search a map for clusters: one test, or one after another with each cluster taken out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..data.dataset import MIN_AREAS
from ..inference.cost import Cost
from ..inference.fit import Fit
from ..inference.hypothesis_test import Test, run_test
from ..inference.scanner import Account, Finding
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..windows.orderings import Shape, require_window
from .best_set import best_set
from .choice import Window, best_windows, rounded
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
    # The score that was tested, and how the members differ. Its sites index the completed curves.
    score: float
    account: Account | None
    # The `Scanner.kind` that found it.
    kind: str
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
    fit: Fit, cost: Cost, progress: Progress, executor: Executor | None, tests: dict[str, Test]
) -> Search:
    """Find the clusters under the rule for secondary ones. `tests` keeps those of the whole map."""
    settings, count = fit.settings, len(fit.sites.indices)

    def tested(role: str, fitted: Fit, part: Progress) -> Test:
        if role not in tests:
            tests[role] = run_test(fitted, cost, part, executor)
        return tests[role]

    def one_round(fitted: Fit, part: Progress) -> Search:
        testing, picking = part.split(cost.seconds / cost.rounds - cost.clusters, cost.clusters)
        if fitted is fit:
            return _report(tested("first", fit, testing), fit, count, picking)
        return _report(run_test(fitted, cost, testing, executor), fitted, count, picking)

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
    """Report each kind of cluster, and rank them together."""
    shares = progress.split(*[1] * len(test.parts))
    kinds = [_of_a_kind(test.of_part(p), fit, count, s) for p, s in zip(test.parts, shares)]
    if kinds[0].most_likely.account is None:
        return kinds[0]
    best = min((each.most_likely for each in kinds), key=lambda c: -rounded(c.score))
    critical = test.null.critical_score(fit.settings.alpha)
    clusters = _ranked([c for each in kinds for c in each.clusters], test, fit, critical)
    if fit.settings.secondary == "sequential":
        clusters = clusters[:1]
    certainty = np.max([each.certainty for each in kinds], axis=0)
    if len(certainty):
        # An area that only a dropped finding held is in no cluster.
        outside = ~np.isin(np.arange(count), [row for each in clusters for row in each.members])
        certainty[outside & (certainty > 0.5)] = 0
    return Search(clusters[0] if clusters else best, tuple(clusters), test, certainty)


def _ranked(found: list[Candidate], test: Test, fit: Fit, critical: float) -> list[Candidate]:
    """Drop what repeats another finding. Among equal p-values, let the terms take turns."""
    places = np.zeros(fit.sites.indices.max() + 1, dtype=int)
    places[fit.sites.indices] = np.arange(len(fit.sites.indices))
    found = sorted(found, key=lambda each: -rounded(each.score))
    findings = [
        Finding(places[each.members], each.score, each.account) for each in found if each.account
    ]
    flags = test.scanner.distinct(findings, critical)
    turns, keys = Counter[str](), {}
    for each, finding in compress(zip(found, findings), flags):
        turns[finding.account.term] += 1
        keys[each] = each.p_value, -rounded((each.score - critical) / turns[finding.account.term])
    return sorted(keys, key=keys.__getitem__) or found[:1]


def _of_a_kind(test: Test, fit: Fit, count: int, progress: Progress) -> Search:
    settings, p_value = fit.settings, test.null.p_value
    require_window(test.scanner.windows, settings)
    choosing, refining, joining = progress.named(tr("Picking the clusters")).split(8, 3, 1)
    most_likely, regions = _choose(test, fit, choosing)
    regions = [r for r in regions if max(p_value(r.score), r.least_p_value) <= settings.alpha]
    outlines = Outlines(test, fit, regions)
    certainty = np.zeros(count * (settings.outline == "refined"))
    if settings.outline == "refined":
        regions, certainty[fit.sites.indices] = outlines.refined(regions, refining)
    if settings.secondary == "best_set":
        clear = sum(p_value(each.score) <= settings.chance_level for each in regions)
        regions = outlines.joined(regions[:clear], joining) + regions[clear:]
    elif regions and not test.scanner.windows.thinned:
        most_likely = regions[0]
    clusters = tuple(_candidate(each, test, fit) for each in regions)
    return Search(_candidate(most_likely, test, fit), clusters, test, certainty)


def _choose(test: Test, fit: Fit, progress: Progress) -> tuple[Region, list[Region]]:
    """Give the best window, and the significant ones that the rule reports."""
    scanner, settings, p_value = test.scanner, fit.settings, test.null.p_value
    bounds = test.parts[0].bounds
    largest, like_satscan = settings.max_reported_areas or None, settings.model.like_satscan

    def listed(score: float) -> bool:
        # In a scan of cases a window with no excess scores 0, and is nothing to report.
        return p_value(score) <= settings.alpha and (score > 0 or not settings.model.scans_cases)

    def worthwhile(score: float) -> bool:
        return settings.secondary == "disjoint" and listed(score)

    def reported(found: list[Window]) -> list[Region]:
        final = polished(scanner, found, largest, polishing) if scanner.windows.thinned else found
        regions = (
            Region(w.sites, w, w.sites, tested.score, fit.least_p_value(w.sites))
            for w, tested in zip(final, found)
        )
        return sorted(regions, key=lambda r: (p_value(r.score), -rounded(r.window.score)))

    ranking, combining, polishing = progress.split(2, 4 * (settings.secondary == "best_set"), 1)
    found = list(best_windows(scanner, bounds, largest, worthwhile, ranking, like_satscan))
    # Polished with no regard to the others, it is the same whichever of them are reported.
    (first,) = reported(found[:1])
    if p_value(first.score) > settings.alpha:
        return first, []
    if settings.secondary != "best_set":
        return first, reported(found)
    critical = test.null.critical_score(settings.chance_level)
    chosen = best_set(scanner, bounds, critical, largest, combining, settings.threads)
    if settings.alpha > settings.chance_level:
        chosen += best_windows(scanner, bounds, largest, listed, combining, beside=chosen)
    return first, reported(chosen) or [first]


def _candidate(region: Region, test: Test, fit: Fit) -> Candidate:
    scanner, window, indices = test.scanner, region.window, fit.sites.indices
    gumbel = test.null.gumbel_p_value(region.score) if fit.settings.uses("GUMBEL") else None
    centre, account = window.centre, scanner.account(region.members, window.sites, window.view)
    if set(region.members.tolist()) != set(window.sites.tolist()):
        centre = _middle(region.members, scanner.windows.points, test.links)
    # An outline is held within the largest radius of its window's centre, and of no other.
    if not scanner.windows.within_radius(window.shape, centre, region.members).all():
        centre = window.centre
    return Candidate(
        np.sort(indices[region.members]),
        np.sort(indices[region.tested]),
        int(indices[centre]),
        float(scanner.windows.distances(window.shape, centre, region.members).max()),
        scanner.windows.shapes[window.shape],
        float(scanner.reported(np.asarray(window.score))),
        scanner.components(window.view),
        max(test.null.p_value(region.score), region.least_p_value),
        gumbel and max(gumbel, region.least_p_value),
        scanner.span(window.view),
        window.at_limit(fit.settings.max_reported_areas or None),
        np.sort(indices),
        region.score,
        account
        and account._replace(
            told=tuple(x._replace(carriers=indices[x.carriers]) for x in account.told)
        ),
        scanner.kind,
    )


def _middle(members: Array, points: Array, links: sparse.csr_matrix) -> int:
    """Give the site at the middle of an outline's largest piece, which can name the cluster."""
    members = np.sort(members)
    _, pieces = connected_components(links[members][:, members], directed=False)
    largest = members[pieces == np.bincount(pieces).argmax()]
    distances = np.linalg.norm(points[largest] - points[largest].mean(axis=0), axis=1)
    return int(largest[(distances <= distances.min() * (1 + 1e-9)).argmax()])
