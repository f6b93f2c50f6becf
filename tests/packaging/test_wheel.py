"""The engine installs with pip and runs where there is no QGIS."""

import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile

import pytest

from scripts.layout import ROOT, source_files
from tests.samples import code_blocks


def run(*command, cwd):
    # These variables could lead the command back to the checkout.
    variables = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("PYTHON") and name not in ("GIT_DIR", "GIT_INDEX_FILE")
    }
    done = subprocess.run(
        command, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a commit, so that uncommitted changes are tested too."""
    folder = tmp_path_factory.mktemp("repository")
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in names.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / name, folder / name)
    settings = ["-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", "init", cwd=folder)
    run("git", "add", "--all", cwd=folder)
    run("git", *settings, "commit", "--message=Copy the working tree", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", repository, cwd=folder)
    return next(folder.glob("sigfss-*.whl"))


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """An empty environment, shared by the tests since NumPy and SciPy are slow to install."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, symlinks=True)
    return folder / "bin" / "python"


def test_the_wheel_holds_every_module_and_no_other(wheel):
    with zipfile.ZipFile(wheel) as packed:
        names = set(packed.namelist())
    modules = {f"sigfss/{path.relative_to(ROOT).as_posix()}" for path in source_files(ROOT)}
    assert {name for name in names if name.endswith(".py")} == modules
    examples = (ROOT / "resources" / "example").iterdir()
    assert {f"sigfss/resources/example/{path.name}" for path in examples} <= names


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_readme_example_finds_clusters(source, wheel, repository, python, tmp_path):
    pip = [sys.executable, "-m", "pip", "--python", python]
    requirement = wheel if source == "wheel" else f"git+{repository.as_uri()}"
    run(*pip, "uninstall", "--yes", "sigfss", cwd=tmp_path)
    run(*pip, "install", "--no-compile", requirement, cwd=tmp_path)
    (example,) = code_blocks("README.md", "python")
    no_qgis = "import importlib.util; assert importlib.util.find_spec('qgis') is None"

    run(python, "-c", no_qgis, cwd=tmp_path)
    printed = run(python, "-c", f"{example}\nassert result.clusters", cwd=tmp_path)

    assert re.search(r"\d", printed)
