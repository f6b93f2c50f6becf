"""Roads or rivers as a graph, with each area joined to the line that is nearest to it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...data.routes import graph_of
from ...support.arrays import Array, chunks, quotient
from ...support.progress import Progress

# Vertices within this share of the network's extent are one. An end within the next joins a line.
SAME, GAP = 1e-8, 1e-5
# The nearest line is looked for among those of so many samples, of at least so many in all.
NEAREST, SAMPLES = 12, 100_000


class Feet(NamedTuple):
    """For each point its nearest segment, the share of the way along it, and how far off it is."""

    segments: Array
    shares: Array
    distances: Array


class Lines:
    """Lines meet at a shared vertex, or where one ends on another. A bridge is no junction."""

    def __init__(self, vertices: Array, counts: Sequence[int]) -> None:
        self._extent = float(np.linalg.norm(np.ptp(vertices, axis=0))) or 1.0
        cells = np.rint((vertices - vertices.min(axis=0)) / (SAME * self._extent)).astype(np.int64)
        _, firsts, nodes = np.unique(cells, return_index=True, return_inverse=True, axis=0)
        starts = np.delete(np.arange(len(vertices)), np.cumsum(counts) - 1)
        self._points, self._ends = vertices[firsts], nodes.ravel()[np.array([starts, starts + 1])]
        self._steps = self._points[self._ends[1]] - self._points[self._ends[0]]
        self._lengths = np.linalg.norm(self._steps, axis=1)
        spacing = self._lengths.sum() / max(SAMPLES, len(starts))
        parts = 1 + quotient(self._lengths, spacing).astype(int)
        own = self._sampled = np.repeat(np.arange(len(parts)), parts)
        shares = (np.arange(len(own)) - (parts.cumsum() - parts)[own] + 0.5) / parts[own]
        self._tree = cKDTree(self._points[self._ends[0, own]] + shares[:, None] * self._steps[own])

    def graph_with(self, points: Array, progress: Progress) -> tuple[sparse.csr_matrix, Array]:
        """Give the graph whose first nodes are these points, and how far each is from a line."""
        loose = np.flatnonzero(np.bincount(self._ends.ravel()) == 1)
        own, ends = (
            self._feet(*pair, part)
            for pair, part in zip(
                [(points, None), (self._points[loose], loose)], progress.split(1, 1)
            )
        )
        near, first = ends.distances <= GAP * self._extent, len(points)
        joined = np.append(np.arange(first), first + loose[near])
        feet = Feet(*(np.append(one, other[near]) for one, other in zip(own, ends)))
        count = first + len(self._points)
        stops, every = count + np.arange(len(joined)), np.arange(len(self._lengths))
        # Each segment is a chain from its start, through the feet on it, to its end.
        nodes = np.concatenate([first + self._ends[0], stops, first + self._ends[1]])
        segments = np.concatenate([every, feet.segments, every])
        shares = np.concatenate([0.0 * every, feet.shares, 0.0 * every + 1])
        order = np.lexsort([shares, segments])
        nodes, segments, shares = nodes[order], segments[order], shares[order]
        links = np.flatnonzero(np.diff(segments) == 0)
        lengths = np.diff(shares)[links] * self._lengths[segments[links]]
        pairs = np.c_[np.append(nodes[links], joined), np.append(nodes[links + 1], stops)]
        graph = graph_of(pairs, np.append(lengths, feet.distances), count + len(joined))
        return graph, own.distances

    def _feet(self, points: Array, nodes: Array | None, progress: Progress) -> Feet:
        """Drop the points on the lines; those that are `nodes`, on others than their own."""
        found = Feet(np.zeros(len(points), dtype=int), *np.zeros((2, len(points))))
        ranks = list(range(1, min(NEAREST, self._tree.n) + 1))
        for rows in progress.over(chunks(len(points), 2e4)):
            segments = self._sampled[self._tree.query(points[rows], ranks)[1]]
            off, steps = (
                points[rows, None] - self._points[self._ends[0, segments]],
                self._steps[segments],
            )
            shares = np.clip(
                quotient((off * steps).sum(axis=2), self._lengths[segments] ** 2), 0, 1
            )
            distances = np.linalg.norm(off - shares[..., None] * steps, axis=2)
            if nodes is not None:
                distances[(self._ends[:, segments] == nodes[rows, None]).any(axis=0)] = np.inf
            best = np.arange(len(segments)), distances.argmin(axis=1)
            for column, values in zip(found, (segments, shares, distances)):
                column[rows] = values[best]
        return found
