"""A window family from outside: every rectangle, as sets that are not nested."""

from itertools import combinations_with_replacement, product

import numpy as np

from sigfss.engine.catalog.option import Option
from sigfss.engine.catalog.window_family import WindowFamily
from sigfss.engine.windows.orderings import listed_windows

FEWEST = Option("TOY_FEWEST", "count", 1, "Smallest box", "In areas.")


def boxes(points, fewest=1):
    x, y = points.round().T
    sides = (combinations_with_replacement(np.unique(each), 2) for each in (x, y))
    for (west, east), (south, north) in product(*sides):
        inside = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
        if len(inside) >= fewest:
            yield inside


class Boxes(WindowFamily):
    key, name = "toy_box", "Rectangles"
    options = (FEWEST,)

    def windows(self, sites, limits, settings, progress):
        return listed_windows(sites.points, limits, boxes(sites.points, settings.toy_fewest))
