"""Write files so that a full disk, a kill or any other failure leaves the earlier ones whole.

Each file is drafted in a hidden folder beside its target, checked, and then renamed into place.
"""

from __future__ import annotations

import os
import shutil
import sqlite3
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from secrets import token_hex
from typing import NamedTuple

from .databases import JOURNALS, SUFFIXES, copy_database, is_database, journal, seal, settle
from .errors import SigFSSError
from .text import tr

PREFIX = ".sigfss-draft-"
# A draft that is older than this was left by a run that was killed.
STALE_SECONDS = 6 * 3600
# GDAL and Qt do not always report a failed write. A file that takes so much more was not cut short.
PROBE = bytes(8192)
# What describes an earlier file, and would be wrong beside a new one that lacks it.
COMPANIONS = {".shp": (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"), ".csv": (".csvt",)}


class _Draft(NamedTuple):
    """The file that is written and, if it began as a copy of its target, how that then stood."""

    path: Path
    began_as: object


def unwritten(target: Path | str, reason: object) -> SigFSSError:
    """Say that a file was not written."""
    return SigFSSError(
        tr(
            "“{path}” could not be written: {reason}. Any earlier file of that name is unchanged.",
            path=target,
            reason=str(reason).rstrip(". "),
        ),
        tr("Free some disk space, close any program that has it open, or choose another place."),
    )


@contextmanager
def writing(target: Path) -> Iterator[None]:
    """Explain a failure of the disk or of SQLite within the block."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise unwritten(target, getattr(error, "strerror", None) or error) from error


class Drafts:
    """The files of one run. Once all are whole, the end of its `with` block puts each in place.

    A database that this program has `in_use` gets its new content by a transaction instead.
    """

    def __init__(self, in_use: Collection[Path] = ()) -> None:
        self._drafts: dict[Path, _Draft] = {}
        self._in_use = in_use

    def __enter__(self) -> Drafts:
        return self

    def __exit__(self, failure: object, *_details: object) -> None:
        try:
            if failure is None:
                self._put_in_place()
        finally:
            for draft in self._drafts.values():
                shutil.rmtree(draft.path.parent, ignore_errors=True)

    def of(self, path: Path | str, keeping: bool = False) -> Path:
        """Give the file to write instead of `path`. Its folder takes any that go with it.

        It begins as a copy if the target is a database, or if its content is worth `keeping`.
        """
        target = _target(path)
        if target not in self._drafts:
            with writing(target):
                draft = _new_folder(target) / target.name
                self._drafts[target] = _Draft(draft, None)
                database = is_database(target)
                if keeping or target.suffix.lower() in SUFFIXES:
                    self._drafts[target] = _Draft(draft, _state(target))
                if database:
                    copy_database(target, draft)
                elif keeping and target.is_file() and target.stat().st_size:
                    shutil.copyfile(target, draft)
        return self._drafts[target].path

    def write(self, path: Path | str, content: bytes) -> None:
        """Draft a file with this content."""
        with writing(Path(path)):
            self.of(path).write_bytes(content)

    def _put_in_place(self) -> None:
        for target, draft in self._drafts.items():
            with writing(target):
                _check(draft.path, target)
        for target, draft in self._drafts.items():
            if draft.began_as is not None and draft.began_as != _state(target):
                raise unwritten(target, tr("another program changed it meanwhile"))
        for target, draft in self._drafts.items():
            with writing(target):
                self._replace(target, draft)

    def _replace(self, target: Path, draft: _Draft) -> None:
        files = _files(draft.path)
        if is_database(target) and (target in self._in_use or _is_open(target)):
            copy_database(draft.path, target)
            files.remove(draft.path)
        else:
            others = [target.with_suffix(s) for s in COMPANIONS.get(target.suffix.lower(), ())]
            for stale in (*others, *(journal(target, kind) for kind in JOURNALS)):
                if not draft.path.with_name(stale.name).exists():
                    stale.unlink(missing_ok=True)
        for file in files:
            place = target.with_name(file.name)
            with suppress(OSError):
                shutil.copymode(place, file)
            file.replace(place)


def read_file(path: Path | str) -> bytes:
    """Read a whole file."""
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise SigFSSError(
            tr("“{path}” could not be read: {reason}.", path=path, reason=error.strerror),
            tr("Choose another file."),
        ) from error


def write_file(path: Path | str, content: bytes) -> None:
    """Write all of it or nothing."""
    with Drafts() as drafts:
        drafts.write(path, content)


def require_folder(path: Path | str) -> None:
    """Refuse a file whose folder is not there."""
    if not _target(path).parent.is_dir():
        raise SigFSSError(
            tr("The folder of “{path}” does not exist.", path=path),
            tr("Create it, or choose another folder."),
        )


def require_writable(path: Path | str) -> None:
    """Refuse, before the long work, a file that could not be put in place."""
    require_folder(path)
    target = _target(path)
    with writing(target):
        folder = _new_folder(target)
        try:
            _probe(folder / target.name)
        finally:
            shutil.rmtree(folder, ignore_errors=True)
        _require_replaceable(target)


def _target(path: Path | str) -> Path:
    """Follow a link, so that the file behind it is replaced."""
    return Path(path).resolve()


def _new_folder(target: Path) -> Path:
    for old in target.parent.glob(f"{PREFIX}*"):
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > STALE_SECONDS:
                shutil.rmtree(old)
    # On Windows, a file from one of tempfile's folders would stay private to its writer.
    folder = target.with_name(PREFIX + token_hex(4))
    folder.mkdir()
    return folder


def _files(draft: Path) -> list[Path]:
    """List what is to be put in place, the target itself last."""
    files = (each for each in draft.parent.iterdir() if not each.name.endswith(JOURNALS))
    return sorted(files, key=lambda each: (each == draft, each))


def _state(target: Path) -> object:
    files = (each.stat() for each in (target, journal(target)) if each.exists())
    return [(each.st_ino, each.st_size, each.st_mtime_ns) for each in files if each.st_size]


def _check(draft: Path, target: Path) -> None:
    if is_database(draft):
        seal(draft)
    for file in _files(draft):
        _probe(file)
        _require_replaceable(target.with_name(file.name))


def _probe(file: Path) -> None:
    """See that a file could have been longer, and that it is on the disk."""
    with file.open("ab") as stream:
        size = stream.tell()
        stream.write(PROBE)
        stream.flush()
        stream.truncate(size)
        os.fsync(stream.fileno())


def _require_replaceable(place: Path) -> None:
    if not place.exists():
        return
    if not place.is_file():
        raise OSError(tr("it is a folder or a device"))
    if not os.access(place, os.W_OK):
        raise OSError(tr("“{file}” is read-only", file=place.name))
    if is_database(place):
        settle(place)
    elif _is_open(place):
        raise OSError(tr("“{file}” is open in QGIS or another program", file=place.name))


def _is_open(file: Path) -> bool:
    try:
        # This does nothing, except that Windows refuses it for a file that is open.
        file.replace(file)
    except PermissionError:
        return True
    return journal(file).exists()
