import pytest
from qgis.core import QgsDateTimeRange, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from scipy.stats import chi2

from sigfss.engine.publishing.area_fields import RESULT_FIELDS
from tests.plugin.layers import AREAS, CORNER, column, members, memory, records
from tests.plugin.outbreak import DAYS, PEOPLE, daily_rows, daily_scan, day

TEMPORARY = "TEMPORARY_OUTPUT"


def added(layer):
    return [name for name in layer.fields().names() if name.startswith("sf_")]


def cases(codes, first=0):
    return sum(
        r["cases"] for r in daily_rows() if r["code"] in codes and r["date"] >= str(day(first))
    )


def test_a_plain_run_adds_four_fields_and_describes_the_pattern_in_clusters(process):
    outputs = process(INPUT=memory(), CLUSTERS=TEMPORARY)
    assert added(outputs["OUTPUT"]) == ["sf_cluster", "sf_pvalue", "sf_stat", "sf_type"]
    assert added(outputs["CLUSTERS"]).index("sf_when1") == 15
    cluster = next(outputs["CLUSTERS"].getFeatures())
    assert cluster["sf_patt1"] in ("higher", "rising")
    assert cluster["sf_level1"] == pytest.approx(cluster["sf_in1"])
    assert cluster["sf_ina1"] > cluster["sf_outa1"] == pytest.approx(100, abs=3)


def test_a_refined_outline_keeps_its_window_and_certainty_beside_it(process):
    rows = records()
    rows[0].update({name: None for name in rows[0] if name.startswith("rate")})
    outputs = process(INPUT=memory(rows), OUTLINE="refined", CLUSTERS=TEMPORARY)
    areas, cluster = outputs["OUTPUT"], next(outputs["CLUSTERS"].getFeatures())
    assert added(areas)[4:] == ["sf_pattern", "sf_certain", "sf_window"]
    certain = column(areas, "sf_certain")
    assert certain.pop("001") is None
    clustered = {code for code, rank in column(areas, "sf_cluster").items() if rank}
    # The edge of a weak cluster is less likely than not.
    assert {code for code, value in certain.items() if value > 0.5} <= clustered
    assert sum(certain[code] for code in clustered) > 0.5 * len(clustered)
    assert members(areas) == CORNER
    assert list(column(areas, "sf_window").values()).count(1) == cluster["sf_tested"]
    assert cluster["sf_certain"] == pytest.approx(sum(certain[code] for code in CORNER) / 9)


def test_counts_are_those_of_the_table(process):
    outputs = process(**daily_scan(PERIOD="whole"))
    everywhere = column(outputs["OUTPUT"], "sf_obs")
    assert everywhere == {code: cases({code}) for code in everywhere}
    observed, total = cases(CORNER), cases(everywhere)
    expected = total * 9 / AREAS
    assert column(outputs["OUTPUT"], "sf_ratio")["001"] == pytest.approx(
        cases({"001"}) / (total / AREAS)
    )
    figures = {
        "sf_obs": observed,
        "sf_exp": expected,
        "sf_ratio": observed / expected,
        "sf_low": chi2.ppf(0.025, 2 * observed) / 2 / expected,
        "sf_high": chi2.ppf(0.975, 2 * observed + 2) / 2 / expected,
        "sf_rr": observed / 9 / ((total - observed) / 27),
        "sf_pop": 9 * PEOPLE,
        "sf_rate": 1e5 * observed / (9 * PEOPLE * DAYS),
        "sf_rest": 1e5 * (total - observed) / (27 * PEOPLE * DAYS),
    }
    cluster = next(outputs["CLUSTERS"].getFeatures())
    assert {name: cluster[name] for name in figures} == pytest.approx(figures)
    assert "sf_start" not in added(outputs["CLUSTERS"])


def test_the_areas_of_a_space_time_cluster_add_up_to_it(process):
    outputs = process(**daily_scan())
    areas, cluster = outputs["OUTPUT"], next(outputs["CLUSTERS"].getFeatures())
    assert cluster["sf_obs"] == cases(CORNER, 25)
    for name in ("sf_obs", "sf_exp"):
        assert sum(column(areas, name)[code] for code in CORNER) == pytest.approx(cluster[name])
    assert (cluster["sf_start"].toPyDate(), cluster["sf_end"].toPyDate()) == (day(25), day(29))
    assert column(areas, "sf_start")["036"] == "2024-03-26"
    assert cluster["sf_recur"] == pytest.approx(100)
    assert max(map(len, [*RESULT_FIELDS, *added(outputs["CLUSTERS"])])) <= 10
    assert added(process(**daily_scan(23, ALPHA=0.01))["CLUSTERS"]) == added(outputs["CLUSTERS"])


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_the_temporal_controller_plays_a_reopened_file(process, tmp_path, suffix):
    layer = QgsVectorLayer(process(**daily_scan(CLUSTERS=str(tmp_path / f"c{suffix}")))["CLUSTERS"])
    # As the desktop does with a layer that is added to it.
    layer.loadDefaultStyle()
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)

    def shown(index, hour):
        start = QDateTime(QDate(day(index)), QTime(hour, 0))
        frame = QgsDateTimeRange(start, start.addSecs(3600), True, False)
        condition = layer.temporalProperties().createFilterString(context, frame)
        return sorted(feature["sf_areas"] for feature in layer.getFeatures(condition))

    frames = [shown(24, 23), shown(25, 0), shown(29, 23), shown(30, 1)]
    assert frames == [[], [9], [4, 9], []]
