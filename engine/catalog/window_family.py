"""What the rest of the program knows of a kind of window."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..support.progress import Progress
from ..support.text import mark
from .option import Option


class WindowFamily:
    """A way to list the candidate clusters of a map. QGIS loads each at start-up, without NumPy."""

    # The value of WINDOW_SHAPE, and what the user reads. The texts are untranslated.
    key: str
    name: str
    methods_text = mark("The windows ({shapes}) held at most {limits}.")
    # Options that have no effect with any other family.
    options: Sequence[Option] = ()
    # For the estimate of time: about how many orderings it lists for each site.
    orderings_a_site: float = 1
    # Whether it can leave out large windows that are nearly the same.
    thins = False

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        """Give the `Windows` on these `Sites` within the `Limits`; see `windows.orderings`."""
        raise NotImplementedError
