import pytest

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.reading.source import Layers
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow import stages as run
from sigfss.sigfss_plugin.reading.layer_snapshot import layer_source
from tests.plugin.layers import memory, records

SETTINGS = Settings(FIELDS=["rate"], PERMUTATIONS=99)


def loaded(rows=None):
    layer = memory(rows) if rows else memory()
    return run.load(Layers(layer_source(layer)), SETTINGS, Progress())


@pytest.mark.usefixtures("qgis_app")
def test_the_log_names_the_period_that_is_scanned():
    rows = records()
    for row in rows[3::6]:
        row["rate_2000"] = row["rate_2001"] = None
    log = []
    findings = run.scan(loaded(rows), SETTINGS, Progress(), log.append).findings
    assert findings.axis == "4 years from 2002 to 2005"
    assert log == [f"Scanning rate in 36 areas: {findings.axis}."]
    assert findings.calendar[0][0].isoformat() == "2002-01-01"


@pytest.mark.usefixtures("qgis_app")
def test_reporting_again_gives_what_a_new_run_gives_without_its_work(monkeypatch):
    other = SETTINGS.but(SECONDARY="best_set", OUTLINE="refined", MAX_REPORTED_AREAS=5)
    fresh = run.scan(loaded(), other, Progress()).findings
    first = run.scan(loaded(), SETTINGS, Progress())
    monkeypatch.delattr(run, "contiguity")
    monkeypatch.delattr("sigfss.engine.clusters.search.run_test")
    again = run.scan(first.loaded, other, Progress()).findings
    assert again.result.clusters == fresh.result.clusters != first.findings.result.clusters


@pytest.mark.usefixtures("qgis_app")
def test_the_estimate_is_apart_from_what_was_understood(monkeypatch):
    data = loaded()
    assert not run.estimate(data, SETTINGS, Progress()).text
    monkeypatch.setattr(run, "LONG_SECONDS", 0)
    assert run.estimate(data, SETTINGS, Progress()).text.startswith("Expect about")
    assert "Expect" not in run.understood(data, SETTINGS)
