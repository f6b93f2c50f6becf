"""Signs that the values or the times are not what the user takes them for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, plural, tr
from .assembly import Curves
from .cells import as_text
from .moments import Moment
from .rates import average

USUAL_CODES = (-9, -99, -999, -9999, -99999, -88, -888, -1, 999, 9999, 99999, 999999)
# How many times the usual one a step, a swing or a value must be to stand out.
STRIKING = 5


def suspicions(curves: Curves, area_names: Sequence[str]) -> Iterator[Notice]:
    """Yield a notice for each sign."""
    if len(curves.moments) > 1 and np.isnan(curves.values).mean() < 0.5:
        yield from _uneven_times(curves.moments)
    for name, given in zip(curves.variable_names, np.moveaxis(curves.values, 2, 0)):
        if np.isnan(given).all():
            continue
        # The other signs are looked for in what remains without the codes, which would hide them.
        codes = _undeclared_codes(given[~np.isnan(given)])
        values = np.where(np.isin(given, codes), np.nan, given)
        known = values[~np.isnan(values)]
        counts = _raw_counts(name, known, average(values))
        found = (
            *(_possible_code(name, code) for code in codes),
            _lost_thousands(name, known),
            counts,
            _wild_swings(name, values, area_names, counted=counts is not None),
        )
        yield from filter(None, found)


def _uneven_times(moments: Sequence[Moment]) -> Iterator[Notice]:
    steps = np.diff([moment.position for moment in moments])
    longest = int(steps.argmax())
    if steps[longest] > STRIKING * np.sort(steps)[(len(steps) - 1) // 2]:
        text = tr(
            "The dates are very unevenly spaced: nothing lies between {first} and {second}. If "
            "they were misread, state them (TIMES).",
            first=moments[longest].label,
            second=moments[longest + 1].label,
        )
        yield Notice("uneven_times", text)


def _undeclared_codes(known: Array) -> list[int]:
    """Give the usual codes that lie apart from all the real values."""
    real = known[~np.isin(known, USUAL_CODES)]
    if not len(real):
        return []
    low, high = real.min(), real.max()
    # Among values of both signs, -1 and -9 are ordinary, and -999 may still not be.
    floor = 0 if low >= 0 else min(-50, STRIKING * low)
    return [
        code
        for code in USUAL_CODES
        if code in known and not floor <= code <= max(0, STRIKING * high)
    ]


def _possible_code(name: str, code: int) -> Notice:
    text = tr(
        "{name} holds the value {code}, which was used as a real number. If it stands for "
        "“no data”, list it among the codes for missing values and run again.",
        name=name,
        code=code,
    )
    return Notice("possible_code", text)


def _lost_thousands(name: str, known: Array) -> Notice | None:
    """Notice 987 beside 1.012, which is 1012 with a thousands point that QGIS took for decimal."""
    whole = known % 1 == 0
    if not 0.05 < whole.mean() < 1 or np.abs(known).max() >= 1000:
        return None
    fractions = known[~whole]
    three_places = np.allclose(fractions, fractions.round(3), rtol=0, atol=1e-9)
    if three_places and fractions.min() > 1 and np.median(known[whole]) > 50 * np.median(fractions):
        text = tr(
            "{name} holds both {whole} and {fraction}. If that point separates thousands, choose "
            "the file itself as the table, rather than a layer of it, and the comma as the decimal "
            "mark.",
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


def _wild_swings(
    name: str, values: Array, area_names: Sequence[str], counted: bool
) -> Notice | None:
    # Second differences, since a steady trend is no swing.
    swings = np.nan_to_num(average(np.abs(np.diff(values, 2, axis=1))))
    moving = swings > 1e-9 * np.nanmax(np.abs(values))
    if not moving.any():
        return None
    if counted:
        # Large counts swing more than small ones, so each is measured against its own size.
        levels = np.ma.median(np.ma.masked_invalid(values), axis=1).filled(0)
        swings = swings / (np.sqrt(levels + 1) + levels / 10)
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
