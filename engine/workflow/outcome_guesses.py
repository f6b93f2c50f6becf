"""The settings that read a table as a share, or as categories."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..reading.counting.outcome_roles import Columns, counts_in, guess_categories, guess_share
from ..reading.counting.roles import groups_in, guess_roles
from .data_kinds import AMOUNTS, GRADES, SHARE, TYPES, DataKind, scan_of

_PLAIN = {
    "POPULATION": (),
    "STRATA": (),
    "CATEGORY_FIELD": "",
    "COUNT_BY": "none",
    "DIVIDE_BY_POPULATION": True,
    "WEIGHTING": "auto",
}


def outcome_settings(
    singles: Columns,
    series: Columns,
    placing: tuple[str, str],
    kind: DataKind | None,
    step: Callable[[], str],
) -> dict[str, Any]:
    """Guess them; none if there is no good guess. Unless the `kind` is known, it must be plain.

    `placing` are any columns of the key and the time. `step` is the period to count people by.
    """
    # Series are never categories.
    if kind is AMOUNTS or (series and kind not in (None, SHARE)):
        return {}
    key, time = placing
    # Beside series, a single total is likelier their sum, so it is not looked at.
    counts = counts_in(series or singles, placing)
    may_be_share, is_timed = kind in (None, SHARE), bool(time or series)
    if may_be_share and (share := guess_share(counts, kind is SHARE, is_timed)):
        cases, other, has_controls = share
        return {
            **_PLAIN,
            "FIELDS": (cases,),
            "POPULATION": (other,) if other else (),
            "DENOMINATOR": SHARE.denominators[has_controls],
            "STRATA": groups_in(singles, key, time) if other and not series else (),
            "COUNT_BY": step() if time and not other else "none",
        }
    ways = [] if series else guess_categories(singles, counts, placing)
    if not (ways := [each for each in ways if each.are_two or kind is not SHARE]):
        return {}
    found = max(ways, key=lambda x: (x.are_outcomes and may_be_share, x.are_graded, x.is_named))
    if kind is None:
        # With dates or a population, the cases are likelier to be counted than sorted.
        is_plain = found.are_outcomes or (found.is_named and not time)
        if not is_plain or guess_roles(singles, key, time).population:
            return {}
        kind = SHARE if found.are_outcomes else GRADES if found.are_graded else TYPES
    return {
        **_PLAIN,
        **({"METHOD": scan_of(kind)} if kind.has_categories else {"DENOMINATOR": "total"}),
        "FIELDS": found.counted,
        "CATEGORY_FIELD": found.field,
        "COUNT_BY": step() if time and not found.counted else "none",
    }
