"""The benchmark's maps: real where the optional data folder is there, and otherwise drawn."""

from __future__ import annotations

import csv
import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

import numpy as np

from sigfss.engine.support.arrays import Array

REAL_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
COUNTIES = "us_county_mortality.gpkg"
SWISS, CANTONS = "ch_deaths_weekly.csv", "ch_cantons.geojson"
RARE_RATE, WEEKLY_RATE = 5e-5, 1.5e-3


@dataclass(frozen=True)
class Map:
    """The size of a map, the real set of that size if there is one, and what its values are."""

    sites: int
    times: int
    file: str = ""
    kind: Literal["rates", "deaths", "even", "rare", "outbreak", "daily", "weekly"] = "rates"

    @property
    def is_real(self) -> bool:
        return bool(self.file) and (REAL_DATA / self.file).exists()

    @property
    def label(self) -> str:
        return f"{self.sites:,} × {self.times}{'' if self.is_real else ', drawn'}"

    def load(self, run: int = 0) -> dict[str, Array]:
        """Give the arrays of `scan`. An "even" map has no cluster, and is another in each `run`."""
        if self.is_real and self.file == SWISS:
            return _swiss()
        rng = np.random.default_rng(1)
        points, rates, people = _read(REAL_DATA / self.file) if self.is_real else self._draw(rng)
        if self.kind == "rates":
            return {"coordinates": points, "values": rates}
        if self.kind == "daily":
            return {"coordinates": points, "values": rng.poisson(people / people.mean())}
        if self.kind == "even":
            rng, usual = np.random.default_rng([2, run]), np.average(rates, 0, people) / 1e5
            cases = rng.poisson(people * usual * rng.lognormal(0, 0.2, (self.sites, 1)))
        elif self.kind == "deaths":
            cases = rates * people / 1e5
        else:
            means = people * (WEEKLY_RATE if self.kind == "weekly" else RARE_RATE)
            near = np.argsort(np.linalg.norm(points - points[self.sites // 3], axis=1))
            # One area in 80 has twice the risk for a fifth of the series.
            block = near[: self.sites // 80 + 1], slice(2 * self.times // 5, 3 * self.times // 5)
            means[block] *= 1 if self.kind == "rare" else 2
            cases = rng.poisson(means)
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
    "even": Map(3108, 19, COUNTIES, "even"),
    "outbreak": Map(3108, 19, COUNTIES, "outbreak"),
    "swiss": Map(26, 314, SWISS, "weekly"),
    **{str(times): Map(26, times, kind="weekly") for times in (314, 3140)},
    "daily": Map(200, 365, kind="daily"),
    **{str(sites): Map(sites, 20) for sites in (8500, 85_000)},
}


def _swiss() -> dict[str, Array]:
    """Add up the ages and the sexes."""
    from osgeo import ogr

    source = ogr.Open(str(REAL_DATA / CANTONS))
    points = {f["nuts3"]: f.GetGeometryRef().Centroid().GetPoint_2D() for f in source.GetLayer(0)}
    with (REAL_DATA / SWISS).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    (keys, site), (weeks, time) = (
        np.unique([row[name] for row in rows], return_inverse=True) for name in ("nuts3", "week")
    )
    sums = np.zeros((len(keys), len(weeks), 2))
    np.add.at(sums, (site, time), [(float(x["deaths"]), float(x["population"])) for x in rows])
    coordinates = np.array([points[key] for key in keys])
    return {"coordinates": coordinates, "values": sums[..., 0], "exposure": sums[..., 1]}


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
