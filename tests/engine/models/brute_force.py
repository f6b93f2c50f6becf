"""The statistics of shares, categories and streams, and connected sets, by their definitions."""

from itertools import combinations, product

import numpy as np
from scipy import stats
from scipy.sparse.csgraph import connected_components
from scipy.special import xlogy


def log_likelihood(counts):
    counts = np.asarray(counts, dtype=float)
    return xlogy(counts, counts / max(counts.sum(), 1)).sum()


def multinomial(inside, whole):
    return log_likelihood(inside) + log_likelihood(whole - inside) - log_likelihood(whole)


def ordinal(inside, whole, sign):
    """Try every way to pool adjacent categories; the share inside must rise, or else fall."""
    best = 0.0
    for cuts in product([False, True], repeat=len(whole) - 1):
        starts = np.flatnonzero([True, *cuts])
        own, all_ = np.add.reduceat(inside, starts), np.add.reduceat(whole, starts)
        steps = np.diff(own / all_)
        if ((steps >= 0).all() and sign >= 0) or ((steps <= 0).all() and sign <= 0):
            best = max(best, multinomial(own, all_))
    return best


def bernoulli(inside, whole, sign):
    """Both are the cases and then the controls."""
    lean = int(inside[0]) * int(whole.sum()) - int(whole[0]) * int(inside.sum())
    counts = lean * sign >= 0 and (lean < 0 or inside[0] >= 2)
    return multinomial(inside, whole) * counts


def poisson(observed, expected, total):
    others = total - observed
    return xlogy(observed, observed / expected) + xlogy(others, others / (total - expected))


def streams(observed, expected, totals, sign):
    ratios, more = poisson(observed, expected, totals), observed > expected
    high = ratios[more].sum() * (observed[more].sum() >= 2)
    return max(high * (sign >= 0), ratios[~more].sum() * (sign <= 0))


def nearest_sets(distances, sizes, most=0.5):
    """Yield every circle of each row, up to a share of the sizes."""
    for row in distances:
        order = np.argsort(row, kind="stable")
        for count in range(1, min(np.isfinite(row).sum() + 1, len(row))):
            if sizes[order[:count]].sum() <= most * sizes.sum():
                yield order[:count]


def connected_sets(distances, links, count):
    for centre, row in enumerate(distances):
        near = [each for each in np.argsort(row)[:count] if each != centre]
        for size in range(count):
            for others in combinations(near, size):
                sites = np.array([centre, *others])
                if connected_components(links[np.ix_(sites, sites)])[0] == 1:
                    yield sites


def mid_p(observed, expected):
    return stats.poisson.sf(observed, expected) + stats.poisson.pmf(observed, expected) / 2


def periods(times, kind):
    if kind == "whole":
        return [slice(0, times)]
    lengths = range(1, times // 2 + 1)
    ends = [times] if kind == "latest" else range(1, times + 1)
    return [slice(end - length, end) for end in ends for length in lengths if length <= end]
