"""A parameter file: its values, the files that it names, and which of its settings were heeded."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import TypeVar

from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import figure, listing, tr
from .lines import read_text

T = TypeVar("T")
_YES, _NO = ("y", "yes", "1"), ("", "n", "no", "0")
# A file that has moved is looked for under so many of the last parts of its path.
LAST_PARTS = 4


class Parameters:
    """Names match in any letter case. Every name that is asked for counts as heeded."""

    def __init__(self, path: Path) -> None:
        self.path, self.notices = path, list[Notice]()
        # Each setting as it is written: its name, its value and its section.
        self._written: dict[str, tuple[str, str, str]] = {}
        self._heeded, section = set[str](), ""
        for line in map(str.strip, read_text(path).splitlines()):
            name, equals, value = (part.strip() for part in line.partition("="))
            if heading := re.fullmatch(r"\[(.*)\]", line):
                section = heading[1]
            if heading or not equals or line.startswith((";", "#")):
                continue
            if self._written.setdefault(name.lower(), (name, value, section))[1] != value:
                raise SigFSSError(
                    tr("“{file}” sets {name} twice.", file=path.name, name=name),
                    tr("Remove one of the two lines."),
                )
        if not self.text("CaseFile"):
            raise SigFSSError(
                tr("“{file}” names no case file (CaseFile).", file=path.name),
                tr("Choose a parameter file (.prm) that SaTScan has saved."),
            )

    def text(self, name: str, default: str = "") -> str:
        """Give a value as it is written."""
        self._heeded.add(name.lower())
        return self._written.get(name.lower(), ("", "", ""))[1] or default

    def flag(self, name: str, default: str = "n") -> bool:
        """Give a yes or no."""
        if (value := self.text(name, default).lower()) not in _YES + _NO:
            raise self._wrong(name, tr("Use y or n."))
        return value in _YES

    def number(self, name: str, default: float, low: float = 0, high: float = math.inf) -> float:
        """Give a number within limits."""
        try:
            value = float(self.text(name, str(default)))
        except ValueError:
            value = math.nan
        if not (low <= value <= high and math.isfinite(value)):
            most = "∞" if math.isinf(high) else figure(high, "g")
            raise self._wrong(
                name, tr("Use a number from {low} to {high}.", low=figure(low, "g"), high=most)
            )
        return value

    def code(self, name: str, default: int, meanings: Mapping[int, T]) -> T:
        """Give what a code means, or stop at one that SigFSS lacks."""
        if (code := self.number(name, default)) not in meanings:
            raise self.lacking([name], listing([f"{name}={each}" for each in meanings], 9))
        return meanings[int(code)]

    def unheeded(self) -> list[tuple[str, str, str]]:
        """Give the name, value and section of each setting that nothing has asked for."""
        return [each for key, each in self._written.items() if key not in self._heeded]

    def lacking(self, names: list[str], instead: str = "") -> SigFSSError:
        """Say that these settings would change the answer, and cannot be followed."""
        written = listing([f"{name}={self.text(name)}" for name in names], 9)
        return SigFSSError(
            tr(
                "“{file}” has {settings}, which would change the answer, and which SigFSS lacks.",
                file=self.path.name,
                settings=written,
            ),
            tr("SigFSS can run it with: {instead}.", instead=instead)
            if instead
            else tr("Remove that from a copy of the file, or run this analysis in SaTScan."),
        )

    def _wrong(self, name: str, remedy: str) -> SigFSSError:
        cause = tr(
            "In “{file}”, {name} cannot be “{value}”.",
            file=self.path.name,
            name=name,
            value=self.text(name),
        )
        return SigFSSError(cause, remedy)

    def file(self, name: str) -> Path:
        """Find a file as it is named or, if it has moved with the parameters, beside them."""
        written, folder = self.text(name).strip('"'), self.path.parent
        if not written:
            raise SigFSSError(
                tr(
                    "“{file}” lacks {name}, which its analysis needs.",
                    file=self.path.name,
                    name=name,
                ),
                tr("Name that file in it."),
            )
        parts, stated = PureWindowsPath(written).parts, folder / written.replace("\\", "/")
        if found := _existing(stated):
            return found
        for start in (folder, folder.parent):
            for count in range(min(LAST_PARTS, len(parts)), start != folder, -1):
                if found := _existing(start.joinpath(*parts[-count:])):
                    text = tr(
                        "“{file}” was not found, so “{path}” was read. Check that it is up to "
                        "date.",
                        file=written,
                        path=found,
                    )
                    self.notices.append(Notice("moved_file", text))
                    return found
        raise SigFSSError(
            tr(
                "“{file}” has {name}={path}, which was not found.",
                file=self.path.name,
                name=name,
                path=written,
            ),
            tr("Put that file in the same folder as the parameter file, or correct its path."),
        )


def _existing(path: Path) -> Path | None:
    """Find a file. Windows lets its name differ in letter case."""
    try:
        if path.is_file():
            return path
        alike = [each for each in path.parent.iterdir() if each.name.lower() == path.name.lower()]
        return alike[0] if len(alike) == 1 and alike[0].is_file() else None
    except (OSError, ValueError):
        return None
