"""How much memory a scan may use."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from .errors import SigFSSError
from .text import number, tr

ASSUMED_MEMORY = 8e9
# QGIS, the layer and the system need the rest.
USABLE_SHARE = 0.6
CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def physical_memory() -> float:
    """Give the machine's memory in bytes, or any lower limit on this process or its container."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        known = ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024.0 if known else ASSUMED_MEMORY
    import resource

    limits: list[float] = [resource.getrlimit(resource.RLIMIT_AS)[0]]
    try:
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    except (ValueError, OSError):
        limits.append(ASSUMED_MEMORY)
    for path in CONTAINER_LIMITS:
        with suppress(ValueError, OSError):
            limits.append(int(Path(path).read_text(encoding="ascii")))
    return float(min(limit for limit in limits if limit > 0))


def require_memory(needed: float, remedy: str, cause: str = "") -> None:
    """Refuse work that would not fit."""
    available = USABLE_SHARE * physical_memory()
    if needed > available:
        text = tr(
            "This scan would need about {needed} GB of memory, and {available} GB can be used.",
            needed=number(needed / 1e9, 2),
            available=number(available / 1e9, 2),
        )
        raise SigFSSError(f"{cause} {text}".strip(), remedy)
