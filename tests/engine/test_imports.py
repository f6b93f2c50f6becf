"""The engine needs no QGIS, and what QGIS loads at start-up needs no NumPy."""

import os
import subprocess
import sys

import pytest

import sigfss.engine
from tests.samples import ROOT


def packages_loaded_by(code, folder):
    (folder / "sigfss").symlink_to(ROOT)
    script = f"{code}\nimport sys\nprint(*(name for name, m in sys.modules.items() if m))"
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    output = subprocess.check_output([sys.executable, "-c", script], env=environment, cwd=folder)
    return {name.partition(".")[0] for name in output.decode().split()}


def test_light_modules_load_no_numpy(tmp_path):
    code = "import sigfss.engine.catalog.settings, sigfss.engine.command"
    assert not packages_loaded_by(code, tmp_path) & {"numpy", "scipy"}


def test_the_engine_needs_no_qt_and_only_its_frames_need_pandas(tmp_path):
    code = """
import importlib, pkgutil, sys
sys.modules.update(sklearn=None, iisignature=None, numba=None)
import sigfss.engine as engine
for module in pkgutil.walk_packages(engine.__path__, "sigfss.engine."):
    needy = "numba", "frames", "layer_files", "without_qgis", "satscan_run"
    if not any(word in module.name for word in needy):
        importlib.import_module(module.name)
engine.scan([(i, i % 3) for i in range(9)], engine.simulate([False] * 9, times=5), permutations=9)
"""
    loaded = packages_loaded_by(code, tmp_path)
    assert "scipy" in loaded
    assert not loaded & {"qgis", "PyQt5", "PyQt6", "osgeo", "dask", "distributed"}
    assert not loaded & {"pandas", "geopandas", "pyogrio", "shapely", "pyproj"}


def test_a_scan_of_arrays_needs_only_numpy_and_scipy(tmp_path):
    code = """
from sigfss import engine
engine.scan([(i, i % 3) for i in range(9)], engine.simulate([False] * 9, times=5), permutations=9)
"""
    assert not packages_loaded_by(code, tmp_path) & {"matplotlib", "pandas", "qgis"}


def test_public_names():
    for name in sigfss.engine.__all__:
        assert getattr(sigfss.engine, name).__name__ == name
    with pytest.raises(AttributeError):
        _ = sigfss.engine.scna
