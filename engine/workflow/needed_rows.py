"""Which of the settings for the data are worth showing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..catalog.registry import populated
from .guesses import Survey


def needed_rows(
    values: Mapping[str, Any], survey: Survey, needs_key: bool, regroupable: bool
) -> dict[str, object]:
    """Say of each row whether it applies. "assumed" is the statement on how a file was read."""
    tabled = bool(values["TABLE"])
    return {
        "assumed": bool(survey.statement),
        "AREA_KEY": tabled or values["TIME_FIELD"] or needs_key,
        "TABLE_KEY": tabled,
        "COUNT_BY": values["TABLE_TIME_FIELD"] and not values["TABLE_POPULATION"],
        "REGROUP": regroupable and values["COUNT_BY"] == "none",
        "INDICATOR_FIELD": tabled,
        "COORDINATE_FIELDS": tabled and not values["TABLE_KEY"],
        "CODED_COVARIATES": values["COVARIATES"],
        "SAME_GROUPS": values["STRATA"],
        "DROP_DUPLICATES": values["COUNT_BY"] != "none",
        "ROLLING_SUM": values["COUNT_BY"] == "none",
        "CONFIRMED": False,
        "TIMES": values["TIME_FIELD"] or values["TABLE_TIME_FIELD"],
        "ENCODING": survey.filed and not survey.sheets,
        "SEPARATOR": survey.filed and not survey.sheets,
        "HEADER_ROW": survey.filed,
        "SHEET": survey.sheets or (survey.filed and not survey.statement),
        "STANDARD": values["STRATA"],
        **dict.fromkeys(("WEIGHTING", "DIVIDE_BY_POPULATION", "RATE_PER"), populated(values)),
    }
