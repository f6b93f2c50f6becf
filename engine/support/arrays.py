"""The array type, and slices that bound the memory and the time of one step."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
else:
    # NumPy 1.20, which QGIS's installers ship, has no NDArray.
    Array = np.ndarray


def chunks(count: int, size: float) -> list[slice]:
    """Cut `range(count)` into slices of at most `size` items, and of at least one."""
    step = max(1, int(size))
    return [slice(start, min(start + step, count)) for start in range(0, count, step)]


def aligned_zeros(shape: tuple[int, ...], kind: type) -> Array:
    """Give zeros that start on a cache line, so that no vector of a kernel straddles two."""
    size = int(np.prod(shape)) * np.dtype(kind).itemsize
    memory = np.zeros(size + 64, dtype=np.uint8)
    start = -memory.ctypes.data % 64
    return memory[start : start + size].view(kind).reshape(shape)


def reference_rows(rows: Array, most: int) -> Array:
    """Pick up to `most` rows, spread over the sorted rows: blind to row order and to location."""
    if len(rows) <= most:
        return np.arange(len(rows))
    flat = rows.reshape(len(rows), -1)
    return np.lexsort(flat.T[::-1])[np.linspace(0, len(rows) - 1, most).round().astype(int)]


def quotient(above: Array | float, below: Array | float, otherwise: float = 0.0) -> Array:
    """Divide where the divisor is above zero."""
    usable = np.greater(below, 0)
    return np.where(usable, above / np.where(usable, below, 1.0), otherwise)
