"""A result in plain words. Everything here is plain text, to be escaped by whoever shows it."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...engine.model.catalog import METHODS
from ...engine.model.result import Cluster, Difference
from ...engine.support.text import listing, mark, number, plural, probability, tr
from .findings import Findings

KINDS = {
    "higher": mark("higher"),
    "lower": mark("lower"),
    "shape": mark("different shape"),
    "mixed": mark("mixed"),
}
CLEAR_SWING = 1.4


def headline(findings: Findings) -> str:
    """Say how many clusters there are."""
    count, areas = len(findings.result.clusters), f"{findings.scanned:,}"
    if count == 0:
        return tr("No significant cluster among {areas} areas", areas=areas)
    return plural(
        count, "1 cluster among {areas} areas", "{n} clusters among {areas} areas", areas=areas
    )


def subject(findings: Findings) -> str:
    """Say what was scanned."""
    times = findings.time_names
    return tr(
        "{layer}: {variables}, {first} to {last} ({n} times)",
        layer=findings.settings["INPUT"],
        variables=listing(findings.variable_names),
        first=times[0],
        last=times[-1],
        n=f"{len(times):,}",
    )


def legend_label(rank: int, cluster: Cluster) -> str:
    """Name a cluster in a legend."""
    return plural(
        len(cluster.members),
        "Cluster {rank}: {kind}, 1 area, p = {p}",
        "Cluster {rank}: {kind}, {n} areas, p = {p}",
        rank=rank,
        kind=tr(KINDS[cluster.kind]),
        p=probability(cluster.p_value),
    )


def no_cluster(findings: Findings) -> str:
    """Explain a result without clusters."""
    best = findings.result.most_likely_cluster
    return plural(
        len(best.members),
        "No group of neighbouring areas differs from the rest by more than chance could explain. "
        "The most unusual is {place} alone, with p = {p}, above the level of {alpha}. This does "
        "not prove that all areas are alike: a weak cluster can go unnoticed.",
        "No group of neighbouring areas differs from the rest by more than chance could explain. "
        "The most unusual is {n} areas around {place}, with p = {p}, above the level of {alpha}. "
        "This does not prove that all areas are alike: a weak cluster can go unnoticed.",
        place=findings.area_names[best.centre],
        p=probability(best.p_value),
        alpha=probability(findings.settings["ALPHA"]),
    )


def sentence(findings: Findings, cluster: Cluster) -> str:
    """Say where a cluster is and how it differs."""
    return " ".join([_level_sentence(findings, cluster), *_swing_sentence(findings, cluster)])


def _swing_sentence(findings: Findings, cluster: Cluster) -> Iterator[str]:
    """Signatures see volatility, so it may be all that sets a cluster apart."""
    bends = len(cluster.members) * (len(findings.time_names) - 2)
    if not bends:
        return
    ratios = findings.swing_ratios(cluster.members)
    excesses = list(map(_excess, ratios, cluster.differences))
    variable = excesses.index(max(excesses))
    ratio, name = ratios[variable], findings.variable_names[variable]
    # Chance alone moves the logarithm by about 1.3 / √bends.
    if excesses[variable] < max(math.log(CLEAR_SWING), 4 / math.sqrt(bends)):
        return
    text = (
        mark("There, {name} swings {ratio} times as much from one time to the next.")
        if ratio > 1
        else mark("There, {name} is steadier: it swings {percent}% as much.")
    )
    yield tr(text, name=name, ratio=number(ratio, 2), percent=number(100 * ratio, 2))


def _excess(ratio: float, difference: Difference) -> float:
    """Give the size of a ratio's logarithm, less any part that a change of level explains."""
    means = difference.mean_inside, difference.mean_outside
    level = means[0] / means[1] if min(means) > 0 else 1.0
    return min(abs(math.log(ratio)), abs(math.log(ratio / level)))


def _level_sentence(findings: Findings, cluster: Cluster) -> str:
    count, place = len(cluster.members), findings.area_names[cluster.centre]
    who = plural(count, "{place} has", "{n} areas around {place} have", place=place)
    p = tr("p = {p}", p=probability(cluster.p_value))
    if cluster.gumbel_p_value is not None:
        p = tr("{p} (Gumbel estimate {gumbel})", p=p, gumbel=probability(cluster.gumbel_p_value))
    pairs = list(zip(findings.variable_names, cluster.differences))
    if len(pairs) == 1:
        return _one_variable(findings, who, *pairs[0], p)
    levels = [
        tr(
            mark("a higher {name} ({inside} against {outside})")
            if difference.kind == "higher"
            else mark("a lower {name} ({inside} against {outside})"),
            name=name,
            **means(difference),
        )
        for name, difference in pairs
        if difference.kind != "shape"
    ]
    if not levels:
        return tr(
            "{who} curves of a different shape than elsewhere, with no clear difference in level, "
            "{p}.",
            who=who,
            p=p,
        )
    if len(levels) > 1:
        levels = [tr("{first} and {last}", first=", ".join(levels[:-1]), last=levels[-1])]
    return tr("{who} {differences} than elsewhere, {p}.", who=who, differences=levels[0], p=p)


def numbered_sentence(findings: Findings, index: int) -> str:
    """Give a cluster's sentence as an item of a list."""
    text = sentence(findings, findings.result.clusters[index])
    return tr("Cluster {rank}: {sentence}", rank=index + 1, sentence=text)


def _one_variable(findings: Findings, who: str, name: str, difference: Difference, p: str) -> str:
    text = {
        "higher": mark(
            "{who} a higher {name} than elsewhere: {inside} against {outside} on average, {p}."
        ),
        "lower": mark(
            "{who} a lower {name} than elsewhere: {inside} against {outside} on average, {p}."
        ),
        "shape": mark(
            "{who} a different course of {name} than elsewhere ({inside} against {outside} on "
            "average), most of all in {period}, {p}."
        ),
    }[difference.kind]
    return tr(
        text, who=who, name=name, period=period(findings, difference), p=p, **means(difference)
    )


def means(difference: Difference) -> dict[str, str]:
    """Write the means inside and outside to the same decimals, enough to tell them apart."""
    inside, outside = difference.mean_inside, difference.mean_outside
    largest = max(abs(inside), abs(outside))
    if not 1e-5 <= largest < 1e15:
        return {"inside": number(inside), "outside": number(outside)}
    detail = min(largest / 100, max(abs(inside - outside), largest / 1e5))
    decimals = max(0, -math.floor(math.log10(detail)))
    return {"inside": f"{inside:,.{decimals}f}", "outside": f"{outside:,.{decimals}f}"}


def period(findings: Findings, difference: Difference) -> str:
    """Name the period of greatest difference."""
    first, last = (findings.time_names[index] for index in difference.period)
    return first if first == last else tr("{first} to {last}", first=first, last=last)


def methods_paragraph(findings: Findings) -> str:
    """Describe the analysis as a paper's methods section would."""
    settings = findings.settings
    method = METHODS[settings["METHOD"]]
    parts = [
        tr(
            "The series of {variables} in {n} areas ({axis}) were searched for spatial clusters "
            "with the {method} spatial scan statistic, using SigFSS for QGIS {version}.",
            variables=listing(findings.variable_names, 20),
            n=f"{findings.scanned:,}",
            axis=findings.axis,
            method=method.name,
            version=findings.plugin_version,
        )
    ]
    if settings["LOG_TRANSFORM"]:
        parts.append(tr("The values were log-transformed."))
    if findings.result.rho is not None:
        text = mark("Spatial autocorrelation was first filtered out (filter strength {rho}).")
        parts.append(tr(text, rho=f"{findings.result.rho:.2f}"))
    if settings["COMPONENTS"] or settings["INERTIA"]:
        count = findings.result.most_likely_cluster.components
        parts.append(tr("The number of principal components was {n}.", n=count))
    elif settings["METHOD"] == "sigfss":
        parts.append(tr("Several numbers of principal components were tried, within one test."))
    parts.append(
        tr(
            mark("Circles and ellipses were centred on every area, and held at most {limits}.")
            if settings["WINDOW_SHAPE"] == "ellipse"
            else mark("Circles were centred on every area, and held at most {limits}."),
            limits=", ".join(_limits(findings)),
        )
    )
    parts.append(
        tr(
            "P-values come from {n} random permutations of the series among the areas (seed "
            "{seed}), and allow for the search over all these windows. Clusters with p ≤ {alpha} "
            "are reported.",
            n=f"{settings['PERMUTATIONS']:,}",
            seed=settings["SEED"],
            alpha=probability(settings["ALPHA"]),
        )
    )
    if settings["MAX_REPORTED_AREAS"]:
        parts.append(tr("None has more than {n} areas.", n=settings["MAX_REPORTED_AREAS"]))
    parts.append(
        tr("Each further cluster comes from a new scan without the earlier ones.")
        if settings["SECONDARY"] == "sequential"
        else tr(
            "Further clusters overlap no stronger one, and are judged by the same permutations."
        )
    )
    parts.append(tr("In averages, each area counts once, whatever its population."))
    return " ".join(parts)


def _limits(findings: Findings) -> list[str]:
    settings = findings.settings
    radius = mark("a radius of {n} km") if findings.metric else mark("a radius of {n} map units")
    limits = {
        mark("{n}% of the areas"): 100 * settings["MAX_SHARE"],
        mark("{n} areas"): settings["MAX_AREAS"],
        mark("{n}% of the population"): 100 * settings["MAX_POPULATION_SHARE"],
        radius: settings["MAX_RADIUS"],
    }
    return [tr(text, n=f"{limit:,.10g}") for text, limit in limits.items() if limit]


def chance_caption(findings: Findings) -> str:
    """Explain the chart of the permutations."""
    text = tr(
        "The series were shuffled among the areas {n} times. Beyond the dotted line, chance is an "
        "unlikely explanation.",
        n=f"{findings.settings['PERMUTATIONS']:,}",
    )
    if findings.settings["SECONDARY"] == "sequential":
        return (
            text
            + " "
            + tr("Only the first scan's shuffles are shown; later clusters had their own.")
        )
    return text
