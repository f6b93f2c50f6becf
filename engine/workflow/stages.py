"""One run from sources to findings, the same by every route."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ..catalog.settings import Settings
from ..data.dataset import Dataset
from ..data.result import ScanResult
from ..inference.hypothesis_test import TestCache
from ..inference.stopping import Stopping
from ..publishing.findings import Findings
from ..reading.areas import Areas
from ..reading.places import SECONDS_A_POLYGON, contiguity
from ..reading.source import Layers
from ..reading.tables.series import describe_axis
from ..reading.to_dataset import Reading, read
from ..support.about import version
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import duration, listing, number, plural, tr
from .one_scan import analyse, forecast
from .untested import LEAST_SECONDS, Untested

# A run that is expected to take longer is announced.
LONG_SECONDS = 20


@dataclass(eq=False)
class Loaded:
    """The data as it was read, and what its scans have worked out that another can use."""

    reading: Reading
    # The reading's dataset with its neighbours.
    linked: Dataset | None = None
    anchors: Array | None = None
    cache: TestCache = field(default_factory=TestCache)


@dataclass(frozen=True, eq=False)
class Outcome:
    """The data as it was read, and what a scan of it found."""

    loaded: Loaded
    findings: Findings

    @property
    def areas(self) -> Areas:
        """The areas that were read."""
        return self.loaded.reading.areas


class Estimate(NamedTuple):
    """The seconds for finding the neighbours and for the scan, and the bytes at the peak."""

    linking: float
    scanning: float
    memory: float
    stops_early: bool = False

    @property
    def seconds(self) -> float:
        """The time of the whole run."""
        return self.linking + self.scanning

    @property
    def text(self) -> str:
        """A warning of a long run; nothing for a short one."""
        if self.seconds < LONG_SECONDS:
            return ""
        text = tr(
            "Expect about {time} and {memory} GB of memory. A smaller “largest cluster” would be "
            "quicker.",
            time=duration(self.seconds),
            memory=number(max(0.1, self.memory / 1e9), 1),
        )
        sooner = tr("Without a cluster it usually ends far sooner.")
        return f"{text} {sooner}" if self.stops_early else text


def load(layers: Layers, settings: Settings, progress: Progress) -> Loaded:
    """Read the data, unless the options are such that no scan could follow."""
    settings.check()
    return Loaded(read(layers, settings, progress.named(tr("Reading the data"))))


def understood(loaded: Loaded, settings: Settings) -> str:
    """Say what a scan will cover, which missing values may make less than what was read."""
    reading, dataset = loaded.reading, loaded.reading.dataset
    with _naming_the_layer(loaded):
        rows, period = settings.model.fitted.extent(dataset, settings)
    names = listing(dataset.variable_names)
    if dataset.counts is not None and dataset.counts.is_share:
        names = tr("the share of {names}", names=listing(reading.field_names) or names)
    return plural(
        len(rows),
        "Scanning {variables} in 1 area: {axis}.",
        "Scanning {variables} in {n} areas: {axis}.",
        variables=settings["MEASURE"].strip() or names,
        axis=describe_axis(reading.moments[period]),
    )


def estimate(loaded: Loaded, settings: Settings, progress: Progress) -> Estimate:
    """Say what `scan` will take, and refuse what it cannot do."""
    dataset = loaded.reading.dataset
    with _naming_the_layer(loaded):
        cost = forecast(dataset, on_the_map(loaded.reading, settings), progress)
    unlinked = loaded.linked is None and dataset.neighbours is None
    linking = SECONDS_A_POLYGON * len(dataset.values) * unlinked
    return Estimate(linking, cost.seconds, cost.memory, bool(Stopping.of(0, settings).stages))


def scan(
    loaded: Loaded,
    settings: Settings,
    progress: Progress,
    inform: Callable[[str], object] | None = None,
    executor: Executor | None = None,
    show: Callable[[Untested], object] | None = None,
) -> Outcome:
    """Scan what was read. A call that only reports the clusters otherwise draws no null maps.

    In a long run, the most likely clusters go to `show` and `inform` before they are tested.
    """
    areas, expected = loaded.reading.areas, estimate(loaded, settings, progress.split(0, 1)[0])
    if inform:
        for text in loaded.reading.statements:
            inform(text)
        inform(f"{understood(loaded, settings)} {expected.text}".strip())
    settings = settings.on(loaded.reading.dataset)
    if not settings.label_field or settings.label_field not in areas.labels:
        settings = settings.but(label_field=areas.label_field)

    def preview(places: list[list[int]]) -> None:
        untested = Untested.of(areas, settings.label_field, places)
        if inform:
            inform(untested.text)
        if show:
            show(untested)

    previews = (
        (inform or show) and expected.scanning >= LEAST_SECONDS and settings.family.is_spatial
    )
    linking, scanning = progress.split(expected.linking, expected.scanning)
    with _naming_the_layer(loaded):
        if loaded.reading.dataset.neighbours is not None:
            loaded.linked = loaded.reading.dataset
        if loaded.linked is None:
            links = contiguity(
                areas.source, areas.geometries, linking.named(tr("Finding neighbours"))
            )
            loaded.linked = replace(loaded.reading.dataset, neighbours=links)
        placed = on_the_map(loaded.reading, settings)
        result = analyse(
            loaded.linked, placed, scanning, executor, loaded.cache, preview if previews else None
        )
    return Outcome(loaded, _findings(loaded, settings, result))


def on_the_map(reading: Reading, settings: Settings) -> Settings:
    """Give the settings with the distance and the radius as the coordinates have them."""
    radius = settings.max_radius * (1000 if reading.metric else 1)
    return settings.but(distance=reading.distance, max_radius=radius)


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
        loaded.anchors = np.array(list(map(reading.areas.source.anchor, reading.areas.geometries)))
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
        calendar=reading.calendar and tuple(reading.calendar[index] for index in scanned),
        adjusted_for=reading.adjusted_for,
        field_names=reading.field_names,
        population=reading.dataset.population,
        per=per,
        standard=counts.standard.name if counts and counts.standard else "",
        are_cases=counts.exposure is None if counts else settings["COUNT_BY"] != "none",
        people=_people(reading, scanned),
        age_bands=reading.age_bands,
        joined=reading.areas.joined_anchors(),
        site_names=tuple(routes.focus_names) if (routes := reading.dataset.routes) else (),
    )


def _people(reading: Reading, scanned: list[int]) -> Array:
    """Give the people behind each area's rate at the scanned times, if all variables share them."""
    counts, people = reading.dataset.counts, reading.people
    if counts is not None:
        is_known = counts.per and counts.streams is None and not counts.is_share
        people = counts.people(0).sum(axis=2) if is_known else None
    shape = len(reading.dataset.values), len(reading.dataset.times)
    return np.empty((0, 0)) if people is None else np.broadcast_to(people, shape)[:, scanned]


def on_the_same_areas(former: Findings, outcome: Outcome, _progress: Progress) -> Outcome:
    """Refuse an outcome whose areas are not those of the result that it repeats."""
    if not former.has_the_areas_of(outcome.findings):
        raise SigFSSError(
            tr(
                "The result was for {then} areas of “{layer}”, but its selection or filter now "
                "gives other ones ({now}). Nothing was changed.",
                then=len(former.anchors),
                layer=outcome.areas.source.name,
                now=len(outcome.findings.anchors),
            ),
            tr("Bring the same areas back, or scan the present ones from the dialog."),
        )
    return outcome
