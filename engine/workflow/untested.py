"""The most likely clusters of a run whose test is not yet done."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..publishing.naming import around
from ..reading.areas import Areas
from ..support.text import listing, tr

# A shorter wait is not worth a first look.
LEAST_SECONDS = 3


class Untested(NamedTuple):
    """A sentence, and each place's geometries with their reference system."""

    text: str
    places: list[list[Any]]
    crs: Any

    @classmethod
    def of(cls, areas: Areas, label_field: str, places: Sequence[Sequence[int]]) -> Untested:
        """Name each place by its first area, which is at its centre."""
        names = areas.labels[label_field]
        named = [around(len(x), names[x[0]]) if len(x) > 1 else names[x[0]] for x in places]
        text = tr(
            "Not yet tested, and it may be chance. What stands out most: {places}.",
            places=listing(named),
        )
        return cls(text, [[areas.geometries[row] for row in x] for x in places], areas.source.crs)
