"""Geometries in well-known binary."""

from __future__ import annotations

import struct

import numpy as np

from .arrays import Array

# An area's rings, the outer ones anticlockwise and the holes clockwise. A point is a ring of one.
Rings = list[Array]


def rings_of(wkb: bytes, at: int = 0) -> tuple[Rings, int]:
    """Read a flat geometry in well-known binary, and give where it ends."""
    order, rings = "<" if wkb[at] else ">", []
    kind, count = struct.unpack_from(f"{order}II", wkb, at + 1)
    if kind == 1:
        return [np.frombuffer(wkb, f"{order}f8", 2, at + 5)[None]], at + 21
    # A line is laid out as one ring is.
    at += 5 if kind == 2 else 9
    for index in range(1 if kind == 2 else count):
        if kind > 3:
            more, at = rings_of(wkb, at)
            rings += more
            continue
        (length,) = struct.unpack_from(f"{order}I", wkb, at)
        ring = np.frombuffer(wkb, f"{order}f8", 2 * length, at + 4).reshape(-1, 2)
        rings += [ring if (ring_area(ring) > 0) == (index == 0) else ring[::-1]] if length else []
        at += 4 + 16 * length
    return rings, at


def ring_area(ring: Array) -> float:
    """Give the area of a ring, below zero if it runs clockwise."""
    x, y = (ring - ring[:1]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
