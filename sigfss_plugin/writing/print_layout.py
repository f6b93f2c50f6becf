"""A result as a print layout, and as a PDF. Only the main thread may make either."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLayerTreeLayer,
    QgsMemoryProviderUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.publishing import notes
from ...engine.publishing.blocks import Block, Key
from ...engine.publishing.charts.map_image import render_maps
from ...engine.publishing.disclosure import published
from ...engine.publishing.findings import Findings
from ...engine.publishing.first_page import FirstPage, first_page
from ...engine.publishing.further_pages import first_chart, further_pages
from ...engine.publishing.in_language import in_language
from ...engine.publishing.map_key import map_key
from ...engine.publishing.styles import Style, cluster_values_of_areas, for_print, result_style
from ...engine.support.drafts import Drafts
from ...engine.support.language import language_code, spoken
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..reading.layer_snapshot import Snapshot, layer_source
from ..support.compat import POINT, project
from .area_lookup import by_place
from .area_shading import areas_are_shaded, has_unscanned, shaded_style
from .layout_blocks import add_blocks, add_feet, begin, export_pdf, height_of
from .layout_map import add_map, printed_extent
from .layout_pages import GAP
from .stored_areas import find_geometries
from .symbology import apply_style

# The map gives way so that the first page holds all its parts, but not below the first height.
# The chart, and the rest if it has few parts, are on that page too if they leave the second.
LOWEST_MAP, GOOD_MAP, TALLEST_MAP = 72, 92, 135
FEW_PARTS = 20


class Content(NamedTuple):
    """All that takes time to work out, which any thread may do. Small counts are hidden in it."""

    style: Style
    view: tuple[QgsCoordinateReferenceSystem, QgsRectangle]
    key: Key
    first: FirstPage
    # With its caption; nothing where it would give small counts away.
    chart: Sequence[Block]
    further: Sequence[Block]
    foot: str
    title: str
    language: str


def prepare(
    findings: Findings,
    source: Snapshot,
    geometries: Sequence[QgsGeometry],
    progress: Progress,
    *,
    shaded: bool = False,
    partly_scanned: bool = False,
    remarks: Sequence[str] = (),
) -> Content:
    """Work out a layout's content. `remarks` has a sentence to add for each cluster, or none."""
    with spoken(findings.settings["LANGUAGE"]):
        findings = in_language(findings)
        public = published(findings)
        if shaded:
            style = shaded_style(findings, geometries, partly_scanned, public=True)
        else:
            style = result_style(public, partly_scanned)
            style = by_place(style, cluster_values_of_areas(public), public, geometries)
        others = render_maps(public.other_maps(), source, geometries, progress)
        return Content(
            for_print(style, public),
            printed_extent(findings, source, geometries),
            Key(map_key(public, style), style.note, geometries[0].type() == POINT),
            first_page(public, remarks),
            first_chart(public),
            further_pages(findings, public, others, remarks),
            notes.source_line(public),
            public.title,
            language_code(),
        )


def create_layout(layer: QgsVectorLayer, findings: Findings) -> QgsPrintLayout:
    """Add to the project a layout of the result in this layer.

    Its map draws a duplicate of the layer, in a style that reads no field, so that it still agrees
    with its text after the next scan.
    """
    source = layer_source(layer)
    content = prepare(
        findings,
        source,
        find_geometries(findings, source, Progress()),
        Progress(),
        shaded=areas_are_shaded(layer),
        partly_scanned=has_unscanned(layer),
    )
    layouts: Any = project().layoutManager()
    title = " ".join(content.title.split())
    names = (title if n == 1 else f"{title} ({n})" for n in count(1))
    name = next(each for each in names if layouts.layoutByName(each) is None)
    duplicate: Any = layer.clone()
    duplicate.setName(tr("Map of the layout “{name}”", name=name))
    duplicate.styleManager().reset()
    duplicate.removeSelection()
    duplicate.setScaleBasedVisibility(False)
    project().addMapLayer(duplicate, False)
    layout = _compose(project(), duplicate, content)
    node = QgsLayerTreeLayer(duplicate)
    node.setItemVisibilityChecked(False)
    node.setExpanded(False)
    project().layerTreeRoot().addChildNode(node)
    layout.setName(name)
    layouts.addLayout(layout)
    return layout


def write_pdf(
    drafts: Drafts, path: str, content: Content, source: Snapshot, geometries: Sequence[Any]
) -> None:
    """Draft a layout's PDF, leaving the open project alone."""
    own = QgsProject()
    own.setTransformContext(source.transforms)
    layer: Any = QgsMemoryProviderUtils.createMemoryLayer(
        source.name, QgsFields(), source.wkb_type, source.crs
    )
    layer.setCrs(source.crs)
    features = [QgsFeature() for _ in geometries]
    for feature, geometry in zip(features, geometries):
        feature.setGeometry(geometry)
    layer.dataProvider().addFeatures(features)
    own.addMapLayer(layer)
    try:
        layout = _compose(own, layer, content)
        own.layoutManager().addLayout(layout)
        export_pdf(drafts, layout, path)
    finally:
        own.clear()


def _compose(home: QgsProject, layer: QgsVectorLayer, content: Content) -> QgsPrintLayout:
    apply_style(layer, content.style._replace(note=""))
    (above, below, overleaf), chart = content.first, list(content.chart)
    with spoken(content.language):
        pages = begin(home, content.foot)
        add_blocks(pages, above)
        free = pages.room - height_of([content.key, *below]) - GAP
        rest = [*overleaf, *content.further]
        if free - height_of(chart) >= GOOD_MAP:
            free, below = free - height_of(chart), [*chart, *below]
        else:
            rest = [*overleaf, *chart, *content.further]
        if len(rest) < FEW_PARTS and free - height_of(rest) >= GOOD_MAP:
            free, below, rest = free - height_of(rest), [*below, *rest], []
        add_map(pages, layer, content.view, min(TALLEST_MAP, max(LOWEST_MAP, free)))
        add_blocks(pages, [content.key, *below])
        # The first page stands by itself.
        if pages.page == 0 and any(each[0] for each in rest):
            pages.turn()
        add_blocks(pages, rest)
        add_feet(pages, content.foot)
    return pages.layout
