"""The ZIP in a new profile of the real desktop, with only the packages that Windows users have."""

import json
import os
import re
import shlex
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

from sigfss.engine.catalog.registry import RECOMMENDED
from tests.plugin.layers import saved
from tests.samples import ROOT, code_blocks

SETTINGS = """[PythonPlugins]
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[plugins]
automatically-check-for-updates=false
"""
INCOMES = "resources/example/us_income.geojson"
# Debian 12's wrapper script is broken. With conda-forge's QGIS, Debian's may be on the PATH too.
PROGRAMS = Path(shutil.which("qgis") or "").parent
QGIS_PROCESS = shutil.which("qgis_process.bin", path=PROGRAMS) or "qgis_process"


class Machine:
    def __init__(self, folder, plugin_zip):
        self.folder, self.zip = folder, plugin_zip
        settings = folder / "config/profiles/default/QGIS/QGIS3.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text(SETTINGS)
        (folder / "site").mkdir()

    def run(self, *command, without=()):
        absent = ("sklearn", "iisignature", "numba", *without)
        (self.folder / "site/sitecustomize.py").write_text(
            f"import sys\nsys.modules.update(dict.fromkeys({absent}))"
        )
        variables = {
            **{
                name: value
                for name, value in os.environ.items()
                if not name.startswith(("PYTHON", "QGIS", "XDG"))
            },
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "HOME": str(self.folder),
            "PYTHONPATH": str(self.folder / "site"),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder / "config"),
            "QT_QPA_PLATFORM": "xcb" if command[0] == "xvfb-run" else "offscreen",
            "PLUGIN_ZIP": str(self.zip),
        }
        return subprocess.run(
            command,
            cwd=self.folder,
            env=variables,
            capture_output=True,
            text=True,
            timeout=240,
            check=False,
        )


def results(path):
    with closing(sqlite3.connect(path)) as file:
        return file.execute(
            f'SELECT name, sf_cluster, sf_pvalue, sf_type FROM "{path.stem}"'
        ).fetchall()


@pytest.fixture(scope="module")
def machine(qgis_app, plugin_zip, tmp_path_factory):
    if not shutil.which("xvfb-run"):
        pytest.skip("the desktop needs xvfb-run for a screen, and conda-forge's QGIS comes without")
    machine = Machine(tmp_path_factory.mktemp("new user"), plugin_zip)
    saved(QgsVectorLayer(str(ROOT / INCOMES)), machine.folder / "states.gpkg")
    script = Path(__file__).with_name("in_desktop.py")
    desktop = "qgis", "--nologo", "--noversioncheck", "--profiles-path", machine.folder / "config"
    machine.desktop = machine.run("xvfb-run", "-a", *desktop, "--code", script)
    assert (machine.folder / "notes.json").exists(), machine.desktop.stderr
    machine.notes = json.loads((machine.folder / "notes.json").read_text())
    machine.run(QGIS_PROCESS, "plugins", "enable", "sigfss")
    return machine


def test_the_dialog_and_its_copied_command_give_the_same_clusters(machine):
    words = shlex.split(machine.notes["command"])
    done = machine.run(QGIS_PROCESS, *words[1:])
    assert done.returncode == 0, done.stderr
    assert machine.notes["file"].startswith(str(machine.folder))
    assert machine.notes["optional"] == []
    assert {f"{name}={str(value).lower()}" for name, value in RECOMMENDED.items()} <= set(words)
    assert re.fullmatch(r"Cluster 1: .+, \d+ areas, p = 0\.001", machine.notes["legend"][0])
    output = machine.folder / "Documents" / "SigFSS" / "states clusters.gpkg"
    assert results(output) == results(machine.folder / "states.gpkg")
    assert ("New Jersey", 1) in {row[:2] for row in results(output)}
    assert "Cluster 1" in output.with_suffix(".html").read_text("utf-8")


def test_starting_qgis_loads_neither_the_scan_nor_the_dialog(machine):
    assert not {
        "sigfss.engine.support.arrays",
        "sigfss.ui.dialog.window",
        "sigfss.engine.publishing.charts.plots",
    } & set(machine.notes["at_start"])


def test_qgis_closes_cleanly_in_the_middle_of_a_run(machine):
    assert machine.desktop.returncode == 0, machine.desktop.stderr
    assert "Traceback" not in machine.desktop.stderr


@pytest.mark.parametrize("package", ["scipy", "matplotlib"])
def test_the_plugin_loads_without_a_package_and_says_how_to_get_it(machine, package):
    done = machine.run(QGIS_PROCESS, *shlex.split(machine.notes["command"])[1:], without=[package])
    assert done.returncode != 0
    assert f"sudo apt install python3-{package}" in done.stdout + done.stderr


@pytest.mark.parametrize("page", ["docs/tutorial.md", "docs/reference.md"])
def test_the_manuals_commands_run_on_the_shipped_files(machine, page):
    plugin = Path(machine.notes["file"]).parent
    for path in (
        *(plugin / "help/tutorial").iterdir(),
        plugin / INCOMES,
    ):
        shutil.copy(path, machine.folder)
    (block,) = code_blocks(page, "sh")
    printed = ""
    for line in block.replace("\\\n", "").splitlines():
        done = machine.run(QGIS_PROCESS, *shlex.split(line)[1:])
        # The plugin is enabled already, which some versions report as a failure.
        assert done.returncode == 0 or "enable" in line, done.stderr
        printed += done.stdout
    quoted = re.findall(r"^> (.*)", (ROOT / page).read_text("utf-8"), re.MULTILINE)
    assert "Cluster 1: " in printed
    assert " ".join(quoted) in printed
