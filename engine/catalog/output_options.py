"""The options that name a result, and say what of it is published, and where."""

from __future__ import annotations

from ..support.language import LANGUAGES
from ..support.text import mark
from .option import AUTOMATIC, Option

PUBLISHING = (
    Option("TITLE", "text", "", mark("Title"), mark("The heading of the report and the layout.")),
    Option(
        "MEASURE",
        "text",
        "",
        mark("What is measured"),
        mark("In your readers' words, such as “lung cancer deaths”. By default the field's name."),
    ),
    Option("UNIT", "text", "", mark("Unit"), mark("Written after the figures, such as “%”.")),
    Option("SOURCE", "text", "", mark("Source"), mark("Who published the data.")),
    Option(
        "HIDE_BELOW",
        "count",
        10,
        mark("Hide counts under"),
        mark("Smaller numbers of cases are hidden in the report, the layout and exported tables."),
        zero=mark("Hide nothing"),
    ),
    Option(
        "RATES_ARE_PER",
        "count",
        0,
        mark("The values are rates per"),
        mark(
            "For ready-made rates with their population: 100,000, say, or 100 for percentages. The "
            "counts behind them can then be told, and small ones are hidden."
        ),
        limits=(0, 2**31 - 1),
        zero=mark("Not stated"),
        when=lambda values, _model, peopled: peopled and not values["DIVIDE_BY_POPULATION"],
    ),
    Option(
        "LANGUAGE",
        "choice",
        "auto",
        mark("Language of the report"),
        mark("Automatic follows QGIS. French and Spanish were translated by a language model."),
        choices={"auto": AUTOMATIC, **{code: each.name for code, each in LANGUAGES.items()}},
    ),
)
SURVEILLANCE = (
    Option(
        "MIN_RECURRENCE",
        "number",
        0.0,
        mark("Signal from a recurrence interval of"),
        mark(
            "For clusters that are still going on, in the table's time steps. With daily cases, "
            "100 gives about one false signal in 100 days."
        ),
        zero=mark("Every cluster"),
    ),
    Option(
        "PREVIOUS",
        "layer",
        "",
        mark("Clusters of the previous run"),
        mark(
            "Tells new signals from those that go on. It may be the file to which this run writes "
            "its clusters, and on the first run that file need not exist."
        ),
    ),
)
# What a run can write. They are no settings, and are not saved with those.
OUTPUTS = (
    Option(
        "OUTPUT",
        "text",
        "",
        mark("Areas with their cluster"),
        mark("A styled copy of the areas, with sf_cluster and the other result fields."),
    ),
    Option(
        "CLUSTERS",
        "text",
        "",
        mark("Clusters"),
        mark("One dissolved feature for each cluster, with its figures."),
    ),
    Option(
        "REPORT",
        "text",
        "",
        mark("Report"),
        mark("One HTML file with the map, the findings, the charts and the settings."),
    ),
)
