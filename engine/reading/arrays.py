"""A caller's arrays as a dataset."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..catalog.data_options import OF_A_SHARE
from ..catalog.model import Model
from ..data.counts import TAKEN_FROM, Counts, looks_like_share
from ..data.dataset import MIN_AREAS, Dataset, adjacency
from ..data.routes import Routes, graph_of
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.geometry import embed
from ..support.text import tr
from .routes.nearness import far_from_all, far_site


def from_arrays(
    coordinates: ArrayLike,
    values: ArrayLike,
    times: ArrayLike | None = None,
    population: ArrayLike | None = None,
    neighbours: object = None,
    exposure: ArrayLike | None = None,
    covariates: ArrayLike | None = None,
    denominator: str = "people",
    model: Model | None = None,
    fewest_areas: int = MIN_AREAS,
) -> Dataset:
    """Check the shapes of a caller's arrays, and name their parts by index."""
    curves = _numbers("values", values)
    model = model or Model()
    counted = exposure is not None or model.needs_shares or denominator == "total"
    if (curves.ndim == 1 and counted) or (curves.ndim == 2 and model.has_categories):
        curves = curves[:, None]
    if curves.ndim == 2:
        curves = curves[:, :, None]
    if curves.ndim != 3 or curves.shape[2] == 0:
        raise _wrong_shape("values", curves, "(sites, times), (sites, times, variables)")
    sites, count, variables = curves.shape
    axis = np.arange(count, dtype=float) if times is None else _numbers("times", times, (count,))
    counts = None
    if counted:
        people, is_share = _people(curves, exposure, denominator, model)
        counts = Counts(curves[:, :, None], people[:, :, None], per=1.0, is_share=is_share)
        curves = curves / np.where(people > 0, people, np.nan)[:, :, None]
    fields = None if covariates is None else _columns("covariates", covariates, sites)
    return Dataset(
        _numbers("coordinates", coordinates, (sites, 2)),
        curves,
        axis,
        [tr("row {n}", n=site) for site in range(sites)],
        [tr("time {n}", n=f"{time:g}") for time in axis],
        [tr("variable {n}", n=variable) for variable in range(variables)],
        None if population is None else _numbers("population", population, (sites,)),
        None if neighbours is None else adjacency(neighbours, sites),
        counts,
        weighted=counts is not None,
        covariates=fields,
        covariate_names=[
            tr("covariate {n}", n=column)
            for column in range(0 if fields is None else len(fields.T))
        ],
        fewest_areas=fewest_areas,
    )


def _people(
    cases: Array, exposure: ArrayLike | None, kind: str, model: Model
) -> tuple[Array, bool]:
    """Give the exposure (sites, times), and whether the cases are some of it."""
    sites, count, variables = cases.shape
    is_share = model.needs_shares or kind in OF_A_SHARE
    if (is_share and kind == "expected") or (model.has_categories and exposure is not None):
        raise SigFSSError(
            tr("This method cannot use that exposure."),
            tr("Give a share its total or its controls. Categories add up to their own total."),
        )
    if exposure is None:
        if not (model.has_categories or np.isin(np.nan_to_num(cases), (0, 1)).all()):
            raise SigFSSError(
                tr("The values are not 1 for a case and 0 for a control, and have no total."),
                tr("Give the total or the controls as the exposure."),
            )
        return cases.sum(axis=2) if model.has_categories else np.ones((sites, count)), True
    people = _columns("exposure", exposure, sites)
    if people.shape[1] not in (1, count):
        raise _wrong_shape("exposure", people, f"({sites},), ({sites}, {count})")
    people = np.broadcast_to(people, (sites, count))
    if kind == "controls":
        if variables > 1:
            raise _wrong_shape("values", cases, f"({sites}, {count})")
        people = np.where(people < 0, people, people + np.nan_to_num(cases[:, :, 0]))
    plainly = model.knows_shares and kind == "people"
    is_share = is_share or (plainly and looks_like_share(cases, people, TAKEN_FROM))
    return people.round() if model.needs_shares else people, is_share


def with_routes(dataset: Dataset, sites: ArrayLike | None, network: Any, distance: str) -> Dataset:
    """Add any points that the windows lie around, and any links between the areas."""
    if sites is None and network is None:
        return dataset
    count = len(dataset.values)
    routes = Routes(np.arange(count))
    if network is not None:
        neighbours = dataset.neighbours
        links = sparse.coo_matrix(
            network if sparse.issparse(network) else _numbers("network", network, (count, count))
        )
        if links.shape != (count, count) or not (np.isfinite(links.data) & (links.data >= 0)).all():
            raise SigFSSError(
                tr("The network does not give the lengths of links among {n} areas.", n=count),
                tr("Give a square matrix of lengths, with 0 where there is no link."),
            )
        links.eliminate_zeros()
        routes = replace(routes, graph=graph_of(np.c_[links.row, links.col], links.data, count))
        dataset = replace(
            dataset, neighbours=adjacency(links, count) if neighbours is None else neighbours
        )
    if sites is not None:
        foci = np.atleast_2d(_numbers("sites", sites))
        if foci.shape[1:] != (2,) or not (len(foci) and np.isfinite(foci).all()):
            raise _wrong_shape("sites", foci, "(any, 2)")
        far, nearest = far_from_all(*(embed(x, distance) for x in (dataset.coordinates, foci)))
        for row in np.flatnonzero(far)[:1].tolist():
            raise far_site("sites", tr("row {n}", n=row))
        routes = replace(routes, foci=foci, focus_nodes=nearest)
    return replace(dataset, routes=routes)


def _numbers(name: str, given: ArrayLike, shape: tuple[int, ...] | None = None) -> Array:
    try:
        if np.iscomplexobj(given):
            raise TypeError(np.asarray(given).dtype)
        array: Array = np.ma.filled(np.ma.array(given, dtype=float, copy=True), np.nan)
    except (TypeError, ValueError) as error:
        raise SigFSSError(
            tr("{name} is not an array of numbers ({error}).", name=name, error=error),
            tr("Give numbers only, with NaN where a value is missing."),
        ) from error
    if shape is not None and array.shape != shape:
        raise _wrong_shape(name, array, str(shape))
    return array


def _columns(name: str, given: ArrayLike, sites: int) -> Array:
    array = _numbers(name, given)
    if array.ndim not in (1, 2) or len(array) != sites:
        raise _wrong_shape(name, array, f"({sites},), ({sites}, …)")
    return array if array.ndim == 2 else array[:, None]


def _wrong_shape(name: str, array: Array, expected: str) -> SigFSSError:
    return SigFSSError(
        tr("{name} has the shape {shape}.", name=name, shape=array.shape),
        tr("It should be: {expected}.", expected=expected),
    )
