"""The warnings that change what a result means, and so go wherever it goes."""

from __future__ import annotations

from ..curves.reporting import ARTEFACTS
from .findings import Findings

# These only say how a file was read, or that an option was idle. Any other warning is published.
ROUTINE = (
    *("assumed_encoding", "assumed_sheet", "cut_names", "date_serials", "flags"),
    *("interpolated_population", "totals_left_out", "no_gumbel", "covariates_unused"),
    *("taken_as_share", "moved_file", "merged_cells"),
)
# Without these, the number of clusters itself misleads.
FOREMOST = (
    *("single_area", "few_cases", "too_few_permutations", "cut_short"),
    *(*ARTEFACTS, "like_a_share", "code_change", "rolling_sums", "duplicates", "late_dates"),
)


def foremost_warnings(findings: Findings) -> list[str]:
    """Give those that belong in the summary."""
    return [notice.text for notice in findings.result.notices if notice.code in FOREMOST]


def reporting_faults(findings: Findings) -> list[str]:
    """Give those that tell of what might have passed for an outbreak."""
    return [notice.text for notice in findings.result.notices if notice.code in ARTEFACTS]


def further_warnings(findings: Findings) -> list[str]:
    """Give those that go with the summary."""
    return [each.text for each in findings.result.notices if each.code not in ROUTINE + FOREMOST]


def every_warning(findings: Findings) -> list[str]:
    """Give them all, for an output that has no summary."""
    return foremost_warnings(findings) + further_warnings(findings)
