from dataclasses import replace

import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from sigfss.engine.publishing import palette
from sigfss.engine.publishing.styles import cluster_numbers
from sigfss.sigfss_plugin.writing.area_shading import areas_are_shaded, shade_areas
from sigfss.sigfss_plugin.writing.cluster_layer import cluster_layer
from tests.plugin.findings import scanned, two_touching
from tests.plugin.layers import legend, memory, records, square
from tests.plugin.outbreak import daily_scan, day


class Picture:
    """The 6 × 6 map as QGIS draws it. Places are counted in squares from its south-west corner."""

    def __init__(self, layer):
        self.settings = settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(layer.crs())
        settings.setOutputSize(QSize(400, 400))
        settings.setOutputDpi(150)
        settings.setExtent(QgsRectangle(590_000, 6_490_000, 670_000, 6_570_000))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        self.image = job.renderedImage()
        labels = job.takeLabelingResults().labelsWithinRect(settings.extent())
        self.numbers = sorted(label.labelText for label in labels)

    def colour(self, x, y, right=0):
        point = QgsPointXY(600_000 + 10_000 * x, 6_500_000 + 10_000 * y)
        pixel = self.settings.mapToPixel().transform(point)
        return self.image.pixelColor(round(pixel.x()) + right, round(pixel.y())).name()

    def has_line(self, x, y):
        return palette.INK in {self.colour(x, y, right) for right in range(-3, 4)}


def assert_outlined(picture):
    assert picture.numbers == ["1", "2"]
    assert [picture.has_line(x, 5.8) for x in range(7)] == [1, 0, 0, 1, 0, 0, 1]
    assert not any(picture.has_line(x, 0.5) for x in range(7))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_saved_outputs_are_outlined_and_numbered(process, tmp_path, suffix):
    paths = {name: str(tmp_path / f"{name}{suffix}") for name in ("OUTPUT", "CLUSTERS")}
    process(INPUT=memory(two_touching()), SECONDARY="sequential", MAX_AREAS=9, **paths)
    for path in paths.values():
        layer = QgsVectorLayer(path)
        assert_outlined(Picture(layer))
        assert legend(layer)[-1].startswith("Darker: further from the\nother areas")


def test_each_large_piece_of_an_outline_has_its_number(process):
    _, findings = scanned(process, INPUT=memory())
    corner = findings.result.clusters[0]

    def ranks(*apart):
        pieces = replace(corner, members=tuple(sorted({28, 29, 34, 35, *apart})))
        result = replace(findings.result, clusters=(pieces,))
        return [number.rank for number in cluster_numbers(replace(findings, result=result))]

    assert (ranks(), ranks(0), ranks(0, 1, 6, 7)) == ([1], [1], [1, 1])


def test_a_point_that_stands_for_many_rows_has_one_number(process):
    rows = [
        {"code": row["code"], "year": int(name[-4:]), "rate": row[name]}
        for row in records()
        for name in row
        if name.startswith("rate")
    ]
    shapes = [square(int(row["code"]) - 1).centroid() for row in rows]
    picture = Picture(process(INPUT=memory(rows, shapes, "Point"), TIME_FIELD="year")["OUTPUT"])
    assert picture.numbers == ["1↑"]
    assert picture.colour(5.5, 5.5) == palette.RAMPS["higher"][-1]


def test_each_area_is_shaded_by_its_own_difference_also_after_reopening(process, tmp_path):
    path = str(tmp_path / "out.gpkg")
    layer, findings = scanned(
        process, INPUT=memory(two_touching()), SECONDARY="sequential", MAX_AREAS=9, OUTPUT=path
    )
    clusters, fields = legend(layer), layer.fields().names()
    shade_areas(layer, findings, True)
    QgsProject.instance().write(str(tmp_path / "project.qgz"))
    QgsProject.instance().read(str(tmp_path / "project.qgz"))
    (layer,) = QgsProject.instance().mapLayers().values()
    assert areas_are_shaded(layer)
    picture = Picture(layer)
    assert_outlined(picture)
    assert picture.colour(5.5, 5.5) in palette.RAMPS["higher"]
    assert picture.colour(0.5, 5.5) in palette.RAMPS["lower"]
    assert picture.colour(0.5, 0.5) == palette.NO_CLUSTER
    shade_areas(layer, findings, False)
    assert (legend(layer), layer.fields().names()) == (clusters, fields)
    assert not areas_are_shaded(layer)


def test_an_outbreak_is_shaded_over_its_own_period(process):
    layer, findings = scanned(process, **daily_scan())
    shade_areas(layer, findings, True)
    assert legend(layer)[-1] == "Observed over expected\ncases, 26 March to 30\nMarch 2024"
    assert Picture(layer).colour(5.5, 5.5) in palette.RAMPS["higher"][1:]
    outlines = cluster_layer(layer, findings)
    assert [f["sf_start"].toPyDate() for f in outlines.getFeatures()] == [day(25), day(29)]
    assert outlines.temporalProperties().isActive()
