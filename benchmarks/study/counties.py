"""Maps with real county populations where the optional data is there, and otherwise drawn ones."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from sigfss.engine.support.arrays import Array

FILE = Path(__file__).resolve().parents[3] / "shared" / "data" / "us_county_mortality.gpkg"
YEARS = 19
# The FIPS prefix, the number of counties and their median population.
STATES = {
    "Texas": ("48", 254, 18_000),
    "Nebraska": ("31", 93, 6_000),
    "Ohio": ("39", 88, 58_000),
    "Georgia": ("13", 159, 22_000),
    "Kansas": ("20", 105, 7_000),
    "United States": ("", 3108, 26_000),
}


@dataclass(frozen=True, eq=False)
class Counties:
    """Centroids, and the population in each year."""

    centroids: Array
    people: Array

    def nearest(self, place: Array, count: int) -> Array:
        """Give True for so many counties around a place."""
        distances = np.linalg.norm(self.centroids - place, axis=1)
        return distances <= np.sort(distances)[count - 1]


@cache
def counties(state: str) -> Counties:
    """Give a state's counties."""
    prefix, count, median = STATES[state]
    if FILE.exists():
        codes, centroids, people = _read()
        kept = np.char.startswith(codes, prefix)
        return Counties(centroids[kept], people[kept])
    rng = np.random.default_rng(count)
    cells = np.array(divmod(np.arange(count), round(np.sqrt(count)))).T
    centroids = cells + rng.uniform(-0.3, 0.3, (count, 2))
    # Small populations lie together, as they do on real maps.
    eastward = (centroids[:, 0] - centroids[:, 0].mean()) / centroids[:, 0].std()
    sizes = median * np.exp(0.9 * eastward + rng.normal(size=count))
    growth = rng.normal(0.003, 0.008, (count, 1)) * np.arange(YEARS)
    return Counties(centroids, sizes[:, None] * np.exp(growth))


@cache
def _read() -> tuple[Array, Array, Array]:
    from osgeo import ogr

    # SQLite may write beside a GeoPackage that it opens.
    with TemporaryDirectory() as folder:
        source = ogr.Open(str(shutil.copyfile(FILE, Path(folder) / FILE.name)))
        layer = source.GetLayer(0)
        names = sorted(field.name for field in layer.schema if field.name.startswith("pop_"))
        rows = [
            (f["fips"], f.GetGeometryRef().Centroid().GetPoint_2D(), [f[name] for name in names])
            for f in layer
        ]
        del layer, source
    codes, centroids, people = zip(*rows)
    return np.array(codes), np.array(centroids), np.array(people, dtype=float)
