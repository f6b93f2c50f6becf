"""Run the chosen jobs, and print their tables or put them into docs/speed.md."""

from __future__ import annotations

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from sigfss.engine.catalog.settings import Settings

from .. import headlines
from .jobs import JOBS, Job
from .maps import MAPS
from .measure import Measurement, measure
from .releases import time_release
from .report import Row, describe_machine, disagreements, report

PAGE = Path(__file__).resolve().parents[2] / "docs" / "speed.md"
BEGIN, END = "<!-- make bench: begin -->", "<!-- make bench: end -->"


def main() -> int:
    names = ", ".join(job.name for job in JOBS)
    parser = argparse.ArgumentParser("make bench ARGS=", epilog=f"The jobs: {names}.")
    parser.add_argument("jobs", nargs="*", help="names, or patterns such as france-*; default: all")
    parser.add_argument("--permutations", type=int, default=Settings().permutations)
    parser.add_argument("--write", action="store_true", help="put the tables into docs/speed.md")
    parser.add_argument("--alone", action="store_true", help="do not time the earlier releases")
    arguments = parser.parse_args()
    for pattern in arguments.jobs:
        if not any(fnmatch(job.name, pattern) for job in JOBS):
            parser.error(f"no job is called {pattern}. The jobs: {names}.")
    if arguments.write and arguments.jobs:
        parser.error("--write replaces all the tables, so it needs all the jobs.")
    jobs = [job for job in JOBS if any(fnmatch(job.name, p) for p in arguments.jobs or ["*"])]

    heading = f"{arguments.permutations} permutations. {describe_machine()}"
    with TemporaryDirectory() as folder:
        data, yardstick = Path(folder) / "map.npz", None
        rows = [run(job, arguments.permutations, data, not arguments.alone) for job in jobs]
        # The peers were timed at the usual number of permutations.
        usual = arguments.permutations == Settings().permutations
        if usual and not arguments.alone and any(job.peer for job in jobs):
            _save("counties", 0, data)
            yardstick = time_release("1.0.0", {}, data)
    text = f"{heading}\n\n{report(rows, yardstick)}"
    print(text)
    if arguments.write:
        page = PAGE.read_text(encoding="utf-8")
        before, after = page[: page.index(BEGIN)], page[page.index(END) :]
        PAGE.write_text(f"{before}{BEGIN}\n\n{text}\n\n{after}", encoding="utf-8")
        headlines.renew()
    return 1 if disagreements(rows) else 0


def run(job: Job, permutations: int, data: Path, with_former: bool) -> Row:
    """Time a job, and release 1.1.0 in turn with it."""
    runs, former = [], []
    for index in range(job.runs):
        _save(job.map, index, data)
        runs.append(_measured(job, False, permutations, data))
        if with_former and job.former is not None:
            former.append(time_release("1.1.0", {**job.former, "permutations": permutations}, data))
    compiles = job.compiled and find_spec("numba") is not None
    compiled = _measured(job, True, permutations, data) if compiles else None
    return Row(job, runs, [each for each in former if each], compiled)


def _save(name: str, index: int, data: Path) -> None:
    """Save a map, so that neither GDAL's memory nor its libraries are in the timed process."""
    np.savez(data, **MAPS[name].load(index))  # type: ignore[arg-type]


def _measured(job: Job, optional: bool, permutations: int, data: Path) -> Measurement:
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        measured = pool.submit(measure, job, optional, permutations, data).result()
    print(f"{job.name}{', with Numba' * optional}: {measured.seconds:.1f} s", file=sys.stderr)
    return measured


if __name__ == "__main__":
    sys.exit(main())
