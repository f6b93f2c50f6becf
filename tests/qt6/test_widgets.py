"""Every widget that needs no QGIS is built, painted and used under PyQt6."""

from importlib import import_module

import numpy as np
import pytest
from PyQt6.QtCore import QObject, QPoint, Qt, QTimer
from PyQt6.QtGui import QImage, QKeySequence
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication, QDialogButtonBox, QLabel, QLineEdit, QWidget

from scripts.layout import ROOT
from sigfss.engine.reading.tables.plan import Headings
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.workflow.overview import Overview
from sigfss.engine.workflow.remedies import Doubt
from sigfss.engine.workflow.tasks import task_of
from sigfss.ui.dialog.field_order import CheckList, FieldOrderDialog
from sigfss.ui.dialog.largest_cluster import LargestCluster
from sigfss.ui.dialog.more import More
from sigfss.ui.dialog.preview import CurvesPlot, Preview
from sigfss.ui.dialog.series_picker import SeriesPicker
from sigfss.ui.panel.chart_picture import as_png, chart_picture
from sigfss.ui.panel.chart_tabs import ChartTabs
from sigfss.ui.panel.chart_view import ChartView
from sigfss.ui.panel.cluster_views import ClusterViews, _Table, _WholeSentence
from sigfss.ui.support.files import ask_where
from sigfss.ui.support.notice_list import NoticeList
from sigfss.ui.support.rows import Rows, ValueBox
from sigfss.ui.support.widgets import ProgressBar, ask
from tests.engine.publishing.made import findings_of
from tests.samples import scattered

LEFT = Qt.MouseButton.LeftButton
YEARS = ["rate_2000", "rate_2001", "rate_2002"]
EXERCISED = set()


def exercises(*things):
    EXERCISED.update(things)
    return lambda test: test


def modules_without_qgis():
    for path in sorted((ROOT / "ui").rglob("[!_]*.py")):
        name = ".".join(["sigfss", *path.relative_to(ROOT).with_suffix("").parts])
        try:
            yield import_module(name)
        except ModuleNotFoundError as error:
            if error.name not in ("qgis.core", "qgis.gui"):
                raise


def heard(signal):
    emitted = []
    signal.connect(lambda *values: emitted.append(values))
    return emitted


def colours(widget):
    image = widget.grab().toImage()
    return {image.pixel(x, image.height() // 2) for x in range(image.width())}


def in_next_dialog(action):
    """Act on the modal dialog once it is open, and close it if that fails."""

    def act():
        dialog = QApplication.activeModalWidget()
        try:
            action(dialog)
        finally:
            if dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, act)


@pytest.fixture(scope="module")
def findings():
    xy, values, _ = scattered(1, variables=2, shift=4)
    return findings_of(xy, values, method="sigfss")


def test_no_widget_that_needs_no_qgis_is_left_out():
    modules = {module.__name__: module for module in modules_without_qgis()}
    assert set(modules) == {thing.__module__ for thing in EXERCISED}
    classes = {
        each
        for name, module in modules.items()
        for each in vars(module).values()
        if isinstance(each, type) and issubclass(each, QObject) and each.__module__ == name
    }
    assert classes - EXERCISED == set()


@exercises(ProgressBar)
def test_the_bar_names_the_stage(show):
    bar = show(ProgressBar())
    bar.show_progress(0.25, "Scanning")
    assert (bar.value(), bar.text()) == (250, "Scanning")


@exercises(Rows, ValueBox)
def test_a_row_has_its_label_and_the_keys_choose_a_value(show):
    rows, box = Rows(), ValueBox([(1, "One"), (2, "Two")])
    _, label = rows.add("Number", box)
    show(rows)
    QTest.keyClick(box, Qt.Key.Key_Down)
    assert (label.buddy(), box.value()) == (box, 2)


@exercises(ask)
def test_a_question_gives_the_answer_that_was_pressed(show):
    parent = show(QWidget())
    in_next_dialog(lambda box: next(x for x in box.buttons() if x.text() == "Second").click())
    assert ask(parent, "Which?", {1: "First", 2: "Second"}) == 2


@exercises(ask_where)
def test_a_file_to_write_gets_its_suffix(show, tmp_path):
    def answer(dialog):
        dialog.findChild(QLineEdit).setText(str(tmp_path / "map"))
        dialog.accept()

    parent = show(QWidget())
    in_next_dialog(answer)
    assert ask_where(parent, "Save", "clusters.pdf") == str(tmp_path / "map.pdf")


@exercises(NoticeList)
def test_warnings_unfold_and_their_buttons_answer(show):
    notices = NoticeList(lines=1)
    answers = heard(notices.answered)
    several = {"Two": {"B": 2}, "Three": {"B": 3}}
    notices.show_doubts([Doubt("One. More.", {"Mend": {"A": 1}}), Doubt("Other.", several)])
    assert len(show(notices).buttons) == 1
    notices.toggle()
    QTest.mouseClick(show(notices).buttons[0], LEFT)
    notices.buttons[1].menu().actions()[1].trigger()
    assert answers == [({"A": 1},), ({"B": 3},)]


@exercises(SeriesPicker, CheckList, FieldOrderDialog)
def test_a_series_is_ticked_and_then_reordered_by_hand(show):
    picker = SeriesPicker()
    picker.offer(Headings("towns", ["name", *YEARS]), "", [])
    picker.choose([], "")
    show(picker).list.setCurrentRow(0)
    QTest.keyClick(picker.list, Qt.Key.Key_Space)
    assert picker.choice() == (("rate",), "")

    def reorder(dialog):
        dialog.fields.setCurrentRow(0)
        dialog.move_current(1)
        dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).click()

    in_next_dialog(reorder)
    picker.hand.click()
    assert picker.choice() == ((YEARS[1], YEARS[0], YEARS[2]), "1..3")


@exercises(LargestCluster)
def test_the_largest_cluster_takes_a_unit_and_an_amount(show):
    control = show(LargestCluster())
    QTest.keyClick(control.unit, Qt.Key.Key_Down)
    control.amount.setValue(10)
    assert control.amount.isVisible()
    assert control.values()["MAX_SHARE"] == 0.1


@exercises(More)
def test_a_task_opens_at_a_click_and_goes_with_its_rows(show):
    more, line = More(), QLineEdit()
    more.add("Title", line, name="TITLE")
    heading = show(more).headings[task_of("TITLE")]
    assert not line.isVisible()
    QTest.mouseClick(heading, LEFT)
    assert line.isVisible()
    line.hide()
    assert not heading.isVisible()


@exercises(Preview, CurvesPlot)
def test_the_preview_draws_curves_and_offers_answers(show):
    preview, curves = Preview(), np.array([[1, 2, np.nan, 4], [4, 1, 2, 0.5]])
    answers = heard(preview.answered)
    overview = Overview(["2 areas"], np.linspace(0, 1, 4), curves, curves[1], ("a", "d"), "Rate")
    preview.show_overview(overview, [])
    assert len(colours(show(preview).plot)) > 2
    preview.show_problem(QuestionError("Which?", "", "DECIMAL", {"Comma": {"DECIMAL": ","}}))
    QTest.mouseClick(show(preview).answers[0], LEFT)
    assert answers == [({"DECIMAL": ","},)]


@exercises(ClusterViews, _Table, _WholeSentence)
def test_a_cluster_is_chosen_by_a_click_and_the_table_is_copied(show, findings):
    views = ClusterViews()
    chosen, copied = heard(views.chosen), heard(views.table.copy_requested)
    views.show_findings(findings)
    views.recolour({1: "#ff0000"})
    assert views.fit(300, 200) <= 200
    row = show(views.sentences).visualItemRect(views.sentences.item(0))
    QTest.mouseClick(views.sentences.viewport(), LEFT, pos=row.topLeft() + QPoint(5, 5))
    QTest.keySequence(show(views.table), QKeySequence(QKeySequence.StandardKey.Copy))
    assert (chosen, copied) == ([(0,)], [()])


@exercises(ChartTabs, ChartView)
def test_every_chart_is_drawn_and_a_click_asks_for_another_run(show, findings):
    tabs = ChartTabs(QLabel())
    asked = heard(tabs.rerun_requested)
    tabs.resize(500, 350)
    tabs.show_findings(findings)
    tabs.show_areas([0])
    for chart in (tabs.main, tabs.curves, tabs.chance, tabs.inertia):
        tabs.setCurrentWidget(chart.parentWidget())
        show(tabs)
        chart.draw()
        assert len(colours(chart)) > 2
    QTest.mouseClick(tabs.inertia, LEFT)
    assert asked == [(tabs.components.value(),)]


@exercises(chart_picture)
def test_a_chart_becomes_a_png(application, findings):
    picture = chart_picture(findings, "main_chart", 0, 0)
    assert QImage.fromData(as_png(picture), "PNG").size() == picture.size()
    assert picture.height() > 640
