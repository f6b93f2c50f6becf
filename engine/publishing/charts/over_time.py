"""A cluster over time: against its comparison, against its expected cases, and area by area."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.ticker import FuncFormatter

from ...data.result import Cluster
from ...support.arrays import Array
from ...support.text import mark, tr
from .. import figures, patterns
from ..findings import Findings
from ..palette import shades
from . import time_axis
from .canvas import Canvas, tick

# More members than this would be a blot, so a sample stands for them.
MOST_CURVES = 60
# The band of the other areas comes from at most so many values, which keeps drawing instant.
MOST_VALUES = 3e5
# Curves whose peaks are so many times their median get a square-root scale.
SKEWED = 30
BAND = (10, 50, 90)
# A short outbreak in a long series is shown among at least so many times, not among all.
LEAST_CONTEXT = 60
PERIOD_NAMES = {
    "rising": mark("Periods compared"),
    "falling": mark("Periods compared"),
    "excess": mark("Excess"),
    "dip": mark("Dip"),
    "shortfall": mark("Lower"),
    "earlier": mark("The two peaks"),
    "later": mark("The two peaks"),
}


def contrast_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw a cluster's ratio to, or difference from, its comparison, with a 95% band."""
    cluster, name, colour = subject(canvas, findings, index)
    contrast, times = patterns.contrast_of(cluster.differences[variable]), findings.result.times
    if not contrast.course:
        return curves_chart(canvas, findings, index, variable, picked)
    lines = np.array([contrast.course, contrast.low, contrast.high])
    course, low, high = np.where(np.isfinite(lines), lines, np.nan)
    if np.isnan(course).all():
        return nothing(canvas, findings)
    level = float(contrast.is_ratio)
    pooled = findings.cases_over_time(cluster, variable).merges
    hidden = np.isnan(course) & bool(findings.hidden_below)
    # Pooled times and a lone time are drawn as steps, each across its stretch of the axis.
    stepped = pooled or len(times) == 1
    x = np.repeat(time_axis.edges(times), 2)[1:-1] if stepped else times
    y, under, over = (np.repeat(each, 1 + stepped) for each in (course, low, high))
    marked = marked_periods(findings, cluster, variable)
    axes = canvas.axes(3 + bool(marked[0]) + bool(hidden.any()))
    style = {"color": colour, "lw": 2 if len(times) < 100 else 1.2, "zorder": 4, "ms": 3.5}
    label = tr("{name}, pooled", name=name) if pooled else name
    dots = "o" if len(x) < 30 and not stepped else ""
    handles = [
        *axes.plot(x, y, marker=dots, label=label, **style),
        axes.fill_between(x, under, over, color=colour, alpha=0.2, lw=0, label=tr("95% band")),
        axes.axhline(level, color=canvas.ink, lw=1, ls="--", label=tr("No difference")),
        *time_axis.shade(axes, times, *marked),
        *time_axis.hatch(axes, times, hidden),
    ]
    # The wide band of a few times with few cases must not flatten the course.
    band = np.concatenate([low, high, course])
    usual = np.append(
        np.nanpercentile(band, (4, 96)), [level, np.nanmin(course), np.nanmax(course)]
    )
    reach = usual.min() - np.ptp(usual) / 3, usual.max() + np.ptp(usual) / 3
    fit_values(axes, np.append(usual, np.clip([np.nanmin(band), np.nanmax(band)], *reach)))
    if contrast.is_ratio:
        canvas.label(axes, tr("Ratio to the rest"), tr("Ratio"))
    else:
        unit = patterns.quantity(findings, variable)[1]
        unit = tr("percentage points") if unit == "%" else unit
        text = tr("Difference from the rest")
        texts = [f"{each} ({unit})" if unit else each for each in (text, tr("Difference"))]
        canvas.label(axes, *texts, tr("Difference"))
    time_axis.finish(canvas, axes, findings)
    canvas.legend(axes, handles)
    return axes


def cases_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw a cluster's observed and expected cases."""
    if not findings.has_counts:
        return curves_chart(canvas, findings, index, variable, picked)
    cluster, _, colour = subject(canvas, findings, index)
    times = findings.result.times
    counted = findings.cases_over_time(cluster, variable)
    observed, pooled = counted.cases, counted.merges
    expected = np.nansum(findings.result.expected[list(cluster.members), :, variable], axis=0)
    # Expected cases may follow the whole map's, which can be few as well.
    expected, hidden = counted.spread(expected), np.isnan(observed)
    if hidden.all():
        return nothing(canvas, findings)
    first, last = cluster.span or (0, len(times) - 1)
    context = max(LEAST_CONTEXT, 3 * (last - first + 1))
    stop = min(len(times), max(last + 1 + context // 4, context))
    shown = slice(max(0, stop - context), stop)
    marked = marked_periods(findings, cluster, variable)
    axes, ends = canvas.axes(2 + bool(marked[0]) + bool(hidden.any())), time_axis.edges(times)
    label = tr("Observed, pooled") if pooled else tr("Observed")
    widths = np.diff(ends)[shown] * (1 if pooled or len(times[shown]) > 80 else 0.8)
    style = {"color": canvas.ink, "lw": 1.4, "label": tr("Expected")}
    handles = [
        axes.bar(times[shown], observed[shown], widths, color=colour, lw=0, label=label),
        *axes.plot(np.repeat(ends, 2)[1:-1], np.repeat(expected, 2), **style),
        *time_axis.shade(axes, times, *marked),
        *time_axis.hatch(axes, times, hidden),
    ]
    axes.set_ylim(0, 1.06 * np.nanmax([observed[shown], expected[shown]]) or 1)
    canvas.label(axes, figures.capital(findings.measure(variable)), tr("Cases"))
    time_axis.finish(canvas, axes, findings, shown)
    canvas.legend(axes, handles)
    return axes


def curves_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw a cluster's areas against the others; with no `index`, the most likely window's."""
    cluster, name, shade = subject(canvas, findings, index)
    times, curves = findings.result.times, findings.result.curves[:, :, variable]
    inside, outside = curves[list(cluster.members)], curves[findings.comparison(cluster)]
    chosen = curves[list(picked)]
    chosen, others = (each[~np.isnan(each).all(axis=1)] for each in (chosen, outside))
    # The areas that are left are the larger ones, which must not stand for all.
    if np.isnan(inside).all(axis=1).any() or len(others) <= len(outside) * 0.9:
        return nothing(canvas, findings)
    marked = marked_periods(findings, cluster, variable)
    axes = canvas.axes(4 + bool(marked[0]) + bool(len(chosen)))
    periods = time_axis.shade(axes, times, *marked)
    if len(times) == 1:
        times = time_axis.edges(times)
        inside, others, chosen = (np.repeat(each, 2, axis=1) for each in (inside, others, chosen))
    low, middle, high = np.percentile(_sample(others, MOST_VALUES / len(times)), BAND, axis=0)
    shown = _sample(inside[np.argsort(inside.mean(axis=1))], MOST_CURVES)
    median = np.median(inside, axis=0)

    band = axes.fill_between(times, low, high, color=canvas.ink, alpha=0.17, lw=0)
    band.set_label(tr("Others, middle 80%"))
    faint = float(np.clip(3 / np.sqrt(len(shown) * max(1, len(times) / 20)), 0.12, 0.6))
    lines = LineCollection([np.column_stack([times, curve]) for curve in shown], lw=0.6)
    lines.set(color=shade, alpha=faint)
    axes.add_collection(lines)
    own = {"color": shade, "lw": 2.4 if len(times) < 100 else 1.5, "zorder": 4}
    rest = {"color": canvas.ink, "lw": 1.1, "ls": "--", "zorder": 3}
    each = tr("Its areas") if len(shown) == len(inside) else tr("{n} of its areas", n=len(shown))
    handles = [
        *axes.plot(times, median, label=tr("{name}, median", name=name), **own),
        *axes.plot([], [], color=shade, lw=0.6, label=each),
        *axes.plot(times, middle, label=tr("Others, median"), **rest),
        band,
        *periods,
    ]
    style = {"color": canvas.ink, "lw": 1.3, "zorder": 5, "marker": "." if len(times) < 50 else ""}
    handles += axes.plot(times, chosen.T, label=tr("Selected"), **style)[:1] if len(chosen) else []

    # A few extreme values must not flatten all the other curves.
    drawn = np.concatenate([low, high, median, np.percentile(inside, (0.5, 99.5)), chosen.ravel()])
    fit_values(axes, drawn)
    labels = value_labels(findings, variable)
    if drawn.min() >= 0 and drawn.max() > SKEWED * np.median([middle, median]):
        _root_scale(axes, axes.get_ylim()[1])
        labels = [tr("{value}, square-root scale", value=each) for each in labels]
    canvas.label(axes, *labels)
    time_axis.finish(canvas, axes, findings)
    canvas.legend(axes, handles)
    return axes


def subject(canvas: Canvas, findings: Findings, index: int | None) -> tuple[Cluster, str, Any]:
    """Give a cluster with its name and colour."""
    if index is None:
        return findings.cluster_at(index), tr("Group"), canvas.ink
    colour = shades(findings.result.clusters)[index]
    return findings.cluster_at(index), tr("Cluster {rank}", rank=index + 1), canvas.legible(colour)


def marked_periods(
    findings: Findings, cluster: Cluster, variable: int
) -> tuple[list[tuple[int, int]], str]:
    """Give the periods to shade, and their name in the legend."""
    found = patterns.pattern_of(cluster.differences[variable])
    name = PERIOD_NAMES.get("" if cluster.span else found, mark("Its period"))
    return patterns.marked_periods(findings, cluster, variable), tr(name)


def nothing(canvas: Canvas, findings: Findings) -> Any:
    """Say why there is no chart."""
    if not findings.hidden_below:
        return canvas.message(tr("There are no cases to compare with."))
    text = mark("This chart is hidden, since it would give away counts under {n}.")
    return canvas.message(tr(text, n=findings.hidden_below))


def value_labels(findings: Findings, variable: int) -> list[str]:
    """Name the curves' values, from the fullest name to one that can always be drawn."""
    name, unit = figures.capital(findings.measure(variable)), findings.unit(variable)
    if findings.is_share:
        return [f"{name} (%)", tr("Share (%)")]
    if findings.per is not None:
        return [f"{name} {unit}", tr("Rate {unit}", unit=unit), tr("Rate")]
    if findings.given_expected:
        return [tr("Observed over expected")]
    return [f"{name} ({unit})", unit, tr("Value")] if unit else [name, tr("Value")]


def fit_values(axes: Any, values: Array) -> None:
    """Limit the y axis to these values."""
    margin = 0.06 * np.ptp(values) or 1.0
    axes.set_ylim(
        max(values.min() - margin, -np.inf if values.min() < 0 else 0), values.max() + margin
    )


def _sample(rows: Array, most: float) -> Array:
    return rows[
        np.linspace(0, len(rows) - 1, min(len(rows), max(2, int(most)))).round().astype(int)
    ]


def _root_scale(axes: Any, top: float) -> None:
    """Show both the quiet times and the peaks of an epidemic."""
    axes.set_yscale("function", functions=(lambda y: np.sqrt(np.maximum(y, 0)), np.square))
    axes.set_ylim(0, top)
    axes.set_yticks(sorted({float(f"{top * share**2:.1g}") for share in (0, 0.2, 0.4, 0.6, 0.8)}))
    axes.yaxis.set_major_formatter(FuncFormatter(tick))
