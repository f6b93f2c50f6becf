"""The report: one HTML file that needs nothing else."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path
from typing import Any

from ...engine.model.catalog import METHODS
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..charts.map_chart import MapImage, map_chart
from ..charts.plots import Canvas, chance_chart, curves_chart, png
from ..results import sentences
from ..results.cluster_table import cluster_table
from ..results.findings import Findings
from ..settings.parameters import PARAMETERS
from ..support.palette import NO_DATA, cluster_colours

STYLE = Path(__file__).resolve().parents[2] / "resources" / "report.css"
# Beyond this, a cluster gets its sentence, row and members, but no curves.
MOST_CHARTED = 30
# A longer list of members is set in small print.
MANY_MEMBERS = 100


class Html(str):
    """Text that is markup already. All other text is escaped when it is put in a tag."""

    __slots__ = ()


def tag(name: str, /, *content: str, **attributes: str) -> Html:
    """Build an element."""
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    if name in ("img", "meta"):
        return Html(f"<{name}{written}>")
    inner = "".join(part if isinstance(part, Html) else escape(part) for part in content)
    return Html(f"<{name}{written}>{inner}</{name}>")


def report(findings: Findings, image: MapImage, progress: Progress) -> str:
    """Write the whole page."""
    title = sentences.headline(findings)
    method = METHODS[findings.settings["METHOD"]]
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{findings.settings['INPUT']}: {title}"),
        tag("style", Html(STYLE.read_text(encoding="utf-8"))),
    )
    body = tag(
        "body",
        tag("h1", title),
        tag("p", sentences.subject(findings), class_="subject"),
        *_warnings(findings),
        _map(image),
        *_summary(findings),
        *_details(findings, progress),
        _chance(findings),
        tag("h2", tr("Methods")),
        tag("p", sentences.methods_paragraph(findings)),
        tag("p", method.citation, class_="note"),
        tag("h2", tr("Settings")),
        _settings(findings),
        *_members(findings),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body)}\n"


def _picture(axes: Any, description: str) -> Html:
    data = base64.b64encode(png(axes.figure)).decode("ascii")
    return tag("img", src=f"data:image/png;base64,{data}", alt=description)


def _swatch(colour: str) -> Html:
    return tag(
        "span", class_="swatch hatched" if colour == NO_DATA else "swatch", style=f"color: {colour}"
    )


def _map(image: MapImage) -> Html:
    legend = tag("ul", *(tag("li", _swatch(colour), label) for label, colour in image.legend))
    return tag(
        "figure", _picture(map_chart(image), tr("Map of the clusters")), legend, class_="map"
    )


def _warnings(findings: Findings) -> Iterator[Html]:
    if findings.result.notices:
        items = (tag("li", notice.text) for notice in findings.result.notices)
        yield tag("aside", tag("h2", tr("Read before you publish")), tag("ul", *items))


def _summary(findings: Findings) -> Iterator[Html]:
    clusters = findings.result.clusters
    yield tag("h2", tr("Findings"))
    if not clusters:
        yield tag("p", sentences.no_cluster(findings))
        return
    for index, colour in enumerate(cluster_colours(cluster.kind for cluster in clusters)):
        yield tag(
            "p", _swatch(colour), sentences.numbered_sentence(findings, index), class_="finding"
        )
    yield tag(
        "p",
        tr(
            "A p-value is the share of shuffled maps that had a cluster at least as strong. It "
            "says nothing about the cause. A cluster's border is approximate: some of its areas "
            "may be ordinary."
        ),
        class_="note",
    )
    headings, rows = cluster_table(findings)
    # The variables' columns would not fit on paper; each cluster's section has their figures.
    width = len(headings) - 3 * len(findings.variable_names)
    cells = (
        [tag("td", entry.text, class_="number" if entry.is_number else "") for entry in row[:width]]
        for row in rows
    )
    header = (
        tag("th", heading, class_="number" if entry.is_number else "")
        for heading, entry in zip(headings[:width], rows[0])
    )
    yield tag("table", tag("thead", tag("tr", *header)), *(tag("tr", *row) for row in cells))


def _details(findings: Findings, progress: Progress) -> Iterator[Html]:
    result = findings.result
    if not result.clusters:
        heading = tag("h2", tr("The most unusual group, which is not significant"))
        yield tag("section", heading, _curves(findings, None))
    colours = cluster_colours(cluster.kind for cluster in result.clusters)
    for index in progress.over(range(len(colours))):
        cluster = result.clusters[index]
        yield tag(
            "section",
            tag("h2", _swatch(colours[index]), sentences.legend_label(index + 1, cluster)),
            tag("p", sentences.sentence(findings, cluster)),
            _curves(findings, index) if index < MOST_CHARTED else "",
        )


def _members(findings: Findings) -> Iterator[Html]:
    result = findings.result
    if result.clusters or result.excluded:
        yield tag("h2", tr("The areas by name"))
    for rank, cluster in enumerate(result.clusters, 1):
        yield _names(tr("Cluster {rank}:", rank=rank), findings, cluster.members)
    if result.excluded:
        yield _names(tr("Left out for lack of data:"), findings, result.excluded)


def _curves(findings: Findings, index: int | None) -> Html:
    result = findings.result
    cluster = result.most_likely_cluster if index is None else result.clusters[index]
    alone = len(findings.variable_names) == 1
    canvas = Canvas(700, 250) if alone else Canvas(370, 240)
    figures = []
    for variable, difference in enumerate(cluster.differences):
        caption = tr(
            "{inside} against {outside} on average; greatest difference in {period}.",
            period=sentences.period(findings, difference),
            **sentences.means(difference),
        )
        picture = _picture(curves_chart(canvas, findings, index, variable), caption)
        name = tag("b", f"{findings.variable_names[variable]}: ")
        figures.append(tag("figure", tag("figcaption", name, caption), picture))
    return tag("div", *figures, class_="" if alone else "pairs")


def _names(title: str, findings: Findings, areas: Sequence[int]) -> Html:
    names = findings.area_names
    listed = "; ".join(sorted((names[area] for area in areas), key=str.casefold))
    size = "note many" if len(areas) > MANY_MEMBERS else "note"
    return tag("p", tag("b", title), f" {listed}.", class_=size)


def _chance(findings: Findings) -> Html:
    caption = sentences.chance_caption(findings)
    picture = _picture(chance_chart(Canvas(700, 210), findings), caption)
    figure = tag("figure", picture, tag("figcaption", caption))
    return tag("section", tag("h2", tr("Could it be chance?")), figure)


def _settings(findings: Findings) -> Html:
    rows: Iterable[tuple[str, str]] = [
        *(
            (tr(PARAMETERS[name].label), _shown(name, value))
            for name, value in findings.settings.items()
        ),
        (tr("Times"), findings.axis),
        (tr("Missing values bridged"), f"{findings.result.bridged:,}"),
        (tr("Moran's I"), f"{findings.result.morans_i:.2f}"),
        (tr("SigFSS version"), findings.plugin_version),
        (tr("Finished"), findings.finished),
    ]
    return tag("dl", *(tag("div", tag("dt", name), tag("dd", value)) for name, value in rows))


def _shown(name: str, value: Any) -> str:
    parameter = PARAMETERS[name]
    if parameter.kind == "choice":
        return tr(parameter.choices[value])
    if parameter.kind == "flag":
        return tr("Yes") if value else tr("No")
    if parameter.zero and not value:
        return tr(parameter.zero)
    return (", ".join(value) if parameter.kind == "fields" else str(value)) or "–"
