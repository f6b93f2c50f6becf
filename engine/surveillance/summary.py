"""A morning as JSON. docs/surveillance.md describes the format; later versions only add keys."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from ..support.errors import SigFSSError
from .bulletin import EXIT_STATUSES, FAILED, Bulletin, Watched
from .signal import Signal

FORMAT = {"format": "sigfss-morning", "version": 1}


def summary_json(bulletin: Bulletin) -> str:
    """Write a morning that was run."""
    summary = {
        **FORMAT,
        **{name.lower(): value for name, value in bulletin.numbers().items()},
        "headline": bulletin.headline,
        "diseases": [
            {
                "name": x.name,
                "last_time": str(x.day),
                "stale": x.is_stale,
                "corrected": x.is_corrected,
            }
            for x in bulletin.diseases
        ],
        "signals": [_signal(*pair) for pair in bulletin.signals],
        "notices": list(map(asdict, bulletin.warnings())),
    }
    return json.dumps(summary, indent=2)


def failure_json(error: SigFSSError) -> str:
    """Write one that failed."""
    told = {"message": error.message, "remedy": error.remedy}
    status = {"status": FAILED, "exit_status": EXIT_STATUSES[FAILED]}
    return json.dumps({**FORMAT, **status, "error": told}, indent=2)


def _signal(disease: Watched, signal: Signal) -> dict[str, Any]:
    marks = disease.marks.get(signal.number, ())
    return {
        "disease": disease.name,
        "signal": signal.number,
        "status": signal.status,
        "place": signal.place,
        "areas": signal.areas,
        "since": str(signal.since),
        "start": str(signal.start),
        "observed": signal.observed if signal.expected else None,
        "expected": signal.expected or None,
        "recurrence_days": signal.recurrence,
        "note": signal.note,
        "seen": bool(marks),
        "comments": [each.comment for each in marks if each.comment],
    }
