"""How a morning's run can end, and the summary of one that failed. It needs no NumPy."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..support.drafts import write_file
from ..support.errors import CancelledError, SigFSSError, explained

NEWS, QUIET, STALE, FAILED = "new", "quiet", "stale", "failed"
EXIT_STATUSES = {QUIET: 0, FAILED: 1, NEWS: 3, STALE: 4}
FORMAT = {"format": "sigfss-morning", "version": 1}


def failure_json(error: SigFSSError) -> str:
    """Write the summary of a run that failed."""
    told = {"message": error.message, "remedy": error.remedy}
    status = {"status": FAILED, "exit_status": EXIT_STATUSES[FAILED]}
    return json.dumps({**FORMAT, **status, "error": told}, indent=2)


def report_failure(summary: str, error: SigFSSError) -> None:
    """Put an error into the summary's file, lest yesterday's be read as today's.

    The run may have failed because that file is an input, so only a summary is replaced.
    """
    if not summary:
        return
    with suppress(SigFSSError, OSError, ValueError, LookupError, TypeError, RuntimeError):
        path = Path(summary).expanduser()
        if not path.exists() or json.loads(path.read_bytes())["format"] == FORMAT["format"]:
            write_file(str(path), failure_json(error).encode())


@contextmanager
def reporting_failure(summary: str) -> Iterator[None]:
    """Report whatever goes wrong in the block."""
    try:
        yield
    except CancelledError:
        raise
    except Exception as error:
        report_failure(summary, explained(error, ""))
        raise
