"""The base of whatever finishes an output layer once QGIS has loaded it."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingLayerPostProcessorInterface


class PostProcessor(QgsProcessingLayerPostProcessorInterface):
    """Each output has its own."""

    # Python would collect it before QGIS calls it.
    waiting: ClassVar[list[PostProcessor]] = []

    def __init__(self) -> None:
        super().__init__()
        self.waiting.append(self)
