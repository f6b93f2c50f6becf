"""Read lists of rows as the plugin reads tables, without QGIS."""

import numpy as np

from sigfss.engine.reading.counting.censuses import census_of_table, census_recipe
from sigfss.engine.reading.counting.measures import measure
from sigfss.engine.reading.tables.assembly import Rows
from sigfss.engine.reading.tables.cells import Table
from sigfss.engine.reading.tables.plan import Headings, Recipe, make_plan, population_plan
from sigfss.engine.support.progress import Progress

AREAS = [f"A{number}" for number in range(8)]
YEARS = range(2011, 2015)
AGES = {"0-39": 1, "40-64": 3, "65+": 9}


def columns_of(records):
    return {name: [record[name] for record in records] for name in records[0]}


def rows_of(records, name="cases", areas=AREAS):
    columns = columns_of(records)
    table = Table(name, columns, lambda row: f"row {row + 1}")
    places = {area: place for place, area in enumerate(areas)}
    return Rows(table, np.array([places[a] for a in columns["area"]]), areas, (), lambda: columns)


def read(records, people=None, areas=AREAS, **settings):
    """The population is the column “pop”, of `people` or else of the records, if there is one."""
    own = {"fields": ["n"], "time_field": "time", "population": ["pop"] * ("pop" in records[0])}
    recipe, census = Recipe(**{**own, **settings}), None
    if people:
        other = census_recipe(recipe, ["pop"], "time" * ("time" in people[0]))
        plan = population_plan(Headings("people", list(people[0])), other)
        census = census_of_table(rows_of(people, "people", areas), plan, other, Progress())
    plan = make_plan(Headings("cases", list(records[0])), recipe)
    return measure(rows_of(records, areas=areas), plan, recipe, census, Progress())


def notices(measures):
    found = {}
    for notice in measures.curves.notices:
        found[notice.code] = f"{found.get(notice.code, '')} {notice.text}"
    return found


def labels(measures):
    return [moment.label for moment in measures.curves.moments]


def stratified():
    rng = np.random.default_rng(1)
    return [
        {"area": area, "time": year, "age": age, "sex": sex}
        | {"n": int(rng.poisson(2 * risk)), "pop": int(rng.integers(1000, 2000))}
        for area in AREAS
        for year in YEARS
        for age, risk in AGES.items()
        for sex in "FM"
    ]


def only(records, *names):
    return [{name: record[name] for name in names} for record in records]


def grid(records, name):
    return np.array([record[name] for record in records]).reshape(len(AREAS), len(YEARS), -1)


def flat_people(size=1000, areas=AREAS):
    return [{"area": area, "pop": size} for area in areas]
