"""Whatever befalls a write, the earlier files stay whole."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.support import databases, drafts
from sigfss.engine.support.drafts import Drafts, require_writable, write_file
from sigfss.engine.support.text import defused


def sql(path, *statements):
    with closing(sqlite3.connect(path)) as database, database:
        return [database.execute(each).fetchall() for each in statements][-1]


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_no_file_is_replaced_until_all_are_written(tmp_path):
    first = tmp_path / "a.html"
    first.write_text("earlier")

    def write():
        with Drafts() as batch:
            batch.write(first, b"later")
            batch.write(tmp_path / "absent" / "b.pdf", b"later")

    with pytest.raises(SigFSSError, match=r"b\.pdf” could not be written"):
        write()
    assert (first.read_text(), names(tmp_path)) == ("earlier", ["a.html"])


def test_a_link_and_the_permissions_are_kept(tmp_path):
    (tmp_path / "real.html").write_text("earlier")
    (tmp_path / "real.html").chmod(0o640)
    (tmp_path / "link.html").symlink_to("real.html")
    write_file(tmp_path / "link.html", b"later")
    assert (tmp_path / "real.html").read_bytes() == b"later"
    assert (tmp_path / "real.html").stat().st_mode & 0o777 == 0o640


def test_an_earlier_shapefiles_index_goes_with_it(tmp_path):
    for name in ("a.shp", "a.qix", "a.txt"):
        (tmp_path / name).write_text("earlier")
    with Drafts() as batch:
        batch.write(tmp_path / "a.shp", b"later")
        batch.of(tmp_path / "a.shp").with_suffix(".dbf").write_text("later")
    assert names(tmp_path) == ["a.dbf", "a.shp", "a.txt"]


@pytest.mark.parametrize("mode", ["DELETE", "WAL"])
def test_a_database_that_is_open_keeps_its_readers_and_its_tables(tmp_path, mode):
    path = tmp_path / "a.gpkg"
    sql(path, f"PRAGMA journal_mode={mode}")
    with closing(sqlite3.connect(path)) as reader:
        reader.executescript("CREATE TABLE own AS SELECT 1")
        with Drafts([path] * (mode == "DELETE")) as batch:
            sql(batch.of(path), "CREATE TABLE added AS SELECT 2")
        assert reader.execute("SELECT * FROM own, added").fetchall() == [(1, 2)]


def test_what_another_program_wrote_meanwhile_is_not_lost(tmp_path):
    path = tmp_path / "a.gpkg"
    sql(path, "CREATE TABLE own AS SELECT 1")

    def write():
        with Drafts() as batch:
            sql(batch.of(path), "CREATE TABLE added AS SELECT 2")
            sql(path, "CREATE TABLE theirs AS SELECT 3")

    with pytest.raises(SigFSSError, match="changed it meanwhile"):
        write()
    assert sql(path, "SELECT name FROM sqlite_master") == [("own",), ("theirs",)]


def test_a_locked_database_is_left_as_it_is(tmp_path, monkeypatch):
    monkeypatch.setattr(databases, "PATIENCE_SECONDS", 0.05)
    path = tmp_path / "a.gpkg"
    sql(path, "CREATE TABLE own AS SELECT 1")

    def write():
        with Drafts([path]) as batch:
            sql(batch.of(path), "DROP TABLE own")

    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(SigFSSError, match="locked"):
            write()
    assert sql(path, "SELECT * FROM own") == [(1,)]


def test_a_damaged_database_is_refused_at_once(tmp_path):
    path = tmp_path / "a.gpkg"
    sql(path, "CREATE TABLE own AS SELECT zeroblob(50000)")
    os.truncate(path, 200)
    with pytest.raises(SigFSSError, match="malformed"):
        require_writable(path)


def test_a_file_that_windows_holds_open_is_refused_at_once(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    (tmp_path / "a.csv").write_text("earlier")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(SigFSSError, match=r"“a\.csv” is open in QGIS or another program"):
        require_writable(tmp_path / "a.csv")
    assert names(tmp_path) == ["a.csv"]


def test_the_draft_of_a_killed_run_is_cleared_once_it_is_old(tmp_path):
    old, fresh = (tmp_path / f"{drafts.PREFIX}{name}" for name in "ab")
    old.mkdir()
    fresh.mkdir()
    os.utime(old, (0, 0))
    write_file(tmp_path / "a.html", b"")
    assert names(tmp_path) == [fresh.name, "a.html"]


@pytest.mark.parametrize("text", ["=1+1", " +A1", "-2+3", "@SUM(A1)", "\t=1"])
def test_a_formula_is_defused(text):
    assert defused(text) == f"'{text}"


@pytest.mark.parametrize("text", ["-5", "+1.5e3", "-", "", "Côte-d'Or"])
def test_a_number_or_a_name_is_left(text):
    assert defused(text) == text
