"""A result with the names and settings that it takes to explain it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.model.result import ScanResult
from ...engine.support.arrays import Array
from ..settings.values import Settings


@dataclass(frozen=True, eq=False)
class Findings:
    """What the panel, the report and the project hold of one scan."""

    result: ScanResult
    settings: Settings
    variable_names: Sequence[str]
    # One for each of the result's times.
    time_names: Sequence[str]
    axis: str
    # For each field that could name the areas, their names. The empty field names them by id.
    labels: Mapping[str, Sequence[str]]
    # The middle of each area's bounding box, which finds it again whatever its feature id becomes.
    anchors: Array
    # Whether radii are in metres, rather than in the layer's own units.
    metric: bool
    plugin_version: str
    finished: str

    @property
    def area_names(self) -> Sequence[str]:
        """The areas' names, from the chosen label field."""
        return self.labels.get(self.settings["LABEL_FIELD"], self.labels[""])

    @property
    def scanned(self) -> int:
        """How many areas had data."""
        return len(self.anchors) - len(self.result.excluded)

    @property
    def unlikely(self) -> float:
        """The p-value under which chance is called unlikely. A high level only lists more."""
        return self.settings["ALPHA"] if self.settings["ALPHA"] <= 0.1 else 0.05

    @property
    def anchor_tolerance(self) -> float:
        """How far saving a layer in another format may move an anchor."""
        return float(1e-7 * np.ptp(self.anchors, axis=0).max())

    @cached_property
    def _swings(self) -> Array:
        """Each area's mean change of slope, which a steady trend does not raise."""
        slopes = np.diff(self.result.curves, axis=1) / np.diff(self.result.times)[:, None]
        return np.abs(np.diff(slopes, axis=1)).mean(axis=1)

    def swing_ratios(self, members: Sequence[int]) -> list[float]:
        """Give each variable's median swing in these areas over that elsewhere; 1 if one is 0."""
        inside = np.median(self._swings[list(members)], axis=0)
        others = np.delete(self._swings, [*members, *self.result.excluded], axis=0)
        outside = np.median(others, axis=0)
        return [
            float(a / b) if min(a, b) > 1e-9 * max(a, b) else 1.0 for a, b in zip(inside, outside)
        ]

    def has_the_areas_of(self, other: Findings) -> bool:
        """Whether both scanned the same places, in any order."""
        mine, theirs = (np.sort(each.anchors, axis=0) for each in (self, other))
        return mine.shape == theirs.shape and np.abs(mine - theirs).max() <= self.anchor_tolerance

    def areas_at(self, x: float, y: float) -> list[int]:
        """Give the areas whose anchor is this point."""
        distances = np.hypot(*(self.anchors - (x, y)).T)
        return np.flatnonzero(distances <= self.anchor_tolerance).tolist()
