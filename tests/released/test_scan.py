"""A call of `scan` that names no newer option gives what 1.0.0 gave."""

import pytest

from tests.released.recorded import assert_as_recorded, recorded
from tests.released.scans import CALLS, outcome


@pytest.mark.parametrize("name", recorded("scans"))
def test_scan_gives_what_1_0_0_gave(name):
    found, expected = outcome(**CALLS[name]), recorded("scans")[name]
    assert set(expected.pop("notices")) <= set(found["notices"])
    assert_as_recorded(found, expected)
