"""The copied command names a program that exists, and a folder that takes its outputs."""

import shlex
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from sigfss.engine.catalog.registry import ANALYSIS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.support.errors import SigFSSError
from sigfss.engine.workflow.qgis_command import command
from sigfss.sigfss_plugin.desktop import command_copy
from tests.plugin.layers import long_records, memory, saved, write_csv


@pytest.fixture
def layer(user, tmp_path):
    return saved(memory(), tmp_path / "towns.gpkg")


def copied(settings, *layers):
    command_copy.copy_command(settings, *layers)
    return dict(word.split("=", 1) for word in shlex.split(QApplication.clipboard().text())[4:])


def test_it_states_every_option_and_writes_beside_no_other_file(layer, tmp_path):
    (tmp_path / "towns clusters.html").touch()
    arguments = copied(Settings(FIELDS=["rate"], COPY_FOLDER=str(tmp_path)), layer, None)
    assert arguments.keys() >= {parameter.name for parameter in ANALYSIS}
    assert (arguments["SECONDARY"], arguments["OUTLINE"]) == ("disjoint", "window")
    outputs = {Path(arguments[name]) for name in ("OUTPUT", "CLUSTERS", "REPORT")}
    assert len(outputs) == 3
    assert all(path.parent == tmp_path and not path.exists() for path in outputs)


def test_a_folder_that_takes_no_file_is_replaced(layer, tmp_path):
    arguments = copied(Settings(COPY_FOLDER=f"{layer.source()}/below a file"), layer, None)
    assert Path(arguments["OUTPUT"]).parent == tmp_path / "Documents" / "SigFSS"
    assert not list(Path(arguments["OUTPUT"]).parent.iterdir())


def test_tables_may_be_files_or_layers(layer, tmp_path):
    cases, people = (str(write_csv(tmp_path / name, long_records())) for name in ("a.csv", "b.csv"))
    QgsProject.instance().addMapLayer(QgsVectorLayer(people, "people"))
    arguments = copied(Settings(TABLE=cases, POPULATION_TABLE="people"), layer, cases)
    assert (arguments["TABLE"], arguments["POPULATION_TABLE"]) == (cases, people)
    with pytest.raises(SigFSSError, match="“gone” cannot be found"):
        copied(Settings(TABLE="gone"), layer, None)


@pytest.mark.parametrize(
    ("prefix", "program"),
    [
        ("C:/PROGRA~1/QGIS34~1.15/apps/qgis-ltr", "qgis_process-qgis-ltr"),
        ("C:\\OSGeo4W\\apps\\qgis\\", "qgis_process-qgis"),
        ("C:/conda/envs/gis/Library", "qgis_process"),
    ],
)
def test_windows_has_a_program_for_each_edition(layer, monkeypatch, prefix, program):
    monkeypatch.setattr(command_copy, "WINDOWS", True)
    monkeypatch.setattr(QgsApplication, "prefixPath", lambda: prefix)
    assert "OSGeo4W Shell" in command_copy.copy_command(Settings(), layer, None)
    assert QApplication.clipboard().text().startswith(f'{program} run sigfss:scan -- "INPUT=')


def test_a_final_backslash_does_not_swallow_the_quotation_mark():
    assert ' "SOURCE=a\\b\\\\"' in command(Settings(SOURCE="a\\b\\"), {}, windows=True)
