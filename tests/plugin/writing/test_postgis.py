"""A table on a server is read, and never altered."""

import json
import subprocess

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QApplication

from sigfss.engine.catalog.settings import Settings
from sigfss.sigfss_plugin.algorithms import outputs
from sigfss.sigfss_plugin.desktop.command_copy import copy_command
from tests.plugin.layers import AREAS, CORNER, FIELDS, column, members, records, square
from tests.plugin.postgres import running_server

LONG_TABLE = {
    "AREA_KEY": "code",
    "TABLE_KEY": "code",
    "TABLE_TIME_FIELD": "year",
    "TABLE_FIELDS": ["rate"],
}
RATES = ", ".join(FIELDS)
SCHEMA = f"""
CREATE EXTENSION postgis;
CREATE TABLE towns (
    id serial PRIMARY KEY, code varchar(3), name text, {", ".join(f"{f} float8" for f in FIELDS)},
    geom geometry(Polygon, 2154), notes jsonb DEFAULT '{{"é": [1, null]}}', tags text[]
    DEFAULT '{{a,b}}', seat geometry(Point, 2154) DEFAULT 'SRID=2154;POINT(1 2)',
    entered timestamp DEFAULT now(), uid uuid DEFAULT gen_random_uuid(), share numeric(5, 2)
    DEFAULT 1.25, photo bytea DEFAULT '\\x0102'
);
INSERT INTO towns (code, name, {RATES}, geom) VALUES {{rows}};
CREATE VIEW seen AS SELECT * FROM towns;
CREATE TABLE coded AS SELECT code, name, {RATES}, geom FROM towns;
ALTER TABLE coded ADD PRIMARY KEY (code);
CREATE TABLE rates AS SELECT row_number() OVER () AS id, code, 1999 + year AS year, rate
    FROM towns, unnest(ARRAY[{RATES}]) WITH ORDINALITY AS each(rate, year);
ALTER TABLE rates ADD PRIMARY KEY (id);
CREATE ROLE reader LOGIN;
GRANT SELECT ON ALL TABLES IN SCHEMA public TO reader;
"""


@pytest.fixture(scope="module")
def server():
    rows = (
        f"({', '.join(map(repr, row.values()))}, 'SRID=2154;{square(index).asWkt()}')"
        for index, row in enumerate(records())
    )
    with running_server() as server:
        server.sql(SCHEMA.replace("{rows}", ", ".join(rows)))
        yield server


@pytest.fixture(autouse=True)
def unaltered(server):
    """A row's xmin changes with any update, even one that leaves its values as they were."""
    query = "SELECT xmin, * FROM towns; SELECT xmin, * FROM coded; SELECT xmin, * FROM rates"
    before = server.sql(query)
    yield
    assert server.sql(query) == before


@pytest.mark.parametrize(
    ("table", "address"),
    [("towns", {}), ("seen", {"key": "id"}), ("coded", {}), ("towns", {"role": "reader"})],
    ids=["table", "view", "text key", "read-only role"],
)
def test_the_dialog_saves_a_copy(user, server, table, address):
    copy = user.scan(server.layer(table, **address))
    assert "on a server" in user.announced
    assert members(QgsVectorLayer(copy.source())) == CORNER


def test_another_reader_holds_nothing_up_and_every_attribute_is_carried(user, server):
    with subprocess.Popen(
        server.psql(), stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as reader:
        print("BEGIN; SELECT count(*) FROM towns;", file=reader.stdin, flush=True)
        assert int(reader.stdout.readline()) == AREAS
        feature = next(user.scan(server.layer("towns")).getFeatures())
    assert json.loads(feature["notes"]) == {"é": [1, None]}
    assert json.loads(feature["tags"]) == ["a", "b"]
    assert "(1 2)" in feature["seat"]
    assert (feature["share"], bytes(feature["photo"])) == (1.25, b"\1\2")


def test_a_server_that_is_reached_through_gdal_is_not_altered_either(user, server, process):
    address = f"PG:dbname=postgres host=127.0.0.1 port={server.port} user=owner|layername=coded"
    layer = QgsVectorLayer(address, "coded", "ogr")
    assert members(user.scan(layer)) == CORNER
    assert "on a server" in user.announced
    with pytest.raises(QgsProcessingException, match="which is an input"):
        process(INPUT=layer, OUTPUT=f"postgres://{server.address('coded')}")


def test_the_values_may_be_in_a_second_table(user, server):
    QgsProject.instance().addMapLayer(server.layer("rates", geometry=""))
    copy = user.scan(server.layer("coded"), FIELDS=[], TABLE="rates", **LONG_TABLE)
    assert members(copy) == CORNER


@pytest.mark.parametrize("table", ["towns", "coded"])
def test_processing_writes_a_new_table_and_replaces_it(process, server, table):
    layer, output = server.layer(table), f"postgres://{server.address(f'{table}_result')}"
    for _ in range(2):
        process(INPUT=layer, OUTPUT=output)
    assert set(server.sql(f"SELECT code FROM {table}_result WHERE sf_cluster = 1")) == CORNER
    assert column(server.layer(f"{table}_result"), "sf_pvalue")["036"] == 0.01


@pytest.mark.parametrize(
    ("prefix", "host", "read"),
    [
        ("postgres://", "127.0.0.1", "towns"),
        ("postgis:", "localhost", "towns"),
        ("postgres://", "127.0.0.1", "(SELECT * FROM public.towns WHERE id > 0)"),
    ],
)
def test_an_output_onto_the_input_is_refused(process, server, prefix, host, read):
    with pytest.raises(QgsProcessingException, match=r"“public\.towns”, which is an input"):
        process(
            INPUT=server.layer(read, key="id"), OUTPUT=prefix + server.address("towns", host=host)
        )


def test_an_output_onto_the_table_behind_a_view_fails_and_loses_nothing(process, server):
    with pytest.raises(QgsProcessingException):
        process(
            INPUT=server.layer("seen", key="id"), OUTPUT=f"postgres://{server.address('towns')}"
        )


def test_an_output_onto_the_values_or_onto_another_output_is_refused(process, server):
    layer, table = server.layer("coded"), server.layer("rates", geometry="")
    with pytest.raises(QgsProcessingException, match="which is an input"):
        process(INPUT=layer, TABLE=table, **LONG_TABLE, OUTPUT=f"postgres://{table.source()}")
    twice = f"postgres://{server.address('twice')}"
    with pytest.raises(QgsProcessingException, match="overwrite each other"):
        process(INPUT=layer, OUTPUT=twice, CLUSTERS=twice)


def test_a_copied_command_holds_no_password(user, server):
    copy_command(Settings(FIELDS=["rate"]), server.layer("towns", password="hunter2"), None)
    assert "towns" in QApplication.clipboard().text()
    assert "hunter2" not in QApplication.clipboard().text()


def test_a_connection_that_is_lost_in_mid_read_gives_no_result(process, server):
    # QGIS fetches 2,000 rows at a time. The server ends the connection during the second fetch.
    server.sql("""
        CREATE FUNCTION cut(id bigint) RETURNS float8 STABLE LANGUAGE plpgsql AS $$ BEGIN
            IF id = 2500 THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(1); END IF;
            RETURN id % 7;
        END $$;
        CREATE TABLE many AS SELECT row_number() OVER () AS id, code, year
            FROM generate_series(1801, 2000) AS year, towns ORDER BY year;
        CREATE VIEW breaking AS SELECT *, cut(id) AS rate FROM many;
    """)
    table = server.layer("breaking", geometry="", key="id")
    with pytest.raises(QgsProcessingException, match=r"2,000 of .*7,200"):
        process(INPUT=server.layer("coded"), TABLE=table, **LONG_TABLE)


def test_an_output_table_is_replaced_only_by_a_whole_one(process, server, monkeypatch):
    given = {"INPUT": server.layer("towns", key="id"), "METHOD": "pfss"}
    given["OUTPUT"] = f"postgres://{server.address('found')}"
    for _ in range(2):
        written = process(**given)["OUTPUT"]
        assert QgsVectorLayer(written.removeprefix("postgres://"), "", "postgres").isValid()
    monkeypatch.setattr(outputs, "extended_features", lambda *_: map(int, ["the write breaks"]))
    with pytest.raises(QgsProcessingException):
        process(**given)
    assert server.layer("found").featureCount() == 36
    assert "sigfss_" not in server.sql("SELECT tablename FROM pg_tables")
    server.sql("DROP TABLE found")
