"""Imports run one way: between the packages, and between the folders of each."""

import ast

import pytest

from sigfss.engine.catalog.registry import FAMILIES, MODELS
from tests.samples import ROOT

# Each folder imports only those before it. A package's own modules come last.
FOLDERS = {
    "engine": [
        *("support", "data", "catalog", "reading", "windows", "curves", "inference", "clusters"),
        *("models", "publishing", "workflow", "surveillance"),
    ],
    "ui": ["support", "dialog", "panel"],
    "sigfss_plugin": ["support", "reading", "writing", "algorithms", "desktop"],
}


def imports(path):
    """Yield the parts of every name that a module imports, from the checkout's root down."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            level, module = getattr(node, "level", 0), getattr(node, "module", None) or ""
            base = path.relative_to(ROOT).parts[:-level] if level else ()
            for each in node.names:
                yield (*base, *filter(None, f"{module}.{each.name}".split(".")))


@pytest.mark.parametrize(
    ("package", "forbidden"),
    [
        ("engine", {"qgis", "ui", "sigfss_plugin", "PyQt5", "PyQt6"}),
        ("ui", {"sigfss_plugin", "PyQt5", "PyQt6"}),
        ("sigfss_plugin", {"PyQt5", "PyQt6"}),
    ],
)
def test_imports_run_one_way_and_take_qt_from_qgis(package, forbidden):
    paths = (ROOT / package).rglob("*.py")
    imported = {part for path in paths for name in imports(path) for part in name}
    assert {"numpy", "qgis"} & imported
    assert not imported & forbidden


@pytest.mark.parametrize(("package", "folders"), FOLDERS.items())
def test_folders_import_only_those_before_them(package, folders):
    assert {path.parent.name for path in (ROOT / package).glob("*/*.py")} == set(folders)
    backwards = [
        (path.name, name)
        for place, folder in enumerate(folders)
        for path in (ROOT / package / folder).rglob("*.py")
        for name in imports(path)
        if name[0] == package and name[1] not in folders[: place + 1]
    ]
    assert not backwards


def test_every_module_of_the_interface_needs_qt():
    modules = [path for path in (ROOT / "ui").rglob("*.py") if path.name != "__init__.py"]
    assert [path.name for path in modules if "qgis" not in {n[0] for n in imports(path)}] == []


@pytest.mark.parametrize(("keys", "home"), [(MODELS, "models"), (FAMILIES, "windows")])
def test_nothing_outside_a_model_or_a_window_family_tests_its_name(keys, home):
    paths = (path for package in FOLDERS for path in (ROOT / package).rglob("*.py"))
    tested = [
        (path.name, node.lineno)
        for path in paths
        if home not in path.relative_to(ROOT).parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, (ast.Compare, ast.Subscript))
        and any(isinstance(each, ast.Constant) and each.value in keys for each in ast.walk(node))
    ]
    assert tested == []
