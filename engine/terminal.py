"""What the command prints."""

from __future__ import annotations

import os
import sys

from .support.errors import SigFSSError
from .support.text import tr


def show(text: str) -> None:
    """Print a result."""
    try:
        print(text, flush=True)  # noqa: T201
    except OSError as error:
        # Python would try again as it ends.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A reader such as `head` leaves once it has enough.
        if not isinstance(error, BrokenPipeError):
            raise SigFSSError(
                tr("The findings could not be printed: {reason}.", reason=error.strerror),
                tr("The outputs were written. Free some disk space."),
            ) from error


class Terminal:
    """Writes to standard error: one line that moves on a screen, and each stage once in a log."""

    def __init__(self, quiet: bool) -> None:
        self._quiet, self._line, self._stages = quiet, "", {""}

    def progress(self, fraction: float, stage: str) -> None:
        line = f"{fraction:4.0%} {stage}"
        if self._quiet or line == self._line:
            return
        if sys.stderr.isatty():
            sys.stderr.write(f"\r{line:{len(self._line)}}")
            sys.stderr.flush()
            self._line = line
        elif stage not in self._stages:
            self._stages.add(stage)
            self.say(line)

    def clear(self) -> None:
        if self._line:
            sys.stderr.write(f"\r{'':{len(self._line)}}\r")
            self._line = ""

    def say(self, text: str) -> None:
        self.clear()
        sys.stderr.write(f"{text}\n")

    def inform(self, text: str) -> None:
        if not self._quiet:
            self.say(text)

    def warn(self, text: str) -> None:
        self.say(tr("Warning: {text}", text=text))
