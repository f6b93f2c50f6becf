"""A few cases dated far from all the others, as a mistyped year leaves them."""

from __future__ import annotations

from datetime import date

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import plural, tr
from ..tables.cells import Table
from ..tables.doubts import Proposal, confirmed, confirming
from ..tables.recipe import Recipe
from .baseline import today

CHECK = "stray_dates"
FEWEST_CASES, MOST_STRAYS = 12, 0.02
# A gap is so many days long at least, and at the pace of the nearest cases would hold so many.
SHORTEST_GAP, NEAREST, MISSED_CASES = 28, 20, 60
# Among rare cases, it is enough that it is nearly a year and so many times any other gap.
NEARLY_A_YEAR, LONGER = 300, 5
# A list ends abruptly if its last cases come at this part of its usual pace, or faster.
ABRUPT = 0.25


def stray_dates(
    table: Table, column: str, rows: Array, days: Array, end: date | None, recipe: Recipe
) -> tuple[Array, list[Notice]]:
    """Flag the `rows` to keep, by their `days` as ordinals.

    A case long after an outbreak has died down may begin the next. So a late one stays, with a
    warning, unless it lies in the future or the list ends abruptly; and always up to a stated end.
    """
    if len(days) < FEWEST_CASES or CHECK in confirmed(recipe):
        return np.ones(len(days), dtype=bool), []
    ordered = np.sort(days)
    (first, _), (last, is_abrupt) = _edge(-ordered[::-1]), _edge(ordered)
    early, late = days < -first, days > max(last, end.toordinal() if end else 0)
    strays = early | (late & (is_abrupt | (days > (end or today()).toordinal())))
    keep, notices = confirming(recipe, CHECK), list[Notice]()

    def details(flags: Array) -> dict[str, object]:
        row = int(rows[flags.argmax()])
        return {
            "place": table.locate(column, row),
            "text": table.columns[column][row],
            "first": date.fromordinal(-first),
            "last": date.fromordinal(last),
        }

    if strays.any():
        text = plural(
            int(strays.sum()),
            "{place} holds “{text}”, far from the other cases ({first} to {last}). It was left "
            "out. Correct it if it is a slip.",
            "{place} holds “{text}”, far from most cases ({first} to {last}). {n} such rows were "
            "left out. Correct them if they are slips.",
            **details(strays),
        )
        notices.append(Proposal(CHECK, text, {tr("The dates are right"): keep}))
    if (late := late & ~strays).any():
        text = tr(
            "{place} holds “{text}”, long after most cases ({first} to {last}), and the scan runs "
            "up to the latest. If that is a slip, it can hide an outbreak.",
            **details(late),
        )
        answers = {tr("End the scan before it"): {"END_DATE": str(date.fromordinal(last))}}
        notices.append(Proposal("late_dates", text, {**answers, tr("The dates are right"): keep}))
    return ~strays, notices


def _edge(days: Array) -> tuple[int, bool]:
    """Give the last of rising days that is no stray, and whether they end abruptly there."""
    most = max(1, int(MOST_STRAYS * len(days)))
    bulk, gaps = days[most:-most], np.diff(days)
    widest = max(1, np.diff(bulk).max())
    for place in np.flatnonzero(gaps >= max(SHORTEST_GAP, 2 * widest)).tolist():
        near = days[max(most, place - NEAREST + 1) : place + 1]
        if place < len(gaps) - most:
            continue
        pace = len(near) / (np.ptp(near) + 1)
        if gaps[place] * pace > MISSED_CASES or gaps[place] > max(NEARLY_A_YEAR, LONGER * widest):
            return int(days[place]), bool(pace >= ABRUPT * len(bulk) / (np.ptp(bulk) + 1))
    return int(days[-1]), False
