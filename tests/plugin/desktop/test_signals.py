"""From a list of cases to the morning page, a mark and a replay, in the dialog."""

import re
from pathlib import Path

from qgis.core import QgsDateTimeRange, QgsProject, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDateTime, QTime
from qgis.PyQt.QtWidgets import QInputDialog, QRadioButton

from tests.daily import day, quiet, with_outbreak, write_list
from tests.plugin.layers import memory
from tests.plugin.pdf import printed
from tests.plugin.user import wait_until


def ask(user, words):
    next(x for x in user.dialog.findChildren(QRadioButton) if words in x.text()).click()
    settings = user.dialog.settings()
    return settings["METHOD"], settings["COUNT_BY"], settings["REPORT_FIELD"]


def pressed(user, button):
    button.click()
    wait_until(lambda: not user.plugin.scans.signals.running)
    return user.plugin.scans.signals.window.message.text()


def shown_on(layer, index):
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    frame = QgsDateTimeRange(*(QDateTime(day(index + n), QTime(0, 0)) for n in (0, 1)), True, False)
    chosen = layer.temporalProperties().createFilterString(context, frame)
    return [each["sf_status"] for each in layer.getFeatures(chosen)]


def test_an_analyst_makes_the_page_marks_a_signal_and_replays(user, tmp_path, monkeypatch):
    cases = with_outbreak(quiet(days=130, mean=0.5), first=128, more=(15, 30))
    write_list({"Flu": cases}, tmp_path / "cases.csv")
    user.open(memory())
    user.dialog.data.table.set_table(str(tmp_path / "cases.csv"))
    user.look()
    assert ask(user, "emerging") == ("outbreak", "day", "reported")
    assert ask(user, "series differ") == ("sigterms", "week", "")
    ask(user, "emerging")
    user.dialog.advanced.signals_button.click()
    window = user.plugin.scans.signals.window

    told = pressed(user, window.morning_button)
    assert told.startswith("The data seem to be out of date: they end on 9 May 2024.\n1 new signal")
    assert "Écart Cc" in Path(user.opened[-1].toLocalFile()).read_text(encoding="utf-8")
    (latest,) = QgsProject.instance().mapLayersByName("Latest signals")
    assert [each["sf_obs"] for each in latest.getFeatures()] == [cases[14, -2:].sum()]

    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("A wedding", True))
    window.signals.topLevelItem(0).setSelected(True)
    assert "is marked as seen" in pressed(user, window.mark_button)
    assert window.signals.topLevelItem(0).text(7) == "✓ A wedding"

    assert "new signal" in pressed(user, window.replay_button)
    (replayed,) = QgsProject.instance().mapLayersByName("Replayed signals")
    assert [shown_on(replayed, index) for index in (127, 128, 129)] == [[], ["new"], ["growing"]]
    assert not QgsProject.instance().layerTreeRoot().findLayer(latest).isVisible()

    window.history.setFilePath(str(tmp_path / "cases.csv"))
    assert "ends in .gpkg" in pressed(user, window.morning_button)


def test_the_examples_morning_is_saved_as_a_pdf(user, tmp_path):
    user.plugin.open_dialog()
    user.plugin.scans.load_example(2)
    user.look()
    user.dialog.advanced.signals_button.click()
    signals = user.plugin.scans.signals
    signals.window.pdf_requested.emit(str(tmp_path / "morning.pdf"))
    wait_until(lambda: not signals.running)
    text = printed(tmp_path / "morning.pdf")
    assert re.search(r"1 new signal up to 19 October 2025: \d areas around Jura", text)
    assert "out of date" not in text
