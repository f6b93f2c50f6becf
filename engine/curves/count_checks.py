"""Refuse counts that cannot be what they are taken for."""

from __future__ import annotations

import numpy as np

from ..model.catalog import METHODS
from ..model.counts import Counts
from ..model.dataset import Dataset, require_size
from ..model.options import Options
from ..support.errors import SigFSSError
from ..support.text import mark, tr

# Months differ by a tenth, and the 53rd week of some calendars lies half a week on.
UNEVEN_STEPS = 0.55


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
    for flagged, cause, remedy in faults:
        if flagged.any():
            raise SigFSSError(tr(cause, place=dataset.locate(flagged.max(axis=2))), tr(remedy))
    for name, total in zip(dataset.variable_names, np.nansum(cases, axis=(0, 1, 2))):
        if total == 0:
            raise SigFSSError(
                tr("There are no cases of {variable} in any area.", variable=name),
                tr("Choose the field that holds the cases, or a period that has some."),
            )


def require_whole_counts(dataset: Dataset, options: Options) -> Counts:
    """Give the counts of one of Kulldorff's scans, or say why it cannot run."""
    name, counts = METHODS[options.method].name, dataset.counts
    if counts is None:
        counts = Counts(dataset.values[:, :, None], None)
    if options.method == "poisson" and counts.exposure is None:
        raise SigFSSError(
            tr("The Poisson scan needs the population or the expected cases."),
            tr("Give one of them, or use the space-time permutation scan, which needs neither."),
        )
    require_cases(dataset, counts)
    fractional = np.abs(counts.cases - counts.cases.round()) > 1e-6
    if fractional.any():
        raise SigFSSError(
            tr("{place} is not a whole number of cases.", place=dataset.locate(fractional.any(2))),
            tr("The {method} scan needs counts. For rates, use the omnibus.", method=name),
        )
    if options.scanned_period != "whole":
        require_size(*dataset.values.shape[:2])
    if options.scanned_period != "whole" or options.day_of_week:
        _require_equal_steps(dataset, name)
    return counts


def _require_equal_steps(dataset: Dataset, method: str) -> None:
    steps = np.diff(dataset.times)
    if len(steps) and np.ptp(steps) > UNEVEN_STEPS * np.median(steps):
        odd = int(np.abs(steps - np.sort(steps)[(len(steps) - 1) // 2]).argmax())
        raise SigFSSError(
            tr(
                "The {method} scan counts periods in equal steps, but the step from {first} to "
                "{second} is unlike the others.",
                method=method,
                first=dataset.time_names[odd],
                second=dataset.time_names[odd + 1],
            ),
            tr("Add the times that are absent, or scan a stretch that has equal steps."),
        )
