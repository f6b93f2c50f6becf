"""What is timed, and in which set-ups."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

STOCK = "stock"
# Numba, scikit-learn and iisignature may all be used.
FULL = "with Numba"


@dataclass(frozen=True)
class Job:
    """A scan of one of `maps.MAPS`. For each set-up, `targets` has the most time in B, or None."""

    name: str
    map: str
    targets: dict[str, float | None]
    options: dict[str, Any] = field(default_factory=dict)


def _both(stock: float | None = None, full: float | None = None) -> dict[str, float | None]:
    return {STOCK: stock, FULL: full}


RECOMMENDED = {
    "method": "sigterms",
    "secondary": "best_set",
    "outline": "refined",
    "windows": "auto",
}
POISSON = {"method": "poisson"}
SURVEILLANCE = {"method": "spacetime_permutation", "period": "latest", "max_duration": 30}
TENTH = Job("recommended-8500", "8500", _both(), RECOMMENDED)
TENFOLD = Job("recommended-85000", "85000", _both(6, 1.5), RECOMMENDED)
JOBS = (
    Job("counties-thinned", "counties", _both(1 / 8, 1 / 20), {"windows": "thinned"}),
    Job("counties-recommended", "deaths", _both(1 / 7, 1 / 15), RECOMMENDED),
    Job("counties-omnibus", "deaths", _both(), {**RECOMMENDED, "method": "omnibus"}),
    TENTH,
    TENFOLD,
    Job("poisson-whole", "rare", _both(1 / 20, 1 / 30), POISSON),
    Job("poisson-latest", "rare", _both(1 / 4, 1 / 15), {**POISSON, "period": "latest"}),
    Job("poisson-any", "rare", _both(1 / 1.5, 1 / 8), {**POISSON, "period": "any"}),
    Job("permutation-latest", "daily", _both(1 / 20, 1 / 30), SURVEILLANCE),
    Job("counties-thinned-weighted", "deaths", {STOCK: None}, {"windows": "thinned"}),
    Job("counties-windows-only", "deaths", {STOCK: None}, {"method": "omnibus", "windows": "auto"}),
    Job("france-sigfss", "france", _both()),
    Job("france-recommended", "france", _both(), RECOMMENDED),
)
