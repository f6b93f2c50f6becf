"""The window families that come with SigFSS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..catalog.option import Option
from ..catalog.registry import OPTIONS
from ..catalog.window_family import WindowFamily
from ..support.progress import Progress
from ..support.text import mark

# SaTScan's elongations, and how many angles it tries for each.
ELLIPSES = {1.5: 4, 2.0: 6, 3.0: 9, 4.0: 12, 5.0: 15}


class Discs(WindowFamily):
    """Circles around every site, and any ellipses."""

    methods_text = mark("{shapes} were centred on every area, and held at most {limits}.")
    thins = True

    def __init__(
        self, key: str, name: str, ellipses: Mapping[float, int], options: Sequence[Option] = ()
    ) -> None:
        self.key, self.name, self._ellipses, self.options = key, name, ellipses, options
        self.orderings_a_site = 1 + sum(ellipses.values())

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        from .discs import disc_windows

        return disc_windows(sites.points, limits, self._ellipses, settings, progress)


BUILT_IN = (
    Discs("circle", mark("Circles"), {}),
    Discs("ellipse", mark("Circles and ellipses"), ELLIPSES, [OPTIONS["ELONGATION_PENALTY"]]),
)
