"""Counts as normal scores."""

from __future__ import annotations

import numpy as np
from scipy import special

from ...curves.expected import binomial_tail
from ...support.arrays import Array, quotient

# From so many expected cases, and as many others, a transform will do for the exact law.
MANY = 50


def count_scores(
    counts: Array, means: Array, draws: Array, trials: Array | None = None
) -> tuple[Array, Array]:
    """Give the normal scores of counts, and what a draw within each count's step adds.

    The counts are Poisson or, out of so many `trials`, binomial. The sum of the two is standard
    normal however few the cases are (Dunn and Smyth 1996).
    """
    if trials is None:
        scores, few = 2 * (np.sqrt(counts + 0.375) - np.sqrt(means + 0.125)), means < MANY
        count, mean = counts[few].round(), means[few]
        above, variance = special.pdtrc(count, mean), mean
        mass = np.exp(special.xlogy(count, mean) - mean - special.gammaln(count + 1))
    else:
        trials = np.maximum(trials, counts).round()
        means = np.minimum(means, trials * (1 - 1e-9))
        own, usual = (counts + 0.375) / (trials + 0.75), (means + 0.125) / (trials + 0.25)
        scores = (
            2
            * np.sqrt(trials + 0.5)
            * (np.arcsin(np.sqrt(own.clip(0, 1))) - np.arcsin(np.sqrt(usual)))
        )
        few = np.minimum(means, trials - means) < MANY
        count, total, share = counts[few].round(), trials[few], quotient(means, trials)[few]
        above, variance = binomial_tail(count, total, share), total * share * (1 - share)
        mass = binomial_tail(count - 1, total, share) - above
    low, high = (np.exp(-0.5 * special.ndtri(np.clip(p, 0, 1)) ** 2) for p in (above + mass, above))
    exact = np.minimum(above + mass, 1 - above) > 1e-9
    middle = np.where(exact, quotient(low - high, mass) / np.sqrt(2 * np.pi), scores[few])
    drawn = -special.ndtri(np.clip(above + draws[few] * mass, 1e-15, 1 - 1e-15))
    # A count that is not whole keeps its place between two that are.
    scores[few], extra = (
        middle + (counts[few] - count) / np.sqrt(variance + 1),
        np.zeros(counts.shape),
    )
    extra[few] = np.where(exact, drawn - middle, 0.0)
    return scores, extra
