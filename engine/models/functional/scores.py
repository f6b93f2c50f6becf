"""Increasing functions that turn q into a method's statistic."""

from __future__ import annotations

import numpy as np
from scipy import special

from ...support.arrays import Array

# Where a window explains all the variance, ratios stop here instead of at infinity.
SMALLEST_RESIDUAL = 1e-12


def residual(share: Array) -> Array:
    """Give the share of variance that is left unexplained."""
    return np.maximum(1 - share, SMALLEST_RESIDUAL)


def variance_ratio(factor: float, q: Array) -> Array:
    """Give `factor` times explained over unexplained variance."""
    return factor * q / residual(q)


def student(factor: float, q: Array) -> Array:
    """Give the t statistic of a two-sample test."""
    return np.sqrt(variance_ratio(factor, q))


def root(factor: float, q: Array) -> Array:
    """Give the square root of `factor` times q."""
    return np.sqrt(factor * q)


def minus_log_p(freedom: float, q: Array) -> Array:
    """Give -log P(χ² ≥ q), also where that probability underflows."""
    a, x = freedom / 2, np.asarray(q, dtype=float) / 2
    tail = special.gammaincc(a, x)
    result = -np.log(np.maximum(tail, 1e-280))
    far = tail <= 1e-280
    if far.any():
        # Legendre's continued fraction for the incomplete gamma function, from the bottom up.
        x = x[far]
        denominator = x + 61 - a
        for level in range(30, 0, -1):
            denominator = x + 2 * level - 1 - a - level * (level - a) / denominator
        result[far] = x - a * np.log(x) + special.gammaln(a) + np.log(denominator)
    return np.abs(result)
