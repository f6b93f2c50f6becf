"""Files that are read and written without QGIS keep every name and value, or say so."""

import sqlite3
from contextlib import closing
from decimal import Decimal

import numpy as np
import pytest

import sigfss
from tests.office import STRATA

gpd = pytest.importorskip("geopandas", reason="`make test-newest` has the extra sigfss[geo]")
pd = pytest.importorskip("pandas")


@pytest.fixture
def towns(office):
    return gpd.read_file("towns.geojson")


def run(**changes):
    return sigfss.run(**{**STRATA, "permutations": 19, **changes})


def stored(table, *names):
    with closing(sqlite3.connect(f"{table}.gpkg")) as file:
        kinds = {row[1]: row[2] for row in file.execute(f"PRAGMA table_info({table})")}
        rows = file.execute(f"SELECT {', '.join(names)} FROM {table} LIMIT 2").fetchall()
    return {name: (kinds[name], *values) for name, values in zip(names, zip(*rows))}


@pytest.mark.parametrize(
    "paths",
    [
        {"input": "maps", "output": "maps/m.shp"},
        {"input": "maps|layername=m|subset=code > '010'", "output": "maps/m.shp"},
        {"input": "maps/m.shx", "clusters": "maps/m.shp"},
        {"input": "maps/m.shp", "report": "maps/m.prj"},
    ],
)
def test_no_part_of_a_shapefile_is_overwritten_however_it_is_named(office, towns, paths):
    (office / "maps").mkdir()
    towns.to_file("maps/m.shp")
    with pytest.raises(sigfss.SigFSSError, match="which is an input"):
        run(**paths)
    assert run(input=paths["input"], output="maps/new.shp").summary["output"]


@pytest.mark.parametrize(
    ("encoding", "declared", "doubted"),
    [
        ("UTF-8", "", False),
        ("CP1252", "1252", False),
        ("CP1252", "", True),
        ("CP1252", "UTF-8", True),
    ],
)
def test_a_shapefiles_names_keep_their_accents(office, towns, encoding, declared, doubted):
    towns.to_file("m.shp", encoding=encoding)
    (office / "m.cpg").unlink()
    if declared:
        (office / "m.cpg").write_text(declared)
    analysis = run(input="m.shp")
    assert list(analysis.areas["name"]) == list(towns["name"])
    assert ("assumed_encoding" in [each.code for each in analysis.notices]) == doubted


def test_a_windows_csv_with_outlines(towns):
    towns.to_wkt().rename(columns={"geometry": "WKT"}).to_csv(
        "m.csv", encoding="cp1252", index=False
    )
    assert list(run(input="m.csv").areas["name"]) == list(towns["name"])


def test_a_filter_may_be_a_query_and_a_wrong_one_is_blamed(towns):
    towns.to_file("m.gpkg")
    assert len(run(input="m.gpkg|subset=SELECT * FROM m WHERE code > '005'").areas) == 31
    with pytest.raises(sigfss.SigFSSError, match="with the filter district = 3"):
        run(input="m.gpkg|subset=district = 3")


def test_values_survive_from_a_frame_to_a_file_and_on_to_another(towns):
    columns = {
        "long": (pd.array([2**53 + 1, None] * 18, dtype="Int64"), ("INTEGER", 2**53 + 1, None)),
        "hashed": (np.full(36, 2**63 + 5, np.uint64), ("TEXT", *[str(2**63 + 5)] * 2)),
        "half": (np.full(36, 0.5, np.float16), ("REAL", 0.5, 0.5)),
        "urban": ([True, None] * 18, ("BOOLEAN", 1, None)),
        "wards": (np.array([3, None] * 18), ("MEDIUMINT", 3, None)),
        "price": ([Decimal("1.25"), None] * 18, ("REAL", 1.25, None)),
        "debt": (
            [Decimal("1234567890123456.12"), None] * 18,
            ("TEXT", "1234567890123456.12", None),
        ),
        "seen": (
            pd.to_datetime(["2020-01-01", None] * 18).tz_localize("Europe/Paris"),
            ("DATETIME", "2020-01-01T00:00:00.000+01:00", None),
        ),
        "seat": (towns.centroid, ("TEXT", "POINT (605000 6505000)", "POINT (615000 6505000)")),
    }
    run(
        input=towns.assign(**{name: given for name, (given, _) in columns.items()}), output="a.gpkg"
    )
    run(input="a.gpkg", output="b.gpkg")
    expected = {name: kept for name, (_, kept) in columns.items()}
    assert stored("a", *columns) == stored("b", *columns) == expected


def test_what_a_shapefile_cannot_hold_is_said(towns, caplog):
    run(input=towns, output="plain.shp")
    assert "could not hold" not in caplog.text
    run(input=towns.assign(population_2015=1, huge=1.5e30), output="out.shp")
    said = caplog.text.partition("“out.shp” could not hold")[2]
    assert "population_2015" in said
    assert "huge" in said


def test_an_error_names_a_frames_row_by_its_label(office):
    deaths = pd.read_csv("deaths.csv").astype({"people": object}).iloc[::-1]
    deaths.loc[5, "people"] = "many"
    with pytest.raises(sigfss.SigFSSError, match="“people” of row 5 "):
        run(table=deaths)
