"""Every setting of a scan, once. The dialog, Processing, the report and saved files draw on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ...engine.model.catalog import METHODS
from ...engine.model.options import COUNTS, Options
from ...engine.support.text import mark

Kind = Literal[
    "layer", "field", "fields", "key", "choice", "choices", "count", "number", "flag", "text"
]
LARGEST_COUNT = 2**31 - 1


@dataclass(frozen=True)
class Parameter:
    """A setting under its Processing name. Its texts are untranslated."""

    name: str
    kind: Kind
    default: Any
    label: str
    help: str
    # The layer whose fields are offered.
    parent: str = ""
    # Stored value → what the user reads.
    choices: Mapping[str, str] = field(default_factory=dict)
    limits: tuple[float, float] = (0, LARGEST_COUNT)
    # What zero means, where it stands for "not set".
    zero: str = ""


_NO_LIMIT = mark("No limit")
_AUTOMATIC = mark("Automatic")

DATA = (
    Parameter(
        "INPUT", "layer", "", mark("Areas"), mark("The polygon or point layer that is scanned.")
    ),
    Parameter(
        "FIELDS",
        "fields",
        (),
        mark("Time series"),
        mark(
            "One field for each time, such as rate_2000 … rate_2018, or just their stem: rate. "
            "Several stems make several variables. With a time field: the fields of the values."
        ),
        "INPUT",
    ),
    Parameter(
        "LABEL_FIELD",
        "field",
        "",
        mark("Name the areas by"),
        mark("The field that names the areas in messages and in the report. Guessed if empty."),
        "INPUT",
    ),
    Parameter(
        "TIME_FIELD",
        "field",
        "",
        mark("Time field"),
        mark("For a layer that repeats each area once for each time: its year, date or number."),
        "INPUT",
    ),
    Parameter(
        "POPULATION",
        "fields",
        (),
        mark("Population"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "INPUT",
    ),
    Parameter(
        "TABLE",
        "layer",
        "",
        mark("Table with the values"),
        mark("A CSV file, spreadsheet or other layer, if the values are not in the areas' layer."),
    ),
    Parameter(
        "AREA_KEY",
        "key",
        "",
        mark("Key of the areas"),
        mark(
            "The field or expression that identifies an area. It is needed to join a table. With "
            "a time field alone, features at the same place are one area if it is empty."
        ),
        "INPUT",
    ),
    Parameter(
        "TABLE_KEY",
        "key",
        "",
        mark("Key in the table"),
        mark(
            "The field or expression that gives each row's area. Text and numbers, leading zeros, "
            "spaces, accents and letter case may differ from the areas' key."
        ),
        "TABLE",
    ),
    Parameter(
        "TABLE_FIELDS",
        "fields",
        (),
        mark("Time series in the table"),
        mark("The fields of the values or, without a time field, one field for each time."),
        "TABLE",
    ),
    Parameter(
        "TABLE_TIME_FIELD",
        "field",
        "",
        mark("Time field in the table"),
        mark("The year, date or number of each row. Leave it empty if each time is a column."),
        "TABLE",
    ),
    Parameter(
        "TABLE_POPULATION",
        "fields",
        (),
        mark("Population in the table"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "TABLE",
    ),
    Parameter(
        "TIMES",
        "text",
        "",
        mark("Times of the fields"),
        mark(
            "The time of each field in turn, if the names do not tell: “2000, 2005, 2010” or "
            "“2000..2018”. With twice as many fields as times, they make two variables."
        ),
    ),
)

READING = (
    Parameter(
        "AGGREGATE",
        "choice",
        "refuse",
        mark("Several rows at one time"),
        mark("What to do where an area has several rows for one time, one for each sex, say."),
        choices={"refuse": mark("Stop"), "sum": mark("Add them up"), "mean": mark("Average them")},
    ),
    Parameter(
        "DIVIDE_BY_POPULATION",
        "flag",
        True,
        mark("Divide by the population"),
        mark(
            "Turn it off if the values are rates, and the population only limits a cluster's size."
        ),
    ),
    Parameter(
        "RATE_PER",
        "count",
        100_000,
        mark("Rates per"),
        mark("The number of people that a rate refers to. It changes no cluster."),
        limits=(1, LARGEST_COUNT),
    ),
    Parameter(
        "DATE_ORDER",
        "choice",
        "auto",
        mark("Order of dates"),
        mark("How to read a date such as 01/02/2020, where the other dates do not tell."),
        choices={
            "auto": _AUTOMATIC,
            "day_first": mark("Day, month, year"),
            "month_first": mark("Month, day, year"),
            "year_first": mark("Year, month, day"),
        },
    ),
    Parameter(
        "DECIMAL",
        "choice",
        "auto",
        mark("Decimal mark"),
        mark("How to read a text such as 42,963, where the other numbers do not tell."),
        choices={
            "auto": _AUTOMATIC,
            "point": mark("Point: 1,234.5"),
            "comma": mark("Comma: 1.234,5"),
        },
    ),
    Parameter(
        "MISSING_CODES",
        "text",
        "",
        mark("Codes for missing values"),
        mark(
            "Numbers or words that mean “no data”, with semicolons between them: -999; unknown. "
            "Empty cells, NA, -, Suppressed and <5 always do."
        ),
    ),
)

METHOD = (
    Parameter(
        "METHOD",
        "choice",
        Options.method,
        mark("Method"),
        mark("The scan statistic."),
        choices={key: method.name for key, method in METHODS.items()},
    ),
    Parameter(
        "COMPONENTS",
        "count",
        0,
        mark("Components (K)"),
        mark(
            "For SigFSS and HFSS: how many principal components of the curves are compared. "
            "Automatic SigFSS tries 1, 2, 4 … 32, and its p-values allow for that."
        ),
        limits=(0, COUNTS["components"][1]),
        zero=_AUTOMATIC,
    ),
    Parameter(
        "INERTIA",
        "number",
        0.0,
        mark("Inertia threshold"),
        mark(
            "Instead of K: keep the components that hold this share of the variance, such as 0.95."
        ),
        limits=(0, 1),
        zero=mark("Not used"),
    ),
)

TEST = (
    Parameter(
        "PERMUTATIONS",
        "count",
        Options.permutations,
        mark("Permutations"),
        mark("How many shuffled maps the real one is compared with. 999 allows p = 0.001."),
        limits=COUNTS["permutations"],
    ),
    Parameter(
        "ALPHA",
        "number",
        Options.alpha,
        mark("Significance level"),
        mark("Clusters with a larger p-value are not reported (alpha)."),
        limits=(1e-6, 1),
    ),
    Parameter(
        "ADJUST_AUTOCORRELATION",
        "flag",
        False,
        mark("Adjust for spatial autocorrelation"),
        mark(
            "Neighbours often resemble each other. This asks whether a cluster is more than such "
            "a smooth map would give. It finds fewer clusters."
        ),
    ),
    Parameter(
        "LOG_TRANSFORM",
        "flag",
        False,
        mark("Scan the logarithms"),
        mark("For skewed rates, so that a few very high values count less. Zeros are allowed."),
    ),
    Parameter(
        "GUMBEL",
        "flag",
        False,
        mark("Estimate very small p-values"),
        mark(
            "Adds a p-value from a Gumbel fit, which tells apart clusters that are tied at 0.001."
        ),
    ),
    Parameter(
        "MISSING",
        "choice",
        Options.missing,
        mark("Missing values"),
        mark("Bridging fills each gap from the area's own values before and after it."),
        choices={
            "bridge": mark("Bridge the gaps"),
            "exclude": mark("Leave those areas out"),
            "stop": mark("Stop"),
        },
    ),
    Parameter(
        "SEED",
        "count",
        Options.seed,
        mark("Random seed"),
        mark("The same seed gives the same p-values."),
    ),
    Parameter(
        "THREADS",
        "count",
        0,
        mark("Processor cores"),
        mark("How many threads share the work. It changes no result."),
        limits=(0, COUNTS["threads"][1]),
        zero=mark("All"),
    ),
)

WINDOWS = (
    Parameter(
        "MAX_SHARE",
        "number",
        Options.max_share,
        mark("Largest cluster, share of the areas"),
        mark("At most 0.5. Choose the limits before you look at results, or the p-values mislead."),
        limits=(1e-6, 0.5),
    ),
    Parameter(
        "MAX_AREAS",
        "count",
        0,
        mark("Largest cluster, in areas"),
        mark("A limit such as 500 makes a very large map quick to scan."),
        zero=_NO_LIMIT,
    ),
    Parameter(
        "MAX_RADIUS",
        "number",
        0.0,
        mark("Largest radius, in km"),
        mark("In the layer's own units if it has no coordinate reference system."),
        zero=_NO_LIMIT,
    ),
    Parameter(
        "MAX_POPULATION_SHARE",
        "number",
        0.0,
        mark("Largest cluster, share of the population"),
        mark("At most 0.5. It needs the population, whose mean over time is used."),
        limits=(0, 0.5),
        zero=_NO_LIMIT,
    ),
    Parameter(
        "MAX_REPORTED_AREAS",
        "count",
        0,
        mark("Largest reported cluster, in areas"),
        mark("Shows smaller clusters without changing the test, so you may try several values."),
        zero=_NO_LIMIT,
    ),
    Parameter(
        "WINDOW_SHAPE",
        "choice",
        Options.window_shape,
        mark("Shape of clusters"),
        mark("Ellipses can follow a valley or a coast, and take up to 47 times as long."),
        choices={"circle": mark("Circles"), "ellipse": mark("Circles and ellipses")},
    ),
    Parameter(
        "ELONGATION_PENALTY",
        "number",
        Options.elongation_penalty,
        mark("Preference for round shapes"),
        mark("The penalty on long ellipses, from 0 (none) to 1 (strong)."),
        limits=(0, 1),
    ),
    Parameter(
        "SECONDARY",
        "choice",
        Options.secondary,
        mark("Further clusters"),
        mark(
            "Either the next best windows of the same scan, or a new scan without each cluster "
            "found (sequential), which finds weak clusters that a strong one hides."
        ),
        choices={
            "disjoint": mark("From the same scan"),
            "sequential": mark("Remove and scan again"),
        },
    ),
    Parameter(
        "DISTANCE",
        "choice",
        "auto",
        mark("Distance"),
        mark("Automatic measures on the globe for degrees and for Mercator, otherwise on the map."),
        choices={
            "auto": _AUTOMATIC,
            "planar": mark("On the map"),
            "geodesic": mark("On the globe"),
        },
    ),
)

# Processing has its own ways to say these.
DIALOG_ONLY = (
    Parameter(
        "SELECTED_ONLY",
        "flag",
        False,
        mark("Selected features only"),
        mark("Scan only the selected areas, and compare them only with each other."),
    ),
    Parameter(
        "DESTINATION",
        "choice",
        "layer",
        mark("Result"),
        mark(
            "The fields sf_cluster, sf_pvalue, sf_stat and sf_type are added, and the map styled."
        ),
        choices={"layer": mark("Add it to this layer"), "copy": mark("Add it to a temporary copy")},
    ),
)

ANALYSIS = (*METHOD, *TEST, *WINDOWS)
PROCESSING = (*DATA, *READING, *ANALYSIS)
PARAMETERS = {parameter.name: parameter for parameter in (*PROCESSING, *DIALOG_ONLY)}
