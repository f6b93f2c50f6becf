"""From a parameter file to the data and the settings of a scan."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...catalog.settings import Settings
from ...catalog.window_family import WHOLE_MAP
from ...data.dataset import Dataset, fewest_areas, in_years
from ...data.result import Notice
from ...data.routes import Routes
from ...support.arrays import Array, quotient
from ...support.errors import SigFSSError
from ...support.geometry import embed
from ...support.progress import Progress
from ...support.text import listing, plural, tr
from ..areas import read_areas
from ..source import MapSource
from ..tables.plan import Headings
from ..to_dataset import Reading
from .data_sets import BESIDE, Counted, DataSet, counted
from .design import Design, design_of
from .lines import Line, read_lines, read_text
from .parameters import Parameters
from .places import along, around, ids_of, in_a_ring, network_lines

# Makes a layer of points with the field `id`, from its name, each id with x and y, and whether
# those are degrees.
Points = Callable[[str, Sequence[tuple[str, float, float]], bool], MapSource]


class Session:
    """A parameter file that can be run. `files` are all that it reads."""

    def __init__(self, path: Path, alpha: float) -> None:
        self._given = given = Parameters(path)
        self._design = design = design_of(given, alpha)
        self._beside = BESIDE.get(design.options["METHOD"])
        is_of_time = design.options.get("WINDOW_SHAPE") == WHOLE_MAP
        if is_of_time and design.model.needs_population and not given.text("PopulationFile"):
            self._beside = None
        names = [
            f"{x}{n}" for n in design.suffixes for x in ("CaseFile", *(self._beside or ())[:1])
        ]
        self._paths = {name: given.file(name) for name in names}
        self._paths |= {x: design.options[x] for x in ("SITES", "NETWORK") if x in design.options}
        is_optional = "NETWORK" in self._paths or is_of_time
        if given.text("CoordinatesFile") or not is_optional:
            self._paths["CoordinatesFile"] = given.file("CoordinatesFile")
        self.files = [path, *self._paths.values()]

    def _lines(self, name: str, fewest: int) -> list[Line]:
        path = self._paths[name]
        return read_lines(path.name, read_text(path), fewest)

    def read(self, points: Points, progress: Progress) -> tuple[Reading, Settings]:
        """Read the files by SaTScan's conventions."""
        given, design, notices = self._given, self._design, list(self._given.notices)
        sets = [
            DataSet(
                self._lines(f"CaseFile{n}", 2),
                self._lines(f"{self._beside[0]}{n}", self._beside[1]) if self._beside else [],
            )
            for n in progress.over(design.suffixes)
        ]
        is_graph, network = given.flag("UseLocationsNetworkFile"), list[Line]()
        if "NETWORK" in self._paths:
            network = network_lines(self._paths["NETWORK"], is_graph)
        placed = self._lines("CoordinatesFile", 3) if "CoordinatesFile" in self._paths else []
        ids = ids_of(network, is_graph) or [line.words[0] for line in placed]
        if ids:
            sets = self._known(sets, set(ids), (network or placed)[0].file, notices)
        used = dict.fromkeys(x.words[0] for each in sets for lines in each for x in lines)
        is_map = bool(placed) and (not network or used.keys() <= {x.words[0] for x in placed})
        if not is_map:
            placed, ring = in_a_ring(ids or list(used), given.path.name)
            notices.append(ring)
        named, degrees = set(ids or used), design.degrees and is_map
        progress.check()
        found = counted(given, design, sets, [x for x in placed if x.words[0] in named], degrees)
        places, distance = found.study.places, "geodesic" if degrees else "planar"
        coordinates = np.array([place[:2] for place in places])
        embedded = embed(coordinates, distance, sphere=True)
        routes, doubts = Routes(np.arange(len(places)), singly=True), list[Notice]()
        if network:
            routes, doubts = along(network, is_graph, places, embedded if is_map else None, degrees)
        elif "SITES" in self._paths:
            routes, doubts = around(self._paths["SITES"], embedded, degrees)
        rows = [(name, place.x, place.y) for place in places for name in place.ids]
        source = points(given.path.stem, rows, degrees)
        # As with a time field, features at one place are one area.
        naming = Settings(LABEL_FIELD="id", TIME_FIELD="time")
        areas = read_areas(source, Headings(source.name, ["id"]), [], naming, progress)
        settings = _settings(design, found, source.name)
        dataset = _dataset(found, coordinates, areas.names, routes, settings)
        calendar = tuple(filter(None, (each.date_range for each in found.moments))) or None
        covariates = len(found.study.strata[0]) * (not settings.model.needs_shares)
        reading = Reading(
            areas,
            replace(dataset, years=calendar and in_years(calendar)),
            tuple(found.moments),
            distance,
            degrees,
            (*notices, *found.notices, *doubts),
            calendar,
            (tr("the files' covariates"),) * bool(covariates),
        )
        return reading, settings

    def _known(
        self, sets: list[DataSet], ids: set[str], file: str, notices: list[Notice]
    ) -> list[DataSet]:
        """Refuse a line whose location is not known, unless the parameters say to pass it over."""
        strays = [x for each in sets for lines in each for x in lines if x.words[0] not in ids]
        kept = [
            DataSet(*([x for x in lines if x.words[0] in ids] for lines in each)) for each in sets
        ]
        is_emptied = any(x and not y for pair in zip(sets, kept) for x, y in zip(*pair))
        if strays and (is_emptied or not self._design.is_lenient):
            raise strays[0].error(
                tr("“{id}” is not in “{file}”.", id=strays[0].words[0], file=file),
                tr("Add it there, or correct the id. In a network, an island is its id alone."),
            )
        text = plural(
            len(strays),
            "1 line was left out, since its location is not in “{file}”: {ids}.",
            "{n} lines were left out, since their locations are not in “{file}”: {ids}.",
            file=file,
            ids=listing(list(dict.fromkeys(line.words[0] for line in strays))),
        )
        notices += [Notice("cases_outside", text)] * bool(strays)
        return kept


def _settings(design: Design, found: Counted, name: str) -> Settings:
    options = {n: x.name if isinstance(x, Path) else x for n, x in design.options.items()}
    if design.length:
        units = len(found.study.edges) - 1
        longest = int(-design.longest * units + 1e-9 if design.longest < 0 else design.longest)
        if longest < design.length:
            raise SigFSSError(
                tr("The longest period (MaxTemporalSize) is shorter than one step of time."),
                tr("Raise it, or lower TimeAggregationLength."),
            )
        options["MAX_DURATION"] = longest // design.length
    return Settings(**options, INPUT=name, LABEL_FIELD="id", DESTINATION="copy")


def _dataset(
    found: Counted, coordinates: Array, names: Sequence[str], routes: Routes, settings: Settings
) -> Dataset:
    counts = found.counts
    values = counts.cases.sum(axis=2)
    if counts.per is not None:
        people = np.dstack([counts.people(v).sum(axis=2) for v in range(values.shape[2])])
        values = quotient(counts.per * values, people, np.nan)
        # A location where nobody lives is not scanned, but is still a centre.
        if not people.any(axis=(1, 2)).all() and routes.foci is None and routes.rankings is None:
            routes = replace(routes, foci=coordinates, focus_nodes=routes.nodes)
    return Dataset(
        coordinates,
        values,
        np.arange(float(len(found.moments))),
        names,
        [each.label for each in found.moments],
        found.names,
        counts=counts,
        weighted=counts.exposure is not None,
        routes=routes,
        fewest_areas=fewest_areas(settings.family.is_spatial),
        verbatim=True,
    )
