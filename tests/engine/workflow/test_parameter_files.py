"""`sigfss satscan`, and the answers of SaTScan and of rflexscan."""

import json
import re

import numpy as np
import pytest

from sigfss.engine import command, scan
from tests.samples import shared
from tests.satscan_files import HIGH, write_study

gpd = pytest.importorskip("geopandas", reason="`make test-newest` has the extra sigfss[geo]")
pd = pytest.importorskip("pandas")


@pytest.fixture
def satscan(capsys, tmp_path):
    def call(path, *words):
        outputs = "--output", str(tmp_path / "o.gpkg"), "--clusters", str(tmp_path / "c.gpkg")
        status = command.main(["satscan", str(path), *outputs, *words])
        told = " ".join(capsys.readouterr())
        return (told, *(None if status else gpd.read_file(x, layer=0) for x in outputs[1::2]))

    return call


def test_a_saved_session_runs_after_it_has_moved(satscan, tmp_path):
    told, places, clusters = satscan(write_study(tmp_path))
    assert set(places.query("sf_cluster == 1")["id"]) == HIGH
    counts, totals = np.array([120, 280, 210, 1890]), np.array([400, 400, 2100, 2100])
    ratio = counts @ np.log(counts / totals) - 330 * np.log(0.132) - 2170 * np.log(0.868)
    assert clusters.sf_stat[0] == pytest.approx(ratio)
    assert "30.0%, against 10.0% elsewhere. That is 120 of 400" in told
    assert re.search(r"Study\.CAS” was not found, so “.*study\.cas” was read", told)


@pytest.mark.parametrize(
    "setting",
    [
        *("ModelType=5", "AnalysisType=5", "IsotonicScan=1", "RiskLimitHighClusters=y"),
        *("MinimumCasesInHighRateClusters=5", "CriteriaForReportingSecondaryClusters=5"),
        *("UseDistanceFromCenterOption_Reported=y", "ReportGiniClusters=y", "NotYetInvented=y"),
    ],
)
def test_a_setting_that_is_lacking_stops_the_run_by_name(satscan, tmp_path, setting):
    told, places, _ = satscan(write_study(tmp_path, **dict([setting.split("=")])))
    assert places is None
    assert f"has {setting}, which would change the answer" in told
    assert not (tmp_path / "o.gpkg").exists()


def test_no_input_is_written_over(satscan, tmp_path):
    path = write_study(tmp_path)
    before = path.read_bytes()
    assert satscan(path, "--report", str(path))[1] is None
    assert path.read_bytes() == before


def test_time_alone_needs_only_the_cases(satscan, tmp_path):
    design = {"ModelType": 0, "AnalysisType": 2, "PrecisionCaseTimes": 3, "CoordinatesFile": ""}
    path = write_study(tmp_path, **design, EndDate="2000/1/20")
    days = [f"P0 {40 if day == 7 else 10} 2000/1/{day}" for day in range(1, 21)]
    (tmp_path / "data/study.cas").write_text("\n".join(days))
    assert (
        "7 January 2000, there were 40 cases where 11.5 were expected"
        in satscan(path, "--report", str(tmp_path / "r.html"))[0]
    )


def answers():
    return json.loads(shared("reference/models/expected.json").read_text(encoding="utf-8"))


def test_satscans_most_likely_clusters(satscan, tmp_path):
    folder, known = shared("reference/models"), [x for x in answers().values() if "prm" in x]
    assert len(known) == 16
    for each in known:
        # The cluster does not depend on the null maps, so a few will do.
        text = (folder / each["prm"]).read_text().replace("Reps=999", "Reps=19")
        text = re.sub(r"(File\w*=)(\S+\.\w+)", rf"\1{folder}/\2", text)
        (tmp_path / "a.prm").write_text(text)
        _, places, clusters = satscan(tmp_path / "a.prm")
        best = each["clusters"][0]
        if "detour" in each["prm"]:
            # By the true shortest paths.
            best = {"members": "BCF", "log_likelihood_ratio": 5.554851}
        statistic = best.get("log_likelihood_ratio", best.get("test_statistic"))
        assert clusters.sf_stat[0] == pytest.approx(statistic, abs=1e-5), each["prm"]
        tied = [x for x in each["clusters"][1:] if x.get("log_likelihood_ratio") == statistic]
        wanted = [set(x["members"] or places["id"]) for x in (best, *tied)]
        assert set(places.query("sf_cluster == 1")["id"]) in wanted
        for name in ("o.gpkg", "c.gpkg"):
            (tmp_path / name).unlink()


def test_rflexscans_most_likely_clusters():
    rows, links = (
        pd.read_csv(shared(f"reference/models/nc_{x}.csv")) for x in ("sids", "adjacency")
    )
    ids = rows["id"].tolist()
    neighbours = [[ids.index(b) for a, b in links.values if a == each] for each in ids]
    known = [each for each in answers().values() if "prm" not in each]
    assert len(known) == 4
    for each in known:
        own, best = each["parameters"], each["clusters"][0]
        windows = {"max_areas": own["clustersize"], "restriction": own.get("ralpha", 0)}
        data = {"exposure": rows["births"], "neighbours": neighbours, "permutations": 9}
        found = scan(
            rows[["x", "y"]],
            rows["cases"],
            method="poisson",
            window_shape="flexible",
            **windows,
            **data,
        ).most_likely_cluster
        assert {str(ids[row]) for row in found.members} == set(best["members"])
        assert found.statistic == pytest.approx(best["log_likelihood_ratio"], abs=1e-4)
