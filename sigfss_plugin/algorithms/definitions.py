"""Translate between the descriptions of parameters and Processing's own."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...engine.catalog.option import Option
from ...engine.catalog.registry import MODELS, RECOMMENDED
from ...engine.support.text import tr
from ..support.compat import (
    ADVANCED,
    ANY_TABLE,
    FINDS_WIDGET_TYPES,
    POINTS,
    POLYGONS,
    parameter_as_names,
)

# A definition's metadata names the widget of form_widgets.py, and holds the texts of its choices.
WIDGET_TYPE, WORDS, TIPS = "sigfss", "words", "tips"
WIDGET = {"widget_type": WIDGET_TYPE}
if not FINDS_WIDGET_TYPES:
    WIDGET["class"] = f"{__package__}.form_widgets.OlderForms"
# These kinds always have a value. Of the two parameters for the series, a scan needs one.
NEVER_EMPTY = ("choice", "choices", "count", "number", "flag")
SERIES = ("FIELDS", "TABLE_FIELDS")


def definition(parameter: Option, label: str, advanced: bool) -> QgsProcessingParameterDefinition:
    """Make Processing's parameter."""
    name = parameter.name
    if parameter.zero:
        label = tr("{label} (0: {meaning})", label=label, meaning=tr(parameter.zero).lower())
    made = _bare(parameter, name, label)
    explained = parameter.choices
    if explained.keys() == MODELS.keys():
        explained = {key: method.advice for key, method in MODELS.items()}
    lines = [f"{value}: {tr(text)}" for value, text in explained.items()]
    made.setHelp("<br>\n".join(map(escape, [tr(parameter.help), *lines])))
    if name in RECOMMENDED:
        made.setGuiDefaultValueOverride(RECOMMENDED[name])
    if parameter.kind in NEVER_EMPTY or name in SERIES:
        made.setMetadata(
            {
                "widget_wrapper": WIDGET,
                WORDS: [_words(parameter, key) for key in parameter.choices],
                TIPS: [tr(text) for text in explained.values()],
            }
        )
    if advanced:
        made.setFlags(made.flags() | ADVANCED)
    return made


def _words(parameter: Option, key: str) -> str:
    text = tr(parameter.choices[key])
    return (
        tr("{choice} (recommended)", choice=text)
        if RECOMMENDED.get(parameter.name) == key
        else text
    )


def _bare(parameter: Option, name: str, label: str) -> QgsProcessingParameterDefinition:
    """All but INPUT are optional: a model that leaves out a mandatory one is refused."""
    kind, default = parameter.kind, parameter.default
    if kind == "layer" and name == "INPUT":
        return QgsProcessingParameterFeatureSource(name, label, [POLYGONS, POINTS])
    if kind == "layer":
        shapes = [POINTS, POLYGONS] if name == "SITES" else [ANY_TABLE]
        return QgsProcessingParameterFeatureSource(name, label, shapes, optional=True)
    if kind in ("field", "fields"):
        return QgsProcessingParameterField(
            name, label, None, parameter.parent, allowMultiple=kind == "fields", optional=True
        )
    if kind == "key":
        return QgsProcessingParameterExpression(name, label, None, parameter.parent, optional=True)
    if kind in ("choice", "choices"):
        # Values are stored as words, so that a model keeps its meaning when a choice is added.
        options, several = list(parameter.choices), kind == "choices"
        return QgsProcessingParameterEnum(
            name, label, options, several, default or None, True, usesStaticStrings=True
        )
    if kind == "flag":
        return QgsProcessingParameterBoolean(name, label, default, optional=True)
    if kind == "text":
        return QgsProcessingParameterString(name, label, optional=True)
    types = QgsProcessingParameterNumber.Type
    number = types.Integer if kind == "count" else types.Double
    return QgsProcessingParameterNumber(
        name, label, number, default, True, *parameter.in_forms().limits
    )


def read_value(
    parameter: Option,
    algorithm: QgsProcessingAlgorithm,
    given: dict[str, Any],
    context: QgsProcessingContext,
) -> Any:
    """Give a parameter's value. A wrong choice stays wrong, where QGIS would take the default."""
    name = parameter.name
    if parameter.kind in ("fields", "choices"):
        names = parameter_as_names(algorithm.parameterDefinition(name), given, context)
        if parameter.kind == "choices":
            names = [part.strip() for each in names for part in each.split(",")]
        return tuple(filter(None, names))
    if parameter.kind == "flag":
        return algorithm.parameterAsBoolean(given, name, context)
    if parameter.kind in ("count", "number"):
        value = algorithm.parameterAsDouble(given, name, context)
        return int(value) if parameter.kind == "count" and value.is_integer() else value
    return algorithm.parameterAsString(given, name, context) or parameter.default
