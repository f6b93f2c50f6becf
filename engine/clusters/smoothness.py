"""Does a cluster also stand out from a smooth map?"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..inference.hypothesis_test import Test
from ..support.arrays import Array, chunks
from ..support.progress import Progress

# A window speaks for a cluster if this share of it lies there.
INSIDE_SHARE = 2 / 3


def smooth_p_values(
    filtered: Test, places: Sequence[Array], kinds: Sequence[str], progress: Progress
) -> list[float]:
    """Judge each place's best window on the filtered curves against their whole-map maxima.

    A place is True for its sites. The maxima allow for every window, so choosing places first
    costs the test nothing.
    """
    result = []
    for inside, kind in zip(places, kinds):
        scanners = [part.scanner for part in filtered.parts if part.scanner.kind == kind]
        best, most = 0.0, int(inside.sum() / INSIDE_SHARE)
        for scanner, orderings in product(scanners, filtered.scanner.windows.by_length):
            centred = np.flatnonzero(inside[orderings.centres])
            length = min(most, orderings.orders.shape[1])
            for part in chunks(len(centred), scanner.rows_at_once(length)):
                progress.check()
                rows = centred[part]
                shares = inside[orderings.orders[rows, :length]].cumsum(axis=1) / np.arange(
                    1, length + 1
                )
                allowed = orderings.is_window[rows, :length] & (shares >= INSIDE_SHARE - 1e-9)
                found = scanner.best(orderings, rows, allowed, [slice(0, length)], progress)
                best = max(best, float(found.scores.max()))
        result.append(filtered.null.p_value(best))
    return result
