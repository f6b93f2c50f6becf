import os
import shutil
import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from sigfss.engine.reading.timing.baseline import today
from tests.plugin.layers import AREAS, column, memory, saved, square, write_csv
from tests.plugin.outbreak import DAYS, daily_rows, daily_scan, day
from tests.samples import ROOT, code_blocks


def statuses(clusters):
    layer = QgsVectorLayer(clusters) if isinstance(clusters, str) else clusters
    return {
        f["sf_areas"]: (f["sf_status"], f["sf_since"].toPyDate() if f["sf_since"] else None)
        for f in layer.getFeatures()
    }


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_one_file_carries_the_signals_from_morning_to_morning(process, tmp_path, suffix):
    path = str(tmp_path / f"signals{suffix}")
    quiet, first, second, third = (
        process(**daily_scan(last, PREVIOUS=path, CLUSTERS=path, MIN_RECURRENCE=100))
        for last in (23, 27, 28, 29)
    )
    counts = [(run["SIGNAL_COUNT"], run["NEW_COUNT"]) for run in (quiet, first, second, third)]
    assert counts == [(0, 0), (1, 1), (1, 0), (2, 1)]
    assert "holds no earlier run" in quiet["warnings"]
    assert "holds no earlier run" not in first["warnings"]
    assert statuses(path) == {9: ("ongoing", day(27)), 4: ("new", day(29))}
    assert (third["RECURRENCE"], third["LAST_TIME"]) == (pytest.approx(100), "2024-03-30")
    assert "This signal goes on; it was first given for 2024-03-28." in third["log"]


def test_a_cluster_is_new_on_the_day_that_it_first_reaches_the_threshold(process):
    weak = process(**daily_scan(24, MIN_RECURRENCE=100, ALPHA=1))
    assert weak["CLUSTER_COUNT"] > weak["SIGNAL_COUNT"] == 0
    assert set(statuses(weak["CLUSTERS"]).values()) == {("below", None)}
    assert process(**daily_scan(27, PREVIOUS=weak["CLUSTERS"]))["NEW_COUNT"] == 1


def test_a_signal_that_ended_before_this_one_began_does_not_go_on(process):
    old = process(**daily_scan(27))["CLUSTERS"]
    assert process(**daily_scan(28, PREVIOUS=old))["NEW_COUNT"] == 0
    old.dataProvider().changeAttributeValues(
        {1: {old.fields().lookupField(name): "2024-03-02" for name in ("sf_start", "sf_end")}}
    )
    assert process(**daily_scan(28, PREVIOUS=old))["NEW_COUNT"] == 1


def test_points_go_on_in_another_projection(process):
    import processing

    points = memory(shapes=[square(index).centroid() for index in range(AREAS)], kind="Point")
    old = process(**daily_scan(27, INPUT=points))["CLUSTERS"]
    moved = processing.run(
        "native:reprojectlayer", {"INPUT": old, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    )["OUTPUT"]
    today = process(**daily_scan(INPUT=points, PREVIOUS=moved))["CLUSTERS"]
    assert column(today, "sf_status", key="sf_areas") == {9: "ongoing", 4: "new"}


def test_a_table_of_a_geopackage_is_named_as_for_the_output(process, tmp_path):
    saved(memory(), tmp_path / "all.gpkg")
    table = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"signals\" (geom)"
    runs = [process(**daily_scan(last, PREVIOUS=table, CLUSTERS=table)) for last in (27, 28)]
    assert [run["NEW_COUNT"] for run in runs] == [1, 0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"MIN_RECURRENCE": 100, "PERIOD": "any"}, "Set PERIOD to latest"),
        ({"MIN_RECURRENCE": 365}, "With 99 permutations no recurrence interval can reach 365"),
        ({"MIN_RECURRENCE": 10}, "signals would be missed"),
        ({"PREVIOUS": "nowhere/signals.gpkg"}, "folder of the previous clusters"),
        ({"PREVIOUS": "broken.gpkg"}, "cannot be read"),
        ({"PREVIOUS": "towns.gpkg"}, "does not hold the outlines of earlier clusters"),
    ],
)
def test_what_would_lose_a_signal_is_refused(process, tmp_path, monkeypatch, changes, message):
    monkeypatch.chdir(tmp_path)
    Path("broken.gpkg").write_text("not a database")
    saved(memory(), tmp_path / "towns.gpkg")
    with pytest.raises(QgsProcessingException, match=message):
        process(**daily_scan(**changes))


@pytest.fixture
def follow(qgis_app, tmp_path):
    """Run a page's script on cases that end yesterday."""
    shift = today() - day(DAYS)
    cases = [
        {"code": row["code"], "onset": str(date.fromisoformat(row["date"]) + shift)}
        for row in daily_rows()
        for _ in range(row["cases"])
    ]
    write_csv(tmp_path / "cases.csv", cases)
    saved(memory(), tmp_path / "districts.gpkg")
    (tmp_path / "sigfss").symlink_to(ROOT)
    profile = tmp_path / "profiles/default/QGIS/QGIS3.ini"
    profile.parent.mkdir(parents=True)
    profile.write_text("[PythonPlugins]\nsigfss=true\n")
    # Debian 12's wrapper script is broken.
    program = shutil.which("qgis_process.bin") or "qgis_process"
    variables = {
        **os.environ,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "QGIS_PLUGINPATH": str(tmp_path),
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
    }

    def run(page):
        (recipe,) = code_blocks(page, "sh")
        (script := tmp_path / "morning.sh").write_text(recipe.replace("qgis_process", program))
        how = {"capture_output": True, "text": True, "timeout": 240}
        return subprocess.run(["sh", script], cwd=tmp_path, env=variables, check=False, **how)

    return run


def test_the_recipe_for_kulldorffs_scan_raises_its_alert(follow, tmp_path):
    done, yesterday = follow("docs/surveillance.md"), today() - timedelta(1)
    assert "New signal" in done.stdout, done.stderr
    assert (tmp_path / "today.pdf").read_bytes().startswith(b"%PDF")
    assert ("new", yesterday) in statuses(str(tmp_path / "signals.gpkg")).values()


def test_the_recipe_for_cron_tells_a_signal_from_a_failure(follow, tmp_path):
    done = follow("docs/outbreaks.md")
    assert (done.returncode, done.stdout) == (3, "New signal: see today.html\n")
    (tmp_path / "districts.gpkg").unlink()
    done = follow("docs/outbreaks.md")
    assert (done.returncode, done.stdout) == (1, "The run failed: see today.log\n")
    assert '"status": "failed"' in (tmp_path / "today.json").read_text(encoding="utf-8")
