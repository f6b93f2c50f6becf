"""A read that breaks off is never taken for the whole layer, nor a huge layer read in vain."""

import struct
from dataclasses import replace
from itertools import islice

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from sigfss.engine import SigFSSError
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.reading import areas
from sigfss.engine.reading.source import Layers
from sigfss.engine.reading.to_dataset import read
from sigfss.engine.support.progress import Progress
from sigfss.sigfss_plugin.reading.layer_snapshot import layer_source
from tests.plugin.layers import AREAS, YEARS, long_records, memory, saved, square, table

WIDE = Settings(FIELDS=["rate"])
JOINED = Settings(
    TABLE="values",
    AREA_KEY="code",
    TABLE_KEY="code",
    TABLE_FIELDS=["rate"],
    TABLE_TIME_FIELD="year",
)


def broken(layer, after, **changes):
    source = layer_source(layer)
    return replace(source, features=lambda: islice(source.features(), after), **changes)


def shapefile(folder):
    """Give a shapefile's attribute file, where its rows start, and their length."""
    saved(memory(), folder / "towns.shp")
    dbf = folder / "towns.dbf"
    return dbf, *struct.unpack_from("<HH", dbf.read_bytes(), 8)


def test_a_shapefile_with_a_cut_off_dbf(process, tmp_path):
    dbf, start, length = shapefile(tmp_path)
    dbf.write_bytes(dbf.read_bytes()[: start + 25 * length])
    with pytest.raises(QgsProcessingException, match="Only 25 of the 36 features of “towns”"):
        process(INPUT=str(dbf.with_suffix(".shp")))


def test_rows_marked_as_deleted_are_not_missing(qgis_app, tmp_path):
    dbf, start, length = shapefile(tmp_path)
    content = bytearray(dbf.read_bytes())
    content[start + 3 * length] = ord("*")
    dbf.write_bytes(content)
    source = layer_source(QgsVectorLayer(str(dbf.with_suffix(".shp")), "towns"))
    assert len(read(Layers(source), WIDE, Progress()).areas.names) == AREAS - 1


def test_a_certain_count_stops_and_an_estimate_warns(qgis_app):
    layer, values = memory(), table(long_records())
    with pytest.raises(SigFSSError, match="Only 100 of the 216 features of “values”"):
        read(Layers(layer_source(layer), broken(values, 100)), JOINED, Progress())
    for sources, settings, text in (
        ((broken(layer, 30, exact=False), None), WIDE, "Only 30 features of “towns”"),
        ((layer_source(layer), broken(values, 99, exact=False)), JOINED, "of about 216"),
    ):
        assert any(
            text in notice.text for notice in read(Layers(*sources), settings, Progress()).notices
        )


def test_too_many_areas_are_refused_before_they_are_read(qgis_app, monkeypatch):
    monkeypatch.setattr(areas, "MOST_AREAS", AREAS - 1)
    layer = memory()
    unread = replace(layer_source(layer), features=None)
    for source in (unread, replace(layer_source(layer), exact=False, count=-1)):
        with pytest.raises(SigFSSError, match="has 36 features, and a scan takes at most 35"):
            read(Layers(source), WIDE, Progress())


def test_a_layer_that_repeats_its_areas_is_not_too_many(qgis_app, monkeypatch):
    layer = memory(long_records(), [square(index) for index in range(AREAS) for _ in YEARS])
    settings = WIDE.but(TIME_FIELD="year")
    monkeypatch.setattr(areas, "MOST_AREAS", AREAS)
    assert len(read(Layers(layer_source(layer)), settings, Progress()).areas.names) == AREAS
    monkeypatch.setattr(areas, "MOST_AREAS", AREAS - 1)
    with pytest.raises(SigFSSError, match="at most 35 areas"):
        read(Layers(layer_source(layer)), settings, Progress())
