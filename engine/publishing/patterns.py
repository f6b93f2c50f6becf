"""How one variable of a cluster differs: its pattern, and the clause with the figures for it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..data.result import Cluster, Contrast, Difference, Tally
from ..support.text import mark, number, tr
from . import figures, shares
from .findings import Findings, Pooled, counted_word
from .palette import widens

PATTERNS = {
    "higher": mark("higher"),
    "lower": mark("lower"),
    "above_typical": mark("above the typical area"),
    "below_typical": mark("below the typical area"),
    "rising": mark("rising against the rest"),
    "falling": mark("falling against the rest"),
    "excess": mark("excess for a time"),
    "dip": mark("dip for a time"),
    "shortfall": mark("lower for a time"),
    "earlier": mark("earlier peak"),
    "later": mark("later peak"),
    "more_variable": mark("more variable"),
    "less_variable": mark("less variable"),
    "larger_swings": mark("larger swings"),
    "smaller_swings": mark("smaller swings"),
    "leads": mark("one variable leads"),
    "together": mark("variables move together"),
    "apart": mark("variables move apart"),
    "higher_grades": mark("higher grades"),
    "lower_grades": mark("lower grades"),
    "other_mix": mark("a different mix"),
    "unclear": mark("different course"),
    "mixed": mark("mixed"),
}
_WIDENING = {"higher": mark("higher, gap widening"), "lower": mark("lower, gap widening")}
_OF_A_SEASON = {
    "earlier": mark("earlier season"),
    "later": mark("later season"),
    "larger_swings": mark("stronger season"),
    "smaller_swings": mark("weaker season"),
}
_OF_A_TERM = {
    "earlier": mark("earlier waves"),
    "later": mark("later waves"),
    "more_variable": mark("more erratic"),
    "less_variable": mark("steadier"),
    "shortfall": mark("shortfall for a time"),
}
LEVELS = ("higher", "lower")
TRENDS = ("rising", "falling")
PEAKS = ("earlier", "later")
EPISODES = ("excess", "dip", "shortfall")
# By the pattern, and by whether the cluster and the comparison themselves went up.
_MOVES = {
    ("rising", True, True): mark("rose faster than elsewhere"),
    ("rising", True, False): mark("rose while the rest did not"),
    ("rising", False, False): mark("fell more slowly than elsewhere"),
    ("falling", False, False): mark("fell faster than elsewhere"),
    ("falling", False, True): mark("fell while the rest did not"),
    ("falling", True, True): mark("rose more slowly than elsewhere"),
}
_CLAUSES = {
    "higher": mark("{what} was {gap} higher. It averaged {inside} against {outside} {elsewhere}"),
    "lower": mark("{what} was {gap} lower. It averaged {inside} against {outside} {elsewhere}"),
    "above_typical": mark(
        "{what} was above that of the typical area. It was {inside} against {outside}"
    ),
    "below_typical": mark(
        "{what} was below that of the typical area. It was {inside} against {outside}"
    ),
    "excess": mark(
        "there was an excess {during}. In that time {what} averaged {inside} against "
        "{outside} {elsewhere}"
    ),
    "dip": mark(
        "there was a dip {during}. In that time {what} averaged {inside} against "
        "{outside} {elsewhere}"
    ),
    "shortfall": mark(
        "{what} was lower {during}. It averaged {inside} against {outside} {elsewhere}"
    ),
    "more_variable": mark(
        "{what} varied more over time. A typical swing was {inside}, against {outside} {elsewhere}"
    ),
    "less_variable": mark(
        "{what} varied less over time. A typical swing was {inside}, against {outside} {elsewhere}"
    ),
}


_BARE = {
    "higher": mark("there were more {cases} than expected"),
    "lower": mark("there were fewer {cases} than expected"),
}
_BARE_SHARES = {
    "higher": mark("the share of {cases} was higher than expected"),
    "lower": mark("the share of {cases} was lower than expected"),
}


def contrast_of(difference: Difference) -> Contrast:
    """Give a difference's contrast, or the little that its means tell where it has none."""
    means = difference.mean_inside, difference.mean_outside
    level = difference.kind if difference.kind in LEVELS else "unclear"
    return difference.contrast or Contrast(
        level, (difference.period,), means[:1], means[1:], *means, min(means) > 0, (), (), ()
    )


def as_told(difference: Difference) -> Difference:
    """Give a difference with the figures of the areas that it is about."""
    if (few := difference.carriers) is None:
        return difference
    contrast = replace(contrast_of(difference), inside=few.inside)
    return replace(difference, tally=few.tally, contrast=contrast)


def pattern_of(difference: Difference) -> str:
    """Give a variable's pattern. It is never higher or lower against the count of its cases."""
    found, tally = contrast_of(difference).pattern, difference.tally
    if difference.amount:
        return found
    if tally and found == "higher" and tally.observed <= tally.expected:
        return "above_typical"
    if tally and found == "lower" and tally.observed >= tally.expected:
        return "below_typical"
    return found


def variables_with_pattern(cluster: Cluster) -> list[int]:
    """Give the variables with a clear pattern, or else the first."""
    found = map(pattern_of, cluster.differences)
    return [index for index, each in enumerate(found) if each != "unclear"] or [0]


def leading_variable(cluster: Cluster) -> int:
    """Give the variable that stands for a cluster."""
    return variables_with_pattern(cluster)[0]


def leading_difference(cluster: Cluster) -> Difference:
    """Give how that variable differs."""
    return cluster.differences[leading_variable(cluster)]


def pattern(cluster: Cluster) -> str:
    """Give a cluster's key in PATTERNS."""
    found = [pattern_of(difference) for difference in cluster.differences]
    return "mixed" if set(LEVELS) <= set(found) else found[leading_variable(cluster)]


def lasting_side(difference: Difference) -> str:
    """Give "higher" or "lower" where a trend only widens such a gap, and otherwise ""."""
    tally, sign = difference.tally, 1 if difference.kind == "higher" else -1
    belied = tally is not None and sign * (tally.observed - tally.expected) <= 0
    return difference.kind if widens(difference) and not belied else ""


def is_outright(difference: Difference) -> bool:
    """Whether an excess lay above the other areas, or a shortfall below; not just its own usual."""
    contrast = contrast_of(as_told(difference))
    gap = contrast.inside[0] - contrast.outside[0]
    return gap > 0 if contrast.pattern == "excess" else gap < 0


def label(difference: Difference) -> str:
    """Name a variable's pattern, with the gap that it widens."""
    if amount := difference.amount:
        found = contrast_of(difference).pattern
        if amount.term == "episode" and not is_outright(difference):
            return (
                tr("above its usual for a time")
                if found == "excess"
                else tr("below its usual for a time")
            )
        return tr((_OF_A_SEASON if amount.middles else _OF_A_TERM).get(found, PATTERNS[found]))
    return tr(_WIDENING.get(lasting_side(difference), PATTERNS[pattern_of(difference)]))


def pattern_label(cluster: Cluster) -> str:
    """Name a cluster's pattern."""
    if pattern(cluster) == "mixed":
        return tr(PATTERNS["mixed"])
    return label(leading_difference(cluster))


def marked_periods(findings: Findings, cluster: Cluster, variable: int) -> list[tuple[int, int]]:
    """Give the periods that a pattern rests on; none if it concerns the whole series."""
    difference = cluster.differences[variable]
    timed = pattern_of(difference) in (*TRENDS, *PEAKS, *EPISODES)
    periods = (cluster.span,) if cluster.span else contrast_of(difference).periods if timed else ()
    return [period for period in periods if not figures.is_whole(findings, period)]


def elsewhere(findings: Findings) -> str:
    """Say what the clusters are compared with."""
    apart = findings.result.against_unclustered and len(findings.result.clusters) > 1
    return tr("outside the clusters") if apart else tr("elsewhere")


def quantity(findings: Findings, variable: int) -> tuple[str, str]:
    """Give what the figures of a contrast are, and their unit."""
    name = findings.measure(variable)
    if findings.is_share:
        text = (
            mark("the adjusted share of {name}")
            if findings.adjusted_for
            else mark("the share of {name}")
        )
        return tr(text, name=name), "%"
    if findings.per is not None:
        text = (
            mark("the adjusted rate of {name}")
            if findings.adjusted_for and findings.has_counts
            else mark("the rate of {name}")
        )
        return tr(text, name=name), findings.unit(variable)
    if findings.has_counts:
        return tr("the ratio of observed to expected {name}", name=name), ""
    counted = findings.like_counts[variable] and any(map(counted_word, name.split()))
    if findings.are_cases or counted:
        return tr("the number of {name} in an area", name=name), findings.unit(variable)
    adjusted = tr("{name} (adjusted)", name=name) if findings.adjusted_for else name
    return adjusted, findings.unit(variable)


def clause(findings: Findings, cluster: Cluster, variable: int) -> str:
    """Say how a variable differs, beginning with the figures that show it."""
    difference = as_told(cluster.differences[variable])
    found, contrast, tally = pattern_of(difference), contrast_of(difference), difference.tally
    if findings.has_categories:
        return shares.categories_clause(findings, cluster, variable)
    if tally and not math.isnan(tally.observed) and (found in LEVELS or findings.counts_cases):
        return cases_clause(findings, cluster, tally, variable)
    if np.isnan([*contrast.inside, *contrast.outside]).any():
        return tr(
            "{finding}. The figures are hidden, to protect counts under {n}",
            finding=bare_clause(findings, cluster, variable),
            n=findings.hidden_below,
        )
    what, unit = quantity(findings, variable)
    words = {"what": what, "elsewhere": elsewhere(findings)}
    if found in TRENDS:
        return _trend_clause(findings, contrast, unit, words)
    if found in PEAKS:
        return _peak_clause(findings, contrast, unit, words)
    if found == "unclear":
        return _unclear_clause(
            findings, contrast, findings.cases_over_time(cluster, variable), words
        )
    inside, outside = figures.alike(contrast.inside[0], contrast.outside[0])
    gap = _gap(contrast, contrast.inside[0], contrast.outside[0])
    return tr(
        _CLAUSES[found],
        inside=figures.with_unit(inside, unit),
        outside=second(outside, unit),
        gap=tr("{n} points", n=gap) if unit == "%" and not contrast.is_ratio else gap,
        during=tr("throughout")
        if figures.is_whole(findings, contrast.periods[0])
        else figures.during(findings, contrast.periods[0]),
        **words,
    )


def cases_clause(findings: Findings, cluster: Cluster, tally: Tally, variable: int) -> str:
    """Set the observed cases against those expected."""
    if findings.is_share:
        return shares.share_clause(findings, cluster, tally, variable)
    ratio, low, high = figures.ratios(tally.ratio, tally.ratio_limits)
    return tr(
        mark(
            "the number of {cases} was 1 where {expected} were expected. That is a ratio of "
            "{ratio} (95% limits {low} to {high})"
        )
        if figures.observed(tally.observed) == "1"
        else mark(
            "there were {observed} {cases} where {expected} were expected. That is a ratio of "
            "{ratio} (95% limits {low} to {high})"
        ),
        observed=figures.observed(tally.observed),
        cases=findings.measure(variable),
        expected=figures.expected(tally.expected),
        ratio=ratio,
        low=low,
        high=high,
    )


def relative(contrast: Contrast, index: int) -> str:
    """Say how far above or below the comparison a cluster lay in one of its periods."""
    return _side(contrast, contrast.inside[index], contrast.outside[index])


def _side(contrast: Contrast, inside: float, outside: float) -> str:
    if contrast.is_ratio and inside >= 2 * outside > 0:
        return tr("{n} times as high", n=number(inside / outside, 2))
    if contrast.is_ratio and abs(inside - outside) < 0.005 * outside:
        return tr("level")
    text = mark("{gap} above") if inside > outside else mark("{gap} below")
    return tr(text, gap=_gap(contrast, inside, outside))


def _gap(contrast: Contrast, inside: float, outside: float) -> str:
    if contrast.is_ratio and outside > 0:
        return figures.percent(inside / outside - 1)
    return figures.gap(inside, outside)


def second(text: str, unit: str) -> str:
    """A sign is repeated on each figure; a unit in words is said once."""
    return figures.with_unit(text, unit) if unit in ("%", "‰") else text


def moved(contrast: Contrast) -> str:
    """Say how a trend differs from that elsewhere."""
    (early, late), (before, after) = contrast.inside, contrast.outside
    key = contrast.pattern, late > early, after > before
    known = not math.isnan(early + late + before + after)
    return tr((known and _MOVES.get(key)) or mark("moved differently than elsewhere"))


def _trend_clause(findings: Findings, contrast: Contrast, unit: str, words: dict[str, str]) -> str:
    (early, late), (before, after) = contrast.inside, contrast.outside
    texts = figures.alike(late, after, early, before)
    return tr(
        "{what} {moved}. It went from {early} {then} to {late} {now}. That compares with a change "
        "from {before} to {after} {elsewhere}",
        moved=moved(contrast),
        early=figures.with_unit(texts[2], unit),
        then=figures.during(findings, contrast.periods[0]),
        late=second(texts[0], unit),
        now=figures.during(findings, contrast.periods[1]),
        before=second(texts[3], unit),
        after=second(texts[1], unit),
        **words,
    )


def _peak_clause(findings: Findings, contrast: Contrast, unit: str, words: dict[str, str]) -> str:
    inside, outside = figures.alike(contrast.inside[0], contrast.outside[1])
    return tr(
        mark(
            "{what} peaked earlier. It reached {inside} {own}. The peak {elsewhere} was "
            "{outside}, {other}"
        )
        if contrast.pattern == "earlier"
        else mark(
            "{what} peaked later. It reached {inside} {own}. The peak {elsewhere} was {outside}, "
            "{other}"
        ),
        own=figures.during(findings, contrast.periods[0]),
        inside=figures.with_unit(inside, unit),
        other=figures.during(findings, contrast.periods[1]),
        outside=second(outside, unit),
        **words,
    )


def _unclear_clause(
    findings: Findings, contrast: Contrast, pooled: Pooled, words: dict[str, str]
) -> str:
    text = tr("{what} took a different course than elsewhere, with no simple pattern", **words)
    course = np.array(contrast.course)
    course = np.where(np.isfinite(course), course, np.nan)
    if np.count_nonzero(~np.isnan(course)) < 2 or np.nanmin(course) == np.nanmax(course):
        return text
    low, high = int(np.nanargmin(course)), int(np.nanargmax(course))
    level = float(contrast.is_ratio)
    lowest, highest = (_side(contrast, course[n], level) for n in (low, high))
    return tr(
        "{text}. Taken together, the areas range from {lowest} {low} to {highest} {high}",
        text=text,
        lowest=lowest,
        highest=highest,
        low=figures.during(findings, pooled.period_at(low)),
        high=figures.during(findings, pooled.period_at(high)),
    )


def bare_clause(findings: Findings, cluster: Cluster, variable: int) -> str:
    """Say how a count differs, without a figure."""
    difference = cluster.differences[variable]
    text = (_BARE_SHARES if findings.is_share else _BARE).get(
        pattern_of(difference) if difference.tally else ""
    )
    return tr(
        text or mark("the pattern of {cases} was “{pattern}”"),
        cases=findings.measure(variable),
        pattern=label(difference),
    )
