"""Make the example layer and the tutorial's files from libpysal's `us_income` data."""

from __future__ import annotations

import csv
import json
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr, osr

from scripts.layout import ROOT

SOURCE = "libpysal==4.14.1"
YEARS = range(1929, 2010)
# About 100 m. Neighbours share their vertices, so rounding leaves no gaps between them.
DECIMALS = 3


@dataclass(frozen=True)
class State:
    fips: str
    name: str
    incomes: dict[int, int]
    outline: ogr.Geometry


def download(folder: Path) -> Path:
    """Unpack libpysal's wheel, which holds the data, and return the data's folder."""
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--only-binary=:all:"]
    subprocess.run([*pip, "--dest", str(folder), SOURCE], check=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder)
    return folder / "libpysal" / "examples" / "us_income"


def read_states(folder: Path) -> list[State]:
    shapes = ogr.Open(str(folder / "us48.shp"))
    outlines = {
        feature["STATE_FIPS"]: ogr.ForceToMultiPolygon(feature.geometry())
        for feature in shapes.GetLayer()
    }
    states = []
    with (folder / "usjoin.csv").open(newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            fips = row["STATE_FIPS"].zfill(2)
            incomes = {year: int(row[str(year)]) for year in YEARS}
            states.append(State(fips, row["Name"], incomes, outlines[fips]))
    return states


def write_geojson(states: list[State], path: Path) -> None:
    """One row for each state, with a field for each year."""
    features = []
    for state in states:
        incomes = {f"income_{year}": income for year, income in state.incomes.items()}
        feature = {
            "type": "Feature",
            "properties": {"name": state.name, **incomes},
            "geometry": json.loads(
                state.outline.ExportToJson(),
                parse_float=lambda number: round(float(number), DECIMALS),
            ),
        }
        features.append(json.dumps(feature, separators=(",", ":")))
    lines = ",\n".join(features)
    text = f'{{"type":"FeatureCollection","name":"{path.stem}","features":[\n{lines}\n]}}\n'
    path.write_text(text, encoding="utf-8")


def write_shapefile(states: list[State], path: Path) -> None:
    """The outlines, with nothing but a name and a code to join on."""
    driver = ogr.GetDriverByName("ESRI Shapefile")
    if path.exists():
        driver.DeleteDataSource(str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    # Without a fixed date, every run would change the .dbf file.
    options = ["ENCODING=UTF-8", "DBF_DATE_LAST_UPDATE=2010-01-01"]
    shapes = driver.CreateDataSource(str(path))
    layer = shapes.CreateLayer(path.stem, crs, ogr.wkbMultiPolygon, options)
    for name, width in (("fips", 2), ("name", 20)):
        field = ogr.FieldDefn(name, ogr.OFTString)
        field.SetWidth(width)
        layer.CreateField(field)
    for state in states:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["fips"], feature["name"] = state.fips, state.name
        feature.SetGeometry(state.outline)
        layer.CreateFeature(feature)


def write_csv(states: list[State], path: Path) -> None:
    """One row for each state and year."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["fips", "state", "year", "income"])
        for state in states:
            writer.writerows([state.fips, state.name, *pair] for pair in state.incomes.items())


def main() -> None:
    ogr.UseExceptions()
    with tempfile.TemporaryDirectory() as folder:
        states = read_states(download(Path(folder)))
    write_geojson(states, ROOT / "resources" / "example" / "us_income.geojson")
    write_shapefile(states, ROOT / "docs" / "tutorial" / "states.shp")
    write_csv(states, ROOT / "docs" / "tutorial" / "income.csv")


if __name__ == "__main__":
    main()
