import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.reading.tables.cells import Table
from sigfss.engine.reading.tables.numbers import read_numbers
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.support.progress import Progress


def read(decimal="auto", codes="", **columns):
    table = Table("deaths", columns, lambda row: f"row {row}")
    numbers = read_numbers(table, list(columns), decimal, codes, Progress())
    return {name: values.tolist() for name, values in numbers.items()}


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["12,5", "3"], [12.5, 3]),
        (["1 234,5", "1\u00a0234,5", "1\u202f234"], [1234.5, 1234.5, 1234]),
        (["42,963", "1,204,331"], [42963, 1204331]),
        (["42,963", "0,125"], [42.963, 0.125]),
        (["1.234", "1.234,5"], [1234, 1234.5]),
        (["12,34,567", "1,000"], [1234567, 1000]),
        (["12.5%", " 7 % ", "1'200.5"], [12.5, 7, 1200.5]),
        (["−3.5", "+2", "1e3", ".5", 4], [-3.5, 2, 1000, 0.5, 4]),
    ],
)
def test_a_column_decides_its_own_format(cells, values):
    assert read(x=cells)["x"] == values


@given(
    st.lists(st.integers(-(10**9), 10**9), min_size=1), st.sampled_from([".,", ",.", ", ", ".'"])
)
def test_formatted_numbers_read_back(cents, marks):
    cells = [f"{value / 100:,.2f}".translate(str.maketrans(".,", marks)) for value in cents]
    assert read(x=cells)["x"] == [value / 100 for value in cents]


def test_columns_may_differ():
    assert read(a=["1,5"], b=["1.5"]) == {"a": [1.5], "b": [1.5]}


def test_an_ambiguous_column_follows_the_others_or_asks():
    assert read(a=["42,963"], b=["1.5"])["a"] == [42963]
    assert read(a=["42,963"], b=["1,5"])["a"] == [42.963]
    assert read("point", a=["42,963"])["a"] == [42963]
    for others in ({}, {"b": ["1.5"], "c": ["1,5"]}):
        with pytest.raises(QuestionError, match=r"field “a” of row 1 .* 42963 .* 42\.963"):
            read(a=["950", "42,963"], **others)


@pytest.mark.parametrize(
    "cell",
    [
        None,
        "",
        " ",
        "NA",
        "n/a",
        "-",
        "..",
        "Suppressed",
        "<5",
        "< 10",
        "#N/A",
        float("nan"),
        -999,
        "-999,0",
        "Unknown",
    ],
)
def test_missing_values(cell):
    assert np.isnan(read(codes="-999; unknown", x=[cell, "2"])["x"]).tolist() == [True, False]


@pytest.mark.parametrize(
    ("cells", "decimal", "message"),
    [
        (
            ["1", "about 3"],
            "auto",
            "In “deaths”, field “x” of row 1 holds “about 3”, which is not a number",
        ),
        (["2020-01-05"], "auto", "not a number"),
        (["12 5"], "auto", "not a number"),
        (["1,5", "1.5"], "auto", "same decimal mark"),
        (["1,5"], "point", "chosen decimal mark"),
        ([1.0, float("inf")], "auto", "row 1 is infinite"),
        (["1e999"], "auto", "infinite"),
    ],
)
def test_what_is_no_number_is_named(cells, decimal, message):
    with pytest.raises(SigFSSError, match=message):
        read(decimal, x=cells)


@pytest.mark.parametrize("codes", ["-999; -888", "-999, -888", "-999,-888", "-999 -888"])
def test_codes_may_be_listed_in_several_ways(codes):
    assert np.isnan(read(codes=codes, x=[-999, "-888", 5])["x"]).tolist() == [True, True, False]


def numbers(cells, classes="refuse"):
    return read_numbers(Table("deaths", {"x": cells}, str), ["x"], "auto", "", Progress(), classes)


@pytest.mark.parametrize(
    "cell",
    [
        *("12.5 p", "12.5 bep", "12.5E", "12.5*", "*12.5", "12.5†", "12.5¹", "12.5 (Unreliable)"),
        *("12.5[a]", "12.5 [10.1-14.9]", "12,5 (10,1; 14,9)", "12.5 ± 0.4", "12.5% (9–15) *"),
    ],
)
def test_flags_footnotes_and_intervals_are_read_with_one_notice(cell):
    found = numbers([cell, "3", cell, ": z"])
    np.testing.assert_array_equal(found["x"], [12.5, 3, 12.5, np.nan])
    (notice,) = found.notices
    assert notice.text.startswith("2 numbers in “deaths” were read without their flag")


@pytest.mark.parametrize("cell", ["12k", "1.2 M", "3 bn", "1.2B", "(12)", "12 of 30", "2001-02"])
def test_what_changes_a_number_is_no_flag(cell):
    with pytest.raises(SigFSSError, match="not a number") as caught:
        numbers(["1", cell])
    assert "missing" not in caught.value.remedy


def test_a_field_of_words_is_not_advised_away_as_missing():
    with pytest.raises(SigFSSError, match="Choose the field that holds the numbers"):
        numbers(["low", "high", "low"])


def test_classes_are_asked_about_and_read_by_their_middles():
    cells = ["<2", "2-3.9", "4 to 8", "8+", ">8", "", "5"]
    with pytest.raises(QuestionError, match=r"holds “2-3\.9”, which is a class") as caught:
        numbers(cells)
    assert caught.value.option == "classes"
    found = numbers(cells, "middle")
    np.testing.assert_allclose(found["x"], [1, 2.95, 6, 10, 10, np.nan, 5])
    assert [notice.code for notice in found.notices] == ["classes"]
    assert numbers(["2,5–3,5", "-4 - -2"], "middle")["x"].tolist() == [3, -3]


def test_each_missing_cell_says_how_it_was_written():
    found = numbers(["-", "", None, "<5", "≤5", "Suppressed", "NA", "７"])
    assert found.dash["x"].nonzero()[0].tolist() == [0]
    assert found.empty["x"].nonzero()[0].tolist() == [1, 2]
    np.testing.assert_array_equal(found.below["x"][2:], [np.nan, 5, 6, np.inf, np.nan, np.nan])
    np.testing.assert_array_equal(found["x"], [*[np.nan] * 7, 7])
