"""What a caller asks for, from its own options and a file of saved settings."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from ..catalog.dialog_options import DIALOG_ONLY
from ..catalog.option import Option
from ..catalog.output_options import OUTPUTS
from ..catalog.registry import OPTIONS
from ..catalog.settings import Settings
from ..catalog.settings_file import Saved, from_json
from ..reading.files.table_paths import SUFFIXES
from ..support.drafts import read_file
from ..support.errors import SigFSSError
from ..support.text import mark, tr

MAPS = (".gpkg", ".shp", ".geojson", ".fgb")


class Request(NamedTuple):
    """`layers` are paths or data frames, and `outputs` paths, each under Processing's name."""

    settings: Settings
    layers: Mapping[str, Any]
    outputs: Mapping[str, str]
    saved_in: str


def request(options: Mapping[str, Any], saved_in: Any, warn: Callable[[str], object]) -> Request:
    """Lay the options over any saved settings. One that is None is not given."""
    layers, outputs, values = {}, {}, {}
    for name, value in options.items():
        option, plain = OPTIONS.get(name.upper()), _path(value)
        if value is None:
            continue
        if name.upper() == "PDF" or option in DIALOG_ONLY:
            raise SigFSSError(
                tr("The option {name} needs QGIS.", name=name),
                tr("Leave it out. The report can be printed from a browser."),
            )
        if output := next((each for each in OUTPUTS if each.name == name.upper()), None):
            outputs[output.name] = output.checked(plain, name)
        elif option and option.kind == "layer":
            layers[option.name] = plain
        else:
            values[name] = _in_words(option, value) if option else value
    settings, saved_in = Settings(), OUTPUTS[0].checked(_path(saved_in or ""), "settings")
    if saved_in:
        saved = from_json(read_file(saved_in))
        settings = saved.settings
        for name in (n for n, each in OPTIONS.items() if each.kind == "layer" and settings[n]):
            if name not in layers:
                layers[name] = _saved_file(name, saved, Path(saved_in).parent, warn)
    layers = {name: each for name, each in layers.items() if not isinstance(each, str) or each}
    if "INPUT" not in layers:
        raise SigFSSError(
            tr("There is no layer to scan."), tr("Give the polygons or points as the input.")
        )
    return Request(
        settings.but(**values), layers, {n: path for n, path in outputs.items() if path}, saved_in
    )


def _path(value: Any) -> Any:
    # Unlike Path's, this one leaves what follows a | as it is.
    return os.path.expanduser(value) if isinstance(value, (str, os.PathLike)) else value  # noqa: PTH111


def _in_words(option: Option, value: Any) -> Any:
    """Take names and texts as Python has them too: years, dates, and lists of any kind."""
    if option.kind not in ("field", "fields", "key", "text") or isinstance(value, bool):
        return value
    if isinstance(value, str):
        return tuple(filter(None, value.split(";"))) if option.kind == "fields" else value
    from ..reading.frames import heading

    several = isinstance(value, Iterable) and option.kind in ("fields", "text")
    words = list(map(heading, value if several else [value]))
    return words if option.kind == "fields" else "; ".join(words)


def _saved_file(name: str, saved: Saved, folder: Path, warn: Callable[[str], object]) -> str:
    """Find a layer where it was, or beside the settings, which may have moved with it."""
    layer = saved.settings[name]
    if (name == "INPUT" and saved.settings.selected_only) or saved.sources.get(name) == "":
        raise SigFSSError(
            tr("These settings read “{layer}” as only its QGIS project has it.", layer=layer),
            tr("Export the features to a GeoPackage, and give that as {name}.", name=name),
        )
    file, bar, rest = saved.sources.get(name, layer).partition("|")
    known = (folder / file, folder / PureWindowsPath(file).name)
    found = [each for each in known if os.path.exists(each)][:1]  # noqa: PTH110
    if not found and name == "PREVIOUS":
        # On a first run it does not exist yet.
        found = [known[0]]
    if not found and name not in saved.sources:
        # Version 1 has only the name that the layer had in QGIS.
        suffixes = MAPS if name == "INPUT" else (*MAPS, *SUFFIXES)
        found = [x for x in folder.iterdir() if x.stem == layer and x.suffix.lower() in suffixes]
    if len(found) != 1:
        raise SigFSSError(
            tr(
                "It is not known which file holds “{layer}”, which these settings read.",
                layer=layer,
            ),
            tr("Give its path as {name}, or save the settings again.", name=name),
        )
    if found[0] != known[0]:
        text = mark("“{file}” was not found, so “{path}” was read. Check that it is up to date.")
        warn(tr(text, file=file, path=found[0]))
    return f"{found[0]}{bar}{rest}"
