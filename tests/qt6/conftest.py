"""Stand in for QGIS 4 as far as Qt goes: `qgis.PyQt` is PyQt6, and there is no other `qgis`."""

import sys
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

import pytest


def stand_in():
    for name in ("qgis", "qgis.PyQt"):
        sys.modules[name] = ModuleType(name)
        sys.modules[name].__path__ = []
    for name in ("QtCore", "QtGui", "QtWidgets", "sip"):
        sys.modules[f"qgis.PyQt.{name}"] = import_module(f"PyQt6.{name}")


# A process can hold only one Qt, so `make test-qt6` runs these tests apart from QGIS's.
if find_spec("qgis"):
    collect_ignore_glob = ["test_*.py"]
else:
    stand_in()


@pytest.fixture(scope="session")
def application():
    from PyQt6.QtWidgets import QApplication

    return QApplication([])


@pytest.fixture
def show(application, monkeypatch):
    """Give a function that shows and paints a widget. An exception in any slot fails the test."""
    uncaught, shown = [], []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _traceback: uncaught.append(error))

    def painted(widget):
        shown.append(widget)
        widget.show()
        application.processEvents()
        widget.grab()
        return widget

    yield painted
    for widget in shown:
        widget.close()
    if uncaught:
        raise uncaught[0]
