"""Every kind of layer and geometry gives the same cluster, or a message that names the cause."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QUrl

from sigfss.engine.reading.places import contiguity
from sigfss.engine.support import memory as memory_limit
from sigfss.engine.support.progress import Progress
from sigfss.sigfss_plugin.reading.layer_snapshot import layer_source
from sigfss.sigfss_plugin.reading.places import centre
from sigfss.sigfss_plugin.support.compat import make_field
from tests.plugin.layers import (
    AREAS,
    CORNER,
    FIELDS,
    column,
    legend,
    members,
    memory,
    records,
    saved,
    square,
    table,
    write_csv,
)


def first_cluster(outputs):
    return next(outputs["CLUSTERS"].getFeatures())


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_files_with_other_scripts_in_their_paths(user, tmp_path, suffix):
    folder = tmp_path / "données 地图 $x"
    folder.mkdir()
    assert members(user.scan(saved(memory(name="Округа"), folder / f"карта{suffix}"))) == CORNER


def test_points_from_delimited_text(user, tmp_path):
    rows = [{**row, "x": index % 6, "y": index // 6} for index, row in enumerate(records())]
    url = QUrl.fromLocalFile(str(write_csv(tmp_path / "points.csv", rows))).toString()
    layer = QgsVectorLayer(f"{url}?xField=x&yField=y&crs=EPSG:2154", "points", "delimitedtext")
    result = user.scan(layer)
    assert members(result) == set(map(int, CORNER))
    assert "read-only" in user.announced


def test_joined_and_virtual_fields(user):
    layer = memory([{"code": row["code"]} for row in records()])
    values = QgsProject.instance().addMapLayer(table(records()))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(values)
    join.setJoinFieldName("code")
    join.setTargetFieldName("code")
    join.setPrefix("")
    layer.addJoin(join)
    layer.addExpressionField("rate_2005 + 1", make_field("rate_2006", float))
    assert user.scan(layer) is layer
    assert members(layer) == CORNER
    assert user.panel.findings.time_names[-1] == "2006"
    assert column(layer, "rate_2006")["001"] == pytest.approx(records()[0]["rate_2005"] + 1)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_filter_leaves_the_hidden_features_unscanned(user, tmp_path, suffix):
    layer = saved(memory(), tmp_path / f"towns{suffix}")
    layer.setSubsetString("code > '006'")
    assert user.scan(layer) is layer
    layer.setSubsetString("")
    assert members(layer) == CORNER
    assert [code for code, kind in column(layer, "sf_type").items() if kind is None] == [
        f"00{n}" for n in range(1, 7)
    ]
    assert legend(layer)[-1] == "Not scanned"


@pytest.mark.parametrize(
    ("crs", "origin", "size", "kilometres"),
    [
        ("EPSG:2154", (600_000, 6_500_000), 10_000, 10),
        ("EPSG:2263", (900_000, 150_000), 10_000, 3.048),
        ("EPSG:4326", (10, 0), 0.1, 11.1),
        ("EPSG:3857", (0, 8_369_738), 10_000, 5),
    ],
)
def test_radii_are_kilometres_in_any_unit(process, crs, origin, size, kilometres):
    layer = memory(shapes=[square(index, origin, size) for index in range(AREAS)], crs=crs)
    limit = {"MAX_RADIUS": 1.5 * kilometres, "METHOD": "pfss"}
    outputs = process(INPUT=layer, CLUSTERS="TEMPORARY_OUTPUT", **limit)
    assert members(outputs["OUTPUT"]) == CORNER
    assert first_cluster(outputs)["sf_radius"] == pytest.approx(kilometres * np.sqrt(2), rel=0.01)


def test_no_crs_is_scanned_flat_with_a_warning(process):
    layer = memory()
    layer.setCrs(QgsCoordinateReferenceSystem())
    outputs = process(INPUT=layer)
    assert members(outputs["OUTPUT"]) == CORNER
    assert "“towns” has no coordinate reference system" in outputs["warnings"]


def test_a_cluster_across_the_antimeridian(process, tmp_path):
    def wrapped(index):
        ring = square(index, (175.5, -3), 1).asPolygon()[0]
        points = ", ".join(f"{(point.x() + 180) % 360 - 180} {point.y()}" for point in ring)
        return QgsGeometry.fromWkt(f"POLYGON(({points}))")

    layer = memory(shapes=list(map(wrapped, range(AREAS))), crs="EPSG:4326")
    outputs = process(INPUT=layer, METHOD="pfss", REPORT=str(tmp_path / "report.html"))
    assert members(outputs["OUTPUT"]) == CORNER


def test_a_multipolygons_centre_ignores_the_order_of_its_parts(qgis_app):
    parts = ["((0 0, 2 0, 2 2, 0 2, 0 0))", "((10 0, 11 0, 11 1, 10 1, 10 0))"]
    for order in (parts, parts[::-1]):
        shape = QgsGeometry.fromWkt(f"MULTIPOLYGON({', '.join(order)})")
        assert centre(shape, in_degrees=False) == pytest.approx((2.9, 0.9))


def test_invalid_and_empty_geometries(process, tmp_path):
    shapes = [square(index) for index in range(AREAS)]
    shapes[35] = QgsGeometry.fromWkt(
        "POLYGON((650000 6550000, 660000 6560000, 660000 6550000, 650000 6560000, 650000 6550000))"
    )
    shapes[0], shapes[1] = QgsGeometry(), QgsGeometry.fromWkt("POLYGON EMPTY")
    outputs = process(
        INPUT=memory(shapes=shapes), CLUSTERS="TEMPORARY_OUTPUT", REPORT=str(tmp_path / "r.html")
    )
    kinds = column(outputs["OUTPUT"], "sf_type")
    assert members(outputs["OUTPUT"]) == CORNER
    assert (kinds["001"], kinds["002"]) == ("no data", "no data")
    assert "2 features of “towns” have no geometry" in outputs["warnings"]
    assert first_cluster(outputs).geometry().area() == 8.5e8


def test_repeated_coordinates_enter_together(process, tmp_path):
    rows = [*records(), {**records()[35], "code": "twin"}]
    points = [square(index).centroid() for index in (*range(AREAS), 35)]
    outputs = process(
        INPUT=memory(rows, points, "Point"),
        CLUSTERS="TEMPORARY_OUTPUT",
        REPORT=str(tmp_path / "r.html"),
    )
    assert members(outputs["OUTPUT"]) == {*CORNER, "twin"}


def test_polygons_that_touch_are_neighbours(qgis_app):
    shapes = [*map(square, range(AREAS)), square(0, (0, 0))]
    links = contiguity(layer_source(memory()), shapes, Progress())
    assert links[0].indices.tolist() == [1, 6, 7]
    assert links[AREAS].nnz == 0


def test_adjusting_for_autocorrelation_copes_with_an_island(process):
    shapes = [square(0, (500_000, 6_500_000)), *map(square, range(1, AREAS))]
    assert (
        "Adjusted for"
        in process(INPUT=memory(shapes=shapes), ADJUST_AUTOCORRELATION=True)["warnings"]
    )


def spoiled(**changes):
    rows = records()
    if any(isinstance(value, str) for value in changes.values()):
        rows = [{key: str(value) for key, value in row.items()} for row in rows]
    rows[4].update(changes)
    return memory(rows)


@pytest.mark.parametrize(
    ("policy", "kind", "warning"),
    [
        ("bridge", "none", "1 missing value was bridged"),
        ("exclude", "no data", "left out for lack of data: Écart Ae"),
    ],
)
def test_null_is_missing(process, policy, kind, warning):
    outputs = process(INPUT=spoiled(rate_2002=None), MISSING=policy, ALPHA=0.01)
    assert members(outputs["OUTPUT"]) == CORNER
    assert column(outputs["OUTPUT"], "sf_type")["005"] == kind
    assert ("No data" in legend(outputs["OUTPUT"])) == (policy == "exclude")
    assert warning in outputs["warnings"]


@pytest.mark.parametrize(
    ("make", "parameters", "message"),
    [
        (
            lambda: spoiled(rate_2002=float("inf")),
            {},
            r"“towns”, field “rate_2002” of feature 5 \(Écart Ae\) is infinite",
        ),
        (
            lambda: spoiled(rate_2002="see note"),
            {},
            "feature 5 .* holds “see note”, which is not a number",
        ),
        (
            lambda: spoiled(rate_2002=None),
            {"MISSING": "stop"},
            "rate for Écart Ae at 2002 is missing",
        ),
        (lambda: memory(records()[:5]), {}, "at least 6 areas .* “towns” gives 5"),
        (
            lambda: memory([{**row, **dict.fromkeys(FIELDS, 1.0)} for row in records()]),
            {},
            "same series of rate",
        ),
        (lambda: memory(crs="EPSG:4326"), {}, "coordinates of “towns” do not fit"),
        (lambda: memory(shapes=[square(0)] * AREAS), {}, "all at the same place"),
        (lambda: table(records()), {}, "“values” has no polygons or points"),
    ],
)
def test_bad_data_is_named(process, make, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as caught:
        process(INPUT=make(), **parameters)
    assert "Traceback" not in str(caught.value)


def test_a_long_run_is_announced_and_an_impossible_one_refused(process, monkeypatch):
    monkeypatch.setattr("sigfss.engine.workflow.stages.LONG_SECONDS", 0)
    assert "Expect about" in process(INPUT=memory())["log"]
    monkeypatch.setattr(memory_limit, "physical_memory", lambda: 1e3)
    monkeypatch.setattr("sigfss.engine.workflow.stages.contiguity", None)
    with pytest.raises(QgsProcessingException, match=r"GB of memory.* largest cluster"):
        process(INPUT=memory())


def test_points_at_the_origin_are_warned_of(process):
    shapes = [square(index).centroid() for index in range(AREAS)]
    shapes[:2] = [QgsGeometry.fromWkt("POINT(0 0)")] * 2
    warnings = process(INPUT=memory(shapes=shapes, kind="Point"))["warnings"]
    assert "2 points of “towns” lie at exactly 0, 0" in warnings


def test_a_code_with_a_digit_in_its_name_names_the_areas(process):
    rows = [
        {"ADM1_PCODE": "P", "ADM2_PCODE": f"Z{row['code']}", **{f: row[f] for f in FIELDS}}
        for row in records()
    ]
    assert "Z029" in process(INPUT=memory(rows), METHOD="pfss")["log"]


@pytest.mark.parametrize("kind", [int, float])
def test_areas_with_only_a_numeric_code_are_named_by_it(process, tmp_path, kind):
    rows = [
        {"code": kind(35_000 + 7 * n), **{k: v for k, v in row.items() if k.startswith("rate")}}
        for n, row in enumerate(records())
    ]
    log = process(INPUT=saved(memory(rows), tmp_path / "coded.gpkg"))["log"]
    assert re.search(r"9 areas around 35\d\d\d,", log)
