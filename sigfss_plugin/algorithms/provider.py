"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...engine.support.about import version
from ..support import about
from .compare import CompareAlgorithm
from .import_satscan import ImportSatscanAlgorithm
from .run_satscan import RunSatscanAlgorithm
from .scan import ScanAlgorithm
from .simulate import SimulateAlgorithm
from .surveillance import MarkAlgorithm, ReplayAlgorithm, WatchAlgorithm


class Provider(QgsProcessingProvider):
    """Offers the algorithms, under ids such as sigfss:scan."""

    def id(self) -> str:
        return "sigfss"

    def name(self) -> str:
        return "SigFSS"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return about.icon()

    def loadAlgorithms(self) -> None:
        for algorithm in (
            ScanAlgorithm,
            CompareAlgorithm,
            SimulateAlgorithm,
            ImportSatscanAlgorithm,
            RunSatscanAlgorithm,
            WatchAlgorithm,
            ReplayAlgorithm,
            MarkAlgorithm,
        ):
            self.addAlgorithm(algorithm())
