"""No output loses a file: not on a full disk, not after a kill, and not by replacing too much."""

import csv
import os
import shutil
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from sigfss.engine.support import drafts
from sigfss.sigfss_plugin.algorithms import layer_scan
from sigfss.sigfss_plugin.algorithms.call import Call
from sigfss.sigfss_plugin.support.data_locations import opened, tables_in
from tests.plugin.layers import memory, records, saved, table
from tests.plugin.outbreak import daily_scan
from tests.plugin.user import wait_until

QUICK = {"METHOD": "pfss", "PERMUTATIONS": 19}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def count(source):
    with opened(str(source)) as layer:
        return sum(1 for _ in layer.getFeatures())


@contextmanager
def no_file_beyond(size):
    """Writing then fails as it does on a full disk. Python ignores the signal."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("name", ["o.csv", "o.xlsx", "o.geojson", "o.shp", "o.gpkg", "o.pdf"])
def test_a_full_disk_is_an_error_and_the_earlier_files_stay(process, tmp_path, capfd, name):
    notes = (os.urandom(150).hex() for _ in range(36))
    layer = memory(
        [{**row, "a": note[:150], "b": note[150:]} for row, note in zip(records(), notes)]
    )
    given = {"INPUT": layer, "PDF" if name == "o.pdf" else "OUTPUT": str(tmp_path / name), **QUICK}
    process(**given)
    before = contents(tmp_path)
    largest = max(map(len, before.values()))
    for size in (0, len(drafts.PROBE), largest - 100):
        with no_file_beyond(size), pytest.raises(QgsProcessingException, match="not be written"):
            process(**given, SEED=2)
        assert contents(tmp_path) == before
        assert len(list(tmp_path.iterdir())) == len(before)
    capfd.readouterr()


def test_a_kill_at_any_step_leaves_every_file_whole(process, tmp_path, monkeypatch):
    folder, moments = tmp_path / "daily", []
    folder.mkdir()
    signals, areas = str(folder / "signals.gpkg"), str(folder / "areas.geojson")
    given = {"PREVIOUS": signals, "CLUSTERS": signals, "OUTPUT": areas, "MIN_RECURRENCE": 100}
    process(**daily_scan(27, **given))

    def as_if_killed_before(step):
        def wrapped(*arguments, **named):
            moments.append(shutil.copytree(folder, tmp_path / str(len(moments))))
            return step(*arguments, **named)

        return wrapped

    for owner, name in ((Path, "replace"), (Path, "unlink"), (os, "fsync")):
        monkeypatch.setattr(owner, name, as_if_killed_before(getattr(owner, name)))
    process(**daily_scan(29, **given))
    monkeypatch.undo()
    states = [(count(m / "areas.geojson"), count(m / "signals.gpkg")) for m in (*moments, folder)]
    assert len(states) > 10
    assert states == [(36, 1)] * len(moments) + [(36, 2)]


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="only Linux lists open files so")
@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_no_file_is_open_when_it_is_replaced(process, tmp_path, monkeypatch, suffix):
    path, held, replace = str(tmp_path / f"signals{suffix}"), [], Path.replace

    def replace_and_look(source, target):
        links = (os.path.realpath(each) for each in Path("/proc/self/fd").iterdir())
        held.extend(link for link in links if link.startswith(str(tmp_path)))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_and_look)
    for last in (27, 28):
        process(**daily_scan(last, PREVIOUS=path, CLUSTERS=path))
    assert held == []


@pytest.mark.parametrize("loaded", [False, True])
def test_a_geopackage_keeps_its_other_tables(process, tmp_path, loaded):
    path = tmp_path / "work.gpkg"
    process(INPUT=memory(), OUTPUT=f"ogr:dbname='{path}' table=\"mine\" (geom)", **QUICK)
    if loaded:
        QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=mine"))
    for rows in (36, 30):
        output = process(INPUT=memory(records()[:rows]), OUTPUT=str(path), **QUICK)["OUTPUT"]
        assert (output, count(output)) == (f"{path}|layername=work", rows)
    assert sorted(tables_in(path)) == ["mine", "work"]
    assert count(f"{path}|layername=mine") == 36
    assert QgsVectorLayer(output).renderer().type() == "categorizedSymbol"


def test_a_table_is_added_beside_the_input(process, tmp_path):
    layer = saved(memory(), tmp_path / "towns.gpkg")
    address = f"ogr:dbname='{tmp_path / 'towns.gpkg'}' table=\"found\" (geom)"
    assert count(process(INPUT=layer, OUTPUT=address, **QUICK)["OUTPUT"]) == 36
    assert len(list(layer.getFeatures())) == 36


def test_signals_go_on_in_a_geopackage_that_has_other_tables(process, tmp_path):
    path = str(tmp_path / "signals.gpkg")
    process(INPUT=memory(), OUTPUT=f"ogr:dbname='{path}' table=\"a\" (geom)", **QUICK)
    runs = [process(**daily_scan(n, PREVIOUS=path, CLUSTERS=path)) for n in (27, 28)]
    assert [run["NEW_COUNT"] for run in runs] == [1, 0]


def test_only_the_clusters_may_replace_the_previous_run(process, tmp_path):
    path = str(tmp_path / "y.gpkg")
    process(**daily_scan(CLUSTERS=path))
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"OUTPUT would overwrite .* an input"):
        process(**daily_scan(PREVIOUS=path, OUTPUT=path))
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["OUTPUT", "CLUSTERS", "REPORT", "PDF"])
@pytest.mark.parametrize("place", ["absent/o", "folder"])
def test_an_unwritable_target_is_refused_before_the_scan(
    process, tmp_path, monkeypatch, name, place
):
    suffix = {"REPORT": "html", "PDF": "pdf"}.get(name, "gpkg")
    (tmp_path / f"folder.{suffix}").mkdir()
    monkeypatch.setattr(layer_scan, "Inputs", None)
    with pytest.raises(QgsProcessingException, match=r"does not exist|it is a folder"):
        process(INPUT=memory(), **{name: f"{tmp_path / place}.{suffix}"})


def test_a_csv_file_holds_no_formula(process, tmp_path):
    layer = memory([{**row, "name": "=1+1", "@x": "-5"} for row in records()])
    paths = {name: str(tmp_path / f"{name}.csv") for name in ("OUTPUT", "CLUSTERS")}
    process(INPUT=layer, LABEL_FIELD="name", **paths, **QUICK)
    areas, clusters = (
        next(csv.DictReader(Path(path).read_text("utf-8").splitlines())) for path in paths.values()
    )
    assert (areas["name"], areas["'@x"]) == ("'=1+1", "-5")
    assert clusters["sf_centre"].startswith("'=1+1")


def test_a_layer_carries_its_warnings(process, tmp_path):
    outputs = process(INPUT=memory(), OUTPUT=str(tmp_path / "o.gpkg"), PERMUTATIONS=9)
    assert "nothing can be significant" in QgsVectorLayer(outputs["OUTPUT"]).metadata().abstract()


def test_a_limit_on_the_features_holds(process):
    layer = QgsProject.instance().addMapLayer(memory())
    given = QgsProcessingFeatureSourceDefinition(layer.id(), featureLimit=24)
    assert process(INPUT=given, **QUICK)["OUTPUT"].featureCount() == 24


def test_a_background_run_takes_its_layers_on_the_main_thread(user, monkeypatch):
    threads, take, ended = set(), Call.layer, []
    monkeypatch.setattr(
        Call, "layer", lambda *given: threads.add(threading.current_thread()) or take(*given)
    )
    project = QgsProject.instance()
    areas, values = project.addMapLayer(memory()), project.addMapLayer(table(records()))
    given = {"INPUT": areas.id(), "TABLE": values.id(), "AREA_KEY": "code", "TABLE_KEY": "code"}
    given |= {"TABLE_FIELDS": "rate", "OUTPUT": "memory:", **QUICK}
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById("sigfss:scan")
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, feedback)
    # The user removes both layers just as the work begins.
    project.removeAllMapLayers()
    task.executed.connect(lambda _ok, outputs: ended.append(outputs))
    QgsApplication.taskManager().addTask(task)
    wait_until(lambda: ended)
    assert ended[0]["AREAS_IN_CLUSTERS"] == 9
    assert threads == {threading.main_thread()}


@pytest.mark.parametrize(
    "name",
    [
        *("run_24.12.2026.gpkg", "My-Res.sqlite", "l'été.gpkg", "o", "o.db", "o.json"),
        *("o.geojsonl", "o.SHP", "o.mif", "o.gml", "o.ods", "o.fgb", "o.gdb"),
    ],
)
def test_any_name_and_format_can_be_written_twice(process, tmp_path, name):
    if name == "o.gdb" and int(gdal.VersionInfo()) < 3_060_000:
        pytest.skip("GDAL writes geodatabases from 3.6 on")
    for rows in (36, 30):
        output = process(INPUT=memory(records()[:rows]), OUTPUT=str(tmp_path / name), **QUICK)
        assert "|" not in output["OUTPUT"]
        assert count(output["OUTPUT"]) == rows


def test_a_geopackage_keeps_its_rasters(process, tmp_path):
    path = str(tmp_path / "dem.gpkg")
    raster = gdal.GetDriverByName("GPKG").Create(path, 4, 4, options=["RASTER_TABLE=heights"])
    raster.SetGeoTransform((0, 1, 0, 4, 0, -1))
    raster.GetRasterBand(1).Fill(3)
    del raster
    assert count(process(INPUT=memory(), OUTPUT=path, **QUICK)["OUTPUT"]) == 36
    assert gdal.Open(f"GPKG:{path}:heights").ReadRaster(0, 0, 1, 1)[0] == 3


def test_a_geodatabase_keeps_its_other_tables(process, tmp_path):
    if int(gdal.VersionInfo()) < 3_060_000:
        pytest.skip("GDAL writes geodatabases from 3.6 on")
    path = tmp_path / "work.gdb"
    for output in (f"ogr:dbname='{path}' table=\"mine\" (geom)", str(path)):
        process(INPUT=memory(), OUTPUT=output, **QUICK)
    assert sorted(tables_in(path)) == ["mine", "work"]
