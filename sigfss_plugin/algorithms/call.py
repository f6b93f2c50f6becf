"""One execution of an algorithm. All that it needs of the project is taken on the main thread."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.reading.files.table_paths import is_table_file, split_path
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.storage import Storage, refuse_overwriting
from ..reading.table_layers import file_behind
from ..support.data_locations import ServerTable, file_and_table, storage_of
from .definitions import read_value
from .destinations import destinations_of

if TYPE_CHECKING:
    from ...engine.reading.source import Source
    from ..reading.layer_snapshot import Snapshot
    from .base import Algorithm


class Call:
    """Made on the main thread, where `take` gets the layers; `begin` moves it to the worker."""

    def __init__(
        self, algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback, self.progress = QgsProcessingFeedback(), Progress()
        self._stages: set[str] = set()
        # The value of each parameter, but for the layers.
        self.values = {
            each.name: each.checked(read_value(each, algorithm, parameters, context))
            for each in algorithm.described
            if each.kind != "layer"
        }
        self.destinations = destinations_of(algorithm, parameters, context)
        self.sources: dict[str, Snapshot] = {}
        self._files: dict[str, str] = {}
        # Whatever else an algorithm takes from the project.
        self.taken: dict[str, Any] = {}
        self.files_in_use: dict[Path, list[Any]] = {}

    def note_files_in_use(self) -> None:
        """Note the files of the project's layers, and of those that were opened for this call."""
        stores = self.context.project(), self.context.temporaryLayerStore()
        for layer in (
            x for store in stores if store is not None for x in store.mapLayers().values()
        ):
            self._note(layer)

    def _note(self, layer: Any) -> None:
        if path := file_and_table(layer.providerType(), layer.source())[0]:
            self.files_in_use.setdefault(Path(path).resolve(), []).append(layer)

    def reload_written_files(self) -> None:
        """Until its layers are reloaded, QGIS sees a file as it was. Main thread only."""
        for path in {Path(each.path).resolve() for each in self.destinations.values()}:
            for layer in self.files_in_use.get(path, ()):
                if not (sip.isdeleted(layer) or layer.isEditable()):
                    layer.reload()

    def begin(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        """Go on with the context and the feedback of the thread that does the work."""
        self.context, self.feedback = context, feedback
        self.progress = Progress(self._report, feedback.isCanceled)

    def _report(self, fraction: float, stage: str) -> None:
        self.feedback.setProgress(100 * fraction)
        # Each text is also a line of the log, and a scan may pass through its stages many times.
        if stage not in self._stages:
            self._stages.add(stage)
            self.feedback.setProgressText(stage)

    def protect(self, read: Storage | ServerTable | None, but_from: str = "") -> None:
        """Refuse an output that would replace this input."""
        refuse_overwriting(
            read, {n: each.place for n, each in self.destinations.items() if n != but_from}
        )

    def layer(self, name: str) -> QgsVectorLayer | None:
        """Give the whole layer of a source parameter. Main thread only."""
        given = self.parameters.get(name)
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = given.source
        return self.algorithm.parameterAsVectorLayer({name: given}, name, self.context)

    def take(self, name: str, replaced_by: str = "") -> None:
        """Take a layer parameter's features as they are now. Main thread only."""
        from ..reading.layer_snapshot import part_of

        algorithm, given, layer = self.algorithm, self.parameters.get(name), self.layer(name)
        found = algorithm.parameterAsSource(self.parameters, name, self.context)
        if found is None or layer is None:
            raise SigFSSError(algorithm.invalidSourceError(self.parameters, name))
        self.protect(storage_of(layer), replaced_by)
        self._note(layer)
        selected, limit = (
            getattr(given, "selectedFeaturesOnly", False),
            getattr(given, "featureLimit", -1),
        )
        filtered = selected or getattr(given, "filterExpression", "")
        source = part_of(layer, found.allFeatureIds() if filtered else None, limit)
        self.sources[name] = replace(
            source,
            name=found.sourceName() or name,
            expressions=algorithm.createExpressionContext(self.parameters, self.context, found),
            transforms=self.context.transformContext(),
        )

    def take_table(self, name: str) -> None:
        """Take an optional table: by its file if it is given as one, else as QGIS has it."""
        from ..reading.table_layers import path_to_read

        if not (given := self.parameters.get(name)):
            return
        path = self._table_path(given)
        if not path and not isinstance(given, QgsProcessingFeatureSourceDefinition):
            layer, stated = self.layer(name), self.values if name == "TABLE" else {}
            path = "" if layer is None else path_to_read(layer, stated)
        if path:
            self.protect(Storage.at(str(split_path(path)[0])))
            self._files[name] = path
        else:
            self.take(name)

    def _table_path(self, given: object) -> str:
        """Give a table file's path, unless it names a layer that the project has added to."""
        project = self.context.project()
        layers = [] if project is None else project.mapLayers().values()
        same = [layer for layer in layers if layer.source() == given]
        return str(given) if is_table_file(given) and all(map(file_behind, same)) else ""

    def table(self, name: str, progress: Progress) -> Source | None:
        """Give a table that was taken, and read its file if it has one."""
        from ..reading.expression_keys import file_source

        if name not in self._files:
            return self.sources.get(name)
        source = file_source(self._files[name], self.values, progress, name)
        self.feedback.pushInfo(source.sheet.statement)
        return source


def spelling() -> Any:
    """Give how a log names the options: by their labels in the desktop, or else as parameters."""
    from ...engine.workflow.hints import FORM, PROCESSING

    return FORM if QgsApplication.platform() == "desktop" else PROCESSING
