"""Missing values: which areas and times are scanned, and what fills the gaps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.dataset import MIN_AREAS, MIN_TIMES, Dataset, require_size
from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import figure, listing, plural, tr
from .gap_roughness import textured

# The period is not cut back for this share of the areas, nor ever for a single one.
STRAGGLERS = 0.02
# A time's common movement is estimated only from at least so many areas.
WITNESSES = 5


@dataclass(frozen=True, eq=False)
class Completed:
    """Curves without gaps, for the dataset's `rows` over its `period` of times.

    `values` are shown and described. `scanned` differs from them only where they are `bridged`.
    """

    rows: Array
    period: slice
    values: Array
    scanned: Array
    bridged: Array
    notices: tuple[Notice, ...]


def complete(dataset: Dataset, policy: str, progress: Progress) -> Completed:
    """Apply the policy for missing values: "bridge", "exclude" or "stop"."""
    rows, period = extent(dataset, policy)
    values = dataset.values[rows]
    bridged = np.isnan(values[:, period])
    scanned = values[:, period]
    if bridged.any():
        bridging, redrawing = progress.split(1, 3)
        for variable, part in enumerate(bridging.split(*[1] * values.shape[2])):
            values[:, :, variable] = _bridge(values[:, :, variable], dataset.times, part)
        scanned = textured(values[:, period], bridged, dataset.times[period], redrawing)
    notices = _notices(dataset, rows, period, bridged)
    return Completed(rows, period, values[:, period], scanned, bridged, notices)


def extent(dataset: Dataset, policy: str) -> tuple[Array, slice]:
    """Give the rows and the times that are scanned."""
    missing = np.isnan(dataset.values)
    _stop_if_asked(dataset, missing, policy)
    if policy == "bridge":
        rows, period = _common_period(missing, dataset.times)
    else:
        rows, period = np.flatnonzero(~missing.any(axis=(1, 2))), slice(0, len(dataset.times))
    if len(rows) < MIN_AREAS or period.stop - period.start < MIN_TIMES:
        raise SigFSSError(
            tr(
                "Too many values are missing: the areas have no period in common with enough "
                "data. {place} is the first.",
                place=dataset.locate(missing),
            ),
            tr("Choose time steps and variables that most areas have, or let the gaps be bridged."),
        )
    return rows, period


def unbridged(dataset: Dataset, known: Array, policy: str, gapless: bool = False) -> Completed:
    """Keep every time, for a scan that needs no complete curves. Gaps are filled only for show.

    A `gapless` scan takes a gap for no cases, so it does without areas whose gaps would matter.
    """
    missing = ~known
    if dataset.counts is not None and dataset.counts.exposure is not None:
        # Where nobody lives, nothing is missing.
        missing &= (dataset.counts.exposure.sum(axis=2) != 0)[:, :, None]
    _stop_if_asked(dataset, missing, policy)
    usable = known.any(axis=(1, 2)) & ~(missing.any(axis=(1, 2)) & (policy == "exclude"))
    if gapless:
        usable &= ~_lacking_much(dataset, missing)
    rows, period = np.flatnonzero(usable), slice(0, len(dataset.times))
    require_size(len(rows), MIN_TIMES, dataset.fewest_areas)
    values = np.where(known, np.nan_to_num(dataset.values), np.nan)[rows]
    for variable in np.flatnonzero(~known[rows].all(axis=(0, 1))).tolist():
        own = np.where(
            known[rows, :, variable].any(axis=1, keepdims=True), values[..., variable], 0
        )
        values[:, :, variable] = _bridge(own, dataset.times, Progress())
    bridged = np.zeros(values.shape, dtype=bool)
    notices = _notices(dataset, rows, period, bridged)
    if missing[rows].any():
        areas = listing(dataset.names(rows[missing[rows].any(axis=(1, 2))]))
        text = plural(
            int(missing[rows].sum()),
            "1 missing count was left out, with its expected cases, in {areas}.",
            "{n} missing counts were left out, with their expected cases, in {areas}.",
            areas=areas,
        )
        if gapless:
            text = plural(
                int(missing[rows].sum()),
                "1 missing count was taken as no cases, in {areas}.",
                "{n} missing counts were taken as no cases, in {areas}.",
                areas=areas,
            )
        notices += (Notice("missing_counts", text),)
    return Completed(rows, period, values, values, bridged, notices)


def _lacking_much(dataset: Dataset, missing: Array) -> Array:
    """Flag the areas whose gaps would hold a standard deviation of their cases.

    Where most areas are such, the gaps are likely to be zeros that nobody wrote down.
    """
    cases = dataset.values if dataset.counts is None else dataset.counts.cases
    totals = np.nansum(cases.reshape(len(cases), -1), axis=1)
    shares = missing.mean(axis=(1, 2))
    lacking = shares * np.sqrt(totals) > 1 - shares
    return lacking & (lacking.mean() <= 0.5 and (~lacking).sum() >= MIN_AREAS)


def _stop_if_asked(dataset: Dataset, missing: Array, policy: str) -> None:
    if policy == "stop" and missing.any():
        raise SigFSSError(
            plural(
                int(missing.sum()),
                "{place} is missing.",
                "{place} is missing; {n} values are missing in all.",
                place=dataset.locate(missing),
            ),
            tr("Fill in the values, or choose to bridge gaps or to leave such areas out."),
        )


def _common_period(missing: Array, times: Array) -> tuple[Array, slice]:
    """Leave out areas with short records; then cut the ends that many others do not reach."""
    count = len(times)
    first = (~missing).argmax(axis=1).max(axis=1)
    last = (count - 1 - (~missing[:, ::-1]).argmax(axis=1)).min(axis=1)
    lengths = np.where((missing.sum(axis=1) == count).any(axis=1), 0, times[last] - times[first])
    if not (lengths > 0).any():
        return np.empty(0, dtype=int), slice(0, 0)
    rows = np.flatnonzero(lengths >= np.median(lengths[lengths > 0]) / 2)
    spared = min(max(1, int(STRAGGLERS * len(rows))), len(rows) - 1)
    return rows, slice(int(np.sort(first[rows])[-1 - spared]), int(np.sort(last[rows])[spared]) + 1)


def _bridge(values: Array, times: Array, progress: Progress) -> Array:
    """Interpolate each area's distance from the common curve, so that gaps follow its peaks."""
    seen = ~np.isnan(values)
    witnessed = seen.sum(axis=0) >= WITNESSES
    common = np.zeros(len(times))
    for _ in range(3 if witnessed.any() else 0):
        levels = np.nanmedian(values - common, axis=1, keepdims=True)
        movement = np.nanmedian((values - levels)[:, witnessed], axis=0)
        common = np.interp(times, times[witnessed], movement)
    filled = values.copy()
    for row in progress.over(np.flatnonzero(~seen.all(axis=1)).tolist()):
        known = seen[row]
        distance = np.interp(times[~known], times[known], values[row, known] - common[known])
        filled[row, ~known] = common[~known] + distance
    return np.clip(filled, np.nanmin(values), np.nanmax(values))


def _notices(dataset: Dataset, rows: Array, period: slice, bridged: Array) -> tuple[Notice, ...]:
    notices = []
    left_out = np.setdiff1d(np.arange(len(dataset.values)), rows)
    if len(left_out):
        text = plural(
            len(left_out),
            "1 area was left out for lack of data: {areas}.",
            "{n} areas were left out for lack of data: {areas}.",
            areas=listing(dataset.names(left_out)),
        )
        notices.append(Notice("excluded", text))
    if period.stop - period.start < len(dataset.times):
        ends = np.asarray(np.isnan(dataset.values[rows][:, [0, -1]]).any(axis=2))
        short = rows[ends @ [period.start > 0, period.stop < len(dataset.times)]]
        text = tr(
            "Only {first} to {last} was scanned, the period that the areas have in common. These "
            "start later or end sooner than the others: {areas}. To scan all the time steps "
            "without them, choose to leave out areas with missing values.",
            first=dataset.time_names[period.start],
            last=dataset.time_names[period.stop - 1],
            areas=listing(dataset.names(short)),
        )
        notices.append(Notice("common_period", text))
    if bridged.any():
        text = plural(
            int(bridged.sum()),
            "1 missing value was bridged from the values around it, in {areas}.",
            "{n} missing values ({share}) were bridged from the values around them, in {areas}.",
            share=figure(bridged.mean(), ".1%")
            if bridged.mean() >= 0.001
            else f"< {figure(0.001, '.1%')}",
            areas=listing(dataset.names(rows[bridged.any(axis=(1, 2))])),
        )
        notices.append(Notice("bridged", text))
    return tuple(notices)
