"""The example data."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.support.text import tr
from ..support.about import RESOURCES

PATH = RESOURCES / "example" / "us_income.geojson"


def example_layer() -> QgsVectorLayer:
    """Give a temporary copy, so that the plugin's own file is never written to."""
    stored = QgsVectorLayer(str(PATH), "", "ogr")
    layer: Any = stored.materialize(QgsFeatureRequest())
    layer.setName(tr("US income"))
    return layer
