"""Shares with their uncertainty, as Markdown tables."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from scipy import stats

from sigfss.engine.support.arrays import Array

from .runner import Record


def table(header: Sequence[str], rows: Iterable[Sequence[str]], words: int = 1) -> str:
    """Write a table whose first columns hold words, and whose others hold numbers."""
    rule = ["---"] * words + ["---:"] * (len(header) - words)
    return "\n".join("| " + " | ".join(row) + " |" for row in (header, rule, *rows))


def percentage(outcomes: Sequence[object]) -> str:
    """Write the share of true outcomes, with Wilson's 95% interval."""
    count = sum(map(bool, outcomes))
    low, high = stats.binomtest(count, len(outcomes)).proportion_ci(method="wilson")
    return f"{100 * count / len(outcomes):.1f} ({100 * low:.1f}–{100 * high:.1f})"


def mean(values: Sequence[float]) -> str:
    """Write the mean of shares in percent, ± 1.96 standard errors."""
    if len(values) < 2:
        return "–"
    error = 1.96 * np.std(values, ddof=1) / np.sqrt(len(values))
    return f"{100 * np.mean(values):.1f} ± {100 * error:.1f}"


def column(records: Sequence[Record], key: str) -> list[list[int]]:
    """Give the areas that one variant found in each data set."""
    return [record[key] for record in records]


def recovery(found: Sequence[Sequence[int]], cluster: Array) -> list[str]:
    """Write the true and false positive rates and the positive predictive value of detections."""
    sizes = np.array([len(areas) for areas in found if areas])
    hits = np.array([cluster[list(areas)].sum() for areas in found if areas])
    rates = hits / cluster.sum(), (sizes - hits) / (~cluster).sum(), hits / sizes
    return [mean(rate.tolist()) for rate in rates]
