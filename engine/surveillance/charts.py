"""A signal's cases over time, and a replay's signals on a timeline."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..publishing.charts.canvas import DIGIT, FONT_SIZE, Canvas, drawable, literal
from ..publishing.charts.time_axis import edges, shade
from ..publishing.palette import NO_DATA
from ..support.dates import written
from ..support.text import tr
from .bulletin import Course
from .replay import Replayed
from .signal import STATUSES, Signal

BARS = "#9aa7b3"
RIGHT = 0.945
# In logical pixels: a signal's row on the timeline, and the room for its name.
ROW, NAMES, LONGEST_NAME = 15, 190, 30


def course_chart(canvas: Canvas, course: Course, signal: Signal) -> Any:
    """Draw the cases as bars, the expected ones as a line, and mark the signal's period."""
    axes, times = canvas.axes(4, bottom=24), np.arange(len(course.calendar))
    # The last date needs more room than other charts leave.
    box = axes.get_position()
    axes.set_position([box.x0, box.y0, RIGHT - box.x0, box.height])
    inside = np.array([signal.start <= last <= signal.day for _, last in course.calendar])
    colours = np.where(inside, STATUSES[signal.status][1], BARS)
    axes.bar(times, course.observed, width=0.8, color=colours, lw=0)
    steps = np.append(course.expected, course.expected[-1])
    line = {"where": "post", "color": canvas.ink, "lw": 1.1, "label": tr("Expected")}
    handles = [Patch(color=BARS, label=tr("Cases")), *axes.step(edges(times), steps, **line)]
    handles += shade(
        axes,
        times,
        [(times[inside].min(initial=len(times) - 1), times[inside].max(initial=0))],
        tr("The signal"),
    )
    if course.incomplete:
        span = max(0, len(times) - course.incomplete) - 0.5, len(times) - 0.5
        look = {"fill": False, "hatch": "///", "lw": 0, "ec": NO_DATA, "alpha": 0.5, "zorder": 0}
        handles.append(axes.axvspan(*span, **look, label=tr("Incomplete")))
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    _dates(canvas, axes, course.calendar)
    canvas.legend(axes, handles)
    return axes


def timeline_chart(replayed: Replayed, signals: Sequence[Sequence[Signal]], width: int) -> Any:
    """Draw each signal's mornings in a row, under the whole map's cases."""
    rows = ROW * max(1, len(signals))
    canvas, times = Canvas(width, rows + 130), np.arange(len(replayed.calendar))
    top, left = canvas.axes(0), NAMES / width
    top.set_position([left, (rows + 36) / canvas.height, RIGHT - left, 62 / canvas.height])
    top.fill_between(edges(times), [*replayed.cases, 0], step="post", color=BARS, lw=0)
    top.set(xlim=edges(times)[[0, -1]], ylim=(0, None), xticks=[])
    top.yaxis.set_major_locator(MaxNLocator(3, integer=True))
    top.set_ylabel(tr("Cases on the map"), rotation=0, ha="right", va="center")
    axes = top.figure.add_axes([left, 24 / canvas.height, RIGHT - left, rows / canvas.height])
    axes.tick_params(colors=canvas.ink, labelsize=FONT_SIZE - 0.5, length=3)
    for side, spine in axes.spines.items():
        spine.set_visible(side == "bottom")
    places = {last: time for time, (_, last) in enumerate(replayed.calendar)}
    # What is new is drawn last, and no thinner than can be seen.
    least = 3 * len(times) / (RIGHT * width - NAMES)
    for status, (_, colour) in reversed(STATUSES.items()):
        for row, days in enumerate(signals):
            own = [
                (places[x.day] - 0.5, max(1, least * x.alerts)) for x in days if x.status == status
            ]
            axes.broken_barh(own, (row - 0.35, 0.7), color=colour, lw=0)
    axes.set(ylim=(len(signals) - 0.5 + (not signals), -0.5), yticks=range(len(signals)))
    axes.set_yticklabels([_name(days[0]) for days in signals])
    axes.grid(axis="y", color="#eeeeee", lw=0.6)
    axes.set_axisbelow(True)
    _dates(canvas, axes, replayed.calendar)
    shown = {each.status for days in signals for each in days}
    handles = [Patch(color=c, label=tr(label)) for s, (label, c) in STATUSES.items() if s in shown]
    if handles:
        canvas.legend(axes, handles)
    return axes


def _name(signal: Signal) -> str:
    return ": ".join(filter(None, [str(signal.number), lettered(signal.in_language().place)]))


def lettered(text: str) -> str:
    """Give a name as a picture can hold it; nothing if the font lacks its letters."""
    short = f"{text[: LONGEST_NAME - 1]}…" if len(text) > LONGEST_NAME else text
    return literal(short) if drawable(short) else ""


def _dates(canvas: Canvas, axes: Any, calendar: Sequence[tuple[date, date]]) -> None:
    """Mark times by their last day, counting back in whole weeks where they are days."""
    count, room = len(calendar), canvas.width * axes.get_position().width
    every = int(np.ceil(count * 12 * DIGIT / room))
    if calendar[0][0] == calendar[0][1] and every > 3:
        every = 7 * int(np.ceil(every / 7))
    ticks = list(range(count - 1, -1, -every))
    axes.set_xticks(ticks)
    axes.set_xticklabels([written(calendar[each][1], short=True) for each in ticks])
    axes.set_xlim(-0.5, count - 0.5)
