"""What the panel does with a result: report it anew, shade it, hand its parts on."""

import csv

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QImage

from sigfss.engine.workflow import stages as run
from sigfss.sigfss_plugin.desktop.runner import seconds_left
from sigfss.ui.panel import dock
from tests.plugin.layers import CORNER, content, legend, members, memory, records, saved, square


def revise(user, **changes):
    user.panel.revision.form.set_values(changes)
    user.panel.revision.apply_button.click()
    layer = user.finish()
    assert user.panel.findings.settings.items() >= changes.items(), user.announced
    return layer


def choose(menu, text):
    (action,) = (action for action in menu.actions() if action.text().startswith(text))
    action.trigger()


def first_cluster(user):
    findings = user.panel.findings
    return {findings.labels["code"][area] for area in findings.result.clusters[0].members}


@pytest.mark.parametrize("destination", ["layer", "copy", "temporary"])
def test_a_new_report_replaces_the_old_without_reading_again(user, monkeypatch, destination):
    source = memory()
    source.selectByIds(sorted(source.allFeatureIds())[3:])
    layer = user.scan(source, DESTINATION=destination, SELECTED_ONLY=True)
    before, layers = user.panel.findings.result, QgsProject.instance().count()
    monkeypatch.delattr(run, "read")
    assert revise(user, MAX_REPORTED_AREAS=5) is layer
    after = user.panel.findings.result
    assert len(after.clusters[0].members) <= 5
    assert members(layer) == first_cluster(user)
    assert np.array_equal(after.null_distribution, before.null_distribution)
    assert "9 areas" not in legend(layer)[0]
    assert QgsProject.instance().count() == layers
    assert not user.dialog.isVisible()
    assert members(revise(user, MAX_REPORTED_AREAS=0)) == CORNER


def test_after_reopening_a_new_report_repeats_the_scan(user, tmp_path):
    user.scan(saved(memory(), tmp_path / "towns.gpkg"))
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    layer = revise(user, MAX_REPORTED_AREAS=5)
    assert members(layer) == first_cluster(user) < CORNER
    assert project.count() == 1


def test_areas_that_share_a_place_are_not_mixed_up_in_a_copy(user):
    points = [square(max(1, index)).centroid() for index in range(36)]
    first = user.scan(memory(shapes=points, kind="Point"), DESTINATION="temporary")
    before = content(first)
    second = revise(user, MAX_REPORTED_AREAS=5)
    assert members(second) == first_cluster(user)
    assert content(first) == before


def test_a_revision_can_be_cancelled(user):
    layer = user.scan(memory())
    before = content(layer)
    user.panel.change_requested.emit({"MAX_REPORTED_AREAS": 5})
    assert not user.panel.pdf_button.isVisibleTo(user.panel)
    user.panel.cancel_requested.emit()
    assert content(user.finish()) == before
    assert user.panel.findings.settings["MAX_REPORTED_AREAS"] == 0
    assert user.panel.pdf_button.isVisibleTo(user.panel)


def test_findings_that_do_not_fit_shrink_to_a_line_but_for_the_chosen_one(user):
    user.scan(memory(), MAX_REPORTED_AREAS=3, ALPHA=1.0)
    views = user.panel.clusters
    assert views.fit(400, 100) == 100
    views.sentences.setCurrentRow(1)
    in_full = ["p = " in views.sentences.item(row).text() for row in range(3)]
    assert in_full == [False, True, False]
    views.fit(400, 5000)
    assert "p = " in views.sentences.item(0).text()


def test_new_words_need_no_scan(user):
    user.scan(memory())
    user.panel.revision.form.set_values({"MEASURE": "asthma"})
    user.panel.revision.apply_button.click()
    assert not user.plugin.scans.running
    assert "asthma" in user.panel.clusters.sentences.item(0).text()


def test_the_warning_on_autocorrelation_marks_the_clusters_and_keeps_the_map(user):
    layer = user.scan(memory())
    (button,) = user.panel.warnings.buttons
    assert button.text() == "Check the clusters"
    button.click()
    assert members(user.finish()) == members(layer) == CORNER
    assert user.panel.findings.result.clusters[0].smooth_p_value is not None
    assert "smooth map" in user.panel.clusters.sentences.item(0).text()
    assert user.panel.warnings.buttons == []


def test_the_warning_on_a_limit_lifts_it(user):
    user.scan(memory(), MAX_AREAS=5)
    user.answers.append("layer")
    next(button for button in user.panel.warnings.buttons if "limit" in button.text()).click()
    assert members(user.finish()) == CORNER


def test_a_cluster_is_selected_exported_and_its_chart_handed_on(user, tmp_path, monkeypatch):
    layer, menu = user.scan(memory()), user.panel.cluster_menu
    monkeypatch.setattr(dock, "ask_where", lambda _parent, _title, name: str(tmp_path / name))
    for text in ("Select", "Export", "Copy", "Save"):
        choose(menu, text)
    assert {feature["code"] for feature in layer.selectedFeatures()} == CORNER
    rows = list(csv.reader((tmp_path / "sigfss_cluster_1.csv").read_text("utf-8-sig").splitlines()))
    assert {row[1] for row in rows[1:]} == {r["name"] for r in records() if r["code"] in CORNER}
    picture = QImage(str(tmp_path / "sigfss_cluster_1.png"))
    assert picture.width() == 1280
    assert QgsApplication.clipboard().image() == picture


def test_one_click_shades_the_areas_and_another_brings_the_clusters_back(user):
    layer = user.scan(memory())
    before = layer.renderer().dump()
    user.panel.shading.click()
    assert user.panel.shading.isChecked()
    assert layer.renderer().dump() != before
    user.panel.shading.click()
    assert legend(layer)[0].startswith("Cluster 1")


def test_the_layout_and_the_clusters_layer_join_the_project(user):
    user.scan(memory())
    choose(user.panel.more_menu, "Add the clusters")
    project = QgsProject.instance()
    assert project.layerTreeRoot().findLayers()[0].layer().featureCount() == 1
    user.panel.layout_action.trigger()
    assert len(user.window.layouts) == 1
    assert user.window.layouts == project.layoutManager().printLayouts()


def test_the_estimate_moves_from_the_forecast_to_the_pace():
    assert seconds_left(120, 0, 0) == pytest.approx(120)
    assert seconds_left(120, 60, 0.5) == pytest.approx(60)
    assert seconds_left(120, 240, 0.5) == pytest.approx(240, rel=0.1)
