"""The published files that this benchmark reads. docs/accuracy.md says where they come from."""

from __future__ import annotations

import csv
from collections import defaultdict
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr

from sigfss.engine.support.arrays import Array

BERLIN = "11000"


class Districts(NamedTuple):
    """Counts (districts, times), with the districts' keys and centres."""

    keys: list[str]
    places: Array
    cases: Array


def influenza(folder: Path) -> Districts:
    """Give the weekly cases of 2001 to 2008, in years of 52 weeks."""
    cases = defaultdict(list)
    for row in _rows(folder / "de_flu_weekly.csv"):
        cases[row["ags"]].append(int(row["cases"]))
    return _placed(folder, cases)


def covid(folder: Path) -> Districts:
    """Give a seventh of the seven-day cases, for each day from 18 November 2020 on."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    book, sums = ogr.Open(str(folder / "as_published/Fallzahlen_Kum_Tab.xlsx")), dict[str, Any]()
    for feature in list(book.GetLayerByName("LK_7-Tage-Fallzahlen"))[5:]:
        _, _, code, *values = feature.items().values()
        if code:
            key = BERLIN if str(code).zfill(5)[:2] == BERLIN[:2] else str(code).zfill(5)
            sums[key] = sums.get(key, 0) + np.array([float(each or 0) for each in values])
    return _placed(folder, {key: (each / 7).round() for key, each in sums.items()})


def delays(folder: Path) -> list[int]:
    """Give the days from admission to report of each case of the STEC outbreak of 2011."""
    return [
        (date.fromisoformat(row["reported"]) - date.fromisoformat(row["admitted"])).days
        for row in _rows(folder / "de_hus_delays.csv")
    ]


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _placed(folder: Path, cases: dict[str, Any]) -> Districts:
    file = ogr.Open(str(folder / "de_covid_kreise.gpkg"))
    centres = {each["ags"]: each.geometry().Centroid().GetPoint_2D() for each in file.GetLayer()}
    keys = [key for key in cases if key in centres]
    return Districts(
        keys, *(np.array([each[key] for key in keys], float) for each in (centres, cases))
    )
