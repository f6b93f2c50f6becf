"""The benchmark's maps: real where the optional data folder is there, and otherwise drawn."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from sigfss.engine.support.arrays import Array

REAL_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
# Jobs with two variables take the population as the second.
STEMS = ("rate_", "pop_")


@dataclass(frozen=True)
class Map:
    """The size of a map, and the real set of that size if there is one."""

    sites: int
    times: int
    file: str = ""
    title: str = ""

    @property
    def is_real(self) -> bool:
        return bool(self.file) and (REAL_DATA / self.file).exists()

    @property
    def label(self) -> str:
        return f"{self.title if self.is_real else 'synthetic'}, {self.sites:,} × {self.times}"

    def load(self, variables: int) -> tuple[Array, Array]:
        """Give the coordinates and the values (sites, times, variables)."""
        if self.is_real:
            return _read(REAL_DATA / self.file, STEMS[:variables])
        return _draw(self.sites, self.times, variables)


MAPS = {
    "france": Map(94, 19, "fr_mortality_2000_2018.gpkg", "French mortality"),
    "dengue": Map(558, 228, "br_dengue_monthly.gpkg", "Brazilian dengue"),
    "counties": Map(3108, 19, "us_county_mortality.gpkg", "US county mortality"),
    **{str(sites): Map(sites, 20) for sites in (3500, 35_000, 85_000)},
}


def _read(path: Path, stems: tuple[str, ...]) -> tuple[Array, Array]:
    from osgeo import ogr

    # SQLite may write beside a GeoPackage that it opens.
    with TemporaryDirectory() as folder:
        source = ogr.Open(str(shutil.copyfile(path, Path(folder) / path.name)))
        layer = source.GetLayer(0)
        names = sorted(field.name for field in layer.schema)
        series = [[name for name in names if name.startswith(stem)] for stem in stems]
        points, values = [], []
        for feature in layer:
            points.append(feature.GetGeometryRef().Centroid().GetPoint_2D())
            values.append([[feature[name] for name in fields] for fields in series])
        del layer, source
    return np.array(points), np.array(values, dtype=float).transpose(0, 2, 1)


def _draw(sites: int, times: int, variables: int) -> tuple[Array, Array]:
    """Give skewed, drifting, noisy rates, with one region on the rise. The points suit degrees."""
    rng = np.random.default_rng(1)
    points = rng.uniform(0, 30, (sites, 2))
    shape = (sites, times, variables)
    logarithms = (
        rng.normal(0, 0.2, (sites, 1, variables))
        + rng.normal(0, 0.1 / np.sqrt(times), shape).cumsum(axis=1)
        + rng.normal(0, 0.05, shape)
    )
    region = np.argsort(np.linalg.norm(points - 10, axis=1))[: min(sites // 10, 300)]
    logarithms[region] += np.linspace(0, 0.3, times)[:, None]
    return points, 1000 * np.exp(logarithms)
