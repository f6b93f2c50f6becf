"""How the history knows the areas from run to run, and draws them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..reading.areas import Areas, by_their_ids
from ..support.language import ENGLISH, spoken
from ..support.progress import Progress
from .geopackage import NO_SYSTEM, WGS84

DEGREES = "+proj=longlat +datum=WGS84 +no_defs"


def keys_of(areas: Areas) -> list[str]:
    """Give the first that tells all the areas apart: their keys, their names, or their places."""
    for texts in (areas.keys, areas.names if areas.label_field else ()):
        if len(set(filter(None, texts))) == len(areas.names):
            return list(texts)
    with spoken(ENGLISH):
        names = by_their_ids(areas.names)
    return [f"{name} ({x:.6g} {y:.6g})" for name, (x, y) in zip(names, areas.centres)]


class Outlines:
    """Dissolves sets of areas. A history is in WGS 84, unless its map has no reference system."""

    def __init__(self, areas: Areas) -> None:
        self._areas, source = areas, areas.source
        self.rows = {key: row for row, key in enumerate(keys_of(areas))}
        self.points = source.dimension(areas.geometries[0]) == 0
        placed = source.in_degrees or source.metres_per_unit is not None
        placed = placed and np.isfinite(source.to_degrees(areas.centres[:1])).all()
        self.system = WGS84 if placed else NO_SYSTEM
        self._made: dict[tuple[tuple[str, ...], int], bytes] = {}

    def rows_of(self, keys: Sequence[str]) -> list[int]:
        """Give the rows of those of these areas that are on the map."""
        return [self.rows[key] for key in keys if key in self.rows]

    def wkb(self, keys: tuple[str, ...], system: int) -> bytes | None:
        """Give some areas' outline in a history's reference system, if they can be placed in it."""
        source, rows = self._areas.source, self.rows_of(keys)
        if (keys, system) not in self._made and rows and system in (self.system, NO_SYSTEM):
            shape = source.dissolved([self._areas.geometries[row] for row in rows])
            for each in source.as_wkb([shape], DEGREES * (system == WGS84), Progress()):
                self._made[keys, system] = each
        return self._made.get((keys, system))
