"""The analysis as a paper's methods section would describe it."""

from __future__ import annotations

from collections.abc import Iterator

from ..inference.case_scan.period_grids import longest_period
from ..support.text import figure, mark, probability, time_steps, tr
from ..windows.blocks import STEPS
from . import figures
from .findings import Findings
from .sentences import extent

_SECONDARY = {
    "disjoint": mark("Further clusters overlap no stronger one, and are judged by the same maps."),
    "sequential": mark("Each further cluster comes from a new scan without the earlier ones."),
    "best_set": mark(
        "Of the significant windows, the set without overlap that holds the most evidence is "
        "reported. Touching windows that differ in the same way are joined; this adds no test."
    ),
}
BESAG_CLIFFORD = (
    "Besag J., Clifford P. (1991). Sequential Monte Carlo p-values. Biometrika 78, 301–304."
)


def methods_paragraph(findings: Findings) -> str:
    """Describe what was done, and nothing that was not."""
    usual = (text for part in (_windows, _test, _reporting) for text in part(findings))
    wording = findings.wording
    return " ".join([*_data(findings), *wording.statistic, *(wording.search or usual)])


def citations(findings: Findings) -> list[str]:
    """Give the works to cite."""
    settings = findings.settings
    stopping = BESAG_CLIFFORD * findings.stopped_early
    return list(filter(None, [settings.model.citation, settings.family.citation, stopping]))


def _data(findings: Findings) -> Iterator[str]:
    yield tr(
        "The data on {variables} in {n} areas were searched for clusters. They cover {axis}. The "
        "method was the scan statistic “{method}” of SigFSS for QGIS {version}.",
        variables=figures.joined(findings.measures, 20),
        n=figure(findings.scanned),
        axis=extent(findings),
        method=findings.settings.model.label,
        version=findings.plugin_version,
    )
    if findings.result.bridged:
        yield tr("Missing values ({n}) were interpolated.", n=figure(findings.result.bridged))
    names = figures.joined(findings.adjustments, 20)
    if findings.wording.expected:
        yield findings.wording.expected
    elif findings.is_share:
        yield (
            tr("Expected cases came from the totals and the whole map's share at each time.")
            if findings.compares_within_times
            else tr("Expected cases came from the totals and the whole map's overall share.")
        )
    elif findings.is_steady:
        yield tr("The cases were expected to be spread evenly over time.")
    elif findings.given_expected:
        yield tr("Expected cases were supplied, and scaled to the observed total.")
    elif findings.has_counts:
        yield (
            tr("Expected cases came from the population and the whole map's rates at each time.")
            if findings.compares_within_times
            else tr("Expected cases came from the population and the whole map's overall rates.")
        )
    if names:
        yield tr("The analysis was adjusted for {names}.", names=names)
    elif findings.per is not None and not findings.is_share:
        yield tr("Rates are crude.")


def _windows(findings: Findings) -> Iterator[str]:
    settings = findings.settings
    yield tr(
        mark(
            "{shapes} held at most {limits}; small ones were centred on every area, and large ones "
            "on an evenly spread subset (thinned windows)."
        )
        if findings.result.thinned and not settings.family.is_searched
        else settings.family.wording(settings),
        restriction=settings["RESTRICTION"],
        shapes=tr(settings.family.name),
        limits=", ".join(_limits(findings)),
    )
    if findings.result.blocks:
        yield tr("Windows of more than {n} areas were made of blocks of neighbours.", n=STEPS)
    if findings.result.thinned_periods:
        yield tr(
            "Each was tried over periods of up to {length}, the long ones at wider steps (thinned "
            "periods). The start and end of each cluster were then searched for step by step.",
            length=time_steps(
                longest_period(len(findings.time_names), settings), findings.calendar
            ),
        )
    elif settings.scanned_period != "whole" and len(findings.time_names) > 1:
        yield tr(
            mark("Each was tried over every period of up to {length} that is still going on.")
            if settings.scanned_period == "latest"
            else mark("Each was tried over every period of up to {length}."),
            length=time_steps(
                longest_period(len(findings.time_names), settings), findings.calendar
            ),
        )


def _limits(findings: Findings) -> list[str]:
    settings = findings.settings
    share, people = settings["MAX_SHARE"], settings["MAX_POPULATION_SHARE"]
    burden = mark("{n}% of the population")
    if findings.counts_cases:
        share, people = share * (share < 0.5), people or 0.5
        counted = settings.model.needs_shares
        burden = mark("{n}% of the people") if counted else mark("{n}% of the expected cases")
    radius = mark("a radius of {n} km") if findings.metric else mark("a radius of {n} map units")
    limits = {
        mark("{n}% of the areas"): 100 * share,
        mark("{n} areas"): settings["MAX_AREAS"],
        burden: 100 * people,
        radius: settings["MAX_RADIUS"],
    }
    return [tr(text, n=figure(limit, ",.10g")) for text, limit in limits.items() if limit]


def _test(findings: Findings) -> Iterator[str]:
    settings = findings.settings
    yield tr(
        "P-values come from {maps} (seed {seed}), and allow for the search over all these windows. "
        "Clusters with p ≤ {alpha} are reported.",
        maps=tr(findings.wording.null_maps, n=figure(findings.result.permutations)),
        seed=settings["SEED"],
        alpha=probability(settings["ALPHA"]),
    )
    if findings.stopped_early:
        yield tr(
            "Of {n} maps that were planned, the rest were skipped once it was plain that no window "
            "is significant (Besag and Clifford's sequential p-value).",
            n=figure(settings["PERMUTATIONS"]),
        )
    clusters = findings.result.clusters
    if any(cluster.gumbel_p_value is not None for cluster in clusters):
        yield tr("Very small p-values were also estimated from a Gumbel fit to those maps.")
    if any(cluster.recurrence is not None for cluster in clusters):
        yield tr("The recurrence interval is the length of a time step divided by the p-value.")
    if any(cluster.smooth_p_value is not None for cluster in clusters):
        yield tr("Each cluster was tested again with spatial autocorrelation filtered out.")


def _reporting(findings: Findings) -> Iterator[str]:
    settings, result = findings.settings, findings.result
    if settings["MAX_REPORTED_AREAS"]:
        yield tr("No reported window has more than {n} areas.", n=settings["MAX_REPORTED_AREAS"])
    if findings.is_spatial:
        yield tr(_SECONDARY[settings["SECONDARY"]])
    if result.terms and settings["SECONDARY"] != "sequential":
        yield tr("That holds for each term; a finding that a stronger one explains was left out.")
    if not result.clusters:
        return
    if result.certainty.size:
        yield tr(
            "Outlines were then refined area by area; a p-value belongs to the window that was "
            "tested, and the other figures to its outline."
        )
    if not findings.counts_cases:
        yield (
            tr("Clusters are described against the areas in no cluster.")
            if result.against_unclustered
            else tr("Each cluster is described against all other areas.")
        )
    if findings.is_share:
        yield tr("Shares have exact binomial limits.")
    elif findings.has_counts:
        yield tr("Ratios of observed to expected cases have exact Poisson limits.")
    if any(cluster.tally and cluster.tally.standardised_rate for cluster in result.clusters):
        text = mark("Rates were directly standardised by age ({standard}), with Dobson's limits.")
        yield tr(text, standard=findings.standard)
