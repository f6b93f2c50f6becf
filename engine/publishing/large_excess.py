"""The areas with the most excess cases. An office wants to know of them, cluster or not."""

from __future__ import annotations

import numpy as np

from ..support.text import figure, mark, tr
from . import figures
from .findings import Findings

# An excess is named from this ratio, at so many standard deviations of a Poisson count, and if it
# is this share of all the areas' excess.
LEAST_RATIO, CLEAR, SHARE = 1.1, 4.5, 0.05
# A second is named if it is this share of the first.
MOST_NAMED, RUNNER_UP = 2, 0.5


def large_excesses(findings: Findings, in_clusters: bool = True) -> list[str]:
    """Give a sentence for each, where the analysis looks for regions and has counts."""
    result = findings.result
    if not (findings.has_counts and findings.settings.model.names_terms) or findings.is_share:
        return []
    observed, expected = (np.nansum(x[:, :, 0], axis=1) for x in (result.observed, result.expected))
    excess = observed - expected
    clear = (observed >= LEAST_RATIO * expected) & (excess > CLEAR * np.sqrt(expected + 1))
    # Publishing hides an area that has a small count at any time, and so the total of such an area.
    clear &= ~(result.observed < findings.settings["HIDE_BELOW"]).any(axis=(1, 2))
    clear &= excess >= SHARE * excess[excess > 0].sum()
    rows = np.argsort(-excess * clear, kind="stable")[: min(MOST_NAMED, clear.sum())].tolist()
    high = {row for each in result.clusters if each.kind == "higher" for row in each.members}
    return [
        tr(
            mark("{area} had about {n} more {cases} than expected ({observed} against {expected}).")
            if row in high
            else mark(
                "{area} is in no high cluster, but had about {n} more {cases} than expected "
                "({observed} against {expected})."
            ),
            area=findings.area_names[row],
            n=figure(float(f"{excess[row]:.2g}"), ",.0f"),
            cases=findings.measure(),
            observed=figures.observed(observed[row]),
            expected=figures.expected(expected[row]),
        )
        for row in rows
        if excess[row] >= RUNNER_UP * excess[rows[0]] and (in_clusters or row not in high)
    ]
