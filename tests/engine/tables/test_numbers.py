import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.support.progress import Progress
from sigfss.engine.tables.cells import Table
from sigfss.engine.tables.numbers import read_numbers
from sigfss.engine.tables.questions import QuestionError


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
