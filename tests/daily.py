"""Daily cases in the office's 36 towns, long enough for the outbreak scan to learn from."""

from datetime import date, timedelta

import numpy as np

from tests.office import CODES, write_table
from tests.samples import grid

PLACES, FIRST_DAY, DAYS = grid(6), date(2024, 1, 1), 100
# “Écart Cc”, and the nine towns of the north-east.
TOWN, DISTRICT = 14, [21, 22, 23, 27, 28, 29, 33, 34, 35]
LISTED = {"input": "towns.geojson", "area_key": "code", "table": "daily.csv", "table_key": "code"}
LISTED |= {"table_time_field": "day"}
COUNTED = {**LISTED, "table_fields": ["cases"]}
LISTED |= {"count_by": "day"}


def day(index):
    return FIRST_DAY + timedelta(int(index))


def quiet(seed=0, days=DAYS, mean=6.0):
    """Draw towns of unequal size that share a wave and a dip at weekends."""
    rng, times = np.random.RandomState(seed), np.arange(days)
    course = np.exp(0.3 * np.sin(times / 15) - 0.4 * (times % 7 >= 5))
    return rng.poisson(mean * np.outer(rng.uniform(0.5, 1.5, len(PLACES)), course)).astype(float)


def with_outbreak(cases=None, rows=TOWN, first=DAYS - 2, more=(30, 60)):
    """Add so many cases a day to each of some towns, from the day `first` on."""
    cases = quiet() if cases is None else cases.copy()
    cases[rows, first : first + len(more)] += more
    return cases


def write_counts(cases, path, step=1):
    rows = [(CODES[row], day(step * time), int(n)) for (row, time), n in np.ndenumerate(cases)]
    write_table(path, ("code", "day", "cases"), *rows)


def write_list(diseases, path, delay=lambda: 0):
    rows = [
        (f"{name[:1]}-{row}-{time}-{case}", CODES[row], name, day(time), day(time + delay()))
        for name, cases in diseases.items()
        for (row, time), n in np.ndenumerate(cases)
        for case in range(int(n))
    ]
    write_table(path, ("patient", "code", "disease", "day", "reported"), *rows)
