"""Every scanner takes windows that are plain sets, and the plain scanner any windows."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import xlogy

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.null_distribution import stream
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import Limits, listed_windows
from sigfss.engine.workflow.one_scan import analyse
from tests.samples import grid
from tests.toys.added import toys
from tests.toys.box_windows import boxes

XY = grid(5)
BOXES = [box for box in boxes(XY) if len(box) <= 12]


@pytest.fixture(scope="module", autouse=True)
def added():
    with toys():
        yield


def boxed(values, exposure=None, **options):
    settings = Settings(**{"window_shape": "toy_box", "permutations": 5, "alpha": 1, **options})
    return analyse(from_arrays(XY, values, exposure=exposure), settings, Progress())


def explained(values, box):
    """The share of the variance that lies between a box and the rest."""
    inside = np.isin(np.arange(25), box)
    within = sum(len(each) * each.var(axis=0).sum() for each in (values[inside], values[~inside]))
    return 1 - within / (25 * values.var(axis=0).sum())


@given(st.integers(0, 999))
def test_the_plain_and_the_feature_scanner_give_the_best_set_of_each_map(seed):
    values = np.random.RandomState(seed).normal(size=(25, 3))
    # The scan takes the sites by x and then by y.
    order = np.lexsort(XY.T[::-1])
    shuffled = values[order][stream(1, 0).permutation(25)][order.argsort()]

    def normal(curves):
        means = curves.mean(axis=1)
        shares = [explained(means, box) for box in BOXES if means[box].mean() > means.mean()]
        return -12.5 * np.log1p(-max(shares))

    def variance_ratio(curves):
        share = max(explained(curves, box) for box in BOXES)
        return 23 * share / (1 - share)

    for method, best in (("toy_normal", normal), ("pfss", variance_ratio)):
        result = boxed(values, method=method)
        assert result.most_likely_cluster.statistic == pytest.approx(best(values))
        assert result.null_distribution[0] == pytest.approx(best(shuffled))
        listed = [site for cluster in result.clusters for site in cluster.members]
        assert len(listed) == len(set(listed))


@given(st.integers(0, 999))
def test_the_scanner_of_cases_gives_the_best_set(seed):
    cases = np.random.RandomState(seed).poisson(8, 25)
    total, inside = cases.sum(), np.array([cases[box].sum() for box in BOXES])
    expected = np.array([len(box) for box in BOXES]) * total / 25
    outside = xlogy(total - inside, (total - inside) / (total - expected))
    best = (xlogy(inside, inside / expected) + outside)[inside > expected].max()
    result = boxed(cases, np.ones(25), method="poisson")
    assert result.most_likely_cluster.statistic == pytest.approx(best)


def test_the_plain_scanner_keeps_its_error_rate():
    rng, options = np.random.RandomState(3), {"method": "toy_normal", "permutations": 19}
    maps = (rng.exponential(size=(25, 2)) for _ in range(200))
    assert 3 <= sum(bool(scan(XY, values, **options).clusters) for values in maps) <= 17


@pytest.mark.parametrize(
    ("nested", "limits", "expected"),
    [
        (False, Limits(3, None, ()), [[0, 1, 2]]),
        (True, Limits(3, None, ()), [[0], [0, 1], [0, 1, 2], [5], [5, 6], [5, 6, 7]]),
        (True, Limits(9, 1.0, ()), [[0], [0, 1], [5], [5, 6]]),
        (False, Limits(9, None, (np.full(25, 0.3),)), [[0, 1, 2]]),
    ],
)
def test_listed_windows_keep_within_the_limits(nested, limits, expected):
    windows = listed_windows(XY, limits, [[0, 1, 2], [5, 6, 7, 8], []], nested)
    found = [
        each.orders[row, : last + 1].tolist()
        for each in windows.by_length
        for row, last in np.argwhere(each.is_window)
    ]
    assert found == expected
