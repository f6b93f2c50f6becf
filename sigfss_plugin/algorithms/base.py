"""What the algorithms share: parameters from their descriptions, errors, progress and sources."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.tables.questions import QuestionError
from ...ui.settings.command import assignments
from ...ui.settings.parameter import Parameter
from ...ui.settings.values import checked
from ...ui.support.packages import require
from ..reading.table_paths import file_behind, is_table_file, split_path
from ..support import about
from ..support.compat import UNCHECKED_GEOMETRY, ProcessingError
from .definitions import definition, read_value
from .destinations import refuse_overwriting
from .form_order import in_order

if TYPE_CHECKING:
    from ..reading.layer_snapshot import Source


class Call:
    """One execution of an algorithm."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback
        self.progress = Progress(self._report, feedback.isCanceled)
        self._stages: set[str] = set()

    def _report(self, fraction: float, stage: str) -> None:
        self.feedback.setProgress(100 * fraction)
        # Each text is also a line of the log, and a scan may pass through its stages many times.
        if stage not in self._stages:
            self._stages.add(stage)
            self.feedback.setProgressText(stage)

    def values(self) -> dict[str, Any]:
        """Give the value of each parameter, but for the layers."""
        return {
            each.name: checked(
                each, read_value(each, self.algorithm, self.parameters, self.context)
            )
            for each in self.algorithm.described
            if each.kind != "layer"
        }

    def source(self, name: str) -> Source:
        """Give a layer parameter's features. Invalid geometries are repaired later, not skipped."""
        from ..reading.completeness import counts_exactly, dbf_of
        from ..reading.layer_snapshot import Source

        found = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if found is None:
            raise SigFSSError(self.algorithm.invalidSourceError(self.parameters, name))
        layer = self.algorithm.layer_behind(self.parameters, name, self.context)
        refuse_overwriting(layer, self.algorithm, self.parameters)
        selection = getattr(self.parameters[name], "selectedFeaturesOnly", False)
        return Source(
            found.sourceName() or name,
            found.fields(),
            found.sourceCrs(),
            found.wkbType(),
            found.featureCount(),
            lambda: found.getFeatures(QgsFeatureRequest(), UNCHECKED_GEOMETRY),
            self.algorithm.createExpressionContext(self.parameters, self.context, found),
            self.context.transformContext(),
            counts_exactly(layer) and not selection,
            dbf_of(layer),
        )

    def table(self, name: str, progress: Progress) -> Source | None:
        """Give an optional table: from its file if it is given as one, else as QGIS has it."""
        from ..reading.table_file import file_source, path_to_read

        given, values = self.parameters.get(name), self.values()
        if not given:
            return None
        path = self._table_path(given)
        if not path and not isinstance(given, QgsProcessingFeatureSourceDefinition):
            layer = self.algorithm.layer_behind(self.parameters, name, self.context)
            path = "" if layer is None else path_to_read(layer, values if name == "TABLE" else {})
        if not path:
            return self.source(name)
        source = file_source(path, values, progress, name)
        refuse_overwriting(str(split_path(path)[0]), self.algorithm, self.parameters)
        self.feedback.pushInfo(source.sheet.statement)
        return source

    def _table_path(self, given: object) -> str:
        """Give a table file's path, unless it names a layer that the project has added to."""
        project = self.context.project()
        layers = [] if project is None else project.mapLayers().values()
        same = [layer for layer in layers if layer.source() == given]
        return str(given) if is_table_file(given) and all(map(file_behind, same)) else ""


class Algorithm(QgsProcessingAlgorithm):
    """A subclass describes itself in the class attributes, and implements `execute`."""

    key: str
    title: str
    summary: str
    described: Sequence[Parameter]
    # The parameters that are not folded away as advanced, in the form's order.
    basic: Sequence[str]

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def shortHelpString(self) -> str:
        return tr(self.summary)

    def shortDescription(self) -> str:
        return tr(self.summary).partition("\n")[0]

    def tags(self) -> list[str]:
        return tr("cluster,scan statistic,time series,hotspot,functional data").split(",")

    def helpUrl(self) -> str:
        return about.help_url("reference").toString()

    def icon(self) -> QIcon:
        return about.icon()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, _configuration: Any = None) -> None:
        for parameter, label in in_order(self.described, self.basic):
            self.addParameter(definition(parameter, label, parameter.name not in self.basic))

    def add_destination(self, destination: Any, explanation: str) -> None:
        """Add an output parameter, with its help."""
        destination.setHelp(explanation)
        self.addParameter(destination)

    def layer_behind(
        self, parameters: dict[str, Any], name: str, context: QgsProcessingContext
    ) -> QgsVectorLayer | None:
        """Give the whole layer of a source parameter."""
        given = parameters.get(name)
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = given.source
        return self.parameterAsVectorLayer({name: given}, name, context)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        """Say what would be allowed, where QGIS only says that a value is incorrect."""
        for each in self.described:
            value = parameters.get(each.name)
            limited = each.kind in ("choice", "count", "number")
            if limited and not self.parameterDefinition(each.name).checkValueIsAcceptable(
                value, context
            ):
                try:
                    checked(each, value)
                except SigFSSError as error:
                    return False, str(error)
        # QGIS would refuse a table that it cannot load itself.
        tables = {each.name for each in self.described if each.kind == "layer"} - {"INPUT"}
        others = {n: v for n, v in parameters.items() if not (n in tables and is_table_file(v))}
        return super().checkParameterValues(others, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            require("numpy", "scipy")
            return self.execute(
                Call(self, parameters, context, feedback or QgsProcessingFeedback())
            )
        except CancelledError:
            return {}
        except QuestionError as error:
            text = f"{error} {_how_to_answer(error)}"
        except SigFSSError as error:
            text = str(error)
        raise ProcessingError(text)

    def execute(self, call: Call) -> dict[str, Any]:
        """Do the work, and give the outputs."""
        raise NotImplementedError


def _how_to_answer(question: QuestionError) -> str:
    """Name the parameters that settle it, since Processing cannot ask."""
    ways = [
        f"{text}: {' '.join(assignments(settings))}." for text, settings in question.answers.items()
    ]
    return " ".join([tr("The parameter is {name}.", name=question.option.upper()), *ways])
