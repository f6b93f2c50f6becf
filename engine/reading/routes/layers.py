"""From the layers SITES and NETWORK to the routes of a dataset."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...catalog.settings import Settings
from ...data.dataset import adjacency
from ...data.result import Notice
from ...data.routes import Routes
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.geometry import embed
from ...support.progress import Progress
from ...support.text import listing, number, plural, tr
from ...support.wkb import rings_of
from ..areas import Areas
from ..places import place
from ..source import Source
from ..tables.cells import as_text
from .lines import Lines
from .nearness import LINE_GAPS, LINE_SHARE, far_from_all, far_site, reach_of
from .neighbours import read_neighbours

_NAME = re.compile(r"name|nom|label|site", re.IGNORECASE)


class Routed(NamedTuple):
    """The routes, which areas touch if a table says so, and the doubts."""

    routes: Routes | None = None
    neighbours: sparse.csr_matrix | None = None
    notices: tuple[Notice, ...] = ()


class _Map:
    """Puts the points of other layers where the scan has the areas."""

    def __init__(self, areas: Areas, settings: Settings) -> None:
        self.areas, self._settings = areas, settings
        self.placement = place(areas.centres, areas.source, settings.distance)
        self.points = self.embedded(self.placement.coordinates)

    def coordinates(self, points: Array, source: Any) -> Array:
        own = self.areas.source
        moved = own.moved(points, source.crs)
        if not np.isfinite(moved).all() or (own.in_degrees and (np.abs(moved) > (360, 90)).any()):
            raise SigFSSError(
                tr("“{other}” cannot be laid on “{layer}”.", other=source.name, layer=own.name),
                tr("Set the right coordinate reference system for both."),
            )
        return place(moved, own, self._settings.distance).coordinates

    def embedded(self, coordinates: Array) -> Array:
        return embed(coordinates, self.placement.distance)


def read_routes(
    areas: Areas,
    sites: Source | None,
    network: Source | None,
    settings: Settings,
    progress: Progress,
) -> Routed:
    """Read either layer, or both."""
    if sites is None and network is None:
        return Routed()
    own, count, (first, second) = _Map(areas, settings), len(areas.names), progress.split(1, 4)
    routes, neighbours, notices = Routes(np.arange(count)), None, list[Notice]()
    foci, names, starts = (None, [], None) if sites is None else _sites(sites, own, first)
    placed = np.empty((0, own.points.shape[1])) if foci is None else own.embedded(foci)
    if network is not None and network.geometry == "line":
        routes = replace(routes, graph=_along_lines(network, own, placed, second))
        starts = None if foci is None else count + np.arange(len(foci))
    elif network is not None:
        metric = own.placement.metric
        routes, notices = read_neighbours(network, areas, own.points, metric, settings, second)
        neighbours = (
            None if routes.graph is None else adjacency(routes.graph[:count, :count], count)
        )
    if network is not None and routes.graph is not None:
        notices += cut_off(routes, areas.names, network.name)
    routes = replace(routes, foci=foci, focus_names=names, focus_nodes=starts)
    return Routed(routes, neighbours, tuple(notices))


def _sites(source: Any, own: _Map, progress: Progress) -> tuple[Array, list[str], Array]:
    """Give the sites' coordinates, names and nearest areas. A polygon stands at its centroid."""
    features = list(source.read(progress)) if source.geometry not in ("", "line") else []
    if not features:
        raise SigFSSError(
            tr("“{layer}” has no points to lay windows around.", layer=source.name),
            tr("Choose a layer with a point for each site, and check its filter."),
        )
    texts = [index for index, kind in enumerate(source.kinds.values()) if kind is str]
    texts.sort(key=lambda index: not _NAME.search(list(source.kinds)[index]))
    given = [as_text(source.cell(x.attributes()[texts[0]])) if texts else "" for x in features]
    numbers = [tr("feature {id}", id=each.id()) for each in features]
    rows = [f"{row} ({name})" if name else row for row, name in zip(numbers, given)]
    centres = [source.centre(each.geometry()) for each in features]
    if None in centres:
        raise SigFSSError(
            tr(
                "In “{layer}”, {row} has no geometry.",
                layer=source.name,
                row=rows[centres.index(None)],
            ),
            tr("Give it a point, or filter it out."),
        )
    foci = own.coordinates(np.array(centres), source)
    far, nearest = far_from_all(own.points, own.embedded(foci))
    for row in np.flatnonzero(far)[:1].tolist():
        raise far_site(source.name, rows[row])
    return foci, [name or row for name, row in zip(given, numbers)], nearest


def _along_lines(source: Any, own: _Map, foci: Array, progress: Progress) -> sparse.csr_matrix:
    """Give the graph whose first nodes are the areas, and then the foci."""
    reading, packing, joining = progress.split(1, 1, 2)
    shapes = (each.geometry() for each in source.read(reading))
    packed = source.as_wkb([each for each in shapes if each], "", packing)
    paths = [path for each in packed for path in rings_of(each)[0] if len(path) > 1]
    if not paths:
        raise SigFSSError(
            tr("“{layer}” has no lines.", layer=source.name),
            tr("Check its filter, or choose another layer."),
        )
    vertices = own.embedded(own.coordinates(np.vstack(paths), source))
    lines = Lines(vertices, list(map(len, paths)))
    graph, distances = lines.graph_with(np.vstack([own.points, foci]), joining)
    distances = distances[: len(own.points)]
    far = np.flatnonzero(distances > reach_of(own.points, LINE_GAPS, LINE_SHARE))
    if len(far):
        names, least = [own.areas.names[area] for area in far.tolist()], distances[far].min()
        raise SigFSSError(
            plural(
                len(far),
                "The lines of “{layer}” do not reach {areas}: the nearest is {far} away.",
                "The lines of “{layer}” do not reach {n} areas, which lie {far} or more from "
                "them: {areas}.",
                layer=source.name,
                areas=listing(names),
                far=f"{number(least / 1000, 2)} km" if own.placement.metric else number(least, 2),
            ),
            tr("Draw a line to each, or scan only the areas that lie on the network."),
        )
    return graph


def cut_off(routes: Routes, names: list[str], layer: str) -> list[Notice]:
    """Name the areas that have no path to most of the others."""
    pieces = connected_components(routes.graph, directed=False)[1][routes.nodes]
    apart = np.flatnonzero(pieces != np.bincount(pieces).argmax()).tolist()
    text = plural(
        len(apart),
        "No path of “{layer}” leads from {areas} to the other areas, so it can only be a cluster "
        "by itself. If that is wrong, join it to the network.",
        "No path of “{layer}” leads from {n} areas to the others, so no cluster can hold both: "
        "{areas}. If that is wrong, close the gaps. Lines that cross meet only at a shared vertex.",
        layer=layer,
        areas=listing([names[area] for area in apart]),
    )
    return [Notice("cut_off", text)] * bool(apart)
