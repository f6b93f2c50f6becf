"""Write an algorithm's outputs: each beside its target, and put in place once all are whole."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.support.drafts import Drafts, require_writable, unwritten
from ...engine.support.errors import SigFSSError
from ...engine.support.text import defused, tr
from ..reading.layer_snapshot import Source
from ..support.compat import NO_GEOMETRY, ProcessingError
from ..support.data_locations import opened, tables_in
from ..writing.feature_copies import extended_features, extended_fields
from ..writing.result_fields import make_fields
from .call import Call
from .destinations import Destination
from .output_styles import Finish, Finisher, save_style
from .server_drafts import ServerDraft

# These formats give back every row that they were given. The first ones also keep an empty table.
DATABASES = ("GPKG", "SQLite")
READ_BACK = (*DATABASES, "ESRI Shapefile", "GeoJSON", "GeoJSONSeq", "CSV", "XLSX", "ODS")


class Content(NamedTuple):
    """What a layer is to hold."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]


def require_outputs(call: Call) -> None:
    """Refuse, before the long work, an output that could not be written."""
    for name, destination in call.destinations.items():
        if _is_drafted(call, name) and destination.server:
            ServerDraft(destination.address).require_writable()
        elif _is_drafted(call, name):
            require_writable(destination.path)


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
        source: Source,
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
            content = _without_formulas(content)
        if destination is None or not _is_drafted(call, name):
            source = _fill(call, name, call.parameters.get(name), content)[0]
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
        instead = _redirected(self._call, name, f"postgres://{draft.uri.uri(False)}")
        source, rows = _fill(self._call, name, instead, content)
        draft.check(rows)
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
        target, driver = Path(destination.path), destination.driver
        draft = self.drafts.of(target, keeping=bool(destination.table))
        others = tables_in(draft) if driver in DATABASES and draft.exists() else []
        table = destination.table or (target.stem if others else "")
        address = _table_address(destination, draft, table, content) if table else str(draft)
        try:
            source, rows = _fill(self._call, name, _redirected(self._call, name, address), content)
        except SigFSSError as error:
            raise unwritten(target, error.message.replace(str(draft), target.name)) from error
        table = str(source).partition("|layername=")[2] or table
        if driver in DATABASES and not table:
            table = next(iter(tables_in(draft)), "")
        with opened(f"{draft}|layername={table}" if table else str(draft)) as layer:
            whole = layer.isValid() and sum(1 for _ in layer.getFeatures()) >= rows
            checked = driver in (READ_BACK if rows else DATABASES)
            if whole and finish and layer.isSpatial():
                whole, checked = save_style(layer, finish, draft, target.resolve()), True
        if checked and not whole:
            raise unwritten(target, tr("not all of it was written, perhaps for lack of space"))
        alone = not destination.table and {each.casefold() for each in others} <= {table.casefold()}
        return destination.path if alone else f"{destination.path}|layername={table}"


def _table_address(destination: Destination, draft: Path, table: str, content: Content) -> str:
    """Name a table of the draft in the form in which QGIS replaces that table alone."""
    provider, _, given = destination.address.partition(":")
    uri = QgsDataSourceUri(given.removeprefix("//"))
    column = uri.geometryColumn() if given else "geom" * (content.wkb_type != NO_GEOMETRY)
    uri.setDatabase(str(draft))
    uri.setDataSource("", table, column, "", uri.keyColumn())
    return f"{provider or 'ogr'}:{uri.uri(False)}"


def _redirected(call: Call, name: str, address: str) -> QgsProcessingOutputLayerDefinition:
    """Give an output with its options, at another address, and not to be loaded from there."""
    given, instead = call.parameters.get(name), QgsProcessingOutputLayerDefinition()
    instead.sink = QgsProperty.fromValue(address)
    instead.createOptions = getattr(given, "createOptions", {})
    return instead


def _fill(call: Call, name: str, value: object, content: Content) -> tuple[str | None, int]:
    """Write the features, and close the sink. Give its source, and their number."""
    remedy, rows = tr("Choose a GeoPackage in a folder with free space."), 0
    try:
        sink, source = call.algorithm.parameterAsSink(
            {**call.parameters, name: value}, name, call.context, *content[:3]
        )
    except ProcessingError as error:
        raise SigFSSError(str(error), remedy) from error
    if sink is None:
        return None, 0
    try:
        for rows, feature in enumerate(content.features, 1):
            if rows % 1000 == 0:
                call.progress.check()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                text = tr(
                    "Feature {id} could not be written to {output}: {reason}",
                    id=feature.id(),
                    output=name,
                    reason=sink.lastError(),
                )
                raise SigFSSError(text, remedy)
        if not sink.flushBuffer():
            raise unwritten(name, sink.lastError())
    finally:
        # Only this closes a file.
        sip.delete(sink)
    return source, rows


def _without_formulas(content: Content) -> Content:
    """A spreadsheet that opens a CSV file would run a name such as =1+1."""

    def renamed(field: QgsField) -> QgsField:
        field.setName(defused(field.name()))
        # The apostrophe must not cost a text its last letter.
        field.setLength(field.length() * field.isNumeric())
        return field

    def inert(feature: QgsFeature) -> QgsFeature:
        values = feature.attributes()
        feature.setAttributes([defused(x) if isinstance(x, str) else x for x in values])
        return feature

    fields = make_fields({}, map(renamed, content.fields.toList()))
    return content._replace(fields=fields, features=map(inert, content.features))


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
