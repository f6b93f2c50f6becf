"""What a reader should know of a morning's test."""

from __future__ import annotations

from collections.abc import Iterator

from ...curves.artefact_notices import about_artefacts
from ...data.dataset import Dataset
from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import figure, tr
from . import DELAYED, SIMULATED
from .morning import Morning
from .thresholds import needed


def about_morning(morning: Morning, dataset: Dataset, rows: Array) -> Iterator[Notice]:
    """Give its notices. Its sites index these `rows` of the dataset."""
    threshold, outlook = morning.threshold, morning.outlook
    yield from about_artefacts(outlook.artefacts, dataset, rows)
    if threshold.is_simulated and threshold.has_cases:
        text = tr(
            "The history is too short to learn how often this map gives a false alarm, so the "
            "threshold comes from simulated maps."
        )
        if step := dataset.step_days:
            span = max(morning.span, morning.settings.max_duration)
            days = round((needed(span) + 3 * span + 1) * step, -1)
            text += " " + tr(
                "It takes about {n} days that have many cases.", n=figure(days, ",.0f")
            )
        yield Notice(SIMULATED, text)
    elif threshold.is_simulated:
        text = tr(
            "There are few cases at present, so the threshold comes from simulated maps, and not "
            "from the map's own history."
        )
        yield Notice(SIMULATED, text)
    if outlook.incomplete:
        oldest = max(0, morning.time + 1 - outlook.incomplete)
        text = tr(
            "Cases arrive late, so the counts are incomplete from {first} on. Those of {last} are "
            "about {share} complete. The expected cases allow for that.",
            first=dataset.time_names[oldest],
            last=dataset.time_names[morning.time],
            share=figure(max(0.01, outlook.complete[0]), ".0%"),
        )
        yield Notice(DELAYED, text)
