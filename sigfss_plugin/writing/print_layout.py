"""A result as a print layout, and as a PDF. Only the main thread may make either."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLayerTreeLayer,
    QgsLayoutExporter,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsMemoryProviderUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ...engine.publishing import captions, figures, palette, patterns, sentences, summary
from ...engine.publishing.charts.map_chart import map_chart
from ...engine.publishing.charts.map_image import render_maps
from ...engine.publishing.charts.plots import Canvas, main_chart, png
from ...engine.publishing.disclosure import published
from ...engine.publishing.findings import Findings
from ...engine.publishing.styles import (
    MOST_NUMBERED,
    Style,
    cluster_values_of_areas,
    pen,
    result_style,
)
from ...engine.publishing.warnings import further_warnings
from ...engine.support.arrays import chunks
from ...engine.support.drafts import Drafts, unwritten
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..reading.layer_snapshot import Snapshot, layer_source
from ..support.compat import POLYGON, first_of, project
from .area_lookup import by_place
from .area_shading import areas_are_shaded, has_unscanned, shaded_style
from .layout_map import add_map, make_legend, printed_extent
from .layout_pages import GAP, MARGIN, WIDTH, Pages, Type
from .stored_areas import find_geometries
from .symbology import apply_style, symbol

RASTER = first_of("Qgis.PictureFormat.Raster", "QgsLayoutItemPicture.FormatRaster")
AS_TEXT = first_of("Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextFormatAlwaysText")
GREY = "#555555"
TITLE, HEADING, BODY = Type(16, bold=True), Type(10.5, bold=True), Type(9)
LEAD, WARNING, SMALL = Type(10), Type(8), Type(7.5, colour=GREY)
CHART = Canvas(720, 190, scale=3)
CHART_HEIGHT = WIDTH * CHART.height / CHART.width
# The map gives way so that everything fits on one page, but not below this height.
GOOD_MAP, TALLEST_MAP = 85, 135
INDENT, SWATCH, PAGE_NUMBER = 5, 3, 15


class Content(NamedTuple):
    """All that takes time to work out, which any thread may do. Small counts are hidden in it."""

    findings: Findings
    style: Style
    shaded: bool
    view: tuple[QgsCoordinateReferenceSystem, QgsRectangle]
    sentences: Sequence[str]
    # A PNG file, or nothing where the chart would give small counts away.
    chart: bytes
    caption: str
    # A PNG file, its height over its width, and its caption, for each other kind of cluster.
    other_maps: Sequence[tuple[bytes, float, str]] = ()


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
    public = published(findings)
    if shaded:
        style = shaded_style(findings, geometries, partly_scanned, public=True)
    else:
        style = result_style(public, partly_scanned)
        style = by_place(style, cluster_values_of_areas(public), public, geometries)
    clusters = public.result.clusters
    told = [
        sentences.numbered_sentence(public, index) for index in range(len(clusters))[:MOST_NUMBERED]
    ]
    if remarks:
        told = [f"{sentence} {remark}".rstrip() for sentence, remark in zip(told, remarks)]
    # No line is to end in "p =".
    told = [sentence.replace(" = ", "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}") for sentence in told]
    index = next((n - 1 for n, each in public.drawn.items() if not public.is_hidden(each)), None)
    chart, caption = b"", ""
    if index is not None or not (clusters or public.is_hidden(public.result.most_likely_cluster)):
        variable = patterns.leading_variable(public.cluster_at(index))
        chart = png(main_chart(CHART, public, index, variable).figure)
        caption = captions.chart_caption(public, index, variable)
        if index is not None:
            caption = tr("Cluster {rank}: {sentence}", rank=index + 1, sentence=caption)
    view = printed_extent(findings, source, geometries)
    others = _other_maps(public, source, geometries, progress)
    return Content(public, style, shaded, view, told, chart, caption, others)


def _other_maps(
    findings: Findings, source: Snapshot, geometries: Sequence[QgsGeometry], progress: Progress
) -> list[tuple[bytes, float, str]]:
    maps, views = [], list(findings.other_maps())
    for view, image in zip(views, render_maps(views, source, geometries, progress)):
        ranks: dict[str, list[str]] = {}
        for rank, cluster in view.drawn.items():
            ranks.setdefault(patterns.pattern_label(cluster), []).append(str(rank))
        caption = ". ".join(
            f"{figures.capital(label)}: {', '.join(each)}" for label, each in ranks.items()
        )
        height, width = image.pixels.shape[:2]
        maps.append((png(map_chart(image, larger=1.7).figure), height / width, f"{caption}."))
    return maps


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
    title = " ".join(findings.title.split())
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


def export_pdf(drafts: Drafts, layout: QgsPrintLayout, path: str) -> None:
    """Write a layout with text that can be searched, and without the name of the user."""
    settings: Any = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = AS_TEXT
    settings.appendGeoreference = settings.exportMetadata = False
    draft = drafts.of(path)
    outcome = QgsLayoutExporter(layout).exportToPdf(str(draft), settings)
    done = outcome == QgsLayoutExporter.ExportResult.Success and draft.is_file()
    if not (done and draft.read_bytes().rstrip().endswith(b"%%EOF")):
        raise unwritten(path, tr("QGIS could not export all of the layout"))


def _compose(home: QgsProject, layer: QgsVectorLayer, content: Content) -> QgsPrintLayout:
    findings, style = content.findings, content.style
    apply_style(layer, style._replace(note=""))
    foot = summary.source_line(findings)
    pages = Pages(QgsPrintLayout(home), SMALL.height(foot, WIDTH - PAGE_NUMBER) + GAP)
    pages.write(findings.title, tr("Title"), TITLE)
    pages.write(summary.summary(findings), tr("Summary"), LEAD)

    listed = 0 if content.shaded else len(findings.drawn)
    legend, legend_height = make_legend(pages, layer, style.note, listed)
    pages.close_with(" ".join(summary.cautions(findings)), tr("Notes"), SMALL)
    heights = [BODY.height(text, WIDTH - INDENT) + GAP for text in content.sentences]
    chart = CHART_HEIGHT + SMALL.height(content.caption) + 2 * GAP if content.chart else 0
    warnings = further_warnings(findings)
    warned = sum(WARNING.height(text) + GAP for text in warnings)
    warned += bool(warnings) * (HEADING.height("") + GAP)
    free = pages.room - legend_height - 2 * GAP
    beside_all = free - sum(heights) - warned - chart - HEADING.height("") - 2 * GAP
    tallest = min(TALLEST_MAP, beside_all if beside_all >= GOOD_MAP else free)
    legend.setLinkedMap(add_map(pages, layer, content.view, tallest))
    pages.add(legend, tr("Legend"), legend_height)

    if heights:
        pages.need(HEADING.height("") + GAP + heights[0])
        pages.write(sentences.headline(findings), tr("Findings"), HEADING)
    _add_findings(pages, content, heights)
    if content.chart:
        pages.need(chart)
        pages.add(_picture(pages, content.chart), tr("Chart"), CHART_HEIGHT)
        pages.write(content.caption, tr("Caption"), SMALL)
    _add_other_maps(pages, content.other_maps)
    if warnings:
        pages.need(HEADING.height("") + GAP + WARNING.height(warnings[0]))
        pages.write(tr("Warnings"), tr("Warnings"), HEADING)
    for number, text in enumerate(warnings, 1):
        pages.write(text, tr("Warning {n}", n=number), WARNING)
    _add_feet(pages, foot)
    pages.layout.undoStack().stack().clear()
    return pages.layout


def _picture(pages: Pages, data: bytes) -> QgsLayoutItemPicture:
    picture: Any = QgsLayoutItemPicture(pages.layout)
    # The picture itself is kept in the project, where no cleaning of folders can lose it.
    picture.setPicturePath(f"base64:{base64.b64encode(data).decode()}", RASTER)
    return picture


def _add_other_maps(pages: Pages, maps: Sequence[tuple[bytes, float, str]]) -> None:
    across = 2
    width = (WIDTH - (across - 1) * GAP) / across
    for row in (maps[each] for each in chunks(len(maps), across)):
        height, text = width * row[0][1], max(SMALL.height(each[2], width) for each in row)
        pages.need(height + text + GAP)
        for place, (data, _, caption) in enumerate(row):
            left = MARGIN + place * (width + GAP)
            pages.put(_picture(pages, data), tr("Further map"), (left, pages.y, width, height))
            pages.put(
                pages.label(caption, SMALL), tr("Caption"), (left, pages.y + height, width, text)
            )
        pages.y += height + text + GAP


def _add_findings(pages: Pages, content: Content, heights: Sequence[float]) -> None:
    colours = palette.shades(content.findings.result.clusters)
    for rank, (text, colour, height) in enumerate(zip(content.sentences, colours, heights), 1):
        pages.need(height - GAP)
        if not content.shaded:
            swatch: Any = QgsLayoutItemShape(pages.layout)
            swatch.setSymbol(symbol(pen(colour, 0), POLYGON))
            name = tr("Colour of cluster {rank}", rank=rank)
            pages.put(swatch, name, (MARGIN, pages.y + 0.3, SWATCH, SWATCH))
        pages.write(text, tr("Cluster {rank}", rank=rank), BODY, INDENT)
    if len(colours) > MOST_NUMBERED:
        text = tr("Only the first {n} are numbered here. The report lists all.", n=MOST_NUMBERED)
        pages.write(text, tr("Further clusters"), BODY)


def _add_feet(pages: Pages, text: str) -> None:
    total, width = pages.page + 1, WIDTH - PAGE_NUMBER
    top, height = pages.foot + GAP, SMALL.height(text, width)
    for pages.page in range(total):
        pages.put(pages.label(text, SMALL), tr("Source"), (MARGIN, top, width, height))
        if total > 1:
            number = pages.label("", SMALL)
            number.setText("[% @layout_page %] / [% @layout_numpages %]")
            number.setHAlign(Qt.AlignmentFlag.AlignRight)
            pages.put(number, tr("Page number"), (MARGIN + width, top, PAGE_NUMBER, height))
