"""GeoPackages and other SQLite files, which may be open elsewhere and have journals beside them."""

from __future__ import annotations

import sqlite3
import time
from contextlib import closing
from pathlib import Path

SUFFIXES = (".gpkg", ".sqlite", ".db")
JOURNALS = ("-wal", "-shm", "-journal")
PATIENCE_SECONDS = 10


def is_database(path: Path) -> bool:
    """Whether this is an SQLite file, whole or not."""
    if not path.is_file() or path.suffix.lower() not in SUFFIXES:
        return False
    # Closing a file that was opened past SQLite would lift the locks of its other connections.
    try:
        settle(path)
    except sqlite3.DatabaseError as error:
        return "not a database" not in str(error)
    return path.stat().st_size > 0


def journal(path: Path, kind: str = "-wal") -> Path:
    """Name one of a database's journals."""
    return path.with_name(path.name + kind)


def connect(path: Path) -> closing[sqlite3.Connection]:
    """Open a database for a block, and wait for any other writer."""
    return closing(sqlite3.connect(str(path), timeout=PATIENCE_SECONDS))


def settle(path: Path) -> None:
    """Finish or undo what a program that was killed left in the journals."""
    with connect(path) as database:
        database.execute("SELECT count(*) FROM sqlite_master").fetchall()


def seal(path: Path) -> None:
    """Make the file whole without its journals, and check it."""
    with connect(path) as database:
        (busy, *_), (verdict,) = (
            database.execute(f"PRAGMA {each}").fetchone()
            for each in ("wal_checkpoint(TRUNCATE)", "quick_check(1)")
        )
    if busy or verdict != "ok":
        raise sqlite3.DatabaseError("database is locked" if busy else verdict)


def copy_database(source: Path, target: Path) -> None:
    """Give `target` the content of `source` in one transaction. Its readers may stay connected."""
    deadline = time.monotonic() + PATIENCE_SECONDS

    def wait(_status: int, remaining: int, total: int) -> None:
        if (remaining or not total) and time.monotonic() > deadline:
            raise sqlite3.OperationalError("database is locked")

    with connect(source) as reader, connect(target) as writer:
        reader.backup(writer, progress=wait)
