"""An office's files on a 6 × 6 map whose north-east corner is high. They need no QGIS to write."""

import csv
import json
from datetime import date, timedelta

import numpy as np

CODES = [f"{index + 1:03}" for index in range(36)]
CORNER = {CODES[6 * row + column] for row in (3, 4, 5) for column in (3, 4, 5)}
KEYS = {"input": "towns.geojson", "area_key": "code", "table_key": "code", "permutations": 99}
STRATA = {**KEYS, "table": "deaths.csv", "table_fields": ["deaths"], "table_time_field": "year"}
STRATA |= {"table_population": ["people"], "strata": ["age"], "method": "omnibus"}
STRATA |= {"secondary": "best_set", "outline": "refined"}
CASE_LIST = {**KEYS, "table": "cases.csv", "table_time_field": "onset", "count_by": "day"}
CASE_LIST |= {"method": "spacetime_permutation", "period": "latest"}
POINTS = {**CASE_LIST, "table": "cases.geojson", "area_key": None, "table_key": None}


def corner_of(code):
    row, column = divmod(int(code) - 1, 6)
    return np.array([600_000 + 10_000 * column, 6_500_000 + 10_000 * row])


def write_map(path, features):
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2154"}}
    listed = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": points}}
        for values, kind, points in features
    ]
    document = {"type": "FeatureCollection", "crs": crs, "features": listed}
    path.write_text(json.dumps(document), encoding="utf-8")


def write_table(path, *rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def write_files(folder):
    rng, ring = (
        np.random.RandomState(2),
        10_000 * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]),
    )
    towns = [
        (
            {"code": code, "name": f"Écart {chr(65 + i // 6)}{chr(97 + i % 6)}"},
            "Polygon",
            [(corner_of(code) + ring).tolist()],
        )
        for i, code in enumerate(CODES)
    ]
    write_map(folder / "towns.geojson", towns)
    deaths = [
        (int(code), year, age, rng.poisson(people * risk * (1 + 0.6 * (code in CORNER))), people)
        for code in CODES
        for year in range(2015, 2021)
        for age, risk, people in (("0-64", 1e-3, 20_000), ("65+", 6e-3, 2000 + 40 * int(code)))
    ]
    write_table(folder / "deaths.csv", ("code", "year", "age", "deaths", "people"), *deaths)
    cases = [
        (code, str(date(2024, 3, 1) + timedelta(day)))
        for code in CODES
        for day in range(20)
        for _ in range(rng.poisson(0.5 + 2 * (code in CORNER and day > 16)))
    ]
    write_table(folder / "cases.csv", ("code", "onset"), *cases)
    places = [
        ({"onset": day}, "Point", (corner_of(code) + rng.uniform(1, 9999, 2)).tolist())
        for code, day in cases
    ]
    write_map(folder / "cases.geojson", places)


def flags(options):
    """Spell options as the command takes them."""
    return [
        str(word)
        for name, value in options.items()
        if value is not None
        for word in (
            f"--{name.replace('_', '-')}",
            *(value if isinstance(value, list) else [value]),
        )
    ]
