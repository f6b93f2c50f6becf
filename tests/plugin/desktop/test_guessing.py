"""What the dialog makes of data before it is run."""

import zipfile

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from sigfss.engine.catalog.registry import RECOMMENDED
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.workflow.guesses import guess_layer, guess_table
from sigfss.sigfss_plugin.desktop import preview_controller
from tests.plugin.layers import (
    CORNER,
    FIELDS,
    YEARS,
    long_records,
    members,
    memory,
    records,
    square,
    table,
    write_csv,
)

WEIGHED = {"DIVIDE_BY_POPULATION": False, "WEIGHTING": "population"}
AGES = {"0-64": 0.002, "65+": 0.02}


@pytest.fixture(autouse=True)
def no_pause(monkeypatch):
    monkeypatch.setattr(preview_controller, "QUIET_MILLISECONDS", 0)


def outlines():
    return memory([{"code": row["code"], "name": row["name"]} for row in records()])


def by_age():
    rng = np.random.default_rng(5)
    return [
        {
            "code": row["code"],
            "year": year,
            "age": age,
            "deaths": int(rng.poisson(20_000 * risk * (1.5 if row["code"] in CORNER else 1))),
            "population": 20_000 + int(row["code"]),
        }
        for row in records()
        for year in YEARS
        for age, risk in AGES.items()
    ]


def columns(rows):
    return {name: [row[name] for row in rows] for name in rows[0]}


def without(rows, name):
    return [{key: value for key, value in row.items() if key != name} for row in rows]


def chosen(user):
    user.look()
    changed = user.dialog.settings().changed()
    return {name: value for name, value in changed.items() if name not in ("INPUT", *RECOMMENDED)}


def add(rows, name="values"):
    return QgsProject.instance().addMapLayer(table(rows, name))


def test_the_only_table_is_joined_and_its_population_and_ages_are_guessed(user):
    rows = by_age()
    add(rows)
    user.open(outlines())
    assert chosen(user) == {
        "TABLE": "values",
        "AREA_KEY": "code",
        "TABLE_KEY": "code",
        "TABLE_TIME_FIELD": "year",
        "TABLE_FIELDS": ("deaths",),
        "TABLE_POPULATION": ("population",),
        "STRATA": ("age",),
    }
    seen = user.look()
    assert "6 years from 2000 to 2005" in seen
    assert "All 36 areas have data. There are no gaps." in seen
    assert f"{sum(row['deaths'] for row in rows):,} cases among 1,441,332 people" in seen
    assert "Adjusted for age." in seen
    assert user.dialog.preview.plot.overview.curves.shape == (36, 6)
    assert not user.dialog.preview.plot.grab().isNull()


def test_a_question_is_asked_before_the_run_and_one_click_answers_it(user):
    add(by_age())
    user.open(outlines())
    user.look()
    adjust = user.dialog.data.population.adjust
    adjust.showPopup()
    item = adjust.view().visualRect(adjust.model().index(0, 0)).center()
    QTest.mouseClick(adjust.view().viewport(), Qt.MouseButton.LeftButton, pos=item)
    adjust.hidePopup()
    assert "age" in user.look()
    buttons = {button.text(): button for button in user.dialog.preview.answers}
    buttons["Add them up"].click()
    assert "The rates are crude" in user.look()
    assert user.dialog.settings()["AGGREGATE"] == "sum"


def test_gaps_and_unmatched_areas_are_shown_before_the_run(user):
    add(long_records()[8:])
    user.open(outlines())
    seen = user.look()
    assert "35 of the 36 areas have data. 2 values are missing (0.95%)." in seen
    assert "has no row in the table: 001" in seen
    assert user.plugin.results is None


def test_a_doubt_has_a_button_that_settles_it(user):
    rows = records()
    for row in rows:
        row.update(zip(FIELDS, np.cumsum([round(row[f]) for f in FIELDS]).tolist()))
    user.open(memory(rows))
    assert "running total" in user.look()
    (button,) = (b for b in user.dialog.preview.doubts.buttons if b.text() == "Take differences")
    button.click()
    assert "5 years from 2001 to 2005" in user.look()


def test_a_file_is_read_from_disk_and_what_was_assumed_can_be_changed(user, tmp_path):
    path = str(write_csv(tmp_path / "é.csv", long_records(), "Décès\n\n", "cp1252", delimiter=";"))
    user.open(outlines())
    user.dialog.data.table.set_table(path)
    assert not user.dialog.run_button.isEnabled()
    assert chosen(user)["TABLE"] == path
    assert "semicolon" in user.dialog.data.statement.text()
    separator = user.dialog.data.editors["SEPARATOR"]
    separator.set("tab")
    assert "TABLE_FIELDS" not in chosen(user)
    separator.set("auto")
    user.look()
    user.dialog.advanced.set_values({"PERMUTATIONS": 99})
    user.dialog.output.set_values({"DESTINATION": "temporary"})
    user.dialog.run_button.click()
    assert members(user.finish()) == CORNER
    assert user.dialog.settings()["TABLE"] == path
    user.dialog.data.table.set_table(None)
    user.panel.change_requested.emit({})
    assert user.dialog.settings() == user.panel.findings.settings


def test_the_sheet_that_is_about_these_areas_is_chosen(user, tmp_path):
    regions = [{**row, "code": f"R{row['code']}"} for row in without(records(), "name")]
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for name, rows in (("regions.csv", regions), ("towns.csv", records())):
            archive.write(write_csv(tmp_path / name, rows), name)
    user.open(outlines())
    user.dialog.data.table.set_table(str(tmp_path / "all.zip"))
    assert chosen(user)["SHEET"] == "towns.csv"
    assert "All 36 areas have data" in user.look()


def test_a_file_that_cannot_be_read_says_why(user, tmp_path):
    user.open(outlines())
    user.dialog.data.table.set_table(str(tmp_path / "gone.csv"))
    assert "gone" in user.look()
    assert user.dialog.preview.problem.isVisible()


def test_a_table_that_is_removed_is_not_replaced_by_another_layer(user):
    values = add(long_records())
    user.open(outlines())
    add(by_age(), "a")
    add(by_age(), "z")
    assert chosen(user)["TABLE"] == "values"
    QgsProject.instance().removeMapLayer(values)
    assert chosen(user) == {}
    QgsProject.instance().clear()
    assert "Add a polygon or point layer" in user.look()


def test_a_table_of_population_is_guessed_too(user):
    rows = by_age()
    add(without(rows, "population"))
    user.open(outlines())
    user.look()
    census = [row for row in without(rows, "deaths") if row["year"] in (2000, 2005)]
    user.dialog.data.population.table.set_table(add(census, "census"))
    assert chosen(user).items() >= {
        ("POPULATION_TABLE", "census"),
        ("POPULATION_KEY", "code"),
        ("POPULATION_TIME_FIELD", "year"),
        ("POPULATION_FIELDS", ("population",)),
        ("STRATA", ("age",)),
    }
    assert "among 1,441,332 people" in user.look()


def test_points_with_dates_are_counted_in_their_areas(user):
    rng = np.random.default_rng(2)
    rows = [{"onset": f"2024-{rng.integers(1, 7):02}-{rng.integers(1, 29):02}"} for _ in range(400)]
    points = [QgsGeometry(square(int(i)).centroid()) for i in rng.integers(0, 36, len(rows))]
    cases = QgsProject.instance().addMapLayer(memory(rows, points, "Point", name="cases"))
    user.open(outlines())
    user.dialog.data.table.set_table(cases)
    assert chosen(user) == {"TABLE": "cases", "TABLE_TIME_FIELD": "onset", "COUNT_BY": "week"}
    user.dialog.advanced.choices[2].click()
    assert "400 cases in all" in user.look()


def test_a_guessed_population_divides_cases_but_only_weighs_rates(user):
    rows = [
        {
            **row,
            **{f"deaths_{y}": round(row[f"rate_{y}"]) for y in YEARS},
            **{f"pop_{y}": 100_000 + int(row["code"]) for y in YEARS},
        }
        for row in records()
    ]
    user.open(memory(rows))
    assert chosen(user) == {"FIELDS": ("deaths",), "POPULATION": ("pop",)}
    items = user.dialog.data.series.list
    items.item(0).setCheckState(Qt.CheckState.Unchecked)
    items.item(1).setCheckState(Qt.CheckState.Checked)
    assert chosen(user) == {"FIELDS": ("rate",), "POPULATION": ("pop",), **WEIGHED}
    assert "not divided" in user.look()


def test_cases_at_one_time_are_scanned_over_the_whole(user):
    rows = [r for r in by_age() if (r["year"], r["age"]) == (2000, "65+")]
    user.open(memory(without(without(rows, "year"), "age")))
    user.dialog.advanced.choices[1].click()
    assert user.dialog.settings()["PERIOD"] == "whole"
    user.dialog.run_button.click()
    assert members(user.finish()) == CORNER


def test_keys_with_digits_in_their_names_are_offered_and_guessed(user):
    add([{**row, "code": f"Z{row['code']}"} for row in without(records(), "name")])
    areas = [{"ADM1_PCODE": "Z", "ADM2_PCODE": f"Z{row['code']}"} for row in records()]
    user.open(memory(areas))
    assert chosen(user)["AREA_KEY"] == "ADM2_PCODE"
    box = user.dialog.data.area_key
    assert [box.itemText(row) for row in range(box.count())] == ["", "ADM1_PCODE", "ADM2_PCODE"]


def test_a_column_with_one_value_is_never_the_time():
    rows = [
        {"code": r["code"], "TimeDim": r["year"], "v": r["rate"], "Date": "2021-05-04T10:00:00Z"}
        for r in long_records()
    ]
    guessed = guess_table(columns(records()), columns(rows))
    assert (guessed["TABLE_TIME_FIELD"], guessed["TABLE_FIELDS"]) == ("TimeDim", ("v",))


@pytest.mark.parametrize(("name", "people"), [("deaths", ("pop",)), ("price", None)])
def test_cases_in_a_table_take_the_population_of_the_areas(name, people):
    areas = [{"code": row["code"], "pop": 9000 + int(row["code"])} for row in records()]
    rows = [{"code": r["code"], "year": r["year"], name: round(r["rate"])} for r in long_records()]
    guessed = guess_table(columns(areas), columns(rows))
    assert (guessed["TABLE_FIELDS"], guessed.get("POPULATION")) == ((name,), people)


def test_rows_that_hold_numbers_are_not_taken_for_single_cases():
    rows = [{"code": r["code"], "year": r["year"], "v": round(r["rate"])} for r in long_records()]
    guessed = guess_table(columns(records()), columns(rows + rows[:100]))
    assert (guessed["COUNT_BY"], guessed["TABLE_FIELDS"]) == ("none", ("v",))
    listed = [{"id": n, **row, "age": row["v"]} for n, row in enumerate(rows + rows[:100])]
    assert guess_table(columns(records()), columns(without(listed, "v")))["COUNT_BY"] == "year"


def test_of_several_kinds_of_cases_none_is_chosen_for_the_user():
    people = {"births": 20, "deaths": 10, "pop": 2000}
    rows = [
        {f"{name}_{year}": size + area for name, size in people.items() for year in YEARS}
        for area in range(36)
    ]
    assert Settings(**guess_layer(columns(rows))).changed() == {"POPULATION": ("pop",)}


def test_rates_beside_a_population_are_not_divided():
    rows = [{**row, "population": 5000 + int(row["code"])} for row in records()]
    guessed = Settings(**guess_layer(columns(rows)))
    assert guessed.changed() == {"FIELDS": ("rate",), "POPULATION": ("population",), **WEIGHED}


def test_a_sheet_of_rates_goes_before_one_of_cases_without_a_population(user, tmp_path):
    def sheet(prefix, part):
        return [
            {"code": prefix + row["code"]}
            | {str(year): 5 * index + year % 7 + part for year in range(2000, 2006)}
            for index, row in enumerate(records())
        ]

    sheets = {"a.csv": sheet("R", 0.5), "b.csv": sheet("", 0), "c.csv": sheet("", 0.5)}
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for name, rows in sheets.items():
            archive.write(write_csv(tmp_path / name, rows), name)
    user.open(outlines())
    user.dialog.data.table.set_table(str(tmp_path / "all.zip"))
    assert chosen(user)["SHEET"] == "c.csv"
