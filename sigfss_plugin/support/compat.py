"""What differs between QGIS 3.22 on Qt 5, QGIS 4 on Qt 6, and their type stubs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from importlib import import_module
from operator import attrgetter
from typing import Any, cast

from qgis.core import Qgis, QgsField, QgsFields, QgsProject, QgsTask
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QVariant


def first_of(*names: str) -> Any:
    """Give the first of these that qgis.core has."""
    try:
        return attrgetter(names[0])(import_module("qgis.core"))
    except AttributeError:
        if len(names) == 1:
            raise
        return first_of(*names[1:])


POINT = first_of("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE = first_of("Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON = first_of("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")
NO_GEOMETRY = first_of("Qgis.WkbType.NoGeometry", "QgsWkbTypes.NoGeometry")
METRES = first_of("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters")
UNKNOWN_UNIT = first_of("Qgis.DistanceUnit.Unknown", "QgsUnitTypes.DistanceUnknownUnit")
STORED_FIELD = first_of("Qgis.FieldOrigin.Provider", "QgsFields.OriginProvider")
ADVANCED = first_of(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced"
)
OPTIONAL = first_of(
    "Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.FlagOptional"
)
ANY_TABLE, ANY_GEOMETRY, POINTS, POLYGONS = (
    first_of(f"Qgis.ProcessingSourceType.Vector{kind}", f"QgsProcessing.TypeVector{kind}")
    for kind in ("", "AnyGeometry", "Point", "Polygon")
)
TASK_FLAGS = QgsTask.Flag.CanCancel | first_of("QgsTask.Flag.Silent", "QgsTask.Flag.CanCancel")
ProcessingError = first_of("QgsProcessingException")
ConnectionFailure = first_of("QgsProviderConnectionException")
TransformError = first_of("QgsCsException")
parameter_as_names = first_of(
    "QgsProcessingParameters.parameterAsStrings", "QgsProcessingParameters.parameterAsFields"
)

# Whether a parameter's metadata is known to choose its widget. In 3.22 it does not.
FINDS_WIDGET_TYPES = Qgis.versionInt() >= 34400
_META_TYPES = Qgis.versionInt() >= 33800
_TYPES: Any = QMetaType.Type if _META_TYPES else QVariant
# QMetaType names a class as C++ does.
_Q = "Q" if _META_TYPES else ""
_NAMES = {int: "Int", float: "Double", str: f"{_Q}String", date: f"{_Q}Date"}
BYTES = getattr(_TYPES, f"{_Q}ByteArray")
_OTHERS = ("LongLong", "Bool", f"{_Q}DateTime", f"{_Q}Time")
_PLAIN = [BYTES, *(getattr(_TYPES, name) for name in (*_NAMES.values(), *_OTHERS))]


def project() -> QgsProject:
    """Give the open project. There always is one, whatever the stubs say."""
    return cast("QgsProject", QgsProject.instance())


def store_default_style(layer: Any, name: str) -> None:
    """Keep a layer's style in its GeoPackage, for whoever opens that."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(name, "", True, "")


def make_field(name: str, kind: type) -> QgsField:
    """Make a field for int, float, str or date."""
    return QgsField(name, getattr(_TYPES, _NAMES[kind]))


def field_kind(field: QgsField) -> type | None:
    """Give int, float or str for a field that holds such values."""
    if field.isNumeric():
        return float if field.type() == make_field("", float).type() else int
    return str if field.type() == make_field("", str).type() else None


def is_plain(field: QgsField) -> bool:
    """Whether a field holds single numbers, texts, dates or bytes."""
    return field.type() in _PLAIN


def is_unset(value: Any) -> bool:
    """Whether this stands for a value that the provider will give. QGIS 3.28 brought the class."""
    return type(value).__name__ == "QgsUnsetAttributeValue"


def as_cell(value: Any) -> str | int | float | None:
    """Turn an attribute into plain Python. On Qt 5, NULL is a QVariant."""
    if type(value) in (float, str, int):
        return value
    if value is None or isinstance(value, QVariant) or is_unset(value):
        return None
    if isinstance(value, (QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return int(value) if isinstance(value, bool) else str(value)


def make_fields(kinds: Mapping[str, type], before: Iterable[QgsField] = ()) -> QgsFields:
    """Make fields of these names and kinds, after any others."""
    fields = QgsFields()
    for field in (*before, *(make_field(name, kind) for name, kind in kinds.items())):
        fields.append(field)
    return fields
