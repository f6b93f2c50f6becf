"""Findings that only repeat another: a large outbreak also lifts a place's level and its trend."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import numpy as np

from ...clusters.choice import rounded
from ...curves.ranks import average_ranks
from ...inference.scanner import Finding, Told
from ...support.arrays import Array, quotient
from .amounts import direction
from .series import Series
from .terms import Terms

# One finding can explain another if it holds this share of the other's areas, or of their weight.
OVERLAP = 1 / 3
# It does if it leaves under this share of it, or too little to pass the test.
LEAST_LEFT = 0.5
# A period was fitted to the data, so what it explains counts for this much.
PERIOD_COST = 0.85
ROUNDS = 12
LINEAR = ("level", "trend", "episode", "timing", "swing")


def distinct(terms: Terms, findings: Sequence[Finding], critical: float) -> list[bool]:
    """Flag those that still pass the test once the better ones at their place are allowed for.

    The scores of strong clusters are all much alike, so the better is the one that explains more.
    """
    kept, merits = [False] * len(findings), [_merit(terms, each) for each in findings]
    for index in sorted(range(len(findings)), key=lambda k: merits[k], reverse=True):
        own = findings[index]
        near = [x for x in compress(findings, kept) if _overlap(terms, own, x)]
        if own.account.is_vague:
            covered = np.concatenate([[], *(x.sites for x in compress(findings, kept))])
            kept[index] = not near and np.isin(own.sites, covered).mean() < OVERLAP
            continue
        others = [told for each in near for told in each.account.told]
        # That areas swing with their level is known of the whole map, whichever explains more.
        at_level = any(x.account.term == "level" and _overlap(terms, own, x) for x in findings)
        share = max(_left(terms, own.sites, each, others, at_level) for each in own.account.told)
        start = terms.by_name[own.account.term].log_share
        passes = start + (own.score - start) * share**2 >= min(own.score, critical) * (1 - 1e-9)
        kept[index] = passes and share >= LEAST_LEFT
    return kept


def _merit(terms: Terms, finding: Finding) -> tuple[bool, float, float]:
    """Give a key by which what fits no one term comes last, after the terms of second order."""
    # A lead also parts two variables at the same time, so it comes before that.
    explained = 1e-12 * (finding.account.term == "lead")
    for told in (each for each in finding.account.told if each.amount.term in LINEAR):
        series = terms.series[told.variable]
        pooled, along = series.against(finding.sites), _along(terms, told)
        weights, values = pooled.weights[0], pooled.residuals[0]
        if told.amount.term == "level":
            gain = pooled.totals[0] * (pooled.levels[0] - series.is_poisson) ** 2
        else:
            along = along - quotient(weights @ along, weights.sum())
            gain = quotient((weights @ (along * values)) ** 2, weights @ along**2)
        scale = 1.0 if series.is_poisson else series.values.var(axis=0).mean()
        explained += float(gain / scale) * (PERIOD_COST if told.amount.term == "episode" else 1.0)
    return not finding.account.is_vague, rounded(explained), rounded(finding.score)


def _along(terms: Terms, told: Told) -> Array:
    period = told.periods[0] if told.amount.term == "episode" else None
    return direction(
        told.amount.term, terms.series[told.variable], terms.waves[told.variable], period
    )


def _overlap(terms: Terms, one: Finding, other: Finding) -> bool:
    shared = np.isin(one.sites, other.sites)
    sizes = sum(each.totals[one.sites] / each.totals.sum() for each in terms.series)
    return bool(max(shared.mean(), np.average(shared, weights=sizes)) >= OVERLAP)


def _left(terms: Terms, sites: Array, own: Told, others: Sequence[Told], at_level: bool) -> float:
    """Give the share of a difference that the `others` leave unexplained."""
    name, series, waves = own.amount.term, terms.series[own.variable], terms.waves[own.variable]
    if name == "coupling":
        pairs = [{each.variable, each.amount.other} for each in others if each.pattern == "leads"]
        return float({own.variable, own.amount.other} not in pairs)
    others = [x for x in others if x.variable == own.variable and x.amount.term in LINEAR[1:]]
    if (
        any(x.pattern == own.pattern and _meet(x.periods[0], own.periods[0]) for x in others)
        and name == "episode"
    ):
        return 0.0
    share, shifts = 1.0, [each.amount.estimate for each in others if each.amount.term == "timing"]
    if at_level and name in ("swing", "erratic") and not series.is_poisson:
        share = _beside_level(terms, name, own.variable, sites)
    if others and name == "erratic":
        return share * _own_steps(terms, own, sites)
    if not others or name not in LINEAR:
        return share
    more = [_along(terms, each) for each in others]
    if waves and shifts and name != "swing":
        more.append(waves.curve)
    pooled, plain = series.against(sites), [_along(terms, own)]
    plain += [np.ones(len(series.times))] * (name != "level")
    plain += [waves.curve, waves.delay] if waves and name == "trend" else []
    alone, beside = (_slope(pooled, np.column_stack(each)) for each in (plain, plain + more))
    if waves and shifts and name == "swing":
        # A wave that is shifted seems smaller, where the map's own has its peak.
        beside += 1 - np.cos(min(np.pi, abs(shifts[0]) * waves.delay.std() / waves.curve.std()))
    return share * float(np.clip(quotient(beside * np.sign(alone), abs(alone)), 0, 1))


def _slope(pooled: Series, basis: Array) -> float:
    """Fit one series against the map's, counts by their logarithm; give the first coefficient."""
    slopes, sizes = np.zeros(basis.shape[1]), pooled.sizes[0]
    for _ in range(ROUNDS if pooled.is_poisson else 1):
        if pooled.is_poisson:
            sizes = pooled.sizes[0] * np.exp(np.clip(basis @ slopes, -10, 10))
            left = quotient(pooled.observed[0], sizes, 1.0) - 1
        else:
            left = pooled.values[0] - pooled.centre
        roots = np.sqrt(sizes)
        step = np.linalg.lstsq(basis * roots[:, None], left * roots, rcond=1e-9)[0]
        slopes += step / max(1.0, np.abs(basis @ step).max() * pooled.is_poisson)
    return float(slopes[0])


def _own_steps(terms: Terms, own: Told, sites: Array) -> float:
    """Give the share of some areas' larger steps that they do not take together."""
    paths, size = terms.paths[own.variable][sites], np.log(own.amount.estimate)
    if len(sites) < 2 or size <= 0:
        return 1.0
    steps = np.diff(paths / np.maximum(paths.std(axis=1, keepdims=True), 1e-300), axis=1)
    apart = quotient(steps.var(axis=0, ddof=1).mean(), (steps**2).mean())
    return float(np.clip(1 + 0.5 * np.log(max(float(apart), 1e-9)) / size, 0, 1))


def _meet(one: tuple[int, int], other: tuple[int, int]) -> bool:
    return one[0] <= other[1] + 1 and other[0] <= one[1] + 1


def _beside_level(terms: Terms, name: str, variable: int, sites: Array) -> float:
    """Give the share of a difference in swings that the level does not explain elsewhere."""
    own, level = (terms.column(each, variable) for each in (name, "level"))
    z, ranks = own.clipped[0], average_ranks(level.z.round(9)[:, None])[:, 0]
    others = np.delete(np.arange(len(z)), sites)
    basis = np.vander(ranks / len(ranks), 3)
    fitted = basis @ np.linalg.lstsq(basis[others], z[others], rcond=None)[0]
    gap = z[sites].mean() - z[others].mean()
    return float(np.clip(quotient((z - fitted)[sites].mean() * np.sign(gap), abs(gap)), 0, 1))
