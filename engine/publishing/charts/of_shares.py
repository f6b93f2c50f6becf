"""A cluster's share over time, and its mix of categories."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...clusters.tallies import count_limits
from ...support.text import tr
from .. import shares
from ..findings import Findings
from . import time_axis
from .canvas import LETTER, Canvas, drawable, literal
from .over_time import fit_values, marked_periods, nothing, subject


def share_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw the share at each time beside the one expected, with a 95% band."""
    if len(findings.time_names) == 1:
        return categories_chart(canvas, findings, index, variable)
    (cluster, name, colour), result = subject(canvas, findings, index), findings.result
    counted, times = findings.cases_over_time(cluster, variable), result.times
    totals, expected = (
        counted.spread(np.nansum(each[list(cluster.members), :, variable], axis=0))
        for each in (result.totals, result.expected)
    )
    hidden, totals = np.isnan(counted.cases), np.where(totals > 0, totals, np.nan)
    if np.isnan(counted.cases / totals).all():
        return nothing(canvas, findings)
    # Times that were pooled have the limits of all their cases.
    lengths = np.array([np.ptp(counted.period_at(time)) + 1 for time in range(len(times))])
    limits = (each / lengths for each in count_limits(counted.cases * lengths, totals * lengths))
    own, usual, low, high = (
        np.repeat(100 * each / totals, 2) for each in (counted.cases, expected, *limits)
    )
    marked, x = (
        marked_periods(findings, cluster, variable),
        np.repeat(time_axis.edges(times), 2)[1:-1],
    )
    axes = canvas.axes(3 + bool(marked[0]) + bool(hidden.any()))
    label = tr("{name}, pooled", name=name) if counted.merges else name
    handles = [
        *axes.plot(x, own, color=colour, lw=2 if len(times) < 100 else 1.2, zorder=4, label=label),
        axes.fill_between(x, low, high, color=colour, alpha=0.2, lw=0, label=tr("95% band")),
        *axes.plot(x, usual, color=canvas.ink, lw=1.1, ls="--", label=tr("Expected")),
        *time_axis.shade(axes, times, *marked),
        *time_axis.hatch(axes, times, hidden),
    ]
    drawn = np.concatenate([own, usual, np.nanpercentile([low, high], (4, 96))])
    fit_values(axes, drawn[~np.isnan(drawn)])
    axes.set_ylim(top=min(axes.get_ylim()[1], 100.2))
    canvas.label(axes, tr("Share of {name} (%)", name=findings.measure(variable)), tr("Share (%)"))
    time_axis.finish(canvas, axes, findings)
    canvas.legend(axes, handles)
    return axes


def categories_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw each category's share in a cluster, beside that which it is set against."""
    cluster, name, colour = subject(canvas, findings, index)
    tallies = [each.tally for each in cluster.differences if each.tally]
    own = np.array([each.rate_inside for each in tallies], dtype=float)
    if np.isnan(own).all():
        return nothing(canvas, findings)
    others, are_expected = zip(*(shares.compared(findings, cluster, each) for each in tallies))
    rest = tr("Elsewhere") if findings.is_spatial else tr("At other times")
    if any(are_expected):
        others, rest = tuple(map(shares.expected_share, tallies)), tr("Expected")
    axes, x = canvas.axes(2), np.arange(len(tallies))
    handles = [
        axes.bar(x - 0.2, np.nan_to_num(own), 0.38, color=colour, lw=0, label=name),
        axes.bar(x + 0.2, others, 0.38, color=canvas.ink, alpha=0.35, lw=0, label=rest),
    ]
    for place in x[np.isnan(own)].tolist():
        style = {"rotation": 90, "ha": "center", "va": "bottom", "size": 7.5, "color": canvas.ink}
        axes.text(place - 0.2, 0, f" {tr('hidden')}", **style)
    room = max(3, int((canvas.width - 80) / len(x) / LETTER))
    labels = (
        textwrap.fill(each, room, max_lines=2, placeholder="…") if drawable(each) else str(place)
        for place, each in enumerate(findings.measures, 1)
    )
    axes.set_xticks(x)
    axes.set_xticklabels(list(map(literal, labels)))
    canvas.label(axes, tr("Share (%)"))
    canvas.legend(axes, handles)
    return axes
