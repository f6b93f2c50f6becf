"""A copy of the scanned features with their result: in a GeoPackage, or in a temporary layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.support.errors import SigFSSError
from ...engine.support.text import listing, tr
from ..support.compat import make_fields
from ..support.stepper import Steps
from .copy_file import claim_path
from .feature_copies import extended_features, extended_fields
from .in_place import CELLS_A_STEP, NotWritableError

if TYPE_CHECKING:
    from ...engine.reading.areas import Areas

TABLE = "areas"


class LayerCopy:
    """Copies the features as they were scanned, whatever has become of their layer."""

    def __init__(
        self, areas: Areas, added: Mapping[str, type], rows: Sequence[Sequence[Any]]
    ) -> None:
        self._source, self._features, self._rows = areas.source, areas.features, rows
        self._fields = extended_fields(_unbounded(areas.source.fields), areas.features, added)

    def saved(self, folder: Path) -> Steps:
        """Return the layer of a new GeoPackage. Raise OSError, and leave no file, if that fails."""
        path = claim_path(folder, self._source.name)
        try:
            yield from self._write(path)
            layer = QgsVectorLayer(f"{path}|layername={TABLE}", path.stem, "ogr")
            # A full disk shows only when the rows are committed, which reports nothing.
            if layer.featureCount() != len(self._features):
                sip.delete(layer)
                raise OSError(tr("not all of it was written"))
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        layer.setCrs(self._source.crs)
        return layer

    def _write(self, path: Path) -> Steps:
        source, options = self._source, QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", TABLE, "UTF-8"
        writer: Any = QgsVectorFileWriter.create(
            str(path), self._fields, source.wkb_type, source.crs, source.transforms, options
        )
        try:
            opened = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
            if not (opened and (yield from self._fill(writer.addFeatures))):
                raise OSError(writer.errorMessage())
        finally:
            # Only this closes the file.
            sip.delete(writer)

    def temporary(self) -> Steps:
        """Return a layer that lasts as long as the project is open."""
        source, name = self._source, tr("{layer} clusters", layer=self._source.name)
        layer: Any = QgsMemoryProviderUtils.createMemoryLayer(
            name, self._fields, source.wkb_type, source.crs
        )
        layer.setCrs(source.crs)
        provider, whole = layer.dataProvider(), len(layer.fields()) == len(self._fields)
        if not (whole and (yield from self._fill(lambda part: provider.addFeatures(part)[0]))):
            raise SigFSSError(
                tr(
                    "“{layer}” could not be copied. {reason}",
                    layer=source.name,
                    reason=listing(provider.errors(), 1),
                ),
                tr("Export it to a GeoPackage, and scan that."),
            )
        layer.updateExtents()
        return layer

    def _fill(self, add: Any) -> Steps:
        """Pass the features to `add` in parts, and return whether it took them all."""
        pending, done = extended_features(self._features, self._rows), 0
        while part := list(islice(pending, 1 + CELLS_A_STEP // (len(self._fields) + 30))):
            if not add(part):
                return False
            done += len(part)
            # With the layer given up already, nothing that befalls it matters.
            with suppress(NotWritableError):
                yield done / len(self._features)
        return True


def _unbounded(fields: QgsFields) -> QgsFields:
    """Drop the widths, to which a temporary layer would round numbers and limit texts."""
    return make_fields(
        {}, (QgsField(f.name(), f.type(), subType=f.subType()) for f in fields.toList())
    )
