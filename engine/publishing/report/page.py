"""The report: one HTML file that needs nothing else. The director's page comes first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...reading.source import MapSource
from ...support.progress import Progress
from ...support.text import mark, tr
from .. import captions, methods_text, patterns, sentences, summary
from ..charts.map_chart import MapImage, map_chart
from ..charts.map_image import render_maps
from ..charts.plots import Canvas, chance_chart, main_chart
from ..cluster_table import director_table, window_table
from ..disclosure import published
from ..figures import capital
from ..findings import Findings
from ..palette import hue, shades
from ..warnings import further_warnings
from .applied_settings import applied_settings
from .markup import Html, document, note, picture, swatch, table, tag, unbroken

# Beyond this, a cluster gets its sentence, row and members, but no chart.
MOST_CHARTED = 30
# With more clusters than this, the first page is set closer.
MANY_CLUSTERS = 5
# A longer list of members is set in small print.
MANY_MEMBERS = 100
# In millimetres.
LOWEST_MAP, TALLEST_MAP = 85, 115
HUES = {
    "higher": mark("Above the rest"),
    "lower": mark("Below the rest"),
    "rising": mark("Rising against the rest"),
    "falling": mark("Falling against the rest"),
    "other": mark("Other pattern"),
}


def report_bytes(
    findings: Findings, source: MapSource, geometries: Sequence[Any], progress: Progress
) -> bytes:
    """Give the file's content, given each area's geometry."""
    findings = published(findings)
    mapping, charting = progress.named(tr("Writing the report")).split(1, 3)
    image, *others = render_maps([findings, *findings.other_maps()], source, geometries, mapping)
    return report(findings, image, charting, others).encode()


def report(
    findings: Findings, image: MapImage, progress: Progress, others: Sequence[MapImage] = ()
) -> str:
    """Write the whole page, without small counts. `others` are those of `Findings.other_maps`."""
    findings = published(findings)
    colours = shades(findings.result.clusters)
    crowded = "crowded" if len(colours) > MANY_CLUSTERS else ""
    body = tag(
        "body",
        tag("header", *_first_page(findings, image, colours), class_=crowded),
        tag(
            "main",
            *_other_maps(findings, others),
            *_clusters(findings, colours, progress),
            *_members(findings),
        ),
        tag("footer", *_for_the_analyst(findings, colours)),
    )
    return document(findings.title, body)


def _first_page(findings: Findings, image: MapImage, colours: Sequence[str]) -> Iterator[Html]:
    yield tag("h1", unbroken(findings.title))
    about = filter(None, [sentences.headline(findings), sentences.adjustment(findings)])
    yield tag("p", "; ".join(about), class_="subject")
    yield tag("p", unbroken(summary.summary(findings)))
    yield map_figure(findings, image)
    notes = summary.cautions(findings)
    if colours:
        yield table(director_table(findings), colours)
        notes.insert(
            0,
            tr(
                "A p-value says how often the map's usual ups and downs would give a cluster at "
                "least as strong: the smaller it is, the less likely chance."
            )
            if findings.wording.bars
            else tr(
                "A p-value is the share of random maps with a cluster at least as strong: the "
                "smaller it is, the less likely chance."
            ),
        )
    yield note(notes)
    yield note(further_warnings(findings))
    yield note([summary.source_line(findings)])


def _other_maps(findings: Findings, images: Sequence[MapImage]) -> Iterator[Html]:
    if images:
        yield tag("h2", tr("The other kinds of difference"))
        pairs = zip(findings.other_maps(), images)
        yield tag("div", *(map_figure(*pair, larger=1.7) for pair in pairs), class_="maps")


def map_figure(findings: Findings, image: MapImage, larger: float = 1.0) -> Html:
    """Set the map above its legend."""
    colours = shades(findings.result.clusters)
    # The table names each cluster, so the legend only explains the hues, each by its first.
    drawn = list(findings.drawn.items())[::-1]
    drawn_in = {hue(cluster): colours[rank - 1] for rank, cluster in drawn}
    hues = [(tr(label), drawn_in[kind]) for kind, label in HUES.items() if kind in drawn_in]
    if findings.result.terms:
        named = {capital(patterns.pattern_label(each)): colours[rank - 1] for rank, each in drawn}
        hues = list(named.items())[::-1]
    entries = (
        Html(f"{tag('span', swatch(colour), label)} ")
        for label, colour in (*hues, *image.legend[len(drawn) :])
    )
    legend = tag("figcaption", *entries, tag("div", image.note))
    # The map gives way to the table's rows, so that both stay on the page.
    height = f"--height: {min(TALLEST_MAP, max(LOWEST_MAP, 132 - 2.5 * len(colours)))}mm"
    shown = picture(map_chart(image, larger), tr("Map of the clusters"))
    return tag("figure", shown, legend, class_="map", style=height)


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
        cluster = clusters[index]
        title = tag("b", tr("Cluster {rank}:", rank=index + 1))
        text = tag(
            "div",
            tag(
                "p",
                swatch(colours[index]),
                title,
                " ",
                unbroken(sentences.beside_table(findings, cluster)),
            ),
            note(sentences.details(findings, cluster)),
        )
        charts = _charts(findings, index, canvas) if index < MOST_CHARTED else ()
        yield tag("section", text, *charts, class_="" if wide else "beside")


def _charts(findings: Findings, index: int | None, canvas: Canvas) -> Iterator[Html]:
    """Chart the variables in which a cluster has a pattern, or else the first."""
    cluster = findings.cluster_at(index)
    for variable in patterns.variables_with_pattern(cluster):
        if findings.cases_over_time(cluster, variable).blocks == []:
            continue
        caption = captions.chart_caption(findings, index, variable)
        chart = picture(main_chart(canvas, findings, index, variable), caption)
        yield tag("figure", chart, tag("figcaption", caption))


def _members(findings: Findings) -> Iterator[Html]:
    result = findings.result
    places = result.clusters if findings.is_spatial else ()
    if places or result.excluded:
        yield tag("h2", tr("The areas by name"))
    for rank, cluster in enumerate(places, 1):
        yield _names(tr("Cluster {rank}:", rank=rank), findings, cluster.members)
    if result.excluded:
        yield _names(tr("Left out for lack of data:"), findings, result.excluded)


def _names(title: str, findings: Findings, areas: Sequence[int]) -> Html:
    names = findings.area_names
    listed = "; ".join(sorted((names[area] for area in areas), key=str.casefold))
    size = "note many" if len(areas) > MANY_MEMBERS else "note"
    return tag("p", tag("b", title), f" {listed}.", class_=size)


def _for_the_analyst(findings: Findings, colours: Sequence[str]) -> Iterator[Html]:
    result = findings.result
    yield tag("h2", tr("For the analyst"))
    warnings = [notice.text for notice in result.notices]
    if advice := summary.smoothness_advice(findings):
        warnings.insert(0, advice)
    if warnings:
        items = (tag("li", text) for text in warnings)
        yield tag("aside", tag("h3", tr("Read before you publish")), tag("ul", *items))
    if result.effects:
        yield tag("h3", tr("Effects that were taken out"))
        yield tag("ul", *(tag("li", line) for line in summary.effects(findings)))
    caption = captions.chance_caption(findings)
    chart = picture(chance_chart(Canvas(700, 170), findings), caption)
    yield tag("h3", tr("Could it be chance?"))
    yield tag("figure", chart, tag("figcaption", caption))
    if colours:
        yield tag("h3", tr("The windows that were tested"))
        yield table(window_table(findings), colours)
    yield tag("h3", tr("Settings"))
    rows = [*applied_settings(findings), (tr("Finished"), findings.finished)]
    if not findings.counts_cases:
        rows.insert(-1, (tr("Moran's I"), f"{result.morans_i:.2f}"))
    yield tag("dl", *(tag("div", tag("dt", name), tag("dd", value)) for name, value in rows))
    yield tag("h3", tr("Methods"))
    yield tag("p", methods_text.methods_paragraph(findings))
    yield note(methods_text.citations(findings))
