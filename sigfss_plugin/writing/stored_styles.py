"""The legends that results have left in a GeoPackage."""

from __future__ import annotations

from typing import Any

from ...engine.publishing.styles import STYLE_NAME


def stored_styles(layer: Any) -> list[str]:
    """Give the ids of those that belong to this layer."""
    if layer.storageType() != "GPKG":
        return []
    own, ids, names, *_ = layer.listStylesInDatabase()
    # The styles of the file's other tables come after the layer's own.
    return [each for each, name in zip(ids[: max(own, 0)], names) if name == STYLE_NAME]


def drop_stored_styles(layer: Any) -> bool:
    """Delete them, and say if there were any."""
    earlier = stored_styles(layer)
    for each in earlier:
        layer.deleteStyleFromDatabase(each)
    return bool(earlier)
