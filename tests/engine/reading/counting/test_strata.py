"""Strata, totals, and populations in one table or in two."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.reading.counting.censuses import interpolate
from sigfss.engine.reading.counting.roles import Roles, guess_roles
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.support.errors import SigFSSError
from tests.engine.reading.counting.tables import (
    AREAS,
    YEARS,
    columns_of,
    flat_people,
    grid,
    labels,
    notices,
    only,
    read,
    stratified,
)

BOTH = ("age", "sex")
PLACE = ("area", "time", *BOTH)


def with_totals(records, column, label):
    totals = {}
    for record in records:
        key = tuple(record[name] for name in PLACE if name != column)
        total = totals.setdefault(key, {**record, column: label, "n": 0, "pop": 0})
        total["n"] += record["n"]
        total["pop"] += record["pop"]
    return [*records, *totals.values()]


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.randoms(use_true_random=True), st.booleans())
def test_strata_reach_the_counts_in_any_order_from_one_table_or_two(random, apart):
    records = stratified()
    mixed = random.sample(records, len(records))
    people = only(mixed, *PLACE, "pop")[::-1] if apart else None
    found = read(only(mixed, *PLACE, "n") if apart else mixed, people, strata=BOTH)
    assert (found.counts.cases[..., 0] == grid(records, "n")).all()
    assert (found.counts.exposure == grid(records, "pop")).all()
    crude = 1e5 * grid(records, "n").sum(axis=2) / grid(records, "pop").sum(axis=2)
    assert found.curves.values[..., 0] == pytest.approx(crude)
    assert (found.weighted, found.adjusted_for, notices(found)) == (True, BOTH, {})


def test_the_question_names_the_columns_and_each_answer_settles_it():
    records = [{**r, "id": n, "other": n % 7 % 2} for n, r in enumerate(stratified())]
    with pytest.raises(QuestionError, match=r"differ in age \(0-39, 40-64, 65\+\), sex") as caught:
        read(records)
    assert caught.value.answers["Adjust for age, sex"] == {"STRATA": BOTH}
    for answer in caught.value.answers.values():
        found = read(records, **{name.lower(): value for name, value in answer.items()})
        assert found.curves.values == pytest.approx(read(records, strata=BOTH).curves.values)


def test_other_columns_are_added_up_but_a_doubled_row_is_asked_about():
    records = stratified()
    found = read(records, strata=["age"])
    assert (found.counts.cases[..., 0] == grid(records, "n").reshape(8, 4, 3, 2).sum(axis=3)).all()
    assert "differ in sex" in notices(found)["rows_added"]
    with pytest.raises(QuestionError, match="2 rows for A0 at 2011"):
        read([*records, records[0]], strata=BOTH)


@pytest.mark.parametrize("how", [{"strata": BOTH}, {"strata": ["age"]}, {"aggregate": "sum"}])
@pytest.mark.parametrize(("age", "sex"), [("All ages", "Total"), ("TOTAL", "T"), ("0+", "9")])
def test_totals_among_their_parts_are_left_out(how, age, sex):
    records = stratified()
    if sex == "9":
        records += [{**r, "sex": "X", "n": 1} for r in records if r["sex"] == "F"]
    found = read(with_totals(with_totals(records, "age", age), "sex", sex), **how)
    assert (found.counts.cases == read(records, **how).counts.cases).all()
    assert (found.counts.exposure == read(records, **how).counts.exposure).all()
    assert f"age = {age}" in notices(found)["totals_left_out"]
    assert "totals_differ" not in notices(found)


def test_a_total_stands_in_for_parts_that_are_withheld():
    parts = [{**r, "age": ""} for r in stratified() if r["age"] == "65+"]
    records = with_totals(parts, "sex", "Both sexes")
    whole = read(records, aggregate="sum").curves.values
    records[0] = {**records[0], "n": "Suppressed"}
    assert (read(records, aggregate="sum").curves.values == whole).all()
    assert "was not scanned" in notices(read(records, strata=["sex"]))["totals_differ"]


def test_censuses_are_interpolated_and_level_beyond():
    cases = [{"area": area, "time": year, "n": 5} for area in AREAS for year in YEARS]
    people = [
        {"area": area, "time": year, "pop": size}
        for area in AREAS
        for year, size in ((2003, 1000), (2013, 2000))
    ]
    found = read(cases, people)
    assert found.counts.exposure[0, :, 0] == pytest.approx([1800, 1900, 2000, 2000])
    assert "2011, 2012, 2014, in all areas" in notices(found)["interpolated_population"]


def test_age_bands_that_change_between_censuses_count_nobody_twice():
    cases = [
        {"area": a, "time": y, "age": age, "n": 5}
        for a in AREAS
        for y in YEARS
        for age in ("0-64", "65+")
    ]
    censuses = {2010: {"0-64": 900, "65+": 100}, 2020: {"0-64": 900, "65-79": 150, "80+": 50}}
    people = [
        {"area": area, "time": year, "age": age, "pop": size}
        for area in AREAS
        for year, sizes in censuses.items()
        for age, size in sizes.items()
    ]
    assert read(cases, people, strata=["age"]).counts.exposure[0, 0] == pytest.approx([900, 110])
    assert read(cases, people, aggregate="sum").counts.exposure[0, 0] == pytest.approx([1010])


def test_equal_weights_skip_the_times_without_a_population_as_1_0_0_did():
    records = [
        {"area": area, "time": year, "n": 5, "pop": None if year == 2012 else year}
        for area in AREAS
        for year in YEARS
    ]
    assert labels(read(records, weighting="equal")) == ["2011", "2013", "2014"]
    assert read(records).counts.exposure[0, :, 0] == pytest.approx(list(YEARS))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.none() | st.integers(0, 99), min_size=1, max_size=6).filter(any))
def test_interpolation_is_numpys_over_the_known_values(sizes):
    values, known = np.array(sizes, dtype=float), np.arange(len(sizes)) ** 2.0
    wanted, has = np.arange(-2, 28, 0.5), ~np.isnan(np.array(sizes, dtype=float))
    found = interpolate(values[None, :, None], known, wanted)[0, :, 0]
    assert found == pytest.approx(np.interp(wanted, known[has], values[has]))


def test_years_of_age_go_into_the_populations_bands():
    cases = [
        {"area": "A0", "time": f"202{n % 2}-05-01", "age": age}
        for n, age in enumerate([3, 39, 40, 88])
    ]
    people = [{"area": a, "age": age, "pop": 9} for a in AREAS for age in ("<40", "40 and over")]
    found = read(cases, people, fields=(), count_by="year", strata=["age"])
    assert found.counts.cases[0, :, :, 0].tolist() == [[1, 1], [1, 1]]
    assert found.counts.standard.weights == pytest.approx([0.47, 0.53])


def test_expected_cases_give_ratios_for_each_time_or_for_all():
    cases = [{"area": area, "time": year, "n": 6} for area in AREAS for year in YEARS]
    for expected in (5.0, 20.0):
        found = read(cases, flat_people(expected), denominator="expected")
        assert found.curves.values == pytest.approx(1.2)
        assert (found.counts.per, found.adjusted_for) == (None, ("expected cases",))
        assert notices(found) == {}


def test_rates_weigh_by_their_population_only_on_request():
    records = [{**r, "n": r["n"] / 7} for r in stratified()[::6]]
    found = read(records, divide_by_population=False, weighting="population")
    assert (found.counts, found.weighted) == (None, True)
    assert (found.sample_sizes == grid(records, "pop")[..., 0]).all()
    assert not read(records, divide_by_population=False).weighted


def test_a_long_month_exposes_people_for_longer():
    cases = [{"area": a, "time": f"2021-0{month}", "n": 3} for a in AREAS for month in (1, 2)]
    exposure = read(cases, flat_people(), method="poisson").counts.exposure
    assert exposure[0, :, 0] == pytest.approx([31e3 / 29.5, 28e3 / 29.5])


def test_a_total_population_on_every_row_is_doubted():
    found = read([{**r, "pop": 5000} for r in stratified()], strata=BOTH)
    assert "age, sex" in notices(found)["repeated_population"]


@pytest.mark.parametrize(
    ("change", "how", "message"),
    [
        ({"n": -2}, {}, "“n” of row 6 holds -2 cases"),
        ({"pop": -2}, {}, "“pop” of row 6 holds a population that is negative"),
        ({"pop": 0}, {}, r"row 6 holds \d+.*no population for A0 at 2011 in the group age 65\+"),
        ({"n": 2.5}, {"method": "poisson"}, "row 6 holds 2.5 at 2011.*whole numbers"),
        ({}, {"population": ()}, "must be cases with a population"),
        ({}, {"population": (), "method": "poisson"}, "needs a population"),
        ({}, {"strata": ["n"]}, "holds the values"),
        ({}, {"method": "poisson", "day_of_week": True}, "are not days"),
    ],
)
def test_what_cannot_be_counted_is_named(change, how, message):
    records = stratified()
    records[5] |= change
    with pytest.raises(SigFSSError, match=message):
        read(records, **{"strata": BOTH, **how})


def test_a_stratum_that_only_one_table_has():
    records = stratified()
    men = [record for record in records if record["sex"] == "M"]
    with pytest.raises(SigFSSError, match=r"cases for age .*, sex F, but “people” has no popul"):
        read(only(records, *PLACE, "n"), only(men, *PLACE, "pop"), strata=BOTH)
    found = read(only(men, *PLACE, "n"), only(records, *PLACE, "pop"), strata=BOTH)
    assert found.curves.values == pytest.approx(read(men, strata=BOTH).curves.values)
    assert "sex F" in notices(found)["unmatched_groups"]


def test_no_cases_at_all():
    with pytest.raises(SigFSSError, match="no cases of n from 2011 to 2014"):
        read([{**record, "n": 0} for record in stratified()], strata=BOTH)


@pytest.mark.parametrize(
    ("names", "roles"),
    [
        ({"n": "Deaths", "pop": "Population"}, Roles("Deaths", "Population", False, BOTH)),
        ({"n": "y", "pop": "n"}, Roles("y", "n", False, BOTH)),
        ({"n": "obs", "pop": "expected"}, Roles("obs", "expected", True, BOTH)),
    ],
)
def test_the_columns_roles_are_guessed(names, roles):
    columns = {names.get(name, name): cells for name, cells in columns_of(stratified()).items()}
    columns["county"] = [int(area[1]) for area in columns["area"]]
    assert guess_roles(columns, "area", "time") == roles


def test_a_list_of_cases_is_told_from_a_table_of_rates():
    rng = np.random.default_rng(2)
    cases = {"area": rng.choice(AREAS, 90).tolist(), "time": rng.integers(0, 40, 90).tolist()}
    assert guess_roles(cases, "area", "time").case_list
    rates = columns_of(
        [{**r, "n": r["n"] / 7} for r in only(stratified()[::6], "area", "time", "n")]
    )
    assert guess_roles(rates, "area", "time") == Roles()
