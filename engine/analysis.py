"""One whole analysis: dataset and options in, result out."""

from __future__ import annotations

from concurrent.futures import Executor

import numpy as np

from .curves.gaps import complete
from .curves.sites import prepare
from .explain import notices
from .explain.differences import Describer, overall_kind
from .model.catalog import METHODS
from .model.dataset import Dataset
from .model.options import Options
from .model.result import Cluster, ScanResult
from .search.cost import Cost, estimate, require_feasible
from .search.rounds import Candidate, search
from .space.geometry import embed
from .space.windows import largest_size
from .support.arrays import Array
from .support.progress import Progress
from .support.text import tr


def analyse(
    dataset: Dataset, options: Options, progress: Progress, executor: Executor | None = None
) -> ScanResult:
    """Scan a dataset."""
    variables = dataset.values.shape[2]
    METHODS[options.method].require(variables)
    checking, searching, describing = progress.split(1, 98, 1)
    completed = complete(dataset, options.missing, checking.named(tr("Checking the values")))
    sites = prepare(dataset, completed, options)
    size = largest_size(sites.points, options, checking)
    cost = estimate(completed.values.shape, size, options)
    require_feasible(len(completed.rows), cost, distributed=executor is not None)
    found = search(sites, cost, searching, executor)

    describing = describing.named(tr("Describing the clusters"))
    times = dataset.times[completed.period]
    describer = Describer(completed.values, times)
    significant = [c for c in found.candidates if c.p_value <= options.alpha]
    clusters = tuple(_describe(c, describer, completed.rows) for c in describing.over(significant))
    members = [candidate.members for candidate in significant]
    kinds = [[difference.kind for difference in cluster.differences] for cluster in clusters]
    curves = np.full((len(dataset.values), *completed.values.shape[1:]), np.nan)
    curves[completed.rows] = completed.values
    result = ScanResult(
        clusters=clusters,
        most_likely_cluster=_describe(found.candidates[0], describer, completed.rows),
        notices=(
            *notices.about_options(options, variables),
            *notices.about_search(found, bool(clusters)),
            *completed.notices,
            *notices.about_gaps(members, completed.bridged),
            *notices.about_evenness(members, kinds, describer.levels),
        ),
        null_distribution=found.null_distribution,
        cumulative_inertia=found.cumulative_inertia,
        times=times,
        curves=curves,
        excluded=tuple(np.setdiff1d(np.arange(len(curves)), completed.rows).tolist()),
        bridged=int(completed.bridged.sum()),
        morans_i=found.morans_i,
        rho=found.rho,
    )
    describing(1.0)
    return result


def forecast(dataset: Dataset, options: Options, progress: Progress) -> Cost:
    """Estimate a scan before anything is prepared for it, and refuse one that cannot be done."""
    METHODS[options.method].require(dataset.values.shape[2])
    size = largest_size(embed(dataset.coordinates, options.distance), options, progress)
    cost = estimate(dataset.values.shape, size, options)
    require_feasible(len(dataset.values), cost, distributed=False)
    return cost


def _describe(candidate: Candidate, describer: Describer, rows: Array) -> Cluster:
    differences = describer.differences(candidate.members)
    return Cluster(
        members=tuple(rows[candidate.members].tolist()),
        statistic=candidate.statistic,
        p_value=candidate.p_value,
        kind=overall_kind(differences),
        differences=differences,
        centre=int(rows[candidate.centre]),
        radius=candidate.radius,
        elongation=candidate.shape.elongation,
        angle=candidate.shape.angle,
        components=candidate.components,
        gumbel_p_value=candidate.gumbel_p_value,
    )
