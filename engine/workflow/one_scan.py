"""One whole analysis: dataset and settings in, result out."""

from __future__ import annotations

from concurrent.futures import Executor

import numpy as np

from ..catalog.settings import Settings
from ..clusters import notices
from ..clusters.descriptions import Descriptions
from ..clusters.first_look import Preview
from ..clusters.search import SelfTesting, search
from ..data.dataset import Dataset
from ..data.result import ScanResult
from ..inference.cost import Cost, estimate, require_feasible
from ..inference.fit import Fit
from ..inference.hypothesis_test import TestCache
from ..support.arrays import Array
from ..support.geometry import embed
from ..support.progress import Progress
from ..support.text import tr
from ..windows.orderings import largest_size


def analyse(
    dataset: Dataset,
    settings: Settings,
    progress: Progress,
    executor: Executor | None = None,
    cache: TestCache | None = None,
    preview: Preview | None = None,
) -> ScanResult:
    """Scan a dataset. DISTANCE is planar or geodesic, and MAX_RADIUS in the coordinates' unit.

    `preview` is given the rows of the most likely clusters, untested, before the null maps run.
    """
    settings.check(dataset.values.shape[2])
    settings = settings.on(dataset)
    checking, searching, describing = progress.split(1, 98, 1)
    checking = checking.named(tr("Checking the values"))
    fit: Fit = settings.model.fitted.of(dataset.sorted(), settings, checking)
    completed, weighted = fit.completed, fit.weights is not None
    size = largest_size(fit.sites.points, settings, checking)
    cost = estimate(
        completed.values.shape, size, settings, weighted, dataset.counts, dataset.routes
    )
    require_feasible(len(completed.rows), cost, distributed=executor is not None)
    if isinstance(fit, SelfTesting):
        fit, found = fit.search(searching)
    else:
        tests = (cache or TestCache()).of(dataset, settings)
        found = search(fit, cost, searching, executor, tests, preview)

    describing = describing.named(tr("Describing the clusters"))
    descriptions, basis, cases = Descriptions(fit, found.clusters), found.basis, fit.cases
    clusters = tuple(descriptions.cluster(each) for each in describing.over(found.clusters))
    rows, members = fit.dataset.as_given(completed.rows), [each.members for each in found.clusters]

    def in_rows(values: Array, known: Array | bool = True) -> Array:
        result = np.full((len(dataset.values), *values.shape[1:]), np.nan)
        result[rows] = np.where(known, values, np.nan)
        return result

    observed = expected = totals = np.empty(0)
    if cases is not None:
        observed = in_rows(cases.observed, cases.known)
        expected = in_rows(descriptions.expected(cases, found.clusters), cases.known)
        totals = in_rows(cases.people, cases.known) if cases.counts.is_share else totals
    result = ScanResult(
        clusters=clusters,
        most_likely_cluster=descriptions.cluster(found.most_likely),
        notices=(
            *notices.about_options(settings, len(basis.null)),
            *notices.about_search(found, settings),
            *completed.notices,
            *notices.about_gaps(members, completed.bridged),
            *fit.notices(clusters, members),
        ),
        null_distribution=basis.null,
        cumulative_inertia=basis.cumulative_inertia,
        times=fit.sample.times,
        curves=in_rows(completed.values),
        excluded=tuple(np.setdiff1d(np.arange(len(dataset.values)), rows).tolist()),
        bridged=int(completed.bridged.sum()),
        morans_i=basis.morans_i,
        rho=basis.rho,
        certainty=in_rows(found.certainty) if len(found.certainty) else found.certainty,
        observed=observed,
        expected=expected,
        effects=fit.effects,
        weighted=weighted,
        thinned=basis.thinned,
        against_unclustered=descriptions.comparison.against_unclustered,
        terms=basis.terms,
        estimates=in_rows(estimates) if len(estimates := fit.estimates()) else estimates,
        totals=totals,
        blocks=basis.blocks,
        thinned_periods=basis.thinned_periods,
    )
    describing(1.0)
    return result


def forecast(dataset: Dataset, settings: Settings, progress: Progress) -> Cost:
    """Estimate a scan before anything is prepared for it, and refuse one that cannot be done."""
    settings.check(dataset.values.shape[2])
    settings = settings.on(dataset)
    size = largest_size(embed(dataset.coordinates, settings.distance), settings, progress)
    cost = estimate(
        dataset.values.shape, size, settings, dataset.weighted, dataset.counts, dataset.routes
    )
    require_feasible(len(dataset.values), cost, distributed=False)
    return cost
