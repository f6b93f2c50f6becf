"""How one option is described, and the one check of its value."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from numbers import Integral, Real
from typing import Any, Literal

from ..support.errors import SigFSSError
from ..support.text import mark, tr

Kind = Literal[
    "layer", "field", "fields", "key", "choice", "choices", "count", "number", "flag", "text"
]
NO_LIMIT = mark("No limit")
AUTOMATIC = mark("Automatic")


@dataclass(frozen=True, eq=False)
class Option:
    """An option under its Processing name. Its texts are untranslated.

    Attributes
    ----------
    parent : the layer whose fields are offered.
    choices : each stored value, with what the user reads.
    limits, positive : the lowest and the highest value, and whether zero is refused.
    zero : what zero means, where it stands for "not set".
    when : given the values, the model and whether there is a population, says if it has an effect.
    after_test : whether it leaves the null maps as they are, so that a change needs no new ones.
    """

    name: str
    kind: Kind
    default: Any
    label: str
    help: str
    parent: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    limits: tuple[float, float] = (0, math.inf)
    positive: bool = False
    zero: str = ""
    when: Callable[[Mapping[str, Any], Any, bool], object] | None = None
    after_test: bool = False

    def in_forms(self) -> Option:
        """Give it with the limits that Qt's number boxes can hold."""
        low, high = self.limits
        return replace(self, limits=(1e-6 if self.positive else low, min(high, 2**31 - 1)))

    def explained(self) -> str:
        """Give its label and help in one text, with its choices and its default."""
        parts = [f"{tr(self.label)}.", tr(self.help)]
        if self.choices:
            listed = ", ".join(f"{key} ({tr(text)})" for key, text in self.choices.items())
            parts.append(tr("One of: {choices}.", choices=listed))
        if self.zero:
            parts.append(tr("Default: 0 ({meaning}).", meaning=tr(self.zero).lower()))
        elif self.default not in ("", ()):
            parts.append(tr("Default: {value}.", value=str(self.default).lower()))
        return " ".join(parts)

    def checked(self, value: Any, name: str = "") -> Any:
        """Give a value in the form in which it is kept, or refuse it under the `name` it had."""
        if self.kind == "choices":
            return tuple(map(replace(self, kind="choice").checked, value))
        if self.kind == "fields":
            if isinstance(value, (list, tuple)) and all(isinstance(each, str) for each in value):
                return tuple(value)
            remedy = tr("Give a list of field names.")
        elif self.kind == "choice":
            if isinstance(value, str) and value in self.choices:
                return value
            remedy = tr("Use one of: {choices}.", choices=", ".join(self.choices))
        elif self.kind in ("count", "number"):
            # A NumPy integer would overflow in the estimates of time and memory.
            kind, plain = (Integral, int) if self.kind == "count" else (Real, float)
            number: Any = value if type(value) is not bool and isinstance(value, kind) else math.nan
            if self.limits[0] <= number <= self.limits[1] and (number or not self.positive):
                return plain(number)
            remedy = self._range()
        elif self.kind == "flag" and isinstance(value, Hashable) and value in (False, True):
            return bool(value)
        elif self.kind != "flag" and isinstance(value, str):
            return value
        else:
            remedy = tr("Use true or false.") if self.kind == "flag" else tr("Use a text.")
        cause = mark("The option {name} cannot be {value}.")
        raise SigFSSError(tr(cause, name=name or self.name, value=repr(value)), remedy)

    def _range(self) -> str:
        low, high = self.limits[0], "∞" if math.isinf(self.limits[1]) else self.limits[1]
        if self.kind == "count":
            low = max(low, int(self.positive))
            return tr("Use a whole number from {low} to {high}.", low=low, high=high)
        if self.positive and not low:
            return tr("Use a number above 0 and at most {high}.", high=high)
        return tr("Use a number from {low} to {high}.", low=low, high=high)
