"""Put several methods to one data set, sharing the work that they have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import islice

import numpy as np

from sigfss.engine.methods import build_statistic, ladders
from sigfss.engine.model.catalog import METHODS
from sigfss.engine.model.options import Options
from sigfss.engine.model.sample import Sample
from sigfss.engine.model.statistic import Rung
from sigfss.engine.search.cluster_choice import best_windows
from sigfss.engine.search.curve_scanner import CurveScanner
from sigfss.engine.search.null_maps import p_value, stream
from sigfss.engine.space.windows import Windows, build_windows
from sigfss.engine.support.arrays import Array, chunks
from sigfss.engine.support.progress import Progress

from .france import france
from .shortcut import signature_scores

ALPHA = 0.05
BATCH = 32
# A method's key, then after a space its K or the share of inertia that sets it.
LABELS = {
    "omnibus": "Omnibus",
    "sigfss": "SigFSS auto",
    "sigfss 95%": "SigFSS 95%",
    "sigfss 99%": "SigFSS 99%",
    "hfss 5": "HFSS K = 5",
    "hfss 95%": "HFSS 95%",
    "hfss 99%": "HFSS 99%",
    **{
        key: row.name
        for key, row in METHODS.items()
        if key not in ("omnibus", "sigfss", "hfss") and not row.counts
    },
}


def variants(variables: int) -> list[str]:
    """List the keys of `LABELS` that suit so many variables."""
    return [key for key in LABELS if METHODS[key.split()[0]].suits(variables)]


def options_of(variant: str) -> Options:
    """Give the options that a key of `LABELS` stands for."""
    method, _, choice = variant.partition(" ")
    if choice.endswith("%"):
        return Options(method, inertia=int(choice[:-1]) / 100, threads=1)
    return Options(method, components=int(choice) if choice else None, threads=1)


def sample_of(values: Array) -> Sample:
    """Wrap curves at equally spaced times."""
    return Sample(values, np.arange(float(values.shape[1])), Options(threads=1))


def rungs_of(values: Array, keys: Sequence[str]) -> Iterator[tuple[str, tuple[Rung, ...]]]:
    """Give each variant's rungs, from one computation of the signatures."""
    sample, quiet = sample_of(values), Progress()
    signed = cache(lambda: signature_scores(sample))
    for key in keys:
        options = options_of(key)
        if key == "omnibus":
            yield key, ladders.omnibus_rungs(sample, signed()[0], quiet)
        elif key == "sigfss":
            yield key, ladders.auto_rungs(signed()[0], quiet)
        elif options.method == "sigfss" and options.inertia:
            scores, inertia = signed()
            count = min(int(np.searchsorted(inertia, options.inertia)) + 1, len(values) - 2)
            yield key, (ladders.fixed_rung(scores[:, :count], quiet),)
        else:
            yield key, build_statistic(replace(sample, options=options), quiet).rungs


@cache
def windows_of(shape: str = "circle", penalty: float = 0.0) -> Windows:
    """List the windows of up to half of France."""
    options = Options(window_shape=shape, elongation_penalty=penalty, threads=1)
    return build_windows(france().centroids, [], options, False, Progress())


@lru_cache(maxsize=1)
def labellings(seed: int, count: int) -> Array:
    """Give the engine's permutations of the départements."""
    return np.array(
        [stream(seed, index).permutation(len(france().names)) for index in range(count)]
    )


def detected(
    rungs: tuple[Rung, ...], windows: Windows, shuffles: Iterable[Array], count: int = 0
) -> list[int]:
    """Give the most likely cluster if it is significant. Shuffling stops once it cannot be.

    `count` is the number of shuffles, where they are drawn only as they are needed.
    """
    scanner = CurveScanner(rungs, windows, compiled=True)
    bounds = scanner.bounds(Progress(), 1)
    best = next(best_windows(scanner, bounds, None, lambda _score: False, Progress()))
    maxima, pending = np.zeros(count or len(np.asarray(shuffles))), iter(shuffles)
    for batch in chunks(len(maxima), BATCH):
        maxima[batch] = scanner.maxima(np.array(list(islice(pending, BATCH))), Progress())
        if p_value(best.score, maxima) > ALPHA:
            return []
    return sorted(best.sites.tolist())


def compare(
    values: Array, keys: Sequence[str], permutations: int, rng: np.random.Generator
) -> dict[str, list[int]]:
    """Give the significant circular cluster of each variant, or no areas."""
    shuffles = labellings(int(rng.integers(2**32)), permutations)
    return {key: detected(rungs, windows_of(), shuffles) for key, rungs in rungs_of(values, keys)}
