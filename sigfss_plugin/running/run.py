"""One run from layers to findings, the same for the dialog and for Processing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ...engine.analysis import analyse, forecast
from ...engine.curves.gaps import extent, unbridged
from ...engine.model.catalog import METHODS
from ...engine.model.dataset import Dataset
from ...engine.model.options import Options
from ...engine.model.result import ScanResult
from ...engine.search.hypothesis_test import Kept
from ...engine.support.arrays import Array
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import duration, listing, number, tr
from ...engine.tables.series import describe_axis
from ...ui.results.findings import Findings, undivided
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

Vary = Callable[[Settings, int], Sequence[Settings]]


@dataclass(eq=False)
class Loaded:
    """The data as it was read, and what its scans have worked out that another can use."""

    reading: Reading
    # The reading's dataset with its neighbours.
    linked: Dataset | None = None
    anchors: Array | None = None
    kept: Kept = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Outcome:
    """The data as it was read, and what each scan of it found."""

    loaded: Loaded
    scans: Sequence[Findings]

    @property
    def areas(self) -> Areas:
        """The areas that were read."""
        return self.loaded.reading.areas

    @property
    def findings(self) -> Findings:
        """The first scan, which is usually the only one."""
        return self.scans[0]


class Estimate(NamedTuple):
    """The seconds for finding the neighbours and then for each scan, and the bytes at the peak."""

    stages: Sequence[float]
    memory: float

    @property
    def seconds(self) -> float:
        """The time of the whole run."""
        return sum(self.stages)

    @property
    def text(self) -> str:
        """A warning of a long run; nothing for a short one."""
        if self.seconds < LONG_SECONDS:
            return ""
        return tr(
            "Expect about {time} and {memory} GB of memory. A smaller “largest cluster” would be "
            "quicker.",
            time=duration(self.seconds),
            memory=number(max(0.1, self.memory / 1e9), 1),
        )


def unvaried(settings: Settings, _variables: int) -> list[Settings]:
    """Ask for one scan, with the settings as they are."""
    return [settings]


def run(
    layer: Source,
    table: Source | None,
    settings: Settings,
    progress: Progress,
    inform: Callable[[str], object] | None,
    vary: Vary = unvaried,
    population: Source | None = None,
) -> Outcome:
    """Read the data and scan it."""
    fetching, working = progress.split(READING_SHARE, 1 - READING_SHARE)
    return scan(load(layer, table, settings, fetching, population), settings, working, inform, vary)


def load(
    layer: Source,
    table: Source | None,
    settings: Settings,
    progress: Progress,
    population: Source | None = None,
) -> Loaded:
    """Read the data, unless the options are such that no scan could follow."""
    settings.options()
    return Loaded(read(layer, table, settings, progress.named(tr("Reading the data")), population))


def understood(loaded: Loaded, settings: Settings) -> str:
    """Say what a scan will cover, which missing values may make less than what was read."""
    reading, dataset = loaded.reading, loaded.reading.dataset
    with _naming_the_layer(loaded):
        if METHODS[settings["METHOD"]].counts:
            completed = unbridged(dataset, ~np.isnan(dataset.values), settings["MISSING"])
            rows, period = completed.rows, completed.period
        else:
            rows, period = extent(dataset, settings["MISSING"])
    return tr(
        "Scanning {variables} in {n} areas: {axis}.",
        variables=settings["MEASURE"].strip() or listing(dataset.variable_names),
        n=f"{len(rows):,}",
        axis=describe_axis(reading.moments[period]),
    )


def estimate(
    loaded: Loaded, settings: Settings, progress: Progress, vary: Vary = unvaried
) -> Estimate:
    """Say what `scan` will take, and refuse what it cannot do."""
    dataset = loaded.reading.dataset
    with _naming_the_layer(loaded):
        costs = [forecast(dataset, each, progress) for _, each in _plans(loaded, settings, vary)]
    linking = SECONDS_A_POLYGON * len(dataset.values) if loaded.linked is None else 0.0
    return Estimate([linking, *(cost.seconds for cost in costs)], max(c.memory for c in costs))


def scan(
    loaded: Loaded,
    settings: Settings,
    progress: Progress,
    inform: Callable[[str], object] | None = None,
    vary: Vary = unvaried,
) -> Outcome:
    """Scan with each of the settings that `vary` gives for so many variables.

    Another call that changes only how clusters are reported repeats no permutation.
    """
    reading, plans = loaded.reading, _plans(loaded, settings, vary)
    expected = estimate(loaded, settings, progress.split(0, 1)[0], vary)
    if inform:
        inform(f"{understood(loaded, settings)} {expected.text}".strip())
    linking, *parts = progress.split(*expected.stages)
    scans = []
    with _naming_the_layer(loaded):
        if loaded.linked is None:
            links = contiguity(reading.areas.geometries, linking.named(tr("Finding neighbours")))
            loaded.linked = replace(reading.dataset, neighbours=links)
        for (plan, options), part in zip(plans, parts):
            if inform and len(plans) > 1:
                inform(METHODS[options.method].name)
            scans.append(
                _findings(loaded, plan, analyse(loaded.linked, options, part, kept=loaded.kept))
            )
    return Outcome(loaded, scans)


def _plans(loaded: Loaded, settings: Settings, vary: Vary) -> list[tuple[Settings, Options]]:
    reading = loaded.reading
    named = settings.but(LABEL_FIELD=settings["LABEL_FIELD"] or reading.areas.label_field)
    if named["LABEL_FIELD"] not in reading.areas.labels:
        named = named.but(LABEL_FIELD=reading.areas.label_field)
    return [
        (plan, plan.options(reading.distance, 1000 if reading.metric else 1))
        for plan in vary(named, len(reading.dataset.variable_names))
    ]


@contextmanager
def _naming_the_layer(loaded: Loaded) -> Iterator[None]:
    try:
        yield
    except SigFSSError as error:
        name = loaded.reading.areas.source.name
        cause = tr("“{layer}” cannot be scanned. {cause}", layer=name, cause=error.message)
        raise SigFSSError(cause, error.remedy) from error


def _findings(loaded: Loaded, settings: Settings, result: ScanResult) -> Findings:
    reading = loaded.reading
    counts = reading.dataset.counts
    per = counts.per if counts else None
    scanned = np.searchsorted(reading.dataset.times, result.times).tolist()
    moments = [reading.moments[index] for index in scanned]
    if loaded.anchors is None:
        loaded.anchors = np.array([anchor(geometry) for geometry in reading.areas.geometries])
    return Findings(
        result=replace(result, notices=(*reading.notices, *result.notices)),
        settings=settings,
        variable_names=tuple(reading.dataset.variable_names),
        time_names=tuple(moment.label for moment in moments),
        axis=describe_axis(moments),
        labels=reading.areas.labels,
        anchors=loaded.anchors,
        metric=reading.metric,
        plugin_version=version(),
        finished=datetime.now().astimezone().isoformat(" ", "minutes"),
        spans=reading.spans and tuple(reading.spans[index] for index in scanned),
        adjusted_for=reading.adjusted_for,
        field_names=tuple(undivided(name, per) for name in reading.dataset.variable_names),
        population=reading.dataset.population,
        per=per,
        standard=counts.standard.name if counts and counts.standard else "",
        are_cases=counts.exposure is None if counts else settings["COUNT_BY"] != "none",
    )
