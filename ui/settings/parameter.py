"""How one setting is described."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ...engine.support.text import mark

Kind = Literal[
    "layer", "field", "fields", "key", "choice", "choices", "count", "number", "flag", "text"
]
LARGEST_COUNT = 2**31 - 1


@dataclass(frozen=True)
class Parameter:
    """A setting under its Processing name. Its texts are untranslated."""

    name: str
    kind: Kind
    default: Any
    label: str
    help: str
    # The layer whose fields are offered.
    parent: str = ""
    # Stored value → what the user reads.
    choices: Mapping[str, str] = field(default_factory=dict)
    limits: tuple[float, float] = (0, LARGEST_COUNT)
    # What zero means, where it stands for "not set".
    zero: str = ""


NO_LIMIT = mark("No limit")
AUTOMATIC = mark("Automatic")
