"""Shares, categories, sites, networks and parameter files, in the dialog and in Processing."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.workflow.data_kinds import AMOUNTS, GRADES, SHARE, TYPES
from tests import office, outcomes
from tests.office import CORNER
from tests.plugin.layers import column
from tests.satscan_files import HIGH, write_study


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    office.write_files(tmp_path)
    outcomes.write_files(tmp_path)
    monkeypatch.chdir(tmp_path)


def added(name):
    layer = QgsVectorLayer(str(Path(f"{name}.geojson").resolve()), name)
    return QgsProject.instance().addMapLayer(layer)


def choose(user, table):
    if user.plugin.scans is None:
        user.open(added("towns"))
    user.dialog.data.table.set_table(str(Path(table).resolve()))
    return user.look()


def say_it_is(user, kind):
    box = user.dialog.data.kinds.box
    box.set_value(kind)
    box.activated.emit(box.currentIndex())
    return user.look()


def scanned(user):
    user.dialog.change({"PERMUTATIONS": 99, "DESTINATION": "temporary"})
    user.look()
    user.dialog.run_button.click()
    return first_cluster(user.finish(), "code")


def first_cluster(layer, key):
    return {name for name, rank in column(layer, "sf_cluster", key).items() if rank == 1}


def test_coverage_is_guessed_and_each_question_picks_its_own_method(user):
    assert "In all, 94.2% of 57,600" in choose(user, "coverage.csv")
    analysis, methods = user.dialog.advanced, []
    assert user.dialog.data.kinds.kind is SHARE
    for choice in analysis.choices[2::-1]:
        choice.click()
        methods.append(user.dialog.settings().method)
    assert methods == ["outbreak", "bernoulli", "sigterms"]
    analysis.choices[1].click()
    assert not analysis.editors["METHOD"].widget.isVisible()
    assert user.dialog.more_button.text() == "&More…"
    assert scanned(user) == CORNER


def test_categories_take_the_question_over_and_give_it_back(user):
    assert "1,440 people, from the lowest grade to the highest" in choose(user, "stages.csv")
    assert [each.isEnabled() for each in user.dialog.advanced.choices] == [
        False,
        True,
        False,
        False,
    ]
    say_it_is(user, TYPES)
    assert user.dialog.settings().method == "multinomial"
    choose(user, "deaths.csv")
    assert (user.dialog.data.kinds.kind, user.dialog.settings().method) == (AMOUNTS, "sigterms")
    user.dialog.advanced.choices[1].click()
    assert user.dialog.advanced.editors["METHOD"].widget.count() == 2


def test_a_list_of_patients_by_stage(user):
    choose(user, "patients.csv")
    say_it_is(user, GRADES)
    settings = user.dialog.settings()
    assert (settings.method, settings.category_field) == ("ordinal", "stage")
    user.dialog.set_settings(Settings(INPUT="towns"))
    user.dialog.set_settings(settings)
    assert user.dialog.settings() == settings
    assert scanned(user) == CORNER


def test_a_road_is_chosen_in_the_dialog_and_noticed(user):
    choose(user, "river.csv")
    user.dialog.advanced.choices[1].click()
    user.dialog.advanced.places.boxes["NETWORK"].set_table(added("road"))
    assert user.dialog.more_button.text() == "&More… (1 changed)"
    assert scanned(user) == outcomes.RIVERSIDE - {"018"}


def test_a_site_in_another_projection_is_reached_along_the_road(process):
    import processing

    moving = {"INPUT": added("sites"), "TARGET_CRS": "EPSG:4326", "OUTPUT": "TEMPORARY_OUTPUT"}
    sites = processing.run("native:reprojectlayer", moving)["OUTPUT"]
    options = {name.upper(): value for name, value in outcomes.COVERAGE.items()}
    found = process(**options, SITES=sites, NETWORK=added("road"))
    assert "the site “Mill”" in found["log"]
    assert first_cluster(found["OUTPUT"], "code") == set(outcomes.ALONG_THE_ROAD[24:33])


def test_a_parameter_file_gives_locations_outlines_and_pages(process, tmp_path):
    pages = {"REPORT": "r.html", "PDF": "r.pdf", "CLUSTERS": "TEMPORARY_OUTPUT"}
    found = process("runsatscan", PARAMETER_FILE=str(write_study(tmp_path)), **pages)
    assert first_cluster(found["OUTPUT"], "id") == HIGH
    assert found["OUTPUT"].featureCount() == 25
    assert column(found["CLUSTERS"], "sf_total", "sf_cluster")[1] == 400
    assert "120 of 400" in Path(found["REPORT"]).read_text(encoding="utf-8")
    assert Path(found["PDF"]).read_bytes().startswith(b"%PDF")
    with pytest.raises(QgsProcessingException, match="IsotonicScan=1"):
        process("runsatscan", PARAMETER_FILE=str(write_study(tmp_path, IsotonicScan=1)))
