"""The settings of one run: checked, complete, and the same by every route."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any, TypeVar

from ..support.errors import SigFSSError
from ..support.text import listing, tr
from .data_options import OF_A_SHARE
from .model import Model
from .registry import FAMILIES, MODELS, OPTIONS, applies, populated, takers
from .window_family import WindowFamily

if TYPE_CHECKING:
    from ..data.dataset import Dataset

S = TypeVar("S", bound="Settings")


class Settings(Mapping[str, Any]):
    """A value for every option, as `settings["MAX_AREAS"]` or `settings.max_areas`.

    Names may be given in either case, and None stands for the default. Layers are held by name.
    """

    def __init__(self, /, **values: Any) -> None:
        self._values = {name: option.default for name, option in OPTIONS.items()}
        self._values = self.but(**values)._values

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __getattr__(self, name: str) -> Any:
        if name.upper() not in OPTIONS:
            raise AttributeError(name)
        return self._values[name.upper()]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def but(self: S, /, **changes: Any) -> S:
        """Give a copy with some values changed."""
        changed = copy(self)
        changed._values = dict(self._values)
        for name, value in changes.items():
            if (option := OPTIONS.get(name.upper())) is None:
                raise _unknown(name)
            kept = option.default if value is None else option.checked(value, name)
            changed._values[option.name] = kept
        return changed

    def on(self: S, dataset: Dataset) -> S:
        """Give a copy with the limits that the model and the windows set themselves."""
        return self.but(**self.model.own_limits(self, dataset), **self.family.own_limits(self))

    def changed(self) -> dict[str, Any]:
        """Give the values that are not the defaults."""
        return {name: value for name, value in self.items() if value != OPTIONS[name].default}

    @property
    def model(self) -> Model:
        """The model that METHOD names."""
        return MODELS[self.method]

    @property
    def family(self) -> WindowFamily:
        """The windows that WINDOW_SHAPE names."""
        return FAMILIES[self.window_shape]

    @property
    def scanned_period(self) -> str:
        """PERIOD, or the model's own."""
        return self.model.period(self)

    @property
    def share_of_areas(self) -> float:
        """MAX_SHARE. A scan of cases takes its default for half of the expected cases instead."""
        return 1.0 if self.model.scans_cases and self.max_share == 0.5 else self.max_share

    @property
    def wants_share(self) -> bool:
        """Whether the cases are to be part of a total."""
        stated = self.denominator in OF_A_SHARE or self.category_field
        return bool(self.model.needs_shares or stated)

    @property
    def refines(self) -> bool:
        """Whether outlines are redrawn after the test."""
        return self.outline == "refined" and self.applies("OUTLINE")

    @property
    def chance_level(self) -> float:
        """The p-value under which chance is called unlikely. A high ALPHA only lists more."""
        return self.alpha if self.alpha <= 0.1 else 0.05

    @property
    def risk_within_period(self) -> bool:
        """Whether a cluster's risk is set against its own period alone."""
        return self.uses("TIME_STRATIFIED") or self.model.always_stratified

    def applies(self, name: str) -> bool:
        """Whether an option has any effect beside the others."""
        return applies(name, self)

    def uses(self, name: str) -> bool:
        """Whether an option is set, and has an effect."""
        return bool(self[name]) and self.applies(name)

    def refused(self) -> list[str]:
        """Name the options that are set, but belong to other models."""
        return [n for n in self.changed() if self.method not in (takers(n) or [self.method])]

    def check(self, variables: int = 0) -> None:
        """Refuse options that do not go together, or a model that does not suit the variables."""
        model = self.model
        for name in self.refused():
            raise SigFSSError(
                tr(
                    "{method} does not take the option {name}.",
                    method=model.label,
                    name=name.lower(),
                ),
                tr(
                    "Leave it out, or use one of these methods: {keys}.", keys=listing(takers(name))
                ),
            )
        if self.rates_are_per and not populated(self):
            raise SigFSSError(
                tr("Small counts cannot be told from rates without their population."),
                tr("Give the population, or do not say what the rates are per (RATES_ARE_PER)."),
            )
        model.check(self)
        self.family.check(self)
        if variables and not model.suits(variables):
            if model.variables == "one":
                cause = tr("{method} takes one variable, not {n}.", method=model.label, n=variables)
            else:
                cause = tr("{method} needs two or more variables, not one.", method=model.label)
            others = ", ".join(key for key, each in MODELS.items() if each.suits(variables))
            raise SigFSSError(cause, tr("Choose one of these methods: {methods}.", methods=others))


def _unknown(name: str) -> SigFSSError:
    remedy = tr("Remove it, or update SigFSS.")
    for near in get_close_matches(name.upper(), OPTIONS, 1, 0.8):
        remedy = tr("Did you mean “{name}”?", name=near.lower() if name.islower() else near)
    return SigFSSError(tr("There is no setting “{name}”.", name=name), remedy)
