"""SaTScan's own results on its own files, read here by its conventions."""

import json
import re
from datetime import date
from functools import cache

import numpy as np
import pytest

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.counts import Counts
from sigfss.engine.data.dataset import Dataset
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse
from tests.samples import SHARED, shared

EXPECTED = SHARED / "reference/counts/expected.json"
ANALYSES = json.loads(EXPECTED.read_text("utf-8")) if EXPECTED.exists() else {"absent": None}
FIRST_TIMES = {"nm": 1973, "ohio": 1968, "ny": 2000, "ch": 1, "NYCfever": 1}
# From these clusters on, the lists differ; see docs/statistics.md.
DIFFERENT = {("nycfever_sample", 0.999), ("ny_poisson_ellipse_a1_by_others", 0.98)}
PERIODS = {"Purely": "whole", "Retrospective": "any", "Prospective": "latest"}


def rows(name):
    text = shared(f"reference/counts/{name}").read_text("utf-8")
    return [line.split() for line in text.splitlines() if line.strip()]


def time_of(text, name):
    parts = text.split("/")
    return int(parts[-1 if name == "NYCfever" else 0]) - FIRST_TIMES[name]


def person_days(censuses, years):
    """A bare year is 1 July; the population is linear between censuses, and flat beyond."""
    days = [date(year if year > 99 else 1900 + year, 7, 1).toordinal() for year in censuses]
    edges = [date(year, 1, 1).toordinal() for year in (*years, years[-1] + 1)]
    daily = np.interp(np.arange(edges[0], edges[-1]) + 0.5, days, list(censuses.values()))
    return np.add.reduceat(daily, np.array(edges[:-1]) - edges[0])


@cache
def read(name):
    places = {row[0]: row[1:] for row in rows(f"{name}.geo")}
    sites, found = {key: index for index, key in enumerate(places)}, rows(f"{name}.cas")
    censuses = {}
    for key, when, size, *stratum in rows(f"{name}.pop") if name != "NYCfever" else ():
        censuses.setdefault((key, tuple(stratum)), {})[int(when)] = float(size)
    strata = sorted({stratum for _, stratum in censuses}) or [()]
    count = 1 + max(time_of(row[2], name) for row in found)
    cases, people = np.zeros((2, len(sites), count, len(strata)))
    for key, number, when, *stratum in found:
        cases[sites[key], time_of(when, name), strata.index(tuple(stratum))] += int(number)
    for (key, stratum), each in censuses.items():
        years = range(FIRST_TIMES[name], FIRST_TIMES[name] + count)
        sizes = each[26] if name == "ch" else person_days(dict(sorted(each.items())), years)
        people[sites[key], :, strata.index(stratum)] = sizes
    counts = Counts(cases[..., None], people if censuses else None)
    return list(places), np.array(list(places.values()), dtype=float), counts


def options_of(settings, permutations):
    limit, longest = (
        settings["Maximum Spatial Cluster Size"],
        settings.get("Maximum Temporal Cluster Size", "percent"),
    )
    return Settings(
        method="poisson" if "Poisson" in settings["Probability Model"] else "spacetime_permutation",
        permutations=permutations,
        alpha=1,
        period=PERIODS[settings["Type of Analysis"].split()[0]],
        direction="both" if "Low" in settings["Scan for Areas with"] else "high",
        distance="planar" if settings["Coordinates"] == "Cartesian" else "geodesic",
        max_population_share=int(limit.split()[0]) / 100,
        max_radius=3000 * 6371.0088 / 6367 if "3 km" in limit else None,
        max_duration=None if "percent" in longest else int(longest.split()[0]),
        time_stratified="Stratified" in settings.get("Temporal Adjustment", ""),
        window_shape="ellipse" if settings["Window Shape"] == "Elliptic" else "circle",
        elongation_penalty={"None": 0, "Strong": 1}.get(
            settings.get("Non-Compactness Penalty"), 0.5
        ),
    )


@pytest.mark.parametrize("analysis", ANALYSES)
def test_satscans_clusters_are_found(analysis):
    shared("reference/counts/expected.json")
    name = analysis.split("_")[0].replace("nycfever", "NYCfever")
    (keys, xy, counts), expected = read(name), ANALYSES[analysis]
    # A p-value that SaTScan puts at its floor needs few null maps to check.
    telling = expected["clusters"][0]["p_value"] > 0.002
    options = options_of(
        expected["settings"], (99 if "retro" in analysis else 299) if telling else 9
    )
    totals, times = counts.cases.sum(axis=2), np.arange(counts.cases.shape[1])
    xy = xy[:, ::-1] if options.distance == "geodesic" else xy
    result = analyse(
        Dataset(xy, totals, times * 1.0, keys, times, ["cases"], counts=counts), options, Progress()
    )

    used = set()
    for theirs, ours in zip(expected["clusters"], [*result.clusters, *[None] * 20]):
        if used & set(theirs["members"]) or (analysis, theirs["p_value"]) in DIFFERENT:
            break
        used |= set(theirs["members"])
        members = {keys[row] for row in ours.members}
        statistic = theirs.get("test_statistic") or theirs["log_likelihood_ratio"]
        assert ours.statistic == pytest.approx(statistic, abs=2e-4)
        assert members == set(theirs["members"])
        assert ours.tally.observed == theirs["number_of_cases"]
        assert ours.tally.expected == pytest.approx(theirs["expected_cases"], abs=0.011)
        if "relative_risk" in theirs and isinstance(theirs["relative_risk"], float):
            assert ours.tally.relative_risk == pytest.approx(theirs["relative_risk"], abs=0.006)
        if "time_frame" in theirs:
            assert ours.span == tuple(
                time_of(t, name) for t in re.split(" to ", theirs["time_frame"])
            )
        p, count = theirs["p_value"], options.permutations
        error = 3.5 * np.sqrt(p * (1 - p) * (1 / count + 1 / 999)) + 2 / count
        assert ours.p_value == pytest.approx(p, abs=error)
