import re
from itertools import combinations

import pytest
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QThread

from sigfss.engine.publishing import sentences, summary
from sigfss.engine.support.drafts import Drafts
from sigfss.sigfss_plugin.writing import print_layout
from sigfss.sigfss_plugin.writing.area_shading import shade_areas
from sigfss.sigfss_plugin.writing.print_layout import create_layout, export_pdf
from tests.plugin.findings import scanned
from tests.plugin.layers import legend, memory, records
from tests.plugin.outbreak import daily_scan
from tests.plugin.pdf import printed
from tests.plugin.user import wait_until

RISKY = "<b>A</b> [% 6 * 7 %] & $CURRENT_DATE(yyyy) [%]"


def items(layout):
    found = (each for each in layout.items() if isinstance(each, QgsLayoutItem))
    return [each for each in found if not isinstance(each, QgsLayoutItemPage)]


def texts(layout):
    return {i.id(): i.currentText() for i in items(layout) if isinstance(i, QgsLayoutItemLabel)}


def pictures(layout):
    # A legend takes its final size when it is first drawn.
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=10)
    regions = (layout.itemById(name).sceneBoundingRect() for name in ("Map", "Legend", "Chart"))
    return [QgsLayoutExporter(layout).renderRegionToImage(each, dpi=40) for each in regions]


@pytest.mark.parametrize(
    ("shift", "options", "clusters"),
    [(0, {"ALPHA": 0.01}, 0), (40, {}, 1), (40, {"ALPHA": 1, "MAX_AREAS": 1}, 30)],
)
def test_every_finding_has_its_place_on_a_page(process, shift, options, clusters):
    layer, findings = scanned(
        process, INPUT=memory(records(shift)), TITLE="A long title " * 12, SOURCE="Us", **options
    )
    assert len(findings.result.clusters) >= clusters
    layout = create_layout(layer, findings)
    pages = layout.pageCollection().pages()
    assert {"Title", "Map", "Scale", "Legend", "Chart", "Source"} <= {i.id() for i in items(layout)}
    assert len(pages) == 1 or clusters > 1
    labels = (each for each in items(layout) if isinstance(each, QgsLayoutItemLabel))
    told = [" ".join(each.currentText().split()) for each in labels]
    assert summary.finding(findings) in told
    for cluster in findings.result.clusters:
        assert any(sentences.sentence(findings, cluster) in each for each in told)
    boxes = [each.sceneBoundingRect().adjusted(0.4, 0.4, -0.4, -0.4) for each in items(layout)]
    assert all(any(page.sceneBoundingRect().contains(box) for page in pages) for box in boxes)
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_names_stay_text(process, tmp_path):
    rows = [{**row, "name": f"[% 6 * 7 %] {row['code']}"} for row in records()]
    names = {"TITLE": RISKY, "SOURCE": RISKY, "MEASURE": RISKY, "LABEL_FIELD": "name"}
    layout = create_layout(*scanned(process, INPUT=memory(rows, name=RISKY), **names))
    assert texts(layout)["Title"].startswith(RISKY)
    assert "[% 6 * 7 %] 0" in texts(layout)["Headline"]
    with Drafts() as drafts:
        export_pdf(drafts, layout, str(tmp_path / "map.pdf"))
    assert RISKY in printed(tmp_path / "map.pdf")


def test_a_layout_outlives_the_session_and_the_next_scan(process, tmp_path):
    project = QgsProject.instance()
    layer, findings = scanned(process, INPUT=memory(), OUTPUT=str(tmp_path / "out.gpkg"))
    first, second = (create_layout(layer, findings) for _ in range(2))
    name, before = first.name(), pictures(first)
    assert second.name() == f"{name} (2)"
    emptied = {layer.fields().lookupField("sf_cluster"): None}
    layer.dataProvider().changeAttributeValues(dict.fromkeys(layer.allFeatureIds(), emptied))
    project.write(str(tmp_path / "project.qgz"))
    project.read(str(tmp_path / "project.qgz"))
    reopened = project.layoutManager().layoutByName(name)
    assert pictures(reopened) == before
    assert not reopened.itemById("Chart").isMissingImage()


def test_small_counts_are_hidden(process, tmp_path):
    path = str(tmp_path / "map.pdf")
    layer, findings = scanned(process, **daily_scan(HIDE_BELOW=50, PDF=path, MIN_RECURRENCE=100))
    large, small = (f"{each.tally.observed:.0f}" for each in findings.result.clusters)
    assert int(small) < 50 < int(large)
    words = printed(path).replace(",", " ").split()
    assert large in words
    assert small not in words
    # The first cluster is told on the first page too.
    assert printed(path).count("This is a signal.") == 3
    shade_areas(layer, findings, True)
    (drawn,) = create_layout(layer, findings).referenceMap().layers()
    assert "Hidden, to protect counts under 50" in legend(drawn)


@pytest.mark.parametrize(
    ("code", "words"), [("fr", "Le hasard est une explication"), ("es", "El azar es una explic")]
)
def test_the_reports_language_is_chosen_apart(process, tmp_path, code, words):
    pdf, report = tmp_path / "map.pdf", tmp_path / "page.html"
    outputs = process(**daily_scan(PDF=str(pdf), REPORT=str(report), LANGUAGE=code))
    assert "Chance is an unlikely explanation" in outputs["log"]
    html = re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", report.read_text(encoding="utf-8"))
    for text in (printed(pdf), html):
        assert words in text
        assert not re.findall(
            r".{,30}\b(?:the|and|of|than|March)\b.{,30}", text.partition("Kulldorff M.")[0]
        )


def test_a_background_run_makes_its_layout_on_the_main_thread(user, tmp_path, monkeypatch):
    threads, export = [], print_layout.export_pdf
    monkeypatch.setattr(
        print_layout,
        "export_pdf",
        lambda *given: (threads.append(QThread.currentThread()), export(*given)),
    )
    path, ended = tmp_path / "map.pdf", []
    given = {"INPUT": memory(), "FIELDS": "rate", "OUTPUT": "memory:", "PDF": str(path)}
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().algorithmById("sigfss:scan")
    task = QgsProcessingAlgRunnerTask(algorithm, {**given, "PERMUTATIONS": 99}, context, feedback)
    task.executed.connect(lambda _ok, outputs: ended.append(outputs))
    QgsApplication.taskManager().addTask(task)
    wait_until(lambda: ended)
    assert ended[0]["PDF"] == str(path)
    assert threads == [QgsApplication.instance().thread()]
    assert not QgsProject.instance().layoutManager().layouts()
    assert "9 areas" in printed(path)


def test_a_pdf_without_a_folder_is_refused_before_the_scan(process, tmp_path):
    with pytest.raises(QgsProcessingException, match="does not exist"):
        process(INPUT=memory(), PDF=str(tmp_path / "nowhere" / "map.pdf"))
