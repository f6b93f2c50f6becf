"""A small SaTScan study of cases and controls, saved as its Windows program saves one."""

import numpy as np

from tests.samples import grid

HIGH = {"P0", "P1", "P5", "P6"}
# Those of SaTScan 10's settings that are not 0 or n as they come, and some that are.
AS_SAVED = """[Analysis]
;a comment
AnalysisType=1
ModelType=1
ScanAreas=1
TimeAggregationUnits=3
TimeAggregationLength=1
[Temporal Window]
MinimumTemporalClusterSize=1
MaxTemporalSize=50
IntervalStartRange=2000/1/1,2000/12/31
IntervalEndRange=2000/1/1,2000/12/31
[Spatial Window]
MaxSpatialSizeInPopulationAtRisk=50
MaxSpatialSizeInMaxCirclePopulationFile=50
MaxSpatialSizeInDistanceFromCenter=1
NonCompactnessPenalty=1
IsotonicScan=0
PurposeLocationsNetworkFile=1
[Cluster Restrictions]
RiskLimitHighClusters=n
RiskThresholdHighClusters=1
RiskThresholdLowClusters=1
MinimumCasesInHighRateClusters=2
[Inference]
EarlyTerminationThreshold=50
MonteCarloReps=99
ProspectiveStartDate=2000/12/31
ProspectiveFrequency=1
IterativeScanMaxIterations=10
IterativeScanMaxPValue=0.05
DrilldownMinimumClusterLocations=2
DrilldownClusterPvalueCutoff=0.05
NumBootstrapReplications=1000
OliveiraPvalueCutoff=0.05
PowerEvaluationTotalCases=600
NumberPowerReplications=1000
[Spatial Output]
LaunchMapViewer=y
IncludeClusterLocationsKML=y
ThresholdLocationsSeparateKML=1000
ReportHierarchicalClusters=y
CriteriaForReportingSecondaryClusters=0
ReportGiniClusters=n
SpatialMaxima=1,2,3,4,5,6,8,10,12,15,20,25,30,40,50
GiniIndexClustersPValueCutOff=0.05
MaxSpatialSizeInPopulationAtRisk_Reported=50
UseDistanceFromCenterOption_Reported=n
MaxSizeInMaxCirclePopulationFile_Reported=50
MaxSpatialSizeInDistanceFromCenter_Reported=1
[Other Output]
CutoffClusterLinelistCSV=0.05
[Elliptic Scan]
EllipseShapes=1.5,2,3,4,5
EllipseAngles=4,6,9,12,15
[System]
Version=10.2.0
[Input]
CaseFile=C:\\Users\\Epi\\My Study\\data\\Study.CAS
ControlFile=C:\\Users\\Epi\\My Study\\data\\study.ctl
PopulationFile=
CoordinatesFile=C:\\Users\\Epi\\My Study\\study.geo
PrecisionCaseTimes=0
CoordinatesType=0
StartDate=2000/1/1
EndDate=2000/12/31
"""


def write_study(folder, **changes):
    """Write the files, which have left their Windows folder, and give the parameters' path."""
    ids = [f"P{index}" for index in range(25)]
    cases = np.array([30 if each in HIGH else 10 for each in ids])
    (folder / "data").mkdir(exist_ok=True)
    for name, columns in (
        ("data/study.cas", [cases]),
        ("data/study.ctl", [100 - cases]),
        ("study.geo", grid(5).T),
    ):
        (folder / name).write_text("\n".join(" ".join(map(str, x)) for x in zip(ids, *columns)))
    lines = [x for x in AS_SAVED.splitlines() if x.partition("=")[0] not in changes]
    lines += [f"{name}={value}" for name, value in changes.items()]
    (folder / "study.prm").write_bytes("\r\n".join(lines).encode())
    return folder / "study.prm"
