"""Add the toys for one test."""

from contextlib import ExitStack, contextmanager
from unittest import mock

from sigfss.engine.catalog import registry
from tests.toys.box_windows import Boxes
from tests.toys.normal_model import Normal


@contextmanager
def toys():
    choices = (registry.OPTIONS[name].choices for name in ("METHOD", "WINDOW_SHAPE"))
    with ExitStack() as undo:
        for mapping in (registry.OPTIONS, registry.MODELS, registry.FAMILIES, *choices):
            undo.enter_context(mock.patch.dict(mapping))
        for table in (registry.METHOD, registry.WINDOWS, registry.ANALYSIS, registry.PROCESSING):
            undo.callback(table.__setitem__, slice(None), list(table))
        registry.register(Normal())
        registry.register(Boxes())
        yield
