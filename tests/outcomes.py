"""Shares, categories, streams, sites and roads for the office's map. Its corner stands out."""

from datetime import date, timedelta

import numpy as np

from tests.office import CODES, CORNER, KEYS, corner_of, write_map, write_table

_LONG = {**KEYS, "table": "coverage.csv", "table_fields": ["vaccinated"]}
_LONG |= {"table_time_field": "year"}
COVERAGE = {**_LONG, "table_population": ["pupils"], "method": "bernoulli", "direction": "low"}
CONTROLS = {**COVERAGE, "table_population": ["unvaccinated"], "denominator": "controls"}
PEOPLE = {**KEYS, "table": "patients.csv", "category_field": "stage", "method": "ordinal"}
STAGES = {**KEYS, "table": "stages.csv", "method": "ordinal"}
STAGES |= {"table_fields": ["stage_1", "stage_2", "stage_3"]}
STREAMS = {**KEYS, "table": "streams.csv", "table_fields": ["visits", "calls"]}
STREAMS |= {"table_time_field": "day", "method": "spacetime_permutation", "period": "latest"}
# The road winds through the rows, so its neighbours are those of a row.
ALONG_THE_ROAD = [CODES[6 * r + (5 - c if r % 2 else c)] for r in range(6) for c in range(6)]
RIVERSIDE = set(ALONG_THE_ROAD[12:18])
RIVER = {**KEYS, "table": "river.csv", "table_fields": ["cases"], "table_population": ["people"]}
RIVER |= {"method": "poisson"}


def centre_of(code):
    return (corner_of(code) + 5000).tolist()


def write_files(folder):
    rng = np.random.RandomState(4)
    coverage = [
        (code, year, done, 200, 200 - done)
        for code in CODES
        for year in range(2015, 2023)
        for done in [rng.binomial(200, 0.92 if code in CORNER else 0.95)]
    ]
    heading = "code", "year", "vaccinated", "pupils", "unvaccinated"
    write_table(folder / "coverage.csv", heading, *coverage)
    mixes = {True: (0.3, 0.3, 0.4), False: (0.5, 0.3, 0.2)}
    stages = [(code, *rng.multinomial(40, mixes[code in CORNER])) for code in CODES]
    write_table(folder / "stages.csv", ("code", *STAGES["table_fields"]), *stages)
    patients = [
        (code, name, "positive" if name == "III" else "negative")
        for code, *counts in stages
        for name, count in zip(("I", "II", "III"), counts)
        for _ in range(count)
    ]
    write_table(folder / "patients.csv", ("code", "stage", "result"), *patients)
    points = [
        (
            {"case": int(name == "III")},
            "Point",
            (corner_of(code) + rng.uniform(1, 9999, 2)).tolist(),
        )
        for code, name, _ in patients
    ]
    write_map(folder / "patients.geojson", points)
    streams = [
        (code, date(2024, 3, 1) + timedelta(day), rng.poisson(2), rng.poisson(1 + 3 * is_high))
        for code in CODES
        for day in range(20)
        for is_high in [code in CORNER and day > 16]
    ]
    write_table(folder / "streams.csv", ("code", "day", "visits", "calls"), *streams)
    river = [(code, rng.poisson(70 if code in RIVERSIDE else 40), 10_000) for code in CODES]
    write_table(folder / "river.csv", ("code", "cases", "people"), *river)
    write_map(folder / "road.geojson", [({}, "LineString", list(map(centre_of, ALONG_THE_ROAD)))])
    write_table(folder / "links.csv", ("from", "to"), *zip(ALONG_THE_ROAD, ALONG_THE_ROAD[1:]))
    sites = [
        ({"name": "Mill"}, "Point", centre_of("029")),
        ({"name": "Well"}, "Point", centre_of("008")),
    ]
    write_map(folder / "sites.geojson", sites)
