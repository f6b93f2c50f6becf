"""What release 1.0.0 gave. These files are never rewritten."""

import json

import pytest

from tests.samples import ROOT

FOLDER = ROOT / "tests" / "data" / "release_1_0_0"


def recorded(name):
    return json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))


def assert_as_recorded(found, expected, place=""):
    """Compare nested values. A mapping may have gained entries, and a float may differ a little."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_as_recorded(found[key], value, f"{place}/{key}")
    elif isinstance(expected, list):
        assert len(found) == len(expected), place
        for index, (one, other) in enumerate(zip(found, expected)):
            assert_as_recorded(one, other, f"{place}/{index}")
    elif isinstance(expected, float):
        assert found == pytest.approx(expected, rel=1e-5, abs=1e-9), place
    else:
        assert found == expected, place
