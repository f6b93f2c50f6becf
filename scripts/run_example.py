"""Run the recommended analysis of the example with no screen, and write its layers and pages."""

from __future__ import annotations

import argparse
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from sigfss.engine.workflow.examples import AREAS, EXAMPLES
from sigfss.sigfss_plugin.algorithms.scan import ScanAlgorithm

OUTPUTS = {
    "OUTPUT": "areas.gpkg",
    "CLUSTERS": "clusters.gpkg",
    "REPORT": "report.html",
    "PDF": "map.pdf",
}


class Printer(QgsProcessingFeedback):
    def pushInfo(self, info: str | None) -> None:  # noqa: N802
        print(info)

    def pushWarning(self, warning: str | None) -> None:  # noqa: N802
        print(f"Warning: {warning}")


def scan(outputs: dict[str, str]) -> None:
    example = EXAMPLES[0]
    parameters = {
        "INPUT": str(AREAS),
        "TABLE": str(example.path),
        **example.parameters(),
        **outputs,
    }
    print(parameters["TITLE"])
    context, feedback = QgsProcessingContext(), Printer()
    ScanAlgorithm().create().run(parameters, context, feedback, catchExceptions=False)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--folder", type=Path, default=Path("build/example"), help="default: %(default)s"
    )
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    application = QgsApplication([], True)
    application.initQgis()
    scan({name: str(folder / file) for name, file in OUTPUTS.items()})
    application.exitQgis()
    print(f"Wrote {', '.join(OUTPUTS.values())} in {folder}")


if __name__ == "__main__":
    main()
