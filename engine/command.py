"""The front door for the terminal: `sigfss scan`, `satscan`, `watch`, `replay` and `mark`."""

from __future__ import annotations

import io
import json
import signal
import sys
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .arguments import flag, flags, parse
from .support.errors import SigFSSError, explained
from .support.packages import require_geo
from .support.progress import Progress
from .support.text import tr
from .surveillance.outcomes import failure_json, reporting_failure
from .terminal import Terminal, show

if TYPE_CHECKING:
    from .workflow.analysis import Analysis
    from .workflow.hints import Spelling

FORMAT = {"format": "sigfss-summary", "version": 1}
FAILED, CANCELLED = 1, 130
SCANS = ("scan", "satscan")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and give its exit status."""
    for stream in (sys.stdout, sys.stderr):
        # A Windows console or a scheduler's log may lack some letters of a name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    given = parse(sys.argv[1:] if arguments is None else arguments)
    name, as_json, debug = given.pop("command"), given.pop("json", False), given.pop("debug")
    terminal = Terminal(given.pop("quiet", True))
    # A scheduler's request to end must also clear away the drafts.
    former = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with reporting_failure(given.get("summary") or ""):
            return _perform(name, given, terminal, as_json)
    except KeyboardInterrupt:
        error, status = SigFSSError(tr("Cancelled.")), CANCELLED
    except Exception as failure:  # Whatever it is, the user gets a sentence.
        if debug:
            raise
        how = tr("Please report it, with what the same command prints with --debug.")
        error, status = explained(failure, how), FAILED
    finally:
        signal.signal(signal.SIGTERM, former)
    terminal.say(tr("Error: {text}", text=error))
    if as_json:
        with suppress(SigFSSError):
            show(_failure(name, error))
    return status


def _failure(name: str, error: SigFSSError) -> str:
    if name in SCANS:
        return json.dumps({**FORMAT, "error": {"message": error.message, "remedy": error.remedy}})
    return failure_json(error)


def _perform(name: str, given: dict[str, Any], terminal: Terminal, as_json: bool) -> int:
    if name == "mark":
        from .surveillance.marking import mark_as_seen

        show(mark_as_seen({key.upper(): value for key, value in given.items()}))
        return 0
    require_geo()
    from .workflow.hints import Spelling

    spelling = Spelling(flag, flags)
    try:
        if name in SCANS:
            analysis = _scan(name, given, terminal, spelling)
            text, status = _as_json(analysis) if as_json else repr(analysis), 0
        else:
            text, status = _survey(name, given, terminal, as_json)
    except SigFSSError as error:
        raise spelling.error(error) from error
    terminal.clear()
    show(text)
    return status


def _scan(name: str, given: dict[str, Any], terminal: Terminal, spelling: Spelling) -> Analysis:
    from .workflow.request import request
    from .workflow.satscan_run import run_parameter_file
    from .workflow.without_qgis import perform

    told = Progress(terminal.progress), terminal.inform, terminal.warn, spelling
    if name == "satscan":
        return run_parameter_file(given, *told)
    saved_in = given.pop("settings")
    return perform(request(given, saved_in, terminal.warn), *told)


def _survey(name: str, given: dict[str, Any], terminal: Terminal, as_json: bool) -> tuple[str, int]:
    from .surveillance.summary import summary_json
    from .surveillance.without_qgis import run_replay, run_watch

    if given["open"] and not given["report"]:
        raise SigFSSError(tr("There is no report to open."), tr("Name its file with --report."))
    run = run_watch if name == "watch" else run_replay
    result: Any = run(given, Progress(terminal.progress), terminal.inform, terminal.warn)
    for notice in result.warnings():
        terminal.warn(notice.text)
    if given["open"]:
        webbrowser.open(Path(given["report"]).expanduser().resolve().as_uri())
    text = summary_json(result) if as_json else "\n".join(result.sentences())
    return text, result.numbers().get("EXIT_STATUS", 0)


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
