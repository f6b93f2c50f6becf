"""The example shows what its README says is planted in it."""

from scripts import make_example
from scripts.make_example import AGED, HIGHER, OUTBREAK, RISING
from sigfss.sigfss_plugin.desktop.example import TABLE, example, example_parameters
from tests.plugin.layers import members
from tests.samples import ROOT

PLANTED = [set(codes.split()) for codes in (HIGHER, RISING, OUTBREAK)]


def clusters(process, **changes):
    areas, table, _ = example()
    outputs = process(INPUT=areas, TABLE=table, **{**example_parameters(), **changes})
    ranks = range(1, outputs["CLUSTER_COUNT"] + 1)
    return [members(outputs["OUTPUT"], rank) for rank in ranks], outputs["log"]


def test_the_shipped_tables_are_the_generators(tmp_path):
    make_example.write_table(tmp_path / "made.csv")
    for shipped in (TABLE, ROOT / "docs" / "tutorial" / TABLE.name):
        assert shipped.read_bytes() == (tmp_path / "made.csv").read_bytes()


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
