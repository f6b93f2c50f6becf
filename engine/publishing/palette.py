"""The colours of the map and the charts."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..support.text import tr

if TYPE_CHECKING:
    from ..data.result import Cluster, Difference

# From light to dark. Orange against blue stays apart for colour-blind readers. They may confuse the
# other three, so on the map a trend also has an arrow.
RAMPS = {
    "higher": ("#fdd0a2", "#f58a35", "#b23c02"),
    "lower": ("#c0def5", "#5aa3dc", "#0b55a0"),
    "rising": ("#ecc3d8", "#c877a6", "#86285f"),
    "falling": ("#bfe5cf", "#5bb98c", "#136b47"),
    "more": ("#f1e0a6", "#c9a227", "#7a5c00"),
    "less": ("#d9d2ee", "#9283c9", "#4b3a91"),
    "other": ("#d3cec6", "#a0988c", "#5e574d"),
}
# In print each hue also has lines at these angles, or for points a shape, which show in grey.
LINES = {
    "lower": (0,),
    "rising": (45,),
    "falling": (135,),
    "more": (90,),
    "less": (0, 90),
    "other": (45, 135),
}
SHAPES = {
    "lower": "square",
    "rising": "triangle",
    "falling": "diamond",
    "more": "pentagon",
    "less": "hexagon",
    "other": "star",
}
ARROWS = {"rising": "↑", "falling": "↓"}
ALIKE = {"excess": "higher", "dip": "lower", "shortfall": "lower"}
ALIKE |= {"higher_grades": "higher", "lower_grades": "lower"}
# The further hues of the findings that have an amount.
OF_TERMS = {
    **dict.fromkeys(("later", "larger_swings", "more_variable", "together"), "more"),
    **dict.fromkeys(("earlier", "smaller_swings", "less_variable", "apart"), "less"),
}
# A trend that widens a lasting gap keeps the colour of that gap.
WIDENING = (("rising", "higher"), ("falling", "lower"))
# It may have begun this share on the other side.
LEVEL = 0.02
NO_CLUSTER = "#ececec"
NO_DATA = "#8a8a8a"
NOT_SCANNED = "#ffffff"
OUTLINE = "#a9a9a9"
INK = "#1a1a1a"
# From no method to all of them.
VOTES = ("#f3e3f0", "#5c2568")
# A cluster without cases would be infinitely far from any comparison.
SMALLEST_RATIO = 0.01
# A map on which no ratio reaches this stays lighter, so that a few percent do not look dramatic.
DARKEST_RATIO = 1.3


def blend(ramp: Sequence[str], place: float) -> str:
    """Give the colour at a place from 0 to 1 along a ramp."""
    step = min(int(place * (len(ramp) - 1)), len(ramp) - 2)
    share = place * (len(ramp) - 1) - step
    ends = zip(*(bytes.fromhex(colour[1:]) for colour in ramp[step : step + 2]))
    return "#" + bytes(round(low + share * (high - low)) for low, high in ends).hex()


def is_dark(colour: str) -> bool:
    """Whether white stands out from it more than black."""
    red, green, blue = bytes.fromhex(colour[1:])
    return 0.3 * red + 0.59 * green + 0.11 * blue < 140


def line_colour(fill: str) -> str:
    """Give lines that stand out from a fill by their lightness alone."""
    return blend((fill, "#ffffff" if is_dark(fill) else "#000000"), 0.45)


def widens(difference: Difference) -> bool:
    """Whether a trend only widens a gap that was there from the start."""
    contrast = difference.contrast
    if contrast is None or (contrast.pattern, difference.kind) not in WIDENING:
        return False
    early = contrast.inside[0] - contrast.outside[0]
    return not (early if difference.kind == "higher" else -early) < -LEVEL * abs(
        contrast.outside[0]
    )


def _leading(cluster: Cluster) -> tuple[str, Difference]:
    """Give the pattern with which a cluster's sentence leads, and that variable."""
    found = [(d.contrast.pattern if d.contrast else d.kind, d) for d in cluster.differences]
    clear = [each for each in found if each[0] not in ("unclear", "shape")]
    pattern, difference = (clear or found)[0]
    mixed = {"higher", "lower"} <= {pattern for pattern, _ in clear}
    # What only a few areas show does not colour the others, unless it is their total of cases.
    partial = difference.carriers and not (difference.tally and pattern in ("higher", "lower"))
    return "other" if mixed or partial or not clear else pattern, difference


def hue(cluster: Cluster) -> str:
    """Give a cluster's key in RAMPS."""
    pattern, difference = _leading(cluster)
    if pattern in ARROWS and widens(difference):
        return difference.kind
    if difference.amount and pattern in OF_TERMS:
        return OF_TERMS[pattern]
    return pattern if pattern in RAMPS else ALIKE.get(pattern, "other")


def arrow(cluster: Cluster) -> str:
    """Give the sign of a cluster's trend, if it has one."""
    return ARROWS.get(_leading(cluster)[0], "")


def shades(clusters: Sequence[Cluster]) -> list[str]:
    """Colour each cluster by its pattern: the further from the comparison, the darker."""
    terms = [cluster.term for cluster in clusters]
    if len(set(terms)) > 1:
        each = {term: iter(shades([c for c in clusters if c.term == term])) for term in set(terms)}
        return [next(each[term]) for term in terms]
    variables = zip(*(cluster.differences for cluster in clusters))
    distances = [max(shares) for shares in zip(*map(_shares, variables))]
    # Half of a shade is its rank, so that one extreme cluster does not bleach all the others.
    ordered = sorted(distances)
    ranks = [ordered[-1] * bisect(ordered, each) / len(ordered) for each in distances]
    return [
        blend(RAMPS[hue(cluster)], (distance + rank) / 2)
        for cluster, distance, rank in zip(clusters, distances, ranks)
    ]


def shade_note(clusters: Sequence[Cluster]) -> str:
    """Say what the clusters' shades mean, and their arrows if they have any."""
    if any(map(arrow, clusters)):
        return tr(
            "Darker: further from the other areas. ↑\u00a0rising, ↓\u00a0falling against them"
        )
    return tr("Darker: further from the other areas")


def _shares(differences: Sequence[Difference]) -> list[float]:
    """Measure each as a share of the largest. One whose figures are hidden gets the middle."""
    amounts = [each.amount for each in differences if each.amount]
    as_ratio = all(each.contrast and each.contrast.is_ratio for each in differences)
    as_ratio = all(each.is_ratio for each in amounts) if amounts else as_ratio
    distances = [_distance(d, as_ratio) if d.amount or not amounts else 0.0 for d in differences]
    largest = max((each for each in distances if not math.isnan(each)), default=0)
    top = min(1.0, math.sqrt(largest / math.log(DARKEST_RATIO))) if as_ratio and largest else 1.0
    return [top * (0.5 if math.isnan(d) or not largest else d / largest) for d in distances]


def _distance(difference: Difference, as_ratio: bool) -> float:
    """Measure a difference by the figures that its sentence gives."""
    contrast, amount = difference.contrast, difference.amount
    if amount is not None and amount.is_ratio:
        return abs(_log_ratio(amount.estimate, 1.0)) if amount.estimate >= 0 else math.nan
    if amount is not None:
        return abs(amount.estimate - sum(amount.outside) * (amount.term == "coupling"))
    if contrast is None:
        return abs(difference.mean_inside - difference.mean_outside)
    if any(map(math.isnan, contrast.inside)):
        return math.nan
    gaps = [
        _log_ratio(inside, outside) if as_ratio else inside - outside
        for inside, outside in zip(contrast.inside, contrast.outside)
    ]
    if contrast.pattern in ARROWS and not widens(difference):
        return abs(gaps[-1] - gaps[0])
    return max(map(abs, gaps))


def _log_ratio(one: float, other: float) -> float:
    least = SMALLEST_RATIO * max(one, other)
    return math.log(max(one, least) / max(other, least)) if least > 0 else 0.0
