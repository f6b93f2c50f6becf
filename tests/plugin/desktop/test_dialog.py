import json

import pytest
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog

import sigfss
from sigfss.ui.dialog import field_order, window
from sigfss.ui.settings.values import Settings
from sigfss.ui.support import packages
from tests.plugin.layers import CORNER, FIELDS, long_records, members, memory, records, table


def two_variables():
    return memory([{**row, **{f"z_{f[-4:]}": row[f] * 7 % 5 for f in FIELDS}} for row in records()])


def listed(user):
    items = user.dialog.data.series.list
    return [items.item(row).text() for row in range(items.count())]


def test_pick_tick_and_run_from_the_keyboard(user):
    layer = two_variables()
    user.open(layer)
    assert listed(user) == [
        f"{stem}:  6 times from 2000 to 2005, in equal steps" for stem in ("rate", "z")
    ]
    series = user.dialog.data.series
    series.list.setCurrentRow(0)
    QTest.keyClick(series.list, Qt.Key.Key_Space)
    assert series.summary.text() == "rate_2000 → rate_2001 → … → rate_2005"
    QTest.keyClick(user.dialog, Qt.Key.Key_Return)
    assert members(user.finish()) == CORNER
    assert user.dialog.settings().changed() == {"INPUT": "towns", "FIELDS": ("rate",)}


def test_the_dialog_fits_a_small_screen_with_everything_unfolded(user):
    user.open(memory(name="a very long name " * 20))
    data = user.dialog.data
    groups = data.table_group, data.reading_group, user.dialog.advanced_group
    assert all(group.isCollapsed() for group in groups)
    for group in groups:
        group.setCollapsed(False)
    size = user.dialog.size().expandedTo(user.dialog.minimumSizeHint())
    assert size.width() < 700
    assert size.height() < 680


def test_methods_that_do_not_suit_are_disabled(user):
    user.open(two_variables())
    box = user.dialog.advanced.editors["METHOD"].widget

    def enabled():
        return [
            box.model().item(box.findData(key)).isEnabled() for key in ("sigfss", "pfss", "mdffss")
        ]

    user.dialog.data.series.choose(["rate"], "")
    assert enabled() == [True, True, False]
    user.dialog.data.series.choose(["rate", "z"], "")
    assert enabled() == [True, False, True]


def test_an_option_that_is_greyed_out_does_not_count(user):
    user.open(memory())
    user.dialog.advanced.set_values({"COMPONENTS": 3, "METHOD": "pfss"})
    assert user.dialog.settings()["COMPONENTS"] == 0


def test_fields_by_hand(user, monkeypatch):
    def pick(picker):
        picker.fields.item(0).setCheckState(Qt.CheckState.Unchecked)
        assert picker.times.text() == "2001, 2002, 2003, 2004, 2005"
        picker.fields.setCurrentRow(1)
        picker.move_current(1)
        return True

    monkeypatch.setattr(field_order.FieldOrderDialog, "exec", pick)
    user.open(memory())
    user.dialog.data.series.hand.click()
    settings = user.dialog.settings()
    assert settings["FIELDS"] == ("rate_2002", "rate_2001", *FIELDS[3:])
    assert settings["TIMES"] == "1..5"
    user.dialog.data.series.list.item(1).setCheckState(Qt.CheckState.Checked)
    assert (user.dialog.settings()["FIELDS"], user.dialog.settings()["TIMES"]) == (("rate",), "")


def test_a_table_is_joined_by_guesses_and_open_points_are_asked(user):
    rows = [
        {"town": int(r["code"]), "Date": f"01/0{r['year'] - 1999}/2020", "rate": r["rate"]}
        for r in long_records()
    ]
    values = QgsProject.instance().addMapLayer(table(rows * 2))
    user.open(memory())
    user.dialog.data.table.setLayer(values)
    user.answers += ["day_first", "mean"]
    user.dialog.run_button.click()
    assert members(user.finish()) == CORNER
    assert user.panel.findings.time_names[-1] == "2020-06-01"
    assert user.dialog.settings().changed() == {
        "INPUT": "towns",
        "TABLE": "values",
        "AREA_KEY": "code",
        "TABLE_KEY": "town",
        "TABLE_FIELDS": ("rate",),
        "TABLE_TIME_FIELD": "Date",
        "DATE_ORDER": "day_first",
        "AGGREGATE": "mean",
    }
    user.dialog.data.table.setLayer(None)
    assert user.dialog.settings()["DATE_ORDER"] == "auto"


def test_advanced_options_are_remembered_and_flagged(user):
    user.scan(memory(), SEED=5, DESTINATION="copy")
    user.plugin.unload()
    user.plugin = sigfss.classFactory(user.window)
    user.plugin.initGui()
    user.plugin.open_dialog()
    assert user.dialog.settings()["SEED"] == 5
    assert user.dialog.advanced_group.title() == "Advanced options (2 changed)"


def test_damaged_remembered_options_give_the_defaults(user):
    QgsSettings().setValue("sigfss/options", "{")
    user.plugin.open_dialog()
    assert user.dialog.settings() == Settings()


def test_settings_save_and_load(user, tmp_path, monkeypatch):
    path = tmp_path / "réglages.json"
    monkeypatch.setattr(window, "ask_where", lambda *_: str(path))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    user.open(two_variables())
    chosen = Settings(
        INPUT="towns",
        FIELDS=FIELDS[:3],
        TIMES="1, 2, 4",
        POPULATION=["z"],
        MISSING_CODES="-9",
        ALPHA=0.01,
        MAX_RADIUS=12.5,
        LABEL_FIELD="code",
    )
    user.dialog.set_settings(chosen)
    user.dialog._save()
    user.dialog.set_settings(Settings())
    user.dialog._load()
    assert user.dialog.settings() == chosen
    path.write_text(json.dumps({"type": "FeatureCollection"}))
    user.dialog._load()
    assert "not a file of SigFSS settings" in user.told


def test_settings_for_a_table_that_is_absent_say_so(user):
    user.open(memory())
    user.plugin.scans.reopen(
        Settings(TABLE="gone", TABLE_FIELDS=["rate"]), user.window.activeLayer(), True
    )
    assert not user.plugin.scans.running
    assert "“gone”" in user.told


def test_an_empty_project_offers_the_example(user):
    user.plugin.open_dialog()
    user.dialog.run_button.click()
    assert "no layer to scan" in user.told
    user.dialog.data.example.click()
    user.dialog.run_button.click()
    assert "New York" in members(user.finish(), key="name")


def test_selected_only_with_nothing_selected(user):
    user.scan(memory(), SELECTED_ONLY=True)
    assert "No feature of “towns” is selected" in user.told


@pytest.mark.parametrize(
    ("platform", "remedy"),
    [("win32", "OSGeo4W"), ("darwin", "macOS"), ("linux", "apt install python3-scipy")],
)
def test_a_missing_scipy_is_explained_for_each_system(user, monkeypatch, platform, remedy):
    monkeypatch.setattr(packages, "find_spec", lambda name: None if name == "scipy" else name)
    with monkeypatch.context() as patch:
        patch.setattr(packages.sys, "platform", platform)
        user.plugin.open_dialog()
    assert remedy in user.announced
