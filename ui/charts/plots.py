"""The charts of the panel and the report.

They hold no name that comes from the user's data: matplotlib has few scripts, and reads $ as a
formula. Such names go in the captions, which Qt or the browser draws.
"""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...engine.model.catalog import METHODS
from ...engine.support.arrays import Array
from ...engine.support.text import probability, tr
from ..results.findings import Findings
from ..support.palette import cluster_colours

FONT_SIZE = 8.5
# More members than this would be a blot, so a sample stands for them.
MOST_CURVES = 60
# The band of the other areas comes from at most so many values, which keeps drawing instant.
MOST_VALUES = 3e5
# Curves whose peaks are so many times their median get a square-root scale.
SKEWED = 30
BAND = (10, 50, 90)
PERIOD = "#e6c229"


@dataclass(frozen=True)
class Canvas:
    """The size of a chart in logical pixels, the device's pixels for each, and its colours."""

    width: int
    height: int
    scale: float = 2.0
    ink: str = "#222222"
    paper: str = "#ffffff"

    def figure(self) -> Any:
        """Begin an empty figure."""
        size = self.width / 96, self.height / 96
        figure = Figure(size, dpi=96 * self.scale, facecolor=self.paper)
        FigureCanvasAgg(figure)
        return figure

    def axes(self, entries: int, bottom: int = 38) -> Any:
        """Begin a chart, with room above it for so many entries of a legend."""
        left, top, right = 52, 10 + 14 * math.ceil(entries / self._columns), 22
        box = left, bottom, max(9, self.width - left - right), max(9, self.height - bottom - top)
        axes = self.figure().add_axes(np.divide(box, (self.width, self.height) * 2))
        axes.set_facecolor(self.paper)
        axes.tick_params(colors=self.ink, labelsize=FONT_SIZE, length=3)
        for side, spine in axes.spines.items():
            spine.set(color=self.ink, visible=side in ("left", "bottom"))
        for axis in (axes.xaxis, axes.yaxis):
            axis.label.set(color=self.ink, fontsize=FONT_SIZE)
        axes.yaxis.set_major_locator(
            MaxNLocator(max(4, int(box[3] / 28)), steps=(1, 2, 2.5, 5, 10))
        )
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: _tick(value)))
        return axes

    @property
    def _columns(self) -> int:
        return max(2, self.width // 135)

    def legend(self, axes: Any, handles: Sequence[Any]) -> None:
        """Put a legend in the room above the chart."""
        axes.figure.legend(
            handles=handles,
            loc="upper left",
            ncol=self._columns,
            frameon=False,
            fontsize=FONT_SIZE - 0.5,
            labelcolor=self.ink,
            borderpad=0,
            labelspacing=0.25,
            columnspacing=1,
            handlelength=1.4,
        )

    def legible(self, colour: str) -> tuple[float, ...]:
        """Move a colour of the map towards the ink until it stands out from the paper."""
        shade, ink, paper = (np.array(to_rgb(each)) for each in (colour, self.ink, self.paper))
        for _ in range(10):
            if abs((shade - paper) @ (0.3, 0.59, 0.11)) >= 0.33:
                break
            shade += 0.1 * (ink - shade)
        return tuple(shade)


def _tick(value: float) -> str:
    return f"{value:,.6g}" if abs(value) < 1e6 else f"{value:.3g}"


def png(figure: Any) -> bytes:
    """Render a figure to a PNG file's content."""
    data = io.BytesIO()
    figure.savefig(data, format="png", dpi=figure.dpi, facecolor=figure.get_facecolor())
    return data.getvalue()


def rgba(figure: Any) -> tuple[bytes, int, int]:
    """Render a figure to raw pixels, and give their width and height too."""
    pixels, (width, height) = figure.canvas.print_to_buffer()
    return pixels, width, height


def curves_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw a cluster against the other areas; with no `index`, the most likely window."""
    result = findings.result
    if index is None:
        cluster, colour, name = result.most_likely_cluster, canvas.ink, tr("Group")
    else:
        cluster, name = result.clusters[index], tr("Cluster {rank}", rank=index + 1)
        colour = cluster_colours(each.kind for each in result.clusters)[index]
    shade, times, curves = canvas.legible(colour), result.times, result.curves[:, :, variable]
    inside = curves[list(cluster.members)]
    outside = np.delete(curves, [*cluster.members, *result.excluded], axis=0)
    low, middle, high = np.percentile(_sample(outside, MOST_VALUES / len(times)), BAND, axis=0)
    shown = _sample(inside[np.argsort(inside.mean(axis=1))], MOST_CURVES)
    median = np.median(inside, axis=0)

    axes = canvas.axes(5 + bool(picked), bottom=22)
    first, last = cluster.differences[variable].period
    edges = np.concatenate([times[:1], (times[1:] + times[:-1]) / 2, times[-1:]])
    span = edges[first], edges[last + 1]
    marked = axes.axvspan(*span, ymin=0.965, color=PERIOD, lw=0, label=tr("Greatest difference"))
    if last - first + 1 < len(times):
        axes.axvspan(*span, color=PERIOD, alpha=0.14, lw=0)
    band = axes.fill_between(times, low, high, color=canvas.ink, alpha=0.17, lw=0)
    band.set_label(tr("Others, middle 80%"))
    faint = float(np.clip(3 / np.sqrt(len(shown) * max(1, len(times) / 20)), 0.12, 0.6))
    lines = LineCollection([np.column_stack([times, curve]) for curve in shown], lw=0.6)
    lines.set(color=shade, alpha=faint)
    axes.add_collection(lines)
    width = 2.4 if len(times) < 100 else 1.5
    each = tr("Its areas") if len(shown) == len(inside) else tr("{n} of its areas", n=len(shown))
    handles = [
        *axes.plot(
            times, median, color=shade, lw=width, zorder=4, label=tr("{name}, median", name=name)
        ),
        *axes.plot([], [], color=shade, lw=0.6, label=each),
        marked,
        *axes.plot(
            times,
            middle,
            color=canvas.ink,
            lw=1.1,
            ls="--",
            zorder=3,
            label=tr("Others, median"),
        ),
        band,
    ]
    chosen = curves[list(picked)]
    chosen = chosen[~np.isnan(chosen[:, 0])]
    style = {"color": canvas.ink, "lw": 1.3, "zorder": 5, "marker": "." if len(times) < 50 else ""}
    handles += axes.plot(times, chosen.T, label=tr("Selected"), **style)[:1] if len(chosen) else []

    # A few extreme values must not flatten all the other curves.
    spans = np.concatenate([low, high, median, np.percentile(inside, (0.5, 99.5)), chosen.ravel()])
    margin = 0.06 * np.ptp(spans) or 1.0
    axes.set(xlim=times[[0, -1]], ylim=(spans.min() - margin, spans.max() + margin))
    if spans.min() >= 0 and spans.max() > SKEWED * np.median([middle, median]):
        _root_scale(axes, spans.max() + margin)
    _time_ticks(axes, times, findings.time_names, canvas.width)
    canvas.legend(axes, handles)
    return axes


def _sample(rows: Array, most: float) -> Array:
    return rows[
        np.linspace(0, len(rows) - 1, min(len(rows), max(2, int(most)))).round().astype(int)
    ]


def _root_scale(axes: Any, top: float) -> None:
    """Show both the quiet times and the peaks of an epidemic."""
    axes.set_yscale("function", functions=(lambda y: np.sqrt(np.maximum(y, 0)), np.square))
    axes.set(ylim=(0, top), ylabel=tr("Square-root scale"))
    axes.set_yticks(sorted({float(f"{top * share**2:.1g}") for share in (0, 0.2, 0.4, 0.6, 0.8)}))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: _tick(value)))


def _time_ticks(axes: Any, times: Array, names: Sequence[str], width: int) -> None:
    least = np.ptp(times) * (7 * max(map(len, names)) + 18) / max(1, width - 74)
    # Over several years, the same month or quarter of each year makes the best marks.
    yearly = [index for index, name in enumerate(names) if name[4:] == names[0][4:]]
    ticks = [0]
    for index in yearly if len(yearly) > 3 else range(len(times)):
        if times[index] - times[ticks[-1]] >= least:
            ticks.append(index)
    # A long label at the very end would run off the picture.
    if len(ticks) > 2 and len(names[-1]) > 5 and times[-1] - times[ticks[-1]] < least / 4:
        ticks.pop()
    axes.set_xticks(times[ticks])
    axes.set_xticklabels([names[index].replace("$", "") for index in ticks])


def chance_chart(canvas: Canvas, findings: Findings) -> Any:
    """Draw the best statistic of each shuffled map, and the clusters' own."""
    result, settings = findings.result, findings.settings
    axes, null = canvas.axes(3), result.null_distribution
    clusters = result.clusters or (result.most_likely_cluster,)
    colours = cluster_colours(c.kind for c in result.clusters) or [canvas.ink]
    everything = np.concatenate([null, [cluster.statistic for cluster in clusters]])
    # Strong clusters lie so far out that the shuffled maps would shrink to a line.
    wide = everything.min() > 0 and np.ptp(everything) > 6 * np.ptp(null) > 0
    view = np.log10 if wide else np.asarray
    counts, edges = np.histogram(view(null), bins=25)
    edges = 10**edges if wide else edges
    bars = axes.fill_between(edges, [*counts, 0], step="post", color=canvas.ink, alpha=0.35, lw=0)
    bars.set_label(tr("Shuffled maps"))
    # A cluster is significant exactly when it is stronger than this shuffled map.
    allowed = max(1, int(findings.unlikely * (len(null) + 1) + 1e-9))
    ranked = np.sort(null)[:: 1 if METHODS[settings["METHOD"]].minimised else -1]
    critical = ranked[min(allowed, len(null)) - 1]
    label = tr("p = {p}", p=probability(findings.unlikely))
    handles = [bars, axes.axvline(critical, color=canvas.ink, ls=":", lw=1, label=label)]
    labelled: list[float] = []
    for rank, (cluster, colour) in enumerate(zip(clusters, colours), 1):
        line = axes.axvline(cluster.statistic, ymax=0.88, color=canvas.legible(colour), lw=1.6)
        place = float(view(cluster.statistic)) / (np.ptp(view(everything)) or 1.0)
        if rank == 1:
            line.set_label(
                tr("Clusters, by number") if result.clusters else tr("Most unusual group")
            )
            handles.append(line)
        if result.clusters and all(abs(place - other) * canvas.width > 20 for other in labelled):
            labelled.append(place)
            where = {"transform": axes.get_xaxis_transform(), "ha": "center"}
            axes.text(cluster.statistic, 0.9, rank, color=canvas.ink, fontsize=FONT_SIZE, **where)
    if wide:
        axes.set_xscale("log")
        low, high = np.log10([everything.min(), everything.max()])
        axes.set_xticks([float(f"{tick:.2g}") for tick in np.logspace(low, high, 5)])
        axes.minorticks_off()
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: _tick(value)))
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
