"""The generator of section 4 of Frévent (2025): smooth random curves with a planted cluster."""

from __future__ import annotations

from collections.abc import Callable
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike

from .support.arrays import Array
from .support.errors import SigFSSError
from .support.text import tr

HARMONICS = 100
SHIFTS: dict[str, Callable[[Array], Array]] = {
    "delta1": lambda t: t,
    "delta2": lambda t: t * (1 - t),
    "delta3": lambda t: np.exp(-100 * (t - 0.5) ** 2) / 3,
    "delta4": lambda t: np.cos(4 * np.pi * (t - 0.5)),
}
DISTRIBUTIONS = ("normal", "student", "exponential")


def simulate(
    in_cluster: ArrayLike,
    *,
    shift: str = "delta1",
    intensity: float = 1.0,
    distribution: str = "normal",
    variables: int = 1,
    correlation: float = 0.5,
    times: int = 101,
    seed: int = 1,
) -> Array:
    """Draw curves (sites, times, variables) at equally spaced times on [0, 1].

    Parameters
    ----------
    in_cluster : one True or False for each site.
    shift : what is added in the cluster: "delta1" a ramp, "delta2" an arch, "delta3" a brief
        peak, "delta4" a cycle.
    intensity : the paper's α, the factor on the shift; 0 gives no cluster.
    distribution : of the noise's coefficients, "normal", "student" or "exponential".
    variables : 1 or 2.
    correlation : the paper's ρ between the two variables, from 0 to 1.

    Notes
    -----
    The paper does not say how its correlated exponentials are drawn. Here each is half the sum of
    two squared normals whose correlation across the variables is √ρ, which gives exactly ρ.
    """
    members = np.asarray(in_cluster)
    is_mask = members.ndim == 1 and members.dtype == bool
    for name, value, valid, allowed in (
        ("in_cluster", members.dtype, is_mask, "[True, False…]"),
        ("shift", shift, shift in SHIFTS, ", ".join(SHIFTS)),
        ("intensity", intensity, _within(intensity, Real, -1e100, 1e100), "0, 0.5, 1…"),
        ("distribution", distribution, distribution in DISTRIBUTIONS, ", ".join(DISTRIBUTIONS)),
        ("variables", variables, _within(variables, Integral, 1, 2), "1, 2"),
        ("correlation", correlation, _within(correlation, Real, 0, 1), "0…1"),
        ("times", times, _within(times, Integral, 2, np.inf), "2, 3…"),
        ("seed", seed, _within(seed, Integral, 0, np.inf), "0, 1…"),
    ):
        if not valid:
            raise SigFSSError(
                tr("The option {name} cannot be {value}.", name=name, value=repr(value)),
                tr("Use one of: {choices}.", choices=allowed),
            )
    t = np.linspace(0, 1, times)
    rng = np.random.default_rng(seed)
    coefficients = _coefficients(rng, len(members), distribution, correlation)
    curves = mean_curves(t) + np.einsum("skv,kt->stv", coefficients, _scaled_basis(t))
    curves[members] += intensity * SHIFTS[shift](t)[:, None]
    return curves[:, :, :variables]


def mean_curves(t: Array) -> Array:
    """Give the paper's μ, (times, 2)."""
    return np.column_stack([np.sin(2 * np.pi * t**2) ** 5, 1 + 2.3 * t + 3.4 * t**2 + 1.5 * t**3])


def _within(value: float, kind: type, low: float, high: float) -> bool:
    return isinstance(value, kind) and low <= value <= high


def _scaled_basis(t: Array) -> Array:
    k = np.arange(1, HARMONICS + 1)[:, None]
    basis = np.sqrt(2) * np.where(k % 2 == 0, np.sin(k * np.pi * t), np.cos((k - 1) * np.pi * t))
    basis[0] = 1
    return basis * np.sqrt(1.5 * 0.2**k)


def _coefficients(rng: np.random.Generator, sites: int, distribution: str, rho: float) -> Array:
    """Draw (sites, harmonics, 2) with mean 0, variance 1 and correlation `rho`."""

    def normals(correlation: float) -> Array:
        first, second = rng.standard_normal((2, sites, HARMONICS))
        return np.stack([first, correlation * first + np.sqrt(1 - correlation**2) * second], axis=2)

    if distribution == "normal":
        return normals(rho)
    if distribution == "student":
        return normals(rho) / np.sqrt(rng.chisquare(4, (sites, 1, 1)) / 2)
    return (normals(np.sqrt(rho)) ** 2 + normals(np.sqrt(rho)) ** 2) / 2 - 1
