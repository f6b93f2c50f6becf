import pytest

from tests.office import write_files


@pytest.fixture
def office(tmp_path, monkeypatch):
    """Work in a folder that holds the office's files."""
    pytest.importorskip("geopandas", reason="`make test-newest` has the extra sigfss[geo]")
    write_files(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path
