"""The two ways in which a run ends early."""

from __future__ import annotations


class SigFSSError(ValueError):
    """Input that cannot be analysed. `message` names the cause and `remedy` says what to do."""

    def __init__(self, message: str, remedy: str = "") -> None:
        super().__init__(message, remedy)
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


class CancelledError(Exception):
    """The caller asked the run to stop."""
