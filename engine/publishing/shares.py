"""Findings about shares, categories and several streams, in words."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..data.result import Cluster, Tally
from ..support.text import figure, mark, tr
from . import figures
from .findings import Findings, counted_word

# So many categories are named beside the one that is most in excess.
MOST_NAMED = 2
_LEADS = {
    "higher": mark("the grades were higher"),
    "lower": mark("the grades were lower"),
    "mixed": mark("the mix of categories differed"),
}


def percentages(*shares: float) -> list[str]:
    """Write shares of 100, finely enough to tell the first two apart, and either from 100."""
    known = [each for each in shares if not math.isnan(each)]
    gaps = [*(abs(shares[0] - x) for x in shares[1:2]), *known, *(100 - x for x in known)]
    finest = min((gap for gap in gaps if gap > 1e-9), default=1.0)
    decimals = min(4, max(1, -math.floor(math.log10(finest))))
    return [
        figures.shown(each, lambda x: figures.with_unit(figure(x, f".{decimals}f"), "%"))
        for each in shares
    ]


def expected_share(tally: Tally) -> float:
    """Give the share of 100 that the expected cases would be."""
    return 100 * tally.expected / tally.total if tally.total else math.nan


def compared(findings: Findings, cluster: Cluster, tally: Tally) -> tuple[float, bool]:
    """Give the share that a cluster's is set against, and whether that is the one expected.

    The rest of the map will not do where the test allowed for strata, or took in other times.
    """
    outside = math.nan if tally.rate_outside is None else tally.rate_outside
    timed = cluster.span and findings.is_spatial and not findings.settings.risk_within_period
    if findings.adjusted_for or timed or math.isnan(outside):
        return expected_share(tally), True
    return outside, False


def _against(findings: Findings, cluster: Cluster, tally: Tally) -> tuple[str, str]:
    """Write a cluster's share, and what it is set against."""
    other, is_expected = compared(findings, cluster, tally)
    own, usual = percentages(tally.rate_inside or 0.0, other)
    if is_expected:
        return own, tr("where {share} was expected", share=usual)
    text = (
        mark("against {share} elsewhere")
        if findings.is_spatial
        else mark("against {share} at other times")
    )
    return own, tr(text, share=usual)


def share_clause(findings: Findings, cluster: Cluster, tally: Tally, variable: int) -> str:
    """Give a share with its counts."""
    (own, against), name = _against(findings, cluster, tally), findings.measure(variable)
    is_worded = findings.settings["MEASURE"].strip() or counted_word(name)
    return tr(
        "the share of {name} was {share}, {against}. That is {cases} of {total}",
        name=name if is_worded else tr("“{name}”", name=name),
        share=own,
        cases=figures.observed(tally.observed),
        total=figures.observed(tally.total or 0),
        against=against,
    )


def share_details(findings: Findings, tally: Tally) -> Iterator[str]:
    """Give a share's limits, and the share elsewhere."""
    if math.isnan(tally.observed) or not tally.total:
        return
    low, high = (limit * expected_share(tally) for limit in tally.ratio_limits)
    own, other, *limits = percentages(tally.rate_inside or 0, tally.rate_outside or 0, low, high)
    text = mark("{share} (95% limits {low} to {high}), against {other} on the rest of the map.")
    if not findings.is_spatial:
        text = mark("{share} (95% limits {low} to {high}), against {other} at other times.")
    # The share elsewhere is crude, and can lie on the other side of an adjusted one.
    if findings.adjusted_for or tally.rate_outside is None or math.isnan(tally.rate_outside):
        text = mark("{share} (95% limits {low} to {high}).")
    yield tr(text, share=own, low=limits[0], high=limits[1], other=other)


def categories_clause(findings: Findings, cluster: Cluster, leading: int) -> str:
    """Give the category that is most in excess, and then those that differ most."""
    tallies = [each.tally for each in cluster.differences if each.tally]
    shown = [n for n, each in enumerate(tallies) if not math.isnan(each.observed)]
    shown.sort(
        key=lambda n: (
            n != leading,
            -abs(tallies[n].observed - tallies[n].expected) / math.sqrt(tallies[n].expected or 1),
        )
    )
    parts: list[str] = []
    for variable in shown[: 1 + MOST_NAMED * (len(tallies) > 2)]:
        own, against = _against(findings, cluster, tallies[variable])
        text = mark("Another {share} were “{name}”, {against}")
        text = text if parts else mark("Of {total}, {share} were “{name}”, {against}")
        total = figures.observed(tallies[variable].total or 0)
        parts.append(
            tr(text, total=total, share=own, name=findings.measure(variable), against=against)
        )
    if not parts:
        return tr(
            "{finding}. The figures are hidden, to protect counts under {n}",
            finding=tr(_LEADS[cluster.kind]),
            n=findings.hidden_below,
        )
    return ". ".join([tr(_LEADS[cluster.kind]), *parts])


def carrying(findings: Findings, cluster: Cluster) -> str:
    """Say which streams carry a finding; nothing unless there are several."""
    if findings.has_categories or cluster.differences[0].evidence is None:
        return ""
    names: dict[bool, list[str]] = {True: [], False: []}
    for variable, each in enumerate(cluster.differences):
        name, carries = findings.measure(variable), each.kind != "shape"
        if not carries and each.tally and not math.isnan(each.tally.observed):
            name = tr(
                "{name} ({observed} against {expected} expected)",
                name=name,
                observed=figures.observed(each.tally.observed),
                expected=figures.expected(each.tally.expected),
            )
        names[carries].append(name)
    own, others = (figures.joined(names[each], 8) for each in (True, False))
    if not own:
        return ""
    if not others:
        return tr("Every stream carries it: {names}.", names=own)
    return tr(
        "It is carried by {names}, and hardly or not at all by {others}.", names=own, others=others
    )
