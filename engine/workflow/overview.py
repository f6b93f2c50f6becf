"""What was read, in a few lines and a sample of the curves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..catalog.settings import Settings
from ..data.counts import Counts
from ..data.dataset import Dataset
from ..publishing.shares import percentages
from ..support.arrays import Array
from ..support.text import figure, listing, number, plural, tr

MOST_CURVES = 80
MOST_POINTS = 400


@dataclass(frozen=True, eq=False)
class Overview:
    """`curves` is a sample of the first variable, (areas, times); `times` run from 0 to 1."""

    lines: Sequence[str]
    times: Array
    curves: Array
    median: Array
    ends: tuple[str, str]
    quantity: str


def overview(
    dataset: Dataset,
    understood: str,
    adjusted_for: Sequence[str],
    settings: Settings,
    statements: Sequence[str] = (),
) -> Overview:
    """Describe a dataset. `understood` says what will be scanned over which period."""
    counts, known = dataset.counts, dataset.values
    if counts is not None and counts.is_share:
        # Where there was nobody, the share is not known, but nothing is missing.
        known = np.where(
            np.isnan(known).all(axis=1, keepdims=True), np.nan, counts.cases.sum(axis=2)
        )
    elif counts is not None:
        known = known[:, _open_times(counts)]
    lines = [understood, *statements, _coverage(known), *_cases(dataset, adjusted_for, settings)]
    if dataset.routes is not None and dataset.routes.focus_names:
        lines.append(tr("Only around {sites}.", sites=listing(dataset.routes.focus_names)))
    values = dataset.values[:, :, 0]
    empty = np.all(np.isnan(values), axis=1)
    values = np.zeros_like(values) if empty.all() else values[~empty]
    # With the extremes, the plot's range is that of the data, and a wild value is seen.
    extremes = [np.nanargmin(np.nanmin(values, axis=1)), np.nanargmax(np.nanmax(values, axis=1))]
    sample = values[np.union1d(_spread(len(values), MOST_CURVES), extremes)]
    steps = _spread(len(dataset.times), MOST_POINTS)
    median = np.ma.median(np.ma.masked_invalid(values[:, steps]), axis=0)
    return Overview(
        lines,
        (dataset.times[steps] - dataset.times[0]) / (np.ptp(dataset.times) or 1),
        sample[:, steps],
        np.ma.filled(median, np.nan),
        (dataset.time_names[0], dataset.time_names[-1]),
        _quantity(dataset, settings),
    )


def _open_times(counts: Counts) -> Array:
    """Flag the times but those that were left out, at which nobody is at risk."""
    if counts.exposure is None:
        return np.ones(counts.cases.shape[1], dtype=bool)
    return np.asarray(counts.exposure.any(axis=(0, 2)) | np.isnan(counts.cases).all(axis=(0, 2, 3)))


def _quantity(dataset: Dataset, settings: Settings) -> str:
    counts, names = dataset.counts, dataset.variable_names
    if len(names) > 1:
        return tr("The first share (%)") if counts is not None and counts.is_share else names[0]
    if counts is None:
        name, unit = settings["MEASURE"].strip() or names[0], settings["UNIT"].strip()
        return f"{name} ({unit})" if unit else name
    if counts.is_share:
        return tr("Share (%)")
    if counts.exposure is None:
        return tr("Cases")
    if counts.per is None:
        return tr("Observed over expected cases")
    return tr("Cases per {n}, crude", n=number(counts.per, 1))


def _spread(count: int, most: int) -> Array:
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def _coverage(values: Array) -> str:
    missing = np.isnan(values)
    with_data = ~np.any(np.all(missing, axis=1), axis=-1)
    counts = {"n": figure(int(with_data.sum())), "all": figure(len(values))}
    if with_data.all():
        areas = tr("All {all} areas have data.", **counts)
    else:
        areas = tr("{n} of the {all} areas have data.", **counts)
    gaps = missing[with_data]
    if not gaps.any():
        return tr("{areas} There are no gaps.", areas=areas)
    return plural(
        int(gaps.sum()),
        "{areas} 1 value is missing.",
        "{areas} {n} values are missing ({share}%).",
        areas=areas,
        share=number(100 * gaps.mean(), 2),
    )


def _shares(counts: Counts, settings: Settings) -> str:
    cases, total = np.nansum(counts.cases, axis=(0, 1, 2)), np.nansum(np.asarray(counts.exposure))
    shares, people = (
        listing([percentages(100 * x / total)[0] for x in cases], 8),
        figure(total, ",.0f"),
    )
    if settings.model.has_order:
        return tr(
            "{n} people, from the lowest grade to the highest: {shares}.", n=people, shares=shares
        )
    if settings.model.has_categories:
        return tr("{n} people, in these categories: {shares}.", n=people, shares=shares)
    return tr("In all, {shares} of {n}.", n=people, shares=shares)


def _cases(dataset: Dataset, adjusted_for: Sequence[str], settings: Settings) -> Iterator[str]:
    counts, parts = dataset.counts, []
    if counts is not None and counts.is_share:
        parts.append(_shares(counts, settings))
    elif counts is not None:
        total = figure(np.nansum(counts.cases[..., 0]), ",.0f")
        if counts.per is None or counts.exposure is None:
            parts.append(tr("{n} cases in all.", n=total))
        else:
            people = np.nansum(counts.exposure) / max(1, _open_times(counts).sum())
            parts.append(
                tr("{n} cases among {people} people.", n=total, people=figure(people, ",.0f"))
            )
    elif dataset.weighted:
        parts.append(tr("The values are not divided, but areas weigh by their population."))
    if adjusted_for:
        parts.append(tr("Adjusted for {fields}.", fields=listing(adjusted_for)))
    elif counts is not None and counts.per is not None and not counts.is_share:
        parts.append(tr("The rates are crude: nothing is adjusted for."))
    if parts:
        yield " ".join(parts)
