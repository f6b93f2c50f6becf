"""How often the doubts about a table are raised on clean drawn data, and on spoilt data.

    python -m benchmarks.doubts [FIRST SEED] [TABLES]

It needs the extra `sigfss[geo]`.
"""

from __future__ import annotations

import sys
from collections import Counter
from datetime import date, timedelta
from typing import Any

import geopandas
import numpy as np
import pandas as pd
import shapely

from sigfss.engine.reading.tables.doubts import Proposal
from sigfss.engine.reading.to_dataset import read
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.errors import SigFSSError
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.request import request
from sigfss.engine.workflow.without_qgis import open_sources

MOST_LISTED = 8000
KEYS = {"area_key": "code", "table_key": "code", "table_time_field": "when", "period": "any"}
FAULTS = ("renamed", "absorbed", "split", "rolling")
# A spoilt area has at least so many cases, or the change would do no harm.
FEWEST_CASES = 100


def drawn(rng: np.random.RandomState) -> tuple[Any, Array]:
    """Give a map and its daily cases: flat, in seasons, in local waves or drifting."""
    side, days = rng.choice([3, 6, 12]), rng.choice([12, 30, 90, 250])
    count, time = side * side, np.arange(days)
    people = np.exp(rng.normal(10, rng.choice([0, 0.5, 1.5]), count)).round() + 50
    corners = np.array(np.divmod(np.arange(count), side))
    columns = {"code": [f"A{area:03}" for area in range(count)], "people": people}
    areas = geopandas.GeoDataFrame(columns, geometry=shapely.box(*corners, *corners + 1), crs=3035)
    peaks = days / 2 + rng.normal(0, days / 12, (count, 1))
    courses = (
        np.ones(days),
        np.exp(1.5 * np.sin(12 * time / days)),
        3 * np.exp(-(((time - peaks) * 7 / days) ** 2) / 2),
        np.exp(rng.normal(0, 0.05, (count, days)).cumsum(axis=1)),
    )
    weekdays = np.exp(rng.normal(0, rng.choice([0, 0.3]), (count, 7)))[:, time % 7]
    means = 10 ** rng.uniform(-1.7, 2.3) * people[:, None] / people.mean() * weekdays
    means *= courses[rng.randint(4)] * (rng.gamma(5, 0.2, means.shape) if rng.randint(2) else 1)
    means[:side, -4:] *= 3 if rng.rand() < 0.3 else 1
    return areas, rng.poisson(means)


def _dates(days: int) -> list[str]:
    return [str(date(2023, 1, 2) + timedelta(day)) for day in range(days)]


def _daily(areas: Any, cases: Array, codes: Array | None = None) -> dict[str, Any]:
    count, days = cases.shape
    keys = np.repeat(areas.code.to_numpy(), days) if codes is None else codes.ravel()
    table = pd.DataFrame({"code": keys, "when": _dates(days) * count, "n": cases.ravel()}).dropna()
    return {"input": areas, "table": table, "table_fields": ["n"], "population": ["people"]}


def clean(seed: int) -> dict[str, Any]:
    """Give the options for a table of days, a list of cases or a table of years and ages."""
    rng = np.random.RandomState(seed)
    areas, cases = drawn(rng)
    (count, days), codes = cases.shape, areas.code.to_numpy()
    if seed % 3 == 0:
        return _daily(areas, cases)
    if seed % 3 == 1:
        kept = rng.binomial(cases, min(1, MOST_LISTED / max(1, cases.sum())))
        cells = np.repeat(np.arange(kept.size), kept.ravel())
        cells = rng.permutation(cells) if seed % 2 else cells
        table = pd.DataFrame(
            {"code": codes[cells // days], "when": np.array(_dates(days))[cells % days]}
        )
        table["sex"] = rng.choice(["m", "f", "x"], len(cells), p=[0.5, 0.48, 0.02])
        if seed % 4 == 1:
            table["case_id"] = np.arange(len(cells))
        how = {"count_by": "day", "strata": ["sex"], "method": "spacetime_permutation"}
        return {"input": areas, "table": table, **how}
    years = {"code": np.repeat(codes, 12), "when": list(range(2005, 2017)) * count}
    people = np.repeat(areas.people.to_numpy(), 12)
    parts = [
        pd.DataFrame(
            {**years, "age": age, "n": rng.binomial(cases[:, -12:], share).ravel()}
        ).assign(pop=(share * people * np.exp(rng.normal(0, 0.02, len(people)))).round())
        for age, share in (("0-39", 0.2), ("40-64", 0.3), ("65+", 0.5))
    ]
    how = {"table_population": ["pop"], "strata": ["age"], "blanks": "zero"}
    return {
        "input": areas,
        "table": pd.concat(parts, ignore_index=True),
        "table_fields": ["n"],
        **how,
    }


def spoilt(seed: int, fault: str) -> dict[str, Any] | None:
    """Give a table of days with a fault; None if the area that it befalls has few cases."""
    rng = np.random.RandomState(seed)
    areas, counts = drawn(rng)
    (count, days), cases = counts.shape, counts.astype(float)
    area, day = count // 2, rng.randint(days // 4, 3 * days // 4)
    codes = np.repeat(areas.code.to_numpy(dtype=object)[:, None], days, axis=1)
    if fault == "renamed":
        codes[area, :day] = "OLD"
    elif fault == "rolling":
        cases = np.column_stack([cases[:, max(0, x - 6) : x + 1].sum(axis=1) for x in range(days)])
    else:
        gone = slice(day, None) if fault == "absorbed" else slice(0, day)
        cases[area + 1, gone] += cases[area, gone]
        cases[area, gone] = np.nan
    return _daily(areas, cases, codes) if counts[area].sum() >= FEWEST_CASES else None


def doubts(options: dict[str, Any]) -> list[str]:
    """Give the codes of the doubts that reading raises. A refusal is one too."""
    asked = request({"method": "poisson", **KEYS, **options}, None, print)
    try:
        reading = read(*open_sources(asked, Progress(), len), Progress())
    except SigFSSError as error:
        return [error.message] * bool(len(options["table"]) and "no cases" not in error.message)
    return [each.code for each in reading.notices if isinstance(each, Proposal)]


def main(first: int = 10_000, tables: int = 1000) -> None:
    """Print the counts."""
    seeds = range(first, first + tables)
    raised = list(filter(None, (doubts(clean(seed)) for seed in seeds)))
    print(f"clean: {len(raised)} of {tables}", dict(Counter(x for each in raised for x in each)))
    for fault in FAULTS:
        found = [bool(doubts(x)) for seed in seeds[:250] if (x := spoilt(seed, fault))]
        print(f"{fault}: {sum(found)} of {len(found)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
