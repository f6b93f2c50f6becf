"""The order of a form or a help text: a few options in plain view, then the others by topic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..support.text import mark, tr
from .analysis_options import METHOD, PERIODS, TEST, WINDOWS
from .data_options import COUNTING, DATA, PLACES
from .format_options import CELLS, FILE
from .option import Option
from .output_options import OUTPUTS, PUBLISHING, SURVEILLANCE
from .registry import OPTIONS

DATA_IN_VIEW = (
    *("INPUT", "FIELDS", "POPULATION", "LABEL_FIELD"),
    *("TABLE", "AREA_KEY", "TABLE_KEY", "TABLE_TIME_FIELD", "TABLE_FIELDS", "TABLE_POPULATION"),
    "STRATA",
)
SCAN_IN_VIEW = (*DATA_IN_VIEW, "METHOD", "PERIOD", "TITLE", "MEASURE", "SOURCE")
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
TOPICS: dict[str, Sequence[Option]] = {
    mark("Data"): DATA,
    mark("Counts"): COUNTING,
    mark("Clusters"): WINDOWS,
    mark("Places"): PLACES,
    mark("Test"): TEST,
    mark("Scans of cases"): PERIODS,
    mark("Method"): METHOD,
    mark("Cells"): CELLS,
    mark("Table's file"): FILE,
    mark("Report"): PUBLISHING,
    mark("Surveillance"): SURVEILLANCE,
}


def in_order(described: Sequence[Option], basic: Sequence[str]) -> Iterator[tuple[Option, str]]:
    """Yield each option with its label. An algorithm's own advanced ones come last."""
    left = {option.name: option for option in described}
    for option in map(left.pop, basic):
        yield option, tr(FULLER_LABELS.get(option.name, option.label))
    for topic, members in TOPICS.items():
        for option in members:
            if left.get(option.name) is option:
                label = tr("{topic} ▸ {label}", topic=tr(topic), label=tr(option.label))
                yield left.pop(option.name), label
    for option in left.values():
        yield option, tr(option.label)


def everything_in_order() -> Iterator[tuple[str, list[Option]]]:
    """Yield every option and output of a scan under a heading, the common ones first."""
    common = map(OPTIONS.__getitem__, SCAN_IN_VIEW)
    yield (
        tr("Common"),
        [*(replace(o, label=FULLER_LABELS.get(o.name, o.label)) for o in common), *OUTPUTS],
    )
    for topic, members in TOPICS.items():
        yield tr(topic), [each for each in members if each.name not in SCAN_IN_VIEW]
