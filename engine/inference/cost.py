"""What a scan will take, estimated before it starts. Stopping early only makes it shorter.

The rates are those of one core of the machine in docs/speed.md. They pace the progress bar and
warn of long runs; no result depends on them.
"""

from __future__ import annotations

from dataclasses import dataclass
from importlib.util import find_spec

from ..catalog.settings import Settings
from ..data.counts import Counts
from ..data.dataset import MOST_AREAS
from ..data.routes import Routes
from ..support.errors import SigFSSError
from ..support.memory import require_memory
from ..support.text import duration, figure, tr
from ..support.threads import thread_count
from ..windows.thinning import thinned_windows
from .feature_scan.growth import seeds_of

LONGEST_SECONDS = 7 * 24 * 3600
# What a scan holds at its peak for each count of a stratum, and for its population.
BYTES_A_COUNT, BYTES_A_POPULATION = 64, 48


# With `windows="auto"`, a scan is thinned from so many additions a null map. Being a count and not
# a time, it decides alike on every machine.
THINNED_FROM = 2e7

SECONDS_AN_ADDITION = 5.3e-10
SECONDS_A_MAP = 1.5e-4
SECONDS_A_PERIOD = 3.3e-7
SECONDS_A_NEIGHBOUR = 1.6e-7
SECONDS_A_MEASURED_SITE = 5e-6
SECONDS_A_LINK = 2e-7
SECONDS_A_SPREAD_CENTRE = 2.8e-5
# Outlines take as long as there are clusters. This is for a map with a dozen or two.
SECONDS_AN_OUTLINED_SITE, MOST_SECONDS_TO_OUTLINE = 5e-4, 1.5
# With blocks, a map of any size takes about as long as so many windows for each site.
STEPS_WITH_BLOCKS = 104
SECONDS_A_GROWN_FEATURE, FEATURES_A_SEED = 2e-6, 30


@dataclass(frozen=True)
class Workload:
    """What a model's scan takes.

    Attributes
    ----------
    size : the most sites that a window is likely to hold.
    additions, periods : for one window on one map. The first decides whether to thin.
    when_thinned : how much longer a window then takes, as more of them are small.
    seconds_a_site, seconds_to_prepare : to draw a null map, and to build the statistic.
    slowdown, speedup, seconds_to_compile : of its NumPy kernel against the usual one, and of its
        compiled kernel, if it has one, against that.
    """

    size: int
    additions: float
    seconds_a_site: float
    bytes_a_thread: float
    periods: int = 0
    when_thinned: float = 1.0
    seconds_to_prepare: float = 0.01
    bytes_held: float = 0.0
    bytes_a_window: int = 5
    bytes_a_count: int = 0
    slowdown: float = 1.0
    speedup: float = 1.0
    seconds_to_compile: float = 0.0


@dataclass(frozen=True)
class Cost:
    """Seconds for each stage of one scan, and its peak memory in bytes."""

    windows: float
    features: float
    permutations: float
    clusters: float
    memory: float
    compiled: bool
    neighbours: float = 0.0
    real_map: float = 0.0
    thinned: bool = False
    # The smoothness check is a second scan.
    rounds: int = 1
    # The part of the memory that the strata take.
    strata_memory: float = 0.0

    @property
    def seconds(self) -> float:
        """The time of the whole scan."""
        testing = self.windows + self.neighbours + self.features + self.permutations
        return self.rounds * (testing + self.real_map + self.clusters)


def estimate(
    shape: tuple[int, ...],
    size: int,
    settings: Settings,
    weighted: bool = False,
    counts: Counts | None = None,
    routes: Routes | None = None,
) -> Cost:
    """Estimate a scan of such values, and any `counts`, with windows of up to `size` sites."""
    sites, times, variables = shape
    work: Workload = settings.model.fitted.workload(shape, size, settings, weighted)
    threads, family = thread_count(settings.threads), settings.family
    foci = None if routes is None else routes.foci
    centres = (sites if foci is None else len(foci)) if family.is_spatial else 1
    every = centres * family.orderings_a_site * work.size
    fewer = family.orderings_a_site * thinned_windows(sites, max(1, work.size))
    pays = every * work.additions > THINNED_FROM and 2 * fewer < every
    thinned = family.thins and (pays if settings.windows == "auto" else settings.windows != "all")
    thinned = thinned and foci is None and settings.applies("WINDOWS")
    windows = fewer if thinned else every
    steps = windows
    if thinned and settings.uses("BLOCKS"):
        steps = min(windows, STEPS_WITH_BLOCKS * sites * family.orderings_a_site)
    additions = steps * work.additions * (work.when_thinned if thinned else 1)
    paths = centres * routes.graph.nnz if routes and routes.graph is not None else 0
    plain = additions * settings.permutations * SECONDS_AN_ADDITION * work.slowdown / threads**0.8
    fast = plain / work.speedup + work.seconds_to_compile
    compiled = plain > fast and find_spec("numba") is not None
    a_map = SECONDS_A_MAP + sites * work.seconds_a_site + work.periods * SECONDS_A_PERIOD
    if family.is_searched and not settings.model.scans_cases:
        a_map += seeds_of(centres) * (work.additions + FEATURES_A_SEED) * SECONDS_A_GROWN_FEATURE
    strata = 0
    if counts is not None:
        a_count = BYTES_A_COUNT + BYTES_A_POPULATION * (counts.exposure is not None)
        strata = counts.cases.size * (a_count + work.bytes_a_count)
    held = strata + 64 * sites * times * variables + work.bytes_held
    spreading = thinned * sites * SECONDS_A_SPREAD_CENTRE
    outlining = min(MOST_SECONDS_TO_OUTLINE, sites * SECONDS_AN_OUTLINED_SITE) * settings.refines
    return Cost(
        windows=windows * SECONDS_A_NEIGHBOUR / threads + paths * SECONDS_A_LINK + spreading,
        neighbours=sites * SECONDS_A_MEASURED_SITE,
        features=work.seconds_to_prepare,
        permutations=a_map * settings.permutations / threads + (fast if compiled else plain),
        real_map=additions * 5e-9 + windows * work.periods * 3e-9 / threads,
        clusters=additions * (1e-8 if settings.secondary == "best_set" else 2e-9) + outlining,
        memory=work.bytes_a_window * windows + held + threads * work.bytes_a_thread,
        compiled=compiled,
        thinned=thinned,
        rounds=1 + (settings.check_smoothness and not settings.adjust_autocorrelation),
        strata_memory=strata,
    )


def require_feasible(sites: int, cost: Cost, distributed: bool) -> None:
    """Refuse, before any work, a scan that cannot fit or would not end."""
    smaller = tr(
        "Lower the largest cluster (to 500 areas, say), thin the circles, use circles rather than "
        "ellipses, or use fewer time steps or permutations."
    )
    if sites > MOST_AREAS:
        raise SigFSSError(
            tr(
                "{n} areas are more than the limit of {most}.",
                n=figure(sites),
                most=figure(MOST_AREAS),
            ),
            tr("Scan one region at a time, or merge small areas."),
        )
    fewer = tr("Adjust for fewer columns or wider bands, or scan a shorter baseline.")
    require_memory(cost.memory, fewer if 2 * cost.strata_memory > cost.memory else smaller)
    if cost.seconds > LONGEST_SECONDS and not distributed:
        raise SigFSSError(
            tr("This scan would take about {time}.", time=duration(cost.seconds)), smaller
        )
