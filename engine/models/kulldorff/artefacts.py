"""Keep faults in the latest reporting from passing for an outbreak in Kulldorff's scans."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...catalog.settings import Settings
from ...curves.artefact_notices import about_artefacts
from ...curves.expected import known_cases
from ...curves.gaps import Completed
from ...curves.reporting import Reporting, first_population
from ...data.counts import Counts
from ...data.dataset import MIN_AREAS, Dataset
from ...data.result import Notice
from ...inference.case_scan.period_grids import longest_period
from ...support.text import listing, tr

# Only the faults of so many of the last times count.
LATEST = 14


def without_artefacts(
    dataset: Dataset, counts: Counts, completed: Completed, settings: Settings, gapless: bool
) -> tuple[Counts, Completed]:
    """Name the faults, and make their counts unknown; a `gapless` scan loses their areas instead.

    A scan for too few cases looks for just such things, so it is only told of them.
    """
    rows, times = completed.rows, counts.cases.shape[1]
    part = counts.part(rows, slice(None))
    known, cases = known_cases(part)
    sent, people = cases.sum(axis=(2, 3)), first_population(part)
    reporting = Reporting(sent, np.asarray(known.all(axis=2)), people, dataset.is_daily)
    reporting.advance(times - 1)
    found = list(reporting.artefacts(times - min(LATEST, longest_period(times, settings))))
    notices = (*completed.notices, *about_artefacts(found, dataset, rows))
    faulty = np.zeros((len(rows), times), dtype=bool)
    mends = settings.direction == "high" and not dataset.verbatim
    for each in (each for each in found if mends and not each.exceed):
        sites = list(each.sites)
        first = each.first if len(sites) == 1 else 0
        faulty[sites, first:] |= reporting.coverage[sites, first:] != 1
    kept = ~faulty.any(axis=1) if gapless else ~faulty.all(axis=1)
    if not faulty.any() or kept.sum() < MIN_AREAS:
        return counts, replace(completed, notices=notices)
    if not kept.all():
        names = listing(dataset.names(rows[~kept]))
        text = tr("These areas were left out for their reporting: {areas}.", areas=names)
        notices += (Notice("excluded", text),)
    blanked = counts.cases.copy()
    blanked[rows] = np.where(faulty[:, :, None, None], np.nan, blanked[rows])
    curves = completed.values[kept]
    completed = Completed(
        rows[kept], completed.period, curves, curves, completed.bridged[kept], notices
    )
    return replace(counts, cases=blanked), completed
