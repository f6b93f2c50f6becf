"""Rows without a key, placed in polygons by a geometry or by two columns of coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import listing, tr
from .areas import Areas
from .source import Source
from .tables.cells import Table
from .tables.doubts import statement
from .tables.moments import words_of
from .tables.numbers import read_numbers
from .tables.plan import Headings
from .tables.questions import QuestionError
from .tables.recipe import Recipe

_LONGITUDE, _LATITUDE, _X, _Y = (
    re.compile(rf"(?<![a-z])({words})(?![a-z])")
    for words in (
        "lon|lng|long|longitude?|longitudine|lange|langengrad",
        "lat|latitude?|latitudine|breite|breitengrad",
        "x|xcoord|easting|rechtswert",
        "y|ycoord|northing|hochwert",
    )
)


def guess_coordinates(names: Sequence[str]) -> tuple[str, ...]:
    """Name the columns of longitude and latitude, or of x and y, if there are such."""
    for patterns in ((_LONGITUDE, _LATITUDE), (_X, _Y)):
        found = [next((x for x in names if each.search(words_of(x))), "") for each in patterns]
        if all(found) and found[0] != found[1]:
            return tuple(found)
    return ()


def coordinate_columns(headings: Headings, stated: Sequence[str]) -> tuple[str, ...]:
    """Give the two columns, the eastward one first; or none."""
    chosen = list(dict.fromkeys(map(headings.field, stated)))
    if len(chosen) not in (0, 2):
        raise SigFSSError(
            tr("A place takes two coordinates, not these: {fields}.", fields=listing(chosen)),
            tr("Choose the longitude and the latitude, or x and y."),
        )
    return guess_coordinates(chosen or headings.names) or tuple(chosen)


def by_geometry(areas: Areas, points: Source, progress: Progress) -> list[int]:
    """Give the area that each point lies in, or -1. One on a border counts once."""
    found = _areas_of(areas, areas.source.containing(_polygons(areas), points, progress))
    if max(found, default=-1) < 0:
        raise SigFSSError(
            tr(
                "No point of “{table}” lies in “{layer}”.",
                table=points.name,
                layer=areas.source.name,
            ),
            tr("Check the coordinate reference systems of both, and their filters."),
        )
    return found


def by_coordinates(
    areas: Areas, table: Table, columns: Sequence[str], recipe: Recipe, progress: Progress
) -> tuple[list[int], list[Notice]]:
    """Do so for columns. They are degrees if they look so, and else in the areas' own system."""
    points, shapes = _points(table, columns, recipe), _polygons(areas)
    fit_globe = (np.abs(points) <= 360).all(axis=1).sum() >= np.isfinite(points[:, 0]).sum() / 2
    details = {"table": table.name, "x": columns[0], "y": columns[1], "layer": areas.source.name}
    for in_degrees in (True, False) if fit_globe else (False,):
        found = _areas_of(areas, areas.source.holding(shapes, points, in_degrees, progress))
        if max(found, default=-1) >= 0:
            text = tr("Rows are placed by “{x}” and “{y}”, in the system of “{layer}”.", **details)
            if in_degrees:
                text = tr("Rows are placed by “{x}” and “{y}”, as degrees (WGS 84).", **details)
            return found, [statement(text)]
    raise SigFSSError(
        tr("By “{x}” and “{y}”, no row of “{table}” lies in “{layer}”.", **details),
        tr(
            "Check that the two are not swapped. They must be degrees, or in the areas' own "
            "coordinate reference system. For another, add the table as a layer of points."
        ),
    )


def _points(table: Table, columns: Sequence[str], recipe: Recipe) -> Array:
    def read(decimal: str) -> Array:
        numbers = read_numbers(table, columns, decimal, recipe.missing_codes, Progress())
        return np.column_stack([numbers[name] for name in columns])

    try:
        return read("auto")
    except QuestionError as question:
        if question.option != "decimal":
            raise
    # 45.123 could have either mark. Coordinates are not written with one for thousands.
    has_commas = any("," in str(cell) for cell in table.columns[columns[0]])
    return read("comma" if has_commas else "point")


def _polygons(areas: Areas) -> list[object]:
    layer = areas.source
    if layer.geometry == "point":
        raise SigFSSError(
            tr("“{layer}” has points, so no case can lie inside its areas.", layer=layer.name),
            tr("Choose a layer of polygons, or a key for the areas and one for the cases."),
        )
    return [feature.geometry() for feature in areas.features]


def _areas_of(areas: Areas, features: list[int]) -> list[int]:
    found: list[int] = np.hstack([areas.of_feature, -1])[features].tolist()
    return found
