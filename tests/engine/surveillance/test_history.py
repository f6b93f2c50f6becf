"""The history's file: what it keeps, and what it survives."""

import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.surveillance.history import History, OvertakenError, Run
from sigfss.engine.surveillance.signal import Signal
from tests.daily import day
from tests.samples import ROOT

SIGNAL = Signal(1, day(9), "new", day(9), ("01", "Ä'"), "Ä", day(8), 12.0, 2.5, 250.0, day(8), 9.5)


class NoOutlines:
    points, system = False, 4326

    def wkb(self, _keys, _system):
        return None


def add(history, signal=SIGNAL, seen=0):
    history.add([Run("Flu", signal.day, "morning", [signal], 1, 100)], NoOutlines(), {"flu": seen})


def execute(path, script):
    with closing(sqlite3.connect(str(path))) as database:
        database.executescript(script)


@pytest.fixture
def history(tmp_path, monkeypatch):
    monkeypatch.setattr("sigfss.engine.support.databases.PATIENCE_SECONDS", 0.05)
    add(made := History(tmp_path / "signals.gpkg"))
    return made


def test_a_correction_keeps_the_earlier_row(history):
    add(history, corrected := replace(SIGNAL, observed=13.0), 1)
    assert history.ledgers()["Flu"].signals() == [corrected]
    with closing(sqlite3.connect(str(history.path))) as database:
        rows = database.execute("SELECT sf_obs, sf_current FROM sigfss_signals").fetchall()
    assert rows == [(12, 0), (13, 1)]


def test_a_run_that_another_has_overtaken_adds_nothing(history):
    before = history.path.read_bytes()
    with pytest.raises(OvertakenError):
        add(history, replace(SIGNAL, day=day(10)), 0)
    assert history.path.read_bytes() == before


def test_a_mark_holds_until_the_signal_comes_back(history):
    history.mark("", 1, " A wedding ")
    ledger = history.ledgers()["Flu"]
    assert [each.comment for each in ledger.marks_of(replace(SIGNAL, day=day(12)))] == ["A wedding"]
    assert not ledger.marks_of(replace(SIGNAL, day=day(20), since=day(20), status="back"))


@pytest.mark.parametrize(
    ("disease", "number", "message"),
    [("flu", 2, "There is no signal 2 of Flu"), ("Mumps", 1, "holds the signals of Flu")],
)
def test_a_mark_needs_its_signal(history, disease, number, message):
    with pytest.raises(SigFSSError, match=message):
        history.mark(disease, number, "")


@pytest.mark.parametrize(
    ("harm", "message"),
    [
        (lambda path: path.write_text("code,cases\n" * 99), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:20_000]), "is damaged"),
        ("DROP TABLE sigfss_runs", "one of its tables is gone"),
        ("DROP TABLE gpkg_contents", "it is no GeoPackage"),
        ("UPDATE sigfss_signals SET sf_keys = 'all'", "is damaged"),
        ("UPDATE sigfss_signals SET sf_disease = 'Mumps'", "is damaged"),
        ("UPDATE sigfss_history SET version = 2", "a newer version of SigFSS"),
    ],
)
def test_a_damaged_history_is_refused_and_left_as_it_is(history, harm, message):
    execute(history.path, harm) if isinstance(harm, str) else harm(history.path)
    before = history.path.read_bytes()
    for use in (history.ledgers, lambda: add(history, seen=1), lambda: history.mark("", 1, "")):
        with pytest.raises(SigFSSError, match=message):
            use()
    assert history.path.read_bytes() == before


def test_a_locked_history_is_refused_and_left_as_it_is(history):
    before = history.path.read_bytes()
    with closing(sqlite3.connect(str(history.path), isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        for use in (history.check, lambda: add(history, seen=1)):
            with pytest.raises(SigFSSError, match="is locked by another program"):
                use()
    assert history.path.read_bytes() == before


KILLED = """
import os, sys
from tests.conftest import ROOT
from tests.engine.surveillance.test_history import SIGNAL, History, NoOutlines, Run, replace
from sigfss.engine.surveillance import geopackage
geopackage.changed = lambda *_: os._exit(9)
# So much that SQLite has written a part of it.
many = [replace(SIGNAL, note="x" * 9999)] * 999
History(sys.argv[1]).add([Run("Flu", SIGNAL.day, "morning", many, 1, 100)], NoOutlines(), {})
"""


@pytest.mark.parametrize("is_first", [False, True])
def test_a_kill_while_writing_leaves_the_history_whole(history, is_first):
    if is_first:
        history.path.unlink()
    done = subprocess.run([sys.executable, "-c", KILLED, history.path], cwd=ROOT, check=False)
    assert (done.returncode, history.path.stat().st_size > 1e6) == (9, True)
    history.check()
    add(history, later := replace(SIGNAL, day=day(10)), 1 - is_first)
    assert history.ledgers()["Flu"].signals() == [SIGNAL, later][is_first:]


def test_a_replay_never_replaces_a_history(history):
    with pytest.raises(SigFSSError, match="which a replay would replace"):
        history.replace([], NoOutlines())
    assert history.ledgers()["Flu"].signals() == [SIGNAL]


def test_version_1_opens_whole_and_can_be_added_to(tmp_path):
    history = History(shutil.copy(ROOT / "tests/data/history_v1.gpkg", tmp_path))
    ledger = history.ledgers()["cases"]
    found = [(x.number, x.day, x.status, x.areas, x.place, x.observed) for x in ledger.signals()]
    assert found == [
        (1, day(98), "new", ("015",), "Écart Cc", 34),
        (1, day(99), "growing", ("015",), "Écart Cc", 99),
    ]
    assert (ledger.runs, len(ledger.days), ledger.missed, ledger.step) == (5, 4, {day(97)}, 1)
    assert [(x.number, x.day, x.comment) for x in ledger.marks] == [(1, day(98), "A wedding")]
    add(history)
    assert set(history.ledgers()) == {"cases", "Flu"}


@pytest.mark.parametrize(("expected", "kept"), [(2.501, 2.5), (2.6, 2.6)])
def test_a_last_digit_is_no_correction(history, expected, kept):
    (signal,) = history.ledgers()["Flu"].enter(SIGNAL.day, [replace(SIGNAL, expected=expected)])
    assert signal.expected == kept
