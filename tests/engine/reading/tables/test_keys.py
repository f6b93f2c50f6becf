import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.reading.files.header import find_header
from sigfss.engine.reading.tables.keys import guess_keys, join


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


CODES = [f"{110001 + 7 * place}" for place in range(12)]


@pytest.mark.parametrize(
    ("area", "row"),
    [
        ("{code}", "{code} Town {name}"),
        ("{code}", "Town {name} ({code})"),
        ("{code} - Town {name}", "{code}"),
        ("Town {name}", "{code} Town {name}"),
        ("Town {name}", "Rate by area - Town {name}"),
        ("Town {name}", "Town {name}, Ohio"),
        ("{code}", "0500000US{code}"),
        ("BR{code}", "{code}"),
        ("{code}{digit}", "{code}"),
        ("{code}{digit}", "{code} Town {name}"),
    ],
)
def test_keys_that_agree_in_part_are_matched_and_said_to_be(area, row):
    parts = [{"code": c, "name": chr(65 + i), "digit": i * 3 % 10} for i, c in enumerate(CODES)]
    areas, rows = ([form.format(**each) for each in parts] for form in (area, row))
    found, notices = join(areas, ["Total", *rows[::-1]], "map", "csv")
    assert found == [-1, *range(11, -1, -1)]
    assert f"“{rows[-1]}” of “csv” was matched to “{areas[-1]}” of “map”" in notices[0].text
    assert guess_keys({"a": areas}, {"b": rows}) == ("a", "b")


def test_a_doubtful_match_is_proposed_as_an_expression():
    wards = [f"{code}{ward}" for code in CODES for ward in (1, 2)]
    with pytest.raises(SigFSSError) as caught:
        join(CODES, wards, "map", "csv", key_names=("code", "ward"))
    assert 'give code as the key of the areas and regexp_substr("ward", \'^' in str(caught.value)


def test_the_counties_of_another_state_are_not_matched():
    ohio, texas = ([f"{state}{county:03}" for county in range(1, 40, 2)] for state in (39, 48))
    with pytest.raises(SigFSSError, match="No key"):
        join(ohio, texas, "map", "csv")


def test_a_shared_key_is_a_placeholder_unless_a_row_has_it():
    areas, names = ["-99", "DEU", "-99", "ITA"], ["France", "Germany", "Norway", "Italy"]
    assert join(areas, ["ITA", "DEU"], "map", "csv", names)[0] == [3, 1]
    with pytest.raises(SigFSSError, match="France holds “-99”, and so does that of Norway"):
        join(areas, ["ITA", "DEU", -99], "map", "csv", names)


def test_keys_are_guessed_by_their_values_whatever_their_names():
    codes, people = [f"Z{n:02}" for n in range(20)], list(range(5000, 5020))
    shared = {"pop_2010": people, "pop_2011": people, "rate": [n / 7 for n in range(20)]}
    areas = {**shared, "ADM1_PCODE": ["P0", "P1"] * 10, "ADM2_PCODE": codes}
    assert guess_keys(areas, {**shared, "code": codes}) == ("ADM2_PCODE", "code")
    whole_country = [f"Z{n:02}" for n in range(99)]
    assert guess_keys(areas, {"code": whole_country}) == ("ADM2_PCODE", "code")
