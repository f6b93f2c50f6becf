import pytest
from threadpoolctl import threadpool_limits

from tests.office import write_files


@pytest.fixture(autouse=True, scope="module")
def one_blas_thread():
    """On small matrices BLAS threads only wait for each other, and on a busy machine for long."""
    with threadpool_limits(1):
        yield


@pytest.fixture
def office(tmp_path, monkeypatch):
    """Work in a folder that holds the office's files."""
    pytest.importorskip("geopandas", reason="`make test-newest` has the extra sigfss[geo]")
    write_files(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path
