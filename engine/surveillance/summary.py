"""A morning as JSON. docs/reference.md describes the format; later versions only add keys."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from .bulletin import Bulletin, Watched
from .outcomes import FORMAT
from .signal import Signal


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
