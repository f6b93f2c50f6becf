"""sigfss:watch, sigfss:replay and sigfss:marksignal."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from sigfss.engine.surveillance.history import History
from sigfss.sigfss_plugin.writing.signal_layers import show_latest
from tests.daily import COUNTED, day, with_outbreak, write_counts
from tests.office import write_files


@pytest.fixture
def watch(process, tmp_path, monkeypatch):
    write_files(tmp_path)
    write_counts(with_outbreak(), tmp_path / "daily.csv")
    monkeypatch.chdir(tmp_path)

    def run(last, algorithm="watch", **more):
        given = {name.upper(): value for name, value in COUNTED.items()}
        given |= {"END_DATE": str(day(last)), "HISTORY": "signals.gpkg", "REPORT": None}
        return process(algorithm, **{**given, **more})

    return run


def test_mornings_are_added_to_a_history_that_qgis_has_open(watch, process):
    first = watch(98, REPORT="TEMPORARY_OUTPUT")
    assert [first[name] for name in ("STATUS", "EXIT_STATUS", "NEW_COUNT")] == ["new", 3, 1]
    assert "Écart Cc" in Path(first["REPORT"]).read_text(encoding="utf-8")
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer("signals.gpkg|layername=sigfss_signals")
    )
    assert layer.dataProvider().createSpatialIndex()
    process("marksignal", HISTORY="signals.gpkg", SIGNAL=1, COMMENT="A wedding")
    second = watch(99, SUMMARY="today.json")
    assert (second["STATUS"], second["SIGNAL_COUNT"]) == ("quiet", 1)
    assert json.loads(Path("today.json").read_bytes())["signals"][0]["comments"] == ["A wedding"]
    found = layer.getFeatures(layer.extent())
    assert sorted(each["sf_status"] for each in found) == ["growing", "new"]
    assert layer.crs().authid() == "EPSG:4326"


@pytest.mark.parametrize("previous", ["old.shp", "signals.gpkg"])
def test_the_clusters_of_a_scan_are_taken_over(watch, previous):
    limits = {"PERIOD": "latest", "MAX_DURATION": 7, "MIN_RECURRENCE": 100}
    watch(98, "scan", METHOD="spacetime_permutation", CLUSTERS=previous, **limits)
    assert watch(99, PREVIOUS=previous)["NEW_COUNT"] == 0
    taken, grown = History("signals.gpkg").ledgers()["cases"].signals()
    assert (taken.areas, taken.number, taken.since) == (("015",), grown.number, day(98))
    assert (
        QgsVectorLayer(
            previous if ".shp" in previous else f"{previous}|layername=signals"
        ).featureCount()
        == 1
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"INPUT": "gone.gpkg"}, "gone.gpkg"),
        ({"TABLE_KEY": "district"}, "district"),
        ({"HISTORY": "broken.gpkg"}, "is damaged"),
    ],
)
def test_a_failure_replaces_the_last_summary(watch, changes, message):
    Path("broken.gpkg").write_text("not a database")
    Path("today.json").write_text('{"format": "sigfss-morning", "status": "quiet"}')
    with pytest.raises(QgsProcessingException, match=message):
        watch(99, SUMMARY="today.json", **changes)
    assert json.loads(Path("today.json").read_bytes())["status"] == "failed"
    assert Path("broken.gpkg").read_text() == "not a database"


def test_a_scan_that_writes_its_clusters_into_the_historys_file_leaves_it_whole(watch):
    watch(98)
    watch(99, "scan", METHOD="outbreak", CLUSTERS="signals.gpkg")
    assert History("signals.gpkg").ledgers()["cases"].runs == 1


def test_a_replay_is_loaded_with_its_dates(watch, tmp_path):
    import processing

    given = {name.upper(): value for name, value in COUNTED.items()}
    given |= {"START_DATE": str(day(96)), "SIGNALS": str(tmp_path / "replay.gpkg"), "REPORT": None}
    assert processing.runAndLoadResults("sigfss:replay", given)["NEW_COUNT"] == 1
    (layer,) = QgsProject.instance().mapLayersByName("Replayed signals")
    assert (layer.featureCount(), layer.temporalProperties().isActive()) == (2, True)


def test_the_map_of_the_latest_signals_has_the_news_of_missed_days(watch, tmp_path):
    write_counts(with_outbreak(first=95), tmp_path / "daily.csv")
    shown = []
    for last in (94, 98, 99):
        watch(last)
        show_latest(str(tmp_path / "signals.gpkg"))
        (layer,) = QgsProject.instance().mapLayersByName("Latest signals")
        shown.append(sorted(each["sf_status"] for each in layer.getFeatures()))
    assert shown == [[], ["new", "ongoing"], ["ongoing"]]
