"""Spatial scan statistics for time series: arrays in, a frozen result out.

The names in `__all__` are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import models
from .catalog.registry import register
from .support.errors import CancelledError, SigFSSError
from .windows import families

if TYPE_CHECKING:
    from .api import scan
    from .data.result import (
        Amount,
        Carriers,
        Cluster,
        Contrast,
        Difference,
        Effect,
        Notice,
        ScanResult,
        Tally,
    )
    from .simulation import simulate

__all__ = [
    "Amount",
    "CancelledError",
    "Carriers",
    "Cluster",
    "Contrast",
    "Difference",
    "Effect",
    "Notice",
    "ScanResult",
    "SigFSSError",
    "Tally",
    "scan",
    "simulate",
]

for _unit in (*models.BUILT_IN, *families.BUILT_IN):
    register(_unit)


def __getattr__(name: str) -> Any:
    """QGIS imports this package at start-up for its options, so NumPy and SciPy must wait."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = {"scan": "api", "simulate": "simulation"}.get(name, "data.result")
    return getattr(import_module(f".{home}", __name__), name)
