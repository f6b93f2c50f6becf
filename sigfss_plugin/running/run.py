"""One run from layers to findings, the same for the dialog and for Processing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from ...engine.analysis import analyse, forecast
from ...engine.model.catalog import METHODS
from ...engine.model.result import ScanResult
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import duration, listing, number, tr
from ...engine.tables.series import describe_axis
from ...ui.results.findings import Findings
from ...ui.settings.values import Settings
from ..reading.areas import Areas
from ..reading.contiguity import SECONDS_A_POLYGON, contiguity
from ..reading.layer_snapshot import Source
from ..reading.places import anchor
from ..reading.to_dataset import Reading, read
from ..support.about import version

# A run that is expected to take longer is announced.
LONG_SECONDS = 20
READING_SHARE = 0.06


@dataclass(frozen=True, eq=False)
class Outcome:
    """The areas as they were read, and what each scan of them found."""

    areas: Areas
    scans: Sequence[Findings]

    @property
    def findings(self) -> Findings:
        """The first scan, which is usually the only one."""
        return self.scans[0]


def unvaried(settings: Settings, _variables: int) -> list[Settings]:
    """Ask for one scan, with the settings as they are."""
    return [settings]


def run(
    layer: Source,
    table: Source | None,
    settings: Settings,
    progress: Progress,
    inform: Callable[[str], object],
    vary: Callable[[Settings, int], Sequence[Settings]] = unvaried,
) -> Outcome:
    """Read once, then scan with each of the settings that `vary` gives for so many variables."""
    settings.options()
    fetching, working = progress.split(READING_SHARE, 1 - READING_SHARE)
    reading = read(layer, table, settings, fetching.named(tr("Reading the data")))
    dataset, areas = reading.dataset, reading.areas
    plans = vary(settings.but(LABEL_FIELD=areas.label_field), len(dataset.variable_names))
    options = [plan.options(reading.distance, 1000 if reading.metric else 1) for plan in plans]
    try:
        costs = [forecast(dataset, each, working.split(0, 1)[0]) for each in options]
        seconds = [SECONDS_A_POLYGON * len(areas.names), *(cost.seconds for cost in costs)]
        inform(_understood(reading, sum(seconds), max(cost.memory for cost in costs)))
        linking, *parts = working.split(*seconds)
        links = contiguity(areas.geometries, linking.named(tr("Finding neighbours")))
        dataset = replace(dataset, neighbours=links)
        results = []
        for each, part in zip(options, parts):
            if len(options) > 1:
                inform(METHODS[each.method].name)
            results.append(analyse(dataset, each, part))
    except SigFSSError as error:
        cause = tr("“{layer}” cannot be scanned. {cause}", layer=layer.name, cause=error.message)
        raise SigFSSError(cause, error.remedy) from error
    return Outcome(areas, [_findings(reading, *pair) for pair in zip(plans, results)])


def _understood(reading: Reading, seconds: float, memory: float) -> str:
    text = tr(
        "Scanning {variables} in {n} areas: {axis}.",
        variables=listing(reading.dataset.variable_names),
        n=f"{len(reading.areas.names):,}",
        axis=describe_axis(reading.moments),
    )
    if seconds < LONG_SECONDS:
        return text
    return tr(
        "{scanning} Expect about {time} and {memory} GB of memory. A smaller “largest cluster” "
        "would be quicker.",
        scanning=text,
        time=duration(seconds),
        memory=number(max(0.1, memory / 1e9), 1),
    )


def _findings(reading: Reading, settings: Settings, result: ScanResult) -> Findings:
    moments = [reading.moments[i] for i in np.searchsorted(reading.dataset.times, result.times)]
    return Findings(
        result=replace(result, notices=(*reading.notices, *result.notices)),
        settings=settings,
        variable_names=list(reading.dataset.variable_names),
        time_names=[moment.label for moment in moments],
        axis=describe_axis(moments),
        labels=reading.areas.labels,
        anchors=np.array([anchor(geometry) for geometry in reading.areas.geometries]),
        metric=reading.metric,
        plugin_version=version(),
        finished=datetime.now().astimezone().isoformat(" ", "minutes"),
    )
