"""The library installs with pip, and runs where there is no QGIS."""

import re
import shlex
import shutil
import zipfile

from scripts.layout import ROOT, source_files
from tests.installs import run
from tests.samples import code_blocks


def test_the_wheel_holds_every_module_and_no_other(wheel):
    with zipfile.ZipFile(wheel) as packed:
        names = set(packed.namelist())
    modules = {f"sigfss/{path.relative_to(ROOT).as_posix()}" for path in source_files(ROOT)}
    assert {name for name in names if name.endswith(".py")} == modules
    for folder in ("resources/example", "resources/i18n"):
        assert {f"sigfss/{folder}/{path.name}" for path in (ROOT / folder).iterdir()} <= names


def test_the_wheel_needs_only_numpy_and_scipy(wheel):
    with zipfile.ZipFile(wheel) as packed:
        (metadata,) = (name for name in packed.namelist() if name.endswith("/METADATA"))
        text = packed.read(metadata).decode()
    assert re.findall(r"^Requires-Dist: ([^;\n]+)$", text, re.MULTILINE) == ["numpy", "scipy"]


def test_the_manuals_examples_find_clusters(install, tmp_path):
    programs = install("wheel")
    shutil.copytree(ROOT / "resources" / "example", tmp_path, dirs_exist_ok=True)
    for page in ("README.md", "docs/python.md"):
        for example in code_blocks(page, "python"):
            assert re.search(r"\d", run(programs / "python", "-c", example, cwd=tmp_path).stdout)
    line = code_blocks("docs/python.md", "sh")[1].replace("\\\n", "")
    printed = run(programs / "python", "-m", *shlex.split(line), cwd=tmp_path).stdout
    assert "Cluster 1: " in printed
