"""The tables of a history of signals. docs/reference.md describes the format."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping
from datetime import date
from typing import Any

from ..publishing.style_file import add_style, qml
from ..publishing.styles import MapClass, Style
from ..support.text import tr
from . import geopackage
from .signal import STATUSES, Signal

FORMAT, VERSION = "sigfss-history", 1
ABOUT, RUNS, SIGNALS, MARKS = "sigfss_history", "sigfss_runs", "sigfss_signals", "sigfss_marks"
COLUMNS = {
    RUNS: {
        "sf_disease": "TEXT",
        "sf_day": "DATE",
        "sf_made": "TEXT",
        "sf_kind": "TEXT",
        "sf_step": "INTEGER",
        "sf_days": "REAL",
        "sf_warnings": "TEXT",
        "sf_version": "TEXT",
    },
    SIGNALS: {
        "sf_disease": "TEXT",
        "sf_signal": "INTEGER",
        "sf_day": "DATE",
        "sf_status": "TEXT",
        "sf_place": "TEXT",
        "sf_areas": "INTEGER",
        "sf_since": "DATE",
        "sf_start": "DATE",
        "sf_obs": "REAL",
        "sf_exp": "REAL",
        "sf_ratio": "REAL",
        "sf_days": "REAL",
        "sf_note": "TEXT",
        "sf_current": "BOOLEAN",
        "sf_run": "INTEGER",
        "sf_step": "INTEGER",
        "sf_began": "DATE",
        "sf_peak": "REAL",
        "sf_keys": "TEXT",
    },
    MARKS: {
        "sf_disease": "TEXT",
        "sf_signal": "INTEGER",
        "sf_day": "DATE",
        "sf_made": "TEXT",
        "sf_comment": "TEXT",
    },
}
# What a run is: the first of its day, a later one that differs, or a part of something else.
MORNING, CORRECTION = "morning", "correction"
CAUGHT_UP, TAKEN_OVER, REPLAYED = "caught up", "taken over", "replay"


def create(database: sqlite3.Connection, points: bool, system: int) -> None:
    """Add the tables, with the signals' style."""
    geopackage.begin(database)
    database.execute(f"CREATE TABLE {ABOUT} (format TEXT, version INTEGER)")
    database.execute("INSERT INTO sigfss_history VALUES (?, ?)", (FORMAT, VERSION))
    shape = "MULTIPOINT" if points else "MULTIPOLYGON"
    geopackage.add_table(database, SIGNALS, COLUMNS[SIGNALS], shape, system)
    for name in (RUNS, MARKS):
        geopackage.add_table(database, name, COLUMNS[name])
    add_style(database, SIGNALS, qml(signals_style(), points))


def signals_style() -> Style:
    """Show each signal during the last time that its morning scanned, unless it was corrected."""
    classes = [
        MapClass(status, tr(label), colour, len(STATUSES) - place)
        for place, (status, (label, colour)) in enumerate(STATUSES.items())
    ]
    end = "to_datetime(\"sf_day\") + to_interval('1 day')"
    start = f"{end} - to_interval(\"sf_step\" || ' days')"
    status, label = (
        f'if("sf_current", {each}, NULL)'
        for each in ('"sf_status"', """concat("sf_disease", ' #', "sf_signal")""")
    )
    return Style(status, classes, 0, dated=True, during=(start, end), label=label)


def values_of(signal: Signal) -> dict[str, Any]:
    """Give the columns that a signal fills."""
    return {
        "sf_signal": signal.number,
        "sf_day": str(signal.day),
        "sf_status": signal.status,
        "sf_place": signal.place,
        "sf_areas": len(signal.areas),
        "sf_since": str(signal.since),
        "sf_start": str(signal.start),
        "sf_obs": signal.observed,
        "sf_exp": signal.expected,
        "sf_ratio": signal.ratio,
        "sf_days": signal.recurrence,
        "sf_note": signal.note,
        "sf_began": str(signal.began),
        "sf_peak": signal.peak,
        "sf_keys": json.dumps(signal.areas, ensure_ascii=False),
    }


def signal_of(row: Mapping[str, Any]) -> Signal:
    """Read a row. One that makes no sense raises a ValueError, a TypeError or a LookupError."""
    if row["sf_status"] not in STATUSES:
        raise ValueError(row["sf_status"])
    return Signal(
        number=int(row["sf_signal"]),
        day=date.fromisoformat(row["sf_day"]),
        status=row["sf_status"],
        since=date.fromisoformat(row["sf_since"]),
        areas=tuple(map(str, json.loads(row["sf_keys"]))),
        place=str(row["sf_place"]),
        start=date.fromisoformat(row["sf_start"]),
        observed=float(row["sf_obs"]),
        expected=float(row["sf_exp"]),
        recurrence=None if row["sf_days"] is None else float(row["sf_days"]),
        began=date.fromisoformat(row["sf_began"]),
        peak=float(row["sf_peak"]),
        note=row["sf_note"] or "",
    )
