"""Models, commands and projects that were made with release 1.0.0 give what they gave then."""

import shutil

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from sigfss.ui.settings.values import Settings
from tests.plugin.layers import CORNER, FIELDS, legend, members, memory
from tests.plugin.released_runs import ALGORITHMS, RUNS, TEMPORARY, outcome, surface
from tests.released.recorded import FOLDER, assert_as_recorded, recorded


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_parameters_and_outputs_stay_and_new_parameters_are_optional(user, algorithm):
    found, expected = surface(algorithm), recorded("algorithms")[algorithm]
    assert_as_recorded(found, expected)
    added = found["parameters"].keys() - expected["parameters"].keys()
    assert all(found["parameters"][name]["optional"] for name in added)


@pytest.mark.parametrize("name", RUNS)
def test_a_run_gives_the_same_outputs_and_fields(process, name):
    assert_as_recorded(outcome(process, name), recorded("runs")[name])


def test_the_example_model_of_1_0_0_runs(user, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / "scan_and_report.model3"))
    assert model.validate() == (True, [])
    outputs = sorted(model.destinationParameterDefinitions(), key=lambda each: each.description())
    clusters, page = (each.name() for each in outputs)
    given = {
        "areas": memory(),
        "series": FIELDS,
        clusters: TEMPORARY,
        page: str(tmp_path / "r.html"),
    }
    assert members(processing.run(model, given)[clusters]) == CORNER
    assert "9 areas" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_project_of_1_0_0_opens_with_its_panel_and_legend(user, tmp_path):
    for name in ("project.qgs", "towns.geojson"):
        shutil.copy(FOLDER / name, tmp_path)
    assert QgsProject.instance().read(str(tmp_path / "project.qgs"))
    (layer,) = QgsProject.instance().mapLayers().values()
    findings = user.panel.findings
    assert members(layer) == CORNER
    assert legend(layer)[0] == "Cluster 1: higher, 9 areas, p = 0.01"
    assert findings.result.clusters[0].members == tuple(sorted(int(code) - 1 for code in CORNER))
    assert findings.plugin_version == "1.0.0"


def test_a_result_of_1_0_0_can_be_shaded_and_reported_anew(user, tmp_path):
    for name in ("project.qgs", "towns.geojson"):
        shutil.copy(FOLDER / name, tmp_path)
    assert QgsProject.instance().read(str(tmp_path / "project.qgs"))
    before = user.panel.findings.result.clusters[0]
    user.panel.shading.click()
    assert user.panel.shading.isChecked()
    user.panel.change_requested.emit({"OUTLINE": "refined"})
    assert members(user.finish()) == CORNER
    assert user.panel.findings.settings["OUTLINE"] == "refined"
    assert user.panel.findings.result.clusters[0].statistic == pytest.approx(before.statistic)


def test_a_settings_file_of_1_0_0_gives_the_same_run(user):
    user.open(memory())
    user.dialog.set_settings(Settings.from_json((FOLDER / "settings.json").read_bytes()))
    user.dialog.run_button.click()
    user.finish()
    statistic = user.panel.findings.result.most_likely_cluster.statistic
    assert statistic == pytest.approx(recorded("runs")["defaults"]["STATISTIC"])
