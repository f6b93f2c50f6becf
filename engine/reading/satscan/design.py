"""The analysis that a parameter file asks for, in SigFSS's settings."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...catalog import registry
from ...catalog.model import Model
from ...catalog.window_family import WHOLE_MAP
from ...support.geometry import MEAN_RADIUS
from .parameters import Parameters

MODELS = {0: "poisson", 1: "bernoulli", 2: "spacetime_permutation", 3: "ordinal", 7: "multinomial"}
# For each AnalysisType: the period, and whether places are compared.
ANALYSES = {1: ("whole", True), 2: ("any", False), 3: ("any", True)}
ANALYSES |= {4: ("latest", True), 6: ("latest", False)}
UNITS = {0: "none", 1: "year", 2: "month", 3: "day", 4: "number"}
# SaTScan's Earth, in metres.
ITS_RADIUS = 6_367_000
# These change the answer unless they have this value. Any other unknown setting must be off.
AS_IT_COMES = {
    "MinimumTemporalClusterSize": "1",
    "MinimumCasesInHighRateClusters": "2",
    "ReportHierarchicalClusters": "y",
}
# These only say what SaTScan writes, or how it runs; so do all those of these sections.
WITHOUT_EFFECT = re.compile(
    r"Results\w*|Output\w*|\w*(ASCII|DBase|KML|KMZ|HTML)|Launch\w+|TemporalGraph\w+|Print\w+"
    r"|CriticalValue\w*|ReportClusterRank|StudyPeriodCheckType|EarlyTerminationThreshold"
    r"|ExecutionType|NumberParallelProcesses|SuppressWarnings|LogRunToHistoryFile|Version"
    r"|ValidateParameters|RandomSeed|RandomlyGenerateSeed|\w*Email\w*|\w*Linelist\w*|LineList\w+"
    r"|\w*CacheFile\w*|ClusterSignificance\w*|ReportGiniIndexCoefficents|ThresholdLocations\w+",
    re.IGNORECASE,
)
QUIET_SECTIONS = (
    *("output", "other output", "temporal output", "run options", "system"),
    *("notifications", "email alerts", "line list", "linelist"),
)
# These are read with the files, or matter only where another setting, which is checked, is on.
DEPENDENT = re.compile(
    r"\w*File(name)?\d*|\w+_Reported(?<!Option_Reported)|MaxSpatialSize\w+|MaxSizeIn\w+"
    r"|NonCompactnessPenalty|Ellipse\w+|Interval\w+Range|RiskThreshold\w+|TimeTrend(Percentage|Type)"
    r"|ProspectiveStartDate|ProspectiveFrequency\w*|IterativeScanMax\w+|Drilldown\w+|Oliveira\w+"
    r"|NumBootstrapReplications|Power\w+|NumberPowerReplications|ReportPowerEvaluation\w+|Gini\w+"
    r"|SpatialMaxima|PurposeLocationsNetworkFile|TimeAggregation\w+|MaxTemporalSize\w*"
    r"|MultipleDataSetsPurposeType|TimeTrendConvergence|StartDate|EndDate",
    re.IGNORECASE,
)
# These do nothing in a scan of places alone, and these in one of time alone.
_OF_BOTH = ("IncludePurelySpatial", "IncludePurelyTemporal")
OF_TIME = ("MinimumTemporalClusterSize", "IncludeClusters", "AdjustForEarlierAnalyses", *_OF_BOTH)
OF_PLACES = (
    *("UseGridFile", "UseNeighborsFile", "UseLocationsNetworkFile", "SpatialWindowShapeType"),
    *("UseDistanceFromCenterOption", "CriteriaForReportingSecondaryClusters"),
    *("ReportHierarchicalClusters", *_OF_BOTH),
)


class Design(NamedTuple):
    """The options, and how to read the files.

    Attributes
    ----------
    unit, length : the cases are counted by so many of this unit; all together if `length` is 0.
    longest : a period's most units or, as a negative number, its largest share of them.
    suffixes : what follows CaseFile and the like, for each data set.
    is_lenient : whether a line whose location is not known is passed over.
    """

    options: dict[str, Any]
    degrees: bool
    unit: str
    length: int
    longest: float
    suffixes: list[str]
    is_lenient: bool

    @property
    def model(self) -> Model:
        """The model that ModelType names."""
        return registry.MODELS[self.options["METHOD"]]


def design_of(given: Parameters, alpha: float) -> Design:
    """Take each setting in, or stop at those that cannot be. Clusters are listed up to `alpha`."""
    method, (period, spatial) = (
        given.code("ModelType", 0, MODELS),
        given.code("AnalysisType", 1, ANALYSES),
    )
    degrees, unit = (
        given.code("CoordinatesType", 1, {0: False, 1: True}),
        given.code("PrecisionCaseTimes", 1, UNITS),
    )
    model = registry.MODELS[method]
    maps = int(given.number("MonteCarloReps", 999, 0, 999_999)) or 999
    options: dict[str, Any] = {
        "METHOD": method,
        "PERIOD": period,
        "DIRECTION": given.code("ScanAreas", 1, {1: "high", 2: "low", 3: "both"}),
        "PERMUTATIONS": maps,
        # SaTScan lists every cluster that beats any of the random maps.
        "ALPHA": min(alpha, maps / (maps + 1)),
        "GUMBEL": given.flag("ReportGumbel") | (given.number("PValueReportType", 0, 0, 3) == 3),
        **(_windows(given, degrees) if spatial else {"WINDOW_SHAPE": WHOLE_MAP}),
    }
    length, longest = 0, 0.0
    if period != "whole":
        dated = {code: each for code, each in UNITS.items() if code}
        given.code("PrecisionCaseTimes", 1, dated)
        unit = given.code("TimeAggregationUnits", 1, dated)
        length = int(given.number("TimeAggregationLength", 1, 1))
        scale = given.code("MaxTemporalSizeInterpretation", 0, {0: -0.01, 1: 1.0})
        longest = scale * given.number("MaxTemporalSize", 50, 0, 90 if scale < 0 else 1e9)
        options |= _adjustments(given, model, spatial, is_daily=(unit, length) == ("day", 1))
    elif unit in ("month", "day"):
        unit = "year"
    if period == "latest":
        given.code("ProspectiveFrequencyType", 0, {0: None})
    if period == "whole" and given.flag("IterativeScan"):
        if given.number("IterativeScanMaxIterations", 10) < 10:
            raise given.lacking(["IterativeScanMaxIterations"], "IterativeScanMaxIterations=10")
        options["SECONDARY"] = "sequential"
        options["ALPHA"] = min(
            options["ALPHA"], given.number("IterativeScanMaxPValue", 0.05, 1e-6, 1)
        )
    suffixes = _data_sets(given, model)
    idle = [*OF_TIME * (period == "whole"), *OF_PLACES * (not spatial)]
    idle += ["IncludeClusters"] * (period == "latest")
    # SaTScan itself reports Gini clusters only for one data set of places, and no categories.
    if period != "whole" or len(suffixes) > 1 or model.has_categories:
        idle.append("ReportGiniClusters")
    is_lenient = given.code("GeographicalCoordinatesCheckType", 0, {0: False, 1: True})
    _require_known(given, {name.lower() for name in idle})
    return Design(options, degrees, unit, length, longest, suffixes, is_lenient)


def _windows(given: Parameters, degrees: bool) -> dict[str, Any]:
    share = given.number("MaxSpatialSizeInPopulationAtRisk", 50, 1e-6, 50) / 100
    options: dict[str, Any] = {"MAX_POPULATION_SHARE": share * (share < 0.5)}
    if given.flag("UseLocationsNetworkFile"):
        given.code("PurposeLocationsNetworkFile", 1, {1: None})
        options["NETWORK"] = given.file("LocationsNetworkFilename")
    elif given.flag("UseNeighborsFile"):
        options["NETWORK"] = given.file("NeighborsFilename")
    if given.flag("UseGridFile"):
        if "NETWORK" in options:
            raise given.lacking(["UseGridFile"], "UseGridFile=n")
        options["SITES"] = given.file("GridFile")
    if not given.flag("UseNeighborsFile") and given.flag("UseDistanceFromCenterOption"):
        scale = MEAN_RADIUS / ITS_RADIUS if degrees and "NETWORK" not in options else 1
        options["MAX_RADIUS"] = scale * given.number("MaxSpatialSizeInDistanceFromCenter", 1, 1e-12)
    if given.code("SpatialWindowShapeType", 0, {0: False, 1: True}):
        for name, usual in (("EllipseShapes", "1.5,2,3,4,5"), ("EllipseAngles", "4,6,9,12,15")):
            if given.text(name, usual).replace(" ", "") != usual:
                raise given.lacking([name], f"{name}={usual}")
        penalty = given.code("NonCompactnessPenalty", 1, {0: 0.0, 1: 0.5, 2: 1.0})
        options |= {"WINDOW_SHAPE": "ellipse", "ELONGATION_PENALTY": penalty}
    return options


def _adjustments(given: Parameters, model: Model, spatial: bool, is_daily: bool) -> dict[str, Any]:
    stratified = {0: False, 4: True} if model.needs_population and spatial else {0: False}
    options = {"TIME_STRATIFIED": given.code("TimeTrendAdjustmentType", 0, stratified)}
    if is_daily and not model.needs_shares:
        options["DAY_OF_WEEK"] = given.flag("AdjustForWeeklyTrends")
    return options


def _data_sets(given: Parameters, model: Model) -> list[str]:
    named = (
        re.fullmatch(r"casefile(\d+)", name.lower()) for name, value, _ in given.unheeded() if value
    )
    more = sorted((each[1] for each in named if each), key=int)
    if more and model.has_categories:
        raise given.lacking([f"CaseFile{more[0]}"])
    if more:
        given.code("MultipleDataSetsPurposeType", 0, {0: None})
    return ["", *more]


def _require_known(given: Parameters, idle: set[str]) -> None:
    """Stop at any setting that is on, and is not known to leave the answer as it is."""
    usual, lacking = {name.lower(): value for name, value in AS_IT_COMES.items()}, {}
    for name, value, section in given.unheeded():
        is_quiet = WITHOUT_EFFECT.fullmatch(name) or section.lower() in QUIET_SECTIONS
        is_dependent = DEPENDENT.fullmatch(name) and not name.lower().startswith("use")
        wanted = usual.get(name.lower(), "n" if value.isalpha() else "0")
        # An import wizard's code of 0 is a CSV file, and so is not off.
        is_off = value.lower() in (wanted, wanted.replace("n", "no"), "") and "-" not in name
        if value and not (is_off or is_quiet or is_dependent or name.lower() in idle):
            lacking[name] = wanted if value.isalnum() and "-" not in name else ""
    if lacking:
        instead = ", ".join(f"{name}={value}" for name, value in lacking.items())
        raise given.lacking(list(lacking), instead * all(lacking.values()))
