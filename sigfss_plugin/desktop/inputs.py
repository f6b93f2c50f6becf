"""The layers and files that a run reads."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from qgis.core import QgsVectorLayer

from ...engine.catalog.data_options import LAYERS
from ...engine.catalog.satscan_options import is_of_a_parameter_file
from ...engine.catalog.settings import Settings
from ...engine.reading.source import Layers, Source
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...ui.dialog.table_box import Table, is_file
from ..reading.expression_keys import file_source
from ..reading.layer_snapshot import layer_source
from ..reading.table_layers import path_to_read
from ..support.compat import project
from .command_copy import copy_command, file_of

if TYPE_CHECKING:
    from ...engine.workflow.stages import Loaded

Opener = Callable[[Progress], Source]


class Inputs(NamedTuple):
    """The layers or files, in the order of LAYERS."""

    layer: QgsVectorLayer | None
    table: Table | None
    population: Table | None
    sites: Table | None = None
    network: Table | None = None
    codes: Table | None = None

    def areas(self) -> QgsVectorLayer:
        """Give the layer, or say that there is none."""
        if self.layer is None:
            raise SigFSSError(
                tr("There is no layer to scan."),
                tr("Add a polygon or point layer to the project, or try the example."),
            )
        return self.layer

    def opener(self, settings: Settings) -> Callable[[Progress], Layers]:
        """Take the layers as they are now, and give the function by which a worker opens them."""
        areas = layer_source(self.areas(), settings["SELECTED_ONLY"])
        tables = zip(LAYERS[1:], self[1:])
        openers = [None if each is None else opener(each, settings, role) for role, each in tables]
        return lambda progress: Layers(areas, *(x(progress) if x else None for x in openers))

    def loader(self, settings: Settings) -> Callable[[Progress], Loaded]:
        """Give the function by which it reads them too."""
        opened = self.opener(settings)

        def read(progress: Progress) -> Loaded:
            # On the worker, this import does not hold QGIS up.
            from ...engine.workflow.stages import load

            opening, reading = progress.named(tr("Reading the data")).split(1, 4)
            return load(opened(opening), settings, reading)

        return read

    def files(self) -> dict[str, str]:
        """Give the path by which the command can read each; "" where there is none."""
        given = zip(LAYERS, self)
        return {name: file_of(each) for name, each in given if each is not None}

    def copy_command(self, settings: Settings) -> str:
        """Put the command that repeats a run on the clipboard, and say so."""
        others = {name: each for name, each in zip(LAYERS[2:], self[2:]) if each is not None}
        return copy_command(settings, self.layer, self.table, **others)


def opener(table: Table, settings: Mapping[str, Any], role: str) -> Opener:
    """Give the function by which a worker opens a parameter's layer, as it is now, or its file."""
    if isinstance(table, str):
        path = table
    else:
        path = (
            ""
            if role in ("INPUT", "SITES")
            else path_to_read(table, settings if role == "TABLE" else {})
        )
    if path:
        return partial(file_source, path, settings, role=role)
    source = layer_source(cast("QgsVectorLayer", table))
    return lambda _progress: source


def inputs_of(settings: Settings, holder: QgsVectorLayer) -> Inputs:
    """Find what was read for the result that a layer holds. Only a sure match will do."""
    if is_of_a_parameter_file(settings):
        raise SigFSSError(
            tr("This result came from a parameter file of SaTScan."),
            tr("Run that file again from the toolbox; or import its data, to try other methods."),
        )
    layer = holder if settings["DESTINATION"] == "layer" else _named(settings["INPUT"])
    tables = (settings[n] if is_file(settings[n]) else _named(settings[n]) for n in LAYERS[1:])
    return Inputs(layer, *tables)


def _named(name: str) -> Any:
    found = project().mapLayersByName(name) if name else [None]
    if not found:
        raise SigFSSError(
            tr("This scan read “{layer}”, which is not in the project.", layer=name),
            tr("Put the file back there.")
            if Path(name).is_absolute()
            else tr("Add it under that name."),
        )
    if len(found) > 1:
        raise SigFSSError(
            tr(
                "The project has {n} layers named “{layer}”, which this scan read.",
                n=len(found),
                layer=name,
            ),
            tr("Give that name to the right layer, and to no other."),
        )
    return found[0]
