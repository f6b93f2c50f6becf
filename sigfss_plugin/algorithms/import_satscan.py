"""sigfss:importsatscan."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
)

from ...engine.catalog.option import AUTOMATIC, Option
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.storage import Storage
from ...engine.support.text import figure, listing, mark, plural, tr
from ..support.compat import ANY_TABLE, NO_GEOMETRY, POINTS, first_of, make_field
from .base import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ...engine.reading.satscan.lines import Line
    from ...engine.reading.satscan.study import Study
    from .sinks import Content

FILES = {
    "CASE_FILE": (mark("Case file (.cas)"), mark("Id, cases, date and covariates.")),
    "COORDINATES_FILE": (mark("Coordinates file (.geo)"), mark("Id and two coordinates.")),
    "POPULATION_FILE": (
        mark("Population file (.pop)"),
        mark("Id, date, population and covariates. The permutation scan needs none."),
    ),
}
OPTIONS = (
    Option(
        "COORDINATES",
        "choice",
        "degrees",
        mark("Coordinates"),
        mark("What the two numbers of each location are."),
        choices={"degrees": mark("Latitude, longitude"), "cartesian": mark("x, y")},
    ),
    Option(
        "TIME_UNIT",
        "choice",
        "auto",
        mark("Count the cases by"),
        mark("Automatic takes the precision of the cases' dates."),
        choices={
            "auto": AUTOMATIC,
            "day": mark("Day"),
            "week": mark("Seven days, back from the end"),
            "month": mark("Month"),
            "year": mark("Year"),
            "number": mark("Plain numbers (generic)"),
            "none": mark("The cases have no dates"),
        },
    ),
    Option(
        "START_DATE",
        "text",
        "",
        mark("Start of the study period"),
        mark("As in 2001/11/1. If empty, the time of the first case."),
    ),
    Option(
        "END_DATE",
        "text",
        "",
        mark("End of the study period"),
        mark("As in 2001/11/24. If empty, the time of the last case."),
    ),
    Option(
        "COVARIATE_NAMES",
        "text",
        "",
        mark("Names of the covariates"),
        mark("In the files' order, as in “age, sex”. If empty: group_1, group_2 …"),
    ),
)
_OWN_FIELDS = ("fid", "id", "time", "cases", "population")
_POINT = first_of("Qgis.WkbType.Point", "QgsWkbTypes.Point")


class ImportSatscanAlgorithm(Algorithm):
    """SaTScan's text files as a layer of points and a long table."""

    key = "importsatscan"
    title = mark("Import SaTScan files")
    summary = mark(
        "Turns SaTScan's case, population and coordinates files into layers that are ready to "
        "scan.\n"
        "Then scan with the locations as the areas, and the cases and population as the table. "
        "Both have the key id. Adjust for the covariates to get SaTScan's expected cases."
    )
    described = OPTIONS
    basic = tuple(parameter.name for parameter in OPTIONS)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for name, (label, explanation) in FILES.items():
            file = QgsProcessingParameterFile(name, tr(label), optional=name == "POPULATION_FILE")
            file.setHelp(tr(explanation))
            self.addParameter(file)
        super().initAlgorithm(configuration)
        self.addParameter(crs_parameter())
        self.add_destination(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Locations"), POINTS),
            tr("A point for each location. Those with the same coordinates are merged."),
        )
        self.add_destination(
            QgsProcessingParameterFeatureSink(
                "TABLE", tr("Cases and population"), ANY_TABLE, "TEMPORARY_OUTPUT"
            ),
            tr("A row for each location, time and group."),
        )

    def gather(self, call: Call) -> None:
        """The reference system may be the project's, or a layer's."""
        call.taken["CRS"] = self.parameterAsCrs(call.parameters, "CRS", call.context)

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.reading.satscan.study import read_study
        from ..reading.places import WGS84
        from .outputs import writing

        values = call.values
        cases, places = _lines(call, "CASE_FILE", 2), _lines(call, "COORDINATES_FILE", 3)
        people = (
            _lines(call, "POPULATION_FILE", 3) if call.parameters.get("POPULATION_FILE") else None
        )
        degrees = values["COORDINATES"] == "degrees"
        period = values["START_DATE"].strip(), values["END_DATE"].strip()
        study = read_study(cases, people, places, degrees, values["TIME_UNIT"], period)
        strata = _strata_names(values["COVARIATE_NAMES"], len(study.strata[0]))
        crs = QgsCoordinateReferenceSystem(WGS84) if degrees else call.taken["CRS"]
        fields: dict[str, type] = {"id": str, **({"time": str} if study.times else {})}
        fields |= {**dict.fromkeys(strata, str), "cases": int}
        fields |= {"population": float} if people else {}
        points = (([ids[0], ", ".join(ids[1:])], x, y) for x, y, ids in study.places)
        contents = {
            "OUTPUT": point_content({"id": str, "merged": str}, points, crs),
            "TABLE": _content(fields, _rows(study, call.progress), None),
        }
        with writing(call) as outputs:
            written = {name: outputs.layer(name, content) for name, content in contents.items()}
        _log(call, study, strata)
        return written


def crs_parameter() -> QgsProcessingParameterCrs:
    """Ask where plain x and y lie."""
    crs = QgsProcessingParameterCrs("CRS", tr("Reference system of x and y"), optional=True)
    crs.setHelp(tr("Without one, distances are in the coordinates' own units."))
    return crs


def point_content(
    kinds: Mapping[str, type],
    rows: Iterable[tuple[list[Any], float, float]],
    crs: QgsCoordinateReferenceSystem,
) -> Content:
    """Give points, from their attributes, x and y."""
    points = ((own, QgsGeometry.fromPointXY(QgsPointXY(x, y))) for own, x, y in rows)
    return _content(kinds, points, crs)


def _lines(call: Call, name: str, fewest: int) -> list[Line]:
    from ...engine.reading.files.encodings import decode
    from ...engine.reading.satscan.lines import read_lines

    path = Path(call.algorithm.parameterAsFile(call.parameters, name, call.context))
    call.protect(Storage.at(str(path)))
    try:
        content = path.read_bytes()
    except OSError as error:
        raise SigFSSError(
            tr("“{file}” cannot be read: {reason}.", file=path, reason=error.strerror),
            tr("Check the path of {name}.", name=name),
        ) from error
    call.progress.check()
    return read_lines(path.name, decode(content, "auto", path.name)[0], fewest)


def _strata_names(text: str, count: int) -> list[str]:
    names = text.replace(",", " ").replace(";", " ").split()
    if names and len({name.casefold() for name in names} - {*_OWN_FIELDS}) != count:
        raise SigFSSError(
            tr("The files have {n} covariates, which “{text}” does not name.", n=count, text=text),
            tr("Give each a name of its own, other than {names}.", names=listing(_OWN_FIELDS)),
        )
    return names[:count] or [f"group_{number}" for number in range(1, count + 1)]


def _rows(study: Study, progress: Progress) -> Iterator[tuple[list[Any], QgsGeometry]]:
    times = [(time,) for time in study.times] if study.times else [()]
    for index in progress.over(range(len(study.places))):
        columns = [study.cases[index].astype(int)]
        columns += [] if study.population is None else [study.population[index]]
        numbers = zip(*(column.ravel().tolist() for column in columns))
        for (time, group), amounts in zip(product(times, study.strata), numbers):
            yield [study.places[index].ids[0], *time, *group, *amounts], QgsGeometry()


def _content(
    kinds: Mapping[str, type],
    rows: Iterable[tuple[list[Any], QgsGeometry]],
    crs: QgsCoordinateReferenceSystem | None,
) -> Content:
    """Give points in this `crs` or, without one, rows."""
    from .sinks import Content

    fields = QgsFields()
    for field, kind in kinds.items():
        fields.append(make_field(field, kind))

    def features() -> Iterator[QgsFeature]:
        for attributes, geometry in rows:
            feature = QgsFeature(fields)
            feature.setAttributes(attributes)
            feature.setGeometry(geometry)
            yield feature

    shape, system = (NO_GEOMETRY, QgsCoordinateReferenceSystem()) if crs is None else (_POINT, crs)
    return Content(fields, shape, system, features())


def _log(call: Call, study: Study, strata: Sequence[str]) -> None:
    chosen = ["AREA_KEY=id", "TABLE_KEY=id", "TABLE_FIELDS=cases"]
    chosen += ["TABLE_TIME_FIELD=time"] * bool(study.times)
    chosen += ["TABLE_POPULATION=population"] * (study.population is not None)
    chosen += [f"STRATA={';'.join(strata)}"] * bool(strata)
    call.feedback.pushInfo(
        tr(
            "{cases} cases at {places} locations, {period}. Scan them with: {parameters}",
            cases=figure(study.cases.sum(), ",.0f"),
            places=figure(len(study.places)),
            period=f"{study.times[0]} … {study.times[-1]}" if study.times else tr("without dates"),
            parameters=" ".join(chosen),
        )
    )
    if merged := [" = ".join(place.ids) for place in study.places if len(place.ids) > 1]:
        text = tr("Locations with the same coordinates were merged: {ids}.", ids=listing(merged))
        call.feedback.pushWarning(text)
    if study.outside:
        text = plural(
            study.outside,
            "1 case lies outside the study period, and was left out.",
            "{n} cases lie outside the study period, and were left out.",
        )
        call.feedback.pushWarning(text)
