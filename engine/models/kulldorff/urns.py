"""Draws without replacement from many cells at once."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array

# On Windows, NumPy's hypergeometric law takes no more than this. Beyond it, a draw is binomial
# where its variance is under the next, and otherwise normal. Both are then all but exact.
LARGEST_URN, NORMAL_FROM = 2**31 - 1, 1e3


class Urns:
    """Rows of cells, which hold so many each. A draw is halved among them, and halved again."""

    def __init__(self, held: Array) -> None:
        self._cells = held.shape[1]
        padded = np.pad(
            held, ((0, 0), (0, max(2, 2 ** (self._cells - 1).bit_length()) - self._cells))
        )
        self._halves = [(padded[:, ::2], padded[:, 1::2])]
        while (both := np.add(*self._halves[-1])).shape[1] > 1:
            self._halves.append((both[:, ::2], both[:, 1::2]))
        self._is_huge = both.max(initial=0) > LARGEST_URN

    def draw(self, wanted: Array, stream: np.random.RandomState) -> Array:
        """Take so many from each row, and give how many each cell gave."""
        drawn = wanted[:, None]
        for left, right in reversed(self._halves):
            some, first = drawn > 0, np.zeros_like(drawn)
            if self._is_huge:
                huge = some & (left + right > LARGEST_URN)
                first[huge], some = (
                    _nearly(left[huge], right[huge], drawn[huge], stream),
                    some & ~huge,
                )
            first[some] = stream.hypergeometric(left[some], right[some], drawn[some])
            drawn = np.stack([first, drawn - first], axis=2).reshape(len(drawn), -1)
        return drawn[:, : self._cells]


def drawn_from(held: Array, wanted: Array, stream: np.random.RandomState) -> Array:
    """Draw once from cells that hold so many."""
    return Urns(held).draw(wanted, stream)


def _nearly(left: Array, right: Array, drawn: Array, stream: np.random.RandomState) -> Array:
    both = left + right
    share, taken = left / both, drawn / both
    variance = drawn * share * (1 - share) * (1 - taken)
    normal = np.rint(drawn * share + np.sqrt(variance) * stream.standard_normal(len(both)))
    # The smallest cell of the two-by-two table, whose mean is small where the variance is.
    side, part = np.minimum(left, right), np.minimum(drawn, both - drawn)
    trials = np.minimum(np.minimum(side, part), LARGEST_URN)
    few = stream.binomial(trials, np.maximum(side, part) / both)
    few = np.where(part == drawn, few, side - few)
    few = np.where(side == left, few, drawn - few)
    first = np.where(variance < NORMAL_FROM, few, normal)
    return np.clip(first, np.maximum(drawn - right, 0), np.minimum(left, drawn))
