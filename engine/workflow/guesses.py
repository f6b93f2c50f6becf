"""Guess from a table's cells which column holds what. The dialog shows every guess."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any

from ..reading.coordinates import guess_coordinates
from ..reading.counting.outcome_roles import GRADE
from ..reading.counting.repeats import named_as_group
from ..reading.counting.roles import guess_roles
from ..reading.tables.cells import Cell, as_text
from ..reading.tables.keys import guess_keys
from ..reading.tables.moments import calendar_days, plain
from ..reading.tables.plan import Headings
from ..reading.tables.series import Series, read_times
from ..reading.tables.time_column import guess_time_field, without_clock
from ..reading.tables.time_parts import companions, finer_part, whole_times
from ..reading.timing.stray_dates import FEWEST_CASES, MOST_STRAYS
from ..support.errors import SigFSSError
from .data_kinds import AMOUNTS, DataKind, kind_of
from .outcome_guesses import outcome_settings

Columns = Mapping[str, Sequence[Cell]]
# ADM1_PCODE and ADM2_PCODE look like a series too. With more fields than this, it is one.
FEW_FIELDS = 3
SAMPLED_ROWS = 500
# A list of cases is counted by the shortest step, in days, that gives at most so many times.
MOST_TIMES = 120
_RATE = re.compile(r"rate|ratio(?!n)|taux|tasa|taxa|incid|inzid|mean|median|percent|pct|%")
_REPORT = re.compile(r"report|notif|meld|declar|receiv|eingang|recep")
STEPS = {"day": 1, "week": 7, "month": 31, "year": 366}


@dataclass(frozen=True)
class Survey:
    """A table's columns, the settings guessed from them and, for a file, what was assumed."""

    name: str = ""
    columns: Columns = field(default_factory=dict)
    guessed: Mapping[str, Any] = field(default_factory=dict)
    statement: str = ""
    sheets: Sequence[str] = ()
    # Whether it is a file, or a layer whose file could be read instead.
    filed: bool = False
    # Its headings before any reshaping.
    written: Sequence[str] = ()

    def headings(self, date_order: str = "auto") -> Headings:
        """Give the names, and the series among them."""
        return Headings(self.name, list(self.columns), date_order)

    @property
    def has_bare_counts(self) -> bool:
        """Whether the guessed values are whole numbers, for which no population was found."""
        peopled = self.guessed.get("TABLE_POPULATION") or self.guessed.get("POPULATION")
        return not (peopled or _has_fractions(self.columns, self.guessed["TABLE_FIELDS"]))

    def counting(self, watched: bool) -> dict[str, Any]:
        """Guess how to count a list of cases; one that is `watched` for outbreaks, by the day."""
        time = self.guessed.get("TABLE_TIME_FIELD", "")
        if self.guessed.get("COUNT_BY", "none") == "none":
            return {}
        if not watched:
            return {"COUNT_BY": self.guessed["COUNT_BY"], "REPORT_FIELD": ""}
        named = (name for name in self.columns if _REPORT.search(plain(name)) and name != time)
        reports = (name for name in named if guess_time_field({name: self.columns[name]}))
        return {
            "COUNT_BY": _step(_whole(self.columns, time)[time], inf),
            "REPORT_FIELD": next(reports, ""),
        }


def time_series(headings: Headings) -> list[Series]:
    """Give the series that are surely over time."""
    return [s for s in headings.series if not s.counted or len(s.fields) > FEW_FIELDS]


def single_fields(headings: Headings) -> list[str]:
    """Give the fields that may be a key or a property: all but those of long series."""
    dated = {name for s in headings.series if len(s.fields) > FEW_FIELDS for name in s.fields}
    return [name for name in headings.names if name not in dated and not name.startswith("sf_")]


def numeric_fields(columns: Columns, names: Sequence[str]) -> list[str]:
    """Give those of the fields whose first cells are mostly numbers."""

    def numeric(name: str) -> bool:
        texts = [text for text in map(as_text, columns[name][:SAMPLED_ROWS]) if text]
        return 2 * sum(_is_number(text) for text in texts) > len(texts)

    return [name for name in names if numeric(name)]


def _is_number(text: str) -> bool:
    return text.lstrip("+-<").translate(dict.fromkeys(map(ord, "., \xa0\u202f"))).isdigit()


def use_of_population(columns: Columns, names: Sequence[str]) -> dict[str, Any]:
    """Divide cases by their population. Rates and means must only be weighed by it."""
    rates = any(_RATE.search(plain(name)) for name in names) or _has_fractions(columns, names)
    return {"DIVIDE_BY_POPULATION": not rates, "WEIGHTING": "population" if rates else "auto"}


def _has_fractions(columns: Columns, names: Sequence[str]) -> bool:
    series = {each.name: each.fields for each in Headings("", list(columns)).series}
    fields = (each for name in names for each in series.get(name, [name]))
    cells = (cell for name in fields for cell in columns.get(name, ())[:SAMPLED_ROWS])
    return any(
        whole.isdigit() and rest.isdigit() and int(rest) > 0
        for whole, _, rest in (as_text(cell).partition(".") for cell in cells)
    )


def guess_layer(columns: Columns) -> dict[str, Any]:
    """Guess the settings for a layer that holds its own values."""
    guessed = _guess_values(columns, "")
    return {name: value for name, value in guessed.items() if name != "COUNT_BY"}


def guess_table(
    areas: Columns, columns: Columns, points: bool = False, keys: tuple[str, str] | None = None
) -> dict[str, Any]:
    """Guess the settings for a table. One of `points` needs no `keys`."""
    area_key, key = keys or guess_key_pair(areas, columns)
    coordinates = guess_coordinates(list(columns))
    # The number of each case may match the areas' own by chance.
    is_row = key in columns and len(set(columns[key])) == len(columns[key]) > len(areas[area_key])
    if (points and area_key.casefold() != key.casefold()) or (coordinates and is_row):
        area_key = key = ""
    if coordinates and not key:
        columns, points = {x: columns[x] for x in columns if x not in coordinates}, True
    guessed = _guess_values(columns, key, points)
    own = {f"TABLE_{name}": guessed.pop(name) for name in ("FIELDS", "TIME_FIELD", "POPULATION")}
    counted = guessed["COUNT_BY"] != "none" or _are_cases(columns, own["TABLE_FIELDS"])
    if counted and not own["TABLE_POPULATION"] and kind_of(guessed) is AMOUNTS:
        people = guess_roles(_by_name(areas), "", "")
        if people.population and not people.expected:
            guessed["POPULATION"] = (people.population,)
    return {"AREA_KEY": area_key, "TABLE_KEY": key, **own, **guessed}


def guess_population_table(areas: Columns, cases: Columns, columns: Columns) -> dict[str, Any]:
    """Guess the settings for a table of population beside one of cases."""
    _, key = guess_key_pair(areas, columns)
    headings = Headings("", list(columns))
    series = time_series(headings)
    time = guess_time(columns, key)
    columns = _whole(columns, time)
    headings = Headings("", list(columns))
    others = [name for name in single_fields(headings) if name not in (key, time)]
    strata = tuple(name for name in others if name in cases and _splits(columns[name]))
    people = [each.name for each in series] or numeric_fields(
        columns, [name for name in others if name not in strata]
    )
    named = guess_roles(columns, key, time).population
    return {
        "POPULATION_KEY": key,
        "POPULATION_TIME_FIELD": time,
        "POPULATION_FIELDS": (named,) if named in people else tuple(people[-1:]),
        "STRATA": tuple(name for name in strata if not _follows(columns[name], columns.get(key))),
    }


def _splits(cells: Sequence[Cell]) -> bool:
    return 1 < len(set(cells)) <= len(cells) / 6


def _follows(cells: Sequence[Cell], keys: Sequence[Cell] | None) -> bool:
    """Whether a column has one value for each area, as its name has."""
    return keys is None or len(set(zip(keys, cells))) == len(set(keys))


def guess_key_pair(*sides: Columns) -> tuple[str, str]:
    """Guess the key of the areas and that of a table; both are empty if none match."""
    areas, table = ({n: side[n] for n in single_fields(Headings("", list(side)))} for side in sides)
    return guess_keys(areas, table) or ("", "")


def guess_time(columns: Columns, key: str) -> str:
    """Guess the time field. Where the rows split a year, it is the week, month or day beside it."""
    headings = Headings("", list(columns))
    singles = {name: columns[name] for name in single_fields(headings) if name != key}
    time = "" if time_series(headings) else guess_time_field(singles)
    slots = set(zip(*(columns[name] for name in (key, time) if name in columns)))
    return (time and len(slots) < len(columns[time]) and finer_part(singles, time)) or time


def _whole(columns: Columns, time: str) -> Columns:
    """Give the columns with each time written in full, and without its other parts."""
    parts = companions(list(columns), time) if time else {}
    if not (times := whole_times(columns, time, parts)):
        return columns
    return {x: times if x == time else y for x, y in columns.items() if x not in parts.values()}


def _by_name(columns: Columns) -> dict[str, Sequence[Cell]]:
    """Give the columns with each series as one, which takes its role from its last time."""
    headings = Headings("", list(columns))
    undated = (name for name in single_fields(headings) if name in headings.undated)
    return {
        **{name: columns[name] for name in undated},
        **{each.name: columns[each.fields[-1]] for each in time_series(headings)},
    }


def _are_cases(columns: Columns, names: Sequence[str]) -> bool:
    named = {**columns, **_by_name(columns)}
    return len(names) == 1 and bool(guess_roles({names[0]: named[names[0]]}, "", "").cases)


def _guess_values(columns: Columns, key: str, points: bool = False) -> dict[str, Any]:
    time = guess_time(columns, key)
    columns = _whole(columns, time)
    headings = Headings("", list(columns))
    series = time_series(headings)
    singles = {name: columns[name] for name in single_fields(headings)}
    if series:
        singles = _by_name(columns)
        offered = [each.name for each in series]
    else:
        offered = numeric_fields(columns, [name for name in singles if name not in (key, time)])
    roles = guess_roles(singles, key, time)
    # To count the rows would pass over a column of numbers, which may be the values.
    amounts = [n for n in offered if n != roles.cases and _may_be_amounts(n, singles[n])]
    listed = bool(time) and ((roles.case_list and not amounts) or (points and not roles.population))
    values = [name for name in offered if name not in (*roles.strata, roles.population)]
    rivals = [name for name in values if name != roles.cases and _are_cases(singles, [name])]
    if roles.cases in offered and (time or roles.population) and not rivals:
        values = [roles.cases]
    elif listed or len(values) > 1 or not (series or time):
        values = []
    guessed = {
        "FIELDS": tuple(values),
        "TIME_FIELD": time,
        "POPULATION": (),
        "DENOMINATOR": "people",
        "STRATA": (),
        "COUNT_BY": _step(columns[time]) if listed else "none",
    }
    use = use_of_population(columns, values)
    divided = use["DIVIDE_BY_POPULATION"]
    if (values or series or time) and roles.population and (divided or not roles.expected):
        guessed.update(
            use,
            POPULATION=(roles.population,),
            DENOMINATOR="expected" if roles.expected else "people",
            STRATA=roles.strata if divided and not series else (),
        )
    return {**guessed, **guess_outcomes(columns, key, time, AMOUNTS if roles.expected else None)}


def guess_outcomes(
    columns: Columns, key: str, time: str, kind: DataKind | None = None
) -> dict[str, Any]:
    """Guess the fields of a share or of categories. Unless the `kind` is known, only a plain one.

    The kind that was found is given by a METHOD that needs it, or by the fields.
    """
    columns = _whole(columns, time) if time in columns else columns
    headings = Headings("", list(columns))
    # Fields such as stage_1 to stage_4 are numbered as times are.
    graded = [each for each in headings.series if each.counted and GRADE.search(plain(each.name))]
    timed = (each for each in time_series(headings) if not time and each not in graded)
    series = {each.name: columns[each.fields[-1]] for each in timed}
    names = [*(name for each in graded for name in each.fields), *single_fields(headings)]
    singles = {name: columns[name] for name in names}
    return outcome_settings(singles, series, (key, time), kind, lambda: _step(columns[time]))


def _may_be_amounts(name: str, cells: Sequence[Cell]) -> bool:
    """Whether numbers are neither a group, such as an age, nor a number for each row."""
    return not named_as_group(name) and len(set(cells)) < len(cells)


def _step(cells: Sequence[Cell], most_times: float = MOST_TIMES) -> str:
    try:
        days = {cell: without_clock(cell) for cell in set(cells)}
        known = read_times(list(set(days.values())), "auto")
        moments = sorted(known[days[cell]] for cell in cells if days[cell] in known)
        # A mistyped year must not make the periods long.
        spared = max(1, int(MOST_STRAYS * len(moments))) * (len(moments) >= FEWEST_CASES)
        date_ranges = calendar_days(moments[spared : len(moments) - spared])
    except SigFSSError:
        date_ranges = None
    if not date_ranges:
        return "week"
    shortest = min((last - first).days + 1 for first, last in date_ranges)
    least = max(shortest, (date_ranges[-1][1] - date_ranges[0][0]).days / most_times)
    return next((name for name, step in STEPS.items() if step >= least), "year")
