"""One whole analysis: dataset and options in, result out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor

import numpy as np

from .curves.adjustment import Adjusted, adjust
from .curves.sites import prepare
from .explain import notices
from .explain.clusters import Explainer
from .explain.count_notices import about_counts, about_growth, about_rarity
from .model.catalog import METHODS
from .model.dataset import Dataset
from .model.options import Options
from .model.result import Cluster, Notice, ScanResult
from .search.cost import Cost, estimate, require_feasible
from .search.hypothesis_test import Kept
from .search.rounds import Search, search
from .space.geometry import embed
from .space.windows import largest_size
from .support.arrays import Array
from .support.progress import Progress
from .support.text import tr


def analyse(
    dataset: Dataset,
    options: Options,
    progress: Progress,
    executor: Executor | None = None,
    kept: Kept | None = None,
) -> ScanResult:
    """Scan a dataset. With the same `kept` again, other reporting options repeat no test."""
    METHODS[options.method].require(dataset.values.shape[2])
    checking, searching, describing = progress.split(1, 98, 1)
    adjusting, preparing = checking.named(tr("Checking the values")).split(1, 1)
    dataset = dataset.sorted()
    adjusted = adjust(dataset, options, adjusting)
    completed, cases = adjusted.completed, adjusted.cases
    sites = prepare(dataset, adjusted, options, preparing)
    size, weighted = largest_size(sites.points, options, preparing), adjusted.residuals is not None
    cost = estimate(completed.values.shape, size, options, weighted, dataset.counts)
    require_feasible(len(completed.rows), cost, distributed=executor is not None)
    found = search(sites, cost, searching, executor, kept)

    describing = describing.named(tr("Describing the clusters"))
    times, test = dataset.times[completed.period], found.test
    rows = dataset.as_given(completed.rows)
    explainer = Explainer(adjusted, sites.describer, times, found.clusters, options, rows)
    clusters = tuple(explainer.cluster(each) for each in describing.over(found.clusters))

    def in_rows(values: Array, known: Array | bool = True) -> Array:
        result = np.full((len(dataset.values), *values.shape[1:]), np.nan)
        result[rows] = np.where(known, values, np.nan)
        return result

    observed = expected = np.empty(0)
    if cases is not None:
        observed = in_rows(cases.observed, cases.known)
        expected = in_rows(explainer.expected(cases, found.clusters), cases.known)
    result = ScanResult(
        clusters=clusters,
        most_likely_cluster=explainer.cluster(found.most_likely),
        notices=tuple(_notices(dataset, adjusted, found, clusters, explainer, options)),
        null_distribution=test.statistic.reported(test.maxima.copy()),
        cumulative_inertia=test.statistic.cumulative_inertia,
        times=times,
        curves=in_rows(completed.values),
        excluded=tuple(np.setdiff1d(np.arange(len(dataset.values)), rows).tolist()),
        bridged=int(completed.bridged.sum()),
        morans_i=test.morans_i,
        rho=test.rho,
        certainty=in_rows(found.certainty) if len(found.certainty) else found.certainty,
        observed=observed,
        expected=expected,
        effects=adjusted.effects,
        weighted=weighted,
        thinned=test.scanner.windows.thinned,
        against_unclustered=explainer.contraster.against_unclustered,
    )
    describing(1.0)
    return result


def forecast(dataset: Dataset, options: Options, progress: Progress) -> Cost:
    """Estimate a scan before anything is prepared for it, and refuse one that cannot be done."""
    METHODS[options.method].require(dataset.values.shape[2])
    size = largest_size(embed(dataset.coordinates, options.distance), options, progress)
    cost = estimate(dataset.values.shape, size, options, dataset.weighted, dataset.counts)
    require_feasible(len(dataset.values), cost, distributed=False)
    return cost


def _notices(
    dataset: Dataset,
    adjusted: Adjusted,
    found: Search,
    clusters: Sequence[Cluster],
    explainer: Explainer,
    options: Options,
) -> Iterator[Notice]:
    completed, members = adjusted.completed, [each.members for each in found.clusters]
    yield from notices.about_options(options, dataset)
    yield from notices.about_search(found, options)
    yield from completed.notices
    yield from notices.about_gaps(members, completed.bridged)
    if not METHODS[options.method].counts:
        yield from notices.about_evenness(
            clusters, list(map(explainer.describer.contrary, members))
        )
    if adjusted.few_cases is not None:
        yield from about_rarity(adjusted.few_cases, options)
    if adjusted.cases is not None:
        names = [dataset.area_names[row] for row in completed.rows]
        yield from about_counts(adjusted.cases, members, names, options)
        yield from about_growth(adjusted.cases, found.clusters, options)
