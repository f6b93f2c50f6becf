"""Maps of cases and people, and a scan of a whole dataset."""

from dataclasses import astuple, replace

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.counts import Counts
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse
from tests.engine.helpers import assert_sound

QUICK = {"method": "omnibus", "permutations": 19, "threads": 1}


def populated(seed, sites=40, times=6, variables=1, risk=1.0, size=7, rate=0.01):
    """Random sites, smallest in the west; the `size` nearest to site 0 have a `risk`."""
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 100, (sites, 2))
    people = np.exp(7 + xy[:, 0] / 40 + rng.normal(0, 0.5, sites)).round()
    planted = np.sort(np.argsort(np.linalg.norm(xy - xy[0], axis=1))[:size])
    means = rate * people[:, None, None] * np.ones((times, variables))
    means[planted] *= risk
    return xy, rng.poisson(means).astype(float), people, tuple(planted.tolist())


def skewed(sites, seed=0):
    """Random sites with populations as unequal as a state's counties, the smallest in the west."""
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 100, (sites, 2))
    return xy, np.exp(8 + xy[:, 0] / 35 + rng.normal(size=sites)).round()


def dealt(rng, people, total, course=(1,) * 10):
    """So many cases, falling in proportion to the people and to a course over time."""
    shares = np.outer(people, course)
    return rng.multinomial(total, shares.ravel() / shares.sum()).reshape(shares.shape) * 1.0


def stratified(xy, cases, people, standard=None):
    """A dataset of `cases` and `people` (sites, times, strata), with rates per 100,000."""
    crude = from_arrays(xy, cases.sum(axis=2), exposure=people.sum(axis=2) / 1e5)
    return replace(crude, counts=Counts(cases[..., None], people, 1e5, standard))


def with_sizes(xy, values, people, **arrays):
    """A dataset of rates or means that weigh by the people behind them."""
    plain = from_arrays(xy, values, **arrays)
    sizes = np.broadcast_to(people[:, None], plain.values.shape[:2])
    return replace(plain, sample_sizes=sizes, weighted=True)


def analysed(dataset, kept=None, **options):
    return analyse(dataset, Settings(**{**QUICK, **options}), Progress(), cache=kept)


def _numbers(nested):
    if isinstance(nested, tuple):
        return [number for part in nested for number in _numbers(part)]
    return [nested] if isinstance(nested, float) else []


def assert_sound_throughout(result):
    """Check the tallies, contrasts and effects too, and that no name belies the cases."""
    assert_sound(result)
    clusters = (result.most_likely_cluster, *result.clusters)
    assert np.isfinite(_numbers(tuple(map(astuple, clusters + result.effects)))).all()
    for each in (d for cluster in clusters for d in cluster.differences if d.tally):
        names = {each.contrast.pattern, each.kind if result.weighted else ""}
        assert "higher" not in names or each.tally.observed > each.tally.expected
        assert "lower" not in names or each.tally.observed < each.tally.expected
