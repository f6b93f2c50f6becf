"""Packages that are used where they are present. Results are the same without them."""

from __future__ import annotations

from importlib import import_module
from typing import Any


def load(name: str) -> Any:
    """Import a module, or give None if it is missing or does not fit this NumPy."""
    try:
        return import_module(name)
    except Exception:  # A binary built for another NumPy, or a compiler, raises anything.
        return None
