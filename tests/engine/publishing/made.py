"""Findings for the tests of sentences, tables, charts and the report."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.publishing.findings import Findings
from tests.samples import grid

CORNER = (0, 1, 2, 6, 7, 8, 12, 13, 14)


def findings_of(xy, values, exposure=None, **options):
    """Scan yearly series from 2000 on. Options in capitals are settings only."""
    given = {name: value for name, value in options.items() if name.islower()}
    counted = {} if exposure is None else {"exposure": exposure}
    result = scan(xy, values, permutations=19, **counted, **given)
    settings = Settings(PERMUTATIONS=19, **{name.upper(): value for name, value in options.items()})
    years = range(2000, 2000 + values.shape[1])
    return Findings(
        result,
        settings,
        ["rate", "price", "rain"][: np.atleast_3d(values).shape[2]],
        list(map(str, years)),
        "yearly",
        {"": ["Paris"] * len(xy)},
        xy,
        True,
        "1.1.0",
        "",
        calendar=tuple((date(year, 1, 1), date(year, 12, 31)) for year in years),
    )


def counted(cases, people=1000.0, **options):
    """Scan deaths on a grid of 36 named areas."""
    exposure = np.broadcast_to(people, cases.shape)
    return replace(
        findings_of(grid(6), cases, exposure, **{"method": "omnibus", **options}),
        labels={"": [f"Area {row}" for row in range(36)]},
        field_names=("deaths",),
        per=100_000.0,
    )


def deaths(seed, mean, ratio, times=10, period=slice(None)):
    """Poisson counts, `ratio` times as high in the CORNER during `period`."""
    means = np.full((36, times), float(mean))
    means[CORNER, period] *= ratio
    return np.random.default_rng(seed).poisson(means).astype(float)


def stepped(findings, days):
    """Make the times days or weeks from Monday 2 March 2020."""
    starts = [date(2020, 3, 2) + timedelta(days * n) for n in range(len(findings.time_names))]
    calendar = tuple((start, start + timedelta(days - 1)) for start in starts)
    return replace(findings, calendar=calendar, time_names=[start.isoformat() for start in starts])


def named(findings, **settings):
    return replace(findings, settings=findings.settings.but(**settings))
