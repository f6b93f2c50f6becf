"""sigfss:runsatscan."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFile

from ...engine.catalog.satscan_options import OPTIONS, PARAMETER_FILE
from ...engine.support.progress import Progress
from ...engine.support.storage import Storage
from ...engine.support.text import mark, tr
from .call import Call
from .import_satscan import crs_parameter, point_content
from .publishing import Publishing

if TYPE_CHECKING:
    from ...engine.catalog.settings import Settings
    from ...engine.workflow.stages import Loaded
    from ..reading.layer_snapshot import Snapshot


class RunSatscanAlgorithm(Publishing):
    """A parameter file of SaTScan, run with the files that it names."""

    key = "runsatscan"
    title = mark("Run a SaTScan parameter file")
    summary = mark(
        "Runs the analysis of a SaTScan parameter file (.prm), without SaTScan.\n"
        "It takes the Poisson, Bernoulli, space-time permutation, ordinal and multinomial models. "
        "The locations come back with their id and their cluster in sf_cluster. A setting that "
        "would change the answer, and that SigFSS lacks, stops the run by its name."
    )
    described = OPTIONS
    basic = ("ALPHA", "TITLE", "MEASURE", "SOURCE")

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = f"{tr('Parameter files')} (*.prm *.PRM);;{tr('All files')} (*)"
        file = QgsProcessingParameterFile(
            PARAMETER_FILE.name, tr(PARAMETER_FILE.label), fileFilter=kinds
        )
        file.setHelp(tr(PARAMETER_FILE.help))
        self.addParameter(file)
        self.addParameter(crs_parameter())
        super().initAlgorithm(configuration)

    def gather(self, call: Call) -> None:
        """The reference system may be the project's, or a layer's."""
        call.taken["CRS"] = self.parameterAsCrs(call.parameters, "CRS", call.context)

    def load(self, call: Call, progress: Progress) -> tuple[Loaded, Settings]:
        from ...engine.reading.satscan.session import Session
        from ...engine.workflow.stages import Loaded

        own = dict(call.values)
        path = Path(self.parameterAsFile(call.parameters, PARAMETER_FILE.name, call.context))
        session = Session(path, own.pop("ALPHA"))
        for file in session.files:
            call.protect(Storage.at(str(file)))
        reading, settings = session.read(partial(_points, call), progress)
        return Loaded(reading), settings.but(**own)


def _points(
    call: Call, name: str, rows: Sequence[tuple[str, float, float]], degrees: bool
) -> Snapshot:
    from qgis.core import QgsExpressionContext

    from ..reading.layer_snapshot import Snapshot
    from ..reading.places import WGS84

    crs = QgsCoordinateReferenceSystem(WGS84) if degrees else call.taken["CRS"]
    content = point_content({"id": str}, (([own], x, y) for own, x, y in rows), crs)
    features = list(content.features)
    for number, feature in enumerate(features, 1):
        feature.setId(number)
    own = name, content.fields, crs, content.wkb_type, len(features), lambda: features
    return Snapshot(*own, QgsExpressionContext(), call.context.transformContext())
