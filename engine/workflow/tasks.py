"""The dialog's further options, by what a user wants to do with them."""

from __future__ import annotations

from ..support.text import mark

# One control sets these.
LIMITS = ("MAX_SHARE", "MAX_POPULATION_SHARE", "MAX_AREAS", "MAX_RADIUS")
# It also takes the options that a model or a window family brings, unless they are listed.
TESTING = mark("Change the test")
TASKS = {
    mark("Word the report"): (
        *("TITLE", "UNIT", "SOURCE", "LANGUAGE", "HIDE_BELOW", "RATES_ARE_PER", "RATE_PER"),
        "STANDARD",
    ),
    mark("Choose the period"): (
        *("PERIOD", "MAX_DURATION", "END_DATE", "BASELINE", "REGROUP", "TIME_STRATIFIED"),
        "DAY_OF_WEEK",
    ),
    mark("Choose what to look for"): (
        *("DIRECTION", *LIMITS, "WINDOW_SHAPE", "ELONGATION_PENALTY", "RESTRICTION", "SITES"),
        *("NETWORK", "SECONDARY", "OUTLINE", "MAX_REPORTED_AREAS", "DISTANCE"),
    ),
    mark("Read the file"): (
        *("SHEET", "ENCODING", "SEPARATOR", "HEADER_ROW", "INDICATOR_FIELD", "COORDINATE_FIELDS"),
        *("DECIMAL", "DATE_ORDER", "CALENDAR", "TIMES", "CODE_CHANGES", "CODE_TABLE"),
    ),
    mark("Say what the values mean"): (
        *("BLANKS", "MISSING_CODES", "MISSING", "SUPPRESSED_BELOW", "AGGREGATE", "CLASSES"),
        *("ROLLING_SUM", "WEIGHTING", "SAME_GROUPS", "CODED_COVARIATES", "CONFIRMED"),
        *("DIVIDE_BY_POPULATION", "RUNNING_TOTALS", "CORRECTIONS", "DROP_DUPLICATES"),
    ),
    TESTING: (
        *("METHOD", "COMPONENTS", "INERTIA", "ALPHA", "PERMUTATIONS", "SEED", "CHECK_SMOOTHNESS"),
        *("ADJUST_AUTOCORRELATION", "LOG_TRANSFORM", "GUMBEL"),
    ),
    mark("Save time"): ("WINDOWS", "PERIODS", "THREADS", "BLOCKS", "STOP_EARLY"),
    mark("Choose where the result goes"): ("DESTINATION", "COPY_FOLDER"),
}


def task_of(name: str) -> str:
    """Give the title under which an option is found."""
    return next((title for title, names in TASKS.items() if name in names), TESTING)
