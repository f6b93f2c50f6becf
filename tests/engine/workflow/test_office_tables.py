"""Tables as offices keep them give what their clean form gives."""

import re
import zipfile

import numpy as np
import pytest

import sigfss
from sigfss.engine.catalog.registry import OPTIONS
from sigfss.engine.publishing import stored_format
from sigfss.engine.workflow.guesses import guess_table
from sigfss.engine.workflow.shape_guesses import guess_shape
from tests.engine.workflow.results import same
from tests.office import CASE_LIST, CODES, KEYS, STRATA, corner_of
from tests.samples import ROOT, shared

pd = pytest.importorskip("pandas", reason="`make test-newest` has the extra sigfss[geo]")
pytestmark = pytest.mark.usefixtures("office")
YEARLY = {**KEYS, "table_time_field": "year", "table_fields": ["deaths"], "permutations": 19}
YEARLY |= {"table_population": ["people"], "method": "poisson", "period": "any"}


def run(table, base=YEARLY, **options):
    return sigfss.run(**{**base, "table": table, **options})


def told(result):
    return {each.code: each for each in result.notices}


@pytest.fixture
def deaths():
    table = pd.read_csv("deaths.csv", dtype={"code": str})
    table = table.groupby(["code", "year"], as_index=False)[["deaths", "people"]].sum()
    return table.assign(code=table.code.str.zfill(3)).sort_values(["code", "year"])


def guessed(table):
    areas, columns = (
        {"code": CODES},
        table.astype(object).where(table.notna(), None).to_dict("list"),
    )
    shape = guess_shape(areas, {str(name): cells for name, cells in columns.items()}, None)
    found = guess_table(areas, shape.columns, keys=shape.keys)
    return {name.lower(): x for name, x in found.items()} | {"indicator_field": shape.indicator}


def test_variables_as_rows(deaths):
    long = deaths.rename(columns={"deaths": "Deaths", "people": "Population"})
    long = long.melt(["code", "year"], var_name="item").assign(unit=lambda x: x.item + " count")
    plain = {**YEARLY, "table_fields": ["value"], "table_population": None}
    with pytest.raises(sigfss.SigFSSError, match="names different variables"):
        run(long, plain, aggregate="sum", method="sigterms", period=None)
    same(run(long, plain, indicator_field="item"), run(deaths))
    same(run(long, **guessed(long)), run(deaths))
    wide = long.pivot_table("value", ["code", "item"], "year").reset_index()
    same(run(wide, plain, indicator_field="item", table_time_field=None), run(deaths))


def test_areas_as_columns_also_where_their_codes_are_numbers(deaths):
    for name in ("deaths", "people"):
        deaths.pivot_table(name, "year", "code").astype(int).to_csv(f"by_{name}.csv")
    found = run(
        "by_deaths.csv",
        table_key=None,
        table_fields=None,
        table_population=None,
        population_table="by_people.csv",
        population_time_field="year",
    )
    same(found, run(deaths))
    assert guessed(pd.read_csv("by_deaths.csv"))["table_key"] == "area"


def test_weeks_beside_a_column_for_each_area_are_not_taken_for_its_keys(deaths):
    weekly = deaths.assign(week=deaths.year - 2014, year=2024)
    wide = weekly.pivot_table("deaths", ["year", "week"], "code").astype(int).reset_index()
    found = guessed(wide)
    assert (found["table_key"], found["table_time_field"]) == ("area", "week")


def test_merged_cells_are_filled_but_unknown_places_are_not():
    table = pd.read_csv("deaths.csv")
    merged = table.assign(year=table.year.mask(table.duplicated(["code", "year"])))
    merged = merged.assign(code=table.code.mask(table.code.duplicated()))
    how = {**STRATA, "permutations": 19}
    found = run(merged, how)
    same(found, run(table, how))
    assert "merged_cells" in told(found)
    noted = pd.concat([table, table.assign(code=None)]).sort_index(kind="stable")
    assert "keyless_rows" in told(run(noted.reset_index(drop=True), how))


@pytest.mark.parametrize("system", ["degrees", "own"])
def test_cases_are_placed_by_their_coordinates(system):
    import geopandas

    cases = pd.read_csv("cases.csv", dtype=str)
    x, y = np.array([corner_of(code) + 5000 for code in cases.code]).T
    places = {"x": x, "y": y}
    if system == "degrees":
        points = geopandas.GeoSeries.from_xy(x, y, crs=2154).to_crs(4326)
        places = {"Lat": points.y.round(3).astype(str), "Long": points.x.round(3).astype(str)}
    table, how = cases[["onset"]].assign(**places), {**CASE_LIST, "permutations": 19}
    same(run(table, how, table_key=None), run("cases.csv", how))
    assert guessed(table)["count_by"] == "day"
    with pytest.raises(sigfss.SigFSSError, match="not swapped"):
        run(table.rename(columns=dict(zip(places, [*places][::-1]))), how, table_key=None)


def changed(deaths, kind):
    table, late = deaths.copy(), deaths.year > 2017
    if kind == "renamed":
        table.loc[(table.code == "008") & ~late, "code"] = "901"
        return table
    table.loc[(table.code == "009") & (late if kind == "merged" else ~late), "code"] = "008"
    return table.groupby(["code", "year"], as_index=False).sum()


@pytest.mark.parametrize("kind", ["renamed", "merged", "split"])
def test_a_changed_code_is_noticed_and_its_button_joins_the_areas(deaths, kind):
    table = changed(deaths, kind)
    joining = told(run(table))["code_change"].answers["Join them"]
    found, right = run(table, **joining), run(deaths, code_changes="009=008" * (kind != "renamed"))
    assert "code_change" not in told(found)
    assert found.summary["statistic"] == pytest.approx(right.summary["statistic"])
    wide = table.pivot_table(["deaths", "people"], "code", "year")
    assert run(wide, table_time_field=None, **joining).findings == found.findings


def test_a_table_of_codes_joins_districts_whatever_else_it_holds(deaths):
    city = deaths[deaths.code == "010"]
    halves = [
        city.assign(code=code, deaths=(city.deaths + odd) // 2, people=city.people / 2)
        for odd, code in enumerate(("0101", "0102"))
    ]
    table = pd.concat([deaths[deaths.code != "010"], *halves], ignore_index=True)
    codes = pd.DataFrame({"since": 2001, "name": ["N", "S"], "old": ["0101", "0102"], "new": "010"})
    same(run(table, code_table=codes), run(deaths))
    doubled = pd.concat([table, city], ignore_index=True)
    assert "counted_twice" in told(run(doubled, code_table=codes))
    gap = run(table.drop(table.index[-3]), code_table=codes)
    assert "1 missing count" in told(gap)["missing_counts"].text
    with pytest.raises(sigfss.SigFSSError, match="None of the old and new codes"):
        run(table, code_changes="x=y")


def test_rates_of_joined_areas_are_weighed_by_their_people(deaths):
    table = deaths.assign(rate=1e5 * deaths.deaths / deaths.people)
    how = {"method": "npfss", "period": None, "table_fields": ["rate"], "code_changes": "001=036"}
    found = run(table, divide_by_population=False, **how)
    pair = deaths[deaths.code.isin(["001", "036"])].groupby("year")[["deaths", "people"]].sum()
    curves = found._conclusion.findings.result.curves
    assert curves[0, :, 0] == pytest.approx(1e5 * pair.deaths / pair.people)
    assert "plain_means" in told(run(table, table_population=None, **how))


def test_a_result_of_version_6_finds_each_feature_of_a_joined_area():
    findings = stored_format.loads((ROOT / "tests/data/result_v6.json").read_text(encoding="utf-8"))
    (area,) = findings.areas_at(*corner_of("035") + 5000)
    assert findings.areas_at(*corner_of("036") + 5000) == [area]
    assert findings.labels["code"][area] == "036 + 035"
    assert area in findings.result.clusters[0].members


def test_a_sheet_that_breaks_off_is_refused(deaths):
    import pyogrio

    pyogrio.write_dataframe(deaths, "whole.xlsx", layer="Deaths")
    with zipfile.ZipFile("whole.xlsx") as whole, zipfile.ZipFile("cut.xlsx", "w") as cut:
        for name in whole.namelist():
            content = whole.read(name)
            cut.writestr(name, content[: len(content) // 2] if "sheet1" in name else content)
    same(run("whole.xlsx"), run(deaths))
    with pytest.raises(sigfss.SigFSSError, match=r"“Deaths” of “cut\.xlsx” breaks off"):
        run("cut.xlsx")


def test_a_text_that_ends_inside_its_last_count_is_noticed(deaths, office):
    text = deaths[["code", "year", "people", "deaths"]].to_csv(index=False).strip()
    for name, content in (("whole.csv", text), ("cut.csv", text[:-1])):
        (office / name).write_text(content, encoding="utf-8")
    assert ["incomplete_read" in told(run(x)) for x in ("whole.csv", "cut.csv")] == [False, True]


def test_clean_drawn_tables_raise_hardly_a_doubt():
    from benchmarks.doubts import clean, doubts

    assert sum(bool(doubts(clean(seed))) for seed in range(50)) <= 1


def case(name, **changes):
    folder, options = shared(f"cases/{name}"), {}
    for key, text in (x.split("=") for x in (folder / "run.txt").read_text("utf-8").split()):
        if option := OPTIONS.get(key):
            read = {"layer": folder.joinpath, "count": int, "flag": "true".__eq__}
            value = read.get(option.kind, str)(text)
            options[key] = [*options.get(key, []), text] if option.kind == "fields" else value
    return sigfss.run(**{name.lower(): x for name, x in {**options, **changes}.items()})


@pytest.mark.parametrize(
    ("name", "changes", "words", "warning"),
    [
        ("area-absorbed", {}, "In Z22", "code_change"),
        ("area-absorbed", {"CODE_CHANGES": "Z23=Z22"}, "No significant", None),
        ("areas-in-columns", {}, "In 9 areas", None),
        ("backlog", {}, "No significant", "backlog"),
        ("category-as-number", {}, "In 9 areas", "coded_covariate"),
        ("category-as-number", {"CODED_COVARIATES": ["urban_class"]}, "No significant", None),
        ("code-changed-zeros", {}, "In Z22", "code_change"),
        ("code-changed-zeros", {"CODE_CHANGES": "OLD7=Z22"}, "No significant", None),
        ("dhis2-sunday-weeks", {}, "9 areas.*17 March to 6 April 2024", None),
        ("dhis2-week-names", {}, "9 areas.*18 February to 9 March 2024", None),
        ("epiweek-53", {}, "9 areas.*11 January to 31 January 2026", None),
        ("epiweek-early", {}, "9 areas.*August 2026 and October", "assumed_months"),
        ("epiweek-early", {"CALENDAR": "sunday"}, "9 areas.*22 February to 14 March 2026", None),
        ("groups-respelt", {}, "In 9 areas", "groups_joined"),
        ("half-the-map-late", {}, "No significant", "late_areas"),
        ("indicator-rows", {"INDICATOR_FIELD": "indicator"}, "In 9 areas", None),
        ("list-exported-twice", {}, "No significant", "counted_once"),
        ("list-mistyped-year", {}, "9 areas.*26 March to 28 March 2024", "stray_dates"),
        ("list-unknown-dates", {}, "9 areas.*26 March to 28 March 2024", "undated_cases"),
        ("list-with-coordinates", {}, "9 areas.*26 March to 28 March 2024", None),
        ("merged-cells", {}, "In 9 areas", "merged_cells"),
        ("missing-days", {}, "9 areas.*18 March to 20 March 2024", "unreported_times"),
        ("negative-correction", {"CORRECTIONS": True}, "9 areas.*18 March to 20 March 2024", None),
        ("new-reporter", {}, "No significant", "started_reporting"),
        ("one-case", {}, "No significant", None),
        ("pandas-periods", {}, "9 areas.*19 February to 10 March 2024", None),
        ("rolling-sums", {}, "clusters", "rolling_sums"),
        ("rolling-sums", {"ROLLING_SUM": 7}, "^1 cluster.*9 areas.*5 April to 11 April 2024", None),
        ("semana-epidemiologica", {}, "9 areas.*17 March to 6 April 2024", None),
        ("two-streams", {}, "9 areas.*18 March to 20 March 2024", None),
        ("week-ending", {}, "9 areas.*18 February to 9 March 2024", None),
        ("weekdays-only", {}, "9 areas.*9 April to 11 April 2024", None),
        ("year-and-month-columns", {}, "9 areas.*October 2023 and December", None),
        ("year-and-week-columns", {}, "9 areas.*11 January to 31 January 2026", None),
    ],
)
def test_an_input_that_was_misread_gives_its_outcome(name, changes, words, warning):
    result = case(name, **changes)
    assert re.search(words, repr(result), re.DOTALL)
    assert warning is None or warning in told(result)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("cut-in-last-number", "row 433 .Z36. holds a population of 53 "),
        ("indicator-rows", "indicator_field='indicator'"),
        ("negative-correction", "corrections=True"),
        ("zero-rows-dropped", "population in a table of its own"),
    ],
)
def test_an_input_that_cannot_be_scanned_as_it_is_names_its_remedy(name, words):
    with pytest.raises(sigfss.SigFSSError, match=words):
        case(name)
