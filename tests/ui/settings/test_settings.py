import json
import shlex

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.model.options import CHOICES, Options
from sigfss.engine.tables.plan import Recipe
from sigfss.ui.settings.command import command
from sigfss.ui.settings.parameters import PARAMETERS
from sigfss.ui.settings.values import Settings


def values(parameter):
    return {
        "choice": lambda: st.sampled_from(list(parameter.choices)),
        "count": lambda: st.integers(*parameter.limits),
        "number": lambda: st.floats(*parameter.limits),
        "flag": st.booleans,
        "fields": lambda: st.lists(st.text(max_size=5), max_size=3),
    }.get(parameter.kind, lambda: st.text(max_size=8))()


@given(st.fixed_dictionaries({name: values(each) for name, each in PARAMETERS.items()}))
def test_any_settings_survive_a_file(chosen):
    settings = Settings(**chosen)
    assert Settings.from_json(settings.to_json().encode()) == settings


def test_the_defaults_and_choices_are_the_engines():
    assert Settings().options() == Options()
    assert Settings().recipe() == Recipe()
    for name in ("method", "window_shape", "secondary", "missing"):
        assert tuple(PARAMETERS[name.upper()].choices) == CHOICES[name]


def test_zero_is_a_value_unless_it_means_no_limit():
    options = Settings(SEED=0, ELONGATION_PENALTY=0, MAX_AREAS=0, MAX_RADIUS=2).options(
        "planar", 1000
    )
    assert (options.seed, options.elongation_penalty, options.max_areas, options.max_radius) == (
        0,
        0,
        None,
        2000,
    )


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ([], "not a file of SigFSS settings"),
        ({"version": 2, "settings": {}}, "newer version"),
        ({"version": 1, "settings": {"SPEED": 1}}, "no setting “SPEED”"),
        ({"version": 1, "settings": {"ALPHA": "5%"}}, "ALPHA cannot be '5%'"),
        ({"version": 1, "settings": {"GUMBEL": "no"}}, "GUMBEL cannot be 'no'"),
    ],
)
def test_a_bad_file_is_explained(document, message):
    with pytest.raises(SigFSSError, match=message):
        Settings.from_json(json.dumps(document and {"format": "sigfss-settings", **document}))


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
