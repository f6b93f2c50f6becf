"""What a scan of layers takes. As in `cost`, no result depends on these rates."""

from __future__ import annotations

from ...catalog.settings import Settings
from ..cost import Workload
from .scanner import batch_size

# In additions of the quick scans: a layer in one period of a window, and of a connected set.
OF_A_WINDOW, OF_A_SET, OF_A_RESTRICTED_SET = 5.0, 3.0, 500.0
SECONDS_A_COUNT, SLOWDOWN = 2e-7, 1.4
# Each further site of a neighbourhood gives about so many times the connected sets.
GROWTH = 1.8


def layered_workload(sites: int, size: int, counts: int, sums: int, settings: Settings) -> Workload:
    """Estimate it from each site's `counts`, and its `sums` over the periods."""
    additions = sums * OF_A_WINDOW
    if settings.family.is_searched:
        share, count = settings.restriction * settings.uses("RESTRICTION"), settings.max_areas
        sets = share * (1 + share * (GROWTH - 1)) ** count if share else 0.5 * GROWTH**count
        size, additions = 1, sums * sets * (OF_A_RESTRICTED_SET if share else OF_A_SET)
    held = 8 * sites * sums
    return Workload(
        size,
        additions,
        (counts + sums / 10) * SECONDS_A_COUNT,
        held * (2 + batch_size(sites * sums)) + 1e8 * settings.family.is_searched,
        bytes_held=3 * held,
        slowdown=SLOWDOWN,
    )
