"""`sigfss.run` on paths and on data frames."""

import inspect
import json
import re
import sqlite3
from contextlib import closing
from datetime import date
from pathlib import Path

import numpy as np
import pytest

import sigfss
from sigfss.engine import CancelledError, SigFSSError
from sigfss.engine.catalog.registry import PROCESSING
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.catalog.settings_file import to_json
from tests.office import CASE_LIST, CORNER, POINTS, STRATA

gpd = pytest.importorskip("geopandas", reason="`make test-newest` has the extra sigfss[geo]")
pd, shapely = pytest.importorskip("pandas"), pytest.importorskip("shapely")
pytestmark = pytest.mark.usefixtures("office")


def run(options=STRATA, **changes):
    return sigfss.run(**{**options, **changes})


def members(analysis):
    return set(analysis.areas.query("sf_cluster == 1")["code"])


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_options_and_their_defaults_are_processings():
    parameters = inspect.signature(sigfss.run).parameters
    for option in PROCESSING:
        assert parameters[option.name.lower()].default in (option.default, None)
        assert f"\n{option.name.lower()} : " in sigfss.run.__doc__


def test_two_tables_and_the_sentences():
    analysis, deaths = run(measure="deaths"), pd.read_csv("deaths.csv")
    observed = deaths[deaths["code"].isin(map(int, CORNER))]["deaths"].sum()
    assert members(analysis) == CORNER
    (cluster,) = analysis.clusters.itertuples()
    assert (cluster.sf_obs, cluster.sf_areas, cluster.geometry.area) == (observed, 9, 9e8)
    assert analysis.clusters.crs == analysis.areas.crs == "EPSG:2154"
    assert re.match(
        rf"Cluster 1: In 9 areas .* there were {observed:,} deaths", analysis.findings[0]
    )
    assert analysis.summary["p_value"] == cluster.sf_pvalue == 0.01


@pytest.mark.parametrize(
    "reshaped",
    [
        lambda deaths: deaths,
        lambda deaths: deaths.sample(frac=1, random_state=1).set_index(["code", "year"]),
        lambda deaths: deaths.convert_dtypes().astype({"age": "category", "people": "float32"}),
        lambda deaths: deaths.assign(year=pd.to_datetime(deaths["year"].astype(str), format="%Y")),
        lambda deaths: deaths.assign(year=pd.PeriodIndex(deaths["year"].astype(str), freq="Y")),
        lambda deaths: deaths.astype(str).replace({"people": {"20000": " 20 000"}}),
    ],
)
def test_a_frame_gives_what_its_file_gives_and_stays_as_it_was(reshaped):
    towns, deaths = gpd.read_file("towns.geojson"), reshaped(pd.read_csv("deaths.csv"))
    before = towns.copy(), deaths.copy()
    found, expected = run(input=towns, table=deaths, table_fields="deaths"), run()
    assert found.summary == expected.summary
    pd.testing.assert_frame_equal(found.areas, expected.areas, check_dtype=False)
    assert towns.equals(before[0])
    assert deaths.equals(before[1])


def test_years_as_columns_and_the_index_come_back():
    rates = pd.read_csv("deaths.csv").pivot_table("deaths", "code", "year", "sum")
    towns = gpd.read_file("towns.geojson").astype({"code": int}).set_index("code").join(rates)
    towns = towns.iloc[::-1].assign(sf_cluster="mine")
    towns.loc[1, "geometry"], towns.loc[2, 2017] = None, np.nan
    analysis = sigfss.run(input=towns, fields=rates.columns, method="pfss", permutations=99)
    areas = analysis.areas
    assert areas.index.equals(towns.index)
    assert areas[2015].equals(towns[2015])
    assert set(areas.query("sf_cluster == 1").index) == set(map(int, CORNER))
    assert (areas.loc[1, "sf_type"], set(areas["old_sf_cluster"])) == ("no data", {"mine"})
    assert {"no_geometry", "bridged"} <= {notice.code for notice in analysis.notices}


def test_cases_count_by_their_key_or_by_their_place_in_any_system():
    points, by_key = gpd.read_file("cases.geojson").to_crs(4326), run(CASE_LIST)
    assert run(POINTS, table=points).findings == run(POINTS).findings == by_key.findings
    assert members(by_key) == CORNER
    assert by_key.clusters["sf_start"][0] == date(2024, 3, 18)


def test_a_polygon_across_the_antimeridian_and_one_that_crosses_itself():
    from sigfss.engine.reading.frames import FrameSource

    split = shapely.MultiPolygon([shapely.box(179, 0, 180, 1), shapely.box(-180, 0, -179, 1)])
    bow = shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])
    source = FrameSource(gpd.GeoDataFrame(geometry=[split, bow], crs=4326), "")
    assert [source.centre(split), source.centre(bow)] == [(180, 0.5), (1, 1)]


def test_a_workbook_is_read_as_its_text_is():
    import pyogrio

    pyogrio.write_dataframe(pd.read_csv("deaths.csv"), "deaths.xlsx", layer="Data")
    assert run(table="deaths.xlsx").summary == run().summary


def test_warnings_are_logged_with_the_option_that_settles_them(caplog):
    analysis = run(permutations=9)
    assert "too_few_permutations" in [notice.code for notice in analysis.notices]
    assert "The parameter is permutations." in caplog.text
    assert analysis.clusters.empty
    assert analysis.findings[0].startswith("No group of neighbouring areas")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"permutation": 9}, "no setting “permutation”. Did you mean “permutations”"),
        ({"alpha": "5%"}, "alpha cannot be '5%'. Use a number above 0"),
        ({"table": [1, 2]}, "table cannot be a list. Give the path"),
        ({"input": None}, "no layer to scan"),
        ({"input": "deaths.csv"}, "has no polygons or points"),
        ({"pdf": "map.pdf"}, "pdf needs QGIS"),
        ({"strata": None}, r"Add them up: aggregate='sum'"),
        ({"table_key": "regexp_substr(code, '.')"}, "without QGIS. Name a field"),
        ({"output": "out.txt"}, "cannot be written in that format"),
        ({"output": "towns.geojson"}, "would overwrite .* which is an input"),
        ({"report": "deaths.csv"}, "would overwrite .* which is an input"),
        ({"output": "a.gpkg", "clusters": "a.gpkg|layername=b"}, "overwrite each other"),
        ({"clusters": "nowhere/a.gpkg"}, "does not exist"),
    ],
)
def test_a_bad_call_is_explained_and_changes_no_file(office, changes, message):
    before = contents(office)
    with pytest.raises(SigFSSError, match=message):
        run(**changes)
    assert contents(office) == before


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx"])
def test_each_format_holds_the_areas_with_all_their_own_values(suffix):
    towns = gpd.read_file("towns.geojson").assign(
        fid=1,
        wards=pd.array([None, *range(35)], dtype="Int64"),
        founded=date(1900, 1, 2),
        tags=[["a"]] * 36,
        note="=1+1",
    )
    run(input=towns, output=f"out.{suffix}", clusters=f"none.{suffix}", alpha=0.001)
    analysis, written = (
        run(input=towns, output=Path(f"out.{suffix}")),
        gpd.read_file(f"out.{suffix}", layer=0),
    )
    numbers = written[["old_fid", "wards", "sf_cluster"]].apply(pd.to_numeric).astype("Int64")
    assert numbers.equals(analysis.areas[numbers.columns].astype("Int64"))
    assert list(written["name"]) == list(towns["name"])
    assert str(written["founded"][0])[:10].replace("/", "-") == "1900-01-02"
    assert written["note"][0] == ("'=1+1" if suffix == "csv" else "=1+1")


def test_a_geopackage_keeps_its_other_tables_and_one_style_for_each_result():
    gpd.read_file("towns.geojson").to_file("all.gpkg", layer="towns")
    places = {"output": "all.gpkg|layername=areas", "clusters": "all.gpkg|layername=clusters"}
    for permutations in (99, 199):
        run(input="all.gpkg|layername=towns", permutations=permutations, **places)
    assert len(gpd.read_file("all.gpkg", layer="towns")) == 36
    with closing(sqlite3.connect("all.gpkg")) as file:
        styles = file.execute("SELECT f_table_name, styleQML FROM layer_styles").fetchall()
    assert [(table, "p = 0.005" in text) for table, text in styles] == [
        ("areas", True),
        ("clusters", True),
    ]


def test_cancelling_at_any_stage_leaves_the_earlier_outputs(office):
    outputs, stages = {"output": "out.gpkg", "clusters": "c.shp", "report": "r.html"}, []
    run(**outputs, progress=lambda _fraction, stage: stages.append(stage))
    before = contents(office)
    for last in (stages[0], "Scanning shuffled maps", stages[-1]):
        seen = []
        with pytest.raises(CancelledError):
            run(
                **outputs,
                seed=2,
                progress=lambda _fraction, stage, seen=seen: seen.append(stage),
                cancelled=lambda last=last, seen=seen: last in seen,
            )
        assert contents(office) == before


def test_a_signal_is_new_once_against_a_file_or_a_frame():
    daily = {**CASE_LIST, "min_recurrence": 50, "previous": "c.gpkg", "clusters": "c.gpkg"}
    first, second = run(daily, end_date=date(2024, 3, 19)), run(daily)
    assert [each.summary["new_count"] for each in (first, second)] == [1, 0]
    assert second.findings[0].endswith("This signal goes on; it was first given for 2024-03-19.")
    assert run(daily, previous=first.clusters.to_crs(4326)).findings == second.findings


def test_a_notebook_shows_the_map_and_the_findings_escaped_and_without_small_counts():
    towns = gpd.read_file("towns.geojson")
    analysis = run(input=towns.assign(name="<b>" + towns["name"]))
    shown = analysis._repr_mimebundle_()["text/html"]
    count = f"{analysis.clusters['sf_obs'][0]:,.0f}"
    assert '<img src="data:image/png' in shown
    assert count in shown.partition("Cluster 1: In 9 areas including &lt;b&gt;Écart")[2]
    assert count not in str(run(hide_below=10**6)._repr_mimebundle_())


def saved(folder, sources=None, **changes):
    settings = Settings(**{**STRATA, "input": "towns", **changes})
    document = json.loads(to_json(settings, sources))
    if sources is None:
        document = {"format": document["format"], "version": 1, "settings": document["settings"]}
    (folder / "saved.json").write_text(json.dumps(document))
    return folder / "saved.json"


@pytest.mark.parametrize("sources", [None, {"INPUT": "C:\\Maps\\towns.geojson"}])
def test_saved_settings_find_the_files_beside_them_and_can_be_overridden(
    office, monkeypatch, caplog, sources
):
    path, expected = saved(office, sources), run()
    monkeypatch.chdir(office.parent)
    assert sigfss.run(settings=path).findings == expected.findings
    assert "towns.geojson” was read. Check that it is up to date" in caplog.text
    assert sigfss.run(settings=path, permutations=199).summary["p_value"] == 0.005


@pytest.mark.parametrize(
    ("sources", "changes", "message"),
    [
        ({"INPUT": ""}, {}, "as only its QGIS project has it"),
        (None, {"selected_only": True}, "as only its QGIS project has it"),
        (None, {"input": "Communes"}, "which file holds “Communes”"),
    ],
)
def test_saved_settings_that_no_file_repeats_ask_for_one(office, sources, changes, message):
    path = saved(office, sources, **changes)
    with pytest.raises(SigFSSError, match=message):
        sigfss.run(settings=path)
    assert members(sigfss.run(settings=path, input="towns.geojson")) == CORNER


def test_saved_settings_may_name_previous_clusters_that_do_not_exist_yet(office):
    path = saved(office, previous="day.gpkg")
    runs = [sigfss.run(settings=path, clusters="day.gpkg") for _ in range(2)]
    assert [each.summary["new_count"] for each in runs] == [1, 0]
