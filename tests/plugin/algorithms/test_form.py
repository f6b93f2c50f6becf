"""Processing's forms show words, and give the keys that models and commands have always had."""

import gc

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QComboBox, QDialog

from sigfss.engine.catalog.registry import OPTIONS, RECOMMENDED
from sigfss.sigfss_plugin.support.compat import ADVANCED
from tests.plugin.layers import memory
from tests.released.recorded import folder


def algorithm(name="scan"):
    return QgsApplication.processingRegistry().algorithmById(f"sigfss:{name}")


@pytest.fixture
def form(user):
    """Gives a parameter's wrapper, widget and label, as the toolbox makes them."""
    from processing.gui.wrappers import WidgetWrapperFactory

    page, context = QDialog(), QgsProcessingContext()
    context.setProject(QgsProject.instance())

    def row(name, of="scan"):
        wrapper = WidgetWrapperFactory.create_wrapper(algorithm(of).parameterDefinition(name), page)
        gc.collect(0)
        widget, label = wrapper.createWrappedWidget(context), wrapper.createWrappedLabel()
        for each in filter(None, (widget, label)):
            each.setParent(page)
        return wrapper, widget.findChild(QComboBox) or widget, label

    row.context = context
    yield row
    page.deleteLater()


def test_every_choice_shows_its_words_and_gives_its_key(form):
    for name, parameter in OPTIONS.items():
        if parameter.kind == "choice" and algorithm().parameterDefinition(name):
            wrapper, box, label = form(name)
            assert wrapper.parameterValue() == RECOMMENDED.get(name, parameter.default)
            assert "optional" not in label.text()
            for key, words in parameter.choices.items():
                wrapper.setParameterValue(key, form.context)
                assert box.currentText().startswith(words)
                assert wrapper.parameterValue() == key


def test_a_script_keeps_the_first_releases_defaults(form):
    for name in RECOMMENDED:
        assert algorithm().parameterDefinition(name).defaultValue() == OPTIONS[name].default
        wrapper, *_ = form(name)
        wrapper.setParameterValue(None, form.context)
        assert wrapper.parameterValue() == OPTIONS[name].default


def test_several_methods_are_ticked_by_name(form):
    wrapper, box, _ = form("METHODS", "compare")
    assert wrapper.parameterValue() is None
    wrapper.setParameterValue("mpfss_roy,npfss", form.context)
    assert box.checkedItems() == ["NPFSS", "MPFSS (Roy)"]
    assert wrapper.parameterValue() == ["npfss", "mpfss_roy"]


def test_the_series_are_not_called_optional_and_follow_the_layer(form):
    layer = QgsProject.instance().addMapLayer(memory())
    (areas, *_), (series, _, label) = form("INPUT"), form("FIELDS")
    areas.setParameterValue(layer.id(), form.context)
    series.postInitialize([areas, series])
    series.setParameterValue(["rate_2000", "rate_2001"], form.context)
    assert series.parameterValue() == ["rate_2000", "rate_2001"]
    assert "optional" not in label.text()
    assert "optional" in form("LABEL_FIELD")[2].text()


@pytest.mark.parametrize("name", ["scan", "compare"])
def test_the_population_is_in_plain_view_among_few_others(user, name):
    inputs = [each for each in algorithm(name).parameterDefinitions() if not each.isDestination()]
    plain = [each.name() for each in inputs if not each.flags() & ADVANCED]
    assert plain[:3] == ["INPUT", "FIELDS", "POPULATION"]
    assert {"TABLE_POPULATION", "STRATA"} <= set(plain)
    assert len(plain) <= 16


def test_editing_an_old_models_step_leaves_its_analysis_as_it_was(user):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder("1.0.0") / "scan_and_report.model3"))
    (step,) = (
        key for key, c in model.childAlgorithms().items() if c.algorithmId() == "sigfss:scan"
    )
    dialog = ModelerParametersDialog(algorithm(), model, step)
    assert "Strongest first" in {box.currentText() for box in dialog.findChildren(QComboBox)}
    sources = dialog.createAlgorithm().parameterSources()
    for name in RECOMMENDED:
        assert sources[name][0].staticValue() == OPTIONS[name].default
