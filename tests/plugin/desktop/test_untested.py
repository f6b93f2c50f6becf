"""While the null maps run, the most likely clusters are shown, and marked as untested."""

import threading

import pytest
from qgis.core import QgsGeometry, QgsRectangle
from qgis.gui import QgsRubberBand

from sigfss.engine.inference import hypothesis_test
from sigfss.engine.workflow import stages
from sigfss.engine.workflow.untested import Untested
from sigfss.sigfss_plugin.desktop import untested_overlay
from tests.plugin.layers import memory
from tests.plugin.user import wait_until


def bands(user):
    items = user.window.mapCanvas().scene().items()
    return [each for each in items if isinstance(each, QgsRubberBand)]


@pytest.fixture
def gate(monkeypatch):
    """Make every run count as long, and hold its null maps back until this is set."""
    opened, draw = threading.Event(), hypothesis_test.draw_null_maps
    monkeypatch.setattr(stages, "LEAST_SECONDS", 0)
    monkeypatch.setattr(hypothesis_test, "draw_null_maps", lambda *a: opened.wait(60) and draw(*a))
    yield opened
    opened.set()


@pytest.mark.parametrize("cancels", [False, True])
def test_the_marks_stay_only_until_the_run_ends(user, gate, cancels):
    user.start(memory(), DESTINATION="temporary")
    wait_until(lambda: bands(user))
    assert user.told.startswith("Not yet tested, and it may be chance. What stands out most: 9 ")
    assert "not yet tested" in user.announced
    assert bands(user)[0].asGeometry().area() > 0
    if cancels:
        user.dialog.cancel_button.click()
    gate.set()
    user.finish()
    assert not bands(user)
    assert not any("not yet tested" in each.text() for each in user.window.bar.items())
    assert "tested" not in user.told


def test_a_place_of_many_vertices_is_drawn_as_its_hull(monkeypatch):
    corner = [
        QgsGeometry.fromRect(QgsRectangle(x, y, x + 1, y + 1)) for x, y in [(0, 0), (1, 0), (0, 1)]
    ]
    untested = Untested("", [corner, [QgsGeometry.fromRect(QgsRectangle(5, 5, 6, 6))]], None)
    assert untested_overlay.outline(untested).area() == 4
    monkeypatch.setattr(untested_overlay, "MOST_VERTICES", 10)
    assert untested_overlay.outline(untested).area() == 4.5


def test_the_message_may_be_closed_first(user, gate):
    user.start(memory(), DESTINATION="temporary")
    wait_until(lambda: bands(user))
    user.window.bar.clearWidgets()
    gate.set()
    assert "sf_cluster" in user.finish().fields().names()
    assert not bands(user)
