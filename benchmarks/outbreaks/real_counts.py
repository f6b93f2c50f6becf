"""Real counts replayed, and outbreaks added to them, beside the permutation scan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from benchmarks.study.mornings import mornings
from benchmarks.study.runner import Cell, Record, Results
from benchmarks.study.tables import percentage, table
from sigfss.engine import Cluster, scan
from sigfss.engine.support.arrays import Array


@dataclass(frozen=True, eq=False)
class Series:
    """Real `cases` (areas, times) in times of `step` days, which are judged at the `times`.

    The permutation scan looks back over the `baseline`, for periods of up to `longest` times.
    """

    name: str
    places: Array
    cases: Array
    step: int
    level: float
    times: Sequence[int]
    baseline: int
    longest: int

    def permutation(self, cases: Array, time: int) -> Iterator[Cluster]:
        """Yield that scan's windows, significant or not. Only their statistics are used."""
        seen = cases[:, max(0, time + 1 - self.baseline) : time + 1]
        limits = {"max_areas": 20, "max_duration": self.longest, "alpha": 1, "permutations": 1}
        options = {"method": "spacetime_permutation", "period": "latest", "threads": 1, **limits}
        yield from scan(self.places, seen, **options).clusters  # type: ignore[arg-type]


@dataclass(frozen=True, eq=False)
class Added:
    """So many more `cases` at each time, in one of the `rows`, from one of the `starts` on."""

    name: str
    cases: Sequence[int]
    rows: Sequence[int]
    starts: Sequence[int]
    trials: int


def as_it_was(series: Series) -> tuple[list[str], float]:
    """Give a table's row, and the permutation scan's statistic that gives as many alarms."""
    found = mornings(
        series.places, series.cases, series.times[0] - series.longest, series.level, series.step
    )
    judged = [each for each in found if each.time in series.times]
    alarms = sum(each.p_value <= series.level for each in judged)
    new = [any(signal.alerts for signal in each.signals) for each in judged]
    best = [next(series.permutation(series.cases, time)).statistic for time in series.times]
    row = [series.name, str(len(judged)), str(alarms), str(sum(new)), f"{100 * np.mean(new):.1f}"]
    return row, float(np.sort(best)[-1 - alarms])


def cell(series: Series, critical: float, added: Added) -> Cell:
    """Give the trials of one kind of outbreak."""
    trial = partial(_trial, series, critical, added)
    return Cell(f"{series.name}: {added.name}", trial, added.trials)


def _trial(series: Series, critical: float, added: Added, rng: np.random.Generator) -> Record:
    row, start = int(rng.choice(added.rows)), int(rng.choice(added.starts))
    times = range(start, start + len(added.cases))
    cases = series.cases[:, : times.stop].copy()
    cases[row, start:] += added.cases
    ours, named = 0, False
    for each in mornings(series.places, cases, start - 1, series.level, series.step):
        if each.time >= start and each.finds([row]):
            ours = (each.time - start + 1) * series.step
            named = any(str(row) in signal.place.split() for signal in each.signals)
            break
    found = (
        time
        for time in times
        if any(row in x.members and x.statistic > critical for x in series.permutation(cases, time))
    )
    theirs = (next(found, start - 1) - start + 1) * series.step
    return {
        "ours": ours,
        "named": named,
        "theirs": theirs,
        "missed": (len(times) + 1) * series.step,
    }


def added_table(results: Results) -> str:
    """Write the days to detection, where an outbreak that is missed counts one time more."""
    rows = []
    for name, records in results.items():
        found = (
            percentage([r[key] for r in records]).split()[0] for key in ("ours", "named", "theirs")
        )
        days = [
            f"{np.mean([r[key] or r['missed'] for r in records]):.1f}" for key in ("ours", "theirs")
        ]
        rows.append(
            [name, str(len(records)), next(found), next(found), days[0], next(found), days[1]]
        )
    header = [
        "Cases added",
        "Trials",
        "Found",
        "Named",
        "Mean days",
        "Permutation: found",
        "Mean days",
    ]
    return table(header, rows)
