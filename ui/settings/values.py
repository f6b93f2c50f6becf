"""The settings of one scan: checked, complete, and the same from the dialog and from Processing."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any

from ...engine.model.options import Options
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from .parameter import Parameter
from .parameters import PARAMETERS

if TYPE_CHECKING:
    from ...engine.tables.plan import Recipe

FORMAT = "sigfss-settings"
VERSION = 1


class Settings(Mapping[str, Any]):
    """A value for every parameter. Layers are held by their names."""

    def __init__(self, /, **values: Any) -> None:
        unknown = sorted(values.keys() - PARAMETERS.keys())
        if unknown:
            raise SigFSSError(
                tr("There is no setting “{name}”.", name=unknown[0]),
                tr("Remove it, or update the plugin."),
            )
        self._values = {
            name: checked(parameter, values.get(name, parameter.default))
            for name, parameter in PARAMETERS.items()
        }

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def but(self, **changes: Any) -> Settings:
        """Give a copy with some values changed."""
        return Settings(**{**self, **changes})

    def changed(self) -> dict[str, Any]:
        """Give the values that are not the defaults."""
        return {name: value for name, value in self.items() if value != PARAMETERS[name].default}

    def options(self, distance: str = "planar", radius_unit: float = 1.0) -> Options:
        """Give the engine's options. A radius of 1 is `radius_unit` in the engine's coordinates."""
        given = {**self, "DISTANCE": distance, "MAX_RADIUS": self["MAX_RADIUS"] * radius_unit}
        # The form cannot leave the share unset, so its default stands for the method's own.
        if given["MAX_SHARE"] == PARAMETERS["MAX_SHARE"].default:
            given["MAX_SHARE"] = None
        if given["PERIOD"] == "auto":
            given["PERIOD"] = None
        names = (field.name.upper() for field in fields(Options))
        return Options(
            **{
                name.lower(): given[name]
                for name in names
                if given[name] or not PARAMETERS[name].zero
            }
        )

    def recipe(self) -> Recipe:
        """Say how to read the layer that holds the values: the table, if there is one."""
        from ...engine.tables.plan import Recipe

        prefix = "TABLE_" if self["TABLE"] else ""
        names = (field.name.upper() for field in fields(Recipe))
        return Recipe(**{name.lower(): self.get(prefix + name, self[name]) for name in names})

    def to_json(self) -> str:
        """Write every value, so that a change of a default cannot change a saved analysis."""
        document = {"format": FORMAT, "version": VERSION, "settings": dict(self)}
        return json.dumps(document, ensure_ascii=False, indent=2)

    @classmethod
    def from_json(cls, text: str | bytes) -> Settings:
        """Read what `to_json` wrote."""
        try:
            document = json.loads(text)
            values = dict(document["settings"]) if document["format"] == FORMAT else None
            newer = document["version"] > VERSION
        except (ValueError, LookupError, TypeError):
            values = None
        if values is None:
            raise SigFSSError(
                tr("This is not a file of SigFSS settings."),
                tr("Choose a file that was written by “Save settings”."),
            )
        if newer:
            raise SigFSSError(
                tr("These settings come from a newer version of SigFSS."), tr("Update the plugin.")
            )
        return cls(**values)


def checked(parameter: Parameter, value: Any) -> Any:
    """Give a value in the form in which it is kept, or refuse it."""
    if parameter.kind == "choices":
        return tuple(checked(replace(parameter, kind="choice"), each) for each in value)
    if parameter.kind == "fields":
        if isinstance(value, (list, tuple)) and all(isinstance(name, str) for name in value):
            return tuple(value)
        remedy = tr("Give a list of field names.")
    elif parameter.kind == "choice":
        if isinstance(value, str) and value in parameter.choices:
            return value
        remedy = tr("Use one of: {choices}.", choices=", ".join(parameter.choices))
    elif parameter.kind in ("count", "number"):
        low, high = parameter.limits
        kinds = (int,) if parameter.kind == "count" else (int, float)
        if type(value) in kinds and low <= value <= high:
            return kinds[-1](value)
        remedy = tr("Use a number from {low} to {high}.", low=low, high=high)
    elif type(value) is type(parameter.default):
        return value
    else:
        remedy = tr("Give a value such as {example}.", example=json.dumps(parameter.default))
    raise SigFSSError(
        tr("The option {name} cannot be {value}.", name=parameter.name, value=repr(value)), remedy
    )
