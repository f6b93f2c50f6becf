"""What to say when regrouping leaves periods out."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from ...data.result import Notice
from ...support.text import listing, plural, tr
from ..tables.moments import Moment
from ..tables.questions import QuestionError


def left_out(
    table: str, periods: Sequence[Moment], covered: tuple[date, date], any_left: bool
) -> list[Notice]:
    """Name the incomplete periods of a table that covers these days."""
    require_periods(table, any_left)
    text = plural(
        len(periods),
        "“{table}” runs from {first} to {last}, so {times} is incomplete and was left out.",
        "“{table}” runs from {first} to {last}, so incomplete periods were left out: {times}.",
        table=table,
        first=covered[0],
        last=covered[1],
        times=listing([moment.label for moment in periods]),
    )
    return [Notice("incomplete_periods", text)] if periods else []


def require_periods(table: str, are_enough: bool) -> None:
    """Refuse a regrouping that leaves too little."""
    if not are_enough:
        raise QuestionError(
            tr("“{table}” has too few whole periods of that length to scan.", table=table),
            tr("Regroup into shorter periods, or leave the time steps as they are."),
            "regroup",
            {tr("Leave them as they are"): {"REGROUP": "none", "ROLLING_SUM": 0}},
        )
