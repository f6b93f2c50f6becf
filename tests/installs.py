"""SigFSS as pip installs it where there is no QGIS. tests/conftest.py offers these fixtures."""

import os
import shutil
import subprocess
import sys
import venv

import pytest

from tests.samples import ROOT


def run(*command, cwd, check=True):
    # These variables could lead the command back to the checkout.
    variables = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("PYTHON") and name not in ("GIT_DIR", "GIT_INDEX_FILE")
    }
    done = subprocess.run(
        command, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", check=False
    )
    assert not (check and done.returncode), done.stdout + done.stderr
    return done


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree as a commit, so that uncommitted changes are tested too."""
    folder = tmp_path_factory.mktemp("repository")
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in names.stdout.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / name, folder / name)
    settings = ["-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", "init", cwd=folder)
    run("git", "add", "--all", cwd=folder)
    run("git", *settings, "commit", "--message=Copy the working tree", cwd=folder)
    return folder


@pytest.fixture(scope="session")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", repository, cwd=folder)
    return next(folder.glob("sigfss-*.whl"))


@pytest.fixture(scope="session")
def environment(tmp_path_factory):
    """An empty one, shared by the tests since the dependencies are slow to install."""
    folder = tmp_path_factory.mktemp("environment")
    windows = sys.platform == "win32"
    venv.create(folder, symlinks=not windows)
    return folder / ("Scripts" if windows else "bin")


@pytest.fixture(scope="session")
def install(environment, repository, wheel):
    """Give a function that installs from "wheel" or "git", and gives the folder of the programs."""
    pip, present = [sys.executable, "-m", "pip", "--python", environment / "python"], []

    def from_source(source):
        if present != [source]:
            address = wheel.as_uri() if source == "wheel" else f"git+file://localhost{repository}"
            run(*pip, "uninstall", "--yes", "sigfss", cwd=environment)
            run(*pip, "install", "--no-compile", f"sigfss[geo] @ {address}", cwd=environment)
            absent = "import importlib.util as u; assert not u.find_spec('qgis')"
            run(environment / "python", "-c", absent, cwd=environment)
            present[:] = [source]
        return environment

    return from_source
