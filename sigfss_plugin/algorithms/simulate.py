"""sigfss:simulate."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ...engine.catalog.option import Option
from ...engine.support.errors import SigFSSError
from ...engine.support.text import mark, tr
from .base import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ..reading.layer_snapshot import Snapshot

OPTIONS = (
    Option("INPUT", "layer", "", mark("Areas"), mark("The polygon or point layer to fill.")),
    Option(
        "CLUSTER",
        "key",
        "",
        mark("Areas of the cluster"),
        mark("An expression that is true in the cluster. If it is empty, the selected areas."),
        "INPUT",
    ),
    Option(
        "SHIFT",
        "choice",
        "delta1",
        mark("How the cluster differs"),
        mark("The curve that is added in the cluster."),
        choices={
            "delta1": mark("A steady rise"),
            "delta2": mark("An arch"),
            "delta3": mark("A brief peak"),
            "delta4": mark("A cycle"),
        },
    ),
    Option(
        "INTENSITY",
        "number",
        1.0,
        mark("Intensity"),
        mark(
            "The factor on that curve (the paper's α); 0 gives no cluster. The noise is about 0.6."
        ),
        limits=(-1000, 1000),
    ),
    Option(
        "DISTRIBUTION",
        "choice",
        "normal",
        mark("Noise"),
        mark("The distribution of the random part of the curves."),
        choices={
            "normal": mark("Normal"),
            "student": mark("With a few extreme areas"),
            "exponential": mark("Skewed"),
        },
    ),
    Option(
        "VARIABLES",
        "count",
        1,
        mark("Variables"),
        mark("One or two series for each area."),
        limits=(1, 2),
    ),
    Option(
        "CORRELATION",
        "number",
        0.5,
        mark("Correlation"),
        mark("Between the noise of two variables (the paper's ρ)."),
        limits=(0, 1),
    ),
    Option(
        "TIME_COUNT",
        "count",
        101,
        mark("Number of time steps"),
        mark("The paper uses 101."),
        limits=(2, 900),
    ),
    Option("SEED", "count", 1, mark("Random seed"), mark("The same seed gives the same curves.")),
)


class SimulateAlgorithm(Algorithm):
    """The paper's generator on the user's own map."""

    key = "simulate"
    title = mark("Simulate time series")
    summary = mark(
        "Fills a layer with random time series that hold a known cluster, to show what a scan of "
        "your own map could detect.\n"
        "Select the areas of the cluster first, and leave “Selected features only” unticked. The "
        "output has sim_truth (1 in the cluster), the series sima_001, sima_002 … and, with two "
        "variables, simb_001 …"
    )
    described = OPTIONS
    basic = ("INPUT", "CLUSTER", "SHIFT", "INTENSITY", "DISTRIBUTION", "VARIABLES")

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.add_destination(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Simulated series")),
            tr("A copy of the areas, with the series and sim_truth."),
        )
        self.addOutput(
            QgsProcessingOutputNumber("AREAS_IN_CLUSTER", tr("Number of areas in the cluster"))
        )

    def gather(self, call: Call) -> None:
        """Note the selection too."""
        super().gather(call)
        call.taken["selected"] = set(call.layer("INPUT").selectedFeatureIds())

    def execute(self, call: Call) -> dict[str, Any]:
        import numpy as np

        from ...engine.simulation import simulate
        from .outputs import writing

        source, values = call.sources["INPUT"], dict(call.values)
        features = list(source.read(call.progress))
        members = _members(source, features, values.pop("CLUSTER"), call.taken["selected"])
        if all(members) or (values["INTENSITY"] and not any(members)):
            raise SigFSSError(
                tr(
                    "The cluster holds {n} of the {all} areas of “{layer}”.",
                    n=sum(members),
                    all=len(members),
                    layer=source.name,
                ),
                tr(
                    "Select some of the areas and untick “Selected features only”, or give an "
                    "expression. For a map without a cluster, set the intensity to 0."
                ),
            )
        times = values.pop("TIME_COUNT")
        curves = simulate(
            np.array(members), times=times, **{k.lower(): v for k, v in values.items()}
        )
        names = (
            f"sim{letter}_{time:03}"
            for letter in "ab"[: curves.shape[2]]
            for time in range(1, times + 1)
        )
        fields: dict[str, type] = {"sim_truth": int, **dict.fromkeys(names, float)}
        rows = ([int(member), *curve.T.ravel().tolist()] for member, curve in zip(members, curves))
        with writing(call) as outputs:
            output = outputs.areas(source, features, fields, rows)
        return {"OUTPUT": output, "AREAS_IN_CLUSTER": sum(members)}


def _members(
    source: Snapshot, features: list[QgsFeature], rule: str, selected: set[int]
) -> list[bool]:
    if not rule:
        return [feature.id() in selected for feature in features]
    expression = QgsExpression(rule)
    return [bool(source.evaluate(expression, feature)) for feature in features]
