"""From a file as an office keeps it to a result, by the dialog's guesses and buttons."""

import csv
import shutil

import pytest
from qgis.core import QgsVectorLayer

from sigfss.engine.support.progress import Progress
from sigfss.sigfss_plugin.reading.layer_snapshot import layer_source
from sigfss.sigfss_plugin.writing.stored_areas import find_geometries
from tests.office import CODES, corner_of, write_files, write_table
from tests.samples import shared


@pytest.fixture
def towns(tmp_path):
    write_files(tmp_path)
    return QgsVectorLayer(str(tmp_path / "towns.geojson"), "towns")


def rows_of(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


def press(user, words):
    (answers,) = (x.answers for x in user.dialog.preview.doubts.doubts if words in x.answers)
    user.dialog.preview.doubts.answered.emit(dict(answers[words]))
    return user.look()


def test_variables_as_rows_and_a_merger_need_one_button(user, towns, tmp_path):
    rows = [
        ("035" if code == "36" and year > "2017" else code, year, age, name, value)
        for code, year, age, *values in rows_of(tmp_path / "deaths.csv")
        for name, value in zip(("Deaths", "Population"), values)
    ]
    sums = {}
    for code, *rest, value in rows:
        sums[(int(code), *rest)] = sums.get((int(code), *rest), 0) + int(value)
    heading = "code", "year", "age", "indicator", "value"
    write_table(tmp_path / "long.csv", heading, *((*key, value) for key, value in sums.items()))
    user.open(towns)
    user.dialog.data.table.set_table(str(tmp_path / "long.csv"))
    told = user.look()
    assert "Each name in “indicator” is a field of its own: Deaths, Population." in told
    assert "Écart Ff has values only up to 2017, and Écart Fe rises" in told
    assert "All 35 areas have data. There are no gaps." in press(user, "Join them")
    user.dialog.change({"PERMUTATIONS": 99})
    user.dialog.run_button.click()
    layer = user.finish()
    ranks = {each["code"]: each["sf_cluster"] for each in layer.getFeatures()}
    assert (ranks["035"], ranks["036"]) == (1, 1)
    shapes = find_geometries(user.panel.findings, layer_source(layer), Progress())
    assert sorted(round(shape.area() / 1e8) for shape in shapes) == [1] * 34 + [2]


def test_processing_places_coordinates_and_reads_a_table_of_codes(process, towns, tmp_path):
    cases = rows_of(tmp_path / "cases.csv")
    placed = ((*corner_of(code) + 5000, day) for code, day in cases)
    write_table(tmp_path / "placed.csv", ("x", "y", "onset"), ("", "", "2024-03-02"), *placed)
    write_table(tmp_path / "old.csv", ("code", "onset"), *((f"X{x}", day) for x, day in cases))
    write_table(tmp_path / "codes.csv", ("old", "new"), *((f"X{code}", code) for code in CODES))
    how = {"INPUT": towns, "TABLE_TIME_FIELD": "onset", "COUNT_BY": "day", "PERMUTATIONS": 19}
    how["METHOD"] = "spacetime_permutation"
    by_place = process(TABLE=str(tmp_path / "placed.csv"), **how)
    keys = {"AREA_KEY": "code", "TABLE_KEY": "code", "CODE_TABLE": str(tmp_path / "codes.csv")}
    assert (
        by_place["STATISTIC"]
        == process(TABLE=str(tmp_path / "old.csv"), **keys, **how)["STATISTIC"]
    )
    assert "Rows are placed by “x” and “y”" in by_place["log"]
    assert "1 of the" in by_place["warnings"]


def test_influenza_and_the_rkis_sheet_are_read_in_the_dialog(user, tmp_path):
    path = shutil.copyfile(shared("data/de_covid_kreise.gpkg"), tmp_path / "districts.gpkg")
    user.open(QgsVectorLayer(str(path), "districts"))
    user.dialog.data.table.set_table(str(shared("data/de_flu_weekly.csv")))
    told = user.look()
    assert "416 time steps from 2001-W01 to 2008-W52" in told
    assert "21,921 cases among 22,930,620 people" in told
    book = shared("data/as_published/Fallzahlen_Kum_Tab.xlsx")
    user.dialog.data.table.set_table(f"{book}|layername=LK_7-Tage-Fallzahlen")
    user.look()
    press(user, "Join them")
    assert "401 areas: 24 weeks from 2020-11-12" in press(user, "They are sums of 7 days")
