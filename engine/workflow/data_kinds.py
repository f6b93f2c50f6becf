"""What a user's data may be. That, and not a list of models, chooses the scan of cases."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..catalog.data_options import OF_A_SHARE
from ..catalog.model import Model
from ..catalog.registry import MODELS
from ..support.text import mark


class DataKind(NamedTuple):
    """A kind of data, untranslated.

    Attributes
    ----------
    excess : how the question for a scan of cases reads.
    suits : whether a model scans such data.
    denominators : what its population field may hold, the likeliest first.
    direction : what a scan of cases starts by looking for.
    """

    text: str
    excess: str
    suits: Callable[[Model], bool]
    denominators: tuple[str, ...] = ()
    direction: str = "high"

    @property
    def has_categories(self) -> bool:
        """Whether the people are in categories, and so are their own total."""
        return not self.denominators


AMOUNTS = DataKind(
    mark("Cases and people, rates or measurements"),
    mark("Where and when were there more cases than expected?"),
    lambda model: not model.needs_shares,
    ("people", "expected"),
)
# Low coverage matters as much as high positivity.
SHARE = DataKind(
    mark("A share, or cases and controls"),
    mark("Where and when was the share unusual?"),
    lambda model: not model.has_categories and (model.knows_shares or not model.scans_cases),
    OF_A_SHARE,
    "both",
)
GRADES = DataKind(
    mark("Categories in order, such as stages"),
    mark("Where and when were the grades unusual?"),
    lambda model: model.has_order,
    direction="both",
)
TYPES = DataKind(
    mark("Categories in no order, such as types"),
    mark("Where and when was the mix unusual?"),
    lambda model: model.has_categories and not model.has_order,
)
KINDS = (AMOUNTS, SHARE, GRADES, TYPES)


def kind_of(values: Mapping[str, Any]) -> DataKind:
    """Give the kind of data that these options read. Any of them may be left out."""
    model = MODELS.get(values.get("METHOD", ""))
    if model is not None and model.needs_shares:
        return next(kind for kind in KINDS if kind.suits(model))
    is_share = values.get("CATEGORY_FIELD") or values.get("DENOMINATOR") in SHARE.denominators
    return SHARE if is_share else AMOUNTS


def scan_of(kind: DataKind) -> str:
    """Give the key of the first scan of cases for such data."""
    return next(key for key, model in MODELS.items() if model.scans_cases and kind.suits(model))
