"""Progress and cancellation, handed down through the stages of a run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from .errors import CancelledError

T = TypeVar("T")
# The part of the bar that reading the data takes, on every route.
READING_SHARE = 0.06


@dataclass(frozen=True)
class Progress:
    """A stretch of the progress bar. Every update also checks for cancellation.

    The bar never goes back, so work of unknown length may pass over one stretch several times.
    """

    report: Callable[[float, str], object] | None = None
    cancelled: Callable[[], bool] | None = None
    stage: str = ""
    start: float = 0.0
    length: float = 1.0
    # One number, which all the stretches of a bar share.
    _reached: list[float] = field(default_factory=lambda: [0.0], repr=False, compare=False)

    def __call__(self, fraction: float) -> None:
        self.check()
        if self.report is not None:
            # Rounded, so that stretches add up to exactly 1.
            position = round(self.start + self.length * min(1.0, fraction), 9)
            self._reached[0] = max(self._reached[0], position)
            self.report(self._reached[0], self.stage)

    def check(self) -> None:
        """Raise CancelledError if the run should stop."""
        if self.cancelled is not None and self.cancelled():
            raise CancelledError

    def named(self, stage: str) -> Progress:
        """Begin this stretch under the name that the user sees."""
        begun = replace(self, stage=stage)
        begun(0.0)
        return begun

    def split(self, *weights: float) -> list[Progress]:
        """Divide this stretch in proportion to `weights`."""
        parts, start, total = [], self.start, sum(weights) or 1.0
        for weight in weights:
            length = self.length * weight / total
            parts.append(replace(self, start=start, length=length))
            start += length
        return parts

    def over(self, items: Sequence[T]) -> Iterator[T]:
        """Yield `items`, moving through this stretch in at most 500 updates."""
        every = len(items) // 500 + 1
        for index, item in enumerate(items):
            if index % every == 0:
                self(index / len(items))
            yield item
