"""Keep two results for the same areas from being drawn over each other."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsVectorLayer

from ...engine.publishing import stored_format
from ...engine.publishing.findings import Findings
from ...engine.support.errors import SigFSSError
from ..support.compat import project
from ..writing import project_entries


def show_alone(layer: QgsVectorLayer, findings: Findings) -> None:
    """Untick the other results for these areas, whose numbers would show through this one."""
    root: Any = project().layerTreeRoot()
    if own := root.findLayer(layer.id()):
        own.setItemVisibilityChecked(True)
    for other in project_entries.layers_with_results():
        node = root.findLayer(other)
        if other == layer.id() or node is None or not node.isVisible():
            continue
        # A result that cannot be read may be of other areas.
        with suppress(SigFSSError):
            if stored_format.loads(project_entries.load_result(other)).has_the_areas_of(findings):
                node.setItemVisibilityChecked(False)
