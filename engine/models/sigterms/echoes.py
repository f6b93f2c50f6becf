"""Findings that only repeat another: a large outbreak also lifts a place's level and its trend."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...curves.ranks import average_ranks
from ...inference.scanner import Finding, Told
from ...support.arrays import Array, quotient
from .amounts import direction
from .term import SHARES
from .terms import Terms

# One finding can explain another if it holds this share of the other's areas, or of their weight.
OVERLAP = 1 / 3
LINEAR = ("level", "trend", "episode", "timing", "swing")


def distinct(terms: Terms, findings: Sequence[Finding], critical: float) -> list[bool]:
    """Flag those that still pass the test once the stronger ones at their place are allowed for."""
    kept = [False] * len(findings)
    # What fits no one term comes last, and is told only where nothing else is.
    for index in sorted(
        range(len(findings)), key=lambda k: (findings[k].account.is_vague, -findings[k].score)
    ):
        own = findings[index]
        # That areas swing with their level is known of the whole map, whichever is the stronger.
        levels = [x for x in findings if x.account.term == "level" and _overlap(terms, own, x)]
        near = [x for x, k in zip(findings, kept) if k and _overlap(terms, own, x)]
        if own.account.is_vague:
            covered = np.concatenate([[], *(x.sites for x, k in zip(findings, kept) if k)])
            kept[index] = not near and np.isin(own.sites, covered).mean() < OVERLAP
            continue
        others = [told for each in near for told in each.account.told]
        shares = [_left(terms, own.sites, each, others, bool(levels)) for each in own.account.told]
        share, start = max(shares, default=0.0), SHARES[own.account.term]
        needed = min(own.score, critical) * (1 - 1e-9)
        kept[index] = share > 0 and start + (own.score - start) * share**2 >= needed
    return kept


def _overlap(terms: Terms, one: Finding, other: Finding) -> bool:
    shared, sizes = np.isin(one.sites, other.sites), terms.series[0].totals[one.sites]
    return bool(max(shared.mean(), sizes @ shared / sizes.sum()) >= OVERLAP)


def _left(terms: Terms, sites: Array, own: Told, others: Sequence[Told], is_level: bool) -> float:
    """Give the share of a difference that the `others` leave unexplained."""
    name, series, waves = own.amount.term, terms.series[own.variable], terms.waves[own.variable]
    others = [each for each in others if each.variable == own.variable]
    share = 1.0
    if is_level and name in ("swing", "erratic") and not series.is_poisson:
        share = _beside_level(terms, name, own.variable, sites)
    if name not in LINEAR:
        return share

    def along(told: Told) -> Array:
        period = told.periods[0] if told.amount.term == "episode" else None
        return direction(told.amount.term, series, waves, period)

    more = [along(each) for each in others if each.amount.term in LINEAR[1:]]
    repeats = (x.pattern == own.pattern and _meet(x.periods[0], own.periods[0]) for x in others)
    if any(repeats) and name == "episode":
        return 0.0
    if not more:
        return share
    pooled = series.against(sites)
    values = (
        quotient(pooled.values[0], pooled.centre) - 1
        if series.is_poisson
        else pooled.values[0] - pooled.centre
    )
    roots, plain = (
        np.sqrt(pooled.sizes[0]),
        [along(own), *[np.ones(len(values))] * (name != "level")],
    )
    alone, beside = (
        np.linalg.lstsq(np.column_stack(basis) * roots[:, None], values * roots, rcond=1e-9)[0][0]
        for basis in (plain, plain + more)
    )
    return share * float(np.clip(quotient(beside * np.sign(alone), abs(alone)), 0, 1))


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
