"""What is too large is refused before the work starts, and what users bring is not."""

import numpy as np
import pytest

from sigfss.engine import SigFSSError, scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.counts import Counts
from sigfss.engine.data.dataset import MOST_AREAS
from sigfss.engine.inference import cost
from sigfss.engine.inference.cost import estimate, require_feasible
from sigfss.engine.support import memory
from sigfss.engine.support.memory import physical_memory
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import largest_size
from tests.engine.helpers import every_method
from tests.samples import grid


@pytest.fixture
def laptop(monkeypatch):
    monkeypatch.setattr(memory, "physical_memory", lambda: 8e9)
    monkeypatch.setattr(cost, "find_spec", lambda _name: None)


def require(sites, size, distributed=False, **options):
    estimated = estimate((sites, 20, 1), size, Settings(threads=2, **options))
    require_feasible(sites, estimated, distributed)


@pytest.mark.usefixtures("laptop")
@pytest.mark.parametrize(("sites", "size"), [(3108, 1554), (85_000, 500), (MOST_AREAS, 500)])
def test_national_maps_are_taken(sites, size):
    require(sites, size)


@pytest.mark.usefixtures("laptop")
def test_too_many_areas():
    with pytest.raises(SigFSSError, match="250,001 areas are more than the limit of 250,000"):
        require(MOST_AREAS + 1, 10)


@pytest.mark.usefixtures("laptop")
def test_too_long_unless_a_cluster_does_the_work():
    with pytest.raises(SigFSSError, match=r"would take about .* days.* permutations"):
        require(20_000, 10_000, permutations=999_999)
    require(20_000, 10_000, distributed=True, permutations=999_999)


@pytest.mark.usefixtures("laptop")
def test_too_much_memory_is_refused_before_any_window_is_listed():
    stages = set()
    values = np.random.default_rng(1).random((220**2, 2))
    with pytest.raises(SigFSSError, match=r"GB of memory.*Lower the largest cluster"):
        scan(grid(220), values, progress=lambda _fraction, stage: stages.add(stage))
    assert stages == {"Checking the values"}


@every_method
def test_estimate_grows_with_the_work(method, variables):
    def seconds(sites=2000, size=200, **options):
        return estimate((sites, 20, variables), size, Settings(method=method, **options)).seconds

    larger = [seconds(sites=4000), seconds(size=400), seconds(permutations=9999)]
    larger += [seconds(window_shape="ellipse"), seconds(adjust_autocorrelation=True)]
    assert 0 < seconds() < min(larger)


@pytest.mark.parametrize(
    ("limits", "size"),
    [
        ({}, 50),
        ({"max_share": 0.29}, 29),
        ({"max_radius": 1}, 5),
        ({"max_radius": 1e9, "max_areas": 7}, 7),
    ],
)
def test_every_limit_on_size_lowers_the_cost(limits, size):
    assert largest_size(grid(10), Settings(**limits), Progress()) == size


def test_memory_is_assumed_where_the_system_does_not_tell(monkeypatch):
    assert physical_memory() > 1e8

    def unknown(name):
        raise ValueError(name)

    monkeypatch.setattr(memory.os, "sysconf", unknown)
    monkeypatch.setattr(memory, "CONTAINER_LIMITS", ())
    assert physical_memory() == memory.ASSUMED_MEMORY


def test_strata_count_in_the_memory_and_in_its_remedy(monkeypatch):
    monkeypatch.setattr(memory, "physical_memory", lambda: 8e9)
    options, shape = (
        Settings(method="spacetime_permutation", period="latest", max_duration=14),
        (1000, 365, 1),
    )
    few, many = (
        estimate(shape, 500, options, counts=Counts(np.broadcast_to(0.0, (1000, 365, n, 1)), None))
        for n in (2, 250)
    )
    require_feasible(1000, few, distributed=False)
    with pytest.raises(SigFSSError, match=r"GB of memory.*fewer columns"):
        require_feasible(1000, many, distributed=False)
