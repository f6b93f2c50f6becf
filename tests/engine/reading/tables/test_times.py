from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.reading.tables.cells import Table
from sigfss.engine.reading.tables.moments import calendar_days
from sigfss.engine.reading.tables.plan import Headings, Recipe, make_plan
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.reading.tables.series import (
    describe_axis,
    find_series,
    on_calendar_of,
    read_times,
    variable_name,
)
from sigfss.engine.reading.tables.time_column import guess_time_field, read_time_column


def plan(names, fields=None, **recipe):
    headings = Headings("table", names, recipe.get("date_order", "auto"))
    return make_plan(headings, Recipe(fields=fields or names, **recipe))


def steps(series):
    gaps = np.diff([moment.position for moment in series.moments])
    return (gaps / gaps.min()).round(6).tolist()


@pytest.mark.parametrize(
    ("names", "stem", "labels", "gaps"),
    [
        ("rate_2000 RATE_2001 Rate_2003", "rate", "2000 2001 2003", [1, 2]),
        ("RDEATH2001 RDEATH2002 RDEATH2003", "RDEATH", "2001 2002 2003", [1, 1]),
        ("2001 2002 2005", "value", "2001 2002 2005", [1, 3]),
        ("y1999 y2000 y2001", "y", "1999 2000 2001", [1, 1]),
        ("2001_rate 2002_rate 2003_rate", "rate", "2001 2002 2003", [1, 1]),
        ("gender1_1968 gender1_1969 gender1_1970", "gender1", "1968 1969 1970", [1, 1]),
        ("pm10_2007 pm10_2008 pm10_2009", "pm10", "2007 2008 2009", [1, 1]),
        ("dec_2007 dec_2008 dec_2009", "dec", "2007 2008 2009", [1, 1]),
        ("r98 r99 r00", "r", "1998 1999 2000", [1, 1]),
        ("pop80 pop90 pop00 pop10 pop20", "pop", "1980 1990 2000 2010 2020", [1, 1, 1, 1]),
        ("day10 day30 day90", "day", "10 30 90", [1, 3]),
        ("day00 day30 day60 day90", "day", "0 30 60 90", [1, 1, 1]),
        ("r_2001_03 r_2002_04 r_2003_05", "r", "2001–2003 2002–2004 2003–2005", [1, 1]),
        ("r_2001_03 r_2001_06 r_2001_09", "r", "2001-03 2001-06 2001-09", [1, 1]),
        ("Q42019 Q12020 Q22020", "value", "2019-Q4 2020-Q1 2020-Q2", [1, 1]),
        ("r112019 r122019 r012020", "r", "2019-11 2019-12 2020-01", [1, 1]),
        ("rate_1998q3 rate_1998Q4 rate_1999q2", "rate", "1998-Q3 1998-Q4 1999-Q2", [1, 2]),
        ("1982-T3 1982-T4 1983-T1", "value", "1982-Q3 1982-Q4 1983-Q1", [1, 1]),
        ("Q4_2019 Q1_2020 Q2_2020", "value", "2019-Q4 2020-Q1 2020-Q2", [1, 1]),
        ("2019-S1 2019-S2 2020-S1", "value", "2019-H1 2019-H2 2020-H1", [1, 1]),
        ("2020-W05 2020-W06 2020-w09", "value", "2020-W05 2020-W06 2020-W09", [1, 3]),
        ("2020-W52 2020-W53 2021-W01", "value", "2020-W52 2020-W53 2021-W01", [1, 1]),
        ("2014-W52 2014-W53 2015-W01", "value", "2014-W52 2014-W53 2015-W01", [1, 1]),
        ("n_2019_51 n_2019_52 n_2020_01", "n", "2019-W51 2019-W52 2020-W01", [1, 1]),
        ("rate_2001_11 rate_2001_12 rate_2002_01", "rate", "2001-11 2001-12 2002-01", [1, 1]),
        ("m200111 m200112 m200202", "m", "2001-11 2001-12 2002-02", [1, 2]),
        ("Dec2019 Jan2020 FEB2020", "value", "2019-12 2020-01 2020-02", [1, 1]),
        ("Dec-19 Jan-20 Feb-20", "value", "2019-12 2020-01 2020-02", [1, 1]),
        ("déc.2019 janv.2020 févr.2020", "value", "2019-12 2020-01 2020-02", [1, 1]),
        ("rain_jan rain_feb rain_apr", "rain", "Jan Feb Apr", [1, 2]),
        (
            "inc_2020_11_30 inc_2020_12_01 inc_2020_12_03",
            "inc",
            "2020-11-30 2020-12-01 2020-12-03",
            [1, 2],
        ),
        ("18.11.2020 19.11.2020 2020/11/20", "value", "2020-11-18 2020-11-19 2020-11-20", [1, 1]),
        ("1/31/20 2/1/20 2/2/20", "value", "2020-01-31 2020-02-01 2020-02-02", [1, 1]),
        ("d20200228 d20200229 d20200301", "d", "2020-02-28 2020-02-29 2020-03-01", [1, 1]),
        ("2021-01-31 2021-02-28 2021-03-31", "value", "2021-01-31 2021-02-28 2021-03-31", [1, 1]),
        ("t1 t2 t12", "t", "1 2 12", [1, 10]),
        (
            "rate_1968_1975 rate_1975_1982 rate_1982_1996",
            "rate",
            "1968–1975 1975–1982 1982–1996",
            [1, 1.5],
        ),
        ("fy2001_02 fy2002_03 fy2003_04", "fy", "2001–2002 2002–2003 2003–2004", [1, 1]),
    ],
)
def test_names_give_true_times_in_any_order(names, stem, labels, gaps):
    first, *others = names.split()
    (series,) = find_series([first, "name", *reversed(others)])
    assert series.fields == tuple(names.split())
    assert series.name == stem
    assert [moment.label for moment in series.moments] == labels.split()
    assert steps(series) == gaps


def test_digits_in_a_stem_make_separate_variables():
    names = [
        f"{stem}_{year}" for stem in ("gender1", "gender2", "pm10", "pm25") for year in (1968, 1969)
    ]
    assert [series.name for series in find_series(names)] == ["gender1", "gender2", "pm10", "pm25"]


def test_months_of_several_years_are_one_series():
    names = [f"rate_{year}_{month:02}" for year in range(2001, 2014) for month in range(1, 13)]
    (series,) = find_series(names)
    assert describe_axis(series.moments) == "156 months from 2001-01 to 2013-12"


@given(
    st.dates(date(1950, 1, 1), date(2040, 1, 1)),
    st.sampled_from(
        [
            "%Y-%m-%d",
            "%d.%m.%Y",
            "%m/%d/%Y",
            "%Y%m%d",
            "%d %b %Y",
            "%B %d, %Y",
            "%d-%b-%y",
            "%Y-%m-%dT00:00:00",
        ]
    ),
    st.randoms(use_true_random=False),
)
def test_any_spelling_of_days_gives_the_same_axis(start, spelling, random):
    days = [start + timedelta(days=offset) for offset in range(25)]
    texts = [day.strftime(spelling) for day in days]
    known = read_times(random.sample(texts, len(texts)), "auto")
    assert [known[text].label for text in texts] == [str(day) for day in days]


def test_an_ambiguous_order_of_day_and_month_is_asked_for():
    names = ["01.02.2020", "01.03.2020", "01.04.2020"]
    with pytest.raises(QuestionError, match="which part is the day") as caught:
        plan(names)
    assert caught.value.option == "date_order"
    with pytest.raises(QuestionError):
        read_times(names, "auto")
    assert plan(names, date_order="day_first").variables[0].moments[0].label == "2020-02-01"
    assert plan(names, date_order="month_first").variables[0].moments[0].label == "2020-01-02"


@pytest.mark.parametrize(
    ("cells", "positions"),
    [
        ([2001, "2002", 2003.0, " 2005 "], [2001, 2002, 2003, 2005]),
        ([-1, 0, 1], [-1, 0, 1]),
        ([0.5, "1,5", 2], [0.5, 1.5, 2]),
        ([2001.0, 2001.25, 2001.5], [2001, 2001.25, 2001.5]),
        ([14, 30, 90], [14, 30, 90]),
        (["2019.1", "2019.10", "2020.4"], [2019, 2019.75, 2020.25]),
        ([2019.07, 2019.1, 2020.01], [2019.5, 2019.75, 2020]),
        ([200107, 200110, 200201], [2001.5, 2001.75, 2002]),
    ],
)
def test_a_column_of_numbers(cells, positions):
    known = read_times(cells, "auto")
    assert [known[cell].position for cell in cells] == positions


def test_a_stem_stands_for_its_fields():
    names = ["a_2001", "a_2000", "b_2000", "b_2001"]
    assert [series.fields for series in plan(names, ["B", "a"]).variables] == [
        ("b_2000", "b_2001"),
        ("a_2000", "a_2001"),
    ]


def test_stated_times_override_the_names():
    (series,) = plan(["t1", "t2", "t3"], times="2010, 2000, 2005").variables
    assert series.fields == ("t2", "t3", "t1")
    assert [len(each.fields) for each in plan(list("abcdef"), times="2000..2002").variables] == [
        3,
        3,
    ]


def test_fields_without_times_keep_their_order_and_say_so():
    made = plan(["before", "during", "after"])
    assert made.variables[0].fields == ("before", "during", "after")
    assert [notice.code for notice in made.notices] == ["assumed_times"]


def test_names_cut_by_a_shapefile_are_suspected():
    assert [n.code for n in plan(["mortalit_1", "mortalit_2", "mortalit10"]).notices] == [
        "cut_names"
    ]


@pytest.mark.parametrize(
    ("fields", "recipe", "message"),
    [
        (["rat"], {}, "“table” has no field “rat”. Choose among: rate, name"),
        (["rate_2000"], {}, "only one time"),
        (["rate", "name"], {}, "belong to no series of time steps: name"),
        (["rate_2000", "RATE2000", "rate_2001"], {}, "stand for the same time, 2000"),
        (["rate_2000", "rate_2001"], {"times": "1, 2, 3"}, "each of the 2 fields"),
        (["rate_2000", "rate_2001"], {"times": "soon, later"}, "each of the 2 fields"),
        (["name"], {"time_field": "name"}, "both as the time and as a value"),
    ],
)
def test_a_wrong_choice_is_explained(fields, recipe, message):
    with pytest.raises(SigFSSError, match=message):
        plan(["rate_2000", "RATE2000", "rate_2001", "name"], fields, **recipe)


def test_stated_numbers_are_taken_as_they_are():
    (series,) = plan(["a", "b", "c"], times="10, 30, 90").variables
    assert [moment.position for moment in series.moments] == [10, 30, 90]


def test_october_stored_as_a_number_is_not_taken_for_january():
    with pytest.raises(SigFSSError, match="January and October"):
        read_times([float(f"2019.{month}") for month in range(1, 13)], "auto")


def test_many_age_groups_are_not_times():
    names = [f"age{age}_{year}" for age in range(0, 90, 5) for year in (2010, 2011, 2012)]
    assert [series.name for series in find_series(names)[:2]] == ["age0", "age5"]


@pytest.mark.parametrize(
    ("cells", "labels"),
    [
        ("1998/99|1999/00|2000/01", "1998–1999|1999–2000|2000–2001"),
        ("FY 18/19|FY 19/20|FY 20/21", "2018–2019|2019–2020|2020–2021"),
        ("201112|201213|201314", "2011–2012|2012–2013|2013–2014"),
        ("FY19|FY20|FY21", "2019|2020|2021"),
        ("2019/20 Q3|2019/20 Q4|2020/21 Q1", "2019–2020 Q3|2019–2020 Q4|2020–2021 Q1"),
        ("Q3 2011-12|Q4 2011-12|Q1 2012-13", "2011–2012 Q3|2011–2012 Q4|2012–2013 Q1"),
        ("FY20 Q3|FY20 Q4|FY21 Q1", "FY2020 Q3|FY2020 Q4|FY2021 Q1"),
        ("Apr 2019 to Mar 2020|Apr 2020 to Mar 2021", "2019-04–2020-03|2020-04–2021-03"),
        (
            "Aug-Oct 2019|Nov-Jan 2020|Feb-Apr 2020",
            "2019-08–2019-10|2019-11–2020-01|2020-02–2020-04",
        ),
        ("20193|20194|20201", "2019-Q3|2019-Q4|2020-Q1"),
        ("2009.0|2010,00|2011", "2009|2010|2011"),
        ("1,999|2,000|2,001", "1999|2000|2001"),
        ("43845|43852|2020-01-29", "2020-01-15|2020-01-22|2020-01-29"),
        ("98|99|2000|2001", "1998|1999|2000|2001"),
        ("2019|2020 (p)|2021*", "2019|2020|2021"),
        ("2019 [YR2019]|2020 [YR2020]", "2019|2020"),
    ],
)
def test_times_in_disguise_are_read_in_headings_and_in_cells(cells, labels):
    cells = cells.split("|")
    (series,) = find_series(cells[::-1])
    known = read_times(cells[::-1], "auto")
    assert list(series.moments) == [known[cell] for cell in cells]
    assert "|".join(moment.label for moment in series.moments) == labels
    assert set(steps(series)) == {1}


def test_years_that_became_decimals_and_numbers_that_are_no_years():
    def positions(*cells):
        return [moment.position for moment in read_times(cells, "auto").values()]

    assert positions(1.999, 2.0, 2.001, 2.01) == [1999, 2000, 2001, 2010]
    assert positions(1.9, 2.0, 2.05) == [1.9, 2, 2.05]
    assert positions(10, 50, 2000) == [10, 50, 2000]
    assert positions(10_000, 30_000, 50_000) == [10_000, 30_000, 50_000]


@pytest.mark.parametrize(
    ("cells", "first", "last"),
    [
        ("2019|2020", "2019-01-01", "2019-12-31"),
        ("2020", "2020-01-01", "2020-12-31"),
        ("2020-02", "2020-02-01", "2020-02-29"),
        ("2020-Q2|2020-Q3", "2020-04-01", "2020-06-30"),
        ("2020-W01|2020-W02", "2019-12-30", "2020-01-05"),
        ("1968-1975|1975-1982", "1968-01-01", "1975-12-31"),
        ("2020-03-05|2020-03-12", "2020-03-05", "2020-03-05"),
        ("2020-01-01|2020-04-01", "2020-01-01", "2020-03-31"),
        ("2019-12-31|2020-12-31", "2019-01-01", "2019-12-31"),
    ],
)
def test_each_time_knows_its_days(cells, first, last):
    date_ranges = calendar_days(list(read_times(cells.split("|"), "auto").values()))
    assert tuple(map(str, date_ranges[0])) == (first, last)


@pytest.mark.parametrize("names", ["t1 t2", "jan feb", "FY20Q1 FY20Q2"])
def test_some_times_are_not_on_the_calendar(names):
    assert calendar_days(find_series(names.split())[0].moments) is None


def test_short_years_of_a_population_follow_the_values():
    values, people = find_series(["v_1928", "v_1931", "pop_28", "pop_31"])
    assert on_calendar_of(people, values.moments).moments == values.moments


def test_eurostats_layer_has_one_series_with_a_sensible_name():
    (series,) = find_series(["time_2011", "time_2011_flag", "time_2012", "time_2012_flag"])
    assert (series.name, variable_name(series.name)) == ("time", "value")


def test_the_order_of_words_can_be_stated():
    table = Table("t", {"season": ["Summer", "spring", "autumn"]}, str)
    with pytest.raises(SigFSSError, match=r"state the time steps .* holds: Summer, spring, autumn"):
        read_time_column(table, "season", "auto")
    moments, _ = read_time_column(table, "season", "auto", "spring; summer; autumn")
    assert [moment.position for moment in moments] == [2, 1, 3]
    with pytest.raises(SigFSSError, match="“autumn”, which is not among the stated time steps"):
        read_time_column(table, "season", "auto", "spring, summer")


def test_date_serials_are_said_to_be():
    _, (notice,) = read_time_column(Table("t", {"when": [43845, 43876]}, str), "when", "auto")
    assert notice.text.endswith("43845 is 2020-01-15.")


def test_the_time_field_is_guessed_by_its_values():
    others = {"Date": ["2021-05-04"] * 8, "zip": [43845, 43876] * 4, "v": list(range(2001, 2009))}
    assert guess_time_field(others) == ""
    assert guess_time_field({**others, "TimeDim": [2011, 2012] * 4}) == "TimeDim"
    weeks = [f"2020-W0{week}" for week in (1, 2, 3, 4)] * 2
    assert guess_time_field({"year": [2019, 2020] * 4, "yearWeek": weeks}) == "yearWeek"
    assert guess_time_field({"year": [2019, 2020] * 4, "r2001": weeks, "r2002": weeks}) == ""
