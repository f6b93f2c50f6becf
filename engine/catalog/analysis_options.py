"""The settings of the method, the test and the windows."""

from __future__ import annotations

from ..support.text import mark
from .option import AUTOMATIC, NO_LIMIT, Option
from .window_family import WHOLE_MAP

# Each model and window family adds itself to the choices of METHOD or WINDOW_SHAPE.
METHOD = [
    Option(
        "METHOD",
        "choice",
        "sigfss",
        mark("Method"),
        mark("The scan statistic."),
    ),
    Option(
        "COMPONENTS",
        "count",
        0,
        mark("Components (K)"),
        mark(
            "For SigFSS and HFSS: how many principal components of the curves are compared. "
            "Automatic SigFSS tries 1, 2, 4 … 32, and its p-values allow for that."
        ),
        limits=(0, 1000),
        zero=AUTOMATIC,
    ),
    Option(
        "INERTIA",
        "number",
        0.0,
        mark("Inertia threshold"),
        mark(
            "Instead of K: keep the components that hold this share of the variance, such as 0.95."
        ),
        limits=(0, 1),
        zero=mark("Not used"),
        when=lambda values, _model, _peopled: not values["COMPONENTS"],
    ),
]

SOUGHT = {
    "high": mark("more cases than expected"),
    "low": mark("fewer cases than expected"),
    "both": mark("more or fewer cases than expected"),
}
PERIODS = (
    Option(
        "PERIOD",
        "choice",
        "auto",
        mark("When"),
        mark(
            "For the scans of cases. Automatic is any period for the space-time permutation scan, "
            "the latest for the outbreak scan, and otherwise the whole series."
        ),
        choices={
            "auto": AUTOMATIC,
            "whole": mark("Over the whole series"),
            "any": mark("In any period"),
            "latest": mark("In a period that is still going on"),
        },
    ),
    Option(
        "DIRECTION",
        "choice",
        "high",
        mark("Look for"),
        mark("For the scans of cases: an excess, a shortfall, or either."),
        choices={
            "high": mark("More cases than expected"),
            "low": mark("Fewer cases than expected"),
            "both": mark("More or fewer"),
        },
    ),
    Option(
        "MAX_DURATION",
        "count",
        0,
        mark("Longest a cluster may last"),
        mark(
            "How many days, weeks or years of the table a cluster may last. Automatic is half of "
            "the series. For the outbreak scan it is 7 days, or 4 weeks or months."
        ),
        zero=AUTOMATIC,
        when=lambda values, model, _peopled: model.period(values) != "whole",
    ),
    Option(
        "TIME_STRATIFIED",
        "flag",
        False,
        mark("Take out the whole map's trend and season"),
        mark(
            "For the scans of cases: compare each area with the map at the same time "
            "(time-stratified). A national trend or season is then no cluster."
        ),
        when=lambda values, _model, _peopled: values["WINDOW_SHAPE"] != WHOLE_MAP,
    ),
    Option(
        "DAY_OF_WEEK",
        "flag",
        False,
        mark("Allow for the day of the week"),
        mark("For daily cases: compare Mondays with Mondays, and so on."),
    ),
)

TEST = (
    Option(
        "PERMUTATIONS",
        "count",
        999,
        mark("Permutations"),
        mark("How many shuffled maps the real one is compared with. 999 allows p = 0.001."),
        limits=(1, 999_999),
    ),
    Option(
        "STOP_EARLY",
        "flag",
        False,
        mark("Stop once chance is plain"),
        mark(
            "Skips the remaining permutations once they have shown that nothing is significant. "
            "The p-values stay valid, and a cluster still gets all the permutations."
        ),
        when=lambda _values, model, _peopled: not model.watches,
    ),
    Option(
        "ALPHA",
        "number",
        0.05,
        mark("Significance level"),
        mark("Clusters with a larger p-value are not reported (alpha)."),
        limits=(0, 1),
        positive=True,
        after_test=True,
    ),
    Option(
        "ADJUST_AUTOCORRELATION",
        "flag",
        False,
        mark("Adjust for spatial autocorrelation"),
        mark(
            "Neighbours often resemble each other. This asks whether a cluster is more than such "
            "a smooth map would give. It finds fewer clusters."
        ),
    ),
    Option(
        "CHECK_SMOOTHNESS",
        "flag",
        False,
        mark("Check each cluster against a smooth map"),
        mark(
            "Keeps the clusters, and tests whether each is also more than the likeness of "
            "neighbours would give. It takes a second scan."
        ),
        after_test=True,
    ),
    Option(
        "LOG_TRANSFORM",
        "flag",
        False,
        mark("Scan the logarithms"),
        mark("For skewed rates, so that a few very high values count less. Zeros are allowed."),
    ),
    Option(
        "GUMBEL",
        "flag",
        False,
        mark("Estimate very small p-values"),
        mark(
            "Adds a p-value from a Gumbel fit, which tells apart clusters that are tied at 0.001."
        ),
        after_test=True,
    ),
    Option(
        "MISSING",
        "choice",
        "bridge",
        mark("Missing values"),
        mark("Bridging fills each gap from the area's own values before and after it."),
        choices={
            "bridge": mark("Bridge the gaps"),
            "exclude": mark("Leave those areas out"),
            "stop": mark("Stop"),
        },
    ),
    Option(
        "SEED",
        "count",
        1,
        mark("Random seed"),
        mark("The same seed gives the same p-values."),
    ),
    Option(
        "THREADS",
        "count",
        0,
        mark("Processor cores"),
        mark("How many threads share the work. It changes no result."),
        limits=(0, 1024),
        zero=mark("All"),
        after_test=True,
    ),
)

WINDOWS = [
    Option(
        "MAX_SHARE",
        "number",
        0.5,
        mark("Largest cluster, share of the areas"),
        mark(
            "At most 0.5, which for the scans of cases means half of the expected cases. Choose "
            "the limits before you look at results, or the p-values mislead."
        ),
        limits=(0, 0.5),
        positive=True,
    ),
    Option(
        "MAX_AREAS",
        "count",
        0,
        mark("Largest cluster, in areas"),
        mark(
            "A limit such as 500 makes a very large map quick to scan. Automatic leaves it to the "
            "other limits; without any, the outbreak scan takes 20. Flexible windows of cases "
            "take 15."
        ),
        zero=AUTOMATIC,
    ),
    Option(
        "MAX_RADIUS",
        "number",
        0.0,
        mark("Largest radius, in km"),
        mark("In the layer's own units if it has no coordinate reference system."),
        zero=NO_LIMIT,
    ),
    Option(
        "MAX_POPULATION_SHARE",
        "number",
        0.0,
        mark("Largest cluster, share of the population"),
        mark("At most 0.5. It needs the population, whose mean over time is used."),
        limits=(0, 0.5),
        zero=NO_LIMIT,
        when=lambda _values, model, peopled: peopled or model.scans_cases,
    ),
    Option(
        "MAX_REPORTED_AREAS",
        "count",
        0,
        mark("Report only clusters of up to so many areas"),
        mark("Shows smaller clusters without changing the test, so you may try several values."),
        zero=NO_LIMIT,
        after_test=True,
    ),
    Option(
        "WINDOW_SHAPE",
        "choice",
        "circle",
        mark("Shape of clusters"),
        mark(
            "Ellipses can follow a valley or a coast, but take far longer. Flexible windows "
            "follow bends too. The whole map as the only window asks when, not where."
        ),
    ),
    Option(
        "ELONGATION_PENALTY",
        "number",
        0.5,
        mark("Preference for round shapes"),
        mark("The penalty on long ellipses, from 0 (none) to 1 (strong)."),
        limits=(0, 1),
    ),
    Option(
        "SECONDARY",
        "choice",
        "disjoint",
        mark("Further clusters"),
        mark(
            "The best set reports the separate places that together hold the most evidence. "
            "Strongest first begins with the strongest circle, however large. Scanning again "
            "without each cluster (sequential) finds weak clusters that a strong one hides."
        ),
        choices={
            "disjoint": mark("Strongest first"),
            "sequential": mark("Remove and scan again"),
            "best_set": mark("The best set of places"),
        },
        after_test=True,
    ),
    Option(
        "OUTLINE",
        "choice",
        "window",
        mark("Outlines"),
        mark(
            "After the test, areas may join and leave a cluster. It then follows a valley or a "
            "coast, and drops the ordinary areas inside a circle."
        ),
        choices={"window": mark("As tested"), "refined": mark("Refined")},
        # Redrawn, a cluster could leave its site, or cross where the network does not.
        when=lambda values, model, _peopled: (
            not (values.get("SITES") or values.get("NETWORK") or model.has_categories)
            and values["WINDOW_SHAPE"] != WHOLE_MAP
        ),
        after_test=True,
    ),
    Option(
        "WINDOWS",
        "choice",
        "all",
        mark("Circles to try"),
        mark(
            "Thinned: large circles only around evenly spread centres, which is far quicker on a "
            "large map. The test stays exact. Automatic thins only where that saves real waiting."
        ),
        choices={"all": mark("All"), "thinned": mark("Thinned"), "auto": AUTOMATIC},
        when=lambda values, _model, _peopled: not (values.get("SITES") or values.get("NETWORK")),
    ),
    Option(
        "BLOCKS",
        "flag",
        False,
        mark("Build large circles from blocks of areas"),
        mark(
            "Where circles are thinned, large ones take in neighbouring areas several at a time, "
            "which is quicker still. The test stays exact."
        ),
        when=lambda values, model, _peopled: (
            values["WINDOWS"] != "all"
            and not (values.get("SITES") or values.get("NETWORK") or model.watches)
        ),
    ),
    Option(
        "PERIODS",
        "choice",
        "all",
        mark("Periods to try"),
        mark(
            "Thinned: long periods only at wider steps, which is far quicker on a long series. "
            "The test stays exact, and each cluster's period is then found to the step of the "
            "table. Automatic thins only where that saves real waiting."
        ),
        choices={"all": mark("All"), "thinned": mark("Thinned"), "auto": AUTOMATIC},
        when=lambda values, model, _peopled: model.scans_cases and model.period(values) == "any",
    ),
    Option(
        "DISTANCE",
        "choice",
        "auto",
        mark("Distance"),
        mark("Automatic measures on the globe for degrees and for Mercator, otherwise on the map."),
        choices={
            "auto": AUTOMATIC,
            "planar": mark("On the map"),
            "geodesic": mark("On the globe"),
        },
    ),
]
