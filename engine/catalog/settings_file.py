"""Settings as text. docs/architecture.md describes the format."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import NamedTuple

from ..support.errors import SigFSSError
from ..support.text import tr
from .settings import Settings

FORMAT = "sigfss-settings"
VERSION = 2


class Saved(NamedTuple):
    """Settings, and for each layer among them the path of its file; "" if no file gives it."""

    settings: Settings
    sources: Mapping[str, str]


def to_json(settings: Settings, sources: Mapping[str, str] | None = None) -> str:
    """Write every value, so that a change of a default cannot change a saved analysis."""
    document = {"format": FORMAT, "version": VERSION, "settings": dict(settings)}
    return json.dumps({**document, "sources": sources or {}}, ensure_ascii=False, indent=2)


def from_json(text: str | bytes) -> Saved:
    """Read what `to_json` wrote, in this version or an earlier one."""
    try:
        document = json.loads(text)
        values = dict(document["settings"]) if document["format"] == FORMAT else None
        newer = document["version"] > VERSION
        sources = {name: str(path) for name, path in dict(document.get("sources", {})).items()}
    except (ValueError, LookupError, TypeError):
        values = None
    if values is None:
        raise SigFSSError(
            tr("This is not a file of SigFSS settings."),
            tr("Choose a file that was written by “Save settings”."),
        )
    if newer:
        raise SigFSSError(
            tr("These settings come from a newer version of SigFSS."), tr("Update SigFSS.")
        )
    return Saved(Settings(**values), sources)
