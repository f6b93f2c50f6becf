"""A morning's run or a replay from files, for the command. It needs the extra `sigfss[geo]`."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..catalog.option import Option
from ..catalog.watch_options import REPLAY, REPLAY_OUTPUTS, SHARED, WATCH, WATCH_OUTPUTS
from ..reading import layer_files
from ..reading.source import Layers
from ..support.drafts import require_writable
from ..support.progress import Progress
from ..support.storage import Storage, refuse_overwriting, refuse_shared
from ..workflow.previous_run import Files, clusters_in_file
from ..workflow.request import Request, request
from ..workflow.without_qgis import Say, open_sources
from .bulletin import Bulletin
from .history import History
from .replay import Replay, replay
from .takeover import clusters_beside
from .watch import watch


class _Job(NamedTuple):
    """The layers and the scan's settings, the other options' values, and the outputs' paths."""

    asked: Request
    own: dict[str, Any]
    outputs: dict[str, str]

    @classmethod
    def of(
        cls,
        given: Mapping[str, Any],
        described: Sequence[Option],
        outputs: Sequence[Option],
        warn: Say,
    ) -> _Job:
        """Sort the command's options, and refuse an output that is in the way."""
        stated = {name.upper(): value for name, value in given.items() if value is not None}
        asked = request({x.name: stated.get(x.name) for x in SHARED}, stated.get("SETTINGS"), warn)
        others = (each for each in described if each not in SHARED)
        own = {x.name: x.checked(stated.get(x.name, x.default)) for x in others}
        paths = {x.name: os.path.expanduser(stated[x.name]) for x in outputs if stated.get(x.name)}  # noqa: PTH111
        places = {name: Storage.at(path) for name, path in paths.items()}
        refuse_shared(places)
        for path in filter(None, [*asked.layers.values(), asked.saved_in]):
            refuse_overwriting(layer_files.place_of(path), places)
        if own.get("PREVIOUS"):
            pages = {name: each for name, each in places.items() if name != "HISTORY"}
            refuse_overwriting(layer_files.place_of(own["PREVIOUS"]), pages)
        return cls(asked, own, paths)

    def open(self, progress: Progress, inform: Say) -> tuple[Layers, dict[str, Any]]:
        """Give the layers, and every option's value."""
        for name in self.outputs.keys() - {"HISTORY", "SIGNALS"}:
            require_writable(self.outputs[name])
        layers, settings = open_sources(self.asked, progress.split(0, 1)[0], inform)
        return layers, {**settings, **self.own}


def run_watch(given: Mapping[str, Any], progress: Progress, inform: Say, warn: Say) -> Bulletin:
    """Do `sigfss watch`."""
    job = _Job.of(given, WATCH, WATCH_OUTPUTS, warn)
    files, history = Files(layer_files.tables_in, layer_files.opened), job.outputs.get("HISTORY")

    def previous() -> Any:
        if job.own["PREVIOUS"]:
            return clusters_in_file(job.own["PREVIOUS"], False, files, warn)
        return clusters_beside(history, files)

    if history:
        History(history).check()
    return watch(*job.open(progress, inform), job.outputs, previous, progress)


def run_replay(given: Mapping[str, Any], progress: Progress, inform: Say, warn: Say) -> Replay:
    """Do `sigfss replay`."""
    job = _Job.of(given, REPLAY, REPLAY_OUTPUTS, warn)
    if "SIGNALS" in job.outputs:
        History(job.outputs["SIGNALS"]).require_replay()
    return replay(*job.open(progress, inform), job.outputs, progress)
