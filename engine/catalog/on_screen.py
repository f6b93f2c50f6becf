"""Messages name a parameter in brackets for scripts. A dialog or a page has no use for that."""

from __future__ import annotations

import re

from .registry import MODELS, OPTIONS

_BRACKETED = re.compile(r" \(([A-Z_]+|[a-z_]+)\)")
# A field of the user's is too likely to have one of these names.
_ALSO_FIELDS = ("POPULATION", "SOURCE", "UNIT", "MEASURE")


def named_parameters(text: str) -> list[str]:
    """Give the options that a message names."""
    return [x for x in _BRACKETED.findall(text) if x in OPTIONS and x not in _ALSO_FIELDS]


def without_parameters(text: str) -> str:
    """Take them out, and the keys of the methods too."""
    named = {*named_parameters(text), *MODELS}
    return _BRACKETED.sub(lambda found: "" if found[1] in named else found[0], text)
