"""An output in PostgreSQL is written under another name, and renamed once it is whole."""

from __future__ import annotations

from contextlib import suppress
from secrets import token_hex
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.compat import ConnectionFailure


def _quoted(*names: str) -> str:
    return ".".join('"' + name.replace('"', '""') + '"' for name in names if name)


class ServerDraft:
    """The table that stands in for the one at `address`."""

    def __init__(self, address: str) -> None:
        self._target, self.uri = QgsDataSourceUri(address), QgsDataSourceUri(address)
        schema, column = self.uri.schema(), self.uri.geometryColumn()
        self.uri.setDataSource(schema, f"sigfss_{token_hex(6)}", column, "", self.uri.keyColumn())
        self._name = _quoted(schema, self.uri.table())

    def _execute(self, statements: str) -> Any:
        postgres = QgsProviderRegistry.instance().providerMetadata("postgres")
        try:
            connection: Any = postgres.createConnection(self._target.connectionInfo(False), {})
            return connection.executeSql(statements)
        except ConnectionFailure as error:
            raise self.failure(str(error).strip().splitlines()[0]) from error

    def failure(self, reason: str) -> SigFSSError:
        """Say that the table was not written."""
        return SigFSSError(
            tr(
                "The table “{table}” could not be written: {reason}",
                table=self._target.table(),
                reason=reason,
            ),
            tr("Check the connection and your right to create tables, or write to a file."),
        )

    def require_writable(self) -> None:
        """Refuse, before the long work, a schema that takes no table."""
        self._execute(f"CREATE TABLE {self._name} (); DROP TABLE {self._name}")

    def check(self, rows: int) -> None:
        """Refuse a draft that lacks some of so many rows."""
        if self._execute(f"SELECT count(*) FROM {self._name}")[0][0] != rows:  # noqa: S608 # nosec
            raise self.failure(tr("not all of it was written"))

    def put_in_place(self) -> None:
        """Replace the target. Statements that are sent together are one transaction."""
        schema, table = self._target.schema(), self._target.table()
        self._execute(
            f"DROP TABLE IF EXISTS {_quoted(schema, table)}; "
            f"ALTER TABLE {self._name} RENAME TO {_quoted(table)}"
        )

    def discard(self) -> None:
        """Drop the draft, if it is still there and the server can still be reached."""
        with suppress(SigFSSError):
            self._execute(f"DROP TABLE IF EXISTS {self._name}")
