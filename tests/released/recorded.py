"""What each release gave. These files are never rewritten."""

import json
import math

import pytest

from tests.samples import ROOT

RELEASES = ("1.0.0", "1.1.0")
# 1.1.0 overstated these.
CORRECTED = ("certainty", "sf_certain")


def folder(release):
    return ROOT / "tests" / "data" / f"release_{release.replace('.', '_')}"


def recorded(release, name):
    return json.loads((folder(release) / f"{name}.json").read_text(encoding="utf-8"))


def assert_as_recorded(found, expected, place=""):
    """Compare nested values. A mapping may have gained entries, and a float may differ a little."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert key in found, f"{place}/{key}"
            if key not in CORRECTED:
                assert_as_recorded(found[key], value, f"{place}/{key}")
    elif isinstance(expected, list):
        assert len(found) == len(expected), place
        for index, (one, other) in enumerate(zip(found, expected)):
            assert_as_recorded(one, other, f"{place}/{index}")
    elif isinstance(expected, float):
        assert found == pytest.approx(expected, rel=1e-5, abs=1e-9), place
    else:
        assert found == expected or (expected is None and math.isnan(found)), place
