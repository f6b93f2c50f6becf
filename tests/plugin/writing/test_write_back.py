"""Nothing of the user's is lost, whatever happens before or during a run."""

import gc
import sqlite3
import threading
import weakref
from contextlib import closing
from unittest import mock

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from sigfss.engine.workflow import stages as run
from sigfss.sigfss_plugin.support import stepper
from sigfss.sigfss_plugin.support.task import Task
from sigfss.sigfss_plugin.writing import in_place, project_entries
from tests.plugin.layers import (
    AREAS,
    CORNER,
    column,
    content,
    legend,
    members,
    memory,
    records,
    saved,
)
from tests.plugin.user import wait_until


@pytest.fixture(params=["memory", ".gpkg", ".shp"])
def layer(request, user, tmp_path):
    return (
        memory()
        if request.param == "memory"
        else saved(memory(), tmp_path / f"towns{request.param}")
    )


def stored(layer):
    """The content as another program would find it."""
    return content(layer if layer.providerType() == "memory" else QgsVectorLayer(layer.source()))


@pytest.fixture
def gate(monkeypatch):
    """Holds the worker after it has read the layer, until `go` is set or the run is cancelled."""
    real, gate = run.analyse, threading.Event()
    gate.go, gate.left = threading.Event(), threading.Event()

    def held(dataset, options, progress, *others):
        gate.set()
        try:
            while not gate.go.wait(0.005):
                progress.check()
            return real(dataset, options, progress, *others)
        finally:
            gate.left.set()

    monkeypatch.setattr(run, "analyse", held)
    return gate


@pytest.fixture
def half_written(user, monkeypatch):
    """Gives a function that runs until some rows, but not all, are written."""
    monkeypatch.setattr(stepper, "SLICE_SECONDS", 0)
    monkeypatch.setattr(in_place, "CELLS_A_STEP", 200)

    def until(layer, **settings):
        user.start(layer, **settings)
        wait_until(lambda: 0.5 < getattr(user.plugin.scans.runner.writer, "fraction", 0) < 1)

    return until


def test_the_result_goes_into_the_layer_and_the_former_style_stays(user, layer):
    names, colour = layer.fields().names(), layer.renderer().symbol().color().name()
    assert user.scan(layer) is layer
    assert stored(layer)[0] == [*names, "sf_cluster", "sf_pvalue", "sf_stat", "sf_type"]
    assert members(layer) == CORNER
    assert column(layer, "sf_pvalue")["036"] == 0.01
    assert legend(layer)[0] == "Cluster 1: higher, 9 areas, p = 0.01"
    assert not layer.isEditable()
    layer.styleManager().setCurrentStyle("default")
    assert layer.renderer().symbol().color().name() == colour
    assert project_entries.layers_with_results() == [layer.id()]


def test_a_second_run_asks_before_it_replaces(user, layer):
    user.scan(layer)
    first = content(layer)
    user.answers += [None, "copy", "layer"]
    user.scan(layer, MAX_AREAS=4)
    assert content(layer) == first
    assert len(members(user.scan(layer, MAX_AREAS=4))) <= 4
    assert content(layer) == first

    layer.selectByExpression("code > '006'")
    assert user.scan(layer, SELECTED_ONLY=True) is layer
    assert content(layer)[0] == first[0]
    assert column(layer, "sf_type")["001"] is None
    assert "already has the fields sf_cluster" in user.questions[2]


def test_pending_edits_are_scanned_but_neither_saved_nor_discarded(user, layer):
    before = [repr(f.attributes()) for f in layer.dataProvider().getFeatures()]
    layer.startEditing()
    first = next(layer.getFeatures())
    layer.changeAttributeValue(first.id(), layer.fields().lookupField("name"), "Edited")
    copy = user.scan(layer)
    assert copy is not layer
    assert column(copy, "name")["001"] == column(layer, "name")["001"] == "Edited"
    assert layer.isModified()
    assert [repr(f.attributes()) for f in layer.dataProvider().getFeatures()] == before
    assert "being edited" in user.announced
    layer.rollBack()


def test_a_read_only_layer_gets_a_copy(user, layer):
    before = stored(layer)
    layer.setReadOnly(True)
    assert members(user.scan(layer)) == CORNER
    assert stored(layer) == before


def test_a_read_only_file_gets_a_copy(user, tmp_path, monkeypatch):
    layer = saved(memory(), tmp_path / "towns.gpkg")
    # Permissions do not bind root, as whom the tests may run.
    monkeypatch.setattr(in_place.os, "access", lambda _path, _mode: False)
    assert user.scan(layer) is not layer
    assert "read-only" in user.announced


def test_a_field_of_another_type_is_not_overwritten(user):
    layer = memory([{**row, "sf_cluster": "mine"} for row in records()])
    copy = user.scan(layer)
    assert (
        set(column(layer, "sf_cluster").values())
        == set(column(copy, "old_sf_cluster").values())
        == {"mine"}
    )
    assert members(copy) == CORNER


def test_a_locked_file_gets_a_copy(user, tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    layer = saved(memory(), tmp_path / "towns.gpkg")
    before = stored(layer)
    with closing(sqlite3.connect(tmp_path / "towns.gpkg", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        copy = user.scan(layer)
    assert members(copy) == CORNER
    assert stored(layer) == content(layer) == before


@pytest.mark.parametrize("second_run", [False, True])
def test_a_write_that_fails_half_way_is_undone(user, layer, monkeypatch, second_run):
    if second_run:
        user.scan(layer, MAX_AREAS=4, ALPHA=1.0)
        user.answers.append("layer")
    before, real, calls = stored(layer), in_place._change, []

    def failing(layer, method, argument):
        calls.append(method)
        if calls.count("changeAttributeValues") == 4 and method == "changeAttributeValues":
            raise in_place.NotWritableError("the disk is full")
        real(layer, method, argument)

    monkeypatch.setattr(in_place, "CELLS_A_STEP", 200)
    monkeypatch.setattr(in_place, "_change", failing)
    assert members(user.scan(layer)) == CORNER
    assert stored(layer) == content(layer) == before
    assert "the disk is full" in user.announced


def test_an_error_leaves_the_layer_alone_and_the_dialog_usable(user, layer):
    before = stored(layer)
    user.scan(layer, METHOD="mdffss")
    assert "needs two or more variables" in user.told
    assert stored(layer) == before
    assert user.dialog.run_button.isVisible()


def test_an_unexpected_error_is_shown_as_such(user, monkeypatch):
    monkeypatch.setattr(run, "analyse", lambda *_, **__: 1 / 0)
    user.scan(memory())
    assert "error of its own (ZeroDivisionError" in user.told


def test_the_worker_names_its_stage_survives_collection_and_can_be_cancelled(user, gate):
    layer = memory()
    before = content(layer)
    user.start(layer)
    wait_until(lambda: gate.is_set() and "6 years from 2000 to 2005" in user.told)
    gc.collect()
    assert user.dialog.progress.text().startswith("Finding neighbours")
    user.dialog.cancel_button.click()
    user.finish()
    assert user.told == "Cancelled. Nothing was changed."
    assert content(layer) == before


def test_cancelled_work_lets_go_of_its_data(user):
    references = []

    def work(progress):
        data = set()
        references.append(weakref.ref(data))
        task.cancel()
        progress.check()

    task = Task("work", work, print, print)
    assert task.run(), "QGIS would say that the task failed"
    assert references[0]() is None


def test_cancelling_during_the_write_undoes_it(user, layer, half_written):
    before = stored(layer)
    half_written(layer)
    user.dialog.cancel_button.click()
    assert stored(layer) == content(layer) == before
    assert not project_entries.layers_with_results()


def test_a_layer_that_changed_during_the_run_gets_a_copy(user, layer, gate):
    user.start(layer)
    wait_until(gate.is_set)
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures()).id())
    layer.commitChanges()
    gate.go.set()
    copy = user.finish()
    assert copy.featureCount() == AREAS
    assert members(copy) == CORNER
    assert "sf_cluster" not in layer.fields().names()
    assert "changed during the run" in user.announced


def test_a_layer_that_was_removed_during_the_run_gets_a_copy(user, layer, gate):
    user.start(layer)
    QgsProject.instance().removeMapLayer(layer)
    gate.go.set()
    assert members(user.finish()) == CORNER
    assert "removed during the run" in user.announced


def test_editing_that_starts_during_the_write_diverts_it(user, layer, half_written):
    before = stored(layer)
    half_written(layer)
    layer.startEditing()
    assert members(user.finish()) == CORNER
    assert content(layer) == before
    layer.rollBack()


@pytest.mark.parametrize("event", ["removal", "unloading"])
def test_a_write_that_is_cut_off_leaves_the_file_as_it_was(user, tmp_path, half_written, event):
    path = tmp_path / "towns.gpkg"
    layer = saved(memory(), path)
    before = stored(layer)
    half_written(layer)
    if event == "removal":
        QgsProject.instance().clear()
    else:
        user.plugin.unload()
    assert content(QgsVectorLayer(str(path))) == before


def test_unloading_stops_the_worker_and_cleans_up(user, gate):
    layer = memory()
    user.start(layer)
    wait_until(gate.is_set)
    user.plugin.unload()
    assert gate.left.is_set()
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    assert "sf_cluster" not in layer.fields().names()
    assert user.window.menu.actions() == user.window.toolbar.actions() == []


def test_a_shapefile_has_a_safety_copy_while_it_is_written(user, tmp_path, monkeypatch):
    layer, seen, change = saved(memory(), tmp_path / "towns.shp"), set(), in_place._change
    before, backup = (tmp_path / "towns.dbf").read_bytes(), tmp_path / "towns.dbf.before-sigfss"
    monkeypatch.setattr(in_place, "_change", lambda *a: (seen.add(backup.read_bytes()), change(*a)))
    assert user.scan(layer) is layer
    assert seen == {before}
    assert not backup.exists()


def test_a_shapefile_on_a_nearly_full_disk_is_left_alone(user, tmp_path, monkeypatch):
    layer = saved(memory(), tmp_path / "towns.shp")
    monkeypatch.setattr(in_place.shutil, "disk_usage", lambda _: mock.Mock(free=9000))
    assert user.scan(layer) is not layer
    assert "nearly full" in user.announced
    assert "sf_cluster" not in layer.fields().names()
