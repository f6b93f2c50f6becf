"""Mark a signal as seen, the same way by every route."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..catalog.watch_options import HISTORY, MARK
from ..support.text import tr
from .history import History


def mark_as_seen(values: Mapping[str, Any]) -> str:
    """Do it for the `values` of the options, and say what was marked."""
    path, number, disease, comment = (
        each.checked(values[each.name] or each.default) for each in (HISTORY, *MARK)
    )
    name, signal = History(path).mark(disease, number, comment)
    return tr(
        "Signal {n} of {disease}, in {place}, is marked as seen.",
        n=number,
        disease=name,
        place=signal.place,
    )
