"""The one registry of methods, from which the engine, the dialog, Processing and the help draw."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..support.errors import SigFSSError
from ..support.text import mark, tr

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
KULLDORFF_1997 = (
    "Kulldorff M. (1997). A spatial scan statistic. Communications in Statistics: Theory and "
    "Methods 26, 1481–1496."
)
KULLDORFF_2005 = (
    "Kulldorff M., Heffernan R., Hartman J., Assunção R., Mostashari F. (2005). A space-time "
    "permutation scan statistic for disease outbreak detection. PLoS Medicine 2, e59."
)


@dataclass(frozen=True)
class Method:
    """A scan statistic. `advice` is untranslated; `builder` names a function under `methods`."""

    key: str
    name: str
    builder: str
    advice: str
    citation: str
    variables: Literal["one", "several", "any"] = "any"
    # Whether `components` and `inertia` apply.
    takes_components: bool = False
    # Whether a Gumbel law fits the permutation maxima well enough; see docs/accuracy.md.
    gumbel: bool = False
    # Whether the strongest cluster has the smallest statistic.
    minimised: bool = False
    # Whether it is one of Kulldorff's scans, which take whole counts and no curves.
    counts: bool = False

    def suits(self, variables: int) -> bool:
        """Whether the method is defined for so many variables."""
        return self.variables in ("any", "one" if variables == 1 else "several")

    def require(self, variables: int) -> None:
        """Refuse a number of variables for which the method is not defined."""
        if self.suits(variables):
            return
        if self.variables == "one":
            cause = tr("{method} takes one variable, not {n}.", method=self.name, n=variables)
        else:
            cause = tr("{method} needs two or more variables, not one.", method=self.name)
        others = ", ".join(method.key for method in METHODS.values() if method.suits(variables))
        raise SigFSSError(cause, tr("Choose one of these methods: {methods}.", methods=others))


_ROWS = (
    Method(
        "sigfss",
        "SigFSS",
        "ladders.sigfss",
        mark("A good first choice: it compares both the level and the shape of the curves."),
        FREVENT_SIGNATURES,
        takes_components=True,
        gumbel=True,
    ),
    Method(
        "omnibus",
        "Omnibus",
        "ladders.omnibus",
        mark("Use it on noisy rates, or to miss as little as possible: it tries several views."),
        FREVENT_SIGNATURES,
        gumbel=True,
    ),
    Method(
        "npfss",
        "NPFSS",
        "integrated.npfss",
        mark("Use it for a lasting difference in level when a few areas have extreme values."),
        SMIDA_2022,
        gumbel=True,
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
    Method(
        "poisson",
        "Poisson",
        "",
        mark("Use it to ask where, and when, there were more cases than the population explains."),
        KULLDORFF_1997,
        "one",
        gumbel=True,
        counts=True,
    ),
    Method(
        "spacetime_permutation",
        "Space-time permutation",
        "",
        mark("Use it to find an outbreak in cases alone, with no population."),
        KULLDORFF_2005,
        "one",
        gumbel=True,
        counts=True,
    ),
)
METHODS = {method.key: method for method in _ROWS}
