"""The ways of reading an office's table, put together and with each method.

Each result is held against that of a table that was put right beforehand.
"""

import json
from pathlib import Path

import numpy as np
import pytest

import sigfss
from sigfss.engine import command
from tests.engine.workflow.results import same
from tests.office import CODES, CORNER, KEYS, flags

pd = pytest.importorskip("pandas", reason="`make test-newest` has the extra sigfss[geo]")
pytestmark = pytest.mark.usefixtures("office")
DAILY = {**KEYS, "table_time_field": "day", "table_fields": ["n"], "permutations": 19, "alpha": 1}
PEOPLE = {"table_population": ["people"]}
METHODS = {
    "poisson": {"method": "poisson", "period": "any", **PEOPLE},
    "by age": {"method": "poisson", "period": "latest", "strata": ["age"], **PEOPLE},
    "recommended": {"method": "sigterms", "strata": ["age"], **PEOPLE},
    "permutation": {"method": "spacetime_permutation"},
    "share": {"method": "bernoulli", "period": "any", "table_population": ["tests"]},
    "outbreak": {"method": "outbreak", **PEOPLE},
    "categories": {"method": "multinomial", "category_field": "age", "period": "any"},
}
MENDED = ("2024-02-21", "2024-02-22")
each_method = pytest.mark.parametrize("how", METHODS.values(), ids=list(METHODS))


@pytest.fixture
def days():
    """From a Wednesday to a Friday, with 13 whole weeks between."""
    rng, dates = np.random.RandomState(5), pd.date_range("2024-01-03", "2024-04-12")
    index = pd.MultiIndex.from_product([CODES, dates, ["0-64", "65+"]])
    table = index.to_frame(index=False, name=["code", "day", "age"])
    raised = table.code.isin(CORNER) & (table.day > "2024-03-24") & (table.age == "65+")
    people = 1000 + 20 * table.code.astype(int)
    cases = rng.poisson(people / 500 * (1 + raised))
    return table.assign(n=cases, people=people, tests=cases + rng.poisson(9, len(table)))


def needed(table, how):
    """Give the columns that a method takes, added up over any other."""
    by = ["code", "day", *["age"] * ("strata" in how or "category_field" in how)]
    return table.groupby(by, as_index=False)[["n", *how.get("table_population", [])]].sum()


def run(table, how, **options):
    return sigfss.run(**{**DAILY, **how, "table": table, **options})


def in_weeks(table, first, last):
    table = table[table.day.between(first, last)]
    start = pd.Timestamp(first)
    table = table.assign(day=start + 7 * ((table.day - start) / 7).dt.floor("D"))
    sums = {"n": "sum", "tests": "sum", "people": "mean"}
    return table.groupby(["code", "day", "age"], as_index=False).agg(sums)


@each_method
def test_days_regrouped_into_weeks(days, how):
    weeks = in_weeks(days, "2024-01-08", "2024-04-07")
    same(run(needed(days, how), how, regroup="week"), run(needed(weeks, how), how))


@each_method
def test_regrouping_counts_back_from_the_end_date_and_keeps_the_baseline(days, how):
    weeks = in_weeks(days, "2024-02-01", "2024-04-10")
    found = run(needed(days, how), how, regroup="week", end_date="2024-04-10", baseline=10)
    same(found, run(needed(weeks, how), how))


# Among categories an absent row is a zero, so no day is closed.
@pytest.mark.parametrize("name", [name for name in METHODS if name != "categories"])
def test_closed_weekends_regrouped_into_sunday_weeks(days, name):
    how, days = METHODS[name], days[days.day.dt.day_of_week < 5]
    weeks = in_weeks(days, "2024-01-07", "2024-04-13")
    found = run(needed(days, how), how, regroup="week", calendar="sunday")
    same(found, run(needed(weeks, how), how))


@each_method
def test_a_changed_code_a_correction_and_regrouping_at_once(days, how):
    table = needed(days, how)
    table.loc[(table.code == "008") & (table.day < "2024-02-14"), "code"] = "901"
    early, late = (table.index[(table.code == "030") & (table.day == x)][0] for x in MENDED)
    table.loc[[early, late], "n"] += (table.n[late] + 1) * np.array([1, -1])
    found = run(table, how, regroup="week", code_changes="901=008", corrections=True)
    same(found, run(needed(days, how), how, regroup="week"))


@pytest.mark.parametrize("name", ["poisson", "by age", "recommended", "permutation", "outbreak"])
def test_rolling_sums(days, name):
    how = METHODS[name]
    sums = days.groupby(["code", "age"]).n.transform(lambda x: x.rolling(7).sum())
    table = needed(days.assign(n=sums).dropna(), how)
    weeks = in_weeks(days, "2024-01-06", "2024-04-12")
    same(run(table, how, rolling_sum=7), run(needed(weeks, how), how))


@pytest.mark.parametrize("name", ["poisson", "by age", "recommended", "outbreak"])
def test_codes_and_regrouping_with_a_table_of_people(days, name):
    how = METHODS[name]
    table = needed(days, how)
    people = table[table.day == "2024-01-03"].drop(columns=["n", "day"])
    halves = [
        people[people.code == "010"].assign(code=x, people=lambda t: t.people / 2) for x in "ab"
    ]
    apart = {
        "table_population": None,
        "population_table": pd.concat([people[people.code != "010"], *halves]),
        "population_fields": ["people"],
        "code_changes": "a, b=010",
    }
    found = run(table.drop(columns="people"), how, regroup="week", **apart)
    same(found, run(table, how, regroup="week"))


@pytest.mark.parametrize("name", ["poisson", "permutation", "outbreak"])
def test_a_list_with_an_old_code_is_counted_in_sunday_weeks(days, name):
    how, weeks = METHODS[name], in_weeks(days, "2024-01-07", "2024-04-06")
    listed = days.loc[days.index.repeat(days.n), ["code", "day"]]
    listed.loc[(listed.code == "030") & (listed.day < "2024-03-01"), "code"] = "901"
    people = needed(weeks, METHODS["poisson"]).drop_duplicates("code")[["code", "people"]]
    apart = (
        {"population_table": people, "population_fields": ["people"]} if how.keys() & PEOPLE else {}
    )
    options = {"count_by": "week", "regroup": "week", "calendar": "sunday", "table_fields": None}
    found = run(listed, how, code_changes="901=030", table_population=None, **apart, **options)
    same(found, run(needed(weeks, how), how))


def test_a_column_for_each_day_is_regrouped_and_joined(days):
    how = METHODS["permutation"]
    table = needed(days, how)
    wide = table.assign(day="n_" + table.day.dt.strftime("%Y_%m_%d"))
    wide = wide.pivot_table("n", "code", "day").reset_index()
    options = {"regroup": "month", "code_changes": "035=036"}
    same(run(wide, how, table_time_field=None, **options), run(table, how, **options))


def test_the_morning_run_reads_weekdays_and_an_old_code(days):
    def signals(table, history, **options):
        table.to_csv("daily.csv", index=False)
        given = {**DAILY, **PEOPLE, "permutations": None, "alpha": None, "table": "daily.csv"}
        given |= {"history": history, "summary": "today.json", "end_date": "2024-04-01"}
        command.main(["watch", "--quiet", *flags({**given, **options})])
        return json.loads(Path("today.json").read_text(encoding="utf-8"))["signals"]

    table = needed(days[days.day.dt.day_of_week < 5], PEOPLE)
    right = signals(table, "first.gpkg")
    table.loc[(table.code == "030") & (table.day < "2024-03-20"), "code"] = "901"
    assert right
    assert signals(table, "second.gpkg", code_changes="901=030") == right
