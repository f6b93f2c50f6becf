"""What a scan will take, estimated before it starts.

The rates are those of one core of the machine in docs/speed.md. They pace the progress bar and
warn of long runs; no result depends on them.
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from importlib.util import find_spec

from ..curves.ranks import REFERENCE_SITES, SHAPE_SITES
from ..methods.directions import LATE, WAVES
from ..methods.ladders import CURVE_LADDER, FITTED_SITES, SIGNATURE_LADDER, SIGNATURE_WEIGHTS
from ..methods.signatures import level_sizes
from ..model.catalog import METHODS
from ..model.counts import Counts
from ..model.options import Options
from ..space.thinning import thinned_windows
from ..space.windows import shapes_of
from ..support.errors import SigFSSError
from ..support.memory import require_memory
from ..support.text import duration, tr
from ..support.threads import thread_count
from . import case_scanner, case_screen, kernels
from .curve_scanner import batch_size
from .periods import longest_period

MOST_AREAS = 250_000
LONGEST_SECONDS = 7 * 24 * 3600
# What a scan holds at its peak for each count of a stratum, for its population, and for weekdays.
BYTES_A_COUNT, BYTES_A_POPULATION, BYTES_FOR_WEEKDAYS = 64, 48, 56

SIGNATURE_METHODS = ("sigfss", "omnibus")
POINTWISE_METHODS = ("dffss", "urbfss", "mdffss", "mrbfss")

# With `windows="auto"`, a scan is thinned from so many additions a null map. Being a count and not
# a time, it decides alike on every machine.
THINNED_FROM = 2e7

# With so many sites the compiled kernel waits for memory as long as it works.
UNCACHED_SITES = 1.3e5
SECONDS_A_NUMPY_ADDITION = 7.5e-10
SECONDS_A_NUMBA_ADDITION = 1e-10
SECONDS_TO_COMPILE = 0.8
SECONDS_TO_COMPILE_CASES = 1.7
SECONDS_A_MAP = 6e-4
SECONDS_A_PERIOD = 6e-7
SECONDS_A_DRAWN_COUNT = 1e-7
SECONDS_A_SHUFFLED_NUMBER = 5e-9
SECONDS_A_SEGMENT = 1e-5
SECONDS_A_PCA_PRODUCT = 1e-9
SECONDS_A_PAIR_DIMENSION = 9e-10
SECONDS_A_NEIGHBOUR = 1.6e-7
SECONDS_A_MEASURED_SITE = 5e-6
SECONDS_A_FILTERED_SITE = 3e-4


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
    options: Options,
    weighted: bool = False,
    counts: Counts | None = None,
) -> Cost:
    """Estimate a scan of such values, and any `counts`, with windows of up to `size` sites."""
    sites, times, variables = shape
    threads, is_kulldorff = thread_count(options.threads), METHODS[options.method].counts
    # Without transforms, the weighted omnibus needs neither signatures nor ranks.
    is_linear = weighted and options.method == "omnibus" and not options.log_transform
    is_linear &= not options.adjust_autocorrelation
    if is_kulldorff:
        widths, periods = _case_widths(times, options)
        # The other half of the expected cases keeps a window to about half of the sites.
        size = min(size, int(0.7 * sites) + 1)
        # The periods are measured only once in each span of sizes.
        numbers = 0.4 * widths[0] + 1.3 * periods * min(1.0, 3.6 / max(1, size) ** 0.5) + 0.5
    else:
        widths = _widths(sites, times * variables, options)
        if is_linear:
            widths = [variables * min(times, k) for k in (1, 1, *[1] * len(LATE), *WAVES)]
        numbers, periods = sum(width + 2 for width in widths), 0
    orders, shapes = sites * len(shapes_of(options)), len(shapes_of(options))
    fewer = shapes * thinned_windows(sites, max(1, size))
    pays = orders * size * numbers > THINNED_FROM and 2 * fewer < orders * size
    thinned = options.windows == "thinned" or (options.windows == "auto" and pays)
    windows = fewer if thinned else orders * size

    additions = windows * numbers
    plain = additions * options.permutations * SECONDS_A_NUMPY_ADDITION / threads**0.8
    fast = additions * options.permutations * SECONDS_A_NUMBA_ADDITION / threads
    fast *= 1 + sites / UNCACHED_SITES
    if is_kulldorff:
        loaded = case_screen.KERNEL in sys.modules
        fast = plain / 5 + (not loaded) * SECONDS_TO_COMPILE_CASES
    elif kernels.KERNEL not in sys.modules:
        fast += SECONDS_TO_COMPILE
    compiled = plain > fast and find_spec("numba") is not None
    if options.method == "mpfss_roy":
        # It multiplies every pair of variables, which only the NumPy kernel does.
        compiled, plain = False, plain * (variables + 1) / 2
    a_site = (
        widths[0] * SECONDS_A_DRAWN_COUNT if is_kulldorff else numbers * SECONDS_A_SHUFFLED_NUMBER
    )
    a_map = SECONDS_A_MAP + sites * a_site + periods * SECONDS_A_PERIOD
    shuffling = a_map * options.permutations / threads

    features, held = 0.01, 0
    if not is_linear:
        features += _ranking_seconds(shape, widths, options.method)
    if options.method in SIGNATURE_METHODS and not is_linear:
        held = min(sites, FITTED_SITES) * sum(level_sizes(variables + 1))
        features += sites * times * SECONDS_A_SEGMENT / threads
        features += held * (max(widths) + 10) * SECONDS_A_PCA_PRODUCT

    a_site = SECONDS_A_FILTERED_SITE if options.adjust_autocorrelation else SECONDS_A_MEASURED_SITE
    cells = sites * max(widths)
    if is_kulldorff:
        a_thread = case_scanner.batch_size(cells) * 10 * cells
    else:
        a_thread = batch_size(cells, orders) * (4 * cells + 8 * sites + 40 * orders)
    a_window = 5 + 4 * (len(widths) if is_linear else weighted and not is_kulldorff)
    strata = _strata_memory(counts, options)
    held = strata + 64 * sites * times * variables + 8 * held
    return Cost(
        windows=windows * SECONDS_A_NEIGHBOUR / threads,
        neighbours=sites * a_site,
        features=features,
        permutations=shuffling + (fast if compiled else plain),
        real_map=additions * 2e-9 + windows * periods * 3e-9 / threads,
        clusters=additions * (1e-8 if options.secondary == "best_set" else 2e-9),
        memory=a_window * windows + held + threads * a_thread,
        compiled=compiled,
        thinned=thinned,
        rounds=1 + (options.check_smoothness and not options.adjust_autocorrelation),
        strata_memory=strata,
    )


def _strata_memory(counts: Counts | None, options: Options) -> int:
    if counts is None:
        return 0
    each = BYTES_A_COUNT + BYTES_A_POPULATION * (counts.exposure is not None)
    weekdays = options.day_of_week and options.method == "spacetime_permutation"
    return counts.cases.size * (each + BYTES_FOR_WEEKDAYS * weekdays)


def _case_widths(times: int, options: Options) -> tuple[list[int], int]:
    """Count the times that one of Kulldorff's scans adds up, and its periods."""
    longest = 1 if options.scanned_period == "whole" else longest_period(times, options)
    if options.scanned_period == "any":
        return [times], longest * (2 * times - longest + 1) // 2
    return [longest], longest


def _widths(sites: int, observations: int, options: Options) -> list[int]:
    """Count the features of each rung. Where inertia decides, this is a guess."""
    if options.components is not None:
        return [options.components]
    if options.method == "hfss":
        return [min(sites, observations // 2)]
    if options.inertia is not None:
        return [min(sites, 24)]
    if options.method in POINTWISE_METHODS:
        return [observations]
    ladders = {"sigfss": SIGNATURE_LADDER, "omnibus": (1, *CURVE_LADDER, *SIGNATURE_WEIGHTS)}
    return [min(width, sites) for width in ladders.get(options.method, (observations,))]


def _ranking_seconds(shape: tuple[int, ...], widths: list[int], method: str) -> float:
    """Estimate the spatial ranks, which compare pairs of sites."""
    sites, times, variables = shape
    pairs = sites * min(sites, REFERENCE_SITES)
    if method != "npfss":
        pairs += 20 * min(sites, SHAPE_SITES) ** 2
    if method == "mrbfss":
        widths = [variables] * times
    elif method not in (*SIGNATURE_METHODS, "npfss"):
        return 0.0
    return pairs * sum(width + 4 for width in widths) * SECONDS_A_PAIR_DIMENSION


def require_feasible(sites: int, cost: Cost, distributed: bool) -> None:
    """Refuse, before any work, a scan that cannot fit or would not end."""
    smaller = tr(
        "Lower the largest cluster (to 500 areas, say), thin the circles, use circles rather than "
        "ellipses, or use fewer times or permutations."
    )
    if sites > MOST_AREAS:
        raise SigFSSError(
            tr(
                "{n} areas are more than the limit of {most}.",
                n=f"{sites:,}",
                most=f"{MOST_AREAS:,}",
            ),
            tr("Scan one region at a time, or merge small areas."),
        )
    fewer = tr("Adjust for fewer columns or wider bands, or scan a shorter baseline.")
    require_memory(cost.memory, fewer if 2 * cost.strata_memory > cost.memory else smaller)
    if cost.seconds > LONGEST_SECONDS and not distributed:
        raise SigFSSError(
            tr("This scan would take about {time}.", time=duration(cost.seconds)), smaller
        )
