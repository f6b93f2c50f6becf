"""Daily cases on the 6 × 6 map, with outbreaks in its last days."""

from datetime import date, timedelta

import numpy as np

from tests.plugin.layers import AREAS, CORNER, memory, table

FIRST_DAY, DAYS, PEOPLE = date(2024, 3, 1), 30, 10_000
SOUTH_WEST = {"001", "002", "007", "008"}
# The areas of each, and its first day.
OUTBREAKS = ((CORNER, 25), (SOUTH_WEST, 29))


def day(index):
    return FIRST_DAY + timedelta(index)


def daily_rows():
    rng = np.random.default_rng(5)
    rows = []
    for code in (f"{index + 1:03}" for index in range(AREAS)):
        for index in range(DAYS):
            extra = sum(8 for codes, start in OUTBREAKS if code in codes and index >= start)
            cases = int(rng.poisson(2)) + extra
            rows.append({"code": code, "date": str(day(index)), "cases": cases, "people": PEOPLE})
    return rows


def daily_scan(last_day=DAYS - 1, **changes):
    """Give the parameters of a prospective Poisson scan of the days up to this one."""
    rows = [row for row in daily_rows() if row["date"] <= str(day(last_day))]
    return {
        "INPUT": memory(),
        "TABLE": table(rows),
        "AREA_KEY": "code",
        "TABLE_KEY": "code",
        "TABLE_TIME_FIELD": "date",
        "TABLE_FIELDS": "cases",
        "TABLE_POPULATION": "people",
        "METHOD": "poisson",
        "PERIOD": "latest",
        "CLUSTERS": "TEMPORARY_OUTPUT",
        **changes,
    }
