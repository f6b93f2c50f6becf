from datetime import date, timedelta

import pytest

from sigfss.engine.reading.tables.covered_days import covered_days
from sigfss.engine.reading.tables.series import read_times


def date_ranges(days, wording="date"):
    found = covered_days(sorted(read_times(list(days), "auto").values()), wording)
    return [f"{first:%m-%d}/{last:%m-%d}" for first, last in found]


def every(step, count=3):
    return [str(date(2024, 1, 6) + timedelta(step * n)) for n in range(count)]


@pytest.mark.parametrize(
    ("days", "wording", "covered"),
    [
        (every(1), "date", ["01-06/01-06", "01-07/01-07", "01-08/01-08"]),
        (every(7), "time", ["01-06/01-12", "01-13/01-19", "01-20/01-26"]),
        (every(7), "WeekEnding", ["12-31/01-06", "01-07/01-13", "01-14/01-20"]),
        (every(14), "gender", ["01-06/01-19", "01-20/02-02", "02-03/02-16"]),
        (["2024-01-15", "2024-02-15"], "date", ["01-01/01-31", "02-01/02-29"]),
        (["2024-01-31", "2024-02-29"], "date", ["01-01/01-31", "02-01/02-29"]),
    ],
)
def test_a_date_stands_for_its_whole_period(days, wording, covered):
    assert date_ranges(days, wording) == covered


def test_a_gap_lengthens_no_period():
    assert date_ranges([*every(1), "2024-01-11"])[-2:] == ["01-08/01-08", "01-11/01-11"]
    assert date_ranges([*every(7), "2024-02-10"])[-2:] == ["01-20/01-26", "02-10/02-16"]
