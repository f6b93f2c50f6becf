"""Put several methods to one data set, sharing the work that they have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import islice
from typing import cast

import numpy as np

from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.clusters.choice import best_windows
from sigfss.engine.curves.sample import Sample
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import FeatureSet, Statistic
from sigfss.engine.inference.null_distribution import NullDistribution, stream
from sigfss.engine.models.functional import signature_ranks
from sigfss.engine.models.functional.methods import Method
from sigfss.engine.support.arrays import Array, chunks
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import Windows, build_windows
from sigfss.engine.windows.sites import Sites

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
        for key, row in MODELS.items()
        if key not in ("sigterms", "omnibus", "sigfss", "hfss") and not row.scans_cases
    },
}


def variants(variables: int) -> list[str]:
    """List the keys of `LABELS` that suit so many variables."""
    return [key for key in LABELS if MODELS[key.split()[0]].suits(variables)]


def options_of(variant: str) -> Settings:
    """Give the options that a key of `LABELS` stands for."""
    method, _, choice = variant.partition(" ")
    if choice.endswith("%"):
        return Settings(method=method, inertia=int(choice[:-1]) / 100, threads=1)
    return Settings(method=method, components=int(choice) if choice else None, threads=1)


def sites_at(points: Array) -> Sites:
    """Wrap points as they are."""
    return Sites(points, np.arange(len(points)))


def built(sample: Sample) -> tuple[FeatureSet, ...]:
    """Give the feature sets of a sample's own method."""
    return cast("Method", sample.settings.model).statistic(sample, Progress()).feature_sets


def sample_of(values: Array) -> Sample:
    """Wrap curves at equally spaced times."""
    return Sample(values, np.arange(float(values.shape[1])), Settings(threads=1))


def feature_sets_of(
    values: Array, keys: Sequence[str]
) -> Iterator[tuple[str, tuple[FeatureSet, ...]]]:
    """Give each variant's sets, from one computation of the signatures."""
    sample, quiet = sample_of(values), Progress()
    signed = cache(lambda: signature_scores(sample))
    for key in keys:
        options = options_of(key)
        if key == "omnibus":
            yield key, signature_ranks.omnibus_sets(sample, signed()[0], quiet)
        elif key == "sigfss":
            yield key, signature_ranks.auto_sets(signed()[0], quiet)
        elif options.method == "sigfss" and options.inertia:
            scores, inertia = signed()
            count = min(int(np.searchsorted(inertia, options.inertia)) + 1, len(values) - 2)
            yield key, (signature_ranks.fixed_set(scores[:, :count], quiet),)
        else:
            yield key, built(replace(sample, settings=options))


@cache
def windows_of(shape: str = "circle", penalty: float = 0.0) -> Windows:
    """List the windows of up to half of France."""
    options = Settings(window_shape=shape, elongation_penalty=penalty, threads=1)
    return build_windows(sites_at(france().centroids), [], options, False, Progress())


@lru_cache(maxsize=1)
def labellings(seed: int, count: int) -> Array:
    """Give the engine's permutations of the départements."""
    return np.array(
        [stream(seed, index).permutation(len(france().names)) for index in range(count)]
    )


def detected(
    feature_sets: tuple[FeatureSet, ...],
    windows: Windows,
    shuffles: Iterable[Array],
    count: int = 0,
) -> list[int]:
    """Give the most likely cluster if it is significant. Shuffling stops once it cannot be.

    `count` is the number of shuffles, where they are drawn only as they are needed.
    """
    scanner = FeatureScanner(Statistic(feature_sets), windows, compiled=True)
    bounds = scanner.bounds(Progress(), 1)
    best = next(best_windows(scanner, bounds, None, lambda _score: False, Progress()))
    maxima, pending = np.zeros(count or len(np.asarray(shuffles))), iter(shuffles)
    for batch in chunks(len(maxima), BATCH):
        maxima[batch] = scanner.maxima(np.array(list(islice(pending, BATCH))), Progress())
        if NullDistribution(maxima).p_value(best.score) > ALPHA:
            return []
    return sorted(best.sites.tolist())


def compare(
    values: Array, keys: Sequence[str], permutations: int, rng: np.random.Generator
) -> dict[str, list[int]]:
    """Give the significant circular cluster of each variant, or no areas."""
    shuffles = labellings(int(rng.integers(2**32)), permutations)
    return {
        key: detected(feature_sets, windows_of(), shuffles)
        for key, feature_sets in feature_sets_of(values, keys)
    }
