"""The measurements as Markdown."""

from __future__ import annotations

import os
import platform
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from sigfss.engine.support.memory import physical_memory
from sigfss.engine.support.threads import thread_count

from ..study.tables import table
from .jobs import FULL, STOCK, TENFOLD, TENTH, Job
from .maps import MAPS
from .measure import Measurement


@dataclass(frozen=True)
class Row:
    job: Job
    setup: str
    measured: Measurement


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


def report(rows: Sequence[Row], baseline: float | None) -> str:
    """Give the table, and the checks that these rows allow."""

    def cells(row: Row) -> list[str]:
        measured, target = row.measured, row.job.targets[row.setup]
        verdict = ""
        if baseline and target:
            share = f"{target:g} B" if target > 1 else f"B / {1 / target:g}"
            verdict = f"{share} = {target * baseline:.1f} s"
            verdict += ", **missed**" if measured.seconds > target * baseline else ""
        return [
            *(f"`{row.job.name}`", MAPS[row.job.map].label, row.setup),
            *(f"{measured.seconds:.1f} s", verdict, f"{measured.estimated_seconds:.1f} s"),
            *(f"{measured.peak_memory / 1e6:,.0f} MB", f"{measured.longest_unchecked:.2f} s"),
            f"{measured.report_again:.1f} s",
        ]

    header = [
        "Job",
        "Areas × times",
        "Set-up",
        "Time",
        "Target",
        "Estimate",
        "Memory",
        "Cancel",
        "Again",
    ]
    checks = "\n".join(f"- {line}" for line in _checks(rows, baseline))
    return f"{table(header, map(cells, rows), 3)}\n\n{checks}"


def disagreements(rows: Sequence[Row]) -> list[str]:
    """Name the jobs whose clusters or p-values depend on the set-up."""
    first = {row.job.name: row.measured.clusters for row in reversed(rows)}
    return sorted({row.job.name for row in rows if row.measured.clusters != first[row.job.name]})


def _checks(rows: Sequence[Row], baseline: float | None) -> Iterator[str]:
    measured = {(row.job.name, row.setup): row.measured for row in rows}
    if baseline is not None:
        yield f"B is {baseline:.1f} s."
    for setup in (STOCK, FULL):
        tenth, tenfold = (measured.get((job.name, setup)) for job in (TENTH, TENFOLD))
        if tenth and tenfold:
            yield (
                f"Ten times the areas, {setup}: {tenfold.seconds / tenth.seconds:.1f} times the "
                f"time and {tenfold.peak_memory / tenth.peak_memory:.1f} times the memory "
                "(target: at most 15)."
            )
    if differing := disagreements(rows):
        yield f"**The results depend on the set-up** in: {', '.join(differing)}."
    elif len(rows) > len({row.job.name for row in rows}):
        yield "Each job gives the same clusters and p-values in all its set-ups."


def _version(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return "absent"
