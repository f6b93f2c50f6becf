"""Where each model's search for flexible windows may go."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..catalog.settings import Settings
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .by_distance import nearest_sites
from .connected import Neighbourhoods
from .discs import disc_windows
from .neighbours import neighbour_links
from .orderings import Limits, Windows
from .sites import Sites

# The scans of curves grow a set to so many sites, among so many around its centre.
GROWN, AMONG = 16, 48


def flexible_windows(
    sites: Sites, limits: Limits, settings: Settings, progress: Progress
) -> Windows:
    """Give the neighbourhoods to search, and any circles that are tried beside them."""
    points, routes = sites.points, sites.routes
    if routes and routes.is_network and sites.neighbours is None:
        raise SigFSSError(
            tr("Flexible windows need to know which areas touch, and this network does not say."),
            tr("Give a table with a pair of neighbours in each row, or clear the network."),
        )
    foci = None if routes is None else routes.foci
    centres = np.arange(len(points)) if foci is None else np.unique(nearest_sites(points, foci))
    if settings.model.scans_cases:
        windows, count, most = Windows((), points, limits), settings.max_areas, limits.size
    else:
        windows = disc_windows(points, limits, {}, settings, progress, foci)
        count, most = AMONG, min(GROWN, limits.size)
    links = neighbour_links(points, sites.neighbours)
    searched = Neighbourhoods.of(points, links, centres, count, most, limits.radius)
    return replace(windows, searched=searched)
