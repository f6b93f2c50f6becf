"""The methods. Each turns curves into the features and score that the one scan takes."""

from __future__ import annotations

from dataclasses import replace
from importlib import import_module

from ..model.catalog import METHODS
from ..model.dataset import time_weights as time_weights
from ..model.options import Options as Options
from ..model.sample import Sample
from ..model.statistic import Statistic
from ..support.arrays import Array as Array
from ..support.progress import Progress


def build_statistic(sample: Sample, progress: Progress) -> Statistic:
    """Call the builder that the catalog names for the sample's method."""
    module, function = METHODS[sample.options.method].builder.split(".")
    statistic: Statistic = getattr(import_module(f".{module}", __name__), function)(
        sample, progress
    )
    rungs = (r if r.loads is not None else replace(r, loads=sample.loads) for r in statistic.rungs)
    return replace(statistic, rungs=tuple(rungs))
