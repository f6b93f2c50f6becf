"""Packages that are used where they are present. Results are the same without them."""

from __future__ import annotations

import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from .progress import Progress

POLL_SECONDS = 0.05


def load(name: str) -> Any:
    """Import a module, or give None if it is missing or does not fit this NumPy."""
    try:
        return import_module(name)
    except Exception:  # A binary built for another NumPy, or a compiler, raises anything.
        return None


def load_meanwhile(name: str, progress: Progress) -> Any:
    """Load a module that compiles as it is imported, and hear Cancel while it does."""
    loaded: list[Any] = []
    thread = threading.Thread(target=lambda: loaded.append(load(name)), daemon=True)
    thread.start()
    while thread.is_alive():
        progress.check()
        thread.join(POLL_SECONDS)
    if loaded[0] is None:
        # Every batch asks again, and Python would compile it anew each time, only to fail.
        sys.modules[name] = None  # type: ignore[assignment]
    return loaded[0]


@contextmanager
def quietly() -> Iterator[None]:
    """Keep GDAL's and PROJ's remarks from the user. What matters is said in our words."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield
