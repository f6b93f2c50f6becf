"""The measurements as Markdown."""

from __future__ import annotations

import os
import platform
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from statistics import mean, median

from sigfss.engine.support.memory import physical_memory
from sigfss.engine.support.threads import thread_count

from ..study.tables import table
from .jobs import TENFOLD, YARDSTICK_SECONDS, Job
from .maps import MAPS
from .measure import Measurement


@dataclass(frozen=True)
class Row:
    """A job's runs, release 1.1.0's seconds for each, and one run with Numba."""

    job: Job
    runs: Sequence[Measurement]
    former: Sequence[float]
    compiled: Measurement | None

    @property
    def usual(self) -> Measurement:
        return sorted(self.runs, key=lambda each: each.seconds)[len(self.runs) // 2]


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


def report(rows: Sequence[Row], yardstick: float | None) -> str:
    """Give the tables, and what else these rows show."""
    header = ["Job", "Areas × steps", "Time", "Estimate", "Maps run", "Memory", "With Numba"]
    parts = [
        table([*header, "1.1.0", "Times as fast"], map(_cells, rows), 2),
        "\n".join(f"- {line}" for line in _remarks(rows)),
    ]
    if yardstick and (peers := list(_beside_peers(rows, yardstick))):
        parts.append(table(["Job", "Program", "Its time", "Scaled", "Times as fast"], peers, 2))
    return "\n\n".join(parts)


def _seconds(value: float) -> str:
    return f"{value:,.{2 if value < 1 else 1 if value < 100 else 0}f} s"


def _cells(row: Row) -> list[str]:
    usual, former = row.usual, row.former and median(row.former)
    return [
        *(f"`{row.job.name}`", MAPS[row.job.map].label, _seconds(usual.seconds)),
        *(_seconds(usual.estimated_seconds), f"{usual.maps}"),
        f"{max(each.peak_memory for each in row.runs) / 1e6:,.0f} MB",
        _seconds(row.compiled.seconds) if row.compiled else "",
        *([_seconds(former), f"{former / usual.seconds:.1f}"] if former else ["", ""]),
    ]


def _beside_peers(rows: Sequence[Row], yardstick: float) -> Iterator[list[str]]:
    for row in rows:
        if row.job.peer:
            program, seconds = row.job.peer
            scaled = seconds * yardstick / YARDSTICK_SECONDS
            ratio = f"{float(f'{scaled / row.usual.seconds:.2g}'):g}"
            yield [f"`{row.job.name}`", program, _seconds(seconds), _seconds(scaled), ratio]


def disagreements(rows: Sequence[Row]) -> list[str]:
    """Name the jobs whose clusters or p-values depend on Numba."""
    return [x.job.name for x in rows if x.compiled and x.compiled.clusters != x.runs[-1].clusters]


def _remarks(rows: Sequence[Row]) -> Iterator[str]:
    usual = {row.job.name: row.usual.seconds for row in rows}
    for what, (tenth, whole) in TENFOLD.items():
        if tenth in usual and whole in usual:
            yield f"Ten times the {what} take {usual[whole] / usual[tenth]:.1f} times as long."
    for row in rows:
        if len({each.maps for each in row.runs}) > 1:
            seconds = [each.seconds for each in row.runs]
            yield (
                f"The {len(seconds)} maps of `{row.job.name}` take from {_seconds(min(seconds))} "
                f"to {_seconds(max(seconds))}, and {_seconds(mean(seconds))} on average."
            )
    every = [each for row in rows for each in (*row.runs, row.compiled) if each]
    deaf = max(each.longest_unchecked for each in every)
    yield f"No thread goes more than {_seconds(deaf)} without listening for Cancel."
    if differing := disagreements(rows):
        yield f"**The results depend on Numba** in: {', '.join(differing)}."
    elif any(row.compiled for row in rows):
        yield "Numba changes no cluster and no p-value."


def _version(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return "absent"
