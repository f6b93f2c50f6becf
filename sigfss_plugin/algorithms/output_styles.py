"""Style an algorithm's layers, whether or not they are loaded, and note their warnings in them."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsVectorLayer

from ...engine.publishing.style_file import keep_users_style
from ...engine.publishing.styles import STYLE_NAME, Style
from ..support.compat import project, store_default_style
from ..writing import project_entries
from ..writing.stored_styles import drop_stored_styles, stored_styles
from ..writing.symbology import apply_style
from .post_processor import PostProcessor


class Finish(NamedTuple):
    """A layer's style, the warnings for its metadata, and the result for the panel."""

    style: Style
    warnings: str = ""
    stored: str = ""

    def apply(self, layer: QgsVectorLayer) -> None:
        """Give a layer the style and the warnings."""
        apply_style(layer, self.style)
        metadata = layer.metadata()
        metadata.setAbstract(self.warnings)
        layer.setMetadata(metadata)


class Finisher(PostProcessor):
    """Finishes one output once it is loaded, and gives the panel its result."""

    def __init__(self, finish: Finish) -> None:
        super().__init__()
        self._finish = finish

    def postProcessLayer(
        self, layer: QgsMapLayer | None, context: QgsProcessingContext, _feedback: object
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._finish.apply(layer)
            if self._finish.stored and context.project() is project():
                project_entries.save_result(layer.id(), self._finish.stored)
        self._finish = self._finish._replace(stored="")


def save_style(layer: Any, finish: Finish, draft: Path, target: Path) -> bool:
    """Make it the style that QGIS applies whenever the file is opened. Say whether it was saved."""
    finish.apply(layer)
    if draft.suffix.lower() == ".gpkg":
        # A replaced table leaves its style behind, and QGIS would ask before replacing that too.
        drop_stored_styles(layer)
        store_default_style(layer, STYLE_NAME)
        if finish.warnings:
            layer.saveDefaultMetadata()
        return bool(stored_styles(layer))
    keep_users_style(draft, target)
    return bool(layer.saveNamedStyle(str(draft.with_suffix(".qml")))[1])
