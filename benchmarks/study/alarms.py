"""The outbreak scan: its false alarms under each kind of noise, and the outbreaks that it finds."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine import scan

from .counties import counties
from .daily_maps import HEAVY, LOCAL, OUTBREAKS, POISSON, REGIONAL, WEEKDAYS, daily_map
from .mornings import mornings
from .runner import Cell, Record, Results
from .tables import mean, percentage, table

NOISES = (POISSON, LOCAL, REGIONAL)
RARE, REAL, HUGE = "one case a week", "Ohio's counties, 3 cases a day", "10,000 times the cases"
SHORT = "six weeks of history"
QUIET = (*NOISES, HEAVY, WEEKDAYS, RARE, REAL, HUGE, SHORT)
# Each map without an outbreak is judged on so many mornings.
MORNINGS = 28
LEVELS = (0.05, 0.01)


def cells() -> list[Cell]:
    """List the maps without an outbreak, and those with one."""
    return [
        *(Cell(f"quiet, {name}", partial(_quiet, name), 100) for name in QUIET),
        *(
            Cell(f"{kind}, {noise}", partial(_outbreak, noise, kind), 250)
            for noise in NOISES
            for kind in OUTBREAKS
        ),
    ]


def _quiet(name: str, rng: np.random.Generator) -> Record:
    noise = {RARE: POISSON, REAL: POISSON, HUGE: LOCAL, SHORT: REGIONAL}.get(name, name)
    days, count = {RARE: 365, SHORT: 45}.get(name, 180), 7 if name == SHORT else MORNINGS
    places, _, means = daily_map(noise, rng, days=days)
    if name == REAL:
        ohio = counties("Ohio")
        places, means = ohio.centroids, np.outer(ohio.people[:, 0], means.sum(axis=0))
    daily = {RARE: 1 / 7, REAL: 3, HUGE: 1e4 * means.sum() / days}.get(name, means.sum() / days)
    cases = rng.poisson(means * daily * days / means.sum())
    found = list(mornings(places, cases, days - count, LEVELS[0]))
    shares = {str(level): np.mean([each.p_value <= level for each in found]) for level in LEVELS}
    return {**shares, "artefacts": np.mean([each.artefacts > 0 for each in found])}


def _outbreak(noise: str, kind: str, rng: np.random.Generator) -> Record:
    drawn, (count, days, ratio) = daily_map(noise, rng), OUTBREAKS[kind]
    rows = drawn.around(count, rng)
    drawn.means[rows, -days:] *= ratio
    result = scan(drawn.places, rng.poisson(drawn.means), method="outbreak")
    return {"found": any(set(each.members) & set(rows.tolist()) for each in result.clusters)}


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms, and the power."""
    keys = [*map(str, LEVELS), "artefacts"]
    alarms = [
        [name, *(mean([each[key] for each in results[f"quiet, {name}"]]) for key in keys)]
        for name in QUIET
    ]
    power = [
        [
            noise,
            *(percentage([r["found"] for r in results[f"{kind}, {noise}"]]) for kind in OUTBREAKS),
        ]
        for noise in NOISES
    ]
    header = ["Map", "At the 5% level", "At 1%", "Warnings about reporting"]
    return {
        "alarms-false": table(header, alarms),
        "alarms-power": table(["Noise", "A town", "A district"], power),
    }
