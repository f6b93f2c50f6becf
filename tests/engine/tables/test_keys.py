import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.tables.header import find_header
from sigfss.engine.tables.keys import guess_keys, join


def test_keys_match_across_spellings():
    areas = ["01001", "2A", "Côte-d'Or", "7"]
    rows = [1001, 1001.0, "1001", " 01001 ", "2a", "COTE D’OR", "007", "7.0"]
    assert join(areas, rows, "map", "csv") == ([0, 0, 0, 0, 1, 2, 3, 3], [])


def test_a_loose_key_never_picks_one_of_two_areas():
    assert join(["01", "001", "1-12", "11-2"], ["001", "1", "11-2", "112"], "map", "csv")[0] == [
        1,
        -1,
        3,
        -1,
    ]


def test_unmatched_keys_are_counted_and_listed_on_both_sides():
    _, notices = join(["a", "b", "c"], ["a", "Total", "Total", None], "map", "csv")
    assert [notice.text for notice in notices] == [
        "1 key of “csv” matches no area, and its rows were not used: Total.",
        "2 areas of “map” have no row in the table: b, c.",
    ]


def test_no_match_shows_examples_of_both_keys():
    with pytest.raises(SigFSSError, match=r"“csv” \(Ain\) matches a key of “map” \(01\)"):
        join(["01"], ["Ain"], "map", "csv")


@pytest.mark.parametrize("garbled", ["Is\ufffdre", "IsÃ¨re"])
def test_a_wrong_encoding_is_named(garbled):
    with pytest.raises(SigFSSError, match="encoding"):
        join(["Ain", "Isère"], ["Ain", garbled], "map", "csv")


def test_names_are_guessed_as_keys_before_row_numbers():
    areas = {"fid": [1, 2, 3, 4], "NAME": list("dcba"), "state": [1] * 4}
    table = {"county": [1, 2, 3, 4], "place": list("ABCD"), "y": [9, 8, 7, 3]}
    assert guess_keys(areas, table) == ("NAME", "place")
    assert guess_keys(areas, {"y": [9, 8, 7, 3]}) is None


def test_a_header_is_found_under_a_title():
    rows = [["Source: us", None, None], [None] * 3, ["code", 2001.0, 2002.0], ["01", 1.5, 2.5]]
    assert find_header(["Rates", "field_2", "field_3"], rows) == (["code", "2001", "2002"], 3)


@pytest.mark.parametrize("row", [["Adams", 1968, 6, 8912], ["Adams", 12.5, 13.5, 11.25]])
def test_a_row_of_data_is_not_taken_for_the_header(row):
    names = ["Field1", "Field2", "Field3", "Field4"]
    assert find_header(names, [row]) == (names, 0)


@pytest.mark.parametrize("counter", ["fid", "id"])
def test_two_row_counters_are_not_taken_for_the_keys(counter):
    codes = [f"{number:02}" for number in range(11, 31)]
    areas, table = ({counter: list(range(1, 21)), "code": each} for each in (codes, codes[::-1]))
    assert guess_keys(areas, table) == ("code", "code")


def test_a_feature_id_is_never_guessed():
    assert guess_keys({"fid": list(range(1, 21))}, {"state": list(range(20, 0, -1))}) is None
