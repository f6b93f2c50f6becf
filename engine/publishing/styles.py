"""How a result is to look on a map, whatever draws it. The expressions are QGIS's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from types import MappingProxyType
from typing import NamedTuple

from ..catalog.model import TERMS
from ..support.text import probability, tr
from . import palette
from .area_fields import NO_DATA, NONE
from .cluster_fields import cluster_fields
from .findings import Findings
from .naming import places_on_the_map
from .sentences import legend_label

STYLE_NAME, SHADED_STYLE_NAME = "SigFSS clusters", "SigFSS areas"
CLUSTER = '"sf_cluster"'
CLUSTER_OR_TYPE = 'coalesce(to_string("sf_cluster"), "sf_type", \'not scanned\')'
NOT_SCANNED = "not scanned"
# With more areas than this, ordinary outlines would hide the colours.
MANY_AREAS = 1500
# A drawing pass takes two symbol levels, and QGIS draws none beyond the thousandth.
MOST_PASSES = 400
# So many numbers always show. Later ones give way, and beyond the most none is drawn.
ALWAYS_SHOWN, MOST_NUMBERED = 36, 100
# A date means its first instant, and a cluster lasts through its last day.
START, END = 'to_datetime("sf_start")', "to_datetime(\"sf_end\") + to_interval('1 day')"


class Pen(NamedTuple):
    """How an area or a point is drawn. Widths and a point's size are in millimetres."""

    colour: str
    outline: str
    width: float
    size: float
    hatched: bool = False
    # The hue whose lines or shape it has.
    hue: str = ""


class Number(NamedTuple):
    """A cluster's label, and an expression that is true of the feature that bears it."""

    rank: int
    text: str
    bearer: str


class MapClass(NamedTuple):
    """An entry of the legend. That of a cluster has the `drawing_pass` in which it is outlined."""

    value: str
    label: str
    colour: str
    drawing_pass: int = 0
    is_on: bool = True
    hue: str = ""


class Style(NamedTuple):
    """How to draw a layer.

    Attributes
    ----------
    expression, classes : what classes a feature, and the legend.
    areas : how many there are.
    note : a line of the legend that explains its shades.
    cluster : the expression for a feature's cluster.
    numbers : the clusters' labels.
    passes : the clusters to outline, in groups that do not touch, where the classes are not them.
    variables : layer variables that the expressions use.
    dated, during : whether the temporal controller shows a feature only for a time, and when.
    label : the expression for a feature's own label, in a style file without `numbers`.
    places : in print, the names on the map, each with an expression that is true of its feature.
    printed : whether clusters have their hue's lines or shape.
    """

    expression: str
    classes: Sequence[MapClass]
    areas: int
    note: str = ""
    cluster: str = CLUSTER
    numbers: Sequence[Number] = ()
    passes: Sequence[Sequence[int]] = ()
    variables: Mapping[str, str] = MappingProxyType({})
    dated: bool = False
    during: tuple[str, str] = (START, END)
    label: str = ""
    places: Sequence[tuple[str, str]] = ()
    printed: bool = False


def pen(colour: str, areas: int) -> Pen:
    """Give the pen of one class. Areas without data are hatched, and such points crossed."""
    muted = colour in (palette.NO_CLUSTER, palette.NO_DATA, palette.NOT_SCANNED)
    outline = palette.OUTLINE if muted else palette.blend((colour, "#000000"), 1 / 6)
    sizes = (0.05, 1.2) if areas > MANY_AREAS else (0.15, 2.6)
    return Pen(colour, outline, *sizes, hatched=colour == palette.NO_DATA)


def pen_of(entry: MapClass, style: Style) -> Pen:
    """Give the pen of one of a style's classes."""
    return pen(entry.colour, style.areas)._replace(hue=entry.hue * style.printed)


def for_print(style: Style, findings: Findings) -> Style:
    """Give a style with the names of places, and with clusters that differ in grey too."""
    rows, names = places_on_the_map(findings), findings.area_names
    places = [(names[row], _bearer(findings, row)) for row in rows]
    return style._replace(places=places, printed=True)


def _bearer(findings: Findings, row: int) -> str:
    """Give an expression that is true of an area's feature."""
    tolerance = 2 * findings.anchor_tolerance
    return " AND ".join(
        f"abs({axis}_min($geometry) + {axis}_max($geometry) - {2 * at!r}) <= {tolerance!r}"
        for axis, at in zip("xy", findings.anchors[row].tolist())
    )


def casing(areas: int) -> Pen:
    """Give the pen that, drawn under a cluster's areas, outlines them without any dissolving."""
    width = 0.6 if areas > MANY_AREAS else 0.9
    return pen(palette.NOT_SCANNED, areas)._replace(outline=palette.INK, width=width)


def cluster_numbers(findings: Findings) -> list[Number]:
    """Label each cluster, in the middle of each of its larger pieces; a trend gets an arrow."""
    found = []
    for rank, cluster, rows in findings.drawn_pieces():
        if rank <= MOST_NUMBERED:
            anchors = findings.anchors[rows]
            middle = rows[((anchors - anchors.mean(axis=0)) ** 2).sum(axis=1).argmin()]
            bearer = _bearer(findings, middle)
            found.append(Number(rank, f"{rank}{palette.arrow(cluster)}", bearer))
    return found


def cluster_classes(findings: Findings) -> list[MapClass]:
    """Give a class for each cluster on the map. The strongest is drawn last."""
    clusters = findings.result.clusters
    top = min(len(clusters), MOST_PASSES)
    return [
        MapClass(
            str(rank),
            legend_label(rank, cluster),
            colour,
            max(1, top + 1 - rank),
            hue=palette.hue(cluster),
        )
        for rank, (cluster, colour) in enumerate(zip(clusters, palette.shades(clusters)), 1)
        if rank in findings.drawn
    ]


def drawn_cluster(findings: Findings) -> str:
    """Give the expression for the cluster that the map shows at a feature."""
    if not findings.shown_term:
        return CLUSTER
    cases = (f"WHEN {in_cluster(findings, rank)} THEN {rank}" for rank in findings.drawn)
    return f"CASE {' '.join(cases)} END"


def in_cluster(findings: Findings, rank: int) -> str:
    """Give the expression that is true of a cluster's features."""
    if findings.overlap:
        return f"',' || \"sf_all\" || ',' LIKE '%,{rank},%'"
    return f"{CLUSTER} = {rank}"


def lacking_classes(without_data: bool, partly_scanned: bool) -> list[MapClass]:
    """Give the classes of the areas about which the result says nothing."""
    classes = []
    if without_data:
        classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA, hue=NO_DATA))
    if partly_scanned:
        classes.append(MapClass(NOT_SCANNED, tr("Not scanned"), palette.NOT_SCANNED))
    return classes


def result_style(findings: Findings, partly_scanned: bool = False) -> Style:
    """Class the areas: the clusters, then the others."""
    classes = cluster_classes(findings)
    best = probability(findings.result.most_likely_cluster.p_value)
    rest = tr("Not in a cluster") if classes else tr("No significant cluster (p = {p})", p=best)
    expression, cluster = CLUSTER_OR_TYPE, drawn_cluster(findings)
    note = palette.shade_note(list(findings.drawn.values())) if len(classes) > 1 else ""
    if len(classes) < len(findings.result.clusters):
        rest = tr("Not in one of these clusters")
        term = tr(TERMS[findings.shown_term]).lower()
        note = f"{tr('This map shows: {term}.', term=term)} {note}".strip()
    if cluster != CLUSTER:
        others = f'if("sf_cluster" IS NULL, "sf_type", \'{NONE}\')'
        expression = f"coalesce(to_string({cluster}), {others}, '{NOT_SCANNED}')"
    return Style(
        expression,
        [
            *classes,
            MapClass(NONE, rest, palette.NO_CLUSTER),
            *lacking_classes(bool(findings.result.excluded), partly_scanned),
        ],
        len(findings.anchors),
        note,
        cluster,
        numbers=cluster_numbers(findings),
    )


def clusters_style(findings: Findings) -> Style:
    """Give the style of a layer with one feature for each cluster."""
    style, ranked = result_style(findings), enumerate(findings.result.clusters, 1)
    colours, classes = palette.shades(findings.result.clusters), cluster_classes(findings)
    # Those that would cover the others are there to be switched on.
    classes += [
        MapClass(str(rank), legend_label(rank, cluster), colours[rank - 1], 1, is_on=False)
        for rank, cluster in ranked
        if rank not in findings.drawn
    ]
    return style._replace(
        expression=CLUSTER_OR_TYPE,
        cluster=CLUSTER,
        classes=classes,
        areas=0,
        numbers=list(dict.fromkeys(number._replace(bearer="TRUE") for number in style.numbers)),
        dated=cluster_fields(findings).get("sf_start") is date,
    )


def votes_style(methods: int, areas: int) -> Style:
    """Class the areas by how many methods put them in a cluster."""
    classes = [
        MapClass(
            str(votes),
            tr("{votes} of {n} methods", votes=votes, n=methods),
            palette.blend(palette.VOTES, votes / methods),
        )
        for votes in range(methods, 0, -1)
    ]
    classes.append(MapClass("0", tr("Not in a cluster"), palette.NO_CLUSTER))
    classes.append(MapClass(NO_DATA, tr("No data"), palette.NO_DATA))
    return Style(f"coalesce(to_string(\"sf_votes\"), '{NO_DATA}')", classes, areas)


def cluster_values_of_areas(findings: Findings) -> list[str]:
    """Give each area's class in the style of the clusters."""
    values = [str(rank) if rank else NONE for rank in findings.drawn_ranks.tolist()]
    for area in findings.result.excluded:
        values[area] = NO_DATA
    return values
