"""Where `make` takes QGIS from. The package managers are mocks that print their arguments."""

import shutil
import subprocess
import sys

import pytest

from scripts.layout import ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the scripts need a POSIX system")


@pytest.fixture
def set_up(tmp_path):
    """Give a function that runs setup.sh on a machine with these programs, which all fail."""
    for folder in ("scripts", "requirements"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    programs = tmp_path / "programs"
    programs.mkdir()
    for name in ("cat", "cksum", "dirname", "env", "grep", "rm"):
        (programs / name).symlink_to(shutil.which(name))

    def run(*mocks, **variables):
        for name in mocks:
            (programs / name).write_text(f'#!/bin/sh\necho "called {name} $*"\nexit 1\n')
            (programs / name).chmod(0o755)
        done = subprocess.run(
            [tmp_path / "scripts/setup.sh"],
            env={"PATH": str(programs), **variables},
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode
        return done.stdout + done.stderr

    return run


APT = ("apt-get", "dpkg-query", "sudo")


@pytest.mark.parametrize("tool", ["micromamba", "mamba", "conda"])
def test_without_apt_any_of_condas_tools_is_used(set_up, tool):
    assert f"called {tool} env create" in set_up(tool)


def test_without_any_tool_the_remedy_is_given(set_up):
    assert "brew install micromamba" in set_up()


def test_conda_follows_when_apt_cannot_supply_qgis(set_up):
    printed = set_up(*APT, "conda")
    assert printed.index("python3-qgis") < printed.index("called conda")


def test_the_variable_chooses(set_up):
    assert "python3-qgis" not in set_up(*APT, "conda", SIGFSS_QGIS="conda")
    assert "called conda" not in set_up(SIGFSS_QGIS="apt")
    assert "must be apt or conda" in set_up(SIGFSS_QGIS="brew")


def test_a_checkout_on_conda_stays_there(set_up, tmp_path):
    (tmp_path / ".venv").mkdir()
    (tmp_path / ".venv/on-conda").touch()
    printed = set_up(*APT, "conda")
    assert "called conda" in printed
    assert "python3-qgis" not in printed
