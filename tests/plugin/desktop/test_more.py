"""What the dialog shows at first, what is under More, and where a warning's button leads."""

import re

import pytest
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel, QWidget

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.workflow import remedies
from sigfss.engine.workflow.tasks import LIMITS, TASKS
from tests.plugin.layers import memory, records

JARGON = re.compile(r"[Oo]mnibus|\b[A-Z]{3,}_[A-Z]+|\d times from|\bTimes\b")


@pytest.fixture
def dialog(user):
    user.open(memory([{**row, "size": 1000} for row in records()]))
    user.dialog.change({"POPULATION": ["size"]})
    user.look()
    return user.dialog


def test_it_opens_on_the_question_and_the_data(dialog):
    editors = {**dialog.advanced.editors, **dialog.output.editors}
    assert {name for name, each in editors.items() if each.widget.isVisible()} == {"MEASURE"}
    dialog.more_button.click()
    assert not any(each.widget.isVisible() for each in editors.values())
    dialog.more.headings["Word the report"].click()
    visible = {name for name, each in editors.items() if each.widget.isVisible()}
    assert {"TITLE", "LANGUAGE"} <= visible <= set(TASKS["Word the report"])


def test_no_words_of_ours_and_no_parameter_is_on_screen(user, dialog):
    for choice in dialog.advanced.choices:
        choice.click()
        texts = [user.look(), *(x.text() for x in dialog.findChildren((QLabel, QAbstractButton)))]
        texts += [each.toolTip() for each in dialog.findChildren(QWidget)]
        for box in dialog.findChildren(QComboBox):
            texts += map(box.itemText, range(box.count()))
        assert [text for text in texts if JARGON.search(text)] == []


def test_one_control_sets_the_largest_cluster(dialog):
    largest = dialog.advanced.largest

    def limits():
        return {name: x for name, x in dialog.settings().changed().items() if name in LIMITS}

    def pick(text):
        largest.unit.setCurrentText(text)
        largest.unit.activated.emit(largest.unit.currentIndex())

    pick("% of the population")
    largest.amount.setValue(10)
    assert limits() == {"MAX_POPULATION_SHARE": 0.1}
    pick("areas")
    assert limits() == {"MAX_AREAS": 20}
    dialog.change({"MAX_RADIUS": 12.5})
    assert largest.unit.currentText() == "20 areas; 12.5 km in radius"
    assert limits() == {"MAX_AREAS": 20, "MAX_RADIUS": 12.5}
    pick("Automatic")
    assert limits() == {}


def test_a_button_that_leads_to_a_setting_shows_it(user):
    user.plugin.open_dialog()
    user.plugin.scans.load_example(2)
    user.look()
    dialog = user.dialog
    for name in {name for _, name in remedies._LEADS_TO.values()}:
        dialog.change({name: dialog.settings()[name]})
        assert dialog.focusWidget().isVisible(), name
        widgets = (form.revealed(name) for form in (dialog.data, dialog.output, dialog.advanced))
        assert any(each and each.isVisible() for each in widgets), name


def test_no_remedy_needs_more_times_than_there_are():
    settings = Settings(METHOD="poisson", FIELDS=["cases"], POPULATION=["size"])
    offered = [
        changes
        for code in (*remedies._SETTLED_BY, "at_limit")
        for changes in remedies.answers_for(code, settings, remedies.Shape(1, 1)).values()
        if remedies.differing(changes, settings)
    ]
    assert offered
    assert all(settings.but(**changes).model.scans_cases for changes in offered)
    assert remedies.answers_for("overdispersed", settings, remedies.Shape(9, 1))


def test_the_user_chooses_the_field_that_names_the_areas(user):
    user.scan(memory(), LABEL_FIELD="code")
    assert user.panel.findings.area_names[0] == records()[0]["code"]
