"""The front door for the terminal: `sigfss scan`."""

from __future__ import annotations

import argparse
import io
import json
import os
import re
import signal
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from .catalog.form_order import everything_in_order
from .catalog.option import Option
from .catalog.output_options import OUTPUTS
from .catalog.registry import RECOMMENDED
from .support.about import version
from .support.errors import SigFSSError, explained
from .support.packages import require_geo
from .support.progress import Progress
from .support.text import tr

if TYPE_CHECKING:
    from .workflow.analysis import Analysis

FORMAT = {"format": "sigfss-summary", "version": 1}
FAILED, CANCELLED = 1, 130
TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
PLACEHOLDERS = {"layer": "FILE", "field": "FIELD", "fields": "FIELD", "key": "FIELD"}
PLACEHOLDERS |= {"choice": "CHOICE", "count": "N", "number": "X", "flag": "true|false"}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and give its exit status."""
    for stream in (sys.stdout, sys.stderr):
        # A Windows console or a scheduler's log may lack some letters of a name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    given = vars(_parser().parse_args(_words(sys.argv[1:] if arguments is None else arguments)))
    as_json, debug = given.pop("json"), given.pop("debug")
    terminal = _Terminal(given.pop("quiet"))
    # A scheduler's request to end must also clear away the drafts.
    former = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        analysis = _scan(given, terminal)
        terminal.clear()
        _show(_as_json(analysis) if as_json else repr(analysis))
    except KeyboardInterrupt:
        error, status = SigFSSError(tr("Cancelled.")), CANCELLED
    except Exception as failure:  # Whatever it is, the user gets a sentence.
        if debug:
            raise
        how = tr("Please report it, with what the same command prints with --debug.")
        error, status = explained(failure, how), FAILED
    else:
        return 0
    finally:
        signal.signal(signal.SIGTERM, former)
    terminal.say(tr("Error: {text}", text=error))
    if as_json:
        with suppress(SigFSSError):
            _show(
                json.dumps({**FORMAT, "error": {"message": error.message, "remedy": error.remedy}})
            )
    return status


def _words(arguments: Sequence[str]) -> list[str]:
    """Join a value such as -99;-9 to its option, lest it be taken for one."""
    words = list(arguments[:1]) or ["--help"]
    for word in arguments[1:]:
        if re.match(r"-\d", word) and re.fullmatch(r"--[\w-]+", words[-1]):
            words[-1] += f"={word}"
        else:
            words.append(word)
    return words


def _scan(given: dict[str, Any], terminal: _Terminal) -> Analysis:
    require_geo()
    from .workflow.hints import Spelling
    from .workflow.request import request
    from .workflow.without_qgis import perform

    spelling, saved_in = Spelling(_flag, _flags), given.pop("settings")
    for name, value in given.items():
        given[name] = ";".join(value) if isinstance(value, list) else value
    try:
        told = terminal.inform, terminal.warn
        return perform(
            request(given, saved_in, terminal.warn), Progress(terminal.progress), *told, spelling
        )
    except SigFSSError as error:
        raise spelling.error(error) from error


def _as_json(analysis: Analysis) -> str:
    table = analysis.clusters.drop(columns="geometry")
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    summary = {
        **FORMAT,
        "summary": analysis.summary,
        "findings": analysis.findings,
        "notices": list(map(asdict, analysis.notices)),
        "clusters": rows,
    }
    return json.dumps(summary, indent=2, default=str)


def _show(text: str) -> None:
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


class _Terminal:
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


def _flag(name: str) -> str:
    return f"--{name.lower().replace('_', '-')}"


def _flags(values: Mapping[str, object]) -> str:
    def written(value: object) -> str:
        if isinstance(value, (list, tuple)):
            return " ".join(map(written, value))
        text = str(value).lower() if isinstance(value, bool) else str(value)
        return text if text.replace("_", "").isalnum() else f'"{text}"'

    return " ".join(f"{_flag(name)} {written(value)}" for name, value in values.items())


def _parser() -> argparse.ArgumentParser:
    about = tr("Find where on a map the time series behave differently, and test for chance.")
    parser = argparse.ArgumentParser("sigfss", description=about, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=version())
    scan = parser.add_subparsers(required=True, metavar="COMMAND").add_parser(
        "scan",
        help=tr("find the clusters; see “sigfss scan --help”"),
        usage="sigfss scan (--input FILE | --settings FILE) [OPTION ...]",
        description=about
        + " "
        + tr(
            "The options and their defaults are those of sigfss:scan in QGIS. For the analysis "
            "that the dialog recommends, add: {options}",
            options=_flags(RECOMMENDED),
        ),
        allow_abbrev=False,
    )
    for index, (heading, options) in enumerate(everything_in_order()):
        group = scan.add_argument_group(heading)
        for option in options:
            _add(group, option)
        if index == 0:
            text = tr("A file from the dialog's “Save settings”. Other options override it.")
            group.add_argument("--settings", metavar="FILE", help=text)
            for flag, text in (
                ("--json", tr("Print the result as JSON.")),
                ("--quiet", tr("Show no progress. Warnings are still shown.")),
                ("--debug", tr("Show where an error arose.")),
            ):
                group.add_argument(flag, action="store_true", help=text)
    return parser


def _add(group: Any, option: Option) -> None:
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
        negative = _flag(f"no_{option.name}")
        off = {"action": "store_const", "const": False, "help": argparse.SUPPRESS}
        group.add_argument(negative, dest=option.name.lower(), **off)
    group.add_argument(
        _flag(option.name),
        type=converted,
        metavar="FILE" if option in OUTPUTS else PLACEHOLDERS.get(option.kind, "TEXT"),
        help=option.explained().replace("%", "%%"),
        **more,
    )
