"""On Qt 6, a member of one of QGIS's enums is reached through the enum, not through its class."""

from enum import Enum

from scripts.layout import ROOT, source_files
from tests.qt_names import resolve, used_names


def is_enum(kind):
    return isinstance(kind, type) and (issubclass(kind, Enum) or type(kind).__name__ == "enumtype")


def unscoped(source):
    return [
        ".".join(name[1:])
        for _, name in used_names(source, ("qgis.core", "qgis.gui"))
        if is_enum(type(resolve(name))) and not is_enum(resolve(name[:-1]))
    ]


def test_the_plugin_names_the_enum_of_every_member():
    found = {path: unscoped(path.read_text("utf-8")) for path in source_files(ROOT)}
    assert {path: names for path, names in found.items() if names} == {}


def test_a_member_without_its_enum_is_found():
    source = "from qgis.core import QgsTask\nQgsTask.CanCancel, QgsTask.Flag.CanCancel"
    assert unscoped(source) == ["QgsTask.CanCancel"]
