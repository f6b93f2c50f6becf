"""The options of a morning's surveillance, and of its replay."""

from __future__ import annotations

from ..support.text import mark
from .data_options import DATA, PLACES
from .option import AUTOMATIC, Option
from .registry import OPTIONS, READING

DISEASE_FIELD = Option(
    "DISEASE_FIELD",
    "field",
    "",
    mark("Disease"),
    mark("The field that names each row's disease, if the table holds several."),
    "TABLE",
)
FALSE_ALARM_DAYS = Option(
    "FALSE_ALARM_DAYS",
    "count",
    0,
    mark("About one false alarm in so many days"),
    mark(
        "For each disease. A larger number gives fewer signals, and finds outbreaks later. "
        "Automatic is 100 days for daily cases, and otherwise 20 weeks or months."
    ),
    limits=(0, 365_000),
    zero=AUTOMATIC,
)
LIST_CASES = Option(
    "LIST_CASES",
    "flag",
    False,
    mark("List each signal's cases"),
    mark("Puts their rows on the page, with every field. The page may then hold personal data."),
)
START_DATE = Option(
    "START_DATE",
    "text",
    "",
    mark("Replay from"),
    mark(
        "The first day to replay, such as 2024-01-31. If empty, up to 365 days or weeks before "
        "the end."
    ),
)
PREVIOUS = Option(
    "PREVIOUS",
    "layer",
    "",
    mark("Clusters of an earlier scan"),
    mark("To begin a history with the signals that sigfss:scan wrote as its CLUSTERS."),
)
HISTORY = Option(
    "HISTORY",
    "text",
    "",
    mark("History of signals"),
    mark("A GeoPackage that each run adds to. Give the same file every morning."),
)
PAGE = Option(
    "REPORT",
    "text",
    "",
    mark("Morning page"),
    mark("One HTML file with the signals, their map and their charts. It shows small counts."),
)
SUMMARY = Option(
    "SUMMARY", "text", "", mark("Summary"), mark("The same in JSON, for other programs.")
)
SIGNALS = Option(
    "SIGNALS",
    "text",
    "",
    mark("Replayed signals"),
    mark("A GeoPackage with the signals of each day, for the Temporal Controller."),
)
TIMELINE = Option(
    "REPORT", "text", "", mark("Timeline"), mark("One HTML file with the signals over time.")
)
MARK = (
    Option(
        "SIGNAL",
        "count",
        0,
        mark("Signal"),
        mark("Its number on the morning page."),
        limits=(0, 2**31 - 1),
    ),
    Option(
        "DISEASE", "text", "", mark("Disease"), mark("It is needed if the history holds several.")
    ),
    Option("COMMENT", "text", "", mark("Comment"), mark("What was found out, or done about it.")),
)

_OF_THE_SCAN = (
    *("MAX_DURATION", "MAX_AREAS", "MAX_RADIUS", "WINDOW_SHAPE", "DISTANCE", "MISSING", "SEED"),
    *("TITLE", "MEASURE", "SOURCE", "LANGUAGE"),
)
_IDLE = ("COVARIATES", "CODED_COVARIATES", "WEIGHTING", "STANDARD", "RATE_PER")
# The options of a scan that these take too.
SHARED = (
    *(each for each in (*DATA, *PLACES, *READING) if each.name not in _IDLE),
    *map(OPTIONS.__getitem__, _OF_THE_SCAN),
)
WATCH = (*SHARED, DISEASE_FIELD, FALSE_ALARM_DAYS, LIST_CASES, PREVIOUS)
REPLAY = (*SHARED, DISEASE_FIELD, FALSE_ALARM_DAYS, START_DATE)
WATCH_OUTPUTS, REPLAY_OUTPUTS = (HISTORY, PAGE, SUMMARY), (SIGNALS, TIMELINE)
_IN_VIEW = (
    *("INPUT", "AREA_KEY", "TABLE", "TABLE_KEY", "TABLE_TIME_FIELD", "COUNT_BY", "TABLE_FIELDS"),
    *("REPORT_FIELD", "DISEASE_FIELD", "END_DATE", "FALSE_ALARM_DAYS"),
)
WATCH_IN_VIEW, REPLAY_IN_VIEW = (*_IN_VIEW, "LIST_CASES"), (*_IN_VIEW, "START_DATE")
