"""Focused, network, flexible and purely temporal scans, against brute force."""

from unittest import mock

import numpy as np
import pytest
from scipy.sparse.csgraph import connected_components, floyd_warshall
from scipy.spatial import Delaunay
from scipy.spatial.distance import cdist

from sigfss.engine import SigFSSError, scan
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.layer_scan.flexible import FlexibleScanner
from sigfss.engine.models.poisson.null_maps import PoissonCases
from tests.engine.models import brute_force as brute

POISSON = {"method": "poisson", "permutations": 9}


def town(seed, sites=18, times=1):
    """Give places from west to east, which of them touch, cases and people."""
    rng = np.random.default_rng(seed)
    xy, links = rng.random((sites, 2)), np.zeros((sites, sites))
    xy = xy[xy[:, 0].argsort()]
    for corners in Delaunay(xy).simplices:
        links[corners, np.roll(corners, 1)] = 1
    people = rng.lognormal(0, 0.6, sites)
    cases = rng.poisson(6 * (people * rng.lognormal(0, 0.3, sites))[:, None], (sites, times))
    return xy, np.maximum(links, links.T), cases, people


def ratios(cases, people, windows, period="whole", restriction=0.0):
    """Give the score and the sites of each window and period with an excess, the best first."""
    total, found = cases.sum(), [(0.0, ())]
    for span in brute.periods(cases.shape[1], period):
        own = cases[:, span].sum(axis=1)
        means = total * people / people.sum() * (span.stop - span.start) / cases.shape[1]
        joins = brute.mid_p(own, means) < (restriction or 2)
        for sites in windows:
            c, e = own[sites].sum(), means[sites].sum()
            if c > e and c >= 2 and joins[sites].all() and 2 * people[sites].sum() <= people.sum():
                found.append((brute.poisson(c, e, total), tuple(sorted(sites.tolist()))))
    return sorted(found, reverse=True)


@pytest.mark.parametrize("seed", range(3))
def test_focused_windows_lie_around_the_sites(seed):
    xy, _, cases, people = town(seed)
    sites = np.array([(0.3, 0.3), (0.8, 0.5)])
    found = scan(xy, cases, exposure=people, sites=sites, **POISSON).most_likely_cluster
    score, members = ratios(cases, people, list(brute.nearest_sets(cdist(sites, xy), people)))[0]
    assert (found.statistic, found.members) == (pytest.approx(score), members)
    assert found.radius == pytest.approx(cdist(sites, xy)[found.site, list(members)].max())


def test_a_site_far_from_every_area_is_refused():
    xy, _, cases, people = town(0)
    with pytest.raises(SigFSSError, match="row 1 lies far from every area"):
        scan(xy, cases, exposure=people, sites=[(0.5, 0.5), (9, 9)], **POISSON)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("radius", [None, 6.0])
def test_network_windows_grow_by_the_shortest_paths(seed, radius):
    xy, links, cases, people = town(seed)
    lengths = np.triu(links * np.random.default_rng(seed).lognormal(1, 1, links.shape))
    lengths[5] = lengths[:, 5] = 0
    how = {"exposure": people, "network": lengths, "max_radius": radius, **POISSON}
    found, paths = scan(xy, cases, **how).most_likely_cluster, floyd_warshall(lengths, False)
    paths[paths > (radius or np.inf)] = np.inf
    score, members = ratios(cases, people, list(brute.nearest_sets(paths, people)))[0]
    assert (found.statistic, found.members) == (pytest.approx(score), members)


@pytest.mark.parametrize("restriction", [0.0, 0.2])
@pytest.mark.parametrize(("period", "times"), [("whole", 1), ("any", 4)])
def test_flexible_windows_are_all_the_connected_sets(restriction, period, times):
    xy, links, cases, people = town(4, times=times)
    windows, drawn = list(brute.connected_sets(cdist(xy, xy), links, 6)), []
    how = {"window_shape": "flexible", "max_areas": 6, "restriction": restriction, "period": period}
    draw = PoissonCases.__call__
    with mock.patch.object(
        PoissonCases, "__call__", lambda *a: drawn.append(draw(*a)) or drawn[-1]
    ):
        result = scan(
            xy, cases, exposure=people, neighbours=links, alpha=1, threads=1, **how, **POISSON
        )
    chosen, taken = [], set()
    for score, sites in ratios(cases, people, windows, period, restriction)[:-1]:
        if not taken & set(sites):
            chosen.append((pytest.approx(score, abs=1e-9), sites))
            taken |= set(sites)
    assert [(each.statistic, each.members) for each in result.clusters] == chosen
    maxima = [ratios(each, people, windows, period, restriction)[0][0] for each in drawn]
    assert result.null_distribution == pytest.approx(maxima)


def valley(seed):
    xy = np.array([(x, y) for x in range(10) for y in range(10)], dtype=float)
    inside = ((xy[:, 0] == 2) & (xy[:, 1] > 1)) | (
        (xy[:, 1] == 2) & (xy[:, 0] > 1) & (xy[:, 0] < 8)
    )
    rng = np.random.default_rng(seed)
    levels = rng.normal(0, 0.3, (100, 1)) + 1.5 * inside[:, None]
    return xy, 1.0 * (cdist(xy, xy) == 1), 2 + levels + rng.normal(0, 0.05, (100, 8)), inside


@pytest.mark.parametrize("method", ["sigfss", "sigterms"])
def test_the_scans_of_curves_follow_a_bend(method):
    xy, links, values, inside = valley(1)
    how = {"method": method, "neighbours": links, "permutations": 99}
    cluster = scan(xy, values, window_shape="flexible", **how).clusters[0]
    members = list(cluster.members)
    assert inside[members].sum() >= 0.75 * inside.sum()
    assert inside[members].mean() >= 0.8
    assert connected_components(links[np.ix_(members, members)])[0] == 1


@pytest.mark.parametrize("method", ["sigfss", "hfss", "dffss"])
def test_a_null_map_is_searched_as_the_real_one_is(method):
    xy, links, values, _ = valley(2)

    def unmoved(self, streams, progress):
        return self.maxima(np.tile(np.arange(len(xy)), (len(streams), 1)), progress)

    with mock.patch.object(FeatureScanner, "null_maxima", unmoved):
        how = {"method": method, "neighbours": links, "permutations": 2}
        result = scan(xy, values, window_shape="flexible", **how)
    assert result.null_distribution == pytest.approx([result.most_likely_cluster.statistic] * 2)


def test_a_rare_disease_gets_flexible_windows_too():
    xy, links, _, inside = valley(3)
    cases = np.random.default_rng(3).poisson(np.where(inside, 0.5, 0.03)[:, None], (100, 8))
    how = {"exposure": np.full(100, 1e4), "neighbours": links, "permutations": 99}
    with mock.patch.object(
        FlexibleScanner, "maxima", autospec=True, side_effect=FlexibleScanner.maxima
    ) as used:
        result = scan(xy, cases, method="sigterms", window_shape="flexible", **how)
    assert used.called
    assert inside[list(result.clusters[0].members)].mean() >= 0.8


@pytest.mark.parametrize("sites", [1, 18])
@pytest.mark.parametrize("period", ["any", "latest"])
def test_time_alone_adds_up_the_areas(sites, period):
    xy, _, cases, people = (each[:sites] for each in town(5, times=12))
    cases[:, 9:11] += 4
    how = {"window_shape": "whole_map", "period": period, "alpha": 1, **POISSON}
    (found,), by_time = scan(xy, cases, exposure=people, **how).clusters, cases.sum(axis=0)
    total = by_time.sum()
    score, first, after = max(
        (brute.poisson(by_time[s].sum(), total * (s.stop - s.start) / 12, total), s.start, s.stop)
        for s in brute.periods(12, period)
        if by_time[s].mean() > by_time.mean()
    )
    assert (found.statistic, found.span) == (pytest.approx(score), (first, after - 1))
    assert len(found.members) == sites
    others = np.delete(by_time, slice(first, after)).mean()
    assert found.tally.relative_risk == pytest.approx(by_time[first:after].mean() / others)


@pytest.mark.parametrize(
    ("how", "message"),
    [
        ({"method": "sigterms", "window_shape": "whole_map"}, "cannot scan time alone"),
        ({"window_shape": "whole_map", "period": "whole"}, "needs periods to compare"),
        ({"method": "outbreak", "window_shape": "flexible"}, "no flexible windows"),
        ({"window_shape": "flexible", "max_areas": 21}, "at most 20 areas"),
        ({"window_shape": "ellipse", "network": np.ones((18, 18))}, "cannot follow a network"),
    ],
)
def test_what_does_not_go_together_is_refused(how, message):
    xy, _, cases, people = town(6, times=12)
    with pytest.raises(SigFSSError, match=message):
        scan(xy, cases, exposure=people, **{**POISSON, **how})
