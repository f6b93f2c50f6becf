"""Batches of permutations can run in other processes, with the same result."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

from sigfss.engine import CancelledError, scan
from sigfss.engine.catalog.registry import MODELS
from tests.engine.helpers import CASES, assert_same_result
from tests.engine.maps import populated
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


def scans_of_every_kind():
    """Yield every model, with a cluster and without, and each kind of scanner beside them."""
    quick = {"stop_early": True, "periods": "thinned", "permutations": 64}
    for key, model in MODELS.items():
        for risk in (1, 2):
            variables = 3 if model.has_categories else 1 + model.suits(2) * (not model.suits(1))
            xy, cases, people, _ = populated(
                risk, sites=16, times=40 if model.scans_cases else 9, variables=variables
            )
            cases[:4, -4:, -1] *= risk
            counted = model.scans_cases and not (model.has_categories or model.watches)
            options = {"period": "any"} if "any" in model.periods and model.scans_cases else {}
            yield (
                xy,
                cases,
                {"method": key, "exposure": people if counted else None, **quick, **options},
            )
    xy, cases, people, _ = populated(3, sites=600, times=4)
    for key in ("sigterms", "poisson"):
        yield (
            xy,
            cases,
            {"method": key, "exposure": people, "windows": "thinned", "blocks": True, **quick},
        )
        yield (
            xy[:30],
            cases[:30],
            {"method": key, "exposure": people[:30], "window_shape": "flexible", **quick},
        )
    yield xy[:60], 1.0 * (cases[:60] > 90), {"method": "sigterms", "exposure": people[:60], **quick}


@pytest.mark.usefixtures("importable")
def test_a_dask_cluster_with_every_model_and_with_stopping():
    distributed, maps_run = pytest.importorskip("distributed"), set()
    local = distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None)
    with local as cluster, distributed.Client(cluster) as client:

        def executed():
            return client.run(lambda dask_worker: dask_worker.state.executed_count).popitem()[1]

        for xy, values, options in scans_of_every_kind():
            before, found = executed(), scan(xy, values, executor=client.get_executor(), **options)
            assert executed() > before or MODELS[options["method"]].watches
            assert_same_result(found, scan(xy, values, **options), 1e-12)
            maps_run.add(found.permutations)
    assert min(maps_run) < 50
    assert 64 in maps_run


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
