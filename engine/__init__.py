"""Spatial scan statistics for time series: arrays in, a frozen result out.

The names in `__all__` are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import scan
    from .model.result import (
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
    from .support.errors import CancelledError, SigFSSError

__all__ = [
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

# QGIS imports this package at start-up for the list of methods, so NumPy and SciPy must wait.
_HOMES = {
    "CancelledError": "support.errors",
    "Carriers": "model.result",
    "Cluster": "model.result",
    "Contrast": "model.result",
    "Difference": "model.result",
    "Effect": "model.result",
    "Notice": "model.result",
    "ScanResult": "model.result",
    "SigFSSError": "support.errors",
    "Tally": "model.result",
    "scan": "api",
    "simulate": "simulation",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
