"""Scan one input with several methods, each with the options and the reading that suit it."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..catalog.registry import MODELS
from ..catalog.settings import Settings
from ..support.progress import READING_SHARE, Progress
from .stages import Loaded, Outcome, estimate, scan


def scan_with_each(
    load: Callable[[Settings, Progress], Loaded],
    settings: Settings,
    chosen: Sequence[str],
    progress: Progress,
    inform: Callable[[str], object],
) -> list[Outcome]:
    """Run the chosen methods or, if there are none, those for whole curves that suit the data."""
    reading, scanning = progress.split(READING_SHARE, 1 - READING_SHARE)
    readings: dict[str, Loaded] = {}

    def planned(key: str) -> tuple[Loaded, Settings]:
        plan = settings.but(method=key)
        plan = plan.but(**dict.fromkeys(plan.refused()))
        # The methods for curves share one reading, unless they may take the cases for a share.
        kind = key if plan.model.scans_cases or plan.model.knows_shares else ""
        if kind not in readings:
            readings[kind] = load(plan, reading)
        return readings[kind], plan

    if not chosen:
        variables = len(planned(settings.method)[0].reading.dataset.variable_names)
        others = (m for m in MODELS.values() if not (m.scans_cases or m.names_terms))
        chosen = [each.key for each in others if each.suits(variables)]
    plans, outcomes = list(map(planned, dict.fromkeys(chosen))), []
    seconds = (estimate(*plan, reading).scanning for plan in plans)
    for (loaded, plan), part in zip(plans, scanning.split(*seconds)):
        inform(plan.model.label)
        outcomes.append(scan(loaded, plan, part, inform if loaded.linked is None else None))
    return outcomes
