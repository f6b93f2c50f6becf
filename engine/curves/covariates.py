"""Regressions that take out what fields of the areas, such as deprivation, explain."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..data.dataset import Dataset
from ..data.result import Effect
from ..support.arrays import Array, quotient
from ..support.errors import SigFSSError
from ..support.text import tr

Z95 = 1.959964
MOST_ITERATIONS = 60
SPARE_AREAS = 4


class Design:
    """A constant, then the covariates standardised over the areas that are scanned."""

    def __init__(self, covariates: Array, names: Sequence[str], area_names: Sequence[str]) -> None:
        self._names = names
        if not np.isfinite(covariates).all():
            area, column = np.argwhere(~np.isfinite(covariates))[0]
            raise SigFSSError(
                tr("{area} has no value of {name}.", area=area_names[area], name=names[column]),
                tr("Fill it in, leave the area out, or do not adjust for that field."),
            )
        if len(names) > len(covariates) - SPARE_AREAS:
            raise SigFSSError(
                tr("{n} covariates are too many for {m} areas.", n=len(names), m=len(covariates)),
                tr("Adjust for fewer fields, or for fields with fewer categories."),
            )
        self._spreads = np.where(np.ptp(covariates, axis=0) > 0, covariates.std(axis=0), np.inf)
        standardised = (covariates - covariates.mean(axis=0)) / self._spreads
        self.matrix = np.column_stack([np.ones(len(covariates)), standardised])
        own = np.abs(np.diag(np.linalg.qr(self.matrix, mode="r")))[1:]
        if own.min() < 1e-6:
            raise SigFSSError(
                tr(
                    "{name} is the same in every area, or follows from the other covariates.",
                    name=names[int((own < 1e-6).argmax())],
                ),
                tr("Do not adjust for that field."),
            )

    def effects(self, slopes: Array, errors: Array, variable: int, is_ratio: bool) -> list[Effect]:
        """State fitted slopes for one of each covariate's own units."""
        figures = (slopes + np.outer((0, -Z95, Z95), errors))[:, 1:] / self._spreads
        if is_ratio:
            figures = np.exp(np.minimum(figures, 700))
        return [
            Effect(name, variable, estimate, (low, high), is_ratio)
            for name, (estimate, low, high) in zip(self._names, figures.T.tolist())
        ]


def design_of(dataset: Dataset, rows: Array) -> Design | None:
    """Give the design for these rows, if there are covariates."""
    if dataset.covariates is None or dataset.covariates.shape[1] == 0:
        return None
    names = [dataset.area_names[row] for row in rows]
    return Design(dataset.covariates[rows], dataset.covariate_names, names)


def risk_factors(
    design: Design, observed: Array, expected: Array, variable: int, even_out: bool
) -> tuple[Array, list[Effect]]:
    """Fit a Poisson regression to the areas' totals; give each area's factor on its expected cases.

    With `even_out`, variation between areas caps an area's weight, as it does in the scan, so that
    a few cities do not set the slope for all. The limits allow for that variation either way.
    """
    x, slopes, variation = design.matrix, np.zeros(design.matrix.shape[1]), 0.0
    for _ in range(MOST_ITERATIONS):
        fitted = expected * np.exp(np.clip(x @ slopes, -30, 30))
        shares, residuals = 1 / (1 + variation * fitted), observed - fitted
        inverse = np.linalg.pinv((x.T * (fitted * shares)) @ x)
        step = inverse @ (x.T @ (residuals * shares))
        slopes += step / max(1.0, np.abs(x @ step).max())
        if even_out:
            excess = quotient(shares**2 @ (residuals**2 - fitted), ((shares * fitted) ** 2).sum())
            variation = (variation + max(0.0, float(excess))) / 2
    influence = (x * (residuals * shares)[:, None]) @ inverse
    robust = (influence**2).sum(axis=0) * len(x) / (len(x) - len(slopes))
    errors = np.sqrt(np.maximum(robust, np.diag(inverse)))
    return np.exp(np.clip(x @ slopes, -30, 30)), design.effects(slopes, errors, variable, True)


def without_covariates(design: Design, values: Array, weights: Array) -> Array:
    """Give the curves that the areas would have at the covariates' means, time by time."""
    roots = np.sqrt(weights)[:, None]
    flat = values.reshape(len(values), -1)
    slopes = np.linalg.lstsq(design.matrix * roots, flat * roots, rcond=None)[0]
    return (flat - design.matrix[:, 1:] @ slopes[1:]).reshape(values.shape)


def level_effects(design: Design, levels: Array, weights: Array) -> list[Effect]:
    """Give the effects on each variable's mean over time, `levels` (sites, variables)."""
    x, effects = design.matrix, []
    inverse = np.linalg.inv((x.T * weights) @ x)
    for variable, level in enumerate(levels.T):
        slopes = inverse @ (x.T @ (weights * level))
        variance = weights @ (level - x @ slopes) ** 2 / (len(x) - len(slopes))
        effects += design.effects(slopes, np.sqrt(variance * np.diag(inverse)), variable, False)
    return effects
