"""One test: the windows, their scanner, and the best scores of the null maps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..catalog.registry import ANALYSIS
from ..catalog.settings import Settings
from ..curves.autocorrelation import autocorrelation
from ..data.dataset import Dataset
from ..support.progress import Progress
from ..support.text import tr
from ..windows.neighbours import neighbour_links
from ..windows.orderings import build_windows
from .cost import Cost
from .fit import Fit
from .null_distribution import NullDistribution, draw_null_maps
from .scanner import Part, Scanner
from .stopping import Stopping


@dataclass(frozen=True, eq=False)
class Test:
    """All that it takes to report clusters. `parts` score the real map, kind by kind."""

    scanner: Scanner
    null: NullDistribution
    parts: tuple[Part, ...]
    links: sparse.csr_matrix
    morans_i: float
    morans_z: float
    # The real map's best score, if the null maps could stop early.
    best: float

    def stops_alike(self, settings: Settings) -> bool:
        """Whether its null maps would end at the same one under another alpha."""
        end = Stopping.of(self.best, settings).end(self.null.maxima)
        return end == (len(self.null.maxima) if self.null.stopped else None)

    def of_part(self, part: Part) -> Test:
        """Give the test of one kind of cluster."""
        return replace(self, scanner=part.scanner, parts=(part,))


class TestCache:
    """The last scan's tests, so that reporting its clusters in another way draws no null maps."""

    def __init__(self) -> None:
        self._key: object = None
        self._tests: dict[str, Test] = {}

    def of(self, dataset: Dataset, settings: Settings) -> dict[str, Test]:
        """Give the tests by their role; none if the data or the test have changed."""
        key = dataset, [settings[each.name] for each in ANALYSIS if not each.after_test]
        if key != self._key:
            self._key, self._tests = key, {}
        return self._tests


def run_test(
    fit: Fit,
    cost: Cost,
    progress: Progress,
    executor: Executor | None,
    first_look: Callable[[Sequence[Part], Progress], float],
) -> Test:
    """List the windows, and score them on the real map and on the null maps.

    `first_look` is given the real map before the null maps are drawn, and says its best score.
    """
    settings, sites, sample = fit.settings, fit.sites, fit.sample.scaled()
    listing, measuring, summarising, screening, shuffling = progress.split(
        cost.windows, cost.neighbours, cost.features, cost.real_map, cost.permutations
    )
    listing = listing.named(tr("Listing candidate clusters"))
    windows = build_windows(sites, fit.quotas(), settings, cost.thinned, listing)
    measuring = measuring.named(tr("Comparing neighbours"))
    links = neighbour_links(sites.points, sites.neighbours)
    moran = autocorrelation(sample, links, measuring) if settings.family.is_spatial else (0.0, 0.0)
    scanner = fit.scanner(windows, links, cost.compiled, summarising)

    def scored(floor: float, part: Progress) -> list[Part]:
        searching, part = part.split(windows.searched is not None, 1)
        return list(scanner.on_real_map(floor, searching).parts(part, settings.threads))

    screening, looking = screening.named(tr("Scanning the real map")).split(4, 1)
    parts = scored(np.inf, screening)
    stopping = Stopping.of(first_look(parts, looking), settings)
    shuffling, picking = shuffling.named(tr(scanner.stage)).split(1, 0)
    null = draw_null_maps(scanner, settings, shuffling, executor, stopping)
    picking, floor = picking.named(tr("Picking the clusters")), null.critical_score(0.1)
    if windows.searched is not None:
        # A search lists more of its sets once it is known which of them could be significant.
        parts = scored(floor, picking)
    kinds = tuple(kind for x in parts for kind in x.scanner.kinds(x.bounds, floor, picking))
    return Test(scanner, null, kinds, links, *moran, stopping.best)
