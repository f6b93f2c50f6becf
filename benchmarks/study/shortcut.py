"""The engine's signature scores for a small map, many times faster, since the study needs so many.

The engine's own route must be cancellable and must work without a compiler. A test checks that
both routes give the same clusters and p-values.
"""

from __future__ import annotations

import numba
import numpy as np

from sigfss.engine.curves.pca import RANK_TOLERANCE
from sigfss.engine.curves.sample import Sample
from sigfss.engine.models.functional.signatures import level_sizes, make_paths
from sigfss.engine.support.arrays import Array


def signature_scores(sample: Sample) -> tuple[Array, Array]:
    """Give all the principal scores of the standardised signatures, and the cumulative inertia."""
    paths = make_paths(sample.values, sample.times)
    starts = np.cumsum([0, *level_sizes(paths.shape[2])])
    matrix = _signatures(np.diff(paths, axis=1), starts)
    mean = matrix.mean(axis=0)
    matrix -= mean
    spread = np.sqrt(np.einsum("ij,ij->j", matrix, matrix) / len(matrix))
    varies = spread > 1e-12 * np.abs(mean)
    matrix *= varies / np.where(varies, spread, 1.0)
    variances, vectors = np.linalg.eigh(matrix @ matrix.T)
    kept = np.flatnonzero(variances > RANK_TOLERANCE * variances[-1])[::-1]
    return vectors[:, kept] * np.sqrt(variances[kept]), variances[kept].cumsum() / variances.sum()


@numba.njit(fastmath={"contract"})
def _signatures(steps: Array, starts: Array) -> Array:
    """Apply Chen's identity in Horner's form. Words are stored last letter first."""
    result = np.zeros((len(steps), starts[-1]))
    old, new = np.empty(starts[-1]), np.empty(starts[-1])
    for site in range(len(steps)):
        row = result[site]
        for step in steps[site]:
            for level in range(len(starts) - 1, 0, -1):
                old[0], size = 1.0, 1
                for lower in range(level):
                    for letter in range(len(step)):
                        factor, offset = step[letter] / (level - lower), letter * size
                        known = row[starts[lower] + offset :]
                        if lower == level - 1:
                            for word in range(size):
                                known[word] += old[word] * factor
                        else:
                            target = new[offset:]
                            for word in range(size):
                                target[word] = known[word] + old[word] * factor
                    old, new, size = new, old, size * len(step)
    return result
