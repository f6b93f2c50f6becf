"""Findings as text, for the QGIS project. docs/architecture.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from dataclasses import fields, is_dataclass
from datetime import date
from typing import Any

import numpy as np

from ...engine.model.result import (
    Carriers,
    Cluster,
    Contrast,
    Difference,
    Effect,
    Notice,
    ScanResult,
    Tally,
)
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..settings.values import Settings
from .findings import Findings
from .migration import from_version_1

FORMAT = "sigfss-result"
VERSION = 3
# The class of the object, or of each object in the list, that is stored under a name.
_CLASSES = {
    "result": ScanResult,
    "clusters": Cluster,
    "most_likely_cluster": Cluster,
    "differences": Difference,
    "tally": Tally,
    "contrast": Contrast,
    "carriers": Carriers,
    "effects": Effect,
    "notices": Notice,
    "settings": Settings,
}


def dumps(findings: Findings) -> str:
    """Write findings as JSON. Arrays keep every bit."""
    return json.dumps({"format": FORMAT, "version": VERSION, **_plain(findings)}, default=_plain)


def loads(text: str) -> Findings:
    """Read what `dumps` wrote, in this version or an earlier one."""
    try:
        document = json.loads(text, object_hook=_array)
        if document.pop("format") == FORMAT and (version := document.pop("version")) <= VERSION:
            findings = Findings(**{name: _built(name, item) for name, item in document.items()})
            return from_version_1(findings) if version == 1 else findings
    except (ValueError, LookupError, TypeError, AttributeError, zlib.error) as error:
        raise SigFSSError(
            tr("The result that is stored with this layer is damaged."), tr("Run the scan again.")
        ) from error
    raise SigFSSError(
        tr("The result that is stored with this layer comes from a newer version of SigFSS."),
        tr("Update the plugin to see it."),
    )


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        packed = zlib.compress(value.astype("<f8").tobytes(), 1)
        return {"shape": value.shape, "float64": base64.b64encode(packed).decode("ascii")}
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, date):
        return value.isoformat()
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    return dict(value)


def _array(item: dict[str, Any]) -> Any:
    if item.keys() != {"shape", "float64"}:
        return item
    raw = zlib.decompress(base64.b64decode(item["float64"]))
    return np.frombuffer(raw, "<f8").reshape(item["shape"])


def _built(name: str, item: Any) -> Any:
    if isinstance(item, list):
        return tuple(_built(name, each) for each in item)
    if name == "spans" and item is not None:
        return date.fromisoformat(item)
    if name in _CLASSES and item is not None:
        return _CLASSES[name](**{key: _built(key, each) for key, each in item.items()})
    return item
