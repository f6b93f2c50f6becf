"""A table of the areas' keys: pairs of neighbours, or each area with its neighbours in order."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...catalog.settings import Settings
from ...data.result import Notice
from ...data.routes import Routes, graph_of
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, plural, tr
from ..areas import Areas
from ..source import Source
from ..table_rows import read_rows
from ..tables.cells import Table, as_text
from ..tables.key_spellings import matcher
from ..tables.numbers import read_numbers
from ..tables.plan import Headings

_COST = re.compile(r"cost|time|minut", re.IGNORECASE)
_DISTANCE = re.compile(rf"dist|len(gth)?\b|^(km|m)$|_(km|m)$|{_COST.pattern}", re.IGNORECASE)
_END = re.compile(r"(from|to|source|target|origin|destination)(_?(id|key|code))?$", re.IGNORECASE)
_NO_KEY = re.compile(r"(ogc_)?fid|objectid|index|rank|order|weight|w", re.IGNORECASE)
# Distances that are at least this share of the straight ones in metres, are metres.
IN_METRES = 0.1


def read_neighbours(
    source: Source,
    areas: Areas,
    points: Array,
    metric: bool,
    settings: Settings,
    progress: Progress,
) -> tuple[Routes, list[Notice]]:
    """Read it for areas at these `points`. Its columns are told by what they hold."""
    names, _ = source.header()
    table = read_rows(source, Headings(source.name, names), names, "", progress).table
    distance = next((name for name in names if _DISTANCE.search(name)), "")
    texts = {
        name: list(map(as_text, table.columns[name]))
        for name in names
        if name != distance and not _NO_KEY.fullmatch(name)
    }
    if len(ends := [name for name in texts if _END.match(name)]) == 2:
        texts = {name: texts[name] for name in ends}
    count, nodes, keyed = len(points), *_nodes(texts, areas, source.name)
    cells = np.array([[nodes.get(text, -1) for text in texts[name]] for name in keyed]).T
    if len(keyed) > 2:
        rows = [
            np.array(list(dict.fromkeys(row[row >= 0].tolist()))) for row in cells if row[0] >= 0
        ]
        routes = Routes(np.arange(count), rankings=rows)
        how = tr(
            "Each row of “{table}” was read as an area and its neighbours, the nearest first: "
            "{fields}. If it holds pairs, name their two columns from and to.",
            table=source.name,
            fields=listing(keyed),
        )
    else:
        lengths = _lengths(table, distance, cells, points, metric, settings)
        pairs = (cells >= 0).all(axis=1) & ~np.isnan(lengths)
        graph = graph_of(cells[pairs], lengths[pairs], max(count, int(cells.max()) + 1))
        routes = Routes(np.arange(count), graph)
        how = bool(_COST.search(distance)) * tr(
            "Nearness was measured by “{field}” of “{table}”. A radius is in its unit, even where "
            "it is called km.",
            field=distance,
            table=source.name,
        )
    for area in np.setdiff1d(np.arange(count), cells)[:1].tolist():
        raise SigFSSError(
            tr("“{table}” has no row for {area}.", table=source.name, area=areas.names[area]),
            tr("Add its neighbours, or leave that area out. An island is a row with its key."),
        )
    strays = [text for text, node in nodes.items() if node >= count]
    text = plural(
        len(strays),
        "1 key of “{table}” is no area that is scanned: {keys}.",
        "{n} keys of “{table}” are no areas that are scanned: {keys}.",
        table=source.name,
        keys=listing(strays),
    )
    told = Notice("read_neighbours", how), Notice("stray_neighbours", text * bool(strays))
    return routes, [each for each in told if each.text]


def _nodes(
    texts: dict[str, list[str]], areas: Areas, table: str
) -> tuple[dict[str, int], list[str]]:
    """Number the keys, the areas first; and name the columns that hold them."""
    distinct = {name: set(each) - {""} for name, each in texts.items()}
    every = set[str]().union(*distinct.values())

    def matched(keys: Sequence[str]) -> dict[str, int]:
        return {text: area for text, area in zip(every, map(matcher(keys), every)) if area >= 0}

    spellings = [areas.keys, *areas.labels.values()]
    known = max((matched(keys) for keys in spellings if all(keys)), key=len)
    keyed = [
        name
        for name, own in distinct.items()
        if 2 * len(own & known.keys()) > min(len(own), len(areas.names))
    ]
    if len(keyed) < 2:
        raise SigFSSError(
            tr(
                "“{table}” has no lines, and no two columns with the keys of “{layer}”.",
                table=table,
                layer=areas.source.name,
            ),
            tr("Give a layer of lines, or a table that names two neighbouring areas in each row."),
        )
    others = sorted(set[str]().union(*(distinct[name] for name in keyed)) - known.keys())
    return {**known, **{text: len(areas.names) + k for k, text in enumerate(others)}}, keyed


def _lengths(
    table: Table, column: str, cells: Array, points: Array, metric: bool, settings: Settings
) -> Array:
    """Give each row's distance as given, or else straight; NaN if it links no two areas."""
    straight, own = np.full(len(cells), np.nan), ((cells >= 0) & (cells < len(points))).all(axis=1)
    straight[own] = np.linalg.norm(points[cells[own, 0]] - points[cells[own, 1]], axis=1)
    if not column:
        return straight
    given = read_numbers(table, [column], settings.decimal, "", Progress())[column]
    for row in np.flatnonzero(~(given >= 0) & (cells >= 0).all(axis=1))[:1].tolist():
        raise SigFSSError(
            tr("{place} is no distance.", place=table.locate(column, row)),
            tr("Give each pair of neighbours a distance of zero or more, or remove that column."),
        )
    # Any other unit counts as kilometres, which is how a radius is given and shown.
    in_metres = given[own].sum() >= IN_METRES * straight[own].sum() and not _COST.search(column)
    return given * (1000 if metric and not in_metres else 1)
