"""The options of a scan, and their one validator."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from ..support.errors import SigFSSError
from ..support.text import mark, tr
from .catalog import METHODS

CHOICES: dict[str, tuple[object, ...]] = {
    "method": tuple(METHODS),
    "distance": ("planar", "geodesic"),
    "window_shape": ("circle", "ellipse"),
    "secondary": ("disjoint", "sequential", "best_set"),
    "outline": ("window", "refined"),
    "windows": ("all", "thinned", "auto"),
    "period": ("whole", "any", "latest"),
    "direction": ("high", "low", "both"),
    "time_stratified": (False, True),
    "day_of_week": (False, True),
    "check_smoothness": (False, True),
    "missing": ("bridge", "exclude", "stop"),
    "log_transform": (False, True),
    "adjust_autocorrelation": (False, True),
    "gumbel": (False, True),
}
# Whole numbers, both ends included.
COUNTS = {
    "components": (1, 1000),
    "permutations": (1, 999_999),
    "seed": (0, math.inf),
    "max_areas": (1, math.inf),
    "max_reported_areas": (1, math.inf),
    "max_duration": (1, math.inf),
    "threads": (1, 1024),
}
# Numbers above zero, up to and including this.
AMOUNTS = {
    "inertia": 1.0,
    "alpha": 1.0,
    "max_share": 0.5,
    "max_population_share": 0.5,
    "max_radius": math.inf,
}
# Options that only Kulldorff's scans have, and those that they lack.
FOR_CASES = ("period", "direction", "max_duration", "time_stratified", "day_of_week")
FOR_CURVES = ("log_transform", "adjust_autocorrelation", "check_smoothness")


@dataclass(frozen=True)
class Options:
    """Everything but the data. `sigfss.engine.scan` documents each option."""

    method: str = "sigfss"
    components: int | None = None
    inertia: float | None = None
    permutations: int = 999
    alpha: float = 0.05
    seed: int = 1
    distance: str = "planar"
    max_share: float | None = None
    max_areas: int | None = None
    max_radius: float | None = None
    max_population_share: float | None = None
    max_reported_areas: int | None = None
    window_shape: str = "circle"
    elongation_penalty: float = 0.5
    secondary: str = "disjoint"
    missing: str = "bridge"
    log_transform: bool = False
    adjust_autocorrelation: bool = False
    gumbel: bool = False
    threads: int | None = None
    outline: str = "window"
    windows: str = "all"
    check_smoothness: bool = False
    period: str | None = None
    direction: str = "high"
    max_duration: int | None = None
    time_stratified: bool = False
    day_of_week: bool = False

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if value is not None or getattr(Options, name) is not None:
                _check(name, value)
            # A NumPy integer would overflow in the estimates of time and memory.
            if name in COUNTS and value is not None:
                object.__setattr__(self, name, int(value))
        if self.components is not None and self.inertia is not None:
            raise SigFSSError(
                tr("Both a number of components and an inertia threshold were given."),
                tr("Give one of them, or neither for the automatic choice."),
            )
        method = METHODS[self.method]
        if (self.components or self.inertia) and not method.takes_components:
            raise SigFSSError(
                tr("{method} has no number of components to choose.", method=method.name),
                tr("Leave the components and the inertia on automatic, or use SigFSS or HFSS."),
            )
        for name in FOR_CURVES if method.counts else FOR_CASES:
            if getattr(self, name) != getattr(Options, name):
                cause = mark("{method} does not take the option {name}.")
                remedy = (
                    mark("Turn it off, or use a method for curves such as the omnibus.")
                    if method.counts
                    else mark("Leave it out, or use the Poisson or the permutation scan.")
                )
                raise SigFSSError(tr(cause, method=method.name, name=name), tr(remedy))
        if self.method == "spacetime_permutation" and self.period == "whole":
            raise SigFSSError(
                tr("The space-time permutation scan cannot look at the whole series at once."),
                tr("Choose any period or the latest, or give a population to the Poisson scan."),
            )

    @property
    def scanned_period(self) -> str:
        """The `period`, or the method's own default."""
        return self.period or ("any" if self.method == "spacetime_permutation" else "whole")

    @property
    def share_of_areas(self) -> float:
        """The `max_share`, or the method's own default."""
        return self.max_share or (1.0 if METHODS[self.method].counts else 0.5)


def _check(name: str, value: object) -> None:
    amount: Any = value if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    limits: dict[str, object]
    if name in CHOICES:
        valid = isinstance(value, Hashable) and value in CHOICES[name]
        remedy = mark("Use one of: {choices}.")
        limits = {"choices": ", ".join(map(str, CHOICES[name]))}
    elif name in COUNTS:
        low, high = COUNTS[name]
        valid = isinstance(value, Integral) and low <= amount <= high
        remedy = mark("Use a whole number from {low} to {high}.")
        limits = {"low": low, "high": "∞" if math.isinf(high) else high}
    elif name in AMOUNTS:
        valid = 0 < amount <= AMOUNTS[name]
        remedy = mark("Use a number above 0 and at most {high}.")
        limits = {"high": "∞" if math.isinf(AMOUNTS[name]) else AMOUNTS[name]}
    else:
        valid = 0 <= amount <= 1
        remedy, limits = mark("Use a number from 0 to 1."), {}
    if not valid:
        raise SigFSSError(
            tr("The option {name} cannot be {value}.", name=name, value=repr(value)),
            tr(remedy, **limits),
        )
