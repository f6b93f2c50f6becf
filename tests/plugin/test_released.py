"""Models, commands and projects that were made with a release give what they gave then."""

import shutil

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from sigfss.engine.catalog.settings_file import from_json
from tests.plugin.layers import CORNER, FIELDS, legend, members, memory
from tests.plugin.released_runs import TEMPORARY, outcome, peopled, surface
from tests.released.recorded import RELEASES, assert_as_recorded, folder, recorded


def each_in(record):
    return [(release, name) for release in RELEASES for name in recorded(release, record)]


@pytest.fixture(params=RELEASES)
def project(request, user, tmp_path):
    """Open a release's project, and give that release."""
    shutil.copytree(folder(request.param), tmp_path, dirs_exist_ok=True)
    assert QgsProject.instance().read(str(tmp_path / "project.qgs"))
    return request.param


@pytest.mark.parametrize(("release", "algorithm"), each_in("algorithms"))
def test_parameters_and_outputs_stay_and_new_parameters_are_optional(user, release, algorithm):
    found, expected = surface(algorithm), recorded(release, "algorithms")[algorithm]
    assert_as_recorded(found, expected)
    added = found["parameters"].keys() - expected["parameters"].keys()
    assert all(found["parameters"][name]["optional"] for name in added)


@pytest.mark.parametrize(("release", "name"), each_in("runs"))
def test_a_run_gives_the_same_outputs_and_fields(process, release, name):
    assert_as_recorded(outcome(process, name), recorded(release, "runs")[name])


@pytest.mark.parametrize("release", RELEASES)
def test_the_example_model_runs(user, release, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder(release) / "scan_and_report.model3"))
    assert model.validate() == (True, [])
    outputs = sorted(model.destinationParameterDefinitions(), key=lambda each: each.description())
    *layers, page = (each.name() for each in outputs)
    given = {"areas": memory(), "series": FIELDS, page: str(tmp_path / "r.html")}
    written = processing.run(model, {**given, **dict.fromkeys(layers, TEMPORARY)})
    assert members(written[layers[-1]]) == CORNER
    assert "9 areas" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_project_opens_with_its_panel_and_legend(user, project):
    (layer,) = QgsProject.instance().mapLayers().values()
    findings = user.panel.findings
    assert members(layer) == CORNER
    assert legend(layer)[0] == "Cluster 1: higher, 9 areas, p = 0.01"
    assert findings.result.clusters[0].members == tuple(sorted(int(code) - 1 for code in CORNER))
    assert findings.plugin_version == project


def test_a_stored_result_can_be_shaded_and_reported_anew(user, project):
    before = user.panel.findings
    outline = {"window": "refined", "refined": "window"}[before.settings["OUTLINE"]]
    user.panel.shading.click()
    assert user.panel.shading.isChecked()
    user.panel.change_requested.emit({"OUTLINE": outline})
    assert members(user.finish()) == CORNER
    assert user.panel.findings.settings["OUTLINE"] == outline
    statistics = (each.result.clusters[0].statistic for each in (before, user.panel.findings))
    assert next(statistics) == pytest.approx(next(statistics))


@pytest.mark.parametrize(("release", "run"), zip(RELEASES, ("defaults", "weighted")))
def test_a_settings_file_gives_the_same_run(user, release, run):
    user.open(memory(peopled() if run == "weighted" else None))
    user.dialog.set_settings(from_json((folder(release) / "settings.json").read_bytes()).settings)
    user.dialog.run_button.click()
    user.finish()
    statistic = user.panel.findings.result.most_likely_cluster.statistic
    assert statistic == pytest.approx(recorded(release, "runs")[run]["STATISTIC"])
