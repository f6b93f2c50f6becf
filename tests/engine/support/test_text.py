import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.support import text
from sigfss.engine.support.language import spoken


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (text.number(12345.678), "12,346"),
        (text.number(-0.012345), "-0.0123"),
        (text.number(0), "0"),
        (text.number(2e-9), "2e-09"),
        (text.probability(0.0501), "0.0501"),
        (text.probability(3.21e-7), "3.2e-07"),
        (text.duration(0.2), "1 second"),
        (text.duration(600), "10 minutes"),
        (text.duration(3 * 3600), "3 hours"),
        (text.duration(9 * 24 * 3600), "9 days"),
        (text.listing("abc"), "a, b, c"),
        (text.listing("abcd", 2), "a, b and 2 more"),
        (text.plural(1200, "1 area", "{n} areas"), "1,200 areas"),
    ],
)
def test_wording(written, expected):
    assert written == expected


def test_messages_are_translated_before_they_are_filled_in():
    with spoken("fr"), pytest.raises(SigFSSError, match=r"L.option method .*'\{x\}'"):
        Settings(method="{x}")
