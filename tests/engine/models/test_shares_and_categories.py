"""The Bernoulli, ordinal and multinomial scans, and several streams, against brute force."""

from unittest import mock

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from sigfss.engine import SigFSSError, scan
from sigfss.engine.inference.null_distribution import stream
from sigfss.engine.models.bernoulli.fit import BernoulliFit
from sigfss.engine.models.kulldorff.people import Shuffled
from sigfss.engine.models.kulldorff.urns import drawn_from
from tests.engine.models import brute_force as brute

SIGNS = {"high": 1, "low": -1, "both": 0}
DESIGNS = [
    ("whole", "high"),
    ("whole", "both"),
    ("any", "low"),
    ("latest", "high"),
    ("any", "both"),
]
SITES, TIMES = 14, 4


def people(seed, shares, size):
    """Give places, and counts (sites, times, categories) that differ a little from site to site."""
    rng = np.random.default_rng(seed)
    totals = rng.poisson(size * rng.lognormal(0, 0.8, (SITES, 1)), (SITES, TIMES))
    own = rng.dirichlet(np.array(shares) * 200, SITES)
    counts = [[rng.multinomial(n, own[site]) for n in row] for site, row in enumerate(totals)]
    return rng.random((SITES, 2)), np.array(counts)


def best(xy, counts, period, score):
    whole = counts.sum(axis=(0, 1))
    windows = list(brute.nearest_sets(cdist(xy, xy), counts.sum(axis=(1, 2))))
    spans = brute.periods(TIMES, period)
    return max(score(counts[w][:, s].sum(axis=(0, 1)), whole) for w in windows for s in spans)


@pytest.mark.parametrize(("share", "size"), [(0.03, 40), (0.4, 6), (0.95, 200), (0.6, 2e9)])
@pytest.mark.parametrize(("period", "direction"), DESIGNS)
def test_bernoulli_is_its_definition(share, size, period, direction):
    xy, counts = people(1, [share, 1 - share], size)
    how = {"method": "bernoulli", "period": period, "direction": direction, "permutations": 9}
    found = scan(xy, counts[..., 0], exposure=counts.sum(axis=2), **how).most_likely_cluster
    expected = best(xy, counts, period, lambda *pair: brute.bernoulli(*pair, SIGNS[direction]))
    assert found.statistic == pytest.approx(expected, rel=1e-6)
    beside = scan(xy, counts[..., 0], exposure=counts[..., 1], denominator="controls", **how)
    assert beside.most_likely_cluster == found


@pytest.mark.parametrize(("share", "size"), [(0.01, 30), (0.2, 1), (0.45, 8), (0.3, 1e6)])
@pytest.mark.parametrize(("period", "direction"), DESIGNS)
@pytest.mark.parametrize("stratified", [False, True])
def test_the_screen_misses_no_null_maximum_of_a_share(share, size, period, direction, stratified):
    rng = np.random.default_rng(2)
    xy, totals = rng.random((70, 2)), 1 + rng.poisson(size * rng.lognormal(0, 1, (70, 1)), (70, 6))
    how = {"period": period, "direction": direction, "time_stratified": stratified}
    how |= {"method": "bernoulli", "exposure": totals, "permutations": 49}
    cases = rng.binomial(totals, share * np.linspace(0.7, 1.3, 6))
    quick = scan(xy, cases, **how)
    with mock.patch.object(BernoulliFit, "screened", return_value=None):
        plain = scan(xy, cases, **how)
    assert quick.null_distribution == pytest.approx(plain.null_distribution, rel=1e-7)
    assert quick.most_likely_cluster.members == plain.most_likely_cluster.members


@pytest.mark.parametrize(("period", "direction"), DESIGNS)
@pytest.mark.parametrize("size", [2, 60])
def test_categories_are_their_definitions(period, direction, size):
    xy, counts = people(3, [0.4, 0.1, 0.3, 0.2], size)
    how = {"period": period, "direction": direction, "permutations": 9}
    found = scan(xy, counts, method="ordinal", **how).most_likely_cluster
    expected = best(xy, counts, period, lambda *pair: brute.ordinal(*pair, SIGNS[direction]))
    assert found.statistic == pytest.approx(expected)
    found = scan(xy, counts, method="multinomial", **how).most_likely_cluster
    assert found.statistic == pytest.approx(best(xy, counts, period, brute.multinomial))


def test_each_null_map_of_categories_is_scanned_whole():
    xy, counts = people(4, [0.5, 0.2, 0.3], 5)
    drawn, draw = [], Shuffled.__call__
    with mock.patch.object(Shuffled, "__call__", lambda *a: drawn.append(draw(*a)) or drawn[-1]):
        result = scan(xy, counts, method="ordinal", period="any", permutations=5, threads=1)
    order = np.lexsort(xy.T[::-1])
    for each, maximum in zip(drawn, result.null_distribution):
        assert (each.sum(axis=2) == counts[order].sum(axis=2)).all()
        assert (each.sum(axis=(0, 1)) == counts.sum(axis=(0, 1))).all()
        assert maximum == pytest.approx(
            best(xy[order], each, "any", lambda *p: brute.ordinal(*p, 1))
        )
    assert len(drawn) == 5


@pytest.mark.parametrize(("period", "direction"), DESIGNS)
def test_streams_add_the_ratios_of_those_that_lean_one_way(period, direction):
    xy, counts = people(5, [0.6, 0.3, 0.1], 9)
    sizes = counts.sum(axis=(1, 2)) + 5.0
    how = {"period": period, "direction": direction, "permutations": 9}
    found = scan(xy, counts, exposure=sizes, method="poisson", **how).most_likely_cluster
    totals = counts.sum(axis=(0, 1))
    expected = max(
        brute.streams(
            counts[w][:, s].sum(axis=(0, 1)),
            totals * sizes[w].sum() / sizes.sum() * (s.stop - s.start) / TIMES,
            totals,
            SIGNS[direction],
        )
        for w in brute.nearest_sets(cdist(xy, xy), sizes)
        for s in brute.periods(TIMES, period)
    )
    assert found.statistic == pytest.approx(expected)
    assert sum(each.evidence for each in found.differences) == pytest.approx(expected)


def test_strata_and_times_keep_their_own_cases():
    rng = np.random.default_rng(6)
    totals = rng.integers(0, 30, (9, 10, 2))
    cases = rng.binomial(totals, [0.1, 0.8])
    by_time = Shuffled(totals, [cases], np.arange(10), 0, timed=True)(stream(1, 0))[..., 0]
    assert (by_time.sum(axis=0) == cases.sum(axis=(0, 2))).all()
    assert (by_time <= totals.sum(axis=2)).all()
    late = Shuffled(totals, [cases], np.arange(10) % 7, 6, timed=True)
    mean = np.mean([late(stream(1, n))[..., 0].sum(axis=0) for n in range(400)], axis=0)
    for time, found in zip(range(6, 10), mean):
        alike = np.arange(10) % 7 == time % 7
        shares = cases[:, alike].sum(axis=(0, 1)) / totals[:, alike].sum(axis=(0, 1))
        assert found == pytest.approx(totals[:, time].sum(axis=0) @ shares, rel=0.01)


@pytest.mark.parametrize(
    ("held", "wanted"),
    [((30, 50), 40), ((3e9, 5e9), 4e9), ((3e9, 5e9), 20), ((9, 8e9), 6e9), ((3e9, 5e9), 8e9 - 20)],
)
def test_draws_follow_the_hypergeometric_law_at_any_size(held, wanted):
    urns, count = np.tile(np.array(held, dtype=np.int64), (4000, 1)), np.full(4000, int(wanted))
    drawn = drawn_from(urns, count, stream(1, 0))
    share, total = held[0] / sum(held), sum(held)
    variance = wanted * share * (1 - share) * (total - wanted) / (total - 1)
    assert (drawn.sum(axis=1) == wanted).all()
    assert drawn[:, 0].mean() == pytest.approx(
        wanted * share, abs=4 * (variance / 4000) ** 0.5, rel=0
    )
    assert drawn[:, 0].var() == pytest.approx(variance, rel=0.1)


def coverage():
    xy = np.array([(x, y) for x in range(7) for y in range(7)], dtype=float)
    low = (xy < 3).all(axis=1)
    return (
        xy,
        np.random.default_rng(7).binomial(200, np.where(low, 0.93, 0.95)[:, None], (49, 14)),
        low,
    )


@pytest.mark.parametrize(
    "how", [{"method": "bernoulli", "direction": "low"}, {"method": "sigterms"}]
)
def test_coverage_of_93_against_95_is_found(how):
    xy, cases, low = coverage()
    cluster = scan(xy, cases, exposure=np.full(49, 200), permutations=99, **how).clusters[0]
    members, tally = list(cluster.members), cluster.tally
    assert (cluster.p_value, cluster.kind) == (0.01, "lower")
    assert low[members].sum() >= 8
    assert tally.total == 200 * 14 * len(members)
    limits = np.array(tally.ratio_limits) * tally.expected / tally.total
    assert stats.binom.sf(tally.observed - 1, tally.total, limits[0]) == pytest.approx(0.025)
    assert stats.binom.cdf(tally.observed, tally.total, limits[1]) == pytest.approx(0.025)


def test_the_poisson_scan_says_that_it_does_not_suit_a_share():
    xy, cases, _ = coverage()
    result = scan(xy, cases, exposure=np.full(49, 200), method="poisson", permutations=19)
    assert "like_a_share" in [notice.code for notice in result.notices]


def test_the_outbreak_scan_follows_a_share_and_not_its_total():
    rng = np.random.default_rng(8)
    xy, tests = rng.random((40, 2)), rng.poisson(60, (40, 150))
    tests[3, -4:] *= 4
    shares = np.full(tests.shape, 0.1)
    how = {"method": "outbreak", "exposure": tests, "denominator": "total", "alpha": 0.01}
    assert not scan(xy, rng.binomial(tests, shares), **how).clusters
    shares[20, -4:] = 0.3
    (cluster,) = scan(xy, rng.binomial(tests, shares), **how).clusters
    assert (cluster.members, cluster.span) == ((20,), (146, 149))


def test_impossible_shares_are_refused():
    xy, cases, _ = coverage()
    cases[4, 2] = 201
    with pytest.raises(SigFSSError, match="row 4 at time 2 is more than the total"):
        scan(xy, cases, exposure=np.full(49, 200), method="bernoulli")
    with pytest.raises(SigFSSError, match="have no total"):
        scan(xy, cases, method="bernoulli")
