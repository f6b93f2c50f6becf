"""Zeros that are not written, and counts that are withheld."""

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.reading.counting.suppression import fill_suppressed
from sigfss.engine.reading.tables.questions import QuestionError
from tests.engine.reading.counting.tables import (
    AREAS,
    YEARS,
    flat_people,
    grid,
    notices,
    only,
    read,
    stratified,
)
from tests.samples import grid as square_map

SUMMED = {"aggregate": "sum"}


def rare():
    counts = iter(np.random.default_rng(4).poisson(1.2, 99).tolist())
    return [{"area": area, "time": year, "n": next(counts)} for area in AREAS for year in YEARS]


def hidden(records, text, below=1):
    changed = ({**r, "n": r["n"] if r["n"] >= below else text} for r in records)
    return [record for record in changed if record["n"] != "absent"]


@pytest.mark.parametrize("blank", ["-", "–", "", None, "absent"])
def test_blanks_are_doubted_and_can_be_zeros(blank):
    records, people = hidden(rare(), blank), flat_people()
    assert (read(records, people, blanks="zero").counts.cases[..., 0] == grid(rare(), "n")).all()
    assert "has no 0" in notices(read(records, people))["blanks"]
    assert "blanks" not in notices(read(records, people, blanks="missing"))
    with pytest.raises(QuestionError, match="has no 0") as caught:
        read(records, people, method="poisson")
    assert caught.value.option == "blanks"


def test_a_word_for_missing_is_never_zero_and_a_table_with_zeros_is_not_doubted():
    records = rare()
    records[0]["n"], records[1]["n"], records[2]["n"], records[3]["n"] = "NA", "-", "-", "-"
    assert "blanks" not in notices(read(records, flat_people()))
    first = read(records, flat_people(), blanks="zero").counts.cases[0, :2, 0, 0]
    assert first == pytest.approx([np.nan, 0], nan_ok=True)


def test_a_year_without_rows_is_filled_and_doubted_where_cases_are_common():
    records = [{**r, "n": 9} for r in rare() if r["time"] != 2013]
    found = read(records, flat_people(), blanks="zero")
    assert found.counts.cases[0, :, 0, 0].tolist() == [9, 9, 0, 9]
    assert "no count at all for 2013" in notices(found)["silent_times"]


def test_sums_that_lack_withheld_rows():
    whole = only(stratified(), "area", "time", "age", "sex", "n")
    records, people = hidden(whole, "absent", 4), flat_people()
    said = notices(read(records, people, **SUMMED))["uneven_rows"]
    assert "too low" in said
    assert "smallest count is 4" in said
    unknown = np.isnan(read(whole[1:], people, blanks="missing", **SUMMED).curves.values)
    assert np.argwhere(unknown).tolist() == [[0, 0, 0]]
    totals = [
        read(records, people, **SUMMED, **how).counts.cases.sum()
        for how in ({}, {"suppressed_below": 4})
    ]
    assert totals[1] == pytest.approx(grid(whole, "n").sum(), rel=0.03)
    assert totals[0] < 0.95 * totals[1]


@pytest.mark.parametrize(("text", "how"), [("<5", {}), ("*", {"suppressed_below": 5})])
def test_withheld_counts_lie_below_their_threshold_whatever_the_order(text, how):
    records, true = hidden(stratified(), text, 5), grid(stratified(), "n")
    found = read(records, strata=("age", "sex"), **how)
    cases = found.counts.cases[..., 0]
    assert (cases[true >= 5] == true[true >= 5]).all()
    assert set(cases[true < 5]) == {0, 1, 2, 3, 4}
    assert f"{(true < 5).sum()} withheld counts" in notices(found)["suppressed"]
    turned = read(records[::-1], areas=AREAS[::-1], strata=("sex", "age"), **how).counts.cases
    assert (turned[::-1].sum(axis=(2, 3)) == cases.sum(axis=2)).all()


def test_a_publisher_who_prints_zeros_withholds_none():
    records = [{**r, "n": "<3" if 0 < r["n"] < 3 else r["n"]} for r in rare()]
    cases = read(records, flat_people()).counts.cases[..., 0]
    assert ((cases == 0) == (grid(rare(), "n") == 0)).all()


def test_a_withheld_count_without_a_threshold_is_missing():
    found = read(hidden(stratified(), "Suppressed", 1), strata=("age", "sex"))
    assert np.isnan(found.counts.cases).any()
    assert "SUPPRESSED_BELOW" in notices(found)["no_threshold"]


def test_a_sum_with_a_withheld_part_is_not_drawn():
    records = [*rare(), {**rare()[0], "n": "<5"}]
    found = read(records, flat_people(), suppressed_below=5, **SUMMED)
    assert np.isnan(found.curves.values[0, 0, 0])
    assert "1 sum" in notices(found)["withheld_parts"]


def test_an_area_without_rows_is_doubted_where_cases_are_common():
    records = [{**r, "n": 9} for r in rare() if r["area"] != "A2"]
    assert "in A2" in notices(read(records, flat_people(), blanks="zero"))["silent_areas"]


def test_suppression_makes_no_cluster_where_zeros_would():
    xy, rng = square_map(6), np.random.default_rng(6)
    people = np.repeat(np.where(xy[:, :1] < 3, 3.0, 30.0), 6, axis=1)[..., None]
    names = [list(map(str, range(size))) for size in people.shape]

    def alarm(cases):
        options = {"method": "poisson", "direction": "both", "permutations": 39}
        return bool(scan(xy, cases, exposure=people[..., 0], **options).clusters)

    alarms = 0
    for seed in range(20):
        cases = rng.poisson(people).astype(float)
        names[2] = [str(seed)]
        small = cases < 10
        alarms += alarm(
            fill_suppressed(np.where(small, np.nan, cases), 10 * small, 0, people, names)
        )
    assert alarms <= 3
    assert alarm(cases * ~small)
