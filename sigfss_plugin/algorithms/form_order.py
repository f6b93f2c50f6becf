"""The order of an algorithm's form: a few parameters in plain view, then the others by topic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...engine.support.text import mark, tr
from ...ui.settings.analysis_parameters import METHOD, PERIODS, TEST, WINDOWS
from ...ui.settings.data_parameters import COUNTING, DATA
from ...ui.settings.format_parameters import CELLS, FILE
from ...ui.settings.parameter import Parameter
from ...ui.settings.report_parameters import PUBLISHING

DATA_IN_VIEW = (
    *("INPUT", "FIELDS", "POPULATION", "LABEL_FIELD"),
    *("TABLE", "AREA_KEY", "TABLE_KEY", "TABLE_TIME_FIELD", "TABLE_FIELDS", "TABLE_POPULATION"),
    "STRATA",
)
# The dialog shows these only where they apply, so it can label them more briefly.
FULLER_LABELS = {
    "FIELDS": mark("Time series, if they are fields of the areas"),
    "POPULATION": mark("Population, if it is a field of the areas"),
    "TABLE_FIELDS": mark("Time series, if they are in the table"),
    "TABLE_POPULATION": mark("Population, if it is in the table"),
    "STRATA": mark("Adjust for fields of the table, such as age"),
    "PERIOD": mark("When, for the Poisson and space-time scans"),
}
# The form has no headings, so a label among the many advanced ones begins with its topic.
TOPICS = {
    mark("Data"): DATA,
    mark("Counts"): COUNTING,
    mark("Clusters"): WINDOWS,
    mark("Test"): TEST,
    mark("Scans of cases"): PERIODS,
    mark("Method"): METHOD,
    mark("Cells"): CELLS,
    mark("Table's file"): FILE,
    mark("Report"): PUBLISHING,
}


def in_order(
    described: Sequence[Parameter], basic: Sequence[str]
) -> Iterator[tuple[Parameter, str]]:
    """Yield each parameter with its label. An algorithm's own advanced ones come last."""
    left = {parameter.name: parameter for parameter in described}
    for parameter in map(left.pop, basic):
        yield parameter, tr(FULLER_LABELS.get(parameter.name, parameter.label))
    for topic, members in TOPICS.items():
        for parameter in members:
            if left.get(parameter.name) is parameter:
                label = tr("{topic} ▸ {label}", topic=tr(topic), label=tr(parameter.label))
                yield left.pop(parameter.name), label
    for parameter in left.values():
        yield parameter, tr(parameter.label)
