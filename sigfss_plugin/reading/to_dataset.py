"""From layers and settings to the dataset of a scan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import islice
from typing import Any

import numpy as np

from ...engine.model.dataset import MIN_AREAS, Dataset
from ...engine.model.result import Notice
from ...engine.support.arrays import Array
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import plural, tr
from ...engine.tables.assembly import Curves, Rows, assemble, read_population, without_empty_times
from ...engine.tables.cells import Table, as_text
from ...engine.tables.keys import join
from ...engine.tables.moments import Moment
from ...engine.tables.plan import Headings, Plan, make_plan, population_series
from ...engine.tables.rates import as_rates, average
from ...engine.tables.suspicions import suspicions
from ...ui.settings.values import Settings
from .areas import Areas, read_areas
from .layer_snapshot import ColumnReader, Source, header_of
from .places import place

_TABLE_SETTINGS = ("TABLE_KEY", "TABLE_FIELDS", "TABLE_TIME_FIELD", "TABLE_POPULATION")


@dataclass(frozen=True, eq=False)
class Reading:
    """The data as it was understood."""

    areas: Areas
    dataset: Dataset
    moments: tuple[Moment, ...]
    distance: str
    metric: bool
    notices: tuple[Notice, ...]
    spans: tuple[tuple[date, date], ...] | None = None
    adjusted_for: tuple[str, ...] = ()


def read(
    layer: Source,
    table: Source | None,
    settings: Settings,
    progress: Progress,
    population: Source | None = None,
) -> Reading:
    """Read the areas, and their values from their own fields or from a table."""
    _require_consistent(settings)
    headings = Headings(layer.name, layer.fields.names(), settings["DATE_ORDER"])
    if table is None:
        areas, curves = _from_layer(layer, headings, settings, progress)
    else:
        areas, curves = _from_table(layer, headings, table, settings, progress)
    if curves.population is not None and settings["DIVIDE_BY_POPULATION"]:
        curves = as_rates(curves, curves.population, settings["RATE_PER"], areas.names)
    curves = without_empty_times(curves, (table or layer).name)
    placement = place(areas.centres, layer, settings["DISTANCE"])
    dataset = Dataset(
        placement.coordinates,
        curves.values,
        np.array([moment.position for moment in curves.moments], dtype=float),
        areas.names,
        [moment.label for moment in curves.moments],
        curves.variable_names,
        None if curves.population is None else average(curves.population),
    )
    notices = (
        *areas.notices,
        *placement.notices,
        *curves.notices,
        *suspicions(curves, areas.names),
    )
    return Reading(areas, dataset, curves.moments, placement.distance, placement.metric, notices)


def _require_consistent(settings: Settings) -> None:
    if not settings["TABLE"]:
        if any(settings[name] for name in _TABLE_SETTINGS):
            raise SigFSSError(
                tr("Fields of a table were chosen, but no table."),
                tr("Choose the table with the values (TABLE), or clear its fields."),
            )
    elif settings["FIELDS"] or settings["TIME_FIELD"]:
        raise SigFSSError(
            tr("Both a table and fields of the areas' layer were given as the values."),
            tr("With a table, use TABLE_FIELDS and TABLE_TIME_FIELD, not FIELDS and TIME_FIELD."),
        )
    elif settings["POPULATION"] and settings["TABLE_POPULATION"]:
        raise SigFSSError(
            tr("A population was chosen both in the layer and in the table."),
            tr("Give only one of them."),
        )


def _columns(plan: Plan) -> list[str]:
    return [*plan.numeric_columns, *filter(None, [plan.time_column])]


def _enough(areas: Areas) -> Areas:
    if len(areas.names) < MIN_AREAS:
        raise SigFSSError(
            tr(
                "A scan needs at least {least} areas with a geometry, and “{layer}” gives {n}.",
                least=MIN_AREAS,
                layer=areas.source.name,
                n=len(areas.names),
            ),
            tr("Use a larger map, or widen the selection or the filter."),
        )
    return areas


def _rows(table: Table, area_of_row: Sequence[int] | Array, areas: Areas) -> Rows:
    """Keep the rows that belong to an area. The others may hold anything."""
    kept = np.flatnonzero(np.asarray(area_of_row) >= 0)
    return Rows(table.subset(kept.tolist()), np.asarray(area_of_row)[kept], areas.names)


def _from_layer(
    layer: Source, headings: Headings, settings: Settings, progress: Progress
) -> tuple[Areas, Curves]:
    recipe = settings.recipe()
    plan = make_plan(headings, recipe)
    fetching, converting = progress.split(4, 1)
    areas = _enough(read_areas(layer, headings, _columns(plan), settings, fetching))
    return areas, assemble(_rows(areas.table, areas.of_feature, areas), plan, recipe, converting)


def _from_table(
    layer: Source, area_headings: Headings, table: Source, settings: Settings, progress: Progress
) -> tuple[Areas, Curves]:
    names, skipped = header_of(table)
    settings = _under_headings(settings, dict(zip(table.fields.names(), names)))
    headings, recipe = Headings(table.name, names, settings["DATE_ORDER"]), settings.recipe()
    plan = make_plan(headings, recipe)
    if not (settings["AREA_KEY"] and settings["TABLE_KEY"]):
        raise SigFSSError(
            tr("It is not known which row of “{table}” belongs to which area.", table=table.name),
            tr("Choose the key of the areas and the key in the table: a code or name in both."),
        )
    people = population_series(area_headings, settings["POPULATION"])
    reader = ColumnReader(table, headings, _columns(plan), settings["TABLE_KEY"])
    locating, fetching, converting = progress.split(2, 2, 1)
    own = people.fields if people else ()
    areas = _enough(read_areas(layer, area_headings, own, settings, locating))
    for feature in islice(table.read(fetching), skipped, None):
        reader.add(feature)

    keys = reader.columns[reader.key]
    area_of_row, notices = join(areas.keys, keys, layer.name, table.name)
    cells = Table(
        table.name,
        reader.columns,
        lambda row: tr("row {n} ({key})", n=skipped + row + 1, key=as_text(keys[row])),
    )
    curves = assemble(_rows(cells, area_of_row, areas), plan, recipe, converting)
    if people:
        own_rows = _rows(areas.table, areas.of_feature, areas)
        curves = replace(curves, population=read_population(own_rows, people, curves, recipe))
    return areas, replace(curves, notices=(*notices, *_keyless(cells, reader.key), *curves.notices))


def _under_headings(settings: Settings, headings: dict[str, str]) -> Settings:
    """Accept QGIS's own names, such as field_3, for the columns of a recovered header."""

    def renamed(value: Any) -> Any:
        return headings.get(value, value) if isinstance(value, str) else tuple(map(renamed, value))

    return settings.but(**{name: renamed(settings[name]) for name in _TABLE_SETTINGS})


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
