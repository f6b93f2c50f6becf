"""False alarms where values are missing in one region only, and what the gaps cost in power."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine.curves.gaps import complete
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress

from .curves import measured, plain, shifted
from .france import SOUTH_WEST, france
from .runner import Cell, Record, Results
from .scanning import LABELS, compare
from .tables import column, percentage, table

KEYS = ("sigfss", "omnibus", "npfss", "dffss")
TIMES = 20
# Which times the region lacks: each of these, with this chance.
PATTERNS = {
    "None": (slice(0), 0.0),
    "30% at random": (slice(1, -1), 0.3),
    "Times 8 to 13": (slice(7, 13), 1.0),
    "Times 1 to 6": (slice(6), 1.0),
}
NULL = [(noisy, pattern) for noisy in (False, True) for pattern in list(PATTERNS)[1:]]
CLUSTERED = [(True, pattern) for pattern in list(PATTERNS)[:3]]
SHIFT = 1.0


def cells(permutations: int) -> list[Cell]:
    """List the patterns on maps with no cluster, and on maps where the region is one."""
    return [
        Cell(
            _name(*design, shift),
            partial(_trial, *design, shift, permutations),
            50 if shift else 100,
            "clustered" if shift else "",
        )
        for designs, shift in ((NULL, 0.0), (CLUSTERED, SHIFT))
        for design in designs
    ]


def _name(noisy: bool, pattern: str, shift: float) -> str:
    return f"{pattern}, {'noisy' if noisy else 'smooth'}, shift {shift:g}"


def _trial(
    noisy: bool, pattern: str, shift: float, permutations: int, rng: np.random.Generator
) -> Record:
    region, (times, chance) = france().region(SOUTH_WEST), PATTERNS[pattern]
    values = shifted(plain(len(region), rng, times=TIMES), region, shift)
    values = measured(values, rng) if noisy else values
    lost = np.zeros(values.shape, dtype=bool)
    lost[region, times] = (rng.random(values.shape) < chance)[region, times]
    dataset = from_arrays(france().centroids, np.where(lost, np.nan, values))
    return compare(complete(dataset, "bridge", Progress()).scanned, KEYS, permutations, rng)


def tables(results: Results) -> dict[str, str]:
    """Write the share of maps with a significant cluster."""
    header = ["Curves", "Missing in the region", *(LABELS[key] for key in KEYS)]

    def row(shift: float, noisy: bool, pattern: str) -> list[str]:
        records = results[_name(noisy, pattern, shift)]
        shares = (percentage(column(records, key)) for key in KEYS)
        return ["noisy" if noisy else "smooth", pattern, *shares]

    return {
        "missing-false-alarms": table(header, (row(0, *design) for design in NULL), 2),
        "missing-power": table(header, (row(SHIFT, *design) for design in CLUSTERED), 2),
    }
