"""Which area each row belongs to: its own feature, the one with its key, or the one it lies in."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..data.result import Notice
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import plural, tr
from .areas import Areas
from .source import Source
from .table_rows import read_rows
from .tables.assembly import Rows
from .tables.cells import Cell, Table, as_text
from .tables.keys import join
from .tables.plan import Headings, Plan
from .tables.recipe import Recipe

Columns = Mapping[str, Sequence[Cell]]


def own_rows(areas: Areas) -> Rows:
    """Give the features of the areas' layer as rows."""

    def every_column() -> Columns:
        cells = zip(*(map(areas.source.cell, feature.attributes()) for feature in areas.features))
        return dict(zip(areas.source.kinds, cells))

    return _rows(areas.table, areas.of_feature.tolist(), areas, every_column)


def joined_rows(
    areas: Areas,
    source: Source,
    headings: Headings,
    plan: Plan,
    keys: tuple[str, str],
    recipe: Recipe,
    progress: Progress,
) -> tuple[Rows, list[Notice]]:
    """Read a table, given the key of the areas and its own. A list of points needs neither."""
    by_place = recipe.lists_cases and not keys[1] and source.geometry == "point"
    if not (by_place or all(keys)):
        raise SigFSSError(
            tr("It is not known which row of “{table}” belongs to which area.", table=source.name),
            tr("Choose the key of the areas and the key in the table: a code or name in both."),
        )
    reading, placing = progress.split(1, 2 * by_place)
    table, key, doubts = read_rows(source, headings, plan.columns, keys[1], reading)
    if by_place:
        area_of_row, notices = _containing(areas, source, placing), list[Notice]()
    else:
        area_of_row, notices = join(
            areas.keys, table.columns[key], areas.source.name, source.name, areas.names, keys
        )
        notices += _keyless(table, key)
    if recipe.lists_cases:
        # An area without a row has no cases, unless its rows may be those that found no area.
        needless = {"keyless_rows"} | ({"unmatched_areas"} if min(area_of_row) >= 0 else set())
        notices = [notice for notice in notices if notice.code not in needless]
        notices += _outside(areas, source, area_of_row)
    if recipe.lists_cases or (recipe.blanks == "zero" and plan.population is None):
        notices = [_as_zeros(each) if each.code == "unmatched_areas" else each for each in notices]

    def every_column() -> Columns:
        quiet = Progress(cancelled=progress.cancelled)
        return read_rows(source, headings, headings.names, "", quiet).table.columns

    return _rows(table, area_of_row, areas, every_column), [*doubts, *notices]


def _rows(
    table: Table, area_of_row: Sequence[int], areas: Areas, every_column: Callable[[], Columns]
) -> Rows:
    """Keep the rows that belong to an area. The others may hold anything."""
    kept = [row for row, area in enumerate(area_of_row) if area >= 0]
    return Rows(
        table.subset(kept),
        np.asarray(area_of_row)[kept],
        areas.names,
        areas.keys if all(areas.keys) else (),
        lambda: Table(table.name, every_column(), table.row_name).subset(kept).columns,
    )


def _containing(areas: Areas, points: Source, progress: Progress) -> list[int]:
    """Give the area that each point lies in, or -1. One on a border counts once."""
    layer = areas.source
    if layer.geometry == "point":
        raise SigFSSError(
            tr("“{layer}” has points, so no case can lie inside its areas.", layer=layer.name),
            tr("Choose a layer of polygons, or a key for the areas and one for the cases."),
        )
    rows = layer.containing([feature.geometry() for feature in areas.features], points, progress)
    found: list[int] = np.append(areas.of_feature, -1)[rows].tolist()
    if max(found, default=-1) < 0:
        raise SigFSSError(
            tr("No point of “{table}” lies in “{layer}”.", table=points.name, layer=layer.name),
            tr("Check the coordinate reference systems of both, and their filters."),
        )
    return found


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
        total=f"{len(area_of_row):,}",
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
