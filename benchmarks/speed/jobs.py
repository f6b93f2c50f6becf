"""What is timed, and what each job is compared with."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sigfss.engine.catalog.registry import QUICK, RECOMMENDED
from sigfss.engine.workflow.questions import EXCESS

Options = dict[str, Any]


@dataclass(frozen=True)
class Job:
    """A scan of one of `maps.MAPS`, whose time is the median of so many `runs`.

    `former` are release 1.1.0's options for the same question. A `peer` is another program and its
    seconds. A `compiled` job is also timed with Numba.
    """

    name: str
    map: str
    options: Options = field(default_factory=dict)
    former: Options | None = None
    peer: tuple[str, float] | None = None
    runs: int = 3
    compiled: bool = False


# What the dialog of release 1.1.0 ran.
OMNIBUS = {"method": "omnibus", "secondary": "best_set", "outline": "refined", "windows": "auto"}
FORMER_EXCESS = {"method": "poisson", "period": "any", "time_stratified": True, "windows": "auto"}
ANY = dict(EXCESS.start)
POISSON = {"method": "poisson"}
SURVEILLANCE = {"method": "spacetime_permutation", "period": "latest", "max_duration": 30}
SATSCAN, HDSPATIALSCAN = "SaTScan 10.3.2", "HDSpatialScan 1.0.4"
# In the run that timed the peers, release 1.0.0's default scan of the counties took so long.
YARDSTICK_SECONDS = 114.0
# The second of each pair has ten times as many of these.
TENFOLD = {
    "areas": ("recommended-8500", "recommended-85000"),
    "time steps": ("weeks-314", "weeks-3140"),
}
JOBS = (
    Job("counties-no-cluster", "even", RECOMMENDED, OMNIBUS, runs=9),
    Job("counties-recommended", "deaths", RECOMMENDED, OMNIBUS, compiled=True),
    Job("recommended-8500", "8500", RECOMMENDED, OMNIBUS, runs=1, compiled=True),
    Job("recommended-85000", "85000", RECOMMENDED, OMNIBUS, runs=1, compiled=True),
    Job("counties-any-period", "outbreak", ANY, FORMER_EXCESS, runs=1, compiled=True),
    Job("swiss-any-period", "swiss", ANY, FORMER_EXCESS),
    Job("weeks-314", "314", ANY),
    Job("weeks-3140", "3140", ANY, runs=1),
    Job("permutation-latest", "daily", {**SURVEILLANCE, **QUICK}),
    Job("france-recommended", "france", RECOMMENDED),
    Job("poisson-whole", "rare", POISSON, peer=(SATSCAN, 20), runs=1),
    Job("poisson-latest", "rare", {**POISSON, "period": "latest"}, peer=(SATSCAN, 160), runs=1),
    Job("poisson-any", "rare", {**POISSON, "period": "any"}, peer=(SATSCAN, 3300), runs=1),
    *(
        Job(f"france-{key}", "france", {"method": key}, peer=(HDSPATIALSCAN, seconds))
        for key, seconds in (("npfss", 36.5), ("dffss", 124), ("urbfss", 62))
    ),
)
