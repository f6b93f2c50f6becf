"""What reading says about the data: what it took for granted, and what it doubts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...catalog.registry import OPTIONS
from ...catalog.settings import Settings
from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import tr

STATEMENT = "statement"
# The doubts that CONFIRMED can name.
CHECKS = (
    *("code_change", "coded_covariate", "dropped_rows", "duplicates", "group_spellings"),
    *("population_jump", "rolling_sums", "stray_dates"),
)
# The words for a button, and the settings that it changes.
Answers = Mapping[str, Mapping[str, Any]]


@dataclass(frozen=True, eq=False)
class Proposal(Notice):
    """A warning whose remedies depend on the data. A stored result keeps only its text."""

    answers: Answers = field(default_factory=dict)


def statement(text: str) -> Notice:
    """Tell of a guess that the file left no doubt about. It is shown, but is no warning."""
    return Notice(STATEMENT, text)


def told_apart(notices: Iterable[Notice]) -> tuple[tuple[str, ...], tuple[Notice, ...]]:
    """Give the statements and the warnings, each once."""
    every = dict.fromkeys(notices)
    stated = tuple(each.text for each in every if each.code == STATEMENT)
    return stated, tuple(each for each in every if each.code != STATEMENT)


def confirmed(settings: Settings) -> list[str]:
    """Name the doubts that the user has settled."""
    words = settings.confirmed.replace(";", " ").replace(",", " ").casefold().split()
    for unknown in (word for word in words if word not in CHECKS):
        raise SigFSSError(
            tr("“{word}” is no doubt that can be confirmed (CONFIRMED).", word=unknown),
            tr("Choose among: {names}.", names=", ".join(CHECKS)),
        )
    return words


def confirming(settings: Settings, check: str) -> dict[str, Any]:
    """Give the setting that says that the data is right as it is."""
    return {"CONFIRMED": "; ".join([*confirmed(settings), check])}


def pairs_in(text: str, option: str) -> list[tuple[str, str]]:
    """Read a setting such as “a=b; c, d=e” as the pairs a and b, c and e, d and e."""
    pairs: list[tuple[str, str]] = []
    for part in filter(str.strip, text.split(";")):
        left, right = (
            [name.strip() for name in side.split(",")] for side in part.rpartition("=")[::2]
        )
        if "" in (*left, *right):
            raise SigFSSError(
                tr(
                    "In “{option}”, “{text}” is not a pair.",
                    option=tr(OPTIONS[option].label),
                    text=part.strip(),
                ),
                tr("Write each pair as old=new, with semicolons between the pairs."),
            )
        pairs += [(old, new) for old in left for new in right]
    return pairs


def with_pairs(text: str, pairs: Iterable[tuple[str, str]]) -> str:
    """Add pairs to such a setting."""
    return "; ".join(filter(None, [text.strip(), *(f"{old}={new}" for old, new in pairs)]))
