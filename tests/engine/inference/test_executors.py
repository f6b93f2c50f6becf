"""Batches of permutations can run in other processes, with the same result."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

from sigfss.engine import CancelledError, scan
from tests.engine.helpers import CASES, assert_same_result
from tests.samples import ROOT, scattered

OPTIONS = {"permutations": 70, "alpha": 1}


@pytest.fixture
def importable(monkeypatch, tmp_path):
    """Let new processes, which inherit sys.path, find the checkout under the name sigfss."""
    (tmp_path / "sigfss").symlink_to(ROOT)
    monkeypatch.syspath_prepend(tmp_path)


@pytest.mark.usefixtures("importable")
def test_process_pool_with_every_method():
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        for method, variables in dict(CASES).items():
            xy, values, _ = scattered(1, sites=20, times=4, variables=variables, shift=2)
            found = scan(xy, values, method=method, executor=pool, **OPTIONS)
            assert_same_result(found, scan(xy, values, method=method, **OPTIONS), 1e-12)


@pytest.mark.usefixtures("importable")
def test_local_dask_cluster():
    distributed = pytest.importorskip("distributed")
    xy, values, _ = scattered(2, shift=2)
    local = distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None)
    with local as cluster, distributed.Client(cluster) as client:
        found = scan(xy, values, executor=client.get_executor(), **OPTIONS)
        assert client.run(lambda dask_worker: dask_worker.state.executed_count).popitem()[1] == 3
    assert_same_result(found, scan(xy, values, **OPTIONS), 1e-12)


def test_cancelling_drops_the_waiting_batches_and_leaves_the_executor_usable():
    futures = []

    class Recording(ThreadPoolExecutor):
        def submit(self, *arguments):
            futures.append(super().submit(*arguments))
            return futures[-1]

    xy, values, _ = scattered(3)
    with Recording(1) as pool:
        with pytest.raises(CancelledError):
            scan(xy, values, permutations=19_999, executor=pool, cancelled=lambda: bool(futures))
        assert futures[-1].cancelled()
        assert pool.submit(abs, -1).result() == 1


def test_error_in_a_worker_reaches_the_caller():
    class Failing(ThreadPoolExecutor):
        def submit(self, *_arguments):
            return super().submit(divmod, 1, 0)

    xy, values, _ = scattered(4)
    with Failing(1) as pool, pytest.raises(ZeroDivisionError):
        scan(xy, values, method="pfss", executor=pool)
