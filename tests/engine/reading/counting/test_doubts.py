from datetime import date, timedelta

import numpy as np
import pytest

from sigfss.engine.reading.counting.duplicates import identifiers, without_duplicates
from sigfss.engine.reading.tables.plan import Plan, Recipe
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.reading.tables.series import Series
from tests.engine.reading.counting.tables import (
    AREAS,
    labels,
    notices,
    read,
    rows_of,
    stratified,
)

LISTED = {"fields": [], "count_by": "day", "method": "spacetime_permutation"}
BY_SEX = {"strata": ["sex"], "method": "poisson"}


def listed(days):
    first = date(2024, 3, 1)
    return [
        {"area": AREAS[n % 8], "time": str(first + timedelta(int(day)))}
        for n, day in enumerate(days)
    ]


def steady(count=400):
    return listed(np.random.RandomState(0).randint(0, 28, count))


@pytest.mark.parametrize("slips", [["2025-03-15"], ["2023-03-15"], ["1900-01-01", "2104-03-02"]])
def test_a_stray_date_is_named_and_left_out(slips):
    records = steady() + [{"area": "A1", "time": slip} for slip in slips]
    found = read(records, **LISTED)
    assert (len(labels(found)), found.counts.cases.sum()) == (28, 400)
    assert f"row 401 holds “{slips[0]}”" in notices(found)["stray_dates"]
    if len(slips) == 1:
        assert read(records, confirmed="stray_dates", **LISTED).counts.cases.sum() == 401


def test_a_case_after_an_outbreak_has_died_down_stays():
    records = listed([*np.random.RandomState(0).exponential(12, 400), 420])
    found = read(records, **LISTED)
    assert (found.counts.cases.sum(), "late_dates" in notices(found)) == (401, True)
    assert "late_dates" not in notices(read(records, end_date="2025-05-01", **LISTED))


@pytest.mark.parametrize(
    "text", ["unknown", "NA", "", "0000-00-00", "99/99/9999", "9999-12-31", "2204-03-02"]
)
def test_a_case_without_a_date_is_counted_in_a_warning(text):
    found = read([{"area": "A0", "time": text}, *steady()], **LISTED)
    assert (found.counts.cases.sum(), "1 row" in notices(found)["undated_cases"]) == (400, True)


def repeats(records, **how):
    names = list(records[0])
    plan = Plan((Series("cases", ("",), ()),), "time", None, (), identifiers=identifiers(names))
    rows, told = without_duplicates(rows_of(records), plan, Recipe(count_by="day", **how))
    return len(rows.areas), [each.code for each in told]


def test_only_exact_copies_of_a_case_are_left_out_unasked():
    records = [{"case_id": f"C{n}", **each} for n, each in enumerate(steady())]
    assert repeats(records) == (400, [])
    assert repeats(records + records[-30:]) == (400, ["counted_once"])
    assert repeats(records + records[-30:], confirmed="duplicates") == (430, [])
    stamped = [{**each, "export": n // 400} for n, each in enumerate(records + records[-30:])]
    assert repeats(stamped) == (430, ["duplicates"])
    assert repeats(stamped, drop_duplicates=True) == (400, ["counted_once"])


def test_without_an_identifier_a_repeated_block_is_noticed():
    records = steady()
    assert repeats(records) == (400, [])
    assert repeats(records + records[-60:], drop_duplicates=True) == (400, ["counted_once"])
    doubled = sorted(records * 2, key=lambda each: (each["time"], each["area"]))
    assert repeats(doubled, drop_duplicates=True) == (400, ["counted_once"])


def respelt(column, names, where=lambda each: each["area"] < "A2"):
    return [{**x, column: names.get(x[column], x[column])} if where(x) else x for x in stratified()]


@pytest.mark.parametrize(
    ("column", "names", "where"),
    [
        ("sex", {"F": "female", "M": "male"}, lambda each: each["area"] < "A2"),
        ("sex", {"F": "femme", "M": "masculin"}, lambda each: each["time"] > 2013),
        ("age", {"65+": "65 and over"}, lambda each: each["area"] == "A5"),
    ],
)
def test_plain_spellings_of_one_group_are_joined(column, names, where):
    how = {**BY_SEX, "strata": [column]}
    found, right = read(respelt(column, names, where), **how), read(stratified(), **how)
    assert "groups_joined" in notices(found)
    assert (np.sort(found.counts.cases, axis=2) == np.sort(right.counts.cases, axis=2)).all()


def test_other_spellings_stop_the_run_until_they_are_paired():
    records = respelt("sex", {"F": "2", "M": "1"})
    with pytest.raises(QuestionError, match="write 1, 2 where others write F, M: A0, A1") as raised:
        read(records, **BY_SEX)
    found = read(records, **BY_SEX, **raised.value.answers["1=M; 2=F"])
    assert (found.counts.cases == read(stratified(), **BY_SEX).counts.cases).all()
    assert read(records, confirmed="group_spellings", **BY_SEX).counts.cases.shape[2] == 4


def test_a_group_that_describes_the_area_is_no_spelling():
    records = [
        {**each, "land": "urban" if each["area"] < "A3" else "rural"} for each in stratified()
    ]
    assert "group_spellings" not in notices(read(records, strata=["land"], method="poisson"))


def yearly(people=lambda *_: 50_000, cases=lambda *_: 30):
    return [
        {"area": area, "time": year, "n": cases(area, year), "pop": people(area, year)}
        for area in AREAS
        for year in range(2010, 2016)
    ]


@pytest.mark.parametrize(("year", "people"), [(2015, 50), (2012, 500_000), (2010, 5000)])
def test_a_population_that_jumps_tenfold_stops_the_run_at_its_row(year, people):
    records = yearly(lambda *cell: people if cell == ("A1", year) else 50_000)
    with pytest.raises(QuestionError, match=f"row {year - 2003} holds a population of {people:,} "):
        read(records)
    assert read(records, confirmed="population_jump").curves.population[1, year - 2010] == people
    assert "population_jump" in notices(read(records, weighting="equal"))


def test_a_population_may_jump_with_its_cases():
    def grown(usual):
        return lambda area, year: usual * (10 if area == "A1" and year > 2012 else 1)

    assert "population_jump" not in notices(read(yearly(grown(50_000), grown(30))))


def test_people_that_left_with_their_rows_are_asked_for():
    records = [x for x in stratified() if x["n"] and (x["area"], x["age"]) != ("A0", "0-39")]
    how = {"strata": ["age", "sex"], "blanks": "zero", "method": "poisson"}
    with pytest.raises(QuestionError, match=r"people of some groups in A0.*table of its own"):
        read(records, **how)
    cases = [{name: each[name] for name in each if name != "pop"} for each in records]
    assert read(cases, stratified(), **how).counts.exposure[0].all()
