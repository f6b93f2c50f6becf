"""The ways in which a run ends early."""

from __future__ import annotations

from .text import tr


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


def explained(error: Exception, how_to_report: str) -> SigFSSError:
    """Give any error a cause and a remedy. An unexpected one is not the user's, and says so."""
    if isinstance(error, SigFSSError):
        return error
    if isinstance(error, MemoryError):
        return SigFSSError(
            tr("The computer ran out of memory."),
            tr("Close other programs, lower the largest cluster, or adjust for fewer groups."),
        )
    return SigFSSError(
        tr("SigFSS met an error of its own ({error}).", error=f"{type(error).__name__}: {error}"),
        how_to_report,
    )
