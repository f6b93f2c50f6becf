"""What the rest of the program knows of a model. It asks these things, and never the name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ..support.text import mark, tr
from .analysis_options import SOUGHT
from .option import Option
from .window_family import WHOLE_MAP

if TYPE_CHECKING:
    from ..data.dataset import Dataset
    from ..data.result import ScanResult


# The ways in which a model that `names_terms` finds series to differ.
TERMS = {
    "level": mark("Level"),
    "trend": mark("Trend"),
    "episode": mark("Excess or dip for a time"),
    "timing": mark("Timing"),
    "swing": mark("Size of the swings"),
    "erratic": mark("Erratic series"),
    "lead": mark("Which variable leads"),
    "coupling": mark("Moving together"),
    "course": mark("Other differences"),
}


class Wording(NamedTuple):
    """How a report tells of a test. The null maps' texts are untranslated, and take their `{n}`.

    Attributes
    ----------
    statistic : sentences for the methods section.
    null_maps, caption : what the p-values come from, there and under their chart.
    expected, expected_note : where the expected cases come from, unless it is a population.
    search : sentences in place of the usual ones on the windows, the test and further clusters.
    bars : what the chart of the null distribution counts, untranslated.
    """

    statistic: Sequence[str]
    null_maps: str = mark("{n} maps simulated without a cluster")
    caption: str = mark("{n} maps were simulated without a cluster.")
    expected: str = ""
    expected_note: str = ""
    search: Sequence[str] = ()
    bars: str = ""


class Model:
    """A scan statistic with its null hypothesis. QGIS loads each at start-up, without NumPy."""

    # The value of METHOD, and what the user reads, untranslated.
    key: str
    name: str
    advice: str
    citation: str = ""
    # Options that only some models take. Any other model refuses them.
    options: Sequence[Option] = ()
    # The options that it accepts, but that change nothing.
    ignores: Sequence[str] = ("COVARIATES", "WEIGHTING")
    variables: Literal["one", "several", "any"] = "one"
    # The values of PERIOD that it can scan. The first is its own.
    periods: Sequence[str] = ("whole",)
    # Whether it takes whole counts, and compares them with the expected cases.
    scans_cases = False
    needs_population = False
    # Whether its noise is binomial where the cases are part of a total; and if they must be.
    knows_shares = needs_shares = False
    # Whether its variables are the categories that the people fall into, and if those are grades.
    has_categories = has_order = False
    # Whether its windows are SaTScan's: on a sphere, at its angles, and one cluster to a centre.
    like_satscan = False
    # Whether the strongest cluster has the smallest statistic.
    minimised = False
    # Whether erratic series stand out to it, whatever their level.
    sees_swings = False
    # Whether each cluster is of one of the TERMS. Clusters of different terms may overlap.
    names_terms = False
    # Whether it can be run morning after morning, into a history of signals.
    watches = False
    # Whether it is stratified by time, whatever TIME_STRATIFIED says.
    always_stratified = False

    @property
    def label(self) -> str:
        """Its name in the language that is spoken."""
        return tr(self.name)

    @property
    def fitted(self) -> Any:
        """Its subclass of `inference.fit.Fit`, which does the arithmetic."""
        raise NotImplementedError

    def suits(self, variables: int) -> bool:
        """Whether it is defined for so many variables."""
        return self.variables in ("any", "one" if variables == 1 else "several")

    def period(self, values: Mapping[str, Any]) -> str:
        """Give the PERIOD that these options have it scan."""
        if values["PERIOD"] != "auto":
            return values["PERIOD"]
        timed = values.get("WINDOW_SHAPE") == WHOLE_MAP and "any" in self.periods
        return "any" if timed else self.periods[0]

    def own_limits(self, values: Mapping[str, Any], dataset: Dataset) -> dict[str, Any]:
        """Give its own values for the limits that were left to it."""
        return {}

    def check(self, settings: Mapping[str, Any]) -> None:
        """Refuse its options where they do not go together."""

    def compares_within_times(self, settings: Mapping[str, Any]) -> bool:
        """Whether the cases expected at each time add up to the whole map's at that time."""
        return True

    def sought(self, settings: Mapping[str, Any]) -> str:
        """Say, untranslated, what a scan of cases looks for."""
        return SOUGHT[settings["DIRECTION"]]

    def wording(self, settings: Mapping[str, Any], result: ScanResult) -> Wording:
        """Say how this result was tested."""
        return Wording([tr("Windows were ranked by the {name} statistic.", name=self.label)])
