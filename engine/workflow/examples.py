"""The examples' files and settings. resources/example/README.md says what is planted in each."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..support.about import RESOURCES
from ..support.text import mark, tr
from .questions import DIFFER, EMERGING, Question

AREAS = RESOURCES / "example" / "departments.geojson"


class Example(NamedTuple):
    """Its texts are untranslated: its name in the menu, that of its table, and what is measured."""

    name: str
    table: str
    measure: str
    file: str
    question: Question
    reading: Mapping[str, Any]

    @property
    def path(self) -> Path:
        """Its table."""
        return AREAS.with_name(self.file)

    def parameters(self) -> dict[str, Any]:
        """Give its analysis, but for its two layers."""
        return {
            **self.question.start,
            "LABEL_FIELD": "name",
            "AREA_KEY": "code",
            "TABLE_KEY": "code",
            **self.reading,
            "TITLE": tr(self.table),
            "MEASURE": tr(self.measure),
            "SOURCE": tr("Simulated, not real figures. Boundaries by Natural Earth"),
        }


_RATES = {"TABLE_FIELDS": ["cases"], "TABLE_POPULATION": ["population"]}
EXAMPLES = (
    Example(
        mark("Rates by age, year by year"),
        mark("Simulated admissions"),
        mark("admissions"),
        "simulated_admissions.csv",
        DIFFER,
        {**_RATES, "TABLE_TIME_FIELD": "year", "STRATA": ["age"]},
    ),
    Example(
        mark("A season that comes late"),
        mark("Simulated winter illness"),
        mark("consultations"),
        "simulated_season.csv",
        DIFFER,
        {**_RATES, "TABLE_TIME_FIELD": "month"},
    ),
    Example(
        mark("An outbreak, from a list of cases"),
        mark("Simulated cases"),
        mark("cases"),
        "simulated_cases.csv",
        EMERGING,
        {"TABLE_TIME_FIELD": "onset", "COUNT_BY": "day", "END_DATE": "2025-10-19"},
    ),
)
