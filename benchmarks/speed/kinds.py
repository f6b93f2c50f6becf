"""Time the Bernoulli scan beside Poisson's, and the flexible scan, with NumPy and SciPy only."""

from __future__ import annotations

import csv
import sys
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from sigfss.engine import scan

from .maps import MAPS, RARE_RATE, REAL_DATA
from .measure import OPTIONAL_PACKAGES
from .report import describe_machine

RUNS = 3
PEOPLE = 245_000_000
CAROLINA = REAL_DATA.parent / "reference" / "models"


def jobs() -> Iterator[tuple[str, dict[str, Any]]]:
    """Give each job's name and the arguments of its scan."""
    counties, rng = MAPS["deaths"].load(), np.random.default_rng(1)
    people = counties["exposure"][:, 0]
    people = np.ceil(people * PEOPLE / people.sum()).astype(int)
    for name, share in (("5 in 100,000", RARE_RATE), ("1 in 100", 0.01), ("93 in 100", 0.93)):
        data = {"coordinates": counties["coordinates"], "exposure": people}
        data["values"] = rng.binomial(people, share)
        for method in ("poisson", "bernoulli"):
            yield f"Counties, {name}, `{method}`", {**data, "method": method}
    if CAROLINA.exists():
        flexible = {**_carolina(), "method": "poisson", "window_shape": "flexible"}
        yield "North Carolina, flexible, unrestricted", {**flexible, "restriction": 0}
        yield "North Carolina, flexible, restricted", flexible


def _carolina() -> dict[str, Any]:
    rows, links = (
        list(csv.reader((CAROLINA / f"nc_{name}.csv").read_text().splitlines()))
        for name in ("sids", "adjacency")
    )
    own = dict(zip(rows[0], map(list, zip(*rows[1:]))))
    return {
        "coordinates": np.array([own["x"], own["y"]], dtype=float).T,
        "values": np.array(own["cases"], dtype=float),
        "exposure": np.array(own["births"], dtype=float),
        "neighbours": [[own["id"].index(b) for a, b in links if a == each] for each in own["id"]],
    }


def main() -> None:
    sys.modules.update(dict.fromkeys(OPTIONAL_PACKAGES))  # type: ignore[arg-type]
    listed = dict(jobs())
    seconds = np.zeros((RUNS, len(listed)))
    for run, job in np.ndindex(seconds.shape):
        start = time.perf_counter()
        scan(**list(listed.values())[job])
        seconds[run, job] = time.perf_counter() - start
    print(describe_machine(), "\n\n| Job | Time, s |\n| --- | ---: |")
    for name, median in zip(listed, np.median(seconds, axis=0)):
        print(f"| {name} | {median:.1f} |")


if __name__ == "__main__":
    main()
