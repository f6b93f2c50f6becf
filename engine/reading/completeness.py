"""Whether all of a layer was read. GDAL and QGIS end a read that breaks off as if it were whole."""

from __future__ import annotations

import struct
from pathlib import Path

from ..data.result import Notice
from ..support.errors import SigFSSError
from ..support.text import figure, tr


def deleted_rows(dbf: Path | None) -> int:
    """Count the rows that are marked as deleted."""
    if dbf is None or not dbf.is_file():
        return 0
    data = dbf.read_bytes()
    count, start, length = struct.unpack_from("<IHH", data.ljust(12), 4)
    return data[start :: max(1, length)][:count].count(b"*")


def shortfall(
    name: str, read: int, count: int, exact: bool, dbf: Path | None = None
) -> tuple[Notice, ...]:
    """Stop where features are certainly missing, and warn where they may be."""
    count -= deleted_rows(dbf) if read < count else 0
    if read >= count:
        return ()
    figures = {"read": figure(read), "count": figure(count), "layer": name}
    if exact:
        raise SigFSSError(
            tr("Only {read} of the {count} features of “{layer}” could be read.", **figures),
            tr(
                "Check that its file is whole, or that its connection holds. If features were "
                "deleted outside QGIS, reload the layer. Then run again."
            ),
        )
    text = tr(
        "Only {read} features of “{layer}” were read, of about {count}. That count is an "
        "estimate, but if the connection was lost the result is of part of the data: run again.",
        **figures,
    )
    return (Notice("incomplete_read", text),)
