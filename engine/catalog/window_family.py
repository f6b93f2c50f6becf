"""What the rest of the program knows of a kind of window."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..support.progress import Progress
from ..support.text import mark
from .option import Option

# The family whose one window is the whole map, so that only time is scanned.
WHOLE_MAP = "whole_map"


class WindowFamily:
    """A way to list the candidate clusters of a map. QGIS loads each at start-up, without NumPy."""

    # The value of WINDOW_SHAPE, and what the user reads. The texts are untranslated.
    key: str
    name: str
    methods_text = mark("The windows ({shapes}) held at most {limits}.")
    # Options that have no effect with any other family.
    options: Sequence[Option] = ()
    # The names of common options that have no effect with it.
    ignores: Sequence[str] = ()
    # For the estimate of time: about how many orderings it lists for each site.
    orderings_a_site: float = 1
    # Whether it can leave out large windows that are nearly the same.
    thins = False
    # Whether each map is searched for its own windows, and whether they tell places apart.
    is_searched = False
    is_spatial = True
    citation = ""

    def check(self, settings: Any) -> None:
        """Refuse the options that it does not go with."""

    def own_limits(self, settings: Any) -> dict[str, Any]:
        """Give its own values for the limits that were left to it."""
        return {}

    def wording(self, settings: Any) -> str:
        """Give the untranslated sentence for the methods section."""
        return self.methods_text

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        """Give the `Windows` on these `Sites` within the `Limits`; see `windows.orderings`."""
        raise NotImplementedError
