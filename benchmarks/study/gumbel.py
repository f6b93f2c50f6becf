"""Gumbel p-values from 999 permutations, against the truth from 99,999."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine import simulate
from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.inference.feature_scan.scanner import BATCH, FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import Statistic
from sigfss.engine.inference.null_distribution import NullDistribution
from sigfss.engine.support.arrays import chunks
from sigfss.engine.support.progress import Progress

from .curves import with_outliers
from .france import france
from .runner import Cell, Record, Results
from .scanning import LABELS, feature_sets_of, labellings, options_of, windows_of
from .tables import table

FITTED = 999
LEVELS = (0.01, 0.001, 0.0001)
TIMES = 12
DATA = ("normal", "exponential", "outliers")
KEYS = (
    "sigfss 95%",
    *(key for key, model in MODELS.items() if not (model.scans_cases or model.names_terms)),
)


def cells(permutations: int = 99_999) -> list[Cell]:
    """List one data set of each kind, with one variable and with two."""
    return [
        Cell(f"{data}, {count}", partial(_trial, data, count, permutations), 1)
        for data in DATA
        for count in (1, 2)
    ]


def _trial(data: str, variables: int, permutations: int, rng: np.random.Generator) -> Record:
    """Give each method's Gumbel p-value over the true one: the median fit, at each level."""
    values = simulate(
        np.zeros(len(france().names), dtype=bool),
        distribution="normal" if data == "outliers" else data,
        variables=variables,
        times=TIMES,
        seed=int(rng.integers(2**32)),
    )
    values = with_outliers(values, rng) if data == "outliers" else values
    shuffles = labellings(int(rng.integers(2**32)), permutations)
    keys = [key for key in KEYS if MODELS[options_of(key).method].suits(variables)]
    record = {}
    for key, feature_sets in feature_sets_of(values, keys):
        scanner = FeatureScanner(Statistic(feature_sets), windows_of(), compiled=True)
        batches = chunks(permutations, 2 * BATCH)
        maxima = np.concatenate([scanner.maxima(shuffles[rows], Progress()) for rows in batches])
        fits = maxima[: permutations // FITTED * FITTED].reshape(-1, FITTED)
        record[key] = [
            float(
                np.median([NullDistribution(fit).gumbel_p_value(score) or 1.0 for fit in fits])
                / level
            )
            for level, score in zip(LEVELS, np.quantile(maxima, 1 - np.array(LEVELS)))
        ]
    return record


def tables(results: Results) -> dict[str, str]:
    """Write the lowest and the highest ratio over the kinds of data."""
    records = [record for each in results.values() for record in each]
    rows = []
    for key in KEYS:
        method = MODELS[options_of(key).method]
        ratios = np.array([record[key] for record in records if key in record])
        spans = [f"{_ratio(each.min())} to {_ratio(each.max())}" for each in ratios.T]
        rows.append(
            [
                LABELS.get(key, method.name),
                "yes" if "GUMBEL" not in method.ignores else "no",
                *spans,
            ]
        )
    return {"gumbel": table(["Method", "Offered", *(f"True p = {p:g}" for p in LEVELS)], rows, 2)}


def _ratio(value: float) -> str:
    return "< 0.01" if value < 0.01 else f"{float(f'{value:.2g}'):g}"
