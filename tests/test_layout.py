"""Imports run one way: between the packages, and between the folders of each."""

import ast

import pytest

from tests.samples import ROOT

# Each folder imports only those before it. A package's own modules come last.
FOLDERS = {
    "engine": [
        "support",
        "model",
        "tables",
        "counting",
        "space",
        "curves",
        "methods",
        "search",
        "explain",
    ],
    "ui": ["support", "settings", "results", "charts", "report", "dialog", "panel"],
    "sigfss_plugin": ["support", "reading", "running", "writing", "algorithms", "desktop"],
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
    assert "numpy" in imported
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
