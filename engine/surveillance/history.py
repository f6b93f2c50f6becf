"""The history of signals: a GeoPackage that only grows, by one transaction a run."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Any, NamedTuple

from ..support import databases
from ..support.about import version
from ..support.drafts import require_folder
from ..support.errors import SigFSSError
from ..support.text import listing, tr
from . import geopackage
from .history_format import (
    ABOUT,
    CAUGHT_UP,
    FORMAT,
    MARKS,
    REPLAYED,
    RUNS,
    SIGNALS,
    VERSION,
    create,
    signal_of,
    values_of,
)
from .ledger import Ledger
from .outlines import Outlines
from .signal import Mark, Signal


class Run(NamedTuple):
    """One disease's signals on one day. A time has `step` days, and the threshold is `days`."""

    disease: str
    day: date
    kind: str
    signals: Sequence[Signal]
    step: float
    days: float
    warnings: str = ""


class OvertakenError(Exception):
    """Another run has added to the history since it was read."""


class History:
    """The file need not exist yet. It may hold other tables, which are left alone."""

    def __init__(self, path: Path | str) -> None:
        self.path = Path(path)

    def check(self) -> None:
        """Refuse, before the long work, a file that cannot be added to."""
        if self.path.suffix.lower() != ".gpkg":
            raise SigFSSError(
                tr("The signals cannot be kept in “{path}”.", path=self.path),
                tr("Give a file whose name ends in .gpkg."),
            )
        require_folder(self.path)
        if self.path.exists():
            with self._transaction(writes=True) as database:
                (verdict,) = database.execute("PRAGMA quick_check(1)").fetchone()
                if verdict != "ok" or not os.access(self.path, os.W_OK):
                    raise sqlite3.DatabaseError("readonly" if verdict == "ok" else verdict)

    def ledgers(self) -> dict[str, Ledger]:
        """Give each disease's signals, under its name as it was first written."""
        if not self.path.exists():
            return {}
        with self._transaction(writes=False) as database:
            return _ledgers(database) if ABOUT in geopackage.tables(database) else {}

    def add(self, runs: Sequence[Run], outlines: Outlines, seen: Mapping[str, int]) -> None:
        """Record runs, unless a disease has more of them than were `seen`.

        Earlier rows of the same day stay, and are no longer current.
        """
        with self._transaction(writes=True) as database:
            if ABOUT not in geopackage.tables(database):
                create(database, outlines.points, outlines.system)
            now = {name.casefold(): each.runs for name, each in _ledgers(database).items()}
            if any(now.get(name.casefold(), 0) != count for name, count in seen.items()):
                raise OvertakenError
            _insert_runs(database, runs, outlines)

    def require_replay(self) -> None:
        """Refuse to replace anything but a replay."""
        self.check()
        if self.path.exists():
            with self._transaction(writes=False) as database:
                self._require_replay(database)

    def replace(self, runs: Sequence[Run], outlines: Outlines) -> None:
        """Record a replay in place of an earlier one."""
        with self._transaction(writes=True) as database:
            self._require_replay(database)
            if ABOUT not in geopackage.tables(database):
                create(database, outlines.points, outlines.system)
            database.execute("DELETE FROM sigfss_signals")
            database.execute("DELETE FROM sigfss_runs")
            _insert_runs(database, runs, outlines)

    def mark(self, disease: str, number: int, comment: str) -> tuple[str, Signal]:
        """Mark a signal as seen, and give its disease and how it last stood."""
        ledgers = self.ledgers()
        if not ledgers:
            raise SigFSSError(
                tr("“{path}” holds no history of signals.", path=self.path),
                tr("Choose the file that the morning's run adds to."),
            )
        names = [name for name in ledgers if disease.strip().casefold() in ("", name.casefold())]
        if len(names) != 1:
            raise SigFSSError(
                tr(
                    "“{path}” holds the signals of {names}.",
                    path=self.path,
                    names=listing([*ledgers], 40),
                ),
                tr("Give one of these as the disease."),
            )
        own = [each for each in ledgers[names[0]].signals() if each.number == number]
        if not own:
            raise SigFSSError(
                tr("There is no signal {n} of {disease}.", n=number, disease=names[0]),
                tr("Give the number that the morning page shows."),
            )
        values = {"sf_disease": names[0], "sf_signal": number, "sf_day": str(own[-1].day)}
        with self._transaction(writes=True) as database:
            _insert(database, MARKS, {**values, "sf_made": _now(), "sf_comment": comment.strip()})
        return names[0], own[-1]

    def _require_replay(self, database: sqlite3.Connection) -> None:
        query = "SELECT 1 FROM sigfss_runs WHERE sf_kind != ? UNION SELECT 1 FROM sigfss_marks"
        if ABOUT in geopackage.tables(database) and database.execute(query, [REPLAYED]).fetchone():
            raise SigFSSError(
                tr(
                    "“{path}” is a history of signals, which a replay would replace.",
                    path=self.path,
                ),
                tr("Give the replay a file of its own."),
            )

    @contextmanager
    def _transaction(self, writes: bool) -> Iterator[sqlite3.Connection]:
        """Commit at the end of the block. SQLite undoes all of it after an error or a kill."""
        try:
            with databases.connect(self.path) as database:
                database.isolation_level, database.row_factory = None, sqlite3.Row
                geopackage.allow_spatial_index(database)
                database.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
                self._require_known(database)
                yield database
                database.execute("COMMIT" if database.total_changes else "ROLLBACK")
        except SigFSSError:
            raise
        except (sqlite3.Error, ValueError, TypeError, LookupError) as error:
            raise self._unusable(error) from error

    def _require_known(self, database: sqlite3.Connection) -> None:
        names = geopackage.tables(database)
        if names and "gpkg_contents" not in names:
            raise sqlite3.DatabaseError(tr("it is no GeoPackage"))
        if own := names & {ABOUT, RUNS, SIGNALS, MARKS}:
            if len(own) < 4:
                raise sqlite3.DatabaseError(tr("one of its tables is gone"))
            ((name, number),) = database.execute("SELECT format, version FROM sigfss_history")
            if name != FORMAT or number > VERSION:
                raise SigFSSError(
                    tr(
                        "The history “{path}” comes from a newer version of SigFSS.", path=self.path
                    ),
                    tr("Update SigFSS. The file was left as it is."),
                )

    def _unusable(self, error: Exception) -> SigFSSError:
        reason = str(error)
        if "locked" in reason:
            return SigFSSError(
                tr("The history “{path}” is locked by another program.", path=self.path),
                tr("Wait for the other run, or end the editing in QGIS. It was left as it is."),
            )
        if any(word in reason for word in ("readonly", "unable to open", "full", "I/O")):
            return SigFSSError(
                tr(
                    "The history “{path}” cannot be written ({reason}).",
                    path=self.path,
                    reason=reason,
                ),
                tr("Check the file's permissions and the free space. It was left as it is."),
            )
        return SigFSSError(
            tr(
                "“{path}” is damaged, or is no history of signals ({reason}).",
                path=self.path,
                reason=reason,
            ),
            tr("Restore it from a backup, or begin a history in a new file. It was left as it is."),
        )


def _now() -> str:
    return datetime.now().astimezone().isoformat(" ", "minutes")


def _ledgers(database: sqlite3.Connection) -> dict[str, Ledger]:
    found: dict[str, Ledger] = {}
    for row in database.execute("SELECT * FROM sigfss_runs ORDER BY fid"):
        ledger = found.setdefault(row["sf_disease"], Ledger())
        day = date.fromisoformat(row["sf_day"])
        ledger.days[day], ledger.step, ledger.runs = [], int(row["sf_step"]), ledger.runs + 1
        if row["sf_kind"] == CAUGHT_UP:
            ledger.missed.add(day)
    for row in database.execute("SELECT * FROM sigfss_signals WHERE sf_current ORDER BY fid"):
        signal = signal_of(row)
        found[row["sf_disease"]].days[signal.day].append(signal)
    for row in database.execute("SELECT * FROM sigfss_marks ORDER BY fid"):
        day = date.fromisoformat(row["sf_day"])
        mark = Mark(int(row["sf_signal"]), day, row["sf_made"] or "", row["sf_comment"] or "")
        found[row["sf_disease"]].marks.append(mark)
    return found


def _insert_runs(database: sqlite3.Connection, runs: Sequence[Run], outlines: Outlines) -> None:
    shape, system = geopackage.geometry_of(database, SIGNALS)
    for run in runs:
        own = {"sf_disease": run.disease, "sf_day": str(run.day), "sf_step": round(run.step)}
        about = {"sf_made": _now(), "sf_kind": run.kind, "sf_days": run.days}
        about |= {"sf_warnings": run.warnings, "sf_version": version()}
        number = _insert(database, RUNS, {**own, **about})
        database.execute(
            "UPDATE sigfss_signals SET sf_current = 0 "
            "WHERE sf_disease = :sf_disease AND sf_day = :sf_day",
            own,
        )
        for signal in run.signals:
            wkb = outlines.wkb(signal.areas, system)
            row = {"geom": wkb and geopackage.blob(wkb, shape, system), **values_of(signal), **own}
            kept = {"sf_current": 1, "sf_run": number}
            _insert(database, SIGNALS, {**row, **kept})
    geopackage.changed(database, SIGNALS)


def _insert(database: sqlite3.Connection, table: str, values: Mapping[str, Any]) -> int | None:
    # The table and the columns are this program's own names.
    query = f"INSERT INTO {table} ({', '.join(values)}) VALUES (:{', :'.join(values)})"  # nosec  # noqa: S608
    return database.execute(query, dict(values)).lastrowid
