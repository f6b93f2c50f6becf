"""What the algorithms that give a scan's layers and documents share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...engine.catalog.option import Option
from ...engine.catalog.output_options import OUTPUTS
from ...engine.support.packages import require
from ...engine.support.progress import READING_SHARE, Progress
from ...engine.support.text import mark, tr
from ..support.compat import ANY_GEOMETRY, make_fields
from .base import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ...engine.catalog.settings import Settings
    from ...engine.workflow.conclusion import Conclusion
    from ...engine.workflow.previous_run import Earlier
    from ...engine.workflow.stages import Loaded
    from .outputs import Outputs

NUMBERS = {
    "CLUSTER_COUNT": mark("Number of significant clusters"),
    "AREAS_IN_CLUSTERS": mark("Number of areas in them"),
    "P_VALUE": mark("p-value of the most likely cluster, significant or not"),
    "STATISTIC": mark("Statistic of the most likely cluster"),
    "PERMUTATIONS_RUN": mark("Number of permutations that were run"),
    "MORANS_I": mark("Spatial autocorrelation (Moran's I)"),
    "WARNING_COUNT": mark("Number of warnings"),
    "SIGNAL_COUNT": mark("Number of clusters that reach the recurrence interval"),
    "NEW_COUNT": mark("Number of those that the previous run did not signal"),
    "RECURRENCE": mark("Recurrence interval of the most likely cluster, or 0"),
}
PDF = Option(
    "PDF",
    "text",
    "",
    mark("Printable map"),
    mark("The print layout, with the map, the findings and a chart. Small counts are hidden."),
)
DOCUMENTS = {"REPORT": "HTML (*.html)", "PDF": "PDF (*.pdf)"}


class Publishing(Algorithm):
    """Scans what a subclass loads, and writes the layers, the report and the map."""

    _reports = True

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        for each in (*OUTPUTS, PDF):
            name, label = each.name, tr(each.label)
            made: Any = QgsProcessingParameterFeatureSink(name, label)
            if name in DOCUMENTS:
                kinds = DOCUMENTS[name]
                made = QgsProcessingParameterFileDestination(name, label, kinds, None, True, False)
            elif name != "OUTPUT":
                made = QgsProcessingParameterFeatureSink(
                    name, label, ANY_GEOMETRY, None, True, False
                )
            self.add_destination(made, tr(each.help))
        for name, text in NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(text)))
        self.addOutput(QgsProcessingOutputString("LAST_TIME", tr("Last day that was scanned")))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        self._reports = bool(parameters.get("REPORT"))
        return super().checkParameterValues(parameters, context)

    def hasHtmlOutputs(self) -> bool:
        """Whether the run that was last checked writes one. The toolbox's form announces it."""
        return self._reports

    def load(self, call: Call, progress: Progress) -> tuple[Loaded, Settings]:
        """Read the data, and give the settings to scan it with."""
        raise NotImplementedError

    def previous(self, call: Call) -> list[Earlier] | None:
        """Give the clusters of an earlier run, to tell the new ones from."""
        return None

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.workflow.conclusion import Conclusion
        from ...engine.workflow.stages import scan
        from .layer_scan import log_notices
        from .outputs import writing

        paths = {name: each.path for name, each in call.destinations.items() if name in DOCUMENTS}
        if paths:
            require("matplotlib")
        previous = self.previous(call)
        reading, scanning, publishing = call.progress.split(READING_SHARE, 0.9, len(paths) / 10)
        outcome = scan(*self.load(call, reading), scanning, call.feedback.pushInfo)
        log_notices(call, [outcome.findings])
        conclusion = Conclusion(outcome, previous)
        call.feedback.pushInfo(conclusion.headline)
        call.feedback.pushInfo("\n".join(conclusion.sentences))
        with writing(call) as outputs:
            _write_documents(outputs, paths, conclusion, publishing)
            # Last of all, so that a run that fails does not use up a signal's being new.
            layers = _write_layers(outputs, conclusion)
        return {**paths, **layers, **conclusion.numbers()}


def _write_documents(
    outputs: Outputs, paths: dict[str, str], conclusion: Conclusion, progress: Progress
) -> None:
    findings, areas = conclusion.findings, conclusion.areas
    drawn, (reporting, printing) = (areas.source, areas.geometries), progress.split(1, 1)
    if "REPORT" in paths:
        from ...engine.publishing.report.page import report_bytes

        outputs.drafts.write(paths["REPORT"], report_bytes(findings, *drawn, reporting))
    if "PDF" in paths:
        from ..support.main_thread import on_main_thread
        from ..writing.print_layout import prepare, write_pdf

        printing = printing.named(tr("Writing the PDF"))
        content = prepare(findings, *drawn, printing.split(2, 1)[0], remarks=conclusion.remarks)
        on_main_thread(lambda: write_pdf(outputs.drafts, paths["PDF"], content, *drawn), printing)


def _write_layers(outputs: Outputs, conclusion: Conclusion) -> dict[str, str]:
    from ...engine.publishing import stored_format
    from ...engine.publishing.styles import clusters_style, result_style
    from ..writing.cluster_features import cluster_features, cluster_shape_type
    from .output_styles import Finish
    from .sinks import Content

    findings, areas, warnings = conclusion.findings, conclusion.areas, conclusion.warnings
    finish = Finish(result_style(findings), warnings, stored_format.dumps(findings))
    output = outputs.areas(areas.source, areas.features, *conclusion.area_table(), finish)
    fields, rows = conclusion.cluster_table()
    content = Content(
        make_fields(fields),
        cluster_shape_type(areas.geometries),
        areas.source.crs,
        cluster_features(findings, areas.geometries, rows),
    )
    clusters = outputs.layer("CLUSTERS", content, Finish(clusters_style(findings), warnings))
    return {"OUTPUT": output, **({"CLUSTERS": clusters} if clusters else {})}
