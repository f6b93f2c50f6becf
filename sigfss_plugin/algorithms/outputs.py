"""Write an algorithm's outputs: each beside its target, and put in place once all are whole."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...engine.support.drafts import Drafts, require_writable, unwritten
from ...engine.support.errors import SigFSSError
from ...engine.support.storage import own_table
from ...engine.support.text import tr
from ..reading.layer_snapshot import Snapshot
from ..support.data_locations import opened, tables_in
from ..writing.feature_copies import extended_features, extended_fields
from .call import Call
from .destinations import Destination
from .output_styles import Finish, Finisher, save_style
from .server_drafts import ServerDraft
from .sinks import Content, fill, open_sink, redirected, table_writer, without_formulas

# These formats give back every row that they were given. The first ones also keep an empty table.
DATABASES = ("GPKG", "SQLite")
READ_BACK = (*DATABASES, "ESRI Shapefile", "GeoJSON", "GeoJSONSeq", "CSV", "XLSX", "ODS")
WITH_TABLES = (*DATABASES, "XLSX", "ODS", "FileGDB", "OpenFileGDB")


def require_outputs(call: Call) -> None:
    """Refuse, before the long work, an output that could not be written."""
    for name, destination in call.destinations.items():
        if _is_drafted(call, name) and destination.server:
            ServerDraft(destination.address).require_writable()
        elif _is_drafted(call, name):
            # Of a folder, only the place is tried.
            require_writable(destination.path + ".any" * destination.is_folder)


def _is_drafted(call: Call, name: str) -> bool:
    """Appended rows, GDAL's virtual files and other servers than PostgreSQL are left to QGIS."""
    destination, given = call.destinations.get(name), call.parameters.get(name)
    appended = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
    if destination is None or appended or destination.path.startswith("/vsi"):
        return False
    return destination.server in ("", "postgres")


@contextmanager
def writing(call: Call) -> Iterator[Outputs]:
    """Put what the block writes in place at its end, unless it fails or is cancelled."""
    with ExitStack() as tidying:
        with Drafts(call.files_in_use.keys()) as drafts:
            outputs = Outputs(call, drafts, tidying)
            yield outputs
            call.progress.check()
            for table in outputs.tables:
                table.put_in_place()
        for name, source, finish in outputs.layers:
            _hand_over(call, name, source, finish)


class Outputs:
    """The outputs of one call, while they are being written."""

    def __init__(self, call: Call, drafts: Drafts, tidying: ExitStack) -> None:
        self._call, self._tidying, self.drafts = call, tidying, drafts
        self.tables: list[ServerDraft] = []
        self.layers: list[tuple[str, str, Finish | None]] = []

    def areas(
        self,
        source: Snapshot,
        features: Sequence[QgsFeature],
        added: Mapping[str, type],
        rows: Iterable[Sequence[Any]],
        finish: Finish | None = None,
    ) -> str:
        """Fill OUTPUT with the features and their added fields."""
        call = self._call
        binary = "OUTPUT" not in call.destinations or call.destinations["OUTPUT"].holds_bytes
        fields = extended_fields(source.fields, features, added, binary)
        content = Content(
            fields, source.wkb_type, source.crs, extended_features(features, rows, binary)
        )
        if (written := self.layer("OUTPUT", content, finish)) is None:
            raise SigFSSError(call.algorithm.invalidSinkError(call.parameters, "OUTPUT"))
        return written

    def layer(self, name: str, content: Content, finish: Finish | None = None) -> str | None:
        """Fill an output, and give the source that it will have; None if it was not asked for."""
        call, destination = self._call, self._call.destinations.get(name)
        if destination is not None and destination.driver == "CSV":
            content = without_formulas(content)
        if destination is None or not _is_drafted(call, name):
            sink, source = open_sink(call, name, call.parameters.get(name), content)
            if sink is not None:
                fill(call, name, sink, content)
        elif destination.server:
            source = self._on_server(name, destination, content)
        else:
            source = self._in_file(name, destination, content, finish)
        if source is not None:
            self.layers.append((name, source, finish))
        return source

    def _on_server(self, name: str, destination: Destination, content: Content) -> str:
        draft = ServerDraft(destination.address)
        self._tidying.callback(draft.discard)
        instead = redirected(self._call, name, f"postgres://{draft.uri.uri(False)}")
        sink, source = open_sink(self._call, name, instead, content)
        draft.check(fill(self._call, name, sink, content))
        self.tables.append(draft)
        # QGIS has made a layer of the draft. The output is another, made once that is renamed.
        store = self._call.context.temporaryLayerStore()
        layer = store.mapLayer(str(source))
        uri = QgsDataSourceUri(layer.source()) if layer else draft.uri
        store.removeMapLayer(str(source))
        table = QgsDataSourceUri(destination.address).table()
        uri.setDataSource(uri.schema(), table, uri.geometryColumn(), "", uri.keyColumn())
        return f"postgres://{uri.uri(False)}"

    def _in_file(
        self, name: str, destination: Destination, content: Content, finish: Finish | None
    ) -> str:
        target, driver, call = Path(destination.path), destination.driver, self._call
        named = destination.table if driver in WITH_TABLES else ""
        draft = target if destination.is_folder else self.drafts.of(target, keeping=bool(named))
        table = named or (own_table(target, tables_in(draft)) if draft.exists() else "")
        try:
            if table:
                sink, table = table_writer(call, destination, draft, table, content)
            else:
                # QGIS adds its suffix again, and goes by the one before it.
                asked = str(draft).removesuffix(destination.path.removeprefix(destination.asked))
                sink, _ = open_sink(call, name, redirected(call, name, asked), content)
            rows = fill(call, name, sink, content)
        except SigFSSError as error:
            raise unwritten(target, error.message.replace(str(draft), target.name)) from error
        tables = tables_in(draft) if driver in WITH_TABLES else []
        table = table or next(iter(tables), "")

        def is_whole() -> bool:
            with opened(f"{draft}|layername={table}" if table else str(draft)) as layer:
                whole = layer.isValid() and sum(1 for _ in layer.getFeatures()) >= rows
                if whole and finish and layer.isSpatial() and not destination.is_folder:
                    return save_style(layer, finish, draft, target.resolve())
                return whole or driver not in (READ_BACK if rows else DATABASES)

        # Now and then SQLite refuses GDAL a read of a sound file, so one failure is no proof.
        if not (is_whole() or is_whole()):
            raise unwritten(target, tr("not all of it was written, perhaps for lack of space"))
        return destination.path + (f"|layername={table}" if named or len(tables) > 1 else "")


def _hand_over(call: Call, name: str, source: str, finish: Finish | None) -> None:
    """Have an output loaded if that was asked for, and styled wherever it is."""
    context, given = call.context, call.parameters.get(name)
    project = getattr(given, "destinationProject", None)
    if project is not None and not context.willLoadLayerOnCompletion(source):
        title = given.destinationName or call.algorithm.parameterDefinition(name).description()
        details = QgsProcessingContext.LayerDetails(
            title, project, name, QgsProcessingUtils.LayerHint.Vector
        )
        context.addLayerToLoadOnCompletion(source, details)
    if finish is None:
        return
    if context.willLoadLayerOnCompletion(source):
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(Finisher(finish))
    temporary = context.temporaryLayerStore().mapLayer(source)
    if isinstance(temporary, QgsVectorLayer):
        finish.apply(temporary)
