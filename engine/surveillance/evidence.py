"""What lies behind a signal: its cases over time, by area, and one by one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..models.outbreak.morning import Morning
from ..reading.tables.cells import as_text
from .bulletin import CaseList, Course
from .outlines import keys_of
from .signal import Signal
from .streams import Stream

# The times in a signal's chart.
CHARTED = 42


def course(stream: Stream, morning: Morning, signal: Signal) -> Course:
    """Give the cases against those expected, by the baseline that the signal was judged by."""
    frame, end = stream.frame, morning.time + 1
    span = (
        0
        if signal.recurrence and frame.time(signal.day) == morning.time
        else end - frame.time(signal.began)
    )
    sites, length = frame.sites(signal.areas), end - frame.time(signal.start)
    # A signal of a missed day may have ended since.
    after = morning.time - frame.time(signal.day)
    compared = morning.compared(max(CHARTED, 2 * length), span)
    observed, expected = compared.observed[sites], compared.expected[sites]
    totals = (each[:, -length : -after or None].sum(axis=1) for each in (observed, expected))
    by_area = zip((frame.names[site] for site in sites.tolist()), *totals)
    return Course(
        frame.calendar[end - observed.shape[1] : end],
        observed.sum(axis=0),
        expected.sum(axis=0),
        morning.outlook.incomplete,
        sorted(by_area, key=lambda each: each[2] - each[1]),
    )


def case_lists(stream: Stream, signals: Sequence[Signal]) -> dict[int, CaseList]:
    """Give each signal the rows of its areas and its period, the latest first."""
    disease, frame = stream.disease, stream.frame
    if disease.listed is None or not signals:
        return {}
    rows, areas, times = disease.listed[:, np.argsort(-disease.listed[2], kind="stable")]
    columns, keys = disease.rows.every_column(), np.array(keys_of(disease.reading.areas))
    found = {}
    for signal in signals:
        during = (frame.time(signal.start) <= times) & (times <= frame.time(signal.day))
        own = rows[during & np.isin(keys, signal.areas)[areas]].tolist()
        texts = [[as_text(cells[row]) for cells in columns.values()] for row in own]
        found[signal.number] = CaseList(list(columns), texts)
    return found
