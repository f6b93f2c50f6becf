"""Scan one input with several methods, each with the options and the reading that suit it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...engine.model.catalog import METHODS
from ...engine.model.options import FOR_CASES, FOR_CURVES
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from ..running.run import READING_SHARE, Outcome, scan
from .call import Call
from .layer_scan import Inputs, log_notices


def scan_with_each(call: Call, chosen: Sequence[str]) -> Outcome:
    """Run the chosen methods or, if there are none, all methods for curves that suit the data."""
    reading, scanning = call.progress.split(READING_SHARE, 1 - READING_SHARE)
    inputs = Inputs(call, reading)
    first = _suited(inputs.settings, chosen[0] if chosen else inputs.settings["METHOD"])
    loaded = inputs.load(first, reading)
    variables = len(loaded.reading.dataset.variable_names)
    keys = list(dict.fromkeys(chosen)) or [
        key for key, method in METHODS.items() if method.suits(variables) and not method.counts
    ]
    # The methods for curves share one reading. Each scan of cases has its own.
    groups: dict[str, list[Settings]] = {}
    for key in keys:
        kind = key if METHODS[key].counts else "curves"
        groups.setdefault(kind, []).append(_suited(inputs.settings, key))
    scans = {}
    for plans, part in zip(groups.values(), scanning.split(*map(len, groups.values()))):
        again, working = part.split(READING_SHARE, 1 - READING_SHARE)
        own = loaded if first in plans else inputs.load(plans[0], again)
        outcome = scan(own, plans[0], working, call.feedback.pushInfo, partial(_these, plans))
        scans.update({findings.settings["METHOD"]: findings for findings in outcome.scans})
    log_notices(call, scans.values())
    return Outcome(loaded, [scans[key] for key in keys])


def _suited(settings: Settings, key: str) -> Settings:
    """Choose a method, and reset the options that it does not take."""
    method = METHODS[key]
    unused = [name.upper() for name in (FOR_CURVES if method.counts else FOR_CASES)]
    unused += [] if method.takes_components else ["COMPONENTS", "INERTIA"]
    return settings.but(METHOD=key, **{name: PARAMETERS[name].default for name in unused})


def _these(plans: Sequence[Settings], named: Settings, _variables: int) -> list[Settings]:
    return [plan.but(LABEL_FIELD=named["LABEL_FIELD"]) for plan in plans]
