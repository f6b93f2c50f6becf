"""A parameter file's locations, and its grid, network or rows of neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...data.result import Notice
from ...data.routes import Routes, graph_of
from ...support.arrays import Array
from ...support.geometry import embed
from ...support.text import listing, plural, tr
from ..routes.layers import cut_off
from ..routes.nearness import far_from_all, far_site
from .lines import Line, read_lines, read_text, split_lines
from .study import Place, point_of


def network_lines(path: Path, is_graph: bool) -> list[Line]:
    """Read a network file (.net), or else a neighbours file (.nbr)."""
    lines = split_lines(path.name, read_text(path))
    for line in (each for each in lines if is_graph and len(each.words) > 3):
        raise line.error(
            tr("it has more than two ids and a length."),
            tr("Separate them by spaces or tabs, and put an id with spaces in double quotes."),
        )
    return lines


def ids_of(network: Sequence[Line], is_graph: bool) -> list[str]:
    """Give the ids that a network names, each once."""
    return list(dict.fromkeys(x for line in network for x in line.words[: 2 if is_graph else None]))


def in_a_ring(ids: Sequence[str], file: str) -> tuple[list[Line], Notice]:
    """Give locations without coordinates a place each, so that they can be shown."""
    angles = 2 * np.pi * np.arange(len(ids)) / len(ids)
    points = zip(ids, np.sin(angles).tolist(), np.cos(angles).tolist())
    text = tr(
        "The locations have no coordinates, so their points were set in a ring. That is no map: "
        "join the result to your own layer by its id."
    )
    lines = [
        Line(file, row, [name, repr(x), repr(y)]) for row, (name, x, y) in enumerate(points, 1)
    ]
    return lines, Notice("no_coordinates", text)


def along(
    network: Sequence[Line], is_graph: bool, places: Sequence[Place], points: Array | None, km: bool
) -> tuple[Routes, list[Notice]]:
    """Give the routes of a network. A link without a length is straight between the `points`."""
    nodes = {name: index for index, place in enumerate(places) for name in place.ids}
    others = (name for name in ids_of(network, is_graph) if name not in nodes)
    nodes |= {name: len(places) + index for index, name in enumerate(list(others))}
    own = Routes(np.arange(len(places)), singly=True)
    if not is_graph:
        rows = [np.array(list(dict.fromkeys(nodes[x] for x in line.words))) for line in network]
        return replace(own, rankings=rows), []
    links = [line for line in network if len(line.words) > 1]
    ends, lengths = np.array([[nodes[x] for x in line.words[:2]] for line in links], int), []
    for line, pair in zip(links, ends):
        if len(line.words) > 2:
            lengths.append(line.number(2, 0) * (1000 if km else 1))
        elif points is not None and pair.max() < len(points):
            lengths.append(float(np.linalg.norm(points[pair[0]] - points[pair[1]])))
        else:
            raise line.error(
                tr("its link has no length, and its ends have no coordinates."),
                tr("Add the length, or give every location its coordinates."),
            )
    graph = graph_of(ends.reshape(-1, 2), np.array(lengths), max(nodes.values()) + 1)
    routes = replace(own, graph=graph)
    return routes, cut_off(routes, [place.ids[0] for place in places], network[0].file)


def around(path: Path, points: Array, degrees: bool) -> tuple[Routes, list[Notice]]:
    """Give the routes of a grid file. A regular grid may reach beyond the map."""
    lines = read_lines(path.name, read_text(path), 2)
    foci = np.array([point_of(line._replace(words=["", *line.words]), degrees) for line in lines])
    names = [tr("line {n}", n=line.row) for line in lines]
    far = far_from_all(points, embed(foci, "geodesic" if degrees else "planar", True))[0]
    if far.all():
        raise far_site(path.name, names[0])
    text = plural(
        int(far.sum()),
        "In “{file}”, {rows} lies far from every area. Correct it, unless that is meant.",
        "In “{file}”, {n} points lie far from every area: {rows}. Correct them, unless that is "
        "meant.",
        file=path.name,
        rows=listing([name for name, is_far in zip(names, far) if is_far]),
    )
    names = [f"{path.name}, {name}" for name in names]
    routes = Routes(np.arange(len(points)), foci=foci, focus_names=names, singly=True)
    return routes, [Notice("far_sites", text)] * bool(far.any())
