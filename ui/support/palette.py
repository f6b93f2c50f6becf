"""The colours of the map and the charts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

# Orange against blue, and purple against green, stay apart for colour-blind readers. Within a
# kind, clusters differ in lightness.
SHADES = {
    "higher": ("#d55e00", "#f5a962", "#8f3500", "#fcd2a4"),
    "lower": ("#0072b2", "#7fc0ea", "#0b3f6b", "#bfe0f5"),
    "shape": ("#9b4f9e", "#d7a9d6", "#5c2568", "#cc79a7", "#8073d6"),
    "mixed": ("#009e73", "#8fd9c0", "#00543f"),
}
NO_CLUSTER = "#ececec"
NO_DATA = "#8a8a8a"
NOT_SCANNED = "#ffffff"
OUTLINE = "#a9a9a9"
# From no method to all of them.
VOTES = ("#f3e3f0", "#5c2568")


def cluster_colours(kinds: Iterable[str]) -> list[str]:
    """Give each cluster the next shade of its kind."""
    seen: Counter[str] = Counter()
    colours = []
    for kind in kinds:
        colours.append(SHADES[kind][seen[kind] % len(SHADES[kind])])
        seen[kind] += 1
    return colours
