"""Points that were probably never located. Lying apart, they would make a cluster of their own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...data.dataset import MIN_AREAS
from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, plural

# A far point is so many times as far from the middle of the map as any point that is not.
FAR = 5
MOST_FAR = 0.3


def stray_points(
    points: Array, names: Sequence[str], layer: str, in_degrees: bool
) -> Iterator[Notice]:
    """Notice the points at 0, 0, and those far from all the others."""
    at_origin = np.asarray((points == 0).all(axis=1))
    if (~at_origin).sum() < MIN_AREAS - 1:
        return
    places = _on_globe(points) if in_degrees else points
    distances = np.linalg.norm(places - np.median(places[~at_origin], axis=0), axis=1)
    far = _beyond_a_gap(distances, ~at_origin)
    # A made-up grid may well begin at the origin.
    outside = distances[at_origin] > 2 * distances[~at_origin & ~far].max()
    if outside.any() or at_origin.sum() > 1:
        text = plural(
            int(at_origin.sum()),
            "1 point of “{layer}” lies at exactly 0, 0, and was probably not located: {points}. "
            "Correct it or filter it out, and distrust any cluster that holds it.",
            "{n} points of “{layer}” lie at exactly 0, 0, and were probably not located: {points}. "
            "Correct them or filter them out, and distrust any cluster that holds them.",
            layer=layer,
            points=listing([names[point] for point in np.flatnonzero(at_origin).tolist()]),
        )
        yield Notice("null_island", text)
    if far.any():
        text = plural(
            int(far.sum()),
            "1 point of “{layer}” lies far from all the others: {points}. Check its coordinates.",
            "{n} points of “{layer}” lie far from all the others: {points}. Check their "
            "coordinates, for they may make a cluster of their own.",
            layer=layer,
            points=listing([names[point] for point in np.flatnonzero(far).tolist()]),
        )
        yield Notice("far_areas", text)


def _on_globe(points: Array) -> Array:
    longitude, latitude = np.radians(points).T
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


def _beyond_a_gap(distances: Array, considered: Array) -> Array:
    ordered = np.sort(distances[considered])
    outer = ordered[int((1 - MOST_FAR) * len(ordered)) :]
    gaps = np.flatnonzero((outer[1:] > FAR * outer[:-1]) & (outer[:-1] > 0))
    return considered & (distances > (outer[gaps[0]] if len(gaps) else np.inf))
