"""The legend of a published map. The table names each cluster, so this only explains the looks."""

from __future__ import annotations

from ..support.text import mark, tr
from . import figures, palette, patterns
from .findings import Findings
from .styles import MapClass, Style

HUES = {
    "higher": mark("Above the rest"),
    "lower": mark("Below the rest"),
    "rising": mark("Rising against the rest"),
    "falling": mark("Falling against the rest"),
}


def map_key(findings: Findings, style: Style) -> list[MapClass]:
    """Give an entry for each kind of cluster, as its first is drawn; then the other classes."""
    clusters, kinds = findings.result.clusters, dict[tuple[str, str], MapClass]()
    for each in (each for each in style.classes if each.drawing_pass):
        cluster = clusters[int(each.value) - 1]
        label = tr(HUES.get(palette.hue(cluster), mark("Other pattern")))
        if findings.result.terms and palette.hue(cluster) != "other":
            label = figures.capital(patterns.pattern_label(cluster))
        kinds.setdefault((label, each.hue), each._replace(label=label))
    return [*kinds.values(), *(each for each in style.classes if not each.drawing_pass)]
