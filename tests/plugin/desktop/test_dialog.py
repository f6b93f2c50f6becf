import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog

import sigfss
from sigfss.engine import SigFSSError
from sigfss.engine.catalog.output_options import SURVEILLANCE
from sigfss.engine.catalog.registry import (
    ANALYSIS,
    OPTIONS,
    PUBLISHING,
    QUICK,
    READING,
    RECOMMENDED,
    applies,
)
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.catalog.settings_file import to_json
from sigfss.engine.support import packages
from sigfss.engine.workflow.questions import runnable
from sigfss.ui.dialog import field_order, window
from tests.plugin.layers import (
    CORNER,
    FIELDS,
    column,
    long_records,
    members,
    memory,
    records,
    table,
)
from tests.released.recorded import folder


def two_variables():
    return memory([{**row, **{f"z_{f[-4:]}": row[f] * 7 % 5 for f in FIELDS}} for row in records()])


def listed(user):
    items = user.dialog.data.series.list
    return [items.item(row).text() for row in range(items.count())]


def test_pick_tick_and_run_from_the_keyboard(user):
    layer = two_variables()
    user.open(layer)
    assert listed(user) == [f"{stem}:  6 years from 2000 to 2005" for stem in ("rate", "z")]
    series = user.dialog.data.series
    series.list.setCurrentRow(0)
    QTest.keyClick(series.list, Qt.Key.Key_Space)
    assert series.summary.text() == "rate_2000 → rate_2001 → … → rate_2005"
    QTest.keyClick(user.dialog, Qt.Key.Key_Return)
    assert members(user.finish()) == CORNER
    assert user.dialog.settings().changed() == {
        "INPUT": "towns",
        "FIELDS": ("rate",),
        **RECOMMENDED,
    }


def shown(user):
    """The options of the period that are offered."""
    editors, page = user.dialog.advanced.editors, user.dialog.more.pages["Choose the period"]
    return {
        x for x, e in editors.items() if page.isAncestorOf(e.widget) and e.widget.isVisibleTo(page)
    }


def test_the_dialog_fits_a_small_screen_on_every_question_and_page(user):
    user.open(memory(name="a very long name " * 20))
    for page, choice in enumerate(user.dialog.advanced.choices):
        choice.click()
        user.dialog.show_more(page % 2)
        size = user.dialog.size().expandedTo(user.dialog.minimumSizeHint())
        assert size.width() < 1000
        assert size.height() < 680


def test_each_question_sets_its_analysis_and_shows_only_what_it_needs(user):
    user.open(memory([{**row, "size": 1000} for row in records()]))
    differ, excess, emerging, published = user.dialog.advanced.choices
    assert differ.isChecked()
    assert shown(user) == set()
    excess.click()
    assert user.dialog.settings()["METHOD"] == "spacetime_permutation"
    user.dialog.data.set_values(user.dialog.settings().but(POPULATION=["size"]))
    assert user.dialog.settings().items() >= {("METHOD", "poisson"), ("PERIOD", "any")}
    assert shown(user) == {"PERIOD", "MAX_DURATION", "TIME_STRATIFIED"}
    emerging.click()
    assert user.dialog.settings()["PERIOD"] == "latest"
    assert shown(user) == {"MAX_DURATION"}
    published.click()
    assert user.dialog.advanced.editors["METHOD"].widget.currentText() == "SigFSS as published"
    assert user.dialog.settings().changed().keys() == {"INPUT", "FIELDS", "POPULATION"}
    differ.click()
    assert user.dialog.settings().items() >= RECOMMENDED.items()


def test_every_parameter_has_a_place_in_the_dialog(user):
    user.open(memory())
    forms = user.dialog.data, user.dialog.advanced, user.dialog.output
    wanted = OPTIONS.keys() - {each.name for each in SURVEILLANCE}
    assert {name for form in forms for name in form.values()} == wanted


def test_methods_that_do_not_suit_are_disabled(user):
    user.open(two_variables())
    user.dialog.advanced.choices[-1].click()
    box = user.dialog.advanced.editors["METHOD"].widget

    def enabled():
        return [
            box.model().item(row).isEnabled() for row in (0, *map(box.findText, ("PFSS", "MDFFSS")))
        ]

    user.dialog.data.series.choose(["rate"], "")
    assert enabled() == [True, True, False]
    user.dialog.data.series.choose(["rate", "z"], "")
    assert enabled() == [True, False, True]


def test_an_option_that_is_hidden_does_not_count(user):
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
    picked = user.dialog.settings()
    assert picked["FIELDS"] == ("rate_2002", "rate_2001", *FIELDS[3:])
    assert picked["TIMES"] == "1..5"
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
    user.look()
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
        **RECOMMENDED,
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
    assert user.dialog.more_button.text() == "&More… (2 changed)"


def test_the_options_of_1_0_0_open_on_the_recommended_analysis(user):
    stored = json.loads((folder("1.0.0") / "settings.json").read_text(encoding="utf-8"))
    stored["settings"].update(METHOD="hfss", COMPONENTS=3, SEED=5)
    QgsSettings().setValue("sigfss/options", json.dumps(stored))
    user.open(memory())
    assert user.dialog.settings().items() >= {*RECOMMENDED.items(), ("SEED", 5)}
    user.dialog.advanced.choices[-1].click()
    assert user.dialog.settings().items() >= {("METHOD", "hfss"), ("COMPONENTS", 3)}


@pytest.mark.parametrize(("then", "now"), [("omnibus", "sigterms"), ("poisson", "poisson")])
def test_the_options_of_1_1_0_open_on_the_quick_ways(user, then, now):
    stored = json.loads((folder("1.1.0") / "settings.json").read_text(encoding="utf-8"))
    stored["settings"].update(METHOD=then, SEED=5)
    QgsSettings().setValue("sigfss/analysis", json.dumps(stored))
    user.plugin.open_dialog()
    assert user.dialog.settings().items() >= {*QUICK.items(), ("METHOD", now), ("SEED", 5)}


def test_damaged_remembered_options_give_the_defaults(user):
    for key in ("options", "analysis"):
        QgsSettings().setValue(f"sigfss/{key}", "{")
    user.plugin.open_dialog()
    assert user.dialog.settings() == Settings(**RECOMMENDED)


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


def test_settings_for_tables_of_cases_load_exactly(user):
    for name in ("values", "census"):
        QgsProject.instance().addMapLayer(table(long_records(), name))
    user.open(memory())
    chosen = Settings(
        INPUT="towns",
        TABLE="values",
        AREA_KEY="left(code, 3)",
        TABLE_KEY="code",
        TABLE_TIME_FIELD="year",
        TABLE_FIELDS=["rate"],
        STRATA=["sex", "age"],
        COVARIATES=["rate_2000"],
        POPULATION_TABLE="census",
        POPULATION_FIELDS=["a", "b"],
        POPULATION_TIME_FIELD="census year",
        BLANKS="zero",
        END_DATE="2004",
        METHOD="poisson",
        MAX_SHARE=0.2,
        TITLE="Asthma",
        DESTINATION="copy",
        COPY_FOLDER="results",
    )
    user.dialog.set_settings(chosen)
    assert user.dialog.settings() == chosen
    user.look()
    assert user.dialog.settings() == chosen
    assert "results" in user.dialog.destination.text()
    user.open(memory(name="other"))
    assert user.dialog.settings()["TITLE"] == ""


def any_value(parameter):
    low, high = parameter.in_forms().limits
    return {
        "flag": st.booleans(),
        "choice": st.sampled_from(list(parameter.choices) or [""]),
        "count": st.integers(int(low), max(int(low), int(high))),
        "number": st.sampled_from([low, 0.125, min(high, 1234.5)]),
        "text": st.text("aé <&;1", max_size=6),
    }[parameter.kind]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(st.fixed_dictionaries({p.name: any_value(p) for p in (*READING, *ANALYSIS, *PUBLISHING)}))
def test_every_option_that_applies_loads_exactly(user, values):
    if user.plugin.scans is None:
        user.open(memory())
    values |= runnable(values)
    idle = {each.name for each in ANALYSIS if not applies(each.name, values, peopled=False)}
    # Rates are hidden by their population, and there is none.
    idle.add("RATES_ARE_PER")
    applying = {name: x for name, x in values.items() if name not in idle - QUICK.keys()}
    user.dialog.set_settings(Settings(INPUT="towns", FIELDS=["rate"], **values))
    assert user.dialog.settings() == Settings(INPUT="towns", FIELDS=["rate"], **applying)


def test_settings_for_a_table_that_is_absent_say_so(user):
    user.open(memory())
    with pytest.raises(SigFSSError, match="“gone”"):
        user.dialog.set_settings(Settings(TABLE="gone", TABLE_FIELDS=["rate"]))
    assert user.dialog.settings()["FIELDS"] == ("rate",)


def test_an_empty_project_offers_the_example(user):
    user.plugin.open_dialog()
    user.dialog.run_button.click()
    assert "no layer to scan" in user.told
    user.dialog.data.example.menu().actions()[0].trigger()
    assert "Adjusted for age" in user.look()
    user.dialog.advanced.set_values({"PERMUTATIONS": 99})
    user.dialog.run_button.click()
    assert column(user.finish(), "sf_type", "name")["Somme"] == "higher"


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


@pytest.mark.parametrize(
    "remembered",
    [
        {"METHOD": "spacetime_permutation", "PERIOD": "whole"},
        {"METHOD": "poisson", "PERIOD": "whole"},
        {"METHOD": "poisson", "PERIOD": "latest", "DAY_OF_WEEK": True},
        {"METHOD": "mrbfss"},
        {"MAX_POPULATION_SHARE": 0.2},
    ],
)
def test_the_dialog_opens_on_nothing_that_it_refuses(user, remembered):
    QgsSettings().setValue("sigfss/analysis", to_json(Settings(PERMUTATIONS=19, **remembered)))
    whole = [{k: round(v) if k in FIELDS else v for k, v in row.items()} for row in records()]
    user.open(memory([{k: row[k] for k in ("name", *FIELDS)} for row in whole]))
    user.look()
    assert user.dialog.preview.problem.text() == ""
    user.dialog.run_button.click()
    assert "sf_cluster" in user.finish().fields().names()
