"""Measure the outbreak scan on published data, and write the tables in docs/."""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np

from benchmarks.study import page
from benchmarks.study.runner import run
from benchmarks.study.tables import table
from sigfss.engine.support.threads import thread_count

from .. import headlines
from . import delays, files, real_counts, speed
from .real_counts import Added, Series

ROOT = Path(__file__).resolve().parents[2]
STATE, SEED = ROOT / "build/outbreaks", 1
# A week is in season from so many cases. Rotenburg (Wümme), and the place of 4 March 2021.
IN_SEASON, ROTENBURG, FOURTH_OF_MARCH = 50, "03357", 106


def main() -> None:
    """Run the parts that are asked for."""
    parser = argparse.ArgumentParser("python -m benchmarks.outbreaks", description=__doc__)
    parser.add_argument("part", choices=["counts", "delays", "speed"])
    parser.add_argument("folder", type=Path, nargs="?", help="the folder of the published files")
    given, workers = parser.parse_args(), thread_count(0)
    if given.part == "speed":
        name, tables = "speed.md", {"alarms-speed": speed.timed()}
    elif given.part == "delays":
        results = run(delays.cells(files.delays(given.folder)), STATE, SEED, workers)
        name, tables = "accuracy.md", delays.tables(results)
    else:
        name, tables = "accuracy.md", _counts(given.folder, workers)
    print("\n\n".join(tables.values()))
    path = ROOT / "docs" / name
    path.write_text(page.filled(path.read_text(encoding="utf-8"), tables), encoding="utf-8")
    headlines.renew()


def _counts(folder: Path, workers: int) -> dict[str, str]:
    flu, covid = files.influenza(folder), files.covid(folder)
    season = np.flatnonzero(flu.cases.sum(axis=0) >= IN_SEASON).tolist()
    early, late = [t for t in season if 52 <= t < 156], [t for t in season if t >= 156]
    days = range(76, covid.cases.shape[1])
    weekly = Series("Influenza, 2004–08", flu.places, flu.cases, 7, 0.05, late, 52, 4)
    daily = Series("COVID-19", covid.places, covid.cases, 1, 0.01, days, 90, 7)
    first = Series("Influenza, 2002–03", flu.places, flu.cases, 7, 0.05, early, 52, 4)
    rows, (_, by_week, by_day) = zip(*map(real_counts.as_it_was, (first, weekly, daily)))
    weeks, district = [t for t in late if t + 3 in late], [covid.keys.index(ROTENBURG)]
    anywhere, growing = range(len(flu.keys)), [5, 7, 10, 14, 20, 28, 39, 55, 77, 108]
    cells = [
        real_counts.cell(
            weekly, by_week, Added("10, 20, 40, 80", [10, 20, 40, 80], anywhere, weeks, 100)
        ),
        real_counts.cell(weekly, by_week, Added("100, 100", [100, 100], anywhere, weeks, 100)),
        *(
            real_counts.cell(daily, by_day, added)
            for added in (
                Added("100, 100 in Rotenburg", [100, 100], district, [FOURTH_OF_MARCH], 1),
                Added("5, 7, 10 … 108 in Rotenburg", growing, district, days[:-10], 30),
                Added("5, 7, 10 … 108", growing, range(len(covid.keys)), days[:-10], 60),
            )
        ),
    ]
    header = ["Counts", "Mornings", "Over the threshold", "With a new signal", "%"]
    added = real_counts.added_table(run(cells, STATE, SEED, workers))
    return {"alarms-real": table(header, rows), "alarms-added": added}


if __name__ == "__main__":
    main()
