"""What the algorithms share: parameters from their descriptions, threads and errors."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.catalog.data_options import LAYERS
from ...engine.catalog.form_order import in_order
from ...engine.catalog.option import Option
from ...engine.reading.files.table_paths import is_table_file, unreadable
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.packages import require
from ...engine.support.text import tr
from ..support import about
from ..support.compat import ProcessingError
from ..support.messages import explained
from .call import Call, spelling
from .definitions import definition


class Algorithm(QgsProcessingAlgorithm):
    """A subclass describes itself in the class attributes, and implements `execute`."""

    key: str
    title: str
    summary: str
    described: Sequence[Option]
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
        accepted, reason = self._checked(parameters, context)
        if not accepted:
            self.failed(parameters, SigFSSError(reason))
        return accepted, reason

    def _checked(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Say what would be allowed, where QGIS only says that a value is incorrect."""
        for each in self.described:
            value = parameters.get(each.name)
            limited = each.kind in ("choice", "count", "number")
            if limited and not self.parameterDefinition(each.name).checkValueIsAcceptable(
                value, context
            ):
                try:
                    each.in_forms().checked(value)
                except SigFSSError as error:
                    return False, str(error)
        # QGIS would refuse a table that it cannot load itself.
        tables = {each.name for each in self.described if each.kind == "layer"} - {"INPUT"}
        others = {n: v for n, v in parameters.items() if not (n in tables and is_table_file(v))}
        accepted, reason = super().checkParameterValues(others, context)
        return accepted, ("" if accepted else self._unreadable(others, context)) or reason or ""

    def _unreadable(self, parameters: dict[str, Any], context: QgsProcessingContext) -> str:
        """QGIS says of any file that it cannot open that it was not found."""
        for name in (each.name for each in self.described if each.kind == "layer"):
            given = parameters.get(name)
            file = Path(given.partition("|")[0] if isinstance(given, str) else "")
            own = self.parameterDefinition(name)
            if file.suffix[1:].isalnum() and not own.checkValueIsAcceptable(given, context):
                return str(unreadable(given, os.path.exists(file)))  # noqa: PTH110
        return ""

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
            call.begin(context, feedback or QgsProcessingFeedback())
            return self.perform(call)
        except CancelledError:
            # A script must be able to tell from the exit status that nothing was written.
            if QgsApplication.platform() != "qgis_process":
                return {}
            text = tr("Cancelled. Nothing was changed.")
        except (SigFSSError, MemoryError) as error:
            told = explained(error)
            # The error may be that a package is missing, which the hints need too.
            with suppress(ImportError):
                told = spelling().error(told)
            self.failed(parameters, told)
            text = str(told)
        except Exception as error:
            self.failed(parameters, explained(error))
            raise
        self._prepared = None
        raise ProcessingError(text)

    def postProcessAlgorithm(self, _context: object, _feedback: object) -> dict[str, Any]:
        """Back on the main thread. With nothing returned, the outputs stay as they are."""
        call, self._prepared = self._prepared, None
        if isinstance(call, Call):
            call.reload_written_files()
        return {}

    def failed(self, parameters: Mapping[str, Any], error: SigFSSError) -> None:
        """Hear that a run was refused, or has failed."""

    def gather(self, call: Call) -> None:
        """Take the layers, on the main thread."""
        for each in self.described:
            if each.name == "INPUT" or (each.name == "SITES" and call.parameters.get("SITES")):
                call.take(each.name)
            elif each.name in LAYERS:
                call.take_table(each.name)

    def perform(self, call: Call) -> dict[str, Any]:
        """Check the outputs, and execute."""
        from .outputs import require_outputs

        require_outputs(call)
        return self.execute(call)

    def execute(self, call: Call) -> dict[str, Any]:
        """Do the work, on any thread, and give the outputs."""
        raise NotImplementedError
