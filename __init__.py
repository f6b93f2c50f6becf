"""SigFSS: where on a map do the time series behave differently, and could that be chance?

This package is both a QGIS plugin and a library, which needs no QGIS. `sigfss.run` takes files and
data frames, and `sigfss.engine.scan` takes arrays.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .engine import SigFSSError
    from .engine.front_door import run
    from .engine.workflow.analysis import Analysis

__all__ = ["Analysis", "SigFSSError", "run"]


def __getattr__(name: str) -> Any:
    """QGIS imports this package at start-up, so NumPy and SciPy must wait."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".engine.front_door", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def classFactory(iface: object) -> object:
    """Give QGIS the plugin. Importing it here keeps the library free of QGIS."""
    from .sigfss_plugin.plugin import SigFSSPlugin

    return SigFSSPlugin(iface)
