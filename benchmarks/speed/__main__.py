"""Run the chosen jobs, and print their tables or put them into docs/speed.md."""

from __future__ import annotations

import argparse
import os
import sys
import sysconfig
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar
from unittest import mock

import numpy as np

from sigfss.engine.model.options import Options

from .baseline import Baseline, time_baseline
from .jobs import COUNTIES, FULL, JOBS, REFERENCE_BLAS, Job
from .maps import MAPS
from .measure import measure
from .report import Row, describe_machine, disagreements, report

Answer = TypeVar("Answer")

PAGE = Path(__file__).resolve().parents[2] / "docs" / "speed.md"
BEGIN, END = "<!-- make bench: begin -->", "<!-- make bench: end -->"
LIBRARIES = Path("/usr/lib") / (sysconfig.get_config_var("MULTIARCH") or "")
REFERENCE_FOLDERS = (LIBRARIES / "blas", LIBRARIES / "lapack")


def main() -> int:
    names = ", ".join(job.name for job in JOBS)
    parser = argparse.ArgumentParser("make bench ARGS=", epilog=f"The jobs: {names}.")
    parser.add_argument("jobs", nargs="*", help="names, or patterns such as france-*; default: all")
    parser.add_argument("--permutations", type=int, default=Options.permutations)
    parser.add_argument("--write", action="store_true", help="put the tables into docs/speed.md")
    arguments = parser.parse_args()
    for pattern in arguments.jobs:
        if not any(fnmatch(job.name, pattern) for job in JOBS):
            parser.error(f"no job is called {pattern}. The jobs: {names}.")
    if arguments.write and arguments.jobs:
        parser.error("--write replaces all the tables, so it needs all the jobs.")
    jobs = [job for job in JOBS if any(fnmatch(job.name, p) for p in arguments.jobs or ["*"])]

    heading = f"{arguments.permutations} permutations. {describe_machine()}"
    if arguments.permutations != Options.permutations:
        heading += f" The targets are for {Options.permutations} permutations."
    rows, baseline = run(jobs, arguments.permutations)
    text = f"{heading}\n\n{report(rows, baseline)}"
    print(text)
    if arguments.write:
        page = PAGE.read_text(encoding="utf-8")
        before, after = page[: page.index(BEGIN)], page[page.index(END) :]
        PAGE.write_text(f"{before}{BEGIN}\n\n{text}\n\n{after}", encoding="utf-8")
    return 1 if disagreements(rows) else 0


def run(jobs: Sequence[Job], permutations: int) -> tuple[list[Row], Baseline | None]:
    rows, baseline = [], None
    with TemporaryDirectory() as folder:
        # Saved here, so that neither GDAL's memory nor its libraries are in the timed process.
        data = Path(folder) / "map.npz"
        for job in jobs:
            coordinates, values = MAPS[job.map].load(job.variables)
            np.savez(data, coordinates=coordinates, values=values)
            if job is COUNTIES:
                baseline = in_new_process({}, time_baseline, job, permutations, data)
            for setup in job.targets:
                lack = what_is_missing(setup)
                print(f"{job.name}, {setup}{lack and f': skipped, {lack}'}", file=sys.stderr)
                if lack:
                    continue
                paths = {"LD_LIBRARY_PATH": os.pathsep.join(map(str, REFERENCE_FOLDERS))}
                environment = paths if setup == REFERENCE_BLAS else {}
                measured = in_new_process(environment, measure, job, setup, permutations, data)
                rows.append(Row(job, setup, measured))
    return rows, baseline


def what_is_missing(setup: str) -> str:
    if setup == FULL and find_spec("numba") is None:
        return "Numba is not installed"
    if setup == REFERENCE_BLAS and not all(folder.is_dir() for folder in REFERENCE_FOLDERS):
        return "it needs Debian's libblas3 and liblapack3"
    return ""


def in_new_process(
    environment: dict[str, str], function: Callable[..., Answer], *arguments: object
) -> Answer:
    with (
        mock.patch.dict(os.environ, environment),
        ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool,
    ):
        return pool.submit(function, *arguments).result()


if __name__ == "__main__":
    sys.exit(main())
