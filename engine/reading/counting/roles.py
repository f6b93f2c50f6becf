"""Guess which columns of a long table hold the cases, the population and the strata."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ..tables.cells import Cell, Table
from ..tables.moments import plain
from ..tables.numbers import read_numbers
from .blanks import are_counts
from .repeats import differing, named_as_group
from .strata import crossed, factor

SAMPLED_ROWS = 20_000
FEW_NEGATIVE = 0.05
CASES = re.compile(
    r"case|death|count(?![yr])|event|observ|^obs|visit|admission|birth|deces|^cas$|caso|obito"
    r"|falle|anzahl|sterbe|^y$"
)
PEOPLE = re.compile(r"pop|pobla|inhab|habitant|einwohner|bevolk|people|person|resident|denomin")
_EXPECTED = re.compile(r"expect|^exp($|_)|^e$|attendu|erwart|espera")
_NO_AMOUNT = re.compile(
    r"rate|ratio(?!n)|taux|tasa|taxa|per\b|perc|pct|dens|code|fips|(^|_)(f?id|lat|lon|lng|x)($|_)"
    r"|year|month|week|day"
)


class Roles(NamedTuple):
    """The likely columns; empty where there is no good guess."""

    cases: str = ""
    population: str = ""
    # Whether that population is expected cases.
    expected: bool = False
    strata: tuple[str, ...] = ()
    # Whether each row is one case.
    case_list: bool = False


def guess_roles(columns: Mapping[str, Sequence[Cell]], key: str, time: str) -> Roles:
    """Guess from the names and the first rows, given any columns of the area and the time."""
    columns = {name: cells[:SAMPLED_ROWS] for name, cells in columns.items()}
    count = len(next(iter(columns.values()), ()))
    if not count:
        return Roles()
    placing = [factor(columns[name]) for name in (key, time) if name in columns]
    slots = crossed(np.zeros(count, dtype=int), *placing)
    areas = placing[0].codes if key in columns else np.arange(count)
    amounts = amounts_in(columns, (key, time))
    population = next((name for name in amounts if PEOPLE.search(plain(name))), "")
    expected = next((name for name in amounts if _EXPECTED.search(plain(name))), "")
    counts = [
        name
        for name, values in amounts.items()
        if name not in (population, expected)
        and are_counts(values[~np.isnan(values)])
        # A code of the area is the same in all its rows.
        and (CASES.search(plain(name)) or _varies(columns[name], areas))
    ]
    cases = next((name for name in counts if CASES.search(plain(name))), "")
    if not population and not expected and len(counts) == 2:
        small, large = sorted(counts, key=lambda name: np.nansum(amounts[name]))
        fits = not (amounts[small] > amounts[large]).any()
        if fits and np.nansum(amounts[large]) > 10 * np.nansum(amounts[small]):
            cases, population = small, large
    if not cases and (population or expected) and len(counts) == 1:
        cases = counts[0]
    if cases and len(np.unique(amounts[cases])) == count > np.ptp(amounts[cases]) > 20:
        cases = ""  # The number of each case.
    if not (cases or population or expected) and time in columns:
        return Roles(case_list=_is_list(slots, placing[-1].codes, areas, amounts))
    if cases and time in columns and (amounts[cases] == 1).all():
        return Roles(cases, case_list=True)
    strata: tuple[str, ...] = ()
    if key in columns:
        strata = tuple(differing(columns, np.arange(count), slots, (key, time, *amounts)))
    denominator = population or expected
    return Roles(cases, denominator, denominator == expected != "", strata)


def groups_in(columns: Mapping[str, Sequence[Cell]], key: str, time: str) -> tuple[str, ...]:
    """Name the columns that tell apart the rows of one area and time."""
    if key not in columns:
        return ()
    columns = {name: cells[:SAMPLED_ROWS] for name, cells in columns.items()}
    rows = np.arange(len(columns[key]))
    slots = crossed(0 * rows, *(factor(columns[name]) for name in (key, time) if name in columns))
    return tuple(differing(columns, rows, slots, (key, time, *amounts_in(columns, (key, time)))))


def amounts_in(columns: Mapping[str, Sequence[Cell]], placing: Sequence[str]) -> dict[str, Array]:
    """Give the columns of numbers that may count something, but for those `placing` the rows."""
    return {
        name: values
        for name, cells in columns.items()
        if name not in placing and not named_as_group(name) and not _NO_AMOUNT.search(plain(name))
        for values in [_amounts(name, cells)]
        if values is not None
    }


def _amounts(name: str, cells: Sequence[Cell]) -> Array | None:
    try:
        values = read_numbers(Table("", {name: cells}, str), [name], "auto", "", Progress())[name]
    except SigFSSError:
        return None
    # Counts may hold a few corrections, or codes for “no data”.
    if np.isnan(values).all() or (values < 0).mean() > FEW_NEGATIVE * bool(
        CASES.search(plain(name))
    ):
        return None
    return np.where(values < 0, np.nan, values)


def _varies(cells: Sequence[Cell], areas: Array) -> bool:
    return bool(crossed(areas, factor(cells)).max() > areas.max())


def _is_list(slots: Array, times: Array, areas: Array, amounts: Mapping[str, Array]) -> bool:
    """Tell cases from series: areas have rows at few of the times, or any number at each."""
    sizes = np.bincount(slots)
    sparse = len(sizes) < 0.5 * (times.max() + 1) * (areas.max() + 1)
    uneven = np.bincount(sizes).max() < 0.8 * len(sizes)
    measured = any(not are_counts(values[~np.isnan(values)]) for values in amounts.values())
    return bool(uneven or (sparse and not measured))
