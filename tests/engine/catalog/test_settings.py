import json
import shlex

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.catalog.registry import OPTIONS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.catalog.settings_file import from_json, to_json
from sigfss.engine.workflow.qgis_command import command

OF_CURVES = ("COMPONENTS", "INERTIA", "LOG_TRANSFORM", "ADJUST_AUTOCORRELATION")
OF_CURVES += ("CHECK_SMOOTHNESS", "WEIGHTING")


def values(parameter):
    return {
        "choice": lambda: st.sampled_from(list(parameter.choices)),
        "count": lambda: st.integers(*parameter.in_forms().limits),
        "number": lambda: st.floats(*parameter.in_forms().limits),
        "flag": st.booleans,
        "fields": lambda: st.lists(st.text(max_size=5), max_size=3),
    }.get(parameter.kind, lambda: st.text(max_size=8))()


@given(st.fixed_dictionaries({name: values(each) for name, each in OPTIONS.items()}))
def test_any_settings_survive_a_file(chosen):
    settings = Settings(**chosen)
    assert from_json(to_json(settings).encode()).settings == settings


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ([], "not a file of SigFSS settings"),
        ({"version": 3, "settings": {}}, "newer version"),
        ({"version": 1, "settings": {"SPEED": 1}}, "no setting “SPEED”"),
        ({"version": 1, "settings": {"ALPHA": "5%"}}, "ALPHA cannot be '5%'"),
        ({"version": 1, "settings": {"GUMBEL": "no"}}, "GUMBEL cannot be 'no'"),
    ],
)
def test_a_bad_file_is_explained(document, message):
    with pytest.raises(SigFSSError, match=message):
        from_json(json.dumps(document and {"format": "sigfss-settings", **document}))


def test_the_command_is_quoted_for_each_shell():
    settings = Settings(FIELDS=["a b", "c"], AREA_KEY="\"x\" || '$(y)'", LOG_TRANSFORM=True, SEED=4)
    sources = {"INPUT": "C:/my maps/a.gpkg|layername=a"}
    words = shlex.split(command(settings, sources, windows=False))
    assert words[:7] == [
        "qgis_process",
        "run",
        "sigfss:scan",
        "--",
        f"INPUT={sources['INPUT']}",
        "FIELDS=a b",
        "FIELDS=c",
    ]
    assert {f"AREA_KEY={settings['AREA_KEY']}", "LOG_TRANSFORM=true", "SEED=4"} < set(words)
    assert """ "AREA_KEY=""x"" || '$(y)'" """ in command(settings, sources, windows=True)


@pytest.mark.parametrize(
    ("values", "idle"),
    [
        ({}, {"PERIOD", "PERIODS", "DIRECTION", "MAX_DURATION", "TIME_STRATIFIED", "DAY_OF_WEEK"}),
        ({"method": "poisson"}, {*OF_CURVES, "MAX_DURATION", "PERIODS"}),
        ({"method": "spacetime_permutation"}, {*OF_CURVES, "COVARIATES", "TIME_STRATIFIED"}),
    ],
)
def test_one_rule_says_which_options_apply(values, idle):
    settings = Settings(**values)
    assert {name for name in settings if not settings.applies(name)} == {
        *idle,
        "RATES_ARE_PER",
        "ELONGATION_PENALTY",
        *("REPORT_FIELD", "CATEGORY_FIELD", "CATEGORY_ORDER", "RESTRICTION", "BLOCKS"),
    }
    assert settings.but(window_shape="ellipse").applies("ELONGATION_PENALTY")
