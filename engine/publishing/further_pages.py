"""What follows the director's page in a PDF: a chart, the other maps, and each cluster's areas."""

from __future__ import annotations

from collections.abc import Sequence

from ..support.arrays import chunks
from ..support.restating import restated
from ..support.text import mark, tr
from . import captions, patterns, sentences
from .area_table import area_lists, hiding_of_areas
from .blocks import Block, Key, Pair, Picture, Text
from .charts.map_chart import MapImage, map_chart
from .charts.plots import Canvas, main_chart
from .findings import Findings
from .palette import shades
from .styles import MOST_NUMBERED

CHART = Canvas(720, 190, scale=3)
# The report lists a cluster's further areas.
MOST_AREAS = 100


def first_chart(public: Findings) -> list[Block]:
    """Chart the first cluster on the map whose figures may be shown."""
    index = next((n - 1 for n, each in public.drawn.items() if not public.is_hidden(each)), None)
    if index is None and (public.result.clusters or public.is_hidden(public.cluster_at(None))):
        return []
    variable = patterns.leading_variable(public.cluster_at(index))
    caption = captions.chart_caption(public, index, variable)
    if index is None:
        caption = f"{tr('The most unusual group, which is not significant')}. {caption}"
    else:
        caption = tr("Cluster {rank}: {sentence}", rank=index + 1, sentence=caption)
    return [
        Picture.of(main_chart(CHART, public, index, variable), tr("Chart")),
        Text(caption, "note"),
    ]


def with_key(image: MapImage, tallest: float = 0, larger: float = 1.0) -> tuple[Picture, Key]:
    """Give a map's picture and its legend."""
    shown = Picture.of(map_chart(image, larger), tr("Map of the clusters"), tallest)
    return shown, Key(image.legend, image.note, image.has_points)


def other_maps(images: Sequence[MapImage]) -> list[Block]:
    """Set the maps of the other kinds of cluster two by two."""
    maps = [with_key(each, larger=1.7) for each in images]
    heading = [Text(tr("The other kinds of difference"), "heading")] * bool(maps)
    return [*heading, *(Pair(maps[each]) for each in chunks(len(maps), 2))]


def further_pages(
    findings: Findings, public: Findings, others: Sequence[MapImage], remarks: Sequence[str]
) -> list[Block]:
    """Give the other maps, and each finding with its areas. `public` is the published copy."""
    blocks, clusters = other_maps(others), public.result.clusters
    if not (clusters and findings.is_spatial):
        return blocks
    lists, several = area_lists(findings), len(clusters) > 1
    blocks.append(Text(tr("Cluster by cluster") if several else tr("The areas by name"), "heading"))
    for index, colour in enumerate(shades(clusters)[:MOST_NUMBERED]):
        told = [
            sentences.numbered_sentence(public, index),
            *map(restated, remarks[index : index + 1]),
        ]
        blocks.append(Text(" ".join(told).rstrip() * several, colour=colour))
        blocks.append(Text(lists[index].as_text(MOST_AREAS), "note"))
    if len(clusters) > MOST_NUMBERED:
        text = mark("Only the first {n} are numbered here. The report lists all.")
        blocks.append(Text(tr(text, n=MOST_NUMBERED)))
    return [*blocks, Text(hiding_of_areas(findings), "note")]
