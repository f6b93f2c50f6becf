"""Scan the example through QGIS with no screen, and write a GeoPackage, a map and a report."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from sigfss.sigfss_plugin.algorithms.scan import ScanAlgorithm
from sigfss.sigfss_plugin.desktop.example import PATH

ALBERS = "EPSG:5070"


class Printer(QgsProcessingFeedback):
    def pushInfo(self, info: str | None) -> None:  # noqa: N802
        print(info)

    def pushWarning(self, warning: str | None) -> None:  # noqa: N802
        print(f"Warning: {warning}")


def scan(areas: Path, report: Path) -> None:
    parameters = {
        "INPUT": str(PATH),
        "FIELDS": ["income"],
        "OUTPUT": str(areas),
        "REPORT": str(report),
    }
    context, feedback = QgsProcessingContext(), Printer()
    ScanAlgorithm().create().run(parameters, context, feedback, catchExceptions=False)


def draw(areas: Path, picture: Path) -> None:
    """Print the output, in the style that it carries, with its legend."""
    project, crs = QgsProject(), QgsCoordinateReferenceSystem(ALBERS)
    layer = QgsVectorLayer(str(areas), "Income per head, 1929 to 2009")
    project.addMapLayer(layer)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(315, 150))
    view, legend = QgsLayoutItemMap(layout), QgsLayoutItemLegend(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 200, 150))
    view.setCrs(crs)
    view.zoomToExtent(
        QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(layer.extent())
    )
    legend.attemptSetSceneRect(QRectF(196, 50, 100, 60))
    for item in (view, legend):
        layout.addLayoutItem(item)
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(picture)):
        sys.exit(f"{picture} could not be written")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--folder", type=Path, default=Path("build/example"), help="default: %(default)s"
    )
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    areas, picture, report = (folder / f"us_income.{suffix}" for suffix in ("gpkg", "png", "html"))
    for earlier in (areas, picture):
        earlier.unlink(missing_ok=True)
    application = QgsApplication([], True)
    application.initQgis()
    scan(areas, report)
    draw(areas, picture)
    application.exitQgis()
    print(f"Wrote {areas}, {picture} and {report}")


if __name__ == "__main__":
    main()
