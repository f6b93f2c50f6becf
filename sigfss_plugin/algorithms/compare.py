"""sigfss:compare."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import starmap
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ...engine.catalog.form_order import DATA_IN_VIEW
from ...engine.catalog.option import Option
from ...engine.catalog.output_options import PUBLISHING, SURVEILLANCE
from ...engine.catalog.registry import OPTIONS, PROCESSING
from ...engine.support.text import mark, tr
from ..support.compat import ANY_TABLE, NO_GEOMETRY
from .base import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ...engine.publishing.findings import Findings
    from ...engine.reading.areas import Areas

METHOD_LIST = Option(
    "METHODS",
    "choices",
    (),
    mark("Methods"),
    mark(
        "The methods to run. If none is chosen, all methods for curves that suit the number of "
        "variables. An option applies to those of them that take it."
    ),
    choices=OPTIONS["METHOD"].choices,
)
# These change nothing that a comparison shows.
UNSHOWN = {
    "GUMBEL",
    "CHECK_SMOOTHNESS",
    "STANDARD",
    *(o.name for o in (*PUBLISHING, *SURVEILLANCE)),
}
VOTE_FIELDS: dict[str, type] = {"sf_votes": int, "sf_methods": str}
TABLE_FIELDS: dict[str, type] = {
    "method": str,
    "cluster": int,
    "type": str,
    "areas": int,
    "p_value": float,
    "statistic": float,
    "centre": str,
}


class CompareAlgorithm(Algorithm):
    """Several methods on one layer."""

    key = "compare"
    title = mark("Compare methods")
    summary = mark(
        "Scans a layer with several methods, to show whether a finding depends on the method.\n"
        "The table lists each method's clusters. On the map, sf_votes counts the methods that put "
        "an area in a cluster, of any type.\n"
        "The count is no test: the methods see the same data. Choose the method that you will "
        "publish beforehand, since the smallest of several p-values is too small."
    )
    basic = (*DATA_IN_VIEW, "METHODS")

    def __init__(self) -> None:
        super().__init__()
        shown = (each for each in PROCESSING if each.name not in UNSHOWN)
        self.described = [METHOD_LIST if each.name == "METHOD" else each for each in shown]

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.add_destination(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Areas with their votes")),
            tr("A styled copy of the areas, with sf_votes and sf_methods."),
        )
        self.add_destination(
            QgsProcessingParameterFeatureSink(
                "COMPARISON", tr("Clusters by method"), ANY_TABLE, None, True
            ),
            tr("A row for each method's clusters or, if it has none, for its best p-value."),
        )
        self.addOutput(QgsProcessingOutputNumber("METHOD_COUNT", tr("Number of methods run")))

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.publishing.sentences import legend_label
        from ...engine.publishing.styles import result_style, votes_style
        from ...engine.publishing.warnings import every_warning
        from ...engine.workflow.several_methods import scan_with_each
        from ..support.compat import make_fields
        from .layer_scan import Inputs, log_notices
        from .output_styles import Finish
        from .outputs import writing
        from .sinks import Content

        inputs, chosen = Inputs(call, call.progress), call.values["METHODS"]
        outcomes = scan_with_each(
            inputs.load, inputs.settings, chosen, call.progress, call.feedback.pushInfo
        )
        areas, scans = outcomes[0].areas, [each.findings for each in outcomes]
        count, rows = len(scans), list(_comparison(scans))
        log_notices(call, scans)
        for findings in scans:
            labels = list(starmap(legend_label, enumerate(findings.result.clusters, 1)))
            labels = labels or [result_style(findings).classes[0].label]
            call.feedback.pushInfo(f"{findings.settings.model.label}. {'; '.join(labels)}")
        warnings = dict.fromkeys(text for each in scans for text in every_warning(each))
        finish = Finish(votes_style(count, len(areas.names)), "\n".join(warnings))
        listed = Content(make_fields(TABLE_FIELDS), NO_GEOMETRY, areas.source.crs, rows)
        with writing(call) as outputs:
            output = outputs.areas(
                areas.source, areas.features, VOTE_FIELDS, _votes(scans, areas), finish
            )
            table = outputs.layer("COMPARISON", listed)
        return {"OUTPUT": output, "METHOD_COUNT": count, **({"COMPARISON": table} if table else {})}


def _comparison(scans: Sequence[Findings]) -> Iterator[QgsFeature]:
    for findings in scans:
        result = findings.result
        for rank, each in enumerate(result.clusters or [result.most_likely_cluster], 1):
            rank_and_type = (rank, each.kind) if result.clusters else (None, "none")
            figures = (
                len(each.members),
                each.p_value,
                each.statistic,
                findings.area_names[each.centre],
            )
            feature = QgsFeature()
            feature.setAttributes([findings.settings["METHOD"], *rank_and_type, *figures])
            yield feature


def _votes(scans: Sequence[Findings], areas: Areas) -> list[list[Any]]:
    voters: list[list[str]] = [[] for _ in areas.names]
    for findings in scans:
        for member in {row for each in findings.result.clusters for row in each.members}:
            voters[member].append(findings.settings["METHOD"])
    lacking = {-1, *scans[0].result.excluded}
    return [
        [None, None] if area in lacking else [len(voters[area]), ", ".join(voters[area])]
        for area in areas.of_feature.tolist()
    ]
