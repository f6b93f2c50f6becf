"""`sigfss satscan`: one parameter file to its outputs. It needs the extra `sigfss[geo]`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import geopandas

from ..catalog.output_options import OUTPUTS
from ..catalog.satscan_options import OPTIONS
from ..catalog.settings import Settings
from ..reading.frames import FrameSource
from ..reading.satscan.session import Session
from ..support.progress import READING_SHARE, Progress
from ..support.storage import Storage, refuse_overwriting
from ..support.text import tr
from .analysis import Analysis
from .conclusion import Conclusion
from .hints import Spelling
from .request import Request
from .stages import Loaded, scan
from .without_qgis import Say, deliver, targets_of


def run_parameter_file(
    given: Mapping[str, Any], progress: Progress, inform: Say, warn: Say, spelling: Spelling
) -> Analysis:
    """Run it with the command's options, which are named in lower case."""
    stated = {name.upper(): value for name, value in given.items() if value is not None}
    own = {each.name: each.checked(stated.get(each.name, each.default)) for each in OPTIONS}
    outputs = {
        x.name: str(Path(stated[x.name]).expanduser()) for x in OUTPUTS if stated.get(x.name)
    }
    session = Session(Path(stated["PARAMETER_FILE"]).expanduser(), own.pop("ALPHA"))
    asked = Request(Settings(), {}, outputs, "")
    for file in session.files:
        refuse_overwriting(Storage.at(str(file)), {n: Storage.at(x) for n, x in outputs.items()})
    targets = targets_of(asked)
    reading, scanning, delivering = progress.split(READING_SHARE, 0.9, 0.04 * len(outputs))
    read, settings = session.read(_points, reading.named(tr("Reading the data")))
    outcome = scan(Loaded(read), settings.but(**own), scanning, inform)
    return deliver(Conclusion(outcome, None), asked, targets, delivering, warn, spelling)


def _points(name: str, rows: Sequence[tuple[str, float, float]], degrees: bool) -> FrameSource:
    ids, x, y = zip(*rows)
    points = geopandas.points_from_xy(x, y, crs="EPSG:4326" if degrees else None)
    return FrameSource(geopandas.GeoDataFrame({"id": ids}, geometry=points), name)
