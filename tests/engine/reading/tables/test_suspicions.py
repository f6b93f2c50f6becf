from types import SimpleNamespace

import numpy as np
import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.reading.tables.moments import Moment
from sigfss.engine.reading.tables.running_totals import differences, suspect_running_totals
from sigfss.engine.reading.tables.stray_points import stray_points
from sigfss.engine.reading.tables.suspicions import suspicions
from tests.samples import grid

NAMES = [f"A{area}" for area in range(40)]


def counts():
    means = np.geomspace(5, 5000, len(NAMES))[:, None]
    return np.random.default_rng(1).poisson(means, (len(NAMES), 12)).astype(float)


def suspected(values):
    moments = [Moment(time, str(time)) for time in range(values.shape[1])]
    curves = SimpleNamespace(values=values[:, :, None], moments=moments, variable_names=["n"])
    return list(suspicions(curves, NAMES))


def test_one_oddity_does_not_hide_another():
    values = counts()
    assert [notice.code for notice in suspected(values)] == ["raw_counts"]
    values[0, 0], values[1, 1], values[20, 5] = -99, -999, 1000 * values[20, 5]
    found = suspected(values)
    assert [notice.code for notice in found] == [*["possible_code"] * 2, "raw_counts", "unstable"]
    assert "as is usual: A20." in found[-1].text


def test_among_negative_values_only_a_distant_code_is_suspected():
    values = np.random.default_rng(2).normal(0, 2, (len(NAMES), 12)).round(1)
    values[0, :2] = -1, -999
    assert [notice.text[:22] for notice in suspected(values)] == ["n holds the value -999"]


def test_running_totals_are_suspected_and_undone():
    totals = counts().cumsum(axis=1)
    coded = np.where(np.eye(*totals.shape) > 0, -999, totals)
    for values in (totals, totals / 7, coded):
        assert [notice.code for notice in suspect_running_totals(values, "n")] == ["running_totals"]
    added, notices = differences(totals, "n")
    assert np.isnan(added[:, 0]).all()
    assert (added[:, 1:].tolist(), notices) == (counts()[:, 1:].tolist(), [])


def test_counts_and_growing_populations_are_no_running_totals():
    people = np.outer(np.arange(1000, 1040), 1.02 ** np.arange(12)).round()
    assert suspect_running_totals(counts(), "n") == suspect_running_totals(people, "n") == []
    assert suspect_running_totals(np.outer(range(1, 9), range(12)) // 8 * 2 + 1.0, "n") == []
    with pytest.raises(SigFSSError, match="often falls"):
        differences(counts(), "n")


def test_a_correction_comes_off_the_times_before_it():
    added, (notice,) = differences(np.array([[0, 5, 9, 7, 12, np.nan, 20, 21]]), "n")
    np.testing.assert_array_equal(added[0], [np.nan, 5, 2, 0, 5, np.nan, np.nan, 1])
    assert "falls once" in notice.text


@pytest.mark.parametrize(
    ("origin", "added", "codes"),
    [
        ((0, 0), [], []),
        ((-0.2, -0.2), [], []),
        ((179.8, 50), [(-179.9, 50.2)], []),
        ((5, 50), [(0, 0)], ["null_island"]),
        ((5, 50), [(50, 5)], ["far_areas"]),
        ((5, 50), [(0, 0), (0, 0), (9, 50)], ["null_island", "far_areas"]),
    ],
)
def test_points_that_were_not_located(origin, added, codes):
    points = np.array([*(grid(6) / 10 + origin), *added])
    found = list(stray_points(points, NAMES, "clinics", in_degrees=True))
    assert [notice.code for notice in found] == codes
    assert all(f"A{35 + len(added)}." in notice.text for notice in found[-1:])
