"""Choose any sites that the windows lie around, and any network that they follow."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsMapLayerProxyModel

from ...engine.catalog.data_options import PLACES
from ...engine.support.text import tr
from ..support.rows import Page
from .options_form import OptionsForm
from .table_box import TableBox


class PlacesForm(OptionsForm):
    """Layers of the project, or for a table of neighbours a file."""

    def __init__(self, rows: Page, file_filter: str) -> None:
        super().__init__()
        sites = TableBox(tr("None"), file_filter)
        network = TableBox(tr("None"), file_filter)
        kinds: Any = QgsMapLayerProxyModel.Filter
        sites.setFilters(sites.filters() & kinds.PointLayer)
        network.shorten_button()
        self.boxes = {"SITES": sites, "NETWORK": network}
        for option, extras in zip(PLACES, ((), (network.browse,))):
            box = self.describe(self.boxes[option.name], option)
            self.place(rows, option.name, tr(option.label), box, *extras)
            box.set_table(None)
            box.chosen.connect(self._edited)

    def values(self) -> dict[str, Any]:
        """Give each layer's name, or its file's path."""
        return {name: box.name() for name, box in self.boxes.items()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Choose the layers that complete settings name."""
        for name, table in [(name, box.named(values[name])) for name, box in self.boxes.items()]:
            self.boxes[name].set_table(table)
