"""What a scan returns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..support.arrays import Array


@dataclass(frozen=True)
class Notice:
    """A warning to read before publishing. `code` is stable; `text` is translated."""

    code: str
    text: str


@dataclass(frozen=True)
class Tally:
    """A cluster's cases against those expected, over its period. Limits are 95%.

    Attributes
    ----------
    observed, expected : expected cases come from the map's own rates, strata and covariates.
        For a later cluster of a sequential search, the map is that without the earlier ones.
    ratio, ratio_limits : observed over expected, with exact Poisson limits.
    relative_risk : that ratio over the same ratio outside; None if there is no case outside.
    population : the mean number of people. It and the rates are None without a population.
    rate_inside, rate_outside : pooled crude rates for one time.
    standardised_rate, standardised_limits : the directly standardised rate, with Dobson's limits;
        None without ages, or under 10 cases.
    total : for a share, the people that the observed cases are part of. The limits are then
        binomial, and the rates are shares.
    """

    observed: float
    expected: float
    ratio: float
    ratio_limits: tuple[float, float]
    relative_risk: float | None
    population: float | None = None
    rate_inside: float | None = None
    rate_outside: float | None = None
    standardised_rate: float | None = None
    standardised_limits: tuple[float, float] | None = None
    total: float | None = None


@dataclass(frozen=True)
class Contrast:
    """A cluster against the comparison: the areas in no cluster or, if few, all the others.

    With cases and population the figures are pooled rates, adjusted as the expected cases are.
    With expected cases alone they are ratios of observed to expected. Rates or means that weigh by
    a population are pooled over it.

    Attributes
    ----------
    pattern : with the `periods` (first and last time index) of its figures,
        "higher", "lower", "unclear": the whole series, or a space-time cluster's own period;
        "above_typical", "below_typical": the same, for a cluster that differs from the typical
        area but not from the total, with the medians of the areas as figures;
        "rising", "falling": an early and a late period;
        "excess", "dip": the period in which it occurs;
        "shortfall": the same, where the cluster lay below but did not fall, as in a missed wave;
        "earlier", "later": the cluster's peak and the comparison's peak;
        "more_variable", "less_variable": the whole series, with the typical swing as figures.
        With `sigterms`, the last four have the whole series' levels as figures, as have
        "larger_swings", "smaller_swings", "leads", "together" and "apart".
        Of categories, the one most in excess is "higher_grades", "lower_grades" or "other_mix".
    inside, outside : the cluster's and the comparison's figure for each of `periods`.
    mean_inside, mean_outside : their levels over the whole series.
    is_ratio : whether `course` divides by the comparison, rather than subtracts it.
    course, low, high : the cluster against the comparison at each time, with a 95% band.
    """

    pattern: str
    periods: tuple[tuple[int, int], ...]
    inside: tuple[float, ...]
    outside: tuple[float, ...]
    mean_inside: float
    mean_outside: float
    is_ratio: bool
    course: tuple[float, ...] = field(repr=False)
    low: tuple[float, ...] = field(repr=False)
    high: tuple[float, ...] = field(repr=False)


@dataclass(frozen=True)
class Carriers:
    """The areas that a pattern is about, where it is not true of the whole cluster.

    They are the one or two without which most of the difference is gone, or else those that show it
    where no more than half do. `inside` and `tally` are as in `Contrast` and `Difference`.
    """

    members: tuple[int, ...]
    inside: tuple[float, ...]
    tally: Tally | None = None


@dataclass(frozen=True)
class Amount:
    """How much a cluster, or its `Carriers`, differs from the other areas in one term.

    Attributes
    ----------
    term, estimate, limits : with 95% limits, for
        "level": the ratio or the difference;
        "trend": what is gained on the others over the whole series;
        "episode": the period against the cluster's own other times;
        "timing": the delay, in the unit of the times;
        "swing", "erratic": the ratio of the season's or waves' size, or of the steps';
        "lead": how much further this variable is ahead of the `other` than elsewhere;
        "coupling": the correlation with the `other` variable.
    is_ratio : whether the estimate is a ratio, rather than a difference.
    inside, outside : for a season, the average year of the cluster and of the others, by month or
        by longer parts. For an episode of counts, its cases and the usual number; of other values,
        the means then and at other times. For a pair of variables, `outside`
        is the lead or the correlation elsewhere.
    middles : where the two seasons are centred, as shares of the year.
    fewest : the smallest number of cases, or sum of values, behind these figures.
    """

    term: str
    estimate: float
    limits: tuple[float, float]
    is_ratio: bool
    other: int | None = None
    inside: tuple[float, ...] = field(default=(), repr=False)
    outside: tuple[float, ...] = field(default=(), repr=False)
    middles: tuple[float, ...] = ()
    fewest: float | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Effect:
    """What one unit more of a covariate does to a variable, with 95% limits.

    For counts it is a factor on the rate (`is_ratio`), and otherwise a difference.
    """

    covariate: str
    variable: int
    estimate: float
    limits: tuple[float, float]
    is_ratio: bool


@dataclass(frozen=True)
class Difference:
    """How one variable differs between a cluster and all other areas, in the input's units.

    Attributes
    ----------
    kind : "higher" or "lower" where the level differs clearly and lastingly, otherwise "shape".
    mean_inside, mean_outside : averages over areas and time, each area counting once.
    period : the first and last index into `ScanResult.times` of the greatest difference.
    tally : observed and expected cases, where there are counts.
    contrast : the pattern, and the course against the comparison.
    carriers : the areas that the pattern is about; None if it is true of the cluster.
    amount : with `sigterms`, how much; None for a variable that the finding is not about.
    evidence : where a scan of cases has several variables, what this one adds to the statistic.
    """

    kind: str
    mean_inside: float
    mean_outside: float
    period: tuple[int, int]
    tally: Tally | None = None
    contrast: Contrast | None = None
    carriers: Carriers | None = None
    amount: Amount | None = None
    evidence: float | None = None


@dataclass(frozen=True)
class Cluster:
    """A window whose series differ from the others.

    Attributes
    ----------
    members : row indices, in rising order: the outline, which is the window unless refined.
    statistic : the method's statistic, after any elongation penalty.
    p_value : the permutation p-value.
    kind : "higher", "lower", "shape", or "mixed" where variables go opposite ways.
    differences : one for each variable.
    centre : the row of the area at the centre; of a refined or joined outline, at its middle.
    radius : in the coordinates' unit, or metres if geodesic. For an ellipse, half its long axis.
        That of a refined or joined outline reaches from its middle to its farthest area.
        Where that would exceed `max_radius`, the centre stays that of the window.
    elongation, angle : long axis over short axis, and its degrees anticlockwise from east.
    components : the K that found the cluster, where the method has one.
    gumbel_p_value : the p-value under a Gumbel fit, where it was asked for and holds.
    window : the rows of the window that was tested, to which the statistic and p-value belong.
        Where the best set joined pieces, it holds all their windows; the test is the strongest's.
    at_limit : whether a limit on size stopped the window from growing.
    span : the first and last time index of a space-time cluster; otherwise None.
    recurrence : with `period="latest"`, the time steps between two such signals by chance alone.
    smooth_p_value : with `check_smoothness`, the p-value against a smooth map.
    term : with `sigterms`, the term in which it differs, or "course" for none; otherwise "".
    site : in a focused test, the row of the site that the window, and its radius, lie around.
    """

    members: tuple[int, ...]
    statistic: float
    p_value: float
    kind: str
    differences: tuple[Difference, ...]
    centre: int
    radius: float
    elongation: float
    angle: float
    components: int | None
    gumbel_p_value: float | None
    window: tuple[int, ...] = ()
    at_limit: bool = False
    span: tuple[int, int] | None = None
    recurrence: float | None = None
    smooth_p_value: float | None = None
    term: str = ""
    site: int | None = None

    @property
    def tally(self) -> Tally | None:
        """The first variable's observed and expected cases, where there are counts."""
        return self.differences[0].tally


def _nothing() -> Array:
    return np.empty(0)


@dataclass(frozen=True, eq=False)
class ScanResult:
    """The outcome of a scan. Its arrays are read-only.

    Attributes
    ----------
    clusters : those with p ≤ alpha, best first. No two overlap, but with `sigterms`.
    most_likely_cluster : the best window, significant or not.
    notices : the warnings.
    null_distribution : the most extreme statistic of each permutation.
    cumulative_inertia : of the leading components; empty where the method has none.
    times : the times that were scanned.
    curves : (sites, times, variables) in the input's units, gaps bridged; NaN for sites left out.
    excluded : the rows that were left out for missing values.
    bridged : how many missing values were filled in.
    morans_i : the spatial autocorrelation of the curves.
    rho : the strength of the filter (the weight of nearby areas), or None without adjustment.
    certainty : with refined outlines, each site's chance of lying in a cluster; otherwise empty.
    observed, expected : (sites, times, variables) cases, NaN where not known; empty without counts.
        In a cluster they are those of its `tally`.
    effects : the fitted effects of the covariates.
    weighted : whether areas weighed by their population.
    thinned : whether large windows were tried only around some centres.
    against_unclustered : whether the comparison is the areas in no cluster, not all the others.
    terms : with `sigterms`, those that were scanned.
    estimates : with `sigterms`, (sites, 3, variables): each area's shrunken level, trend and delay,
        as in `Amount`. NaN where there is none.
    totals : for shares and categories, the people behind `observed`; otherwise empty.
    blocks : whether the large windows were made of blocks of sites.
    thinned_periods : whether long periods were tried only at wider steps.
    """

    clusters: tuple[Cluster, ...]
    most_likely_cluster: Cluster
    notices: tuple[Notice, ...]
    null_distribution: Array
    cumulative_inertia: Array
    times: Array
    curves: Array
    excluded: tuple[int, ...]
    bridged: int
    morans_i: float
    rho: float | None
    certainty: Array = field(default_factory=_nothing)
    observed: Array = field(default_factory=_nothing)
    expected: Array = field(default_factory=_nothing)
    effects: tuple[Effect, ...] = ()
    weighted: bool = False
    thinned: bool = False
    against_unclustered: bool = False
    terms: tuple[str, ...] = ()
    estimates: Array = field(default_factory=_nothing)
    totals: Array = field(default_factory=_nothing)
    blocks: bool = False
    thinned_periods: bool = False

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False

    @property
    def permutations(self) -> int:
        """How many null maps the p-values rest on: with `stop_early`, maybe fewer than asked."""
        return len(self.null_distribution)
