"""Hiding small counts: a copy of the findings from which they cannot be worked out.

Whatever is published is made from that copy, so no sentence, table or chart needs rules of its
own. A hidden figure is NaN.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..clusters.tallies import poisson_limits
from ..data.result import Carriers, Cluster, Contrast, Difference, Tally
from ..support.arrays import Array
from ..support.text import tr
from .findings import Findings, Pooled

NAN = math.nan
# Few rates are for more people than this.
USUAL_PER = 100_000


class _Series(NamedTuple):
    """At each time: a cluster's cases, its comparison's, and what its course is weighted by.

    For a share, `rests` are the people of each side who are no cases. They too can be few.
    """

    own: Array
    other: Array
    sizes: Array
    least: int
    rests: tuple[Array, ...] = ()

    def sides(self, both: bool = True) -> list[Array]:
        """Give the counts that must not be small: the cluster's, and perhaps its comparison's."""
        return [self.own, *self.rests[:1], *[self.other, *self.rests[1:]] * both]

    def is_thin(self, period: slice, both: bool = True) -> bool:
        """Whether either side, or else the cluster, has too few in a period."""
        return min(each[period].sum() for each in self.sides(both)) < self.least


def published(findings: Findings) -> Findings:
    """Take out every count under HIDE_BELOW, and all that would give one away."""
    result, least = findings.result, findings.settings["HIDE_BELOW"]
    cases, counts = _cases(findings), _counts(findings)
    small = (counts < least).any(axis=1, keepdims=True)
    if _totals(findings) is not None:
        # One category, or the cases, can be worked out from the others.
        small = small.any(axis=2, keepdims=True)
    if findings.hidden_below or not (least and small.any()):
        return findings
    clusters, pooled = [], dict[tuple[int, ...], Sequence[Pooled]]()
    for index, cluster in enumerate((result.most_likely_cluster, *result.clusters)):
        earlier = result.clusters[: max(0, index - 1)] if findings.overlap else ()
        if any(_give_away(counts, cluster, other, least) for other in earlier):
            safe, own = _without_counts(cluster, len(result.times))
            pooled.setdefault(cluster.members, own)
        else:
            safe, pooled[cluster.members] = _cluster(findings, cluster, least)
        clusters.append(safe)
    # An area's curve would give its small counts away, even as gaps beside a known total.
    result = replace(
        result,
        most_likely_cluster=clusters[0],
        clusters=tuple(clusters[1:]),
        curves=np.where(small, NAN, result.curves),
        estimates=np.where(small, NAN, result.estimates)
        if result.estimates.size
        else result.estimates,
        observed=np.where(small, NAN, cases) if findings.has_counts else result.observed,
    )
    return replace(findings, result=result, hidden_below=least, pooled=pooled)


def hidden_areas(findings: Findings) -> Array:
    """Flag the areas whose own total, over their cluster's span if they have one, is small."""
    cases, least = _counts(findings), findings.settings["HIDE_BELOW"]
    if not cases.size:
        return np.zeros(len(findings.anchors), dtype=bool)
    totals = np.nansum(cases, axis=1)
    for cluster in findings.result.clusters:
        rows = list(cluster.members)
        totals[rows] = np.nansum(cases[rows, _window(cluster.span)], axis=1)
    small = (totals < least).any(axis=1)
    small[list(findings.result.excluded)] = False
    parts = _between_overlaps(findings) if findings.overlap else []
    for own in (*(np.array(each.members) for each in findings.result.clusters), *parts):
        # A known total, less its visible areas, is the sum of the hidden ones.
        while small[own].any() and not small[own].all():
            if totals[own[small[own]]].sum(axis=0).min() >= least:
                break
            _hide_the_smallest(small, own, totals)
    if any(small[own].sum() > 0 and totals[own].sum(axis=0).min() < least for own in parts):
        # A whole part is too small, so no other may be known for it to be taken from.
        for own in (own for own in parts if not small[own].any()):
            _hide_the_smallest(small, own, totals)
    return small


def _hide_the_smallest(small: Array, rows: Array, totals: Array) -> None:
    visible = rows[~small[rows]]
    small[visible[totals[visible].min(axis=1).argmin()]] = True


def _between_overlaps(findings: Findings) -> list[Array]:
    """Group the areas that lie in the same clusters. Differences of totals may tell a group's."""
    ranks: dict[int, list[int]] = {}
    for rank, cluster in enumerate(findings.result.clusters):
        for row in cluster.members:
            ranks.setdefault(row, []).append(rank)
    groups: dict[tuple[int, ...], list[int]] = {}
    for row, own in ranks.items():
        groups.setdefault(tuple(own), []).append(row)
    return list(map(np.array, groups.values()))


def hiding_note(findings: Findings) -> str:
    """Explain a published copy's hidden figures, if a table or a sentence lacks any."""
    lacking = (
        math.isnan(cluster.statistic) or (shown and np.isnan(shown.inside).any())
        for cluster in findings.result.clusters
        for each in cluster.differences
        for shown in (each.contrast, each.carriers)
    )
    if not (findings.hidden_below and any(lacking)):
        return ""
    return tr(
        "Counts under {n} are hidden, with the figures that would give them away.",
        n=findings.hidden_below,
    )


def has_counts_in_rates(findings: Findings) -> bool:
    """Whether the values are ready-made rates, whose cases follow from their population."""
    return bool(
        findings.settings["RATES_ARE_PER"] and findings.people.size and findings.per is None
    )


def may_hold_small_counts(findings: Findings) -> bool:
    """Whether the values would tell small counts if they were rates, which nobody has said."""
    settings, curves = findings.settings, findings.result.curves
    if findings.about_cases or settings["RATES_ARE_PER"] or not findings.people.size:
        return False
    cases = curves * findings.people[..., None] / USUAL_PER
    return bool(not (curves < 0).any() and (cases < settings["HIDE_BELOW"]).any())


def _cases(findings: Findings) -> Array:
    if findings.has_counts:
        return findings.result.observed
    if has_counts_in_rates(findings):
        cases = findings.result.curves * findings.people[..., None]
        return np.round(cases / findings.settings["RATES_ARE_PER"])
    if findings.are_cases:
        return findings.result.curves
    if findings.like_counts.any():
        return np.where(
            findings.like_counts, findings.result.curves, findings.settings["HIDE_BELOW"]
        )
    return np.empty((0, 0, 0))


def _totals(findings: Findings) -> Array | None:
    """Give the people of whom the cases are a part, for shares and ready-made percentages."""
    if findings.is_share:
        return findings.result.totals
    percent = has_counts_in_rates(findings) and findings.settings["RATES_ARE_PER"] == 100
    return (
        findings.people[..., None] if percent and not (findings.result.curves > 100).any() else None
    )


def _counts(findings: Findings) -> Array:
    """Give the cases and after them, for shares, each variable's other people."""
    cases, totals = _cases(findings), _totals(findings)
    return cases if totals is None else np.dstack([cases, totals - cases])


def _window(period: tuple[int, int] | None) -> slice:
    return slice(None) if period is None else slice(period[0], period[1] + 1)


def _cluster(findings: Findings, cluster: Cluster, least: int) -> tuple[Cluster, Sequence[Pooled]]:
    cases, rows, count = _counts(findings), list(cluster.members), len(cluster.differences)
    sizes = findings.result.expected[rows] if findings.has_counts else np.ones_like(cases[rows])
    if has_counts_in_rates(findings):
        sizes = sizes * findings.people[rows, :, None]
    inside, outside, sizes = (
        np.nansum(each, axis=0).T
        for each in (cases[rows], cases[findings.comparison(cluster)], sizes)
    )
    series = [
        _Series(
            inside[v],
            outside[v],
            sizes[v],
            least,
            (*inside[count + v :][:1], *outside[count + v :][:1]),
        )
        for v in range(count)
    ]
    differences, pooled = zip(
        *map(partial(_difference, span=cluster.span), cluster.differences, series)
    )
    if not findings.is_spatial:
        differences = tuple(map(_without_other_times, differences))
    if findings.has_categories:
        differences, pooled = _of_categories(differences, inside[:count], cluster.span, least)
    differences = tuple(
        _with_amount(
            replace(each, carriers=_carriers(each, cases[:, :, variable::count], cluster, least)),
            least,
        )
        for variable, each in enumerate(differences)
    )
    cluster = replace(cluster, differences=differences)
    held = inside[:, _window(cluster.span)].sum(axis=1)
    if min(*held, *(np.nansum(cases, axis=(0, 1)) - held)) < least:
        # The statistic is a function of these counts, and so is any p-value fitted to it.
        recurrence = cluster.recurrence and 1 / cluster.p_value
        differences = tuple(replace(x, evidence=x.evidence and NAN) for x in differences)
        cluster = replace(cluster, differences=differences)
        cluster = replace(cluster, statistic=NAN, gumbel_p_value=None, recurrence=recurrence)
    return cluster, pooled


def _without_other_times(difference: Difference) -> Difference:
    """In a scan of time alone, the comparison is the other times. Hide them where they are few."""
    if not (difference.tally and difference.contrast and math.isnan(difference.mean_inside)):
        return difference
    contrast = replace(difference.contrast, outside=(NAN,))
    return replace(difference, tally=_tally(difference.tally, False), contrast=contrast)


def _of_categories(
    differences: Sequence[Difference], cases: Array, span: tuple[int, int] | None, least: int
) -> tuple[tuple[Difference, ...], tuple[Pooled, ...]]:
    """Hide further categories until their sum, which the total gives away, is not small."""
    totals, times = cases[:, _window(span)].sum(axis=1), cases.shape[1]
    hidden = np.array([bool(x.tally and math.isnan(x.tally.observed)) for x in differences])
    while hidden.any() and not hidden.all() and (totals[hidden].sum() < least or hidden.sum() < 2):
        hidden[np.where(hidden, np.inf, totals).argmin()] = True
    outside = any(x.tally and math.isnan(x.tally.rate_outside or 0) for x in differences)
    safe = []
    for each, is_hidden in zip(differences, hidden.tolist()):
        tally = each.tally and (
            _tally(each.tally, is_hidden) if is_hidden or outside else each.tally
        )
        # Only the totals are told, since the categories would be pooled over different times.
        contrast = each.contrast and _without_figures(each.contrast, times)
        if contrast and each.contrast and not (is_hidden or outside):
            contrast = replace(contrast, inside=each.contrast.inside, outside=each.contrast.outside)
        safe.append(
            replace(each, mean_inside=NAN, mean_outside=NAN, tally=tally, contrast=contrast)
        )
    return tuple(safe), (Pooled(np.full(times, NAN), [slice(0, times)]),) * len(safe)


def _without_figures(contrast: Contrast, times: int) -> Contrast:
    levels, course = (NAN,) * len(contrast.periods), (NAN,) * times
    known = contrast.pattern, contrast.periods
    return Contrast(*known, levels, levels, NAN, NAN, contrast.is_ratio, course, course, course)


def _give_away(cases: Array, one: Cluster, other: Cluster, least: int) -> bool:
    """Whether taking one cluster's figures from another's would leave a small count."""
    own, others = set(one.members), set(other.members)
    if not (own <= others or others <= own):
        return False
    # The same areas, pooled over different periods, give away the times between.
    rows = list(own ^ others or own)
    return bool((np.nansum(cases[rows], axis=0) < least).any())


def _without_counts(cluster: Cluster, times: int) -> tuple[Cluster, Sequence[Pooled]]:
    """Keep only a cluster's place, its words, and the amounts that tell no count."""
    differences = []
    for each in cluster.differences:
        contrast, few, tally = each.contrast, each.carriers, each.tally and _tally(each.tally, True)
        if contrast:
            contrast = _without_figures(contrast, times)
            few = few and Carriers(
                few.members, contrast.inside, few.tally and _tally(few.tally, True)
            )
        amount = each.amount and replace(each.amount, fewest=0.0)
        differences.append(
            _with_amount(
                Difference(each.kind, NAN, NAN, each.period, tally, contrast, few, amount), 1
            )
        )
    nothing = Pooled(np.full(times, NAN), [])
    return replace(cluster, differences=tuple(differences)), [nothing] * len(differences)


def _with_amount(difference: Difference, least: int) -> Difference:
    """Hide the figures of an amount that rest on few cases. A shift or a correlation tells none."""
    amount, shown = difference.amount, difference.carriers or difference.contrast
    if amount is None or shown is None:
        return difference
    thin = np.isnan(shown.inside).any() or (amount.fewest is not None and amount.fewest < least)
    if thin and amount.other is None:
        amount = replace(
            amount, inside=(NAN,) * len(amount.inside), outside=(NAN,) * len(amount.outside)
        )
        if amount.term in ("level", "episode"):
            amount = replace(amount, estimate=NAN, limits=(NAN, NAN))
    return replace(difference, amount=replace(amount, fewest=None))


def _difference(
    difference: Difference, series: _Series, span: tuple[int, int] | None
) -> tuple[Difference, Pooled]:
    """Give what may be told of one variable, and its pooled cases."""
    own, contrast, told = series.own, difference.contrast, _window(span)
    parts = _parts(len(own), [span] if span else contrast.periods if contrast else [])
    # Any two of a period, the rest and the whole series give the third away.
    in_part = any(map(series.is_thin, parts))
    if in_part and span is None:
        parts = _parts(len(own), [])
    few = series.is_thin(told, both=False)
    blocks = [] if few else [each for part in parts for each in _blocks(series, part)]
    pooled = Pooled(Pooled(own, blocks).spread(own), blocks)
    if contrast:
        contrast = _pooled(contrast, series, blocks)
        if in_part:
            contrast = replace(contrast, mean_inside=NAN, mean_outside=NAN)
        if series.is_thin(told) or (in_part and span is None):
            nothing = (NAN,) * len(contrast.periods)
            contrast = replace(contrast, inside=nothing, outside=nothing)
    if in_part:
        difference = replace(difference, mean_inside=NAN, mean_outside=NAN)
    if difference.tally and series.is_thin(told):
        difference = replace(difference, tally=_tally(difference.tally, few))
    return replace(difference, contrast=contrast), pooled


def _carriers(
    difference: Difference, cases: Array, cluster: Cluster, least: int
) -> Carriers | None:
    """Hide the figures of the areas that carry a finding, if they or the others have few cases."""
    few, contrast = difference.carriers, difference.contrast
    if few is None or contrast is None:
        return few
    others = np.setdiff1d(cluster.members, few.members)
    own, other = (np.nansum(cases[list(rows)], axis=0).T for rows in (few.members, others))
    series, tally = _Series(own[0], other[0], own[0], least, (*own[1:], *other[1:])), few.tally
    periods = map(_window, contrast.periods)
    if any(map(series.is_thin, periods)) or np.isnan(contrast.inside).any():
        nothing = (NAN,) * len(few.inside)
        return replace(few, inside=nothing, tally=tally and _tally(tally, own_is_small=True))
    return replace(few, tally=tally and _tally(tally, own_is_small=False))


def _tally(tally: Tally, own_is_small: bool) -> Tally:
    """Hide what tells of the cases outside and, if they are few, of those inside."""
    names = ["relative_risk", "rate_outside"]
    if own_is_small:
        tally = replace(tally, ratio_limits=(NAN, NAN), standardised_limits=None)
        names += ["observed", "ratio", "rate_inside", "standardised_rate"]
    hidden = {name: NAN for name in names if getattr(tally, name) is not None}
    return Tally(**{**vars(tally), **hidden})


def _parts(count: int, periods: Sequence[tuple[int, int]]) -> list[slice]:
    """Cut the series at the ends of the periods that have figures of their own."""
    cuts = sorted({0, count, *(edge for first, last in periods for edge in (first, last + 1))})
    return list(map(slice, cuts, cuts[1:]))


def _blocks(series: _Series, part: slice) -> Iterator[slice]:
    """Pool consecutive times until each block has enough cases, and leaves enough for the next."""
    sides = series.sides(both=not series.is_thin(part))
    start, held, left = part.start, np.zeros(len(sides)), np.sum([x[part] for x in sides], axis=1)
    for time, cases in enumerate(np.transpose(sides)[part], part.start):
        held, left = held + cases, left - cases
        if held.min() >= series.least and (left.min() >= series.least or time == part.stop - 1):
            yield slice(start, time + 1)
            start, held = time + 1, 0 * held


def _pooled(contrast: Contrast, series: _Series, blocks: list[slice]) -> Contrast:
    """Give each block one value of the course, with Poisson limits where it is a ratio."""
    own, sizes = series.own, series.sizes
    given = np.array([contrast.course, contrast.low, contrast.high])
    lines = np.full(given.shape, NAN)
    for block in blocks:
        known = np.isfinite(given[0, block]) & (sizes[block] > 0)
        if series.is_thin(block) or not known.any():
            continue
        if len(known) == 1:
            lines[:, block] = given[:, block]
            continue
        middle, count = (
            np.average(given[0, block][known], weights=sizes[block][known]),
            own[block].sum(),
        )
        limits = np.array(poisson_limits(count)) / count
        lines[0, block] = middle
        lines[1:, block] = middle * limits[:, None] if contrast.is_ratio else NAN
    course, low, high = map(tuple, lines.tolist())
    return replace(contrast, course=course, low=low, high=high)
