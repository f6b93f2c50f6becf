"""A call of `scan` that names no newer option gives what each release gave."""

import pytest

from tests.released import scans_1_0_0, scans_1_1_0
from tests.released.recorded import assert_as_recorded, recorded


@pytest.mark.parametrize(
    ("release", "scans", "name"),
    [
        pytest.param(release, scans, name, id=f"{release} {name}")
        for release, scans in (("1.0.0", scans_1_0_0), ("1.1.0", scans_1_1_0))
        for name in recorded(release, "scans")
    ],
)
def test_scan_gives_what_it_gave(release, scans, name):
    found, expected = scans.outcome(**scans.CALLS[name]), recorded(release, "scans")[name]
    assert set(expected.pop("notices")) <= set(found["notices"])
    if name == "poisson, sequential":
        # 1.1.0 counted the later clusters on the whole map, and so called high ones lower.
        del expected["expected"]
        for cluster in expected["clusters"][1:]:
            del cluster["kind"], cluster["differences"]
        assert {cluster["kind"] for cluster in found["clusters"]} == {"higher"}
    assert_as_recorded(found, expected)
