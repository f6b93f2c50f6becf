"""The benchmark's maps: real where the optional data folder is there, and otherwise drawn."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

import numpy as np

from sigfss.engine.support.arrays import Array

REAL_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
COUNTIES = "us_county_mortality.gpkg"
RARE_RATE = 5e-5


@dataclass(frozen=True)
class Map:
    """The size of a map, the real set of that size if there is one, and what its values are."""

    sites: int
    times: int
    file: str = ""
    kind: Literal["rates", "deaths", "rare", "daily"] = "rates"

    @property
    def is_real(self) -> bool:
        return bool(self.file) and (REAL_DATA / self.file).exists()

    @property
    def label(self) -> str:
        return f"{self.sites:,} × {self.times}{'' if self.is_real else ', drawn'}"

    def load(self) -> dict[str, Array]:
        """Give the arrays of `scan`."""
        rng = np.random.default_rng(1)
        points, rates, people = _read(REAL_DATA / self.file) if self.is_real else self._draw(rng)
        if self.kind == "rates":
            return {"coordinates": points, "values": rates}
        if self.kind == "daily":
            return {"coordinates": points, "values": rng.poisson(people / people.mean())}
        cases = rng.poisson(RARE_RATE * people) if self.kind == "rare" else rates * people / 1e5
        return {"coordinates": points, "values": cases.round(), "exposure": people}

    def _draw(self, rng: np.random.Generator) -> tuple[Array, Array, Array]:
        """Give skewed, drifting, noisy rates with one region on the rise, and populations."""
        points, shape = rng.uniform(0, 30, (self.sites, 2)), (self.sites, self.times)
        logarithms = (
            rng.normal(0, 0.2, (self.sites, 1))
            + rng.normal(0, 0.1 / np.sqrt(self.times), shape).cumsum(axis=1)
            + rng.normal(0, 0.05, shape)
        )
        region = np.argsort(np.linalg.norm(points - 10, axis=1))[: min(self.sites // 10, 300)]
        logarithms[region] += np.linspace(0, 0.3, self.times)
        people = rng.lognormal(10.2, 1.3, (self.sites, 1)) * np.ones(self.times)
        return points, 1000 * np.exp(logarithms), people


MAPS = {
    "france": Map(94, 19, "fr_mortality_2000_2018.gpkg"),
    "counties": Map(3108, 19, COUNTIES),
    "deaths": Map(3108, 19, COUNTIES, "deaths"),
    "rare": Map(3108, 19, COUNTIES, "rare"),
    "daily": Map(200, 365, kind="daily"),
    **{str(sites): Map(sites, 20) for sites in (8500, 85_000)},
}


def _read(path: Path) -> tuple[Array, Array, Array]:
    from osgeo import ogr

    # SQLite may write beside a GeoPackage that it opens.
    with TemporaryDirectory() as folder:
        source = ogr.Open(str(shutil.copyfile(path, Path(folder) / path.name)))
        layer = source.GetLayer(0)
        names = sorted(field.name for field in layer.schema)
        series = [[name for name in names if name.startswith(stem)] for stem in ("rate_", "pop_")]
        points, values = [], []
        for feature in layer:
            points.append(feature.GetGeometryRef().Centroid().GetPoint_2D())
            values.append([[feature[name] for name in fields] for fields in series])
        del layer, source
    rates, people = np.array(values, dtype=float).transpose(1, 0, 2)
    return np.array(points), rates, people
