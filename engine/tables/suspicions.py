"""Signs that the values or the times are not what the user takes them for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..model.result import Notice
from ..support.arrays import Array
from ..support.text import listing, plural, tr
from .assembly import Curves
from .cells import as_text
from .moments import Moment
from .rates import average

USUAL_CODES = (-9, -99, -999, -9999, -99999, -88, -888, -1, 999, 9999, 99999, 999999)
# How many times the usual one a step, a swing or a value must be to stand out.
STRIKING = 5


def suspicions(curves: Curves, area_names: Sequence[str]) -> Iterator[Notice]:
    """Yield a notice for each sign."""
    if np.isnan(curves.values).mean() < 0.5:
        yield from _uneven_times(curves.moments)
    for name, values in zip(curves.variable_names, np.moveaxis(curves.values, 2, 0)):
        known = values[~np.isnan(values)]
        found = (
            _undeclared_code(name, known)
            or _lost_thousands(name, known)
            or _raw_counts(name, known, average(values))
            or _wild_swings(name, values, area_names)
        )
        if found:
            yield found


def _uneven_times(moments: Sequence[Moment]) -> Iterator[Notice]:
    steps = np.diff([moment.position for moment in moments])
    longest = int(steps.argmax())
    if steps[longest] > STRIKING * np.sort(steps)[(len(steps) - 1) // 2]:
        text = tr(
            "The times are very unevenly spaced: nothing lies between {first} and {second}. If "
            "they were misread, state the times.",
            first=moments[longest].label,
            second=moments[longest + 1].label,
        )
        yield Notice("uneven_times", text)


def _undeclared_code(name: str, known: Array) -> Notice | None:
    for code in set(USUAL_CODES) & {known.min(), known.max()}:
        others = known[known != code]
        if len(others) and (others.min() >= 0 if code < 0 else code > STRIKING * others.max()):
            text = tr(
                "{name} holds the value {code}, which was used as a real number. If it stands for "
                "“no data”, list it among the codes for missing values and run again.",
                name=name,
                code=as_text(code),
            )
            return Notice("possible_code", text)
    return None


def _lost_thousands(name: str, known: Array) -> Notice | None:
    """Notice 987 beside 1.012, which is 1012 with a thousands point that QGIS took for decimal."""
    whole = known % 1 == 0
    if not 0.05 < whole.mean() < 1 or np.abs(known).max() >= 1000:
        return None
    fractions = known[~whole]
    three_places = np.allclose(fractions, fractions.round(3), rtol=0, atol=1e-9)
    if three_places and fractions.min() > 1 and np.median(known[whole]) > 50 * np.median(fractions):
        text = tr(
            "{name} holds both {whole} and {fraction}. If that point separates thousands, QGIS "
            "has misread the file: add it again with “Detect field types” turned off, and choose "
            "the comma as the decimal mark.",
            name=name,
            whole=as_text(known[whole].max()),
            fraction=f"{fractions.min():.3f}",
        )
        return Notice("lost_thousands", text)
    return None


def _raw_counts(name: str, known: Array, levels: Array) -> Notice | None:
    low, high = np.nanpercentile(levels, [10, 90])
    if (known % 1 == 0).all() and known.min() >= 0 and high > STRIKING * low:
        text = tr(
            "{name} looks like raw counts. Clusters of counts mostly show where more people live. "
            "Give the population too, so that rates are scanned.",
            name=name,
        )
        return Notice("raw_counts", text)
    return None


def _wild_swings(name: str, values: Array, area_names: Sequence[str]) -> Notice | None:
    # Second differences, since a steady trend is no swing.
    swings = np.nan_to_num(average(np.abs(np.diff(values, 2, axis=1))))
    moving = swings > 1e-9 * np.nanmax(np.abs(values))
    if not moving.any():
        return None
    wild = np.flatnonzero(swings > STRIKING * np.median(swings[moving]))
    if len(wild) == 0:
        return None
    text = plural(
        len(wild),
        "In 1 area, {name} swings over {factor} times as much as is usual: {areas}. Rates of "
        "small populations do that. Check any cluster that rests on it.",
        "In {n} areas, {name} swings over {factor} times as much as is usual: {areas}. Rates of "
        "small populations do that. Check any cluster that rests on them.",
        name=name,
        factor=STRIKING,
        areas=listing([area_names[area] for area in wild[np.argsort(-swings[wild])]], 3),
    )
    return Notice("unstable", text)
