"""Monthly counts with a season on a grid of 64 areas, whose corner differs in a chosen way."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.dataset import in_years
from sigfss.engine.publishing.findings import Findings
from sigfss.engine.reading.arrays import from_arrays
from tests.engine.maps import analysed
from tests.samples import grid

XY = grid(8)
CORNER = (0, 1, 2, 8, 9, 10, 16, 17, 18)
MONTHS = np.arange(72)
CALENDAR = tuple(
    (
        date(2010 + n // 12, n % 12 + 1, 1),
        date(2010 + (n + 1) // 12, (n + 1) % 12 + 1, 1) - timedelta(1),
    )
    for n in MONTHS.tolist()
)
RECOMMENDED = {"method": "sigterms", "secondary": "best_set", "outline": "refined"}


def season(peak=0.0):
    """The log risk of a season that peaks so many months after the middle of January."""
    return 0.5 * np.cos(2 * np.pi * (MONTHS - peak) / 12)


def during(first, last, ratio):
    return np.log(ratio) * ((first <= MONTHS) & (last >= MONTHS))


def cases_of(corner, elsewhere=None, seed=1, mean=200.0):
    """Give cases and people, from the log risks inside and outside the CORNER."""
    rng = np.random.default_rng(seed)
    people = rng.lognormal(np.log(50_000), 0.5, 64).round()
    risks = np.tile(season() if elsewhere is None else elsewhere, (64, 1))
    risks[list(CORNER)] = corner
    risks += rng.normal(0, 0.04, (64, 1)) + rng.normal(0, 0.04, risks.shape)
    return 1.0 * rng.poisson(mean * people[:, None] / 50_000 * np.exp(risks)), people


def found(values, people=None, dated=True, **options):
    """Scan as the dialog would, and give the findings."""
    dataset = from_arrays(XY, values, exposure=people)
    dataset = replace(dataset, years=in_years(CALENDAR) if dated else None)
    options = {**RECOMMENDED, "permutations": 99, "alpha": 0.02, **options}
    names = ["cases", "visits", "calls"][: dataset.values.shape[2]]
    return Findings(
        analysed(dataset, **options),
        Settings(**options),
        names,
        [first.isoformat()[:7] for first, _ in CALENDAR],
        "monthly",
        {"": [f"Area {row}" for row in range(64)]},
        XY,
        True,
        "1.2.0",
        "",
        calendar=CALENDAR if dated else None,
        per=None if people is None else 1.0,
        population=people,
    )


def pairs(lag=0, own=0.0, seed=2):
    """Two variables that move together, but in the CORNER the second lags or goes its own way."""
    rng = np.random.default_rng(seed)
    common, other = (rng.normal(size=(2, 64, 80)) for _ in range(2))
    common = common[0, :, 2:] + common[0, :, 1:-1] + common[0, :, :-2]
    first, second = common[:, 6:].copy(), common[:, 6:].copy()
    rows = list(CORNER)
    second[rows] = (1 - own) * common[rows, 6 - lag : 78 - lag] + own * 1.7 * other[0, rows, 8:]
    return np.stack([first, second], axis=2) + 0.5 * rng.normal(size=(64, 72, 2))
