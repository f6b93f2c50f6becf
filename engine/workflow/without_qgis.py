"""One run from files or data frames to its outputs. It needs the extra `sigfss[geo]`."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any

from ..catalog.data_options import LAYERS
from ..catalog.settings import Settings
from ..publishing.area_fields import fields_of
from ..publishing.frames import Layer, Target, write_layer
from ..publishing.styles import clusters_style, result_style
from ..reading import layer_files
from ..reading.files.table_file import read_table_file
from ..reading.files.table_paths import is_table_file
from ..reading.frames import source_of
from ..reading.source import Layers, SheetSource
from ..support.drafts import Drafts, require_writable
from ..support.progress import READING_SHARE, Progress
from ..support.storage import Storage, refuse_overwriting, refuse_shared
from ..support.text import tr
from .analysis import Analysis
from .conclusion import Conclusion
from .hints import Spelling
from .previous_run import Earlier, Files, clusters_in, clusters_in_file
from .request import Request
from .signals import check_threshold
from .stages import load, scan

Say = Callable[[str], object]


def perform(
    asked: Request,
    progress: Progress,
    inform: Say,
    warn: Say,
    spelling: Spelling,
    executor: Executor | None = None,
) -> Analysis:
    """Read, scan and write. No file is replaced unless all are whole."""
    asked.settings.check()
    check_threshold(asked.settings)
    targets = targets_of(asked)
    previous = _previous(asked, warn)
    shares = READING_SHARE, 0.9, 0.1 * ("REPORT" in asked.outputs) + 0.02 * len(targets)
    reading, scanning, delivering = progress.split(*shares)
    opening, reading = reading.named(tr("Reading the data")).split(1, 1)
    layers, settings = open_sources(asked, opening, inform)
    outcome = scan(load(layers, settings, reading), settings, scanning, inform, executor)
    return deliver(Conclusion(outcome, previous), asked, targets, delivering, warn, spelling)


def deliver(
    conclusion: Conclusion,
    asked: Request,
    targets: dict[str, Target],
    progress: Progress,
    warn: Say,
    spelling: Spelling,
) -> Analysis:
    """Give the warnings, and write the outputs."""
    reporting, writing = progress.split(5 * ("REPORT" in asked.outputs), len(targets) or 1)
    areas, settings = conclusion.areas.source, conclusion.findings.settings
    analysis = Analysis(conclusion, asked.outputs)
    for notice in analysis.notices:
        warn(spelling.warning(notice, settings))
    with Drafts() as drafts:
        findings, shapes = conclusion.findings, conclusion.areas.geometries
        if "REPORT" in asked.outputs:
            from ..publishing.report.page import report_bytes

            drafts.write(asked.outputs["REPORT"], report_bytes(findings, areas, shapes, reporting))
        writing = writing.named(tr("Writing the result") if targets else tr("Finished"))
        for name, target in targets.items():
            if name == "OUTPUT":
                content = analysis.areas, fields_of(findings), result_style(findings)
            else:
                content = analysis.clusters, conclusion.cluster_table()[0], clusters_style(findings)
            points = areas.dimension(shapes[0]) == 0
            if lost := write_layer(drafts, target, Layer(*content, points, conclusion.warnings)):
                warn(lost)
        writing(1.0)
    return analysis


def open_sources(asked: Request, progress: Progress, inform: Say) -> tuple[Layers, Settings]:
    """Give the layers, and the settings with their names."""
    sources = {name: _source(asked, name, progress, inform) for name in LAYERS}
    names = {name: source and source.name for name, source in sources.items()}
    settings = asked.settings.but(**names, previous="", selected_only=False, destination="copy")
    return Layers(*sources.values()), settings


def targets_of(asked: Request) -> dict[str, Target]:
    """Refuse, before the long work, an output that is in the way or could not be written."""
    # The clusters come last, so that a run that fails does not use up a signal's being new.
    targets = {n: Target.at(asked.outputs[n]) for n in ("OUTPUT", "CLUSTERS") if n in asked.outputs}
    places = {name: target.place for name, target in targets.items()}
    if "REPORT" in asked.outputs:
        places["REPORT"] = Storage.at(asked.outputs["REPORT"])
    refuse_shared(places)
    for name, given in asked.layers.items():
        others = {n: each for n, each in places.items() if (name, n) != ("PREVIOUS", "CLUSTERS")}
        if isinstance(given, str):
            refuse_overwriting(layer_files.place_of(given), others)
    if asked.saved_in:
        refuse_overwriting(Storage.at(asked.saved_in), places)
    for name, path in asked.outputs.items():
        require_writable(targets[name].file if name in targets else path)
    return targets


def _source(asked: Request, name: str, progress: Progress, inform: Say) -> Any:
    if (given := asked.layers.get(name)) is None:
        return None
    if not isinstance(given, str):
        return source_of(given, name.lower())
    if name in ("INPUT", "SITES") or not is_table_file(given):
        return layer_files.read_layer(given)
    source = SheetSource(read_table_file(given, asked.settings, progress, name))
    inform(source.sheet.statement)
    return source


def _previous(asked: Request, warn: Say) -> list[Earlier] | None:
    if (given := asked.layers.get("PREVIOUS")) is None:
        return None
    if not isinstance(given, str):
        return clusters_in(source_of(given, "previous"), "previous")
    files = Files(layer_files.tables_in, layer_files.opened)
    return clusters_in_file(given, given == asked.outputs.get("CLUSTERS"), files, warn)
