import csv
import re
from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsFillSymbol, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from sigfss.engine.support import packages
from sigfss.sigfss_plugin.writing import project_entries
from sigfss.ui.panel import dock
from tests.plugin.layers import CORNER, FIELDS, content, legend, members, memory, records, saved
from tests.plugin.user import wait_until

HOSTILE = "=<script>alert('$x^{')</script> {who}"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text, self.sources = set(), "", []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def write_report(user, path):
    user.panel.report_requested.emit(str(path))
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    QgsApplication.processEvents()


def first_sentence(user):
    return user.panel.clusters.sentences.item(0).text()


def test_the_panel_opens_with_a_sentence_and_the_warnings(user):
    rows = records()
    rows[2]["rate_2003"] = None
    user.scan(memory(rows))
    assert re.fullmatch(
        r"Cluster 1: In 9 areas around Écart \w\w, rate rose faster than elsewhere\. It went "
        r"from 1[01]\d in 2000 to 1[67]\d in 2005\. .* elsewhere\. Chance .*: p = 0\.01\.",
        first_sentence(user),
    )
    assert "1 missing value was bridged" in user.panel.warnings.text()
    size = user.panel.minimumSizeHint()
    assert size.width() < 500
    assert size.height() < 560


def test_the_label_field_can_be_changed(user):
    user.scan(memory())
    box = user.panel.revision.label_field
    box.setCurrentIndex(box.findData("code"))
    user.panel.revision.apply_button.click()
    assert re.search(r"around 0\d\d,", first_sentence(user))


def test_choosing_a_row_zooms_to_its_cluster(user):
    layer = user.scan(memory())
    user.window.canvas.setDestinationCrs(layer.crs())
    user.panel.clusters.table.clearSelection()
    user.panel.clusters.table.selectRow(0)
    assert list(user.window.canvas.extent().center()) == pytest.approx([645_000, 6_545_000])


def test_the_curves_show_the_cluster_and_the_selected_area(user):
    layer = user.scan(memory())
    layer.selectByExpression("code = '002'")
    view = user.panel.charts.curves
    view.draw()
    lines = {line.get_label(): line for line in view.axes.lines}
    inside = [[row[field] for field in FIELDS] for row in records() if row["code"] in CORNER]
    assert lines["Cluster 1, median"].get_ydata() == pytest.approx(np.median(inside, axis=0))
    assert lines["Selected"].get_ydata().tolist() == [records()[1][field] for field in FIELDS]
    assert lines["Selected"].get_xdata().tolist() == list(range(2000, 2006))
    assert user.panel.charts.caption.text() == "Selected: Écart Ab"


def test_charts_follow_a_dark_theme(user):
    user.scan(memory())
    view = user.panel.charts.chance
    user.panel.setStyleSheet("QTabWidget { color: #aaa; background-color: #202020 }")
    user.panel.charts.ensurePolished()
    view.draw()
    assert view.axes.figure.get_facecolor()[0] < 0.2
    assert view.axes.xaxis.label.get_color() == "#e8e8e8"


def test_a_click_on_the_inertia_reruns_with_that_k(user):
    layer = user.scan(memory())
    view = user.panel.charts.inertia
    view.draw()
    x = view.axes.transData.transform((3, 0))[0] / view.axes.figure.bbox.width * view.width()
    user.answers.append("layer")
    QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=QPoint(round(x), 50))
    assert user.finish() is layer
    assert user.panel.findings.result.most_likely_cluster.components == 3


def test_the_panel_is_back_after_reopening_the_project(user, tmp_path):
    user.scan(saved(memory(), tmp_path / "towns.gpkg"))
    before, project = user.panel.findings, QgsProject.instance()
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert user.panel.findings is None
    assert project.read(str(tmp_path / "project.qgz"))
    assert user.panel.findings.result.clusters == before.result.clusters
    assert np.array_equal(user.panel.findings.result.curves, before.result.curves)
    write_report(user, tmp_path / "report.html")
    assert first_sentence(user) in Page(tmp_path / "report.html").text


def test_each_layer_keeps_its_own_result(user):
    first = user.scan(memory(name="first"))
    second = user.scan(memory(records(shift=-40), name="second"))
    assert "rate fell" in first_sentence(user)
    user.window.setActiveLayer(first)
    assert "rate rose" in first_sentence(user)
    removed = first.id()
    QgsProject.instance().removeMapLayer(first)
    assert project_entries.load_result(removed) == ""
    assert project_entries.layers_with_results() == [second.id()]


def test_a_result_from_a_newer_version_is_kept_and_explained(user):
    layer = QgsProject.instance().addMapLayer(memory())
    text = '{"format": "sigfss-result", "version": 99}'
    project_entries.save_result(layer.id(), text)
    user.window.setActiveLayer(layer)
    assert "newer version" in user.panel.placeholder.text()
    assert project_entries.load_result(layer.id()) == text


def test_the_report_is_complete_and_self_contained(user, tmp_path):
    user.scan(memory(), SEED=4321)
    write_report(user, tmp_path / "report.html")
    page = Page(tmp_path / "report.html")
    assert len(page.sources) >= 3
    assert all(source.startswith("data:image/png") for source in page.sources)
    for text in (
        first_sentence(user),
        "Écart Ff",
        "seed 4321",
        "SigFSS for QGIS 1.",
        "arXiv:2511.22432",
        "Neighbouring areas resemble",
    ):
        assert text in page.text
    assert [url.toLocalFile() for url in user.opened] == [str(tmp_path / "report.html")]


def test_a_run_without_a_cluster_says_so(user, tmp_path):
    user.scan(memory(records(shift=0)), ALPHA=0.01)
    assert user.panel.headline.text() == "No significant cluster among 36 areas"
    write_report(user, tmp_path / "report.html")
    assert first_sentence(user) in Page(tmp_path / "report.html").text


def test_a_report_that_cannot_be_written_is_explained(user, tmp_path):
    user.scan(memory())
    write_report(user, tmp_path / "absent" / "report.html")
    assert "could not be written" in user.announced


def test_names_stay_text_everywhere(user, tmp_path, monkeypatch):
    rows = [
        {"code": row["code"], "name": HOSTILE, **{f"@<b>{f}": row[f] for f in FIELDS}}
        for row in records()
    ]
    layer = user.scan(
        memory(rows, name=HOSTILE), FIELDS=["@<b>rate"], LABEL_FIELD="name", DESTINATION="copy"
    )
    assert members(layer) == CORNER
    assert "<script>" not in user.announced
    write_report(user, tmp_path / "report.html")
    page = Page(tmp_path / "report.html")
    assert "script" not in page.tags
    assert f"around {HOSTILE}" in page.text

    monkeypatch.setattr(dock, "ask_where", lambda *_: str(tmp_path / "table.csv"))
    user.panel._export_table()
    user.panel.copy_table()
    exported = list(csv.reader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    assert exported == list(
        csv.reader(QgsApplication.clipboard().text().splitlines(), delimiter="\t")
    )
    assert exported[1][:4] == ["1", "higher, gap widening", "9", "0.01"]
    assert not [cell for row in exported for cell in row if cell.startswith(("=", "@"))]


def test_without_matplotlib_the_scan_works_and_the_charts_say_why(user, monkeypatch, tmp_path):
    monkeypatch.setattr(packages, "find_spec", lambda name: None if name == "matplotlib" else name)
    assert members(user.scan(memory())) == CORNER
    user.panel.charts.curves.draw()
    assert user.panel.charts.curves.axes is None
    write_report(user, tmp_path / "report.html")
    assert "python3-matplotlib" in user.announced


def test_a_command_that_could_not_repeat_the_run_is_refused(user):
    user.scan(memory())
    user.panel.command_requested.emit()
    assert "the layer is not a file" in user.announced


def test_a_new_k_is_not_tried_on_other_areas(user):
    layer = memory()
    ids = sorted(layer.allFeatureIds())
    layer.selectByIds(ids[6:])
    user.scan(layer, SELECTED_ONLY=True)
    before = content(layer)
    layer.selectByIds(ids[:12])
    user.answers.append("layer")
    user.panel.charts.rerun.click()
    user.finish()
    assert re.search(r"was for 30 areas.*other ones \(12\)", user.told)
    assert content(layer) == before


def test_a_duplicate_of_the_layer_keeps_up_with_its_file(user, tmp_path):
    first = user.scan(saved(memory(), tmp_path / "towns.gpkg"))
    second = first.clone()
    user.answers.append("layer")
    assert user.scan(second, MAX_AREAS=5) is second
    assert "9 areas" not in legend(first)[0]
    assert legend(first) == legend(second)
    assert project_entries.load_result(first.id()) == project_entries.load_result(second.id())


def test_the_swatches_follow_the_legend(user):
    layer = user.scan(memory())
    renderer = layer.renderer().clone()
    renderer.updateCategorySymbol(0, QgsFillSymbol.createSimple({"color": "#123456"}))
    layer.setRenderer(renderer)
    swatch = user.panel.clusters.sentences.item(0).icon().pixmap(14).toImage()
    assert swatch.pixelColor(3, 3).name() == "#123456"


def test_an_earlier_result_for_the_same_areas_is_unticked(user):
    layer = memory()
    first, second = (user.scan(layer, DESTINATION="temporary") for _ in range(2))
    root = QgsProject.instance().layerTreeRoot()
    ticked = [root.findLayer(each.id()).isVisible() for each in (layer, first, second)]
    assert ticked == [True, False, True]


def test_the_preview_and_the_warnings_use_the_users_words(user):
    rows = records()
    rows[2]["rate_2003"] = -99
    user.open(memory(rows))
    assert "rate holds the value -99" in user.look()
    user.dialog.output.set_values({"MEASURE": "income", "UNIT": "US$"})
    assert "“income” holds the value -99" in user.look()
    assert user.dialog.preview.plot.overview.quantity == "income (US$)"


def test_shortened_findings_leave_their_spare_room_to_the_chart(user):
    user.scan(memory(), ALPHA=1, MAX_AREAS=9)
    views = user.panel.clusters
    whole = views.fit(400, 10_000)
    assert views.sentences.count() > 2
    assert views.fit(400, whole - 1) < 0.8 * whole
