"""The findings of `sigterms` in words: how much a cluster differs, with 95% limits in brackets."""

from __future__ import annotations

import math

import numpy as np

from ..data.result import Amount, Cluster, Difference
from ..support.dates import month_names
from ..support.text import figure, is_singular, mark, number, tr, value_of
from . import figures, patterns
from .findings import Findings

# Each unit's days, up to how many of it are used, and its singular and plural.
UNITS = (
    (1.0, 14, mark("day"), mark("days")),
    (7.0, 10, mark("week"), mark("weeks")),
    (30.44, 24, mark("month"), mark("months")),
    (365.25, math.inf, mark("year"), mark("years")),
)
# Elsewhere the variables move at the same time if their lead is under this share of the finding's.
NO_LEAD = 0.25


def amount_of(cluster: Cluster) -> Amount | None:
    """Give the amount of the variable that stands for a cluster."""
    return patterns.leading_difference(cluster).amount


def _bracketed(estimate: str, low: str, high: str) -> tuple[str, str]:
    return estimate, tr("({low} to {high})", low=low, high=high)


def _turned(amount: Amount) -> list[float]:
    """Give the estimate as a size, and the limits in its direction."""
    none = float(amount.is_ratio)
    sign = -1 if amount.estimate < none else 1
    return [abs(amount.estimate - none), *sorted(sign * (each - none) for each in amount.limits)]


def _size(amount: Amount, unit: str) -> tuple[str, str]:
    """Write a ratio as a percentage, and a difference with its unit."""
    values = _turned(amount)
    if amount.is_ratio:
        return _bracketed(*("−" * (each < 0) + figures.percent(each) for each in values))
    estimate, low, high = _round(values)
    unit = tr("points") if unit == "%" else unit
    return _bracketed(figures.with_unit(estimate, unit), low, high)


def _round(values: list[float]) -> list[str]:
    """Write an estimate and its limits no more finely than their distance bears."""
    detail = min(abs(values[2] - values[1]) / 2, abs(values[0]) / 2) or 1.0
    if not 1e-6 < detail < 1e15:
        return [number(each, 2) for each in values]
    decimals = max(0, -math.floor(math.log10(detail)))
    return [figure(round(each, decimals) + 0.0, f",.{decimals}f") for each in values]


def _duration(findings: Findings, amount: Amount) -> tuple[str, str]:
    """Write a shift in the calendar's unit that suits it, or else in time steps."""
    values = np.array(_turned(amount)) * findings.shift_unit
    one, several = mark("time step"), mark("time steps")
    if findings.calendar:
        days, _, one, several = next(each for each in UNITS if values[0] < each[0] * each[1])
        values /= days
    estimate, low, high = _round(values.tolist())
    is_one = estimate == "1" or (value_of(estimate) != 1 and is_singular(value_of(estimate)))
    return _bracketed(f"{estimate} {tr(one if is_one else several)}", low, high)


def _compared(amount: Amount, more: str, less: str, times: str) -> str:
    """Write a ratio as so much more or less or, from 2, as a multiple."""
    if amount.estimate >= 2:
        size, limits = _bracketed(*_round([amount.estimate, *amount.limits]))
        return tr(times, size=size, limits=limits)
    size, limits = _size(amount, "")
    return tr(more if amount.estimate > 1 else less, size=size, limits=limits)


def how_much(findings: Findings, cluster: Cluster, variable: int, limits: bool = True) -> str:
    """Give a finding's size in a few words; nothing if it has none, or if that is hidden."""
    difference = patterns.as_told(cluster.differences[variable])
    amount = difference.amount
    if amount is None or math.isnan(amount.estimate):
        return ""
    text = _how_much(findings, amount, patterns.quantity(findings, variable)[1])
    return text if limits else text.rpartition(" (")[0]


def _how_much(findings: Findings, amount: Amount, unit: str) -> str:
    if amount.term == "coupling":
        size, limits = _bracketed(*(figure(x, ".2f") for x in (amount.estimate, *amount.limits)))
        return tr("correlation {size} {limits}", size=size, limits=limits)
    if amount.term in ("timing", "lead"):
        size, limits = _duration(findings, amount)
        text = (
            mark("{size} later {limits}")
            if amount.estimate > 0
            else mark("{size} earlier {limits}")
        )
        return tr(
            mark("{size} ahead {limits}") if amount.term == "lead" else text,
            size=size,
            limits=limits,
        )
    if amount.term in ("swing", "erratic"):
        larger = mark("{size} larger {limits}"), mark("{size} smaller {limits}")
        return _compared(amount, *larger, mark("{size} times as large {limits}"))
    words = mark("{size} higher {limits}"), mark("{size} lower {limits}")
    if amount.term == "trend":
        words = mark("gained {size} {limits}"), mark("lost {size} {limits}")
    elif amount.is_ratio:
        return _compared(amount, *words, mark("{size} times as high {limits}"))
    size, limits = _size(amount, unit)
    return tr(words[amount.estimate < amount.is_ratio], size=size, limits=limits)


def clause(findings: Findings, cluster: Cluster, variable: int) -> str:
    """Say how a variable differs, and how much."""
    difference = patterns.as_told(cluster.differences[variable])
    amount, contrast = difference.amount, patterns.contrast_of(difference)
    if (
        amount is None
        or math.isnan(amount.estimate)
        or (amount.term == "level" and difference.tally)
    ):
        return patterns.clause(findings, cluster, variable)
    what, unit = patterns.quantity(findings, variable)
    words = {
        "what": what,
        "much": _how_much(findings, amount, unit),
        "name": findings.measure(variable),
    }
    if amount.term == "trend":
        return tr(
            "{what} {moved}. Against the rest, its trend line {much}",
            moved=patterns.moved(contrast),
            **words,
        )
    if amount.term == "episode":
        return _of_an_episode(findings, difference, amount, words)
    if amount.other is not None:
        return _of_a_pair(findings, amount, contrast.pattern, words)
    several = len(findings.variable_names) > 1
    if amount.middles:
        words["season"] = tr("the season of {name}", **words) if several else tr("the season")
        return _of_a_season(amount, words)
    return tr(_CLAUSES[amount.term], **words)


_CLAUSES = {
    "level": mark("{what} was {much}"),
    "timing": mark("the waves of {name} came about {much}"),
    "swing": mark("the waves of {name} were {much}"),
    "erratic": mark("the short-term ups and downs of {what} were {much}"),
}


def _of_an_episode(
    findings: Findings, difference: Difference, amount: Amount, words: dict[str, str]
) -> str:
    contrast = patterns.contrast_of(difference)
    words["during"] = figures.during(findings, contrast.periods[0])
    words["told"] = tr(
        mark("Against the rest, {what} was {much} as at other times")
        if amount.is_ratio and amount.estimate >= 2
        else mark("Against the rest, {what} was {much} than at other times"),
        **words,
    )
    if not patterns.is_outright(difference):
        return tr(
            mark("the level lay above the place's usual {during}. {told}")
            if contrast.pattern == "excess"
            else mark("the level lay below the place's usual {during}. {told}"),
            **words,
        )
    if contrast.pattern == "excess":
        return tr("there was an excess {during}. {told}", **words)
    return tr("there was a shortfall {during}. {told}", **words)


def _of_a_season(amount: Amount, words: dict[str, str]) -> str:
    if amount.term == "swing":
        return tr("the rise and fall of {season} is {much}", **words)
    own, _, peaks = _months(amount)
    text = (
        mark("{season} peaks about {much}, in {month}")
        if peaks
        else mark("{season} comes about {much}, around {month}")
    )
    return tr(text, month=own, **words)


def _months(amount: Amount) -> tuple[str, str, bool]:
    """Name the cluster's month and the others': their peaks if those agree with the shift."""
    names, months = month_names(), [int(12 * each) % 12 for each in amount.middles]
    years = np.array([amount.inside, amount.outside])
    peaks = years.shape[1] == 12 and not np.isnan(years).any()
    if peaks:
        own, other = years.argmax(axis=1).tolist()
        apart, shift = (
            (a - b + 6) % 12 - 6 for a, b in ((own, other), [12 * x for x in amount.middles])
        )
        peaks = abs(apart - shift) < 1 and apart * shift >= 0
        months = [own, other] if peaks else months
    return names[months[0]], names[months[1]], peaks


def _of_a_pair(findings: Findings, amount: Amount, pattern: str, words: dict[str, str]) -> str:
    words["other"], (usual,) = findings.measure(amount.other or 0), amount.outside
    if amount.term == "coupling":
        text = (
            mark(
                "{name} and {other} move together more closely. They have a {much}, against "
                "{usual} elsewhere"
            )
            if pattern == "together"
            else mark(
                "{name} and {other} move together less closely. They have a {much}, against "
                "{usual} elsewhere"
            )
        )
        return tr(text, usual=figure(usual, ".2f"), **words)
    words["size"], words["limits"] = _duration(findings, amount)
    if abs(usual) < NO_LEAD * amount.estimate:
        return tr("{name} runs about {size} ahead of {other} {limits}, unlike elsewhere", **words)
    return tr("against {other}, {name} moves about {size} earlier than elsewhere {limits}", **words)


def support(findings: Findings, cluster: Cluster) -> str:
    """Give the figures of the table that bear a finding out."""
    variable = patterns.leading_variable(cluster)
    difference = patterns.as_told(cluster.differences[variable])
    amount, contrast = difference.amount, patterns.contrast_of(difference)
    if amount is None or sum(each.amount is not None for each in cluster.differences) > 1:
        return ""
    if amount.term == "timing" and amount.middles:
        own, other, peaks = _months(amount)
        text = (
            mark("Elsewhere it peaks in {month}.")
            if peaks
            else mark("Elsewhere it comes around {month}.")
        )
        return tr(text, month=other) * (own != other)
    if amount.term == "erratic" and findings.result.weighted:
        return tr("That is against other areas of their size.")
    if np.isnan([amount.estimate, *contrast.inside, *contrast.outside]).any():
        return ""
    unit, write = patterns.quantity(findings, variable)[1], figures.alike
    if amount.term == "trend":
        late, after, early, before = write(
            contrast.inside[1], contrast.outside[1], contrast.inside[0], contrast.outside[0]
        )
        then, now = (figures.during(findings, each) for each in contrast.periods)
        return tr(
            "It went from {early} {then} to {late} {now}. Elsewhere it went from {before} to "
            "{after}.",
            early=figures.with_unit(early, unit),
            late=patterns.second(late, unit),
            then=then,
            now=now,
            before=patterns.second(before, unit),
            after=patterns.second(after, unit),
        )
    if amount.term == "episode" and len(amount.inside) == 1 and findings.has_counts:
        return tr(
            "There were {observed} {cases}, where the place's usual share would be {usual}.",
            observed=figures.observed(amount.inside[0]),
            cases=findings.measure(variable),
            usual=figures.expected(amount.outside[0]),
        )
    if amount.term == "episode" and len(amount.inside) == 2:
        then, there, usual, others = write(
            amount.inside[0], amount.outside[0], amount.inside[1], amount.outside[1]
        )
        return tr(
            "It averaged {then} against {there} elsewhere, and at other times {usual} against "
            "{others}.",
            then=figures.with_unit(then, unit),
            there=patterns.second(there, unit),
            usual=patterns.second(usual, unit),
            others=patterns.second(others, unit),
        )
    if amount.term == "level" and not difference.tally:
        inside, outside = write(contrast.inside[0], contrast.outside[0])
        return tr(
            "It averaged {inside}, against {outside} elsewhere.",
            inside=figures.with_unit(inside, unit),
            outside=patterns.second(outside, unit),
        )
    return ""
