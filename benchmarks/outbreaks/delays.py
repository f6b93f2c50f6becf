"""What allowing for the reporting delay gains, with the delays of a real outbreak."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from benchmarks.study.daily_maps import LOCAL, OUTBREAKS, daily_map
from benchmarks.study.mornings import Watched, delayed, known_on, mornings
from benchmarks.study.runner import Cell, Record, Results
from benchmarks.study.tables import mean, table
from sigfss.engine.support.arrays import Array

# An outbreak begins on the day START, lasts, and is watched for so many DAYS.
START, DAYS, LEVELS = 160, 16, (0.05, 0.01)
# Without the dates of report, each morning is a scan of its own, so only these are tried.
QUIET = range(START - 16, START + DAYS, 6)
ALIKE, UNLIKE = "The same in all areas", "Halved in a third of the areas"
WAYS = {"with": "Given", "without": "Not given"}


def cells(delays: Sequence[int]) -> list[Cell]:
    """List the maps with an outbreak, and those without."""
    chances = np.bincount(delays) / len(delays)
    return [
        Cell(f"{kind}, {speeds}", partial(_trial, chances, speeds, kind), count)
        for speeds, counts in ((ALIKE, (50, 50, 120)), (UNLIKE, (15, 15, 30)))
        for kind, count in zip((*OUTBREAKS, "quiet"), counts)
    ]


def _trial(chances: Array, speeds: str, kind: str, rng: np.random.Generator) -> Record:
    drawn, rows = daily_map(LOCAL, rng, days=START + DAYS), []
    if kind in OUTBREAKS:
        rows = drawn.around(OUTBREAKS[kind][0], rng).tolist()
        drawn.means[rows, START:] *= OUTBREAKS[kind][2]
    cases, areas = rng.poisson(drawn.means), len(drawn.places)
    is_fast = (np.arange(areas)[:, None] % 3 == 0) & (speeds == UNLIKE)
    halved = np.bincount(np.arange(len(chances)) // 2, chances, len(chances))
    reports = delayed(cases, np.where(is_fast, halved, chances), rng)
    times = range(START, START + DAYS) if rows else QUIET
    ways: dict[str, Iterator[Watched]] = {
        "with": mornings(drawn.places, cases, times[0], LEVELS[1], reports=reports),
        "without": (
            next(mornings(drawn.places, known_on(reports, areas, time), time, LEVELS[1]))
            for time in times
        ),
    }
    if not rows:
        return {way: [each.p_value for each in found] for way, found in ways.items()}
    return {
        way: next((each.time - START + 1 for each in found if each.finds(rows)), DAYS + 1)
        for way, found in ways.items()
    }


def tables(results: Results) -> dict[str, str]:
    """Write the mean days to detection, where an outbreak that is missed counts one day more."""
    rows = []
    for speeds in (ALIKE, UNLIKE):
        for way, name in WAYS.items():
            days = (np.mean([r[way] for r in results[f"{kind}, {speeds}"]]) for kind in OUTBREAKS)
            quiet = [np.array(each[way]) for each in results[f"quiet, {speeds}"]]
            alarms = (mean([float((p <= level).mean()) for p in quiet]) for level in LEVELS)
            rows.append([speeds, name, *(f"{each:.1f}" for each in days), *alarms])
    header = ["Delays", "Date of report", "Town, days", "District, days"]
    return {"alarms-delay": table([*header, "False alarms at 5%", "At 1%"], rows, words=2)}
