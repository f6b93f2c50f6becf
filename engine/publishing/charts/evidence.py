"""Charts of the test: the random maps, and the principal components."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...data.result import Cluster
from ...support.arrays import Array
from ...support.text import probability, tr
from ..findings import Findings
from ..palette import shades
from .canvas import DIGIT, FONT_SIZE, PERIOD, Canvas, tick


def _as_tested(findings: Findings, cluster: Cluster, ranked: Array) -> float:
    """Give a cluster's statistic, moved to its p-value's place among the random maps if need be.

    After thinning it is that of a polished window, which lacks the allowance that they have.
    """
    if not (findings.result.thinned or findings.result.thinned_periods):
        return cluster.statistic
    real = not findings.stopped_early
    reached = round(cluster.p_value * (len(ranked) + real)) - real
    beyond = -np.inf if findings.settings.model.minimised else np.inf
    low, high = sorted([beyond, *ranked, -beyond][reached : reached + 2])
    margin = min(high - low, np.ptp(ranked) / 10) / 10
    return float(np.clip(cluster.statistic, low + margin, high - margin))


def chance_chart(canvas: Canvas, findings: Findings) -> Any:
    """Draw the best statistic of each random map, and the clusters' own."""
    result, settings = findings.result, findings.settings
    # Scores that differ only by rounding leave no room for the bins.
    axes, null = canvas.axes(3), result.null_distribution.astype(np.float32).astype(float)
    clusters = result.clusters or (result.most_likely_cluster,)
    colours = shades(result.clusters) or [canvas.ink]
    ranked = np.sort(null)[:: 1 if settings.model.minimised else -1]
    shown = np.array([_as_tested(findings, cluster, ranked) for cluster in clusters])
    everything = np.concatenate([null, shown[~np.isnan(shown)]])
    # Strong clusters lie so far out that the shuffled maps would shrink to a line.
    wide = everything.min() > 0 and np.ptp(everything) > 6 * np.ptp(null) > 0
    view = np.log10 if wide else np.asarray
    counts, edges = np.histogram(view(null), bins=25)
    edges = 10**edges if wide else edges
    bars = axes.fill_between(edges, [*counts, 0], step="post", color=canvas.ink, alpha=0.35, lw=0)
    usual = tr("Simulated maps") if findings.counts_cases else tr("Shuffled maps")
    bars.set_label(tr(findings.wording.bars) if findings.wording.bars else usual)
    # A cluster is significant exactly when it is stronger than this shuffled map.
    allowed = max(1, int(findings.settings.chance_level * (len(null) + 1) + 1e-9))
    critical = ranked[min(allowed, len(null)) - 1]
    label = tr("p = {p}", p=probability(findings.settings.chance_level))
    handles = [bars, axes.axvline(critical, color=canvas.ink, ls=":", lw=1, label=label)]
    labelled: list[float] = []
    # The axis is a tenth longer than its data.
    pixels = 0.9 * canvas.width * axes.get_position().width / (np.ptp(view(everything)) or 1.0)
    for rank, (statistic, colour) in enumerate(zip(shown.tolist(), colours), 1):
        if np.isnan(statistic):
            continue
        line = axes.axvline(statistic, ymax=0.88, color=canvas.legible(colour), lw=1.6)
        place = pixels * float(view(statistic))
        if len(handles) == 2:
            line.set_label(
                tr("Clusters, by number") if result.clusters else tr("Most unusual group")
            )
            handles.append(line)
        if result.clusters and all(
            abs(place - other) > DIGIT * len(str(rank)) + 4 for other in labelled
        ):
            labelled.append(place)
            where = {"transform": axes.get_xaxis_transform(), "ha": "center"}
            axes.text(statistic, 0.9, rank, color=canvas.ink, fontsize=FONT_SIZE, **where)
    if wide:
        axes.set_xscale("log")
        low, high = np.log10([everything.min(), everything.max()])
        axes.set_xticks([float(f"{each:.2g}") for each in np.logspace(low, high, 5)])
        axes.minorticks_off()
    axes.xaxis.set_major_formatter(FuncFormatter(tick))
    axes.set(
        xlabel=tr("Statistic of the best window"), ylabel=tr("Maps"), ylim=(0, 1.15 * counts.max())
    )
    canvas.legend(axes, handles)
    return axes


def inertia_chart(canvas: Canvas, findings: Findings) -> Any:
    """Draw how much of the variance the first K components hold, and the K that found clusters."""
    result = findings.result
    axes, inertia = canvas.axes(1), 100 * result.cumulative_inertia
    axes.plot(np.arange(1, len(inertia) + 1), inertia, ".-", color=canvas.ink, lw=1, ms=4)
    used = {c.components or 0 for c in (result.most_likely_cluster, *result.clusters)}
    counts = np.array(sorted(used & set(range(1, len(inertia) + 1))), dtype=int)
    ring = {"ms": 9, "mfc": "none", "mew": 1.6, "mec": canvas.legible(PERIOD)}
    handles = axes.plot(counts, inertia[counts - 1], "o", label=tr("K in this result"), **ring)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel=tr("Components (K)"), ylabel=tr("Inertia held, %"))
    canvas.legend(axes, handles)
    return axes
