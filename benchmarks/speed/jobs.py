"""What is timed, and in which set-ups."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sigfss.engine.model.catalog import METHODS

STOCK = "stock"
REFERENCE_BLAS = "stock, reference BLAS"
# Numba, scikit-learn and iisignature may all be used.
FULL = "with Numba"


@dataclass(frozen=True)
class Job:
    """A scan of one of `maps.MAPS`. `targets` has an entry for each set-up in which it is run."""

    name: str
    map: str
    targets: dict[str, str]
    options: dict[str, Any] = field(default_factory=dict)
    variables: int = 1

    @property
    def is_small(self) -> bool:
        """Whether loading packages is much of the time, so that a second run is timed too."""
        return self.map == "france"


CAPPED = {"components": 12, "max_areas": 500}
COUNTIES = Job(
    "counties-k12",
    "counties",
    {STOCK: "15× the baseline", REFERENCE_BLAS: "", FULL: "80× the baseline"},
    {"components": 12},
)
TENTH = Job("capped-3500", "3500", {STOCK: "", FULL: ""}, CAPPED)
TENFOLD = Job("capped-35000", "35000", {STOCK: "300 s, 2 GB", FULL: "90 s, 2 GB"}, CAPPED)
JOBS = (
    COUNTIES,
    Job("counties-auto", "counties", {STOCK: "180 s", FULL: "40 s"}),
    TENTH,
    TENFOLD,
    Job("capped-85000", "85000", {FULL: ""}, CAPPED),
    Job("dengue", "dengue", {STOCK: "15 s", REFERENCE_BLAS: ""}, {"distance": "geodesic"}),
    Job("france-auto", "france", {STOCK: "1 s", FULL: "1 s"}),
    Job("france-k12", "france", {STOCK: "0.5 s", FULL: "0.5 s"}, {"components": 12}),
    *(
        Job(
            f"france-{key}",
            "france",
            {STOCK: "5 s" if key == "hfss" else "1 s"},
            {"method": key},
            1 if method.suits(1) else 2,
        )
        for key, method in METHODS.items()
        if key != "sigfss" and not method.counts
    ),
)
