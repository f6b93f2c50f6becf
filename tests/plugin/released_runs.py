"""The Processing runs whose outputs release 1.0.0 recorded in tests/data/release_1_0_0."""

from qgis.core import NULL, QgsApplication, QgsVectorLayer

from tests.plugin.layers import long_records, memory, records, table

ALGORITHMS = ("scan", "compare", "simulate")
TEMPORARY = "TEMPORARY_OUTPUT"


def _long():
    keys = {"AREA_KEY": "code", "TABLE_KEY": "code", "TABLE_TIME_FIELD": "year"}
    return {"TABLE": table(long_records() * 2), "TABLE_FIELDS": "rate", "AGGREGATE": "mean", **keys}


def _limited():
    rows = [{**row, "people": 1000 + int(row["code"])} for row in records()]
    limit = {"POPULATION": "people", "DIVIDE_BY_POPULATION": False, "MAX_POPULATION_SHARE": 0.2}
    return {"INPUT": memory(rows), **limit}


RUNS = {
    "defaults": ("scan", dict),
    "long table": ("scan", _long),
    "population as a limit": ("scan", _limited),
    "options": (
        "scan",
        lambda: {
            "METHOD": "npfss",
            "WINDOW_SHAPE": "ellipse",
            "SECONDARY": "sequential",
            "GUMBEL": True,
            "MAX_RADIUS": 25,
            "SEED": 3,
            "LOG_TRANSFORM": True,
        },
    ),
    "compare": ("compare", lambda: {"COMPARISON": TEMPORARY}),
    "simulate": ("simulate", lambda: {"CLUSTER": "code > '030'", "TIME_COUNT": 3}),
}


def columns(layer):
    features = list(layer.getFeatures())
    return {
        name: [None if feature[name] == NULL else feature[name] for feature in features]
        for name in layer.fields().names()
    }


def outcome(process, name):
    algorithm, parameters = RUNS[name]
    clusters = {"CLUSTERS": TEMPORARY} if algorithm == "scan" else {}
    outputs = process(algorithm, **{"INPUT": memory(), **clusters, **parameters()})
    return {
        key: columns(value) if isinstance(value, QgsVectorLayer) else value
        for key, value in outputs.items()
        if key not in ("log", "warnings", "WARNING_COUNT")
    }


def surface(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"sigfss:{name}")
    parameters = {
        each.name(): {
            "type": each.type(),
            "default": None if each.defaultValue() == NULL else each.defaultValue(),
            "optional": bool(each.flags() & each.FlagOptional),
            "choices": dict.fromkeys(each.options() if each.type() == "enum" else (), True),
        }
        for each in algorithm.parameterDefinitions()
    }
    outputs = {each.name(): each.type() for each in algorithm.outputDefinitions()}
    return {"parameters": parameters, "outputs": outputs}
