"""sigfss:scan."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import mark, tr
from ...ui.settings.parameters import PROCESSING
from ...ui.support.packages import require
from ..support.compat import ANY_GEOMETRY
from .base import Algorithm, Call

NUMBERS = {
    "CLUSTER_COUNT": mark("Number of significant clusters"),
    "AREAS_IN_CLUSTERS": mark("Number of areas in them"),
    "P_VALUE": mark("p-value of the most likely cluster, significant or not"),
    "STATISTIC": mark("Statistic of the most likely cluster"),
    "MORANS_I": mark("Spatial autocorrelation (Moran's I)"),
    "WARNING_COUNT": mark("Number of warnings"),
}


class ScanAlgorithm(Algorithm):
    """The dialog's analysis, for the toolbox, models, batches and qgis_process."""

    key = "scan"
    title = mark("Find clusters of time series")
    summary = mark(
        "Finds groups of neighbouring areas whose time series differ from those elsewhere, and "
        "tests whether that could be chance.\n"
        "Choose the areas and one field for each time. The output has the fields sf_cluster, "
        "sf_pvalue, sf_stat and sf_type. For values in a separate table, for cases and "
        "population, and for the size and shape of clusters, open the advanced parameters.\n"
        "Read the warnings in the log before you publish."
    )
    described = PROCESSING
    basic = ("INPUT", "FIELDS", "LABEL_FIELD", "METHOD", "PERMUTATIONS", "ALPHA")

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.add_destination(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Areas with their cluster")),
            tr("A styled copy of the areas, with sf_cluster, sf_pvalue, sf_stat and sf_type."),
        )
        self.add_destination(
            QgsProcessingParameterFeatureSink(
                "CLUSTERS", tr("Clusters"), ANY_GEOMETRY, None, True, False
            ),
            tr("One dissolved feature for each cluster, with its figures."),
        )
        self.add_destination(
            QgsProcessingParameterFileDestination(
                "REPORT", tr("Report"), "HTML (*.html)", None, True, False
            ),
            tr("One HTML file with the map, the findings, the curves and the settings."),
        )
        for name, text in NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(text)))

    def execute(self, call: Call) -> dict[str, Any]:
        from ...ui.results import sentences, stored_format
        from ..writing.cluster_features import cluster_features, cluster_fields
        from ..writing.result_fields import RESULT_FIELDS, result_rows
        from ..writing.symbology import cluster_classes, result_style
        from .layer_scan import scan_layers
        from .outputs import style_output, write_areas, write_layer

        report = self._report_path(call)
        scanning, reporting = call.progress.split(9, bool(report))
        outcome = scan_layers(call, scanning)
        findings, areas, result = outcome.findings, outcome.areas, outcome.findings.result
        call.feedback.pushInfo(sentences.headline(findings))
        told = [sentences.numbered_sentence(findings, i) for i in range(len(result.clusters))]
        call.feedback.pushInfo("\n".join(told) or sentences.no_cluster(findings))

        outputs: dict[str, Any] = {}
        if report:
            from ..writing.report_file import write_report

            write_report(report, findings, areas.source, areas.geometries, reporting)
            outputs["REPORT"] = report
        style = result_style(findings)
        outputs["OUTPUT"] = write_areas(
            call, areas.source, areas.features, RESULT_FIELDS, result_rows(outcome)
        )
        style_output(call, outputs["OUTPUT"], style, stored_format.dumps(findings))
        several = QgsWkbTypes.multiType(QgsWkbTypes.flatType(areas.geometries[0].wkbType()))
        clusters = write_layer(
            call,
            "CLUSTERS",
            cluster_fields(findings),
            QgsWkbTypes.linearType(several),
            areas.source,
            cluster_features(outcome),
        )
        if clusters:
            style_output(call, clusters, style._replace(classes=cluster_classes(findings), areas=0))
            outputs["CLUSTERS"] = clusters
        return {
            **outputs,
            "CLUSTER_COUNT": len(result.clusters),
            "AREAS_IN_CLUSTERS": sum(len(cluster.members) for cluster in result.clusters),
            "P_VALUE": result.most_likely_cluster.p_value,
            "STATISTIC": result.most_likely_cluster.statistic,
            "MORANS_I": result.morans_i,
            "WARNING_COUNT": len(result.notices),
        }

    def _report_path(self, call: Call) -> str:
        """Give it, having checked before the long work that the report can be made."""
        path = self.parameterAsFileOutput(call.parameters, "REPORT", call.context)
        if path:
            require("matplotlib")
            if not Path(path).parent.is_dir():
                raise SigFSSError(
                    tr("The folder of “{path}” does not exist.", path=path),
                    tr("Create it, or choose another folder."),
                )
        return path
