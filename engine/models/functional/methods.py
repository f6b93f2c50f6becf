"""The methods for curves. Each turns curves into features, which the null maps shuffle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal

from ...catalog.model import Model, Wording
from ...catalog.registry import OPTIONS
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import figure, mark, tr

if TYPE_CHECKING:
    from ...curves.sample import Sample
    from ...data.result import ScanResult
    from ...inference.feature_scan.statistic import Statistic

FREVENT_SIGNATURES = (
    "Frévent C. (2025). A signature-based spatial scan statistic for functional data. "
    "arXiv:2511.22432."
)
FREVENT_2021 = (
    "Frévent C., Ahmed M.-S., Marbac M., Genin M. (2021). Detecting spatial clusters in "
    "functional data: new scan statistic approaches. Spatial Statistics 46, 100550."
)
FREVENT_PACKAGE = (
    "Frévent C., Ahmed M.-S., Soula J., Cucala L., Smida Z., Dabo-Niang S., Genin M. (2022). "
    "The R package HDSpatialScan for the detection of clusters of multivariate and functional "
    "data using spatial scan statistics. The R Journal. doi:10.32614/RJ-2022-045"
)
FREVENT_2023 = (
    "Frévent C., Ahmed M.-S., Dabo-Niang S., Genin M. (2023). Investigating spatial scan "
    "statistics for multivariate functional data. Journal of the Royal Statistical Society C. "
    "doi:10.1093/jrsssc/qlad017"
)
SMIDA_2022 = (
    "Smida Z., Cucala L., Gannoun A., Durif G. (2022). A Wilcoxon-Mann-Whitney spatial scan "
    "statistic for functional data. Computational Statistics & Data Analysis, 107378."
)
SMIDA_2025 = (
    "Smida Z., Laurent T., Cucala L. (2025). A Hotelling spatial scan statistic for functional "
    "data: application to economic and climate data. Spatial Statistics 66, 100888."
)


def of_few_cases() -> Wording:
    """Say how a rare disease was tested."""
    text = tr(
        "Cases were few, so windows were ranked by their Poisson log likelihood ratio, over the "
        "whole series and over parts of it."
    )
    maps = mark(
        "{n} maps simulated with cases falling in proportion to those expected, allowing for the "
        "variation between neighbouring areas"
    )
    caption = mark("{n} maps were simulated, on which cases fall at random where expected.")
    return Wording([text], maps, caption)


def how_weighted(result: ScanResult) -> str:
    """Say how much each area counted."""
    if result.weighted:
        return tr(
            "Areas were weighted by the precision that their population gives, with the "
            "variation between areas estimated from the map."
        )
    return tr("The scan was unweighted: each area counted once, whatever its population.")


@dataclass(eq=False)
class Method(Model):
    """`builder` names the function, in a module of this folder, that makes its `Statistic`."""

    key: str
    name: str
    builder: str
    advice: str
    citation: str
    variables: Literal["one", "several", "any"] = "any"
    takes_components: bool = False
    # Whether a Gumbel law fits the permutation maxima well enough; see docs/accuracy.md.
    gumbel: bool = False
    minimised: bool = False
    sees_swings: bool = False
    in_own_units: bool = False
    # Whether it scans the cases of a rare disease, rather than their rates.
    scans_rare_cases: bool = False
    # For the methods section, unless the user chose K.
    tried: str = ""

    def __post_init__(self) -> None:
        names = ["LOG_TRANSFORM", "ADJUST_AUTOCORRELATION", "CHECK_SMOOTHNESS"]
        names += ["COMPONENTS", "INERTIA"] * self.takes_components
        self.options = [OPTIONS[name] for name in names]
        self.ignores = () if self.gumbel else ("GUMBEL",)
        self.module, _, self._function = self.builder.partition(".")

    @property
    def fitted(self) -> Any:
        from .fit import FunctionalFit

        return FunctionalFit

    def statistic(self, sample: Sample, progress: Progress) -> Statistic:
        """Build the features. A set without loads of its own takes the sample's."""
        build = getattr(import_module(f".{self.module}", __package__), self._function)
        statistic: Statistic = build(sample, progress)
        sets = (
            replace(each, loads=sample.loads) if each.loads is None else each
            for each in statistic.feature_sets
        )
        return replace(statistic, feature_sets=tuple(sets))

    def check(self, settings: Mapping[str, Any]) -> None:
        if settings["COMPONENTS"] and settings["INERTIA"]:
            raise SigFSSError(
                tr("Both a number of components and an inertia threshold were given."),
                tr("Give one of them, or neither for the automatic choice."),
            )

    def wording(self, settings: Mapping[str, Any], result: ScanResult) -> Wording:
        if self.scans_rare_cases and not result.most_likely_cluster.components:
            return of_few_cases()
        if result.weighted:
            text = " ".join(self._steps(settings, result))
            maps = mark("{n} random permutations of the standardised series among the areas")
            caption = mark(
                "The series were shuffled among the areas {n} times, allowing for their "
                "populations."
            )
        else:
            text = " ".join(self._steps(settings, result))
            maps = mark("{n} random permutations of the series among the areas")
            caption = mark("The series were shuffled among the areas {n} times.")
        return Wording([text], maps, caption)

    def _steps(self, settings: Mapping[str, Any], result: ScanResult) -> Iterator[str]:
        yield how_weighted(result)
        if settings["LOG_TRANSFORM"]:
            yield tr("The values were log-transformed.")
        if result.rho is not None:
            text = mark("Spatial autocorrelation was first filtered out (filter strength {rho}).")
            yield tr(text, rho=figure(result.rho, ".2f"))
        if settings["COMPONENTS"] or settings["INERTIA"]:
            count = result.most_likely_cluster.components
            yield tr("The number of principal components was {n}.", n=count)
        elif self.tried:
            yield tr(self.tried)


METHODS = (
    Method(
        "sigfss",
        "SigFSS",
        "signature_ranks.sigfss",
        mark("A good first choice: it compares both the level and the shape of the curves."),
        FREVENT_SIGNATURES,
        takes_components=True,
        sees_swings=True,
        tried=mark("Several numbers of principal components were tried, within one test."),
        gumbel=True,
    ),
    Method(
        "omnibus",
        mark("Level and shape"),
        "signature_ranks.omnibus",
        mark("Use it on noisy rates, or to miss as little as possible: it tries several views."),
        FREVENT_SIGNATURES,
        gumbel=True,
        scans_rare_cases=True,
        tried=mark("Several views of the series, from level to shape, were tried within one test."),
    ),
    Method(
        "npfss",
        "NPFSS",
        "integrated.npfss",
        mark("Use it for a lasting difference in level when a few areas have extreme values."),
        SMIDA_2022,
        gumbel=True,
        in_own_units=True,
    ),
    Method(
        "pfss",
        "PFSS",
        "integrated.pfss",
        mark("Use it for a lasting difference in the average, when no area has extreme values."),
        FREVENT_2021,
        "one",
    ),
    Method(
        "dffss",
        "DFFSS",
        "pointwise.dffss",
        mark("Use it for a brief, sharp difference, when no area has extreme values."),
        FREVENT_2021,
        "one",
    ),
    Method(
        "urbfss",
        "URBFSS",
        "pointwise.urbfss",
        mark("Use it for a brief, sharp difference when the values are skewed or extreme."),
        FREVENT_PACKAGE,
        "one",
        gumbel=True,
    ),
    Method(
        "hfss",
        "HFSS",
        "hotelling.hfss",
        mark("Use it for a small difference in shape between smooth curves, such as a cycle."),
        SMIDA_2025,
        "one",
        takes_components=True,
    ),
    Method(
        "mdffss",
        "MDFFSS",
        "pointwise.mdffss",
        mark("Use it for a brief difference in several variables without extreme values."),
        FREVENT_2023,
        "several",
    ),
    Method(
        "mrbfss",
        "MRBFSS",
        "pointwise.mrbfss",
        mark("Use it for a brief difference in several variables that are skewed or extreme."),
        FREVENT_2023,
        "several",
        gumbel=True,
    ),
    Method(
        "mpfss_pillai",
        "MPFSS (Pillai)",
        "integrated.pillai",
        mark("Use it for lasting differences in the averages of several variables."),
        FREVENT_2023,
        "several",
    ),
    Method(
        "mpfss_lawley_hotelling",
        "MPFSS (Lawley-Hotelling)",
        "integrated.lawley_hotelling",
        mark("Use it like Pillai's form, to give more weight to one large difference."),
        FREVENT_2023,
        "several",
    ),
    Method(
        "mpfss_roy",
        "MPFSS (Roy)",
        "integrated.roy",
        mark("Use it when several variables are expected to differ together, in one direction."),
        FREVENT_2023,
        "several",
    ),
    Method(
        "mpfss_wilks",
        "MPFSS (Wilks)",
        "integrated.wilks",
        mark("Use it to match a classical MANOVA. Its statistic is smaller for stronger clusters."),
        FREVENT_2023,
        "several",
        minimised=True,
    ),
)
