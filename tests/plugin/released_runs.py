"""The Processing runs whose outputs the releases recorded in tests/data/release_*."""

from qgis.core import NULL, QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from tests.plugin.layers import FIELDS, long_records, memory, records, table
from tests.plugin.outbreak import daily_rows, daily_scan

TEMPORARY = "TEMPORARY_OUTPUT"


def _long():
    keys = {"AREA_KEY": "code", "TABLE_KEY": "code", "TABLE_TIME_FIELD": "year"}
    return {"TABLE": table(long_records() * 2), "TABLE_FIELDS": "rate", "AGGREGATE": "mean", **keys}


def _limited():
    rows = [{**row, "people": 1000 + int(row["code"])} for row in records()]
    limit = {"POPULATION": "people", "DIVIDE_BY_POPULATION": False, "MAX_POPULATION_SHARE": 0.2}
    return {"INPUT": memory(rows), **limit}


RECOMMENDED = {"METHOD": "omnibus", "SECONDARY": "best_set", "OUTLINE": "refined"}


def peopled():
    """The map with whole cases among its people."""
    return [
        {
            **row,
            **{name: round(row[name]) for name in FIELDS},
            "people": 9000 + 60 * int(row["code"]),
        }
        for row in records()
    ]


def _weighted(**changes):
    return {"INPUT": memory(peopled()), "POPULATION": "people", **RECOMMENDED, **changes}


def _strata():
    rows = [
        {**row, "age": age, "cases": row["cases"] * (1 + old), "people": 9000 - old * 90 * place}
        for place, row in ((int(row["code"]), row) for row in daily_rows())
        for old, age in enumerate(("0-64", "65+"))
    ]
    return daily_scan(TABLE=table(rows), STRATA="age", PERIOD="any", TIME_STRATIFIED=True)


def _case_list():
    rows = [{"code": r["code"], "date": r["date"]} for r in daily_rows() for _ in range(r["cases"])]
    listed = {"TABLE_FIELDS": None, "TABLE_POPULATION": None, "COUNT_BY": "day"}
    return daily_scan(TABLE=table(rows), METHOD="spacetime_permutation", **listed)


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
    "weighted": ("scan", _weighted),
    "weighted rates": (
        "scan",
        lambda: _weighted(
            DIVIDE_BY_POPULATION=False, WEIGHTING="population", CHECK_SMOOTHNESS=True
        ),
    ),
    "poisson": ("scan", lambda: _weighted(METHOD="poisson", OUTLINE="window", DIRECTION="both")),
    "strata": ("scan", _strata),
    "surveillance": ("scan", lambda: daily_scan(MIN_RECURRENCE=50, DAY_OF_WEEK=True)),
    "case list": ("scan", _case_list),
    "compare cases": (
        "compare",
        lambda: {
            "INPUT": memory(peopled()),
            "POPULATION": "people",
            "COMPARISON": TEMPORARY,
            "METHODS": ["omnibus", "poisson", "spacetime_permutation"],
            "DIRECTION": "both",
        },
    ),
}


def _plain(value):
    return str(value.toPyDate()) if isinstance(value, QDate) else None if value == NULL else value


def columns(layer):
    features = list(layer.getFeatures())
    return {name: [_plain(each[name]) for each in features] for name in layer.fields().names()}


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
