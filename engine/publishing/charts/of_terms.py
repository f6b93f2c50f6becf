"""The charts of a season, of waves and of a pair of variables."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import quotient
from ...support.dates import month_names
from ...support.text import tr
from .. import patterns
from ..findings import Findings
from . import time_axis
from .canvas import Canvas, drawable, literal
from .over_time import fit_values, nothing, subject, value_labels

# A lead of a step or two cannot be seen among more times.
MOST_TIMES = 60


def year_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw the average year of a cluster and of the other areas."""
    cluster, name, colour = subject(canvas, findings, index)
    amount = cluster.differences[variable].amount
    if amount is None or np.isnan(amount.inside).all():
        return nothing(canvas, findings)
    years = np.array([amount.inside, amount.outside])
    # The year is cut where the season is lowest, so that December joins January.
    parts = years.shape[1]
    start = round(
        (np.angle(np.exp(2j * np.pi * np.array(amount.middles)).sum()) / (2 * np.pi) - 0.5) * parts
    )
    steps = np.arange(start, start + parts + 1)
    x, (inside, outside) = (steps + 0.5) * 12 / parts, years[:, steps % parts]
    label = value_labels(findings, variable)
    if amount.term == "timing" and np.nanmin(years) >= 0 and np.nanmean(years, axis=1).all():
        inside, outside = (100 * each / np.nanmean(each[1:]) for each in (inside, outside))
        label = [tr("% of the year's average"), "%"]
    elif findings.given_expected:
        label = [tr("Cases, at the size of the map"), tr("Cases")]
    axes = canvas.axes(2, bottom=26)
    handles = [
        *axes.plot(x, inside, "o-", color=colour, lw=2.2, ms=3.5, zorder=4, label=name),
        *axes.plot(x, outside, color=canvas.ink, lw=1.2, ls="--", label=tr("Elsewhere")),
    ]
    months = np.arange(np.ceil(x[0] - 0.5), x[-1] - 0.49).astype(int)[:: 1 + (canvas.width < 380)]
    axes.set_xticks(months + 0.5)
    axes.set_xticklabels([month_names(short=True)[each % 12] for each in months])
    both = np.append(inside, outside)
    fit_values(axes, both[~np.isnan(both)])
    canvas.label(axes, *label)
    canvas.legend(axes, handles)
    return axes


def waves_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw the mean curves of a cluster and of the other areas."""
    cluster, name, colour = subject(canvas, findings, index)
    curves, times = findings.result.curves[:, :, variable], findings.result.times
    sizes = findings.population if findings.result.weighted else None
    inside, outside = (
        np.average(
            curves[rows],
            axis=0,
            weights=None if sizes is None else np.nan_to_num(sizes[rows]) + 1e-9,
        )
        for rows in (list(cluster.members), findings.comparison(cluster))
    )
    if np.isnan(inside + outside).any():
        return nothing(canvas, findings)
    axes = canvas.axes(2)
    handles = [
        *axes.plot(times, inside, color=colour, lw=2, zorder=4, label=name),
        *axes.plot(times, outside, color=canvas.ink, lw=1.1, ls="--", label=tr("Elsewhere")),
    ]
    fit_values(axes, np.append(inside, outside))
    canvas.label(axes, *value_labels(findings, variable))
    time_axis.finish(canvas, axes, findings)
    canvas.legend(axes, handles)
    return axes


def pair_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw how two variables depart from the other areas' in a cluster, each on its own scale."""
    cluster, _, colour = subject(canvas, findings, index)
    amount, shown = cluster.differences[variable].amount, slice(-MOST_TIMES, None)
    pair = variable, (amount and amount.other) or 0
    courses = np.array([patterns.contrast_of(cluster.differences[v]).course for v in pair])[
        :, shown
    ]
    if np.isnan(courses).all(axis=1).any():
        return nothing(canvas, findings)
    courses -= np.nanmean(courses, axis=1, keepdims=True)
    courses = quotient(courses, np.nanstd(courses, axis=1, keepdims=True))
    axes, handles = canvas.axes(2), []
    looks = {"color": colour, "lw": 2}, {"color": canvas.ink, "lw": 1.2, "ls": "--"}
    for own, course, look in zip(pair, courses, looks):
        name = findings.measure(own)
        name = literal(name).lstrip("_") if drawable(name) else tr("Variable {n}", n=own + 1)
        handles += axes.plot(findings.result.times[shown], course, label=name, **look)
    fit_values(axes, courses[~np.isnan(courses)])
    canvas.label(axes, tr("Departure from the rest, scaled"), tr("Departure"))
    time_axis.finish(canvas, axes, findings, shown)
    canvas.legend(axes, handles)
    return axes
