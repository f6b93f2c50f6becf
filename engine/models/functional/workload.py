"""What a scan of curves takes. The rates are those of one core of the machine in docs/speed.md."""

from __future__ import annotations

import sys
from typing import cast

from ...catalog.settings import Settings
from ...curves.ranks import REFERENCE_SITES, SHAPE_SITES
from ...inference.cost import Workload
from ...inference.feature_scan.kernel import KERNEL
from ...inference.feature_scan.scanner import batch_size
from ...support.threads import thread_count
from .directions import LATE, WAVES
from .methods import Method
from .signature_ranks import CURVE_COUNTS, FITTED_SITES, SIGNATURE_COUNTS, SIGNATURE_WEIGHTS
from .signatures import level_sizes

# With so many sites the compiled kernel waits for memory as long as it works.
UNCACHED_SITES = 1.3e5
COMPILED_SPEEDUP = 5.3
SECONDS_TO_COMPILE = 0.8
SECONDS_A_SHUFFLED_NUMBER = 5e-9
SECONDS_A_SEGMENT = 1e-5
SECONDS_A_PCA_PRODUCT = 1e-9
SECONDS_A_PAIR_DIMENSION = 9e-10
SECONDS_A_FILTERED_SITE = 3e-4


def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
    """Estimate from the widths of the method's feature sets."""
    (sites, times, variables), method = shape, cast("Method", settings.model)
    threads, widths = thread_count(settings.threads), _widths(shape, settings)
    seconds, held = 0.01 + sites * SECONDS_A_FILTERED_SITE * settings.adjust_autocorrelation, 0
    # Without transforms, the weighted omnibus needs neither signatures nor ranks.
    is_linear = weighted and method.key == "omnibus"
    is_linear &= not (settings.log_transform or settings.adjust_autocorrelation)
    if is_linear:
        widths = [variables * min(times, k) for k in (1, 1, *[1] * len(LATE), *WAVES)]
    elif method.module == "signature_ranks":
        held = min(sites, FITTED_SITES) * sum(level_sizes(variables + 1))
        seconds += sites * times * SECONDS_A_SEGMENT / threads + _ranking(sites, widths, 20)
        seconds += held * (max(widths) + 10) * SECONDS_A_PCA_PRODUCT
    elif method.key == "npfss":
        seconds += _ranking(sites, widths, 0)
    elif method.key == "mrbfss":
        seconds += _ranking(sites, [variables] * times, 20)
    numbers, cells = sum(width + 2 for width in widths), sites * max(widths)
    orders = int(sites * settings.family.orderings_a_site)
    # Roy's multiplies every pair of variables, which only the NumPy kernel does.
    spectral = method.key == "mpfss_roy"
    return Workload(
        size,
        numbers,
        numbers * SECONDS_A_SHUFFLED_NUMBER,
        batch_size(cells, orders) * (4 * cells + 8 * sites + 40 * orders),
        seconds_to_prepare=seconds,
        bytes_held=8 * held,
        bytes_a_window=5 + 4 * (len(widths) if is_linear else weighted),
        slowdown=(variables + 1) / 2 if spectral else 1,
        speedup=1 if spectral else COMPILED_SPEEDUP * threads**0.2 / (1 + sites / UNCACHED_SITES),
        seconds_to_compile=SECONDS_TO_COMPILE * (KERNEL not in sys.modules),
    )


def _widths(shape: tuple[int, ...], settings: Settings) -> list[int]:
    """Count the features of each set. Where inertia decides, this is a guess."""
    sites, observations, method = shape[0], shape[1] * shape[2], cast("Method", settings.model)
    if settings.components:
        return [settings.components]
    if method.module == "pointwise":
        return [observations]
    widths = {
        "hfss": (observations // 2,),
        "sigfss": (24,) if settings.inertia else SIGNATURE_COUNTS,
        "omnibus": (1, *CURVE_COUNTS, *SIGNATURE_WEIGHTS),
    }.get(method.key, (observations,))
    return [min(width, sites) for width in widths]


def _ranking(sites: int, widths: list[int], fitting_rounds: int) -> float:
    """Estimate the spatial ranks, which compare pairs of sites."""
    pairs = sites * min(sites, REFERENCE_SITES) + fitting_rounds * min(sites, SHAPE_SITES) ** 2
    return pairs * sum(width + 4 for width in widths) * SECONDS_A_PAIR_DIMENSION
