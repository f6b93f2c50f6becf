"""When the cases of a list became known."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import plural, tr
from ..tables.cells import Table
from .baseline import Timeline, today
from .steps import Steps


def require_past(table: Table, column: str, rows: Array, places: Array, steps: Steps) -> None:
    """Refuse a report from the future, which would become the end of the scan."""
    if places.max() > steps.containing(today()):
        row = int(rows[places.argmax()])
        raise SigFSSError(
            tr(
                "{place} holds “{text}”, which is in the future.",
                place=table.locate(column, row),
                text=table.columns[column][row],
            ),
            tr("Correct the date, or set an end date."),
        )


def with_delays(timeline: Timeline, arrived: Array, table: Table, column: str) -> Timeline:
    """Add each row's delay, from the time at which it `arrived`; NaN if that is not given.

    A case that was reported after the last time was not known then, and is left out.
    """
    of_row, last = np.asarray(timeline.of_row), len(timeline.axis) - 1
    given = np.where(np.isnan(arrived), of_row, arrived).astype(int)
    of_row = np.where(given > last, -1, of_row)
    # It is no news that the last times have few cases, as long as reports come in.
    flowing = (given[of_row >= 0] == last).any()
    notices = [x for x in timeline.notices if not (flowing and x.code == "no_recent_rows")]
    odd = np.flatnonzero((of_row >= 0) & (np.isnan(arrived) | (given < of_row)))
    if len(odd):
        text = plural(
            len(odd),
            "{place} is empty, or earlier than the case. It was taken as reported at once.",
            "{place} is empty, or earlier than the case. That is so in {n} rows, which were taken "
            "as reported at once.",
            place=table.locate(column, int(odd[0])),
        )
        notices.append(Notice("odd_reports", text))
    delays = np.maximum(given - of_row, 0)
    return replace(timeline, of_row=of_row, notices=tuple(notices), delays=delays)
