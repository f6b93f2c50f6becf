"""Findings as text, for the QGIS project. docs/architecture.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from datetime import date
from typing import Any

import numpy as np

from ..catalog.settings import Settings
from ..data.result import (
    Amount,
    Carriers,
    Cluster,
    Contrast,
    Difference,
    Effect,
    Notice,
    ScanResult,
    Tally,
)
from ..support.errors import SigFSSError
from ..support.text import tr
from .findings import Findings
from .migration import from_version_1

FORMAT = "sigfss-result"
VERSION = 8
# What is stored of each class. These keys never change, whatever the fields come to be called.
SCHEMA = {
    Findings: "result settings variable_names time_names axis labels anchors metric plugin_version "
    "finished spans adjusted_for field_names per standard are_cases population hidden_below pooled "
    "map_term map_first site_names joined people age_bands",
    ScanResult: "clusters most_likely_cluster notices null_distribution cumulative_inertia times "
    "curves excluded bridged morans_i rho certainty observed expected effects weighted thinned "
    "against_unclustered terms estimates totals blocks thinned_periods",
    Cluster: "members statistic p_value kind differences centre radius elongation angle components "
    "gumbel_p_value window at_limit span recurrence smooth_p_value term site",
    Difference: "kind mean_inside mean_outside period tally contrast carriers amount evidence",
    Amount: "term estimate limits is_ratio other inside outside middles fewest",
    Tally: "observed expected ratio ratio_limits relative_risk population rate_inside rate_outside "
    "standardised_rate standardised_limits total",
    Contrast: "pattern periods inside outside mean_inside mean_outside is_ratio course low high",
    Carriers: "members inside tally",
    Effect: "covariate variable estimate limits is_ratio",
    Notice: "code text",
}
# The field behind a key, where the two differ.
RENAMED = {"spans": "calendar"}
# The class of the object, or of each object in the list, that is stored under a name.
_CLASSES = {
    "result": ScanResult,
    "clusters": Cluster,
    "most_likely_cluster": Cluster,
    "differences": Difference,
    "tally": Tally,
    "contrast": Contrast,
    "carriers": Carriers,
    "amount": Amount,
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
            findings = _made(Findings, document)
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
    for kind in (kind for kind in SCHEMA if isinstance(value, kind)):
        return {key: getattr(value, RENAMED.get(key, key)) for key in SCHEMA[kind].split()}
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
        return _made(_CLASSES[name], item)
    return item


def _made(kind: type, stored: dict[str, Any]) -> Any:
    return kind(**{RENAMED.get(key, key): _built(key, each) for key, each in stored.items()})
