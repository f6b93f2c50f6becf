"""The axis of time, and the periods that are marked on it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from ...support.text import mark, tr
from ..findings import Findings
from ..palette import NO_DATA
from .canvas import PERIOD, Canvas, literal

STEP_NAMES = {
    "day": mark("Day"),
    "week": mark("Week beginning"),
    "month": mark("Month"),
    "quarter": mark("Quarter"),
    "year": mark("Year"),
    "": mark("Time"),
}


def edges(times: Array) -> Array:
    """Give each time a stretch of the axis."""
    if len(times) == 1:
        return times[0] + np.array([-0.5, 0.5])
    middles = (times[1:] + times[:-1]) / 2
    return np.concatenate([[2 * times[0] - middles[0]], middles, [2 * times[-1] - middles[-1]]])


def shade(axes: Any, times: Array, periods: Sequence[tuple[int, int]], label: str) -> list[Any]:
    """Mark periods, and give the legend's entry for them if there are any."""
    ends = edges(times)
    style = {"color": PERIOD, "alpha": 0.24, "lw": 0, "zorder": 0, "label": label}
    return [axes.axvspan(ends[first], ends[last + 1], **style) for first, last in periods][:1]


def hatch(axes: Any, times: Array, hidden: Array) -> list[Any]:
    """Mark the times whose figures are hidden, which would otherwise look like none."""
    ends = edges(times)[np.flatnonzero(np.diff(hidden, prepend=False, append=False))]
    style = {"fill": False, "hatch": "////", "lw": 0, "ec": NO_DATA, "label": tr("Hidden")}
    return [axes.axvspan(*pair, **style) for pair in ends.reshape(-1, 2)][:1]


def finish(canvas: Canvas, axes: Any, findings: Findings, shown: slice = slice(None)) -> None:
    """Limit the axis to the times that are `shown`, and label it."""
    times, names = findings.result.times[shown], findings.time_names[shown]
    # Weeks go by their days, as in the sentences.
    indices = range(len(findings.time_names))[shown]
    labels = list(map(findings.start_of, indices))
    room = canvas.width * axes.get_position().width
    least = np.ptp(times) * (7 * max(map(len, labels)) + 18) / room
    # Over several years, the same month or quarter of each year makes the best marks.
    yearly = [index for index, name in enumerate(names) if name[4:] == names[0][4:]]
    ticks = [0]
    for index in yearly[1:] if len(yearly) > 3 else range(1, len(times)):
        if times[index] - times[ticks[-1]] >= least:
            ticks.append(index)
    # A long label at the very end would run off the picture.
    if len(ticks) > 2 and len(labels[-1]) > 5 and times[-1] - times[ticks[-1]] < least / 4:
        ticks.pop()
    axes.set_xticks(times[ticks])
    axes.set_xticklabels([literal(labels[index]) for index in ticks])
    axes.set_xlim(edges(times)[[0, -1]] + np.array([-1, 1]) * (len(times) == 1))
    axes.set_xlabel(tr(STEP_NAMES[findings.step]), labelpad=2)
