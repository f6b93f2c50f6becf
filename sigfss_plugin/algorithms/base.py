"""What the algorithms share: parameters from their descriptions, threads and errors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.text import tr
from ...engine.tables.questions import QuestionError
from ...ui.settings.command import assignments
from ...ui.settings.parameter import Parameter
from ...ui.settings.values import checked
from ...ui.support.packages import require
from ..reading.table_paths import is_table_file
from ..support import about
from ..support.compat import ProcessingError
from ..support.messages import explained
from .call import Call
from .definitions import definition
from .form_order import in_order


class Algorithm(QgsProcessingAlgorithm):
    """A subclass describes itself in the class attributes, and implements `execute`."""

    key: str
    title: str
    summary: str
    described: Sequence[Parameter]
    # The parameters that are not folded away as advanced, in the form's order.
    basic: Sequence[str]
    _prepared: Call | SigFSSError | None = None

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

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, _feedback: object
    ) -> bool:
        """Take what only the main thread may read. An error waits: here QGIS would drop it."""
        try:
            require("numpy", "scipy")
            call = self._prepared = Call(self, parameters, context)
            self.gather(call)
            call.note_files_in_use()
        except SigFSSError as error:
            self._prepared = error
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        call: Any = self._prepared
        try:
            if isinstance(call, SigFSSError):
                raise call
            from .outputs import require_outputs

            call.begin(context, feedback or QgsProcessingFeedback())
            require_outputs(call)
            return self.execute(call)
        except CancelledError:
            # A script must be able to tell from the exit status that nothing was written.
            if QgsApplication.platform() != "qgis_process":
                return {}
            text = tr("Cancelled. Nothing was changed.")
        except QuestionError as error:
            text = f"{error} {_how_to_answer(error)}"
        except (SigFSSError, MemoryError) as error:
            text = str(explained(error))
        self._prepared = None
        raise ProcessingError(text)

    def postProcessAlgorithm(self, _context: object, _feedback: object) -> dict[str, Any]:
        """Back on the main thread. With nothing returned, the outputs stay as they are."""
        call, self._prepared = self._prepared, None
        if isinstance(call, Call):
            call.reload_written_files()
        return {}

    def gather(self, call: Call) -> None:
        """Take the layers, on the main thread."""
        for each in self.described:
            if each.name == "INPUT":
                call.take(each.name)
            elif each.name.endswith("TABLE"):
                call.take_table(each.name)

    def execute(self, call: Call) -> dict[str, Any]:
        """Do the work, on any thread, and give the outputs."""
        raise NotImplementedError


def _how_to_answer(question: QuestionError) -> str:
    """Name the parameters that settle it, since Processing cannot ask."""
    ways = [
        f"{text}: {' '.join(assignments(settings))}." for text, settings in question.answers.items()
    ]
    return " ".join([tr("The parameter is {name}.", name=question.option.upper()), *ways])
