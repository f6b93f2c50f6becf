"""Refuse counts that cannot be what they are taken for."""

from __future__ import annotations

import numpy as np

from ..data.counts import Counts
from ..data.dataset import Dataset
from ..support.errors import SigFSSError
from ..support.text import mark, tr


def require_cases(dataset: Dataset, counts: Counts) -> None:
    """Refuse negative cases or people, cases among nobody, and a map without cases."""
    cases = counts.cases
    faults = [
        (
            cases < 0,
            mark("{place} is a negative number of cases."),
            mark("Correct it, or make it missing if it stands for “no data”."),
        )
    ]
    if counts.exposure is not None:
        people = np.broadcast_to(counts.exposure[..., None], cases.shape)
        remedy = mark("Correct the population or the expected cases.")
        faults += [
            (
                (people < 0) | np.isinf(people),
                mark("{place} has an impossible population."),
                remedy,
            ),
            ((people == 0) & (cases > 0), mark("{place} has cases, but no population."), remedy),
        ]
        if counts.is_share:
            cause = mark("{place} is more than the total that it is part of.")
            faults.append(
                (cases > people * (1 + 1e-9), cause, mark("Correct the cases or the total."))
            )
    for flagged, cause, remedy in faults:
        if flagged.any():
            raise SigFSSError(tr(cause, place=dataset.locate(flagged.max(axis=2))), tr(remedy))
    for name, total in zip(dataset.variable_names, np.nansum(cases, axis=(0, 1, 2))):
        if total == 0:
            raise SigFSSError(
                tr("There are no cases of {variable} in any area.", variable=name),
                tr("Choose the field that holds the cases, or a period that has some."),
            )
