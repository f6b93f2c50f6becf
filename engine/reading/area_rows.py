"""Which area each row belongs to: its own feature, the one with its key, or the one it lies in."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..data.result import Notice
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import figure, plural, tr
from .areas import Areas
from .borders.districts import with_districts
from .coordinates import by_coordinates, by_geometry
from .source import Source
from .table_rows import read_rows
from .tables.assembly import Parts, Rows
from .tables.cells import Cell, Table, as_text
from .tables.key_spellings import matcher
from .tables.keys import join
from .tables.plan import Headings, Plan
from .tables.recipe import Recipe

Columns = Mapping[str, Sequence[Cell]]


class Joined(NamedTuple):
    """The rows that found an area, those that did not with their keys, and the doubts."""

    rows: Rows
    notices: list[Notice]
    strays: Table
    stray_keys: list[str]


def own_rows(areas: Areas) -> Rows:
    """Give the features of the areas' layer as rows."""

    def every_column() -> Columns:
        cells = zip(*(map(areas.source.cell, feature.attributes()) for feature in areas.features))
        return dict(zip(areas.source.kinds, cells))

    return _rows(areas.table, areas.of_feature.tolist(), areas, every_column, areas.parts)


def joined_rows(
    areas: Areas,
    source: Source,
    headings: Headings,
    plan: Plan,
    keys: tuple[str, str],
    recipe: Recipe,
    progress: Progress,
) -> Joined:
    """Read a table, given the key of the areas and its own. Points and coordinates need neither."""
    has_points = recipe.lists_cases and source.geometry == "point" and not recipe.coordinate_fields
    by_place = not keys[1] and bool(has_points or plan.coordinates)
    if not (by_place or all(keys)):
        raise SigFSSError(
            tr("It is not known which row of “{table}” belongs to which area.", table=source.name),
            tr("Choose the key of the areas and the key in the table: a code or name in both."),
        )
    reading, placing = progress.split(1, 2 * by_place)
    table, key, doubts, _ = read_rows(source, headings, plan.columns, keys[1], reading)
    parts, notices = None, list[Notice]()
    if by_place and has_points:
        area_of_row = by_geometry(areas, source, placing)
    elif by_place:
        area_of_row, notices = by_coordinates(areas, table, plan.coordinates, recipe, placing)
    else:
        cells, parts = _by_code(areas, table.columns[key])
        area_of_row, notices = join(
            areas.keys, cells, areas.source.name, source.name, areas.names, keys
        )
        notices += _keyless(table, key)
        if parts is not None:
            # A key that matches only in part counts for its area's first code.
            firsts = np.unique(parts.areas, return_index=True)[1][area_of_row]
            parts = parts._replace(of_row=np.where(parts.of_row < 0, firsts, parts.of_row))
    if recipe.lists_cases or by_place:
        # An area without a row has no cases, unless its rows may be those that found no area.
        needless = {"keyless_rows"} | ({"unmatched_areas"} if min(area_of_row) >= 0 else set())
        notices = [notice for notice in notices if notice.code not in needless]
        notices += _outside(areas, source, area_of_row)
    if recipe.lists_cases or (recipe.blanks == "zero" and plan.population is None):
        notices = [_as_zeros(each) if each.code == "unmatched_areas" else each for each in notices]

    def every_column() -> Columns:
        quiet = Progress(cancelled=progress.cancelled)
        return read_rows(source, headings, headings.names, "", quiet).table.columns

    strays = table.subset([row for row, area in enumerate(area_of_row) if area < 0 and key])
    stray_keys = list(map(as_text, strays.columns[key])) if key else []
    rows = _rows(table, area_of_row, areas, every_column, parts)
    proposed = with_districts(notices, areas, rows, stray_keys, recipe)
    return Joined(rows, [*doubts, *proposed], strays, stray_keys)


def _by_code(areas: Areas, cells: Sequence[Cell]) -> tuple[Sequence[Cell], Parts | None]:
    """Write each old code as its area's key, and give the code that each row had."""
    if (parts := areas.parts) is None:
        return cells, None
    match = matcher(parts.codes)
    codes = {cell: match(as_text(cell)) for cell in set(cells)}
    keys = {cell: areas.keys[parts.areas[x]] if x >= 0 else cell for cell, x in codes.items()}
    of_row = np.array([codes[cell] for cell in cells], dtype=int)
    return [keys[cell] for cell in cells], parts._replace(of_row=of_row)


def _rows(
    table: Table,
    area_of_row: Sequence[int],
    areas: Areas,
    every_column: Callable[[], Columns],
    parts: Parts | None,
) -> Rows:
    """Keep the rows that belong to an area. The others may hold anything."""
    keys = areas.keys if all(areas.keys) else ()
    rows = Rows(table, np.asarray(area_of_row), areas.names, keys, every_column, parts)
    return rows.subset([row for row, area in enumerate(area_of_row) if area >= 0])


def _as_zeros(notice: Notice) -> Notice:
    return Notice(notice.code, tr("{notice} That was taken to mean no cases.", notice=notice.text))


def _outside(areas: Areas, source: Source, area_of_row: Sequence[int]) -> list[Notice]:
    count = sum(area < 0 for area in area_of_row)
    text = plural(
        count,
        "1 of the {total} rows of “{table}” falls outside the areas of “{layer}”, or has no "
        "place, and was not counted.",
        "{n} of the {total} rows of “{table}” fall outside the areas of “{layer}”, or have no "
        "place, and were not counted.",
        total=figure(len(area_of_row)),
        table=source.name,
        layer=areas.source.name,
    )
    return [Notice("cases_outside", text)] if count else []


def _keyless(table: Table, key: str) -> list[Notice]:
    """Count the rows that have values but no key. Rows that are wholly empty do not matter."""
    empty = {cell for cell in set(table.columns[key]) if not as_text(cell)}
    rows = (row for row, cell in enumerate(table.columns[key]) if cell in empty)
    count = sum(any(as_text(cells[row]) for cells in table.columns.values()) for row in rows)
    text = plural(
        count,
        "1 row of “{table}” has no key and was not used.",
        "{n} rows of “{table}” have no key and were not used.",
        table=table.name,
    )
    return [Notice("keyless_rows", text)] if count else []
