"""Errors that the user settles by choosing one answer, which a dialog can ask for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...support.errors import SigFSSError
from ...support.text import listing, tr


class QuestionError(SigFSSError):
    """The data can be read in several ways. `option` names the setting that decides.

    `answers` gives the text of each answer and the settings that it makes, where these are not
    simply the choices of `option`.
    """

    def __init__(
        self,
        message: str,
        remedy: str,
        option: str,
        answers: Mapping[str, Mapping[str, object]] | None = None,
    ) -> None:
        super().__init__(message, remedy)
        self.option = option
        self.answers = answers or {}


def date_question(subject: str, examples: Sequence[str]) -> QuestionError:
    """Ask which part of a date comes first."""
    return QuestionError(
        tr(
            "{subject} ({examples}) do not show which part is the day and which the month.",
            subject=subject,
            examples=listing(examples, 3),
        ),
        tr("Choose the order of the dates."),
        "date_order",
    )
