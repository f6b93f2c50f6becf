"""From layers and settings to the dataset of a scan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import cast

import numpy as np

from ..catalog.settings import Settings
from ..data.dataset import Dataset, fewest_areas, in_years
from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .area_rows import joined_rows, own_rows
from .areas import Areas, read_areas
from .borders.code_changes import with_codes_joined
from .borders.stray_values import stray_values
from .borders.vanishing import suspect_changes
from .coordinates import coordinate_columns
from .counting.censuses import Census, census_of_areas, census_of_table, census_recipe
from .counting.covariates import read_covariates
from .counting.duplicates import identifiers, without_duplicates
from .counting.measures import Measures, measure
from .counting.steady import with_steady_people
from .places import place
from .reshaping.reshape import reshaped
from .routes.layers import Routed, read_routes
from .source import Layers, Source
from .tables.assembly import Rows
from .tables.cells import Table
from .tables.covered_days import about_dates, covered_days
from .tables.doubts import confirmed, told_apart
from .tables.moments import Moment
from .tables.plan import Headings, Plan, make_plan, population_plan, population_series
from .tables.rates import average
from .tables.recipe import Recipe

_TABLE_SETTINGS = (
    *("TABLE_KEY", "TABLE_FIELDS", "TABLE_TIME_FIELD", "TABLE_POPULATION"),
    *("INDICATOR_FIELD", "COORDINATE_FIELDS"),
)
_POPULATION_SETTINGS = ("POPULATION_KEY", "POPULATION_FIELDS", "POPULATION_TIME_FIELD")


@dataclass(frozen=True, eq=False)
class Reading:
    """The data as it was understood."""

    areas: Areas
    dataset: Dataset
    moments: tuple[Moment, ...]
    distance: str
    metric: bool
    notices: tuple[Notice, ...]
    calendar: tuple[tuple[date, date], ...] | None = None
    adjusted_for: tuple[str, ...] = ()
    # The variables as the data names them, before any division by a population.
    field_names: tuple[str, ...] = ()
    # The guesses that the files left no doubt about.
    statements: tuple[str, ...] = ()
    # (areas, times): the population that was given, also where the values were not divided by it.
    people: Array | None = None
    age_bands: bool = False


@dataclass(frozen=True, eq=False)
class Fetched:
    """The layers' rows with their areas, before anything is counted."""

    areas: Areas
    rows: Rows
    plan: Plan
    recipe: Recipe
    census: Census | None
    covariates: list[str]
    notices: tuple[Notice, ...]
    routed: Routed
    # The rows that found no area, and their keys.
    strays: tuple[Table, Sequence[str]]


def read(layers: Layers, settings: Settings, progress: Progress) -> Reading:
    """Read the areas, and their values and populations from their own fields or from tables."""
    fetching, converting = progress.split(2 + 2 * bool(layers.table) + bool(layers.population), 1)
    fetched = fetch(layers, settings, fetching)
    measures = measure(fetched.rows, fetched.plan, fetched.recipe, fetched.census, converting)
    return reading_of(fetched, measures)


def fetch(
    layers: Layers, settings: Settings, progress: Progress, disease_field: str = ""
) -> Fetched:
    """Read the columns that the settings name, and any that tells the diseases apart."""
    _require_consistent(settings)
    layer, table, population, sites, network, codes = layers
    own = Headings(layer.name, list(layer.kinds), settings["DATE_ORDER"])
    recipe = Recipe.of(settings)
    plan = None if table else _plan(own, recipe, disease_field)
    people = population_series(own, settings["POPULATION"] if table else ())
    covariates = list(dict.fromkeys(map(own.field, settings["COVARIATES"])))
    columns = [*(people.fields if people else plan.columns if plan else ()), *covariates]

    shares = 2, 0.1, 2 * bool(table), bool(population), 2 * bool(network)
    locating, joining_codes, fetching, counting, routing = progress.split(*shares)
    areas = read_areas(layer, own, columns, settings, locating)
    areas = with_codes_joined(areas, codes, settings, joining_codes)
    areas = _enough(areas, fewest_areas(settings.family.is_spatial))
    rows = area_rows = own_rows(areas)
    notices, strays = list(areas.notices), (rows.table.subset([]), list[str]())
    if table is not None:
        shaping, fetching = fetching.split(0, 1)
        table, settings = reshaped(table, settings, "TABLE", areas.keys, shaping)
        headings = Headings(table.name, table.header()[0], settings["DATE_ORDER"])
        recipe, keys = Recipe.of(settings), (settings["AREA_KEY"], settings["TABLE_KEY"])
        plan = _plan(headings, recipe, disease_field)
        joined = joined_rows(areas, table, headings, plan, keys, recipe, fetching)
        rows, strays = joined.rows, (joined.strays, joined.stray_keys)
        notices += joined.notices
    plan = cast("Plan", plan)
    if recipe.lists_cases:
        rows, repeated = without_duplicates(rows, plan, recipe)
        notices += repeated
    census = None if people is None else census_of_areas(area_rows, people, recipe)
    if population is not None:
        census, joining = _census(areas, population, settings, counting)
        notices += joining
    routed = read_routes(areas, sites, network, settings, routing)
    notices += routed.notices
    return Fetched(areas, rows, plan, recipe, census, covariates, tuple(notices), routed, strays)


def _plan(headings: Headings, recipe: Recipe, disease_field: str) -> Plan:
    plan = replace(
        make_plan(headings, recipe),
        report_column=recipe.report_field and headings.field(recipe.report_field),
        disease_column=disease_field and headings.field(disease_field),
    )
    free = [name for name in headings.names if name not in (*plan.columns, recipe.table_key)]
    if recipe.table and not recipe.table_key:
        names = Headings(headings.table, free)
        plan = replace(plan, coordinates=coordinate_columns(names, recipe.coordinate_fields))
    return replace(plan, identifiers=identifiers(free) if recipe.lists_cases else ())


def reading_of(fetched: Fetched, measures: Measures) -> Reading:
    """Place what was measured on the map and on the calendar."""
    areas, rows, plan, recipe = fetched.areas, fetched.rows, fetched.plan, fetched.recipe
    curves, placement = measures.curves, place(areas.centres, areas.source, recipe["DISTANCE"])
    scanned = np.asarray(~np.isnan(curves.values).all(axis=(1, 2)))
    effects, effect_names, coded = None, list[str](), list[Notice]()
    if covariates := fetched.covariates:
        effects, effect_names, coded = read_covariates(own_rows(areas), covariates, scanned, recipe)
    wording = plan.wording(rows.table)
    calendar = covered_days(curves.moments, wording, recipe.calendar)
    counts, notices = measures.counts, [*fetched.notices, *placement.notices, *curves.notices]
    notices += [*coded, *_code_changes(fetched, measures)]
    if calendar:
        notices += about_dates(curves.moments[0], calendar[0], wording, recipe.calendar)
    if recipe.model.needs_population and counts is not None and counts.exposure is None:
        counts, steady = with_steady_people(counts, calendar, measures.closed)
        notices.append(steady)
    dataset = Dataset(
        placement.coordinates,
        curves.values,
        np.array([moment.position for moment in curves.moments], dtype=float),
        areas.names,
        [moment.label for moment in curves.moments],
        curves.variable_names,
        None if curves.population is None else average(curves.population),
        fetched.routed.neighbours,
        counts=counts,
        sample_sizes=measures.sample_sizes,
        weighted=measures.weighted,
        covariates=effects,
        covariate_names=effect_names,
        years=in_years(calendar) if calendar else None,
        routes=fetched.routed.routes,
        fewest_areas=fewest_areas(recipe.family.is_spatial),
    )
    statements, warnings = told_apart(notices)
    return Reading(
        areas,
        dataset,
        curves.moments,
        placement.distance,
        placement.metric,
        warnings,
        calendar,
        (*measures.adjusted_for, *covariates * recipe.applies("COVARIATES")),
        measures.field_names,
        statements,
        curves.population if recipe.denominator != "expected" else None,
        measures.age_bands,
    )


def _code_changes(fetched: Fetched, measures: Measures) -> Iterator[Notice]:
    axis, values = measures.written
    keys, others = stray_values(*fetched.strays, fetched.plan, axis, fetched.recipe)
    times = [moment.label for moment in axis]
    return suspect_changes(fetched.areas, np.vstack([values, others]), keys, times, fetched.recipe)


def _census(
    areas: Areas, source: Source, settings: Settings, progress: Progress
) -> tuple[Census, list[Notice]]:
    """Read the population from a table of its own."""
    shaping, fetching, converting = progress.split(0, 2, 1)
    source, settings = reshaped(source, settings, "POPULATION_TABLE", areas.keys, shaping)
    headings = Headings(source.name, source.header()[0], settings["DATE_ORDER"])
    recipe = census_recipe(
        Recipe.of(settings), settings["POPULATION_FIELDS"], settings["POPULATION_TIME_FIELD"]
    )
    plan = population_plan(headings, recipe)
    key = settings["POPULATION_KEY"] or settings["TABLE_KEY"] or settings["AREA_KEY"]
    keys = settings["AREA_KEY"], key
    rows, notices, *_ = joined_rows(areas, source, headings, plan, keys, recipe, fetching)
    return census_of_table(rows, plan, recipe, converting), notices


def _require_consistent(settings: Settings) -> None:
    confirmed(settings)
    if settings["COUNT_BY"] != "none" and settings["ROLLING_SUM"] > 1:
        raise SigFSSError(
            tr("A list of cases cannot hold rolling sums."),
            tr("Clear the period to count by (COUNT_BY), or the rolling sums (ROLLING_SUM)."),
        )
    if settings["REPORT_FIELD"] and settings["COUNT_BY"] == "none":
        raise SigFSSError(
            tr("A date of report was chosen, but the table is not read as a list of cases."),
            tr("Choose the period to count the cases by (COUNT_BY), or clear the date of report."),
        )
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
    if (
        sum(bool(settings[name]) for name in ("POPULATION", "TABLE_POPULATION", "POPULATION_TABLE"))
        > 1
    ):
        raise SigFSSError(
            tr("A population was chosen in more than one layer or table."),
            tr("Give only one of them."),
        )
    if not settings["POPULATION_TABLE"] and any(settings[name] for name in _POPULATION_SETTINGS):
        raise SigFSSError(
            tr("Fields of a table with the population were chosen, but no such table."),
            tr("Choose it (POPULATION_TABLE), or clear its fields."),
        )


def _enough(areas: Areas, fewest: int) -> Areas:
    if len(areas.names) < fewest:
        raise SigFSSError(
            tr(
                "A scan needs at least {least} areas with a geometry, and “{layer}” gives {n}.",
                least=fewest,
                layer=areas.source.name,
                n=len(areas.names),
            ),
            tr("Use a larger map, or widen the selection or the filter."),
        )
    return areas
