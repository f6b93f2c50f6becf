"""Decide from a table's headings alone which columns hold what."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...data.dataset import MIN_TIMES
from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import listing, tr
from ..files.header import no_such_field
from .calendars import on_calendar
from .cells import Table
from .moments import Moment
from .questions import date_question
from .recipe import Recipe
from .series import UNNAMED, Series, find_series, in_order, read_times
from .time_parts import companions

SHAPEFILE_NAME_LENGTH = 10
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_RANGE = re.compile(r"(\d{1,6}) ?\.\. ?(\d{1,6})")


@dataclass(frozen=True)
class Plan:
    """The columns to read. A series without moments is one column, timed by its row if at all."""

    variables: tuple[Series, ...]
    time_column: str | None
    population: Series | None
    notices: tuple[Notice, ...]
    strata: tuple[str, ...] = ()
    # The columns with each case's date of report, and with each row's disease.
    report_column: str = ""
    disease_column: str = ""
    # The columns that may complete the time, under their units.
    time_parts: Mapping[str, str] = dataclasses.field(default_factory=dict)
    # Those that place a row without a key, and those that may number the cases of a list.
    coordinates: tuple[str, ...] = ()
    identifiers: tuple[str, ...] = ()

    def wording(self, table: Table) -> str:
        """Give the heading and a cell of the times, which may say what their dates mean."""
        if self.time_column is None:
            return self.variables[0].fields[0]
        return f"{self.time_column} {table.columns[self.time_column][0]}"

    @property
    def value_columns(self) -> list[str]:
        """The columns that hold values. A list of cases may have none."""
        return list(filter(None, _fields(self.variables)))

    @property
    def numeric_columns(self) -> list[str]:
        """The columns that hold values or populations."""
        people = self.population.fields if self.population else ()
        return list(dict.fromkeys([*self.value_columns, *people]))

    @property
    def columns(self) -> list[str]:
        """Every column that is read."""
        named = filter(None, [self.time_column, self.report_column, self.disease_column])
        others = *self.time_parts.values(), *self.coordinates, *self.identifiers
        return list(dict.fromkeys([*self.numeric_columns, *named, *self.strata, *others]))


class Headings:
    """A table's column names, and the series among them."""

    def __init__(self, table: str, names: Sequence[str], date_order: str = "auto") -> None:
        self.table, self.names, self.date_order = table, list(names), date_order
        self.series = find_series([n for n in names if not UNNAMED.fullmatch(n)], date_order)
        dated = {field for series in self.series for field in series.fields}
        self.undated = [name for name in names if name not in dated]

    def field(self, name: str) -> str:
        """Give the column so named, in any letter case."""
        for known in sorted(self.names, key=name.__ne__):
            if known.strip().casefold() == name.strip().casefold():
                return known
        choices = [*(series.name for series in self.series), *self.undated]
        raise no_such_field(self.table, name, self.names, choices)

    def expand(self, names: Sequence[str], prefer_fields: bool = False) -> list[Series | str]:
        """Turn each name into the series or the column that it stands for."""
        known = {series.name.casefold(): series for series in self.series}
        prefer_fields = prefer_fields or any(name.casefold() not in known for name in names)
        return [
            self.field(name)
            if name.casefold() not in known or (prefer_fields and name in self.names)
            else known[name.casefold()]
            for name in dict.fromkeys(names)
        ]


def make_plan(headings: Headings, recipe: Recipe) -> Plan:
    """Check the recipe against the headings."""
    if recipe.count_by != "none" and not recipe.time_field:
        raise SigFSSError(
            tr("The cases of “{layer}” cannot be counted without a date.", layer=headings.table),
            tr("Choose the field with the date of each case as the time field."),
        )
    if recipe.lists_cases and recipe.population and not recipe.wants_share:
        raise SigFSSError(
            tr(
                "“{layer}” is a list of cases, so it cannot give the population.",
                layer=headings.table,
            ),
            tr("Take the population from the areas' layer, or from a table of its own."),
        )
    if not (
        recipe.fields or recipe.category_field or (recipe.lists_cases and not recipe.wants_share)
    ):
        remedy = tr("Choose the fields that hold the time series.")
        if recipe.time_field:
            listed = tr("If each row is one case, choose the period to count them by (COUNT_BY).")
            remedy = f"{remedy} {listed}"
        raise SigFSSError(tr("No field of “{layer}” was chosen.", layer=headings.table), remedy)
    population = population_series(headings, recipe.population)
    if not recipe.time_field:
        variables, notices = _wide(headings, recipe)
        return _completed(Plan(variables, None, population, notices), headings, recipe)
    time_column = headings.field(recipe.time_field)
    columns = [headings.field(name) for name in dict.fromkeys(recipe.fields)]
    if time_column in columns:
        raise SigFSSError(
            tr("“{field}” was chosen both as the time and as a value.", field=time_column),
            tr("Choose the field that holds the values."),
        )
    variables = tuple(Series(column, (column,), ()) for column in columns)
    plan = Plan(variables or (Series(tr("cases"), ("",), ()),), time_column, population, ())
    return _completed(plan, headings, recipe)


def population_plan(headings: Headings, recipe: Recipe) -> Plan:
    """Plan a table of populations alone, which are the recipe's fields."""
    series = population_series(headings, recipe.fields)
    if series is None or (series.moments and recipe.time_field):
        raise SigFSSError(
            tr("It is not known which field of “{layer}” is the population.", layer=headings.table),
            tr("Choose one field or, without a time field, one field for each time."),
        )
    time_column = headings.field(recipe.time_field) if recipe.time_field else None
    return _completed(Plan((series,), time_column, None, ()), headings, recipe)


def _completed(plan: Plan, headings: Headings, recipe: Recipe) -> Plan:
    """Add the strata and any further columns of the time, and date the series."""
    strata = tuple(dict.fromkeys(map(headings.field, recipe.strata)))
    if taken := [name for name in strata if name in plan.columns]:
        raise SigFSSError(
            tr("“{field}” holds the values, the population or the time.", field=taken[0]),
            tr("Adjust only for columns that name groups, such as age and sex."),
        )
    notices = list(plan.notices)

    def dated(series: Series) -> Series:
        source = tr("In the headings of “{layer}”", layer=headings.table)
        written = dict(zip(series.fields, series.moments))
        found = on_calendar(written, "", recipe.calendar, source)
        notices.extend(found.notices)
        return replace(series, moments=tuple(found.moments.values()))

    plan = replace(plan, strata=strata, variables=tuple(map(dated, plan.variables)))
    # Stated times, and an end date such as 30, refer to the time field alone.
    alone = recipe.times or (recipe.end_date.isdigit() and len(recipe.end_date) < 4)
    free = [name for name in headings.names if name not in plan.columns]
    return replace(
        plan,
        population=plan.population and dated(plan.population),
        time_parts=companions(free, plan.time_column) if plan.time_column and not alone else {},
        notices=tuple(notices),
    )


def population_series(headings: Headings, names: Sequence[str]) -> Series | None:
    """Give the population: one column, or one series of columns."""
    if not names:
        return None
    fields = _fields(headings.expand(names))
    if len(fields) == 1:
        return Series(fields[0], (fields[0],), ())
    found = find_series(fields, headings.date_order)
    if len(found) != 1 or len(found[0].fields) < len(fields):
        raise SigFSSError(
            tr("The population fields ({fields}) are not one series.", fields=listing(fields)),
            tr("Choose one field, or one field for each time."),
        )
    return _checked(found[0])


def _fields(items: Sequence[Series | str]) -> list[str]:
    groups = ([item] if isinstance(item, str) else item.fields for item in items)
    return list(dict.fromkeys(field for group in groups for field in group))


def _wide(headings: Headings, recipe: Recipe) -> tuple[tuple[Series, ...], tuple[Notice, ...]]:
    items = headings.expand(recipe.fields, prefer_fields=bool(recipe.times))
    fields = _fields(items)
    of_times = len(items) > 1 and all(isinstance(each, Series) for each in items)
    if not fields or (recipe.model.has_categories and not (of_times or recipe.category_field)):
        # Each field is a category, even if they are named stage_1, stage_2 and so on.
        only = (_only_time("", recipe),)
        return tuple(Series(x or tr("people"), (x,), only) for x in fields or [""]), ()
    if recipe.fewest_times == 1 and (len(fields) == 1 or len(_stated_times(recipe)) == 1):
        return tuple(Series(x, (x,), (_only_time(fields[0], recipe),)) for x in fields), ()
    if len(fields) < MIN_TIMES:
        raise SigFSSError(
            tr("“{field}” of “{layer}” is only one time.", field=fields[0], layer=headings.table),
            tr(
                "Choose one field for each time or, if each row is one time, choose the time field."
            ),
        )
    if recipe.times:
        return _with_stated_times(fields, recipe), ()
    found = [item for item in items if isinstance(item, Series)]
    if len(found) < len(items):
        found = find_series(fields, recipe.date_order)
    if not found:
        moments = tuple(Moment(index, str(index)) for index in range(1, len(fields) + 1))
        text = tr(
            "The names of the fields hold no dates, so they were taken in the order given, as "
            "equal steps: {fields}.",
            fields=listing(fields),
        )
        if recipe.fewest_times == 1:
            text += " " + tr("If they are streams of one time, state that time (TIMES).")
        return (Series("value", tuple(fields), moments),), (Notice("assumed_times", text),)
    dated = set(_fields(found))
    if len(dated) < len(fields):
        raise SigFSSError(
            tr(
                "In “{layer}”, these fields belong to no series of time steps: {fields}.",
                layer=headings.table,
                fields=listing([field for field in fields if field not in dated]),
            ),
            tr("Leave them out, or state the time of each field."),
        )
    return tuple(map(_checked, found)), tuple(_cut_names(found))


def _only_time(field: str, recipe: Recipe) -> Moment:
    """Date a single field by the time that was stated, or by the one year in its name."""
    texts = [recipe.times] if recipe.times else _YEAR.findall(field)
    known = read_times(texts, recipe.date_order) if len(texts) == 1 else {}
    return next(iter(known.values()), Moment(0, tr("the whole period")))


def _checked(series: Series) -> Series:
    if series.ambiguous:
        raise date_question(tr("The names of the fields"), series.fields)
    for index, (earlier, later) in enumerate(zip(series.moments, series.moments[1:])):
        if earlier.position == later.position:
            raise SigFSSError(
                tr(
                    "“{first}” and “{second}” stand for the same time, {time}.",
                    first=series.fields[index],
                    second=series.fields[index + 1],
                    time=later.label,
                ),
                tr("Leave one of them out, or state the time of each field."),
            )
    return series


def _cut_names(found: Sequence[Series]) -> Iterator[Notice]:
    for series in found:
        if series.counted and {len(field) for field in series.fields} == {SHAPEFILE_NAME_LENGTH}:
            text = tr(
                "Names such as “{field}” may have been cut to ten characters by a shapefile. If "
                "so, their numbers are not time steps: pick the fields by hand and state the time "
                "steps.",
                field=series.fields[0],
            )
            yield Notice("cut_names", text)


def _stated_times(recipe: Recipe) -> list[str]:
    separator = ";" if ";" in recipe.times else "," if "," in recipe.times else None
    texts: list[str] = []
    for text in filter(None, map(str.strip, recipe.times.split(separator))):
        date_range = _RANGE.fullmatch(text)
        texts += (
            map(str, range(int(date_range[1]), int(date_range[2]) + 1)) if date_range else [text]
        )
    return texts


def _with_stated_times(fields: list[str], recipe: Recipe) -> tuple[Series, ...]:
    """Give the fields the stated times in turn, starting a new variable when these run out."""
    texts = _stated_times(recipe)
    known = read_times(texts, recipe.date_order)
    if len(texts) < MIN_TIMES or len(fields) % len(texts) or len(known) < len(set(texts)):
        raise SigFSSError(
            tr(
                "The stated time steps ({times}) do not give one time to each of the {n} fields.",
                times=listing(texts),
                n=len(fields),
            ),
            tr("List one number or date for each field, as in “2000, 2005, 2010” or “2000..2018”."),
        )
    variables: list[Series] = []
    for start in range(0, len(fields), len(texts)):
        block = fields[start : start + len(texts)]
        names = [series.name for series in find_series(block) if len(series.fields) == len(block)]
        fallback = "value" if len(block) == len(fields) else f"value {len(variables) + 1}"
        moments = [known[text] for text in texts]
        variables.append(_checked(in_order(names[0] if names else fallback, block, moments)))
    return tuple(variables)
