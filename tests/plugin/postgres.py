"""A PostgreSQL server with PostGIS, started for the tests on the loopback address."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsDataSourceUri, QgsVectorLayer


class Server:
    def __init__(self, programs, port):
        self.programs, self.port = programs, port

    def psql(self):
        options = f"-XAtq -v ON_ERROR_STOP=1 -h 127.0.0.1 -p {self.port} -U owner postgres"
        return [self.programs / "psql", *options.split()]

    def sql(self, text):
        """Run statements as the tables' owner, and give the lines that they print."""
        done = subprocess.run(
            self.psql(), input=text, capture_output=True, encoding="utf-8", check=False
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    def address(self, table, geometry="geom", key="", role="owner", host="127.0.0.1", password=""):
        uri = QgsDataSourceUri()
        uri.setConnection(host, str(self.port), "postgres", role, password)
        uri.setDataSource("" if table.startswith("(") else "public", table, geometry, "", key)
        return uri.uri()

    def layer(self, table, **address):
        layer = QgsVectorLayer(self.address(table, **address), table, "postgres")
        assert layer.isValid()
        return layer


@contextmanager
def running_server():
    found = sorted(Path("/usr/lib/postgresql").glob("*/lib/postgis-3.so"))
    if not found:
        pytest.skip("Debian's PostgreSQL with PostGIS is not installed")
    programs, folder = found[-1].parents[1] / "bin", Path(tempfile.mkdtemp())
    # PostgreSQL refuses to run as root.
    account = {"user": "nobody", "group": "nogroup"} if os.geteuid() == 0 else {}
    if account:
        shutil.chown(folder, **account)

    def run(program, *arguments):
        command = [programs / program, "--pgdata", folder / "data", *arguments]
        subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True, **account)

    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = (
        f"-h 127.0.0.1 -p {port} -c unix_socket_directories= -c fsync=off -c jit=off "
        "-c dynamic_shared_memory_type=mmap"
    )
    try:
        run("initdb", "--no-sync", "--no-locale", "-E", "UTF8", "-A", "trust", "-U", "owner")
        run("pg_ctl", "--log", folder / "log", "--options", options, "start")
        try:
            yield Server(programs, port)
        finally:
            run("pg_ctl", "--mode", "immediate", "stop")
    finally:
        shutil.rmtree(folder)
