"""One test: the windows, their scanner, and the best scores of the null maps."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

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


@dataclass(frozen=True, eq=False)
class Test:
    """All that it takes to report clusters. `parts` score the real map, kind by kind."""

    scanner: Scanner
    null: NullDistribution
    parts: tuple[Part, ...]
    links: sparse.csr_matrix
    morans_i: float
    morans_z: float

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


def run_test(fit: Fit, cost: Cost, progress: Progress, executor: Executor | None) -> Test:
    """List the windows, and score them on the null maps and on the real one."""
    settings, sites, sample = fit.settings, fit.sites, fit.sample.scaled()
    listing, measuring, summarising, shuffling, screening = progress.split(
        cost.windows, cost.neighbours, cost.features, cost.permutations, cost.real_map
    )
    listing = listing.named(tr("Listing candidate clusters"))
    windows = build_windows(sites, fit.quotas(), settings, cost.thinned, listing)
    measuring = measuring.named(tr("Comparing neighbours"))
    links = neighbour_links(sites.points, sites.neighbours)
    moran = autocorrelation(sample, links, measuring) if settings.family.is_spatial else (0.0, 0.0)
    scanner = fit.scanner(windows, links, cost.compiled, summarising)
    null = draw_null_maps(scanner, settings, shuffling.named(tr(scanner.stage)), executor)
    screening, floor = screening.named(tr("Picking the clusters")), null.critical_score(0.1)
    searching, screening = screening.split(windows.searched is not None, 1)
    parts = tuple(scanner.on_real_map(floor, searching).parts(floor, screening, settings.threads))
    return Test(scanner, null, parts, links, *moran)
