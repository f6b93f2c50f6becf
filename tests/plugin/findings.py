"""A scanned layer in the project, with its findings as the panel gets them."""

from unittest import mock

from qgis.core import QgsProject, QgsVectorLayer

from sigfss.engine.publishing import stored_format
from tests.plugin.layers import CORNER, FIELDS, records


def scanned(process, **parameters):
    with mock.patch.object(stored_format, "dumps", wraps=stored_format.dumps) as dumps:
        layer = process(**parameters)["OUTPUT"]
    layer = QgsVectorLayer(layer, "areas") if isinstance(layer, str) else layer
    stored = stored_format.dumps(*dumps.call_args.args)
    return QgsProject.instance().addMapLayer(layer), stored_format.loads(stored)


def two_touching():
    """Give rows whose north-east quarter is high, and whose north-west quarter is low."""
    rows = records(shift=0)
    for row in rows[18:]:
        row.update({name: row[name] + (90 if row["code"] in CORNER else -80) for name in FIELDS})
    return rows
