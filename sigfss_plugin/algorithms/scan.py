"""sigfss:scan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...engine.support.progress import Progress
from ...engine.support.text import mark, tr
from ...ui.settings.parameter import Parameter
from ...ui.settings.parameters import PROCESSING
from ...ui.support.packages import require
from ..support.compat import ANY_GEOMETRY
from .base import Algorithm
from .call import Call
from .form_order import DATA_IN_VIEW
from .previous_run import PREVIOUS, read_previous, take_previous, without_file

if TYPE_CHECKING:
    from ..running.run import Outcome
    from .outputs import Outputs
    from .signals import Signal

SURVEILLANCE = (
    Parameter(
        "MIN_RECURRENCE",
        "number",
        0.0,
        mark("Surveillance ▸ Signal from a recurrence interval of"),
        mark(
            "For clusters that are still going on, in the table's time steps. With daily cases, "
            "100 gives about one false signal in 100 days."
        ),
        zero=mark("Every cluster"),
    ),
    Parameter(
        PREVIOUS,
        "layer",
        "",
        mark("Surveillance ▸ Clusters of the previous run"),
        mark(
            "Tells new signals from those that go on. It may be the file to which this run writes "
            "its clusters, and on the first run that file need not exist."
        ),
    ),
)
NUMBERS = {
    "CLUSTER_COUNT": mark("Number of significant clusters"),
    "AREAS_IN_CLUSTERS": mark("Number of areas in them"),
    "P_VALUE": mark("p-value of the most likely cluster, significant or not"),
    "STATISTIC": mark("Statistic of the most likely cluster"),
    "MORANS_I": mark("Spatial autocorrelation (Moran's I)"),
    "WARNING_COUNT": mark("Number of warnings"),
    "SIGNAL_COUNT": mark("Number of clusters that reach the recurrence interval"),
    "NEW_COUNT": mark("Number of those that the previous run did not signal"),
    "RECURRENCE": mark("Recurrence interval of the most likely cluster, or 0"),
}
DOCUMENTS = {
    "REPORT": (
        mark("Report"),
        "HTML (*.html)",
        mark("One HTML file with the map, the findings, the charts and the settings."),
    ),
    "PDF": (
        mark("Printable map"),
        "PDF (*.pdf)",
        mark("The print layout, with the map, the findings and a chart. Small counts are hidden."),
    ),
}


class ScanAlgorithm(Algorithm):
    """The dialog's analysis, for the toolbox, models, batches and qgis_process."""

    key = "scan"
    title = mark("Find clusters of time series")
    summary = mark(
        "Finds groups of neighbouring areas whose time series differ from those elsewhere, says "
        "how, and tests whether that could be chance.\n"
        "Choose the areas and their series: fields of that layer, or a table with a key that joins "
        "the two. If the values are cases, give the population too, and any columns to adjust "
        "for, such as age.\n"
        "The omnibus method finds where the series differ. The Poisson scan finds where and when "
        "there were more cases than expected. To learn whether something is emerging now, use it "
        "or the space-time permutation scan on a period that is still going on; the settings for "
        "a daily run are among the advanced parameters.\n"
        "The areas come back styled, with their cluster in sf_cluster. The clusters' outlines and "
        "figures, a report and a printable map are optional. Read the warnings in the log before "
        "you publish."
    )
    described = (*PROCESSING, *SURVEILLANCE)
    basic = (*DATA_IN_VIEW, "METHOD", "PERIOD", "TITLE", "MEASURE", "SOURCE")
    _reports = True

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.add_destination(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Areas with their cluster")),
            tr("A styled copy of the areas, with sf_cluster and the other result fields."),
        )
        self.add_destination(
            QgsProcessingParameterFeatureSink(
                "CLUSTERS", tr("Clusters"), ANY_GEOMETRY, None, True, False
            ),
            tr("One dissolved feature for each cluster, with its figures."),
        )
        for name, (label, kinds, explanation) in DOCUMENTS.items():
            self.add_destination(
                QgsProcessingParameterFileDestination(name, tr(label), kinds, None, True, False),
                tr(explanation),
            )
        for name, text in NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(text)))
        self.addOutput(QgsProcessingOutputString("LAST_TIME", tr("Last day that was scanned")))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        self._reports = bool(parameters.get("REPORT"))
        return super().checkParameterValues(without_file(parameters), context)

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        return super().validateInputCrs(without_file(parameters), context)

    def hasHtmlOutputs(self) -> bool:
        """Whether the run that was last checked writes one. The toolbox's form announces it."""
        return self._reports

    def gather(self, call: Call) -> None:
        """Take the previous clusters too."""
        super().gather(call)
        take_previous(call)

    def execute(self, call: Call) -> dict[str, Any]:
        from ...ui.results import sentences
        from .layer_scan import scan_layers
        from .outputs import writing
        from .signals import BELOW, NEW, Watch, check_threshold, last_time

        paths = {name: each.path for name, each in call.destinations.items() if name in DOCUMENTS}
        if paths:
            require("matplotlib")
        values = call.values
        check_threshold(values)
        watch = Watch(values["MIN_RECURRENCE"], read_previous(call))
        scanning, publishing = call.progress.split(9, len(paths))
        outcome = scan_layers(call, scanning)
        findings, result = outcome.findings, outcome.findings.result
        signals = watch.signals(findings, outcome.areas)
        remarks = list(map(watch.remark, signals))
        told = [
            f"{sentences.numbered_sentence(findings, index)} {text}".rstrip()
            for index, text in enumerate(remarks)
        ]
        call.feedback.pushInfo(sentences.headline(findings))
        call.feedback.pushInfo("\n".join(told) or sentences.no_cluster(findings))

        with writing(call) as outputs:
            _write_documents(outputs, paths, outcome, remarks, publishing)
            # Last of all, so that a run that fails does not use up a signal's being new.
            layers = _write_layers(outputs, outcome, watch.fields(findings), signals)
        return {
            **paths,
            **layers,
            "CLUSTER_COUNT": len(result.clusters),
            "AREAS_IN_CLUSTERS": sum(len(cluster.members) for cluster in result.clusters),
            "P_VALUE": result.most_likely_cluster.p_value,
            "STATISTIC": result.most_likely_cluster.statistic,
            "MORANS_I": result.morans_i,
            "WARNING_COUNT": len(result.notices),
            "SIGNAL_COUNT": sum(signal.status != BELOW for signal in signals),
            "NEW_COUNT": sum(signal.status == NEW for signal in signals),
            "RECURRENCE": result.most_likely_cluster.recurrence or 0,
            "LAST_TIME": last_time(findings),
        }


def _write_documents(
    outputs: Outputs,
    paths: dict[str, str],
    outcome: Outcome,
    remarks: Sequence[str],
    progress: Progress,
) -> None:
    findings, source, geometries = outcome.findings, outcome.areas.source, outcome.areas.geometries
    reporting, printing = progress.split(1, 1)
    if "REPORT" in paths:
        from ..writing.report_file import report_bytes

        outputs.drafts.write(paths["REPORT"], report_bytes(findings, source, geometries, reporting))
    if "PDF" in paths:
        from ..support.main_thread import on_main_thread
        from ..writing.print_layout import prepare, write_pdf

        printing.named(tr("Writing the PDF"))(0)
        content = prepare(findings, source, geometries, remarks=remarks)
        on_main_thread(
            lambda: write_pdf(outputs.drafts, paths["PDF"], content, source, geometries), printing
        )


def _write_layers(
    outputs: Outputs, outcome: Outcome, signal_fields: dict[str, type], signals: Sequence[Signal]
) -> dict[str, str]:
    from ...ui.results import stored_format
    from ...ui.results.warnings import every_warning
    from ..writing.cluster_features import cluster_features, cluster_fields, cluster_shape_type
    from ..writing.cluster_layer import clusters_style
    from ..writing.result_fields import fields_of, make_fields, result_rows
    from ..writing.symbology import result_style
    from .output_styles import Finish
    from .sinks import Content

    findings, areas = outcome.findings, outcome.areas
    rows, warnings = result_rows(outcome), "\n".join(every_warning(findings))
    finish = Finish(result_style(findings), warnings, stored_format.dumps(findings))
    output = outputs.areas(areas.source, areas.features, fields_of(findings), rows, finish)
    fields = {**cluster_fields(findings), **signal_fields}
    statuses = [dict(zip(signal_fields, signal)) for signal in signals]
    content = Content(
        make_fields(fields),
        cluster_shape_type(areas.geometries),
        areas.source.crs,
        cluster_features(findings, areas.geometries, fields, statuses),
    )
    clusters = outputs.layer("CLUSTERS", content, Finish(clusters_style(findings), warnings))
    return {"OUTPUT": output, **({"CLUSTERS": clusters} if clusters else {})}
