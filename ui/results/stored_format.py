"""Findings as text, for the QGIS project. docs/architecture.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from ...engine.model.result import Cluster, Difference, Notice, ScanResult
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..settings.values import Settings
from .findings import Findings

FORMAT = "sigfss-result"
VERSION = 1


def dumps(findings: Findings) -> str:
    """Write findings as JSON. Arrays keep every bit."""
    return json.dumps({"format": FORMAT, "version": VERSION, **_plain(findings)}, default=_plain)


def loads(text: str) -> Findings:
    """Read what `dumps` wrote."""
    try:
        document = json.loads(text, object_hook=_array)
        if document.pop("format") == FORMAT and document.pop("version") <= VERSION:
            return _findings(**document)
    except (ValueError, LookupError, TypeError, AttributeError, zlib.error) as error:
        raise SigFSSError(
            tr("The result that is stored with this layer is damaged."), tr("Run the scan again.")
        ) from error
    raise SigFSSError(
        tr("The result that is stored with this layer comes from a newer version of SigFSS."),
        tr("Update the plugin to see it."),
    )


def _plain(value: Any) -> dict[str, Any]:
    if isinstance(value, np.ndarray):
        packed = zlib.compress(value.astype("<f8").tobytes(), 1)
        return {"shape": value.shape, "float64": base64.b64encode(packed).decode("ascii")}
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    return dict(value)


def _array(item: dict[str, Any]) -> Any:
    if item.keys() != {"shape", "float64"}:
        return item
    raw = zlib.decompress(base64.b64decode(item["float64"]))
    return np.frombuffer(raw, "<f8").reshape(item["shape"])


def _findings(result: dict[str, Any], settings: dict[str, Any], **others: Any) -> Findings:
    result["clusters"] = tuple(_cluster(**cluster) for cluster in result["clusters"])
    result["most_likely_cluster"] = _cluster(**result["most_likely_cluster"])
    result["notices"] = tuple(Notice(**notice) for notice in result["notices"])
    result["excluded"] = tuple(result["excluded"])
    result["effects"] = ()
    return Findings(ScanResult(**result), Settings(**settings), **others)


def _cluster(members: list[int], differences: list[dict[str, Any]], **others: Any) -> Cluster:
    each = tuple(Difference(**{**item, "period": tuple(item["period"])}) for item in differences)
    others["window"] = tuple(others.get("window", ()))
    return Cluster(members=tuple(members), differences=each, **others)
