"""The whole source, also what needs QGIS, names nothing that Qt 6 has dropped or moved."""

import ast
import sysconfig
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

from scripts.layout import ROOT, source_files
from tests.qt_names import dotted, resolve, used_names

MODULES = ("QtCore", "QtGui", "QtWidgets")
# QGIS has methods of these names too.
OF_QGIS = {"logMessage", "setLayers"}


def is_qt_style(name):
    """Plain words such as `count` are too common to tell Qt's from Python's."""
    return name[0].islower() and (not name.islower() or name.endswith("_"))


@cache
def dropped_methods():
    """The methods that some class had in PyQt5, and none has in PyQt6."""
    stubs, former, present = Path(sysconfig.get_path("purelib"), "PyQt5-stubs"), set(), set()
    for module in MODULES:
        tree = ast.parse((stubs / f"{module}.pyi").read_text("utf-8"))
        for owner in (node for node in tree.body if isinstance(node, ast.ClassDef)):
            former |= {node.name for node in owner.body if isinstance(node, ast.FunctionDef)}
        for owner in vars(import_module(f"PyQt6.{module}")).values():
            present.update(dir(owner))
    return set(filter(is_qt_style, former - present - OF_QGIS))


def faults(source):
    for line, name in used_names(source, ("qgis.PyQt",)):
        # A submodule is not an attribute of its package.
        found = resolve(name if name[0] != "qgis.PyQt" else (".".join(name[:2]), *name[2:]))
        if found is None:
            yield line, ".".join(name[1:])
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and (
            node.attr in dropped_methods() or is_enum_of_instance(node)
        ):
            yield node.lineno, node.attr


def is_enum_of_instance(node):
    """Whether this is like `self.Accepted`. PyQt6 has members only on their enum."""
    return dotted(node.value) == ("self",) and node.attr[0].isupper() and not node.attr.isupper()


def test_the_plugin_uses_only_what_pyqt6_has():
    sources = {path: path.read_text("utf-8") for path in source_files(ROOT)}
    with_qt = {path: source for path, source in sources.items() if "qgis" in source}
    assert ROOT / "sigfss_plugin/plugin.py" in with_qt
    assert [
        f"{path.relative_to(ROOT)}:{line}: {name}"
        for path, source in with_qt.items()
        for line, name in faults(source)
    ] == []


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("from qgis.PyQt.QtCore import Qt\nQt.AlignLeft", "Qt.AlignLeft"),
        ("from qgis.PyQt.QtCore import Qt\na, b = 1, Qt.ArrowType\nb.Up", "Qt.ArrowType.Up"),
        ("from qgis.PyQt.QtCore import QVariant\nQVariant.String", "QVariant.String"),
        ("from qgis.PyQt.QtCore import QRegExp", "QRegExp"),
        ("from qgis.PyQt.QtWidgets import QAction", "QAction"),
        ("dialog.exec_()", "exec_"),
        ("moment.toTime_t()", "toTime_t"),
        ("self.done(self.Accepted)", "Accepted"),
    ],
)
def test_what_works_only_on_qt_5_is_found(source, fault):
    assert [name for _, name in faults(source)] == [fault]
