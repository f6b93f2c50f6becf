"""The one step that reshapes a table, before its headings are looked at."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...catalog.registry import populated
from ...catalog.settings import Settings
from ...support.progress import Progress
from ...support.text import listing, tr
from ..counting.repeats import POPULATION
from ..files.sheet import Sheet
from ..source import Source
from ..table_rows import read_rows, table_headings
from ..tables.doubts import statement
from ..tables.moments import plain
from ..tables.plan import Headings
from ..tables.series import find_series
from .area_columns import KEY, area_headings, stacked, with_headings
from .grid import Grid
from .indicator_rows import spread
from .merged_cells import carried_down, is_gappy

# So many of a layer's first cells tell whether it needs reshaping at all.
SAMPLED_CELLS = 20_000


class Names(NamedTuple):
    """The options that name a table's key, time and values."""

    key: str
    time: str
    values: str


NAMES = {
    "TABLE": Names("TABLE_KEY", "TABLE_TIME_FIELD", "TABLE_FIELDS"),
    "POPULATION_TABLE": Names("POPULATION_KEY", "POPULATION_TIME_FIELD", "POPULATION_FIELDS"),
}


def reshaped(
    source: Source, settings: Settings, role: str, area_keys: Sequence[str], progress: Progress
) -> tuple[Source, Settings]:
    """Give the table of the option `role` in its usual shape, and the settings that read it."""
    names, settings = table_headings(source, settings, role)
    if settings.count_by != "none" and role == "TABLE":
        return source, settings
    sample = source.columns(SAMPLED_CELLS, progress.split(0, 1)[0])
    grid = with_headings(Grid(source.name, sample, [1] * any(sample.values())), area_keys)
    own, indicator = NAMES[role], settings.indicator_field * (role == "TABLE")
    across = _has_area_columns(grid, settings[own.key], area_keys)
    gappy = any(is_gappy(sample[x]) for x in _placing(names, settings, own, indicator))
    if not (across or indicator or gappy):
        return source, settings
    headings = Headings(source.name, names)
    rows = read_rows(source, headings, names, "", progress)
    grid = before = Grid(source.name, rows.table.columns, rows.numbers, rows.notices)
    grid = with_headings(grid, area_keys) if across else grid
    indicator = indicator and Headings(source.name, list(grid.columns)).field(indicator)
    named = _placing(list(grid.columns), settings, own, indicator)
    grid = carried_down(grid, named, is_long=bool(settings[own.time]))
    if across:
        grid = stacked(grid, area_keys, named)
        *_, key, value = grid.columns
        settings = settings.but(**{own.key: key, own.values: settings[own.values] or (value,)})
        named.append(key)
    if indicator:
        grid, made = spread(grid, indicator, named)
        grid, settings = _with_variables(grid, made, settings)
    return (source if grid is before else _source(grid, source)), settings


def _has_area_columns(grid: Grid, key: str, area_keys: Sequence[str]) -> bool:
    is_keyless = not key or (key.rstrip("_") == KEY and key not in grid.columns)
    return is_keyless and bool(area_headings(list(grid.columns), area_keys))


def _placing(names: Collection[str], settings: Settings, own: Names, indicator: str) -> list[str]:
    """Give the columns that the settings place a row by. A key may be an expression of several."""
    key = settings[own.key] or settings.table_key or settings.area_key
    chosen = (key.strip('"'), settings[own.time], indicator, *settings.strata)
    wanted = {name.strip().casefold() for name in (*chosen, settings.category_field)}
    is_expression = not any(name.casefold() == chosen[0].casefold() for name in names)
    return [x for x in names if x.strip().casefold() in wanted or (is_expression and x in key)]


def _with_variables(
    grid: Grid, made: dict[str, list[str]], settings: Settings
) -> tuple[Grid, Settings]:
    """Where the values are still the former column, take its variables, and any population."""
    stems = {each.name: each.fields for each in find_series(list(made))}
    chosen = settings.table_fields or ([*stems] or [*made])[:1]
    former = [name for each in chosen for name in stems.get(each, [each])]
    if not former or not all(name in made and name not in grid.columns for name in former):
        return grid, settings
    fields = [name for each in former for name in made[each]]
    names = [each.name for each in find_series(fields) if len(former) > 1] or fields
    people = [name for name in names if POPULATION.fullmatch(plain(name.partition(" (")[0]))][:1]
    values = [name for name in names if name not in people]
    settings = settings.but(table_fields=values)
    text = tr("The values are {names}.", names=listing(values))
    if people and not populated(settings):
        settings = settings.but(table_population=people)
        text += " " + tr("The population is {name}.", name=people[0])
    return grid._replace(notices=(*grid.notices, statement(text))), settings


def _source(grid: Grid, origin: Source) -> Source:
    columns = {name: list(cells) for name, cells in grid.columns.items()}
    aliases = origin.sheet.aliases if origin.sheet else {}
    kept = {old: new for old, new in aliases.items() if new in columns and old not in columns}
    return origin.of_sheet(Sheet(grid.name, columns, grid.numbers, kept, {}, grid.notices))
