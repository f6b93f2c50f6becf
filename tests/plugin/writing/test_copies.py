"""A copy is saved where the user finds it, and no attribute that it only carries costs the run."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer, QgsVectorLayerUtils

from sigfss.sigfss_plugin.support import stepper
from sigfss.sigfss_plugin.support.compat import make_field
from sigfss.sigfss_plugin.writing import copy_file, in_place, layer_copies, project_entries
from tests.plugin.layers import (
    AREAS,
    CORNER,
    column,
    legend,
    members,
    memory,
    records,
    saved,
    square,
)
from tests.plugin.user import wait_until

WAYS = ["copy", "temporary", "TEMPORARY_OUTPUT", ".gpkg", ".shp", ".geojson", ".csv"]


def file_of(layer):
    return Path(layer.source().partition("|")[0])


@pytest.fixture(params=WAYS)
def result_of(request, user, process, tmp_path):
    """Scan a layer in one of the ways that copy it, from the dialog or from Processing."""
    way = request.param

    def scan(layer):
        if way in ("copy", "temporary"):
            return user.scan(layer, DESTINATION=way)
        if way == "TEMPORARY_OUTPUT":
            return process(INPUT=layer)["OUTPUT"]
        return QgsVectorLayer(process(INPUT=layer, OUTPUT=str(tmp_path / f"out{way}"))["OUTPUT"])

    return scan


def clustered(layer):
    return {code for code, kind in column(layer, "sf_type").items() if kind == "higher"}


def decoded(value):
    return json.loads(value) if isinstance(value, str) else value


def test_a_saved_copy_is_whole_after_the_project_is_reopened(user, tmp_path):
    project = QgsProject.instance()
    copy = user.scan(memory(), DESTINATION="copy")
    path, labels, layer_id = file_of(copy), legend(copy), copy.id()
    assert path == tmp_path / "Documents" / "SigFSS" / "towns clusters.gpkg"
    assert project.write(str(tmp_path / "work.qgs"))
    project.clear()
    assert project.read(str(tmp_path / "work.qgs"))
    assert members(project.mapLayer(layer_id)) == CORNER
    assert project_entries.layers_with_results() == [layer_id]
    assert legend(QgsVectorLayer(f"{path}|layername=areas")) == labels


def test_a_copy_goes_beside_the_project_and_replaces_nothing(user, tmp_path):
    QgsProject.instance().setFileName(str(tmp_path / "work.qgs"))
    theirs = [tmp_path / "A B clusters.GPKG", tmp_path / "a b clusters 2.gpkg-wal"]
    for path in theirs:
        path.write_text("mine")
    layer = memory(name="a/b")
    names = [file_of(user.scan(layer, DESTINATION="copy")) for _ in range(2)]
    assert names == [tmp_path / "a b clusters 3.gpkg", tmp_path / "a b clusters 4.gpkg"]
    assert [path.read_text() for path in theirs] == ["mine", "mine"]
    chosen = user.scan(layer, DESTINATION="copy", COPY_FOLDER="maps/new")
    assert file_of(chosen) == tmp_path / "maps" / "new" / "a b clusters.gpkg"


def test_a_folder_that_takes_no_file_does_not_cost_the_run(user, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    layer, settings = memory(), {"DESTINATION": "copy", "COPY_FOLDER": str(tmp_path / "file" / "x")}
    assert file_of(user.scan(layer, **settings)).parent == tmp_path / "Documents" / "SigFSS"
    assert "could not be saved" in user.announced
    monkeypatch.setattr(copy_file, "documents", lambda: tmp_path / "file")
    copy = user.scan(layer, **settings)
    assert (copy.providerType(), members(copy)) == ("memory", CORNER)
    assert "temporary" in user.announced


def test_cancelling_the_copy_leaves_no_file(user, tmp_path, monkeypatch):
    monkeypatch.setattr(stepper, "SLICE_SECONDS", 0)
    monkeypatch.setattr(layer_copies, "CELLS_A_STEP", 100)
    user.start(memory(), DESTINATION="copy", COPY_FOLDER=str(tmp_path))
    wait_until(lambda: 0.3 < getattr(user.plugin.scans.runner.writer, "fraction", 0) < 1)
    assert list(tmp_path.glob("*.gpkg"))
    user.dialog.cancel_button.click()
    assert not list(tmp_path.glob("*.gpkg*"))


def test_an_unsaved_feature_is_carried(result_of, tmp_path):
    *rows, last = records()
    layer = saved(memory(rows), tmp_path / "towns.gpkg")
    layer.startEditing()
    values = {layer.fields().lookupField(name): value for name, value in last.items()}
    feature = QgsVectorLayerUtils.createFeature(layer, square(AREAS - 1), values)
    feature["fid"] = "Autogenerate"
    assert layer.addFeature(feature)
    assert clustered(result_of(layer)) == CORNER
    assert layer.isModified()
    layer.rollBack()


def test_json_lists_and_clashing_names_are_carried(result_of, tmp_path):
    extra = {
        "notes": {"é": [1, None]},
        "tags": ["a", "b"],
        "sizes": [1.5, 2.5],
        "geom": "mine",
        "Name": "twin",
        "sf_obs": 7,
    }
    features = [
        {
            "type": "Feature",
            "properties": {**row, **extra, "mixed": [{"a": 1}, 5, "text", None][index % 4]},
            "geometry": json.loads(square(index).asJson()),
        }
        for index, row in enumerate(records())
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:2154"}}
    path = tmp_path / "towns.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    copy = result_of(QgsVectorLayer(str(path), "towns"))
    assert clustered(copy) == CORNER
    first = next(copy.getFeatures())
    for name in ("notes", "tags", "sizes"):
        assert decoded(first[name]) == extra[name]
    assert (first["name"], first["old_Name"], first["old_geom"]) == ("Écart Aa", "twin", "mine")


def test_bytes_times_and_texts_too_long_for_their_field_are_carried(result_of, tmp_path):
    path = tmp_path / "towns.gpkg"
    saved(memory(), path)
    columns = {
        "photo BLOB": "x'0102'",
        "short TEXT(2)": "'longer'",
        "entered DATETIME": "'2020-01-02T03:04:05Z'",
        "flag BOOLEAN": "1",
        "huge INTEGER": "123456789012345678",
        "endless DOUBLE": "9e999",
    }
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        for definition, value in columns.items():
            database.execute(f"ALTER TABLE towns ADD COLUMN {definition} DEFAULT {value}")
    layer = QgsVectorLayer(str(path), "towns")
    layer.addExpressionField("1 / 0 + to_int('x')", make_field("failing", int))
    copy = result_of(layer)
    assert clustered(copy) == CORNER
    assert set(column(copy, "short").values()) == {"longer"}


@pytest.fixture
def spatialite(user, tmp_path):
    path = tmp_path / "towns.sqlite"
    source = saved(memory(), tmp_path / "towns.gpkg").source()
    gdal.VectorTranslate(
        str(path), source, format="SQLite", datasetCreationOptions=["SPATIALITE=YES"]
    )
    return lambda: QgsVectorLayer(f"dbname='{path}' table=towns (geom)", "towns", "spatialite")


def test_a_spatialite_layer_takes_the_result_twice(user, spatialite):
    layer = spatialite()
    assert user.scan(layer, MAX_AREAS=4) is layer
    user.answers.append("layer")
    assert user.scan(layer) is layer
    reopened = spatialite()
    assert members(reopened) == CORNER
    assert column(reopened, "sf_pvalue")["036"] == 0.01


def test_a_cancelled_write_leaves_a_spatialite_layer_without_a_result(
    user, spatialite, monkeypatch
):
    monkeypatch.setattr(stepper, "SLICE_SECONDS", 0)
    monkeypatch.setattr(in_place, "CELLS_A_STEP", 200)
    user.start(spatialite())
    wait_until(lambda: 0.5 < getattr(user.plugin.scans.runner.writer, "fraction", 0) < 1)
    user.dialog.cancel_button.click()
    assert set(column(spatialite(), "sf_type").values()) == {None}


def test_a_copy_that_takes_another_result_opens_with_its_legend(user):
    copy = user.scan(memory(), DESTINATION="copy", MAX_AREAS=4)
    first = legend(copy)
    user.answers.append("layer")
    assert user.scan(copy) is copy
    assert legend(QgsVectorLayer(copy.source())) == legend(copy) != first
