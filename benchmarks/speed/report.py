"""The measurements as Markdown."""

from __future__ import annotations

import os
import platform
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import numpy as np

from sigfss.engine.search.cost import physical_memory
from sigfss.engine.support.threads import thread_count

from .baseline import Baseline
from .jobs import COUNTIES, FULL, STOCK, TENFOLD, TENTH, Job
from .maps import MAPS
from .measure import Measurement

STAGES = {
    "Windows": "Listing candidate clusters",
    "Features": "Summarising the curves",
    "Permutations": "Scanning shuffled maps",
    "Clusters": "Picking the clusters",
}


@dataclass(frozen=True)
class Row:
    job: Job
    setup: str
    measured: Measurement

    @property
    def heading(self) -> list[str]:
        return [f"`{self.job.name}`", self.setup]


def describe_machine() -> str:
    """Call it before the jobs, while the load is still that of other programs."""
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    packages = ", ".join(f"{name} {_version(name)}" for name in ("NumPy", "SciPy", "Numba"))
    return (
        f"{next(names, platform.machine())}, {thread_count(None)} cores, "
        f"{physical_memory() / 1e9:.0f} GB, load {os.getloadavg()[0]:.1f} at the start; "
        f"Python {platform.python_version()}, {packages}."
    )


def report(rows: Sequence[Row], baseline: Baseline | None) -> str:
    """Give the tables and checks that these rows allow."""
    large = [row for row in rows if not row.job.is_small]
    small = [row for row in rows if row.job.is_small]
    sections = {
        "Large maps": _totals(large, baseline),
        "Seconds in each stage": _stages(large),
        "Responsiveness and estimates": _responsiveness(large),
        "A small map, with each method": _small(small),
        "Checks": "\n".join(f"- {line}" for line in _checks(rows, baseline)),
    }
    return "\n\n".join(f"### {title}\n\n{text}" for title, text in sections.items() if text)


def disagreements(rows: Sequence[Row]) -> list[str]:
    """Name the jobs whose clusters or p-values depend on the set-up."""
    first = {row.job.name: row.measured.clusters for row in reversed(rows)}
    return sorted({row.job.name for row in rows if row.measured.clusters != first[row.job.name]})


def _totals(rows: Sequence[Row], baseline: Baseline | None) -> str:
    def cells(row: Row) -> list[str]:
        seconds = row.measured.seconds
        ratio = f"{baseline.seconds / seconds:.0f}×" if baseline and row.job is COUNTIES else ""
        figures = [f"{seconds:.1f} s", ratio, _megabytes(row.measured.peak_memory)]
        return [*row.heading, MAPS[row.job.map].label, *figures, row.job.targets[row.setup]]

    header = ["Data, areas × times", "Time", "Faster than the baseline", "Peak memory", "Target"]
    return _table(header, map(cells, rows))


def _stages(rows: Sequence[Row]) -> str:
    def cells(row: Row) -> list[str]:
        named = [row.measured.stages[stage] for stage in STAGES.values()]
        return [*row.heading, *(f"{s:.1f}" for s in [*named, row.measured.seconds - sum(named)])]

    return _table([*STAGES, "Other"], map(cells, rows))


def _responsiveness(rows: Sequence[Row]) -> str:
    def cells(row: Row) -> list[str]:
        measured = row.measured
        return [
            *row.heading,
            f"{measured.longest_unchecked:.2f} s",
            f"{measured.longest_stall:.2f} s",
            f"{measured.estimated_seconds:.1f} s",
            _megabytes(measured.estimated_memory),
        ]

    header = ["Longest wait for Cancel", "Longest stall", "Estimated time", "Estimated memory"]
    return _table(header, map(cells, rows))


def _small(rows: Sequence[Row]) -> str:
    def cells(row: Row) -> list[str]:
        data = MAPS[row.job.map].label + (" × 2" if row.job.variables == 2 else "")
        times = [f"{row.measured.seconds:.2f} s", f"{row.measured.second_run:.2f} s"]
        return [*row.heading, data, *times, row.job.targets[row.setup]]

    return _table(["Data, areas × times", "First run", "Second run", "Target"], map(cells, rows))


def _checks(rows: Sequence[Row], baseline: Baseline | None) -> Iterator[str]:
    measured = {(row.job.name, row.setup): row.measured for row in rows}
    if baseline is not None:
        count = len(baseline.maxima)
        found = [row.measured.null_distribution[:count] for row in rows if row.job is COUNTIES]
        error = np.abs(np.array(found) / baseline.maxima - 1).max()
        yield (
            f"The baseline takes {baseline.seconds:.0f} s, scaled from {count} permutations. The "
            f"engine's maxima differ from its float64 ones by a relative {error:.0e} at most."
        )
    for setup in (STOCK, FULL):
        tenth, tenfold = (measured.get((job.name, setup)) for job in (TENTH, TENFOLD))
        if tenth and tenfold:
            yield (
                f"Ten times the areas, {setup}: {tenfold.seconds / tenth.seconds:.1f} times the "
                f"time and {tenfold.peak_memory / tenth.peak_memory:.1f} times the memory "
                "(target: at most 12)."
            )
    if differing := disagreements(rows):
        yield f"**The results depend on the set-up** in: {', '.join(differing)}."
    elif len(rows) > len({row.job.name for row in rows}):
        yield "Each job gives the same clusters and p-values in all its set-ups."


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body, names = list(rows), ["Job", "Set-up", *header]
    lines = [names, ["---"] * len(names), *body] if body else []
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def _version(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return "absent"
