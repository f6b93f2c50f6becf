"""A place with several findings, on the map and in the panel."""

import numpy as np
from qgis.core import QgsRenderContext
from qgis.PyQt.QtGui import QColor

from sigfss.engine.catalog.registry import RECOMMENDED
from sigfss.engine.publishing.palette import NO_CLUSTER
from sigfss.sigfss_plugin.writing.print_layout import create_layout
from tests.plugin.layers import AREAS, CORNER, column, legend, memory

# The north-east is higher, and in its corner the season comes two months later.
HIGH = {f"{index + 1:03}" for index in range(AREAS) if index % 6 > 2 and index // 6 > 1}


def seasons():
    rng, months, rows = np.random.default_rng(1), np.arange(48), []
    for code in (f"{index + 1:03}" for index in range(AREAS)):
        curve = 50 + 10 * np.cos(np.pi * (months - 2 * (code in CORNER)) / 6) + 20 * (code in HIGH)
        values = (curve + rng.normal(0, 2) + rng.normal(0, 2, 48)).tolist()
        names = (f"rate_{2010 + n // 12}_{n % 12 + 1:02}" for n in months)
        rows.append({"code": code, **dict(zip(names, values))})
    return memory(rows)


def coloured(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    plain, codes = QColor(NO_CLUSTER), set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if renderer.symbolForFeature(feature, context).color() != plain:
            codes.add(feature["code"])
    renderer.stopRender(context)
    return codes


def test_the_map_follows_the_chosen_kind(user):
    layer = user.scan(seasons(), **RECOMMENDED)
    panel = user.panel
    terms = [each.term for each in panel.findings.result.clusters]
    assert sorted(terms) == ["level", "timing"]
    assert {column(layer, "sf_all")[code] for code in CORNER} == {"1,2"}
    for term, areas, words in (("timing", CORNER, "later season"), ("level", HIGH, "higher")):
        panel.term.setCurrentIndex(panel.term.findData(term))
        panel.term.activated.emit(panel.term.currentIndex())
        assert coloured(layer) == areas
        assert words in legend(layer)[0]

    panel.clusters.table.clearSelection()
    panel.clusters.table.selectRow(terms.index("timing"))
    assert coloured(layer) == CORNER
    assert panel.term.currentData() == "timing"
    assert "later (" in panel.clusters.sentences.item(terms.index("timing")).text()
    panel.selection_requested.emit(terms.index("timing"))
    assert {each["code"] for each in layer.selectedFeatures()} == CORNER
    # The layer's style says what is shown, also after another layer was looked at.
    user.plugin.results.show(layer)
    assert panel.term.currentData() == "timing"
    names = [
        each.id() for each in create_layout(layer, panel.findings).items() if hasattr(each, "id")
    ]
    assert names.count("Map of the clusters") == 1
    panel.shading.click()
    assert legend(layer)[-1] == "Days later than the map"
