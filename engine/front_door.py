"""The front door for files and data frames."""

from __future__ import annotations

import logging
import textwrap
from collections.abc import Callable
from concurrent.futures import Executor
from inspect import Parameter, cleandoc, signature
from typing import Any

from .catalog.form_order import everything_in_order
from .support.errors import SigFSSError
from .support.packages import require_geo
from .support.progress import Progress
from .workflow.analysis import Analysis
from .workflow.hints import PYTHON
from .workflow.request import request

LOG = logging.getLogger("sigfss")


def run(
    *,
    settings: Any = None,
    progress: Callable[[float, str], object] | None = None,
    cancelled: Callable[[], bool] | None = None,
    executor: Executor | None = None,
    **options: Any,
) -> Analysis:
    """Find where the time series of a map behave differently, and test whether that is chance.

    The options are those of `sigfss:scan` in lower case, with the same defaults. A layer or a table
    is a path or a data frame. Warnings are also logged, under "sigfss".

    Raises
    ------
    SigFSSError : a ValueError that names the cause and the remedy. No file is then changed.

    Parameters
    ----------
    settings : the path of a file from the dialog's “Save settings”. Other options override it.
    progress, cancelled, executor : as in `sigfss.engine.scan`.
    """
    require_geo()
    from .workflow.without_qgis import perform

    try:
        asked, told = request(options, settings, LOG.warning), (LOG.info, LOG.warning)
        return perform(asked, Progress(progress, cancelled), *told, PYTHON, executor)
    except SigFSSError as error:
        raise PYTHON.error(error) from None


def _describe() -> None:
    """Give `help` and a notebook's completion every option."""
    options = [each for _, listed in everything_in_order() for each in listed]
    named = [
        Parameter(
            each.name.lower(),
            Parameter.KEYWORD_ONLY,
            default=None if each.default in ("", ()) else each.default,
        )
        for each in options
    ]
    own = [each for each in signature(run).parameters.values() if each.kind is each.KEYWORD_ONLY]
    run.__signature__ = signature(run).replace(parameters=[*named, *own])  # type: ignore[attr-defined]
    lines = (
        textwrap.fill(f"{o.name.lower()} : {o.explained()}", 92, subsequent_indent="    ")
        for o in options
    )
    run.__doc__ = "\n".join([cleandoc(run.__doc__ or ""), *lines])


_describe()
