"""The command's options, as its subcommands take them."""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from .catalog import satscan_options
from .catalog import watch_options as watching
from .catalog.form_order import everything_in_order
from .catalog.option import Option
from .catalog.output_options import OUTPUTS
from .catalog.registry import RECOMMENDED
from .support.about import version
from .support.text import mark, tr

TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
PLACEHOLDERS = {"layer": "FILE", "field": "FIELD", "fields": "FIELD", "key": "FIELD"}
PLACEHOLDERS |= {"choice": "CHOICE", "count": "N", "number": "X", "flag": "true|false"}
FILES = (*OUTPUTS, *watching.WATCH_OUTPUTS, *watching.REPLAY_OUTPUTS)
SWITCHES = {
    "--json": mark("Print the result as JSON."),
    "--open": mark("Show the report in the browser."),
    "--quiet": mark("Show no progress. Warnings are still shown."),
    "--debug": mark("Show where an error arose."),
}
Groups = Iterable[tuple[str, Sequence[Option]]]


def parse(arguments: Sequence[str]) -> dict[str, Any]:
    """Give the options in lower case, and the subcommand as `command`. A list is joined by ;."""
    given = vars(_parser().parse_args(_words(arguments)))
    return {name: ";".join(x) if isinstance(x, list) else x for name, x in given.items()}


def _words(arguments: Sequence[str]) -> list[str]:
    """Join a value such as -99;-9 to its option, lest it be taken for one."""
    words = list(arguments[:1]) or ["--help"]
    for word in arguments[1:]:
        if re.match(r"-\d", word) and re.fullmatch(r"--[\w-]+", words[-1]):
            words[-1] += f"={word}"
        else:
            words.append(word)
    return words


def flag(name: str) -> str:
    """Spell an option."""
    return f"--{name.lower().replace('_', '-')}"


def flags(values: Mapping[str, object]) -> str:
    """Spell options with their values."""

    def written(value: object) -> str:
        if isinstance(value, (list, tuple)):
            return " ".join(map(written, value))
        text = str(value).lower() if isinstance(value, bool) else str(value)
        return text if text.replace("_", "").isalnum() else f'"{text}"'

    return " ".join(f"{flag(name)} {written(value)}" for name, value in values.items())


def _parser() -> argparse.ArgumentParser:
    about = tr("Find where on a map the time series behave differently, and test for chance.")
    parser = argparse.ArgumentParser("sigfss", description=about, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=version())
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    recommended = tr(
        "The options and their defaults are those of sigfss:scan in QGIS. For the analysis that "
        "the dialog recommends, add: {options}",
        options=flags(RECOMMENDED),
    )
    summary = tr("find the clusters; see “sigfss scan --help”")
    _command(commands, "scan", summary, f"{about} {recommended}", everything_in_order(), "--json")
    about = tr(
        "Look for outbreaks that are going on, and add the signals to a history. The exit status "
        "is 3 for a new signal, 4 for data that are out of date, 1 for a failure, and otherwise 0."
    )
    groups = _groups(watching.WATCH, watching.WATCH_IN_VIEW, watching.WATCH_OUTPUTS)
    _command(
        commands, "watch", tr("run a morning's surveillance"), about, groups, "--json", "--open"
    )
    about = tr("Run the past day by day, each day with only what was known then.")
    groups = _groups(watching.REPLAY, watching.REPLAY_IN_VIEW, watching.REPLAY_OUTPUTS)
    _command(commands, "replay", tr("replay the surveillance of the past"), about, groups, "--open")
    _satscan(commands)
    summary = tr("mark a signal as seen")
    marking = commands.add_parser("mark", help=summary, description=summary, allow_abbrev=False)
    for option in (watching.HISTORY, *watching.MARK):
        _add(marking, option, required=option.name in ("HISTORY", "SIGNAL"))
    marking.add_argument("--debug", action="store_true", help=tr(SWITCHES["--debug"]))
    return parser


def _satscan(commands: Any) -> None:
    about = tr("Run the analysis of a SaTScan parameter file, with the files that it names.")
    summary = tr("run a SaTScan parameter file")
    parser = commands.add_parser("satscan", help=summary, description=about, allow_abbrev=False)
    file = satscan_options.PARAMETER_FILE
    parser.add_argument(file.name.lower(), metavar="FILE.prm", help=tr(file.help))
    for option in (*OUTPUTS, *satscan_options.OPTIONS):
        _add(parser, option)
    for switch in ("--json", "--quiet", "--debug"):
        parser.add_argument(switch, action="store_true", help=tr(SWITCHES[switch]))


def _groups(options: Sequence[Option], common: Sequence[str], outputs: Sequence[Option]) -> Groups:
    named = {option.name: option for option in options}
    yield tr("Common"), [*map(named.pop, common), *outputs]
    yield tr("Advanced"), list(named.values())


def _command(
    commands: Any, name: str, summary: str, about: str, groups: Groups, *switches: str
) -> None:
    usage = f"sigfss {name} (--input FILE | --settings FILE) [OPTION ...]"
    parser = commands.add_parser(
        name, help=summary, usage=usage, description=about, allow_abbrev=False
    )
    for index, (heading, options) in enumerate(groups):
        group = parser.add_argument_group(heading)
        for option in options:
            _add(group, option)
        if index == 0:
            text = tr("A file from the dialog's “Save settings”. Other options override it.")
            group.add_argument("--settings", metavar="FILE", help=text)
            for switch in (*switches, "--quiet", "--debug"):
                group.add_argument(switch, action="store_true", help=tr(SWITCHES[switch]))


def _add(group: Any, option: Option, required: bool = False) -> None:
    """A value that cannot be converted stays a text, which the option then refuses in words."""

    def converted(text: str) -> object:
        with suppress(ValueError):
            if option.kind in ("count", "number"):
                return int(text) if option.kind == "count" else float(text)
        return TRUTHS.get(text.lower(), text) if option.kind == "flag" else text

    more: dict[str, Any] = {}
    if option.kind == "fields":
        more = {"nargs": "+", "action": "extend"}
    elif option.kind == "flag":
        more = {"nargs": "?", "const": True}
        negative = flag(f"no_{option.name}")
        off = {"action": "store_const", "const": False, "help": argparse.SUPPRESS}
        group.add_argument(negative, dest=option.name.lower(), **off)
    group.add_argument(
        flag(option.name),
        type=converted,
        metavar="FILE" if option in FILES else PLACEHOLDERS.get(option.kind, "TEXT"),
        help=option.explained().replace("%", "%%"),
        required=required,
        **more,
    )
