"""The report: one HTML file that needs nothing else. The director's page comes first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...catalog.on_screen import without_parameters
from ...reading.source import MapSource
from ...support.language import spoken
from ...support.progress import Progress
from ...support.text import figure, tr
from .. import captions, methods_text, notes, patterns, sentences, summary
from ..area_table import area_lists, hiding_of_areas
from ..blocks import Grid, Picture, Text, Warnings, small_print
from ..charts.map_chart import MapImage
from ..charts.map_image import render_maps
from ..charts.plots import Canvas, chance_chart, main_chart
from ..cluster_table import window_table
from ..disclosure import published
from ..findings import Findings
from ..first_page import MOST_ROWS, first_page
from ..further_pages import other_maps, with_key
from ..in_language import in_language
from ..palette import shades
from .applied_settings import applied_settings
from .markup import Html, document, html, tag

# Beyond this, a cluster gets its sentence, row and members, but no chart.
MOST_CHARTED = 30
# A list of more areas opens on a click, and is not printed.
MANY_MEMBERS = 100
# In millimetres.
TALLEST_MAP, ROW = 115, 5


def report_bytes(
    findings: Findings, source: MapSource, geometries: Sequence[Any], progress: Progress
) -> bytes:
    """Give the file's content, given each area's geometry."""
    mapping, charting = progress.named(tr("Writing the report")).split(1, 3)
    with spoken(findings.settings["LANGUAGE"]):
        findings = in_language(findings)
        public = published(findings)
        image, *others = render_maps([public, *public.other_maps()], source, geometries, mapping)
        return report(findings, image, charting, others).encode()


def report(
    findings: Findings, image: MapImage, progress: Progress, others: Sequence[MapImage] = ()
) -> str:
    """Write the whole page, without small counts. `others` are those of `Findings.other_maps`."""
    public = published(findings)
    colours, (above, below, overleaf) = shades(public.result.clusters), first_page(public)
    # The map gives way to the table's rows, so that both stay on the page.
    shown = tag("figure", html(*with_key(image, TALLEST_MAP - ROW * min(MOST_ROWS, len(colours)))))
    credit = Text(notes.source_line(public), "note")
    body = tag(
        "body",
        tag("header", html(*above), shown, html(*below, credit)),
        tag(
            "main",
            html(*overleaf, *other_maps(others)),
            *_clusters(public, colours, progress),
            *_members(findings),
        ),
        tag("footer", *_for_the_analyst(public, colours)),
    )
    return document(f"{findings.title}: {summary.finding(public)}", body)


def _clusters(findings: Findings, colours: Sequence[str], progress: Progress) -> Iterator[Html]:
    clusters = findings.result.clusters
    if not clusters:
        if figures := list(_charts(findings, None, Canvas(700, 230))):
            yield tag("h2", tr("The most unusual group, which is not significant"))
            yield tag("section", *figures)
        return
    yield tag("h2", tr("Cluster by cluster"))
    # A few clusters get the page's width; many stand beside their text.
    wide = len(clusters) <= 3 and len(findings.variable_names) == 1
    canvas = Canvas(700, 190) if wide else Canvas(400, 185)
    for index in progress.over(range(len(clusters))):
        told = Text(sentences.numbered_sentence(findings, index), colour=colours[index])
        text = tag("div", html(told, small_print(sentences.details(findings, clusters[index]))))
        charts = _charts(findings, index, canvas) if index < MOST_CHARTED else ()
        yield tag("section", text, *charts, class_="" if wide else "beside")


def _charts(findings: Findings, index: int | None, canvas: Canvas) -> Iterator[Html]:
    """Chart the variables in which a cluster has a pattern, or else the first."""
    cluster = findings.cluster_at(index)
    for variable in patterns.variables_with_pattern(cluster):
        if findings.cases_over_time(cluster, variable).blocks == []:
            continue
        caption = captions.chart_caption(findings, index, variable)
        chart = html(Picture.of(main_chart(canvas, findings, index, variable), caption))
        yield tag("figure", chart, tag("figcaption", caption))


def _members(findings: Findings) -> Iterator[Html]:
    """List the areas. These findings hold every count, so that an area's total can be given."""
    lists, excluded = area_lists(findings) * findings.is_spatial, findings.result.excluded
    if lists or excluded:
        yield tag("h2", tr("The areas by name"))
    for rank, (lead, table) in enumerate(lists, 1):
        grid = Grid.of(table)
        if len(grid.rows) > MANY_MEMBERS:
            grid = grid._replace(fold=tr("{n} areas", n=figure(len(grid.rows))))
        title = Text(tr("Cluster {rank}", rank=rank), "heading")
        yield tag("div", html(title, Text(lead, "note"), grid), class_="members")
    yield html(Text(hiding_of_areas(findings) * bool(lists), "note"))
    if excluded:
        names = sorted((findings.area_names[area] for area in excluded), key=str.casefold)
        yield html(small_print([tr("Left out for lack of data:"), f"{'; '.join(names)}."]))


def _for_the_analyst(findings: Findings, colours: Sequence[str]) -> Iterator[Html]:
    result = findings.result
    yield tag("h2", tr("For the analyst"))
    texts = notes.smoothness_advice(findings), *(notice.text for notice in result.notices)
    if warnings := [without_parameters(text) for text in texts if text]:
        yield html(Text(tr("Read before you publish"), "heading"), Warnings(warnings))
    if result.effects:
        yield tag("h3", tr("Effects that were taken out"))
        yield tag("ul", *(tag("li", line) for line in notes.effects(findings)))
    caption = captions.chance_caption(findings)
    chart = Picture.of(chance_chart(Canvas(700, 170), findings), caption)
    yield tag("h3", tr("Could it be chance?"))
    yield tag("figure", html(chart), tag("figcaption", caption))
    if colours:
        yield tag("h3", tr("The windows that were tested"))
        yield html(Grid.of(window_table(findings), colours))
    yield tag("h3", tr("Settings"))
    rows = [*applied_settings(findings), (tr("Finished"), findings.finished)]
    if not findings.counts_cases:
        rows.insert(-1, (tr("Moran's I"), figure(result.morans_i, ".2f")))
    yield tag("dl", *(tag("div", tag("dt", name), tag("dd", value)) for name, value in rows))
    yield tag("h3", tr("Methods"))
    yield tag("p", methods_text.methods_paragraph(findings))
    yield html(small_print(methods_text.citations(findings)))
