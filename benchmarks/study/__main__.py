"""Run the study, and write its tables and its figure."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sigfss.engine.support.threads import thread_count

from .. import headlines
from . import (
    alarms,
    case_scans,
    comparison,
    design,
    ellipses,
    figure,
    flexible,
    gumbel,
    kinds,
    missing,
    outlines,
    page,
    population,
    quick,
    rare,
    secondary,
    smoothness,
    terms,
    thinning,
)
from .runner import Cell, run

ROOT = Path(__file__).resolve().parents[2]
PAGE, FIGURE = "accuracy.md", "images/power.png"
SEED = 1
PERMUTATIONS = 199
PAPER_PERMUTATIONS = 999
TABLES = {
    "methods": comparison.tables,
    "smoothness": smoothness.tables,
    "ellipses": ellipses.tables,
    "secondary": secondary.tables,
    "gumbel": gumbel.tables,
    "missing": missing.tables,
    "population": population.tables,
    "rare": rare.tables,
    "outlines": outlines.tables,
    "cases": case_scans.tables,
    "alarms": alarms.tables,
    "thinning": thinning.tables,
    "quick": quick.tables,
    "terms": terms.tables,
    "kinds": kinds.tables,
    "flexible": flexible.tables,
}


def cells_by_part(permutations: int, whole_grid: bool = False) -> dict[str, list[Cell]]:
    """List what each of the `TABLES` is made from."""
    return {
        "methods": design.cells(permutations, whole_grid),
        "smoothness": smoothness.cells(permutations),
        "ellipses": ellipses.cells(permutations),
        "secondary": secondary.cells(permutations),
        "gumbel": gumbel.cells(),
        "missing": missing.cells(permutations),
        "population": population.cells(permutations),
        "rare": rare.cells(),
        "outlines": outlines.cells(permutations),
        "cases": case_scans.cells(permutations),
        "alarms": alarms.cells(),
        "thinning": thinning.cells(),
        "quick": quick.cells(),
        "terms": terms.cells(),
        "kinds": kinds.cells(),
        "flexible": flexible.cells(),
    }


def main(arguments: Sequence[str] | None = None) -> None:
    """Only the published design rewrites docs/. Any other writes a copy beside its records."""
    given = _parser().parse_args(arguments)
    permutations = PAPER_PERMUTATIONS if given.full else PERMUTATIONS
    parts = cells_by_part(permutations, given.full)
    state = given.state / f"seed-{given.seed}-{permutations}"
    published = given.seed == SEED and not given.full and given.data_sets is None
    output = ROOT / "docs" if published else state
    tables: dict[str, str] = {}
    for part in given.only:
        cells = [replace(cell, data_sets=given.data_sets or cell.data_sets) for cell in parts[part]]
        results = run(cells, state / part, given.seed, given.workers)
        tables |= TABLES[part](results)
        if part == "methods":
            figure.draw(results, output / FIGURE)
    if published:
        text = page.filled((output / PAGE).read_text(encoding="utf-8"), tables)
    else:
        text = "\n".join(f"## {name}\n\n{table}\n" for name, table in tables.items())
    (output / PAGE).write_text(text, encoding="utf-8")
    if published:
        headlines.renew()
    print(output / PAGE)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m benchmarks.study", description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", choices=list(TABLES), default=list(TABLES), help="the parts to run")
    add("--full", action="store_true", help="the paper's whole grid, with 999 permutations")
    add("--data-sets", type=_positive, help="so many in every cell")
    add("--seed", type=_positive, default=SEED)
    add("--workers", type=_positive, default=thread_count(None), help="processes; one a core")
    add("--state", type=Path, default=ROOT / "build/study", help="where the records are kept")
    return parser


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number from 1 up")
    return int(text)


if __name__ == "__main__":
    # The workers inherit this. With a process on each core, BLAS threads only get in the way.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    main()
