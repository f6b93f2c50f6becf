"""Make the layer of incomes by state from libpysal's `us_income` data."""

from __future__ import annotations

import csv
import json
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr

from scripts.layout import ROOT

SOURCE = "libpysal==4.14.1"
YEARS = range(1929, 2010)
# About 100 m. Neighbours share their vertices, so rounding leaves no gaps between them.
DECIMALS = 3


@dataclass(frozen=True)
class State:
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
            states.append(State(row["Name"], incomes, outlines[fips]))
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


def main() -> None:
    ogr.UseExceptions()
    with tempfile.TemporaryDirectory() as folder:
        states = read_states(download(Path(folder)))
    write_geojson(states, ROOT / "resources" / "example" / "us_income.geojson")


if __name__ == "__main__":
    main()
