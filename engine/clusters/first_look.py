"""The real map before any test: its best score, and the places that stand out most."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import islice

import numpy as np

from ..inference.fit import Fit
from ..inference.scanner import Part
from ..support.progress import Progress
from .choice import Window, best_windows, strongest_first

# It takes the rows of each place, the strongest place first and each one's centre first.
Preview = Callable[[list[list[int]]], object]
# So many places are shown at most, of those with this share of the best score.
MOST_SHOWN, SHARE_OF_BEST = 3, 0.5


def first_look(
    fit: Fit, preview: Preview | None, parts: Sequence[Part], progress: Progress
) -> float:
    """Give the best score of any window, if the null maps are to stop by it; show the places."""
    if not (preview or fit.settings.uses("STOP_EARLY")):
        return np.inf
    found: list[Window] = []
    best, wanted = 0.0, MOST_SHOWN if preview else 1
    least = SHARE_OF_BEST if preview else 1.0
    tops = [max((each.max() for each in part.bounds), default=0.0) for part in parts]
    for index in progress.over(np.argsort(tops)[::-1].tolist()):
        if tops[index] >= least * best:
            (scanner, bounds), quiet = parts[index], progress.split(0, 1)[0]
            windows = best_windows(scanner, bounds, None, lambda x: x > least * max(tops), quiet)
            found += islice(windows, wanted)
            best = max((each.score for each in found), default=0.0)
    if preview:
        rows = fit.dataset.as_given(fit.completed.rows)[fit.sites.indices]
        taken, places = np.zeros(len(rows), dtype=bool), list[list[int]]()
        for window in sorted(found, key=strongest_first):
            # Beyond half of the map, a place only mirrors those before it.
            fits = not places or 2 * (taken.sum() + window.size) <= len(rows)
            if fits and window.score > least * best and not taken[window.sites].any():
                taken[window.sites] = True
                others = window.sites[window.sites != window.centre]
                places.append(rows[[window.centre, *others]].tolist())
        if places:
            preview(places[:MOST_SHOWN])
    return best
