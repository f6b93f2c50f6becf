"""A result in plain words. Everything here is plain text, to be escaped by whoever shows it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..data.result import Cluster, Difference, Tally
from ..support.text import figure, listing, mark, number, plural, probability, time_steps, tr
from . import amounts, figures, patterns, shares
from .findings import Findings
from .naming import place, subject_areas
from .patterns import PATTERNS, leading_variable, pattern, pattern_label

CLEAR_SWING = 1.4
# In standard deviations of a Poisson count.
CLEAR_DEPARTURE = 3
# No fitted tail can be trusted beyond this many years, or time steps.
RAREST = 10_000


def headline(findings: Findings) -> str:
    """Say how many clusters there are."""
    count, areas = len(findings.result.clusters), figure(findings.scanned)
    clear = sum(x.p_value <= findings.settings.chance_level for x in findings.result.clusters)
    if not findings.is_spatial:
        text = tr("1 period stands out") if clear else tr("No period stands out")
    elif clear == 0:
        text = none_reported(findings) or tr(
            "No significant cluster among {areas} areas", areas=areas
        )
    elif all(is_distinct(findings, each) is False for each in findings.result.clusters[:clear]):
        one, many = (
            mark("1 regional difference among {areas} areas"),
            mark("{n} regional differences among {areas} areas"),
        )
        text = plural(clear, one, many, areas=areas)
    else:
        text = plural(
            clear, "1 cluster among {areas} areas", "{n} clusters among {areas} areas", areas=areas
        )
    if clear == count:
        return text
    one, many = (
        mark("{text}; 1 that may be chance is listed"),
        mark("{text}; {n} that may be chance are listed"),
    )
    return plural(count - clear, one, many, text=text)


def subject(findings: Findings) -> str:
    """Say what was scanned, and what was allowed for."""
    measures = f"{listing(findings.subjects)}, {extent(findings)}"
    text = tr("{measure}: {note}", measure=findings.settings["INPUT"], note=measures)
    return "; ".join(filter(None, [text, adjustment(findings)]))


def extent(findings: Findings) -> str:
    """Name the whole series, and count its times."""
    count = len(findings.time_names)
    text = figures.times(findings, (0, count - 1))
    return f"{text} ({time_steps(count, findings.calendar)})" if count > 1 else text


def adjustment(findings: Findings) -> str:
    """Say what the figures allow for; nothing for values that we know nothing about."""
    names = figures.joined(findings.adjustments, 8)
    adjusted = names and tr("adjusted for {names}", names=names)
    if findings.given_expected and not findings.is_steady:
        return ", ".join(filter(None, [tr("against the expected cases"), adjusted]))
    if findings.per is None:
        # Values weighted by people are rates or means, which their publisher may have adjusted.
        return adjusted or (tr("as given, not adjusted here") if findings.result.weighted else "")
    return adjusted or (tr("crude shares") if findings.is_share else tr("crude rates"))


def legend_label(rank: int, cluster: Cluster) -> str:
    """Name a cluster in a legend, beside which an arrow on the map tells of a widening gap."""
    difference = patterns.leading_difference(cluster)
    side, few = patterns.lasting_side(difference), difference.carriers
    return plural(
        len(cluster.members),
        "Cluster {rank}: {kind}, 1 area, p = {p}",
        mark("Cluster {rank}: {kind} in {few} of {n} areas, p = {p}")
        if few
        else mark("Cluster {rank}: {kind}, {n} areas, p = {p}"),
        rank=rank,
        few=few and len(few.members),
        kind=tr(PATTERNS[side]) if side and pattern(cluster) != "mixed" else pattern_label(cluster),
        p=probability(cluster.p_value),
    )


def none_reported(findings: Findings) -> str:
    """Say that there is no cluster within the limit on those reported, if there is such a limit."""
    most = findings.settings["MAX_REPORTED_AREAS"] * findings.is_spatial
    one, many = mark("No single area stands out"), mark("No cluster of up to {n} areas stands out")
    return plural(most, one, many) if most else ""


def no_cluster(findings: Findings) -> str:
    """Explain a result without clusters."""
    best = findings.result.most_likely_cluster
    opening = tr(
        "No group of neighbouring areas differs from the rest by more than chance could explain."
    )
    closing = tr("This does not prove that all areas are alike: a weak cluster can go unnoticed.")
    if findings.site_names:
        opening = tr("Around no site do the areas differ by more than chance could explain.")
        closing = tr("A weak cluster can go unnoticed, and other places were not tested.")
    if findings.counts_cases:
        text = mark("Nowhere are there {sought} to a degree that chance could not explain.")
        if not findings.is_spatial:
            text = mark(
                "In no period are there {sought} to a degree that chance could not explain."
            )
            closing = tr("This does not prove that all periods are alike.")
        elif findings.site_names:
            text = mark(
                "Around no site are there {sought} to a degree that chance could not explain."
            )
        opening = tr(text, sought=tr(findings.settings.model.sought(findings.settings)))
    if limited := none_reported(findings):
        opening = f"{limited}. {tr('Larger ones may exist: the report was limited to that size.')}"
    elif findings.stopped_early:
        stopped = tr(
            "That was plain after {n} of the {all} permutations, so the rest were not run.",
            n=figure(findings.result.permutations),
            all=figure(findings.settings.permutations),
        )
        opening = f"{opening} {stopped}"
    if best.p_value >= 1:
        return f"{opening} {closing}"
    nearest = tr(
        "The most unusual is {place}. Its p-value of {p} is above the level of {alpha}.",
        place=" ".join([place(findings, best), *_span(findings, best)]),
        p=probability(best.p_value),
        alpha=probability(findings.settings["ALPHA"]),
    )
    return f"{opening} {nearest} {closing}"


def when(findings: Findings, cluster: Cluster) -> str:
    """Name a cluster's span, or the period of its excess, dip or peak; "" if there is none."""
    periods = patterns.marked_periods(findings, cluster, leading_variable(cluster))
    if not periods or pattern(cluster) in patterns.TRENDS:
        return ""
    return figures.times(findings, periods[0], short=True)


def period(findings: Findings, difference: Difference) -> str:
    """Name the period of greatest difference by the times' own names, for a field."""
    first, last = (findings.time_names[index] for index in difference.period)
    return first if first == last else f"{first} to {last}"


def _span(findings: Findings, cluster: Cluster) -> Iterator[str]:
    if cluster.span and not figures.is_whole(findings, cluster.span):
        yield figures.during(findings, cluster.span)


def _told(findings: Findings, cluster: Cluster) -> str:
    """Say what each variable shows and where, without the last full stop."""
    told, before = [], ""
    for variable in patterns.variables_with_pattern(cluster):
        areas = subject_areas(findings, cluster, cluster.differences[variable].carriers)
        text = (
            mark("In {place}, {clauses}") if findings.is_spatial else mark("On {place}, {clauses}")
        )
        told.append(
            tr(
                mark("Also, {clauses}") if areas == before else text,
                place=", ".join([areas, *_span(findings, cluster)]),
                clauses=amounts.clause(findings, cluster, variable),
            )
        )
        before = areas
    return ". ".join(told)


def _other_areas(findings: Findings, cluster: Cluster) -> str:
    """Say that the rest of a cluster does not share what a few of its areas show."""
    carried = [cluster.differences[v].carriers for v in patterns.variables_with_pattern(cluster)]
    if not all(carried):
        return ""
    return tr(
        "The cluster has {n} areas; the others show that much less, or not at all.",
        n=figure(len(cluster.members)),
    )


def _chance(findings: Findings, cluster: Cluster) -> str:
    """Give a cluster's p-value, and what it means."""
    p = tr("p = {p}", p=probability(cluster.p_value))
    if cluster.gumbel_p_value is not None:
        p = tr("{p} (Gumbel estimate {gumbel})", p=p, gumbel=probability(cluster.gumbel_p_value))
    if others := _other_areas(findings, cluster):
        return tr("{others} For the whole cluster, {p}.", others=others, p=p)
    if cluster.p_value > findings.settings.chance_level:
        return tr("This may well be chance: {p}.", p=p)
    return tr("Chance is an unlikely explanation: {p}.", p=p)


def sentence(findings: Findings, cluster: Cluster) -> str:
    """Say all that a reader needs about one cluster."""
    interval = recurrence(findings, cluster)
    parts = [
        f"{_told(findings, cluster)}.",
        amounts.support(findings, cluster),
        _chance(findings, cluster),
        shares.carrying(findings, cluster),
        _site_sentence(findings, cluster),
        *_total_sentence(findings, cluster),
        _lasting_sentence(findings, cluster),
        *_swing_sentence(findings, cluster),
        interval and tr("Chance alone would give such a signal {interval}.", interval=interval),
        smoothness(findings, cluster),
    ]
    return " ".join(filter(None, parts))


def _site_sentence(findings: Findings, cluster: Cluster) -> str:
    """Name the site of a focused test that a cluster lies around."""
    if cluster.site is None or not findings.site_names:
        return ""
    if findings.settings.network:
        text = mark("It lies around the site “{site}”, along the network.")
        return tr(text, site=findings.site_names[cluster.site])
    far = number(cluster.radius / (1000 if findings.metric else 1))
    return plural(
        len(cluster.members),
        "It is the area nearest to the site “{site}”.",
        "Its areas have their centres within {far} of the site “{site}”.",
        site=findings.site_names[cluster.site],
        far=f"{far} km" if findings.metric else far,
    )


def outlasts_its_span(findings: Findings, cluster: Cluster) -> bool:
    """Whether a space-time cluster clearly departs, at least half as far, at its other times."""
    variable = leading_variable(cluster)
    tally = cluster.differences[variable].tally
    if not (cluster.span and tally and findings.has_counts and findings.counts_cases):
        return False
    cases = findings.cases_over_time(cluster, variable).cases
    sizes = np.nansum(findings.result.expected[list(cluster.members), :, variable], axis=0)
    others = ~np.isnan(cases)
    others[cluster.span[0] : cluster.span[1] + 1] = False
    observed, expected = cases[others].sum(), sizes[others].sum()
    variance = expected
    if findings.is_share and expected:
        totals = findings.result.totals[list(cluster.members)][:, others, variable]
        variance *= max(0.0, 1 - expected / np.nansum(totals))
    if abs(observed - expected) <= CLEAR_DEPARTURE * math.sqrt(variance) or not expected:
        return False
    return bool(tally.ratio != 1 and (observed / expected - 1) / (tally.ratio - 1) >= 0.5)


def _lasting_sentence(findings: Findings, cluster: Cluster) -> str:
    if not outlasts_its_span(findings, cluster):
        return ""
    return tr("Much of that difference is there in the rest of the series too.")


def numbered_sentence(findings: Findings, index: int) -> str:
    """Give a cluster's sentence as an item of a list."""
    text = sentence(findings, findings.result.clusters[index])
    return tr("Cluster {rank}: {sentence}", rank=index + 1, sentence=text)


def _total_sentence(findings: Findings, cluster: Cluster) -> Iterator[str]:
    """Give the count of a cluster whose sentence has not."""
    variable = leading_variable(cluster)
    difference = cluster.differences[variable]
    found, tally = patterns.pattern_of(difference), difference.tally
    is_level = findings.counts_cases or found in patterns.LEVELS
    if difference.amount and not is_level:
        return
    if not tally or math.isnan(tally.observed) or (is_level and not difference.carriers):
        return
    whole = (
        mark("In all its areas {cases}.") if is_level else mark("Over the whole series {cases}.")
    )
    if difference.carriers and not is_level:
        whole = mark("In all its areas, over the whole series, {cases}.")
    text = {
        "above_typical": mark("Its total shows no clear excess: {cases}."),
        "below_typical": mark("Its total shows no clear shortfall: {cases}."),
    }.get(found, whole)
    yield tr(text, cases=patterns.cases_clause(findings, cluster, tally, variable))


def _swing_sentence(findings: Findings, cluster: Cluster) -> Iterator[str]:
    """Signatures see volatility, so it may be what sets a cluster apart, whatever its pattern."""
    bends = len(cluster.members) * (len(findings.time_names) - 2)
    told = any(patterns.pattern_of(each).endswith("_variable") for each in cluster.differences)
    # Small populations swing by their size alone, which a weighted scan has allowed for.
    sees_swings = findings.settings.model.sees_swings and not findings.result.weighted
    if bends <= 0 or told or not sees_swings or findings.hidden_below:
        return
    ratios = findings.swing_ratios(cluster)
    excesses = list(map(_excess, ratios, cluster.differences))
    variable = excesses.index(max(excesses))
    ratio, name = ratios[variable], patterns.quantity(findings, variable)[0]
    # Chance alone moves the logarithm by about 1.3 / √bends.
    if excesses[variable] < max(math.log(CLEAR_SWING), 4 / math.sqrt(bends)):
        return
    text = (
        mark("There, {name} swung {ratio} times as much from one time to the next.")
        if ratio > 1
        else mark("There, {name} swung only {percent}% as much from one time to the next.")
    )
    yield tr(text, name=name, ratio=number(ratio, 2), percent=number(100 * ratio, 2))


def _excess(ratio: float, difference: Difference) -> float:
    """Give the size of a ratio's logarithm, less any part that a change of level explains."""
    contrast = patterns.contrast_of(difference)
    means = contrast.mean_inside, contrast.mean_outside
    level = means[0] / means[1] if min(means) > 0 else 1.0
    return min(abs(math.log(ratio)), abs(math.log(ratio / level)))


def recurrence(findings: Findings, cluster: Cluster) -> str:
    """Say how seldom chance gives a signal as strong as an emerging cluster."""
    if cluster.recurrence is None:
        return ""
    if findings.calendar:
        first, last = findings.calendar[-1]
        length, most = cluster.recurrence * ((last - first).days + 1), RAREST * figures.DAYS_A_YEAR
        interval = figures.days(min(length, most))
    else:
        length, most = cluster.recurrence, RAREST
        interval = plural(round(min(length, most)), "1 time step", "{n} time steps")
    # With no stronger random map, the true p-value may be far smaller than the count can show.
    maps = findings.settings["PERMUTATIONS"]
    bounded = any(math.isclose(cluster.recurrence, each + 1) for each in (maps, max(maps, 999)))
    if length > most or bounded:
        return tr("at most once in {interval}", interval=interval)
    return tr("about once in {interval}", interval=interval)


def is_distinct(findings: Findings, cluster: Cluster) -> bool | None:
    """Whether a cluster stands out from a smooth map; None if unchecked, or if it may be chance."""
    if cluster.smooth_p_value is None or cluster.p_value > findings.settings.chance_level:
        return None
    return cluster.smooth_p_value <= findings.settings.chance_level


def smoothness(findings: Findings, cluster: Cluster) -> str:
    """Say whether a cluster is more than the likeness of neighbours would give."""
    if cluster.smooth_p_value is None or is_distinct(findings, cluster) is None:
        return ""
    return tr(
        mark("It also stands out from a smooth map (p = {p}): it is a distinct cluster.")
        if is_distinct(findings, cluster)
        else mark(
            "It does not stand out from a smooth map (p = {p}): it is part of a wider regional "
            "pattern."
        ),
        p=probability(cluster.smooth_p_value),
    )


def details(findings: Findings, cluster: Cluster) -> list[str]:
    """Give the figures that the sentence leaves out, each as a sentence of its own."""
    lines, of_level = [], cluster.term in ("", "level")
    for variable, difference in enumerate(cluster.differences):
        tally = difference.tally if of_level else None
        own = list(_rates(findings, cluster, tally, variable)) if tally else []
        if own and len(cluster.differences) > 1:
            own[0] = f"{figures.capital(findings.measure(variable))}: {own[0]}"
        lines += own
    if cluster.tally and cluster.tally.population is not None and not findings.is_share:
        lines.append(tr("Mean population: {n}.", n=figure(cluster.tally.population, ",.0f")))
    return lines


def _rates_over_time(tally: Tally, unit: str) -> Iterator[str]:
    if tally.relative_risk is not None and not math.isnan(tally.relative_risk):
        risk = figures.ratios(tally.relative_risk, ())[0]
        yield tr("Relative risk against the other times: {risk}.", risk=risk)
    rates = tally.rate_inside, tally.rate_outside
    if rates[0] is not None and rates[1] is not None and not math.isnan(rates[0] + rates[1]):
        inside, outside = figures.alike(rates[0], rates[1])
        text = mark("Crude rate: {inside}, against {outside} at other times.")
        yield tr(text, inside=figures.with_unit(inside, unit), outside=outside)


def _rates(findings: Findings, cluster: Cluster, tally: Tally, variable: int) -> Iterator[str]:
    unit = findings.unit(variable)
    if findings.is_share:
        yield from shares.share_details(findings, tally)
        return
    if not findings.is_spatial:
        yield from _rates_over_time(tally, unit)
        return
    if tally.relative_risk is not None and not math.isnan(tally.relative_risk):
        risk = figures.ratios(tally.relative_risk, ())[0]
        yield tr(
            mark("Relative risk against all other places and times: {risk}.")
            if cluster.span and not findings.settings.risk_within_period
            else mark("Relative risk against the rest of the map: {risk}."),
            risk=risk,
        )
    rates = tally.rate_inside, tally.rate_outside
    if rates[0] is not None and rates[1] is not None and not math.isnan(rates[0] + rates[1]):
        inside, outside = figures.alike(rates[0], rates[1])
        yield tr(
            "Crude rate: {inside}, against {outside} on the rest of the map.",
            inside=figures.with_unit(inside, unit),
            outside=outside,
        )
    rate, limits = tally.standardised_rate, tally.standardised_limits
    if rate is not None and limits is not None and not math.isnan(rate):
        low, high, estimate = figures.alike(*limits, rate)
        yield tr(
            "Age-standardised rate ({standard}): {rate} (95% limits {low} to {high}).",
            standard=findings.standard,
            rate=figures.with_unit(estimate, unit),
            low=low,
            high=high,
        )
