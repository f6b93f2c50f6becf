"""The example: simulated hospital admissions and populations by age, on real outlines."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.catalog.registry import RECOMMENDED
from ...engine.catalog.settings import Settings
from ...engine.support.about import RESOURCES
from ...engine.support.text import tr

AREAS = RESOURCES / "example" / "departments.geojson"
TABLE = RESOURCES / "example" / "simulated_admissions.csv"


class Example(NamedTuple):
    """Two layers that are not yet in the project, and the settings that name them."""

    areas: QgsVectorLayer
    table: QgsVectorLayer
    settings: Settings


def example_parameters() -> dict[str, Any]:
    """Give the recommended analysis of the example, but for its two layers."""
    return {
        **RECOMMENDED,
        "LABEL_FIELD": "name",
        "AREA_KEY": "code",
        "TABLE_KEY": "code",
        "TABLE_TIME_FIELD": "year",
        "TABLE_FIELDS": ["cases"],
        "TABLE_POPULATION": ["population"],
        "STRATA": ["age"],
        "TITLE": tr("Simulated hospital admissions, 2012 to 2023"),
        "MEASURE": tr("admissions"),
        "SOURCE": tr("Simulated, not real figures. Boundaries by Natural Earth"),
    }


def example() -> Example:
    """Give temporary copies, so that the plugin's own files are never written to."""
    areas = _temporary(str(AREAS), tr("Departments (simulated example)"))
    table = _temporary(str(TABLE), tr("Simulated admissions"))
    settings = Settings(**example_parameters(), INPUT=areas.name(), TABLE=table.name())
    return Example(areas, table, settings)


def _temporary(path: str, name: str) -> QgsVectorLayer:
    layer: Any = QgsVectorLayer(path, "", "ogr").materialize(QgsFeatureRequest())
    layer.setName(name)
    return layer
