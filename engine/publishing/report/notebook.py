"""A result as a notebook shows it: the map, the findings and the warnings, without small counts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...reading.source import MapSource
from ...support.progress import Progress
from ...support.text import tr
from .. import sentences
from ..blocks import Picture
from ..charts.map_chart import map_chart
from ..charts.map_image import render_maps
from ..disclosure import hiding_note, published
from ..findings import Findings
from ..large_excess import large_excesses
from ..palette import shades
from ..warnings import every_warning
from .markup import html, tag


def fragment(
    findings: Findings, source: MapSource, geometries: Sequence[Any], remarks: Sequence[str]
) -> str:
    """Write HTML that needs no style sheet."""
    findings = published(findings)
    (image,) = render_maps([findings], source, geometries, Progress())
    told = [
        f"{sentences.numbered_sentence(findings, index)} {remark}"
        for index, remark in enumerate(remarks)
    ]
    others = ((each.label, each.colour) for each in image.legend if not each.drawing_pass)
    entries = [*zip(told, shades(findings.result.clusters)), *others]
    legend = (
        tag("p", tag("span", "■ ", style=f"color: {colour}"), text) for text, colour in entries
    )
    warnings = [
        tag("li", text) for text in (*every_warning(findings), hiding_note(findings)) if text
    ]
    return tag(
        "div",
        tag("h3", findings.title),
        tag(
            "p",
            "; ".join(filter(None, [sentences.headline(findings), sentences.adjustment(findings)])),
        ),
        html(Picture.of(map_chart(image), tr("Map of the clusters"))),
        *legend,
        tag("p", image.note if told else sentences.no_cluster(findings)),
        *(tag("p", text) for text in large_excesses(findings)),
        *([tag("h4", tr("Read before you publish")), tag("ul", *warnings)] if warnings else []),
        # A name with dollar signs is no formula.
        class_="tex2jax_ignore mathjax_ignore",
        style="max-width: 700px",
    )
