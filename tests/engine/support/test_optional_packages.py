"""scikit-learn, iisignature and Numba are used where they are present, and change no result."""

import sys
from dataclasses import replace

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.cost import estimate
from sigfss.engine.inference.feature_scan.kernel import choose_kernel
from sigfss.engine.support import optional
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow import one_scan as analysis
from tests.engine.helpers import assert_same_result, every_method
from tests.samples import scattered

QUICK = {"permutations": 21, "alpha": 1}


def watch(monkeypatch, owner, name):
    calls, original = [], getattr(owner, name)

    def watched(*arguments):
        calls.append(name)
        return original(*arguments)

    monkeypatch.setattr(owner, name, watched)
    return calls


def insist_on_numba(monkeypatch, compiled):
    monkeypatch.setattr(analysis, "estimate", lambda *a: replace(estimate(*a), compiled=compiled))


@pytest.mark.parametrize(
    ("module", "owner", "function"),
    [
        ("iisignature", None, "sig"),
        ("sklearn.decomposition", "PCA", "fit"),
        ("sklearn.preprocessing", "StandardScaler", "fit"),
    ],
)
@pytest.mark.parametrize(("variables", "options"), [(1, {}), (2, {"inertia": 0.95})])
def test_with_and_without(monkeypatch, module, owner, function, variables, options):
    package = pytest.importorskip(module)
    calls = watch(monkeypatch, getattr(package, owner) if owner else package, function)
    xy, values, _ = scattered(1, sites=30, variables=variables, shift=2)
    expected = scan(xy, values, **options, **QUICK)
    assert calls

    calls.clear()
    monkeypatch.setitem(sys.modules, module, None)
    found = scan(xy, values, **options, **QUICK)
    assert not calls
    assert_same_result(found, expected)
    np.testing.assert_allclose(found.cumulative_inertia, expected.cumulative_inertia, rtol=1e-9)


@every_method
def test_with_and_without_numba(monkeypatch, method, variables):
    pytest.importorskip("numba")
    from sigfss.engine.inference.feature_scan import numba_kernel

    calls = watch(monkeypatch, numba_kernel, "run")
    # Neither the 13 sizes nor the 21 permutations fill the kernel's last pass.
    xy, values, _ = scattered(2, sites=27, times=5, variables=variables, shift=2)
    insist_on_numba(monkeypatch, False)
    expected = scan(xy, values, method=method, **QUICK)
    assert not calls

    insist_on_numba(monkeypatch, True)
    assert_same_result(scan(xy, values, method=method, **QUICK), expected, 1e-12)
    assert bool(calls) == (method != "mpfss_roy")


def test_numba_takes_read_only_windows():
    pytest.importorskip("numba")
    features = np.random.default_rng(3).normal(size=(5, 2, 3, 16)).astype(np.float32)
    orders, is_window = (
        np.int32([[0, 1, 2], [4, 3, 2]]),
        np.array([[1, 1, 1], [0, 1, 0]], dtype=np.float32),
    )
    orders.flags.writeable = is_window.flags.writeable = False
    arguments = features, np.full(5, 9.0), orders, is_window, Progress()
    compiled, plain = (
        choose_kernel(wanted, False, Progress()).run(*arguments) for wanted in (True, False)
    )
    np.testing.assert_allclose(compiled, plain, rtol=1e-5)


def test_numba_that_does_not_load_falls_back_to_numpy(monkeypatch):
    xy, values, planted = scattered(4, shift=5)
    insist_on_numba(monkeypatch, True)
    monkeypatch.setitem(sys.modules, "sigfss.engine.inference.feature_scan.numba_kernel", None)
    assert scan(xy, values, method="pfss", **QUICK).clusters[0].members == planted


def test_numba_is_compiled_only_where_that_pays(monkeypatch):
    pytest.importorskip("numba")
    monkeypatch.delitem(
        sys.modules, "sigfss.engine.inference.feature_scan.numba_kernel", raising=False
    )
    assert not estimate((94, 19, 1), 47, Settings()).compiled
    assert estimate((3108, 19, 1), 1554, Settings()).compiled
    monkeypatch.setitem(sys.modules, "numba", None)
    assert not estimate((3108, 19, 1), 1554, Settings()).compiled


def test_package_that_fails_on_import_counts_as_missing(monkeypatch, tmp_path):
    (tmp_path / "built_for_another_numpy.py").write_text("raise SystemError('wrong ABI')")
    monkeypatch.syspath_prepend(tmp_path)
    assert optional.load("built_for_another_numpy") is None


def test_a_kernel_that_fails_to_compile_is_tried_once(monkeypatch, tmp_path, capsys):
    (tmp_path / "failing_kernel.py").write_text("print('compiling')\nraise RuntimeError")
    monkeypatch.syspath_prepend(tmp_path)
    found = [optional.load_meanwhile("failing_kernel", Progress()) for _ in range(3)]
    del sys.modules["failing_kernel"]
    assert found == [None] * 3
    assert capsys.readouterr().out == "compiling\n"
