"""Simulate cases in the French departments, for the examples and the tutorial.

Only the outlines, names and codes are real. resources/example/README.md says what is planted.
"""

from __future__ import annotations

import csv
import shutil
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsApplication

from scripts.layout import ROOT
from sigfss.engine.support.arrays import Array

SEED = 1
YEARS = range(2012, 2024)
# Admissions a year for 100,000 people of each age.
RATES = {"0-24": 40, "25-49": 60, "50-74": 220, "75+": 900}
YOUNG, OLD = np.array([0.35, 0.34, 0.26, 0.05]), np.array([0.22, 0.26, 0.36, 0.16])

# The departments in the order of their codes.
NAMES = """Ain; Aisne; Allier; Alpes-de-Haute-Provence; Hautes-Alpes; Alpes-Maritimes; Ardèche;
Ardennes; Ariège; Aube; Aude; Aveyron; Bouches-du-Rhône; Calvados; Cantal; Charente;
Charente-Maritime; Cher; Corrèze; Corse-du-Sud; Haute-Corse; Côte-d'Or; Côtes-d'Armor; Creuse;
Dordogne; Doubs; Drôme; Eure; Eure-et-Loir; Finistère; Gard; Haute-Garonne; Gers; Gironde; Hérault;
Ille-et-Vilaine; Indre; Indre-et-Loire; Isère; Jura; Landes; Loir-et-Cher; Loire; Haute-Loire;
Loire-Atlantique; Loiret; Lot; Lot-et-Garonne; Lozère; Maine-et-Loire; Manche; Marne; Haute-Marne;
Mayenne; Meurthe-et-Moselle; Meuse; Morbihan; Moselle; Nièvre; Nord; Oise; Orne; Pas-de-Calais;
Puy-de-Dôme; Pyrénées-Atlantiques; Hautes-Pyrénées; Pyrénées-Orientales; Bas-Rhin; Haut-Rhin; Rhône;
Haute-Saône; Saône-et-Loire; Sarthe; Savoie; Haute-Savoie; Paris; Seine-Maritime; Seine-et-Marne;
Yvelines; Deux-Sèvres; Somme; Tarn; Tarn-et-Garonne; Var; Vaucluse; Vendée; Vienne; Haute-Vienne;
Vosges; Yonne; Territoire de Belfort; Essonne; Hauts-de-Seine; Seine-Saint-Denis; Val-de-Marne;
Val-d'Oise"""
CODES = [*(f"{n:02}" for n in range(1, 20)), "2A", "2B", *map(str, range(21, 96))]
DEPARTMENTS = dict(zip(CODES, (name.strip() for name in NAMES.split(";"))))
MISSPELT = {"Haute-Rhin": "Haut-Rhin", "Seien-et-Marne": "Seine-et-Marne"}

# Many old people, and no more risk than elsewhere.
AGED = "03 12 15 16 18 19 23 24 36 46 63 87"
# Young people hide this excess from the crude rates.
HIGHER = "02 08 51 59 60 62 76 80"
RISING = "22 29 35 44 49 53 56 85"
OUTBREAK, OUTBREAK_YEARS = "04 07 13 26 30 83 84", (2018, 2019)
# The season of these comes a month late.
LATE, MONTHS = "09 11 31 32 40 47 64 65 66 81 82", 60
# These have an outbreak in the last five of so many days.
STRUCK, DAYS, LAST_DAY = "21 39 71", 140, date(2025, 10, 19)


def among(codes: str) -> Array:
    return np.isin(CODES, codes.split())


def simulate() -> tuple[Array, Array]:
    """Give the cases and the population, by department, year and age."""
    # Unlike the newer generator's, this stream is the same in every release of NumPy.
    random = np.random.RandomState(SEED)
    elapsed = np.linspace(0, 1, len(YEARS))
    oldness = random.uniform(0.3, 0.55, len(CODES)) + 0.5 * among(AGED) - 0.36 * among(HIGHER)
    shares = YOUNG + (oldness[:, None] + 0.08 * elapsed)[..., None] * (OLD - YOUNG)
    size = 450_000 * random.lognormal(0, 0.45, (len(CODES), 1))
    growth = 1 + random.normal(0.03, 0.02, (len(CODES), 1)) * elapsed
    population = np.rint((size * growth)[..., None] * shares).astype(int)

    risk = np.ones((len(CODES), len(YEARS)))
    risk[among(HIGHER)] = 1.25
    risk[among(RISING)] = 0.85 + 0.45 * elapsed
    risk[np.ix_(among(OUTBREAK), np.isin(YEARS, OUTBREAK_YEARS))] = 1.7
    rates = np.array(list(RATES.values())) / 100_000
    return random.poisson(population * rates * risk[..., None]), population


def admissions() -> Iterator[Sequence[object]]:
    cases, population = simulate()
    yield "code", "year", "age", "cases", "population"
    rows = zip(product(CODES, YEARS, RATES), cases.flat, population.flat)
    yield from ([*key, *numbers] for key, *numbers in rows)


def season() -> Iterator[Sequence[object]]:
    """Monthly cases that peak in January, each department with its own level and ups and downs."""
    random, people = np.random.RandomState(SEED), simulate()[1][:, -1].sum(axis=1)
    late = among(LATE)[:, None] + random.normal(0, 0.15, (len(CODES), 1))
    risk = 0.8 * np.cos(2 * np.pi * (np.arange(MONTHS) - late) / 12)
    risk += random.normal(0, 0.08, (len(CODES), 1)) + random.normal(0, 0.06, risk.shape)
    cases = random.poisson(people[:, None] * 60e-5 * np.exp(risk))
    yield "code", "month", "cases", "population"
    for (row, code), month in product(enumerate(CODES), range(MONTHS)):
        yield code, f"{2020 + month // 12}-{month % 12 + 1:02}", cases[row, month], people[row]


def listed_cases() -> Iterator[Sequence[object]]:
    """A row for each case, with fewer at weekends."""
    random, people = np.random.RandomState(SEED), simulate()[1][:, -1].sum(axis=1)
    days = [LAST_DAY - timedelta(back) for back in reversed(range(DAYS))]
    usual = np.outer(people / people.sum(), [50 if day.weekday() > 4 else 80 for day in days])
    usual[among(STRUCK), -5:] *= 3, 4, 5, 6, 7
    cases = random.poisson(usual)
    yield "code", "onset"
    for (time, day), (row, code) in product(enumerate(days), enumerate(CODES)):
        yield from [(code, day)] * cases[row, time]


def write_table(path: Path, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def write_outlines(geojson: Path, shapefile: Path) -> None:
    """Take them from the Natural Earth map that comes with QGIS, and project them to Lambert-93."""
    world = ogr.Open(f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg")
    provinces = world.GetLayer("states_provinces")
    provinces.SetAttributeFilter("adm0_a3 = 'FRA'")
    shapes = {MISSPELT.get(f["name"], f["name"]): f.geometry().Clone() for f in provinces}
    lambert = osr.SpatialReference()
    lambert.ImportFromEPSG(2154)
    held = gdal.GetDriverByName("Memory").Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = held.CreateLayer(geojson.stem, lambert, ogr.wkbMultiPolygon)
    for name, width in (("code", 2), ("name", 30)):
        field = ogr.FieldDefn(name, ogr.OFTString)
        field.SetWidth(width)
        layer.CreateField(field)
    for code, name in DEPARTMENTS.items():
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["code"], feature["name"] = code, name
        shapes[name].TransformTo(lambert)
        feature.SetGeometry(shapes[name])
        layer.CreateFeature(feature)
    geojson.unlink(missing_ok=True)
    gdal.VectorTranslate(str(geojson), held, layerCreationOptions=["COORDINATE_PRECISION=0"])
    # Without a fixed date, every run would change the .dbf file.
    options = ["ENCODING=UTF-8", "DBF_DATE_LAST_UPDATE=2024-01-01"]
    gdal.VectorTranslate(str(shapefile), str(geojson), layerCreationOptions=options)


def main() -> None:
    gdal.UseExceptions()
    application = QgsApplication([], False)
    example, tutorial = ROOT / "resources" / "example", ROOT / "docs" / "tutorial"
    write_outlines(example / "departments.geojson", tutorial / "departments.shp")
    write_table(example / "simulated_admissions.csv", admissions())
    write_table(example / "simulated_season.csv", season())
    write_table(example / "simulated_cases.csv", listed_cases())
    shutil.copy(example / "simulated_admissions.csv", tutorial)
    application.exitQgis()


if __name__ == "__main__":
    main()
