"""Principal components, by a full decomposition where that is quick and by Lanczos otherwise."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse.linalg import LinearOperator, eigsh

from ..catalog.settings import Settings
from ..support.arrays import Array, chunks
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr

# A full decomposition cannot be cancelled, so it must not take more operations than this.
FULL_DECOMPOSITION_WORK = 2e8
SCIKIT_LEARN_SITES = 1000
# A component with less of the first one's variance than this is rounding error.
RANK_TOLERANCE = 1e-12


@dataclass(frozen=True, eq=False)
class Components:
    """Leading axes (components, columns), and each one's share of all the variance."""

    axes: Array
    shares: Array

    @property
    def cumulative_inertia(self) -> Array:
        """The share of the variance that the first 1, 2, … components hold."""
        return np.minimum(self.shares.cumsum(), 1.0)


def standardise(matrix: Array, floor: Array) -> tuple[Array, Array]:
    """Standardise in place, zeroing columns whose spread is under `floor`; give mean and factor."""
    preprocessing = _scikit_learn("preprocessing", matrix)
    if preprocessing is not None:
        scaler = preprocessing.StandardScaler().fit(matrix)
        mean, variance = scaler.mean_, scaler.var_
        matrix -= mean
    else:
        mean = matrix.mean(axis=0)
        matrix -= mean
        variance = np.einsum("ij,ij->j", matrix, matrix) / len(matrix)
    spread = np.sqrt(variance)
    varies = spread > np.maximum(floor, 1e-12 * np.abs(mean))
    factor = varies / np.where(varies, spread, 1.0)
    matrix *= factor
    return mean, factor


def principal_components(centred: Array, count: int, progress: Progress) -> Components:
    """Give at least the first `count` components, or as many as the numerical rank allows."""
    if _is_small(centred) or 2 * count >= min(centred.shape):
        singular, axes = _decompose(centred, progress)
    else:
        singular, axes = _lanczos(centred, count, progress)
    kept = singular**2 > RANK_TOLERANCE * singular[0] ** 2
    axes = axes[kept]
    signs = np.sign(axes[np.arange(len(axes)), np.abs(axes).argmax(axis=1)])
    total = np.einsum("ij,ij->", centred, centred)
    return Components(axes * signs[:, None], singular[kept] ** 2 / total)


def choose_count(components: Components, settings: Settings, inertia: float, sites: int) -> int:
    """Give the user's K, or else the fewest components that hold `inertia`."""
    most = min(len(components.shares), sites - 2)
    if not settings.components:
        return min(int(np.searchsorted(components.cumulative_inertia, inertia - 1e-12)) + 1, most)
    if settings.components > most:
        raise SigFSSError(
            tr(
                "{asked} components were asked for, but these curves have only {most}.",
                asked=settings.components,
                most=most,
            ),
            tr("Choose from 1 to {most} components, or leave the choice automatic.", most=most),
        )
    return settings.components


def _is_small(matrix: Array) -> bool:
    return matrix.size * min(matrix.shape) <= FULL_DECOMPOSITION_WORK


def _scikit_learn(module: str, matrix: Array) -> Any:
    """Use it only if it is loaded already, since importing it takes longer than a small scan.

    It copies its input and cannot be cancelled, so it serves only few sites.
    """
    suitable = _is_small(matrix) and len(matrix) <= SCIKIT_LEARN_SITES
    return sys.modules.get(f"sklearn.{module}") if suitable else None


def _decompose(centred: Array, progress: Progress) -> tuple[Array, Array]:
    decomposition = _scikit_learn("decomposition", centred)
    if decomposition is not None:
        fitted = decomposition.PCA(svd_solver="full").fit(centred)
        return fitted.singular_values_, fitted.components_
    sites, columns = centred.shape
    if sites > columns:
        # The triangle of a QR has the same axes, and can be built in steps that hear Cancel.
        triangle = np.empty((0, columns))
        step = max(columns, FULL_DECOMPOSITION_WORK / columns**2)
        for rows in progress.over(chunks(sites, step)):
            triangle = np.asarray(np.linalg.qr(np.vstack([triangle, centred[rows]]), mode="r"))
        centred = triangle
    # Transposed, a wide matrix is in the order and of the shape that LAPACK is quickest with.
    axes, singular, _ = np.linalg.svd(centred.T, full_matrices=False)
    return singular, axes.T


def _lanczos(centred: Array, count: int, progress: Progress) -> tuple[Array, Array]:
    # A block that is still in the cache serves both products, which halves the memory traffic.
    blocks = [centred[rows] for rows in chunks(len(centred), 1e6 / centred.shape[1])]
    products = 0

    def scatter(vector: Array) -> Array:
        nonlocal products
        products += 1
        progress(products / (3 * count + 10))
        return np.sum([block.T @ (block @ vector) for block in blocks], axis=0)

    size = centred.shape[1]
    start = np.random.RandomState(0).standard_normal(size)
    values, vectors = eigsh(
        LinearOperator((size, size), scatter, dtype=float), count, v0=start, tol=1e-11
    )
    return np.sqrt(np.maximum(values[::-1], 0)), vectors.T[::-1]
