"""The data of a scan, checked, with the names by which messages refer to its parts."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
from scipy import sparse

from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.text import tr
from .counts import Counts
from .routes import Routes

DAYS_A_YEAR = 365.2425
MIN_AREAS, MOST_AREAS = 6, 250_000
MIN_TIMES = 2
# Raster and NetCDF files mark missing values with numbers beyond this, such as -3.4e38.
LARGEST_NUMBER = 1e30


@dataclass(frozen=True, eq=False)
class Dataset:
    """Curves at sites. `values` is (sites, times, variables), with NaN where one is missing.

    Attributes
    ----------
    population : one number a site, for the limit on a window's share of it.
    counts : the cases behind `values`, which are then their crude rates or ratios (or the cases
        themselves, where there is no exposure).
    sample_sizes : (sites, times), the people behind values that are rates or means already.
    weighted : whether areas weigh by their `counts` or `sample_sizes`, rather than equally.
    covariates : (sites, covariates), whose effect is taken out first.
    years : the middle of each time in years, such as 2001.04, if the times are on the calendar.
    routes : any network, and any points that the windows lie around.
    fewest_areas : how many it must have.
    verbatim : whether counts that look like faults in reporting are scanned all the same.
    given_rows : where each site stood before it was sorted. Messages keep to that order.
    """

    coordinates: Array
    values: Array
    times: Array
    area_names: Sequence[str]
    time_names: Sequence[str]
    variable_names: Sequence[str]
    population: Array | None = None
    neighbours: sparse.csr_matrix | None = None
    counts: Counts | None = None
    sample_sizes: Array | None = None
    weighted: bool = False
    covariates: Array | None = None
    covariate_names: Sequence[str] = ()
    years: Array | None = None
    routes: Routes | None = None
    fewest_areas: int = MIN_AREAS
    verbatim: bool = False
    given_rows: Array | None = None

    def __post_init__(self) -> None:
        sites, times, _ = self.values.shape
        require_size(sites, times if self.counts is None else MIN_TIMES * times, self.fewest_areas)
        huge = np.abs(self.values) > LARGEST_NUMBER
        if huge.any():
            raise SigFSSError(
                tr("{place} is infinite, or too large to be real.", place=self.locate(huge)),
                tr("Correct the value, or empty it so that it counts as missing."),
            )
        nowhere = np.flatnonzero(~(np.abs(self.coordinates) <= LARGEST_NUMBER).all(axis=1))
        if len(nowhere):
            raise SigFSSError(
                tr("The location of {area} is not usable.", area=self.area_names[nowhere[0]]),
                tr("Give it coordinates, or remove it."),
            )
        if not (np.isfinite(self.times).all() and (np.diff(self.times) > 0).all()):
            raise SigFSSError(
                tr("The time steps do not rise from each to the next."),
                tr("Give them in order, each once."),
            )

    @property
    def step_days(self) -> float | None:
        """The days from one time to the next, if the times are on the calendar."""
        if self.years is None or len(self.years) < 2:
            return None
        return round(float(np.median(np.diff(self.years))) * DAYS_A_YEAR, 2)

    @property
    def is_daily(self) -> bool:
        """Whether its times are days. Without a calendar they are taken to be."""
        return (self.step_days or 1) == 1

    def sorted(self) -> Dataset:
        """Put the sites in an order of their own, so that not even rounding follows the rows'."""
        counts = self.counts
        others = self.values, self.population, self.sample_sizes, self.covariates
        order = place_order(self.coordinates, *others, *(counts.arrays if counts else ()))

        def moved(array: Array | None) -> Array | None:
            return None if array is None else array[order]

        return replace(
            self,
            coordinates=self.coordinates[order],
            values=self.values[order],
            area_names=[self.area_names[row] for row in order.tolist()],
            population=moved(self.population),
            neighbours=None if self.neighbours is None else self.neighbours[order][:, order],
            counts=counts and counts.part(order, slice(None)),
            sample_sizes=moved(self.sample_sizes),
            covariates=moved(self.covariates),
            routes=self.routes and self.routes.subset(order),
            given_rows=order,
        )

    def as_given(self, rows: Array) -> Array:
        """Give where some sites stood before they were sorted."""
        return rows if self.given_rows is None else self.given_rows[rows]

    def names(self, rows: Array) -> list[str]:
        """Name some sites, in the order in which they were given."""
        return [self.area_names[row] for row in rows[self.as_given(rows).argsort()].tolist()]

    def locate(self, flagged: Array) -> str:
        """Name the first value that is flagged in a mask shaped like `values`."""
        sites = np.flatnonzero(flagged.any(axis=(1, 2)))
        site = sites[self.as_given(sites).argmin()]
        time, variable = np.argwhere(flagged[site])[0]
        return tr(
            "The value of {variable} for {area} at {time}",
            variable=self.variable_names[variable],
            area=self.area_names[site],
            time=self.time_names[time],
        )


def place_order(coordinates: Array, *others: Array | None) -> Array:
    """Sort sites by their place, and those that share one by the other arrays in turn."""
    # Centroids carry rounding that depends on the order of a polygon's parts and on the unit.
    shifted = coordinates - coordinates.min(axis=0)
    x, y = np.rint(shifted / (shifted.max() or 1.0) * 99_999_989).astype(np.int64).T
    _, places, counts = np.unique(x * 10**8 + y, return_inverse=True, return_counts=True)
    shared, turns = np.flatnonzero(counts[places] > 1), np.zeros(len(places), dtype=int)
    if len(shared):
        columns = [each[shared].reshape(len(shared), -1) for each in others if each is not None]
        turns[shared[np.lexsort(np.hstack(columns).T[::-1])]] = np.arange(len(shared))
    return np.lexsort([turns, places])


def fewest_areas(is_spatial: bool) -> int:
    """Give the areas that a scan needs. One of time alone can do with a single series."""
    return MIN_AREAS if is_spatial else 1


def require_size(sites: int, times: int, fewest: int = MIN_AREAS) -> None:
    """Refuse too few areas or times."""
    if sites < fewest:
        raise SigFSSError(
            tr("A scan needs at least {least} areas with data, not {n}.", least=fewest, n=sites),
            tr("Use a larger map, or widen the selection or the filter."),
        )
    if times < MIN_TIMES:
        raise SigFSSError(
            tr("A series needs at least {least} time steps, not {n}.", least=MIN_TIMES, n=times),
            tr("Choose one field, or one row of the table, for each time."),
        )


def adjacency(neighbours: object, sites: int) -> sparse.csr_matrix:
    """Turn a square matrix, or a list of row indices for each site, into symmetric links."""
    try:
        if sparse.issparse(neighbours) or np.shape(neighbours[0]) == (sites,):  # type: ignore[index]
            links = sparse.coo_matrix(neighbours)
        else:
            lists = [list(row) for row in neighbours]  # type: ignore[attr-defined]
            rows = np.repeat(np.arange(len(lists)), [len(row) for row in lists])
            columns = np.array([operator.index(site) for row in lists for site in row], dtype=int)
            links = sparse.coo_matrix((np.ones(len(rows)), (rows, columns)), (len(lists), sites))
    except (TypeError, ValueError, LookupError):
        links = None
    if links is None or links.shape != (sites, sites):
        raise SigFSSError(
            tr("The neighbours do not describe {n} sites.", n=sites),
            tr("Give a square matrix, or for each site the row indices of its neighbours."),
        )
    linked = abs(links) + abs(links.T)
    return sparse.csr_matrix(
        (linked - sparse.diags(linked.diagonal().astype(float))) > 0, dtype=float
    )


def in_years(calendar: Sequence[tuple[date, date]]) -> Array:
    """Give the middle of each time, from its first and last day, in years."""
    middles = np.array([(first.toordinal() + last.toordinal() + 1) / 2 for first, last in calendar])
    return 2000 + (middles - date(2000, 1, 1).toordinal()) / DAYS_A_YEAR


def time_weights(times: Array) -> Array:
    """Give each time its share of the axis. Equal steps give equal weights."""
    widths = np.gradient(times) if len(times) > 1 else np.ones(1)
    return widths / widths.sum()
