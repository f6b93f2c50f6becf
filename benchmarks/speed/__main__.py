"""Run the chosen jobs, and print their tables or put them into docs/speed.md."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from sigfss.engine.catalog.settings import Settings

from .baseline import time_baseline
from .jobs import FULL, JOBS, Job
from .maps import MAPS
from .measure import measure
from .report import Row, describe_machine, disagreements, report

PAGE = Path(__file__).resolve().parents[2] / "docs" / "speed.md"
BEGIN, END = "<!-- make bench: begin -->", "<!-- make bench: end -->"


def main() -> int:
    names = ", ".join(job.name for job in JOBS)
    parser = argparse.ArgumentParser("make bench ARGS=", epilog=f"The jobs: {names}.")
    parser.add_argument("jobs", nargs="*", help="names, or patterns such as france-*; default: all")
    parser.add_argument("--permutations", type=int, default=Settings().permutations)
    parser.add_argument("--write", action="store_true", help="put the tables into docs/speed.md")
    parser.add_argument("--no-baseline", action="store_true", help="do not time release 1.0.0")
    arguments = parser.parse_args()
    for pattern in arguments.jobs:
        if not any(fnmatch(job.name, pattern) for job in JOBS):
            parser.error(f"no job is called {pattern}. The jobs: {names}.")
    if arguments.write and arguments.jobs:
        parser.error("--write replaces all the tables, so it needs all the jobs.")
    jobs = [job for job in JOBS if any(fnmatch(job.name, p) for p in arguments.jobs or ["*"])]

    heading = f"{arguments.permutations} permutations. {describe_machine()}"
    if arguments.permutations != Settings().permutations:
        heading += f" The targets are for {Settings().permutations} permutations."
    rows, baseline = run(jobs, arguments.permutations, not arguments.no_baseline)
    text = f"{heading}\n\n{report(rows, baseline)}"
    print(text)
    if arguments.write:
        page = PAGE.read_text(encoding="utf-8")
        before, after = page[: page.index(BEGIN)], page[page.index(END) :]
        PAGE.write_text(f"{before}{BEGIN}\n\n{text}\n\n{after}", encoding="utf-8")
    return 1 if disagreements(rows) else 0


def run(
    jobs: Sequence[Job], permutations: int, with_baseline: bool
) -> tuple[list[Row], float | None]:
    rows = []
    with TemporaryDirectory() as folder:
        # Saved here, so that neither GDAL's memory nor its libraries are in the timed process.
        data = Path(folder) / "map.npz"
        np.savez(data, **MAPS["counties"].load())  # type: ignore[arg-type]
        baseline = time_baseline(permutations, data) if with_baseline else None
        for job in jobs:
            np.savez(data, **MAPS[job.map].load())  # type: ignore[arg-type]
            for setup in job.targets:
                if setup == FULL and find_spec("numba") is None:
                    print(f"{job.name}, {setup}: skipped, Numba is not installed", file=sys.stderr)
                    continue
                with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
                    measured = pool.submit(measure, job, setup, permutations, data).result()
                print(f"{job.name}, {setup}: {measured.seconds:.1f} s", file=sys.stderr)
                rows.append(Row(job, setup, measured))
    return rows, baseline


if __name__ == "__main__":
    sys.exit(main())
