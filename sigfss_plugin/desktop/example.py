"""The examples: simulated cases on real outlines."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.catalog.settings import Settings
from ...engine.support.text import tr
from ...engine.workflow.examples import AREAS, EXAMPLES, Example


class Loaded(NamedTuple):
    """Two layers that are not yet in the project, and the settings that name them."""

    areas: QgsVectorLayer
    table: QgsVectorLayer
    settings: Settings


def load(example: Example = EXAMPLES[0]) -> Loaded:
    """Give temporary copies, so that the plugin's own files are never written to."""
    areas = _temporary(str(AREAS), tr("Departments (simulated example)"))
    table = _temporary(str(example.path), tr(example.table))
    settings = Settings(**example.parameters(), INPUT=areas.name(), TABLE=table.name())
    return Loaded(areas, table, settings)


def _temporary(path: str, name: str) -> QgsVectorLayer:
    layer: Any = QgsVectorLayer(path, "", "ogr").materialize(QgsFeatureRequest())
    layer.setName(name)
    return layer
