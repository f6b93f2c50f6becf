"""The examples show what their README says is planted in them."""

import pytest

from scripts import make_example
from scripts.make_example import AGED, HIGHER, LATE, OUTBREAK, RISING, STRUCK
from sigfss.engine.publishing.summary import summary
from sigfss.engine.workflow.examples import EXAMPLES
from sigfss.sigfss_plugin.desktop.example import load
from tests.plugin.layers import legend, members
from tests.samples import ROOT

PLANTED = [set(codes.split()) for codes in (HIGHER, RISING, OUTBREAK)]


def clusters(process, **changes):
    areas, table, _ = load()
    outputs = process(INPUT=areas, TABLE=table, **{**EXAMPLES[0].parameters(), **changes})
    ranks = range(1, outputs["CLUSTER_COUNT"] + 1)
    return [members(outputs["OUTPUT"], rank) for rank in ranks], outputs["log"]


def test_the_shipped_tables_are_the_generators(tmp_path):
    made = make_example.admissions, make_example.season, make_example.listed_cases
    for example, rows in zip(EXAMPLES, made):
        make_example.write_table(tmp_path / example.file, rows())
        assert example.path.read_bytes() == (tmp_path / example.file).read_bytes()
    in_tutorial = ROOT / "docs" / "tutorial" / EXAMPLES[0].file
    assert in_tutorial.read_bytes() == EXAMPLES[0].path.read_bytes()


@pytest.mark.parametrize(
    ("index", "planted", "words"), [(1, LATE, "weeks later"), (2, STRUCK, "October 2025")]
)
def test_the_menu_has_a_season_and_an_outbreak(user, index, planted, words):
    user.plugin.open_dialog()
    user.dialog.data.example.menu().actions()[index].trigger()
    user.look()
    assert user.dialog.preview.doubts.text() == user.dialog.preview.problem.text() == ""
    user.dialog.run_button.click()
    layer, findings = user.finish(), user.panel.findings
    found = set().union(*(members(layer, n + 1) for n in range(len(findings.result.clusters))))
    assert set(planted.split()) <= found
    assert len(found) <= len(planted.split()) + 1
    assert words in summary(findings)
    user.panel.shading.click()
    assert (legend(layer)[-1] == "Days later than the map") == (planted == LATE)


def test_the_recommended_analysis_finds_the_three_planted_clusters(process):
    found, _ = clusters(process)
    assert sorted(map(sorted, found)) == sorted(map(sorted, PLANTED))


def test_crude_rates_point_at_the_old_and_miss_the_north(process):
    found, _ = clusters(process, STRATA=[], AGGREGATE="sum")
    assert set(AGED.split()) in found
    assert not set().union(*found) & set(HIGHER.split())


def test_the_poisson_scan_dates_the_outbreak(process):
    found, log = clusters(process, METHOD="poisson", PERIOD="any")
    assert found[0] == set(OUTBREAK.split())
    assert "2018–2019" in log
