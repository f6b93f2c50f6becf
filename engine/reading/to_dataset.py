"""From layers and settings to the dataset of a scan."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from ..catalog.settings import Settings
from ..data.dataset import Dataset, fewest_areas, in_years
from ..data.result import Notice
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .area_rows import joined_rows, own_rows
from .areas import Areas, read_areas
from .counting.censuses import Census, census_of_areas, census_of_table, census_recipe
from .counting.covariates import read_covariates
from .counting.measures import Measures, measure
from .counting.steady import with_steady_people
from .places import place
from .routes.layers import Routed, read_routes
from .source import Layers, Source
from .table_rows import table_headings
from .tables.assembly import Rows
from .tables.covered_days import covered_days
from .tables.moments import Moment
from .tables.plan import Headings, Plan, make_plan, population_plan, population_series
from .tables.rates import average
from .tables.recipe import Recipe

_TABLE_SETTINGS = ("TABLE_KEY", "TABLE_FIELDS", "TABLE_TIME_FIELD", "TABLE_POPULATION")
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
    layer, table, population, sites, network = layers
    headings = own = Headings(layer.name, list(layer.kinds), settings["DATE_ORDER"])
    if table is not None:
        names, settings = table_headings(table, settings)
        headings = Headings(table.name, names, settings["DATE_ORDER"])
    recipe = Recipe.of(settings)
    plan = replace(
        make_plan(headings, recipe),
        report_column=recipe.report_field and headings.field(recipe.report_field),
        disease_column=disease_field and headings.field(disease_field),
    )
    people = population_series(own, settings["POPULATION"] if table else ())
    covariates = list(dict.fromkeys(map(own.field, settings["COVARIATES"])))
    columns = [*(people.fields if people else () if table else plan.columns), *covariates]

    shares = 2, 2 * bool(table), bool(population), 2 * bool(network)
    locating, fetching, counting, routing = progress.split(*shares)
    fewest = fewest_areas(settings.family.is_spatial)
    areas = _enough(read_areas(layer, own, columns, settings, locating), fewest)
    rows = area_rows = own_rows(areas)
    notices = list(areas.notices)
    if table is not None:
        keys = settings["AREA_KEY"], settings["TABLE_KEY"]
        rows, joining = joined_rows(areas, table, headings, plan, keys, recipe, fetching)
        notices += joining
    census = None if people is None else census_of_areas(area_rows, people, recipe)
    if population is not None:
        census, joining = _census(areas, population, settings, counting)
        notices += joining
    routed = read_routes(areas, sites, network, settings, routing)
    notices += routed.notices
    return Fetched(areas, rows, plan, recipe, census, covariates, tuple(notices), routed)


def reading_of(fetched: Fetched, measures: Measures) -> Reading:
    """Place what was measured on the map and on the calendar."""
    areas, rows, plan, recipe = fetched.areas, fetched.rows, fetched.plan, fetched.recipe
    curves, placement = measures.curves, place(areas.centres, areas.source, recipe["DISTANCE"])
    scanned = np.asarray(~np.isnan(curves.values).all(axis=(1, 2)))
    effects, effect_names = None, list[str]()
    if covariates := fetched.covariates:
        effects, effect_names = read_covariates(own_rows(areas), covariates, scanned, recipe)
    wording = plan.variables[0].fields[0] if plan.time_column is None else plan.time_column
    wording += f" {rows.table.columns[plan.time_column][0]}" if plan.time_column else ""
    calendar = covered_days(curves.moments, wording)
    counts, notices = measures.counts, [*fetched.notices, *placement.notices, *curves.notices]
    if recipe.model.needs_population and counts is not None and counts.exposure is None:
        counts, steady = with_steady_people(counts, calendar)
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
    return Reading(
        areas,
        dataset,
        curves.moments,
        placement.distance,
        placement.metric,
        tuple(dict.fromkeys(notices)),
        calendar,
        (*measures.adjusted_for, *covariates * recipe.applies("COVARIATES")),
        measures.field_names,
    )


def _census(
    areas: Areas, source: Source, settings: Settings, progress: Progress
) -> tuple[Census, list[Notice]]:
    """Read the population from a table of its own."""
    names, settings = table_headings(source, settings, "POPULATION_TABLE")
    headings = Headings(source.name, names, settings["DATE_ORDER"])
    recipe = census_recipe(
        Recipe.of(settings), settings["POPULATION_FIELDS"], settings["POPULATION_TIME_FIELD"]
    )
    plan = population_plan(headings, recipe)
    key = settings["POPULATION_KEY"] or settings["TABLE_KEY"] or settings["AREA_KEY"]
    fetching, converting = progress.split(2, 1)
    keys = settings["AREA_KEY"], key
    rows, notices = joined_rows(areas, source, headings, plan, keys, recipe, fetching)
    return census_of_table(rows, plan, recipe, converting), notices


def _require_consistent(settings: Settings) -> None:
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
