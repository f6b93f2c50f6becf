"""Shares, categories, streams, sites and networks, from an office's files to the findings."""

import html
import re
from pathlib import Path

import numpy as np
import pytest

import sigfss
from sigfss.engine import SigFSSError
from sigfss.engine.publishing import stored_format
from sigfss.engine.publishing.sentences import sentence
from tests import outcomes
from tests.office import CODES, CORNER, KEYS, write_map
from tests.outcomes import CONTROLS, COVERAGE, PEOPLE, RIVER, RIVERSIDE, STAGES, STREAMS
from tests.samples import ROOT, shared

pd = pytest.importorskip("pandas", reason="`make test-newest` has the extra sigfss[geo]")
RECOMMENDED = {**COVERAGE, "method": "sigterms", "direction": None}
POINTS = {**KEYS, "table": "patients.geojson", "area_key": None, "table_key": None}
POINTS |= {"table_fields": ["case"], "method": "bernoulli"}
IN_TIME = {**STREAMS, "table_fields": ["calls"], "method": "poisson", "period": None}
IN_TIME |= {"window_shape": "whole_map"}


@pytest.fixture(autouse=True)
def _files(office):
    outcomes.write_files(office)


def run(options, **changes):
    return sigfss.run(**{**options, **changes})


def members(analysis):
    return set(analysis.areas.query("sf_cluster == 1")["code"])


def codes(analysis):
    return {each.code for each in analysis.notices}


def table(name):
    return pd.read_csv(name, dtype={"code": str})


def page(options, **changes):
    run(options, report="page.html", **changes)
    text = re.sub(r"(?s)<style.*?</style>|<[^>]*>", " ", Path("page.html").read_text("utf-8"))
    return " ".join(html.unescape(text).split())


@pytest.mark.parametrize("options", [COVERAGE, CONTROLS, RECOMMENDED])
def test_a_share_is_told_as_the_table_has_it(options):
    analysis, rows = run(options), table("coverage.csv")
    others, own = (x.sum() for _, x in rows.groupby(rows["code"].isin(CORNER)))
    assert members(analysis) == CORNER
    assert (
        f"was {own.vaccinated / own.pupils:.1%}, against "
        f"{others.vaccinated / others.pupils:.1%} elsewhere. That is {own.vaccinated:,} of 14,400"
    ) in analysis.findings[0]
    assert analysis.clusters[["sf_obs", "sf_total"]].iloc[0].tolist() == [own.vaccinated, 14_400]
    assert ("taken_as_share" in codes(analysis)) == (options is RECOMMENDED)


def test_coverage_of_93_against_95_is_found_and_poisson_says_why_it_is_not():
    folder = shared("cases/coverage")
    own = {"input": folder / "grid.geojson", "table": folder / "table.csv"}
    own |= {"table_fields": ["cases"], "table_time_field": "when"}
    assert "like_a_share" in codes(run(COVERAGE, **own, method="poisson"))
    for options in (COVERAGE, RECOMMENDED):
        assert run(options, **own).clusters[["sf_areas", "sf_pvalue"]].values.tolist() == [
            [9, 0.01]
        ]


def test_a_lasting_gap_in_a_high_share_is_not_put_down_to_one_period():
    assert "rest of the series too" in run(COVERAGE, period="any").findings[0]


def test_people_give_the_same_by_rows_by_fields_and_as_points():
    graded = [run(each).clusters.sf_stat.tolist() for each in (PEOPLE, STAGES)]
    assert graded[0] == pytest.approx(graded[1])
    listed, placed = run(PEOPLE, method="bernoulli", category_field="result"), run(POINTS)
    assert members(listed) == members(placed) == CORNER
    assert listed.clusters.sf_stat.tolist() == pytest.approx(placed.clusters.sf_stat.tolist())


def test_grades_follow_their_stated_order():
    late = table("stages.csv").query("code in @CORNER")["stage_3"].sum() / 360
    assert f"grades were higher. Of 360, {late:.1%} were “stage III”" in run(PEOPLE).findings[0]
    aged = table("patients.csv").replace({"I": "<40", "II": "40-79", "III": "80plus"})
    assert f"higher. Of 360, {late:.1%} were “stage 80plus”" in run(PEOPLE, table=aged).findings[0]
    turned = run(PEOPLE, category_order="III; II; I", direction="low")
    assert members(turned) == CORNER
    assert "grades were lower" in turned.findings[0]


def test_single_people_are_not_singled_out_for_being_cases():
    alone = sigfss.run(
        input="patients.geojson", fields=["case"], method="bernoulli", permutations=19
    )
    assert re.match(r"Cluster 1: In \d+ areas around .* was \d\d\.\d%, ", alone.findings[0])


def test_the_finding_names_the_stream_that_carries_it():
    assert "carried by calls, and hardly or not at all by visits" in run(STREAMS).findings[0]


def test_time_alone_needs_no_population_and_allows_for_short_months():
    analysis, calls = run(IN_TIME), table("streams.csv").groupby("day")["calls"].sum()
    assert f"there were {calls[-3:].sum()} calls" in analysis.findings[0]
    assert analysis.clusters.sf_exp[0] == pytest.approx(3 * calls.mean(), abs=0.01)
    assert codes(analysis) == {"steady_population"}
    months = pd.period_range("2023-01", "2023-12", freq="M")
    rows = [(code, str(x), 10_000 * x.days_in_month) for code in CORNER for x in months]
    even = pd.DataFrame(rows, columns=["code", "day", "calls"])
    assert run(IN_TIME, table=even, direction="both").clusters.empty


@pytest.mark.parametrize(
    "windows", [{"network": "road.geojson"}, {"network": "links.csv"}, {"window_shape": "flexible"}]
)
def test_a_strip_is_followed(windows):
    found = run(RIVER, **windows)
    assert members(found) <= RIVERSIDE
    assert found.clusters.sf_areas[0] >= 5
    assert found.clusters.sf_stat[0] > run(RIVER).clusters.sf_stat[0]


@pytest.mark.parametrize("options", [COVERAGE, RECOMMENDED])
def test_a_focused_test_names_its_site(options):
    analysis = run(options, sites="sites.geojson")
    assert members(analysis) == CORNER
    assert "within 14.1 km of the site “Mill”" in analysis.findings[0]


def test_a_focused_test_that_finds_nothing_speaks_only_of_its_sites():
    write_map(Path("well.geojson"), [({"name": "Well"}, "Point", outcomes.centre_of("001"))])
    text = page(RECOMMENDED, sites="well.geojson", max_areas=4)
    assert "It looks only around Well." in text
    assert "Around no site" in text


def above_its_total():
    rows = Path("coverage.csv").read_text().splitlines()
    rows[10] = "002,2016,201,200,0"
    Path("coverage.csv").write_text("\n".join(rows))
    return COVERAGE


def blank(field, options):
    rows = table("coverage.csv").astype(object)
    rows.loc[9, field] = None
    return {**options, "table": rows}


def blank_total():
    return blank("pupils", COVERAGE)


def blank_controls():
    return blank("unvaccinated", CONTROLS)


def mixed_units():
    names = {"I": "6-11 months", "II": "1-4 years", "III": "5-9 years"}
    return {**PEOPLE, "table": table("patients.csv").replace(names)}


def coded_unknown():
    return {**PEOPLE, "table": table("patients.csv").replace({"I": "1", "II": "2", "III": "99"})}


def mistyped_order():
    return {**PEOPLE, "category_order": "I; II; IIl"}


def far_site():
    write_map(Path("far.geojson"), [({"name": "Mine"}, "Point", [900_000, 6_500_000])])
    return {**COVERAGE, "sites": "far.geojson"}


def short_road():
    road = list(map(outcomes.centre_of, outcomes.ALONG_THE_ROAD[:12]))
    write_map(Path("short.geojson"), [({}, "LineString", road)])
    return {**RIVER, "network": "short.geojson"}


def missing_link():
    return {**RIVER, "network": table("links.csv")[:-1]}


def unordered():
    return {**PEOPLE, "table": table("patients.csv").replace({"I": "local", "II": "regional"})}


@pytest.mark.parametrize(
    ("spoiled", "cause", "remedy"),
    [
        (above_its_total, r"11.* holds 201, which takes Écart Ab above .* 200", "Correct the"),
        (blank_total, "no total for Écart Ab at 2016", "Fill in the total"),
        (blank_controls, "no total for Écart Ab at 2016", "Fill in its controls"),
        (mixed_units, "the order of “stage” is not known", "from the lowest"),
        (coded_unknown, "is not known: 1, 2, 99", "Filter out"),
        (mistyped_order, "lacks these of “stage” .*: III", "Add them"),
        (far_site, r"feature \d \(Mine\)", "coordinate"),
        (short_road, r"do not reach \d+ areas.*Écart", "Draw a line"),
        (missing_link, "no row for Écart Fa", "Add its neighbours"),
        (unordered, "the order of “stage” is not known", "CATEGORY_ORDER|category_order"),
    ],
)
def test_bad_input_is_named_with_its_remedy(spoiled, cause, remedy):
    with pytest.raises(SigFSSError, match=cause) as caught:
        run(spoiled())
    assert re.search(remedy, caught.value.remedy)


def test_blank_controls_that_mean_none_are_not_estimated():
    rows = table("coverage.csv")
    rows.loc[rows["code"].isin(CORNER) & (rows["year"] == 2017), "unvaccinated"] = 0
    blanked = rows.astype(object).mask(rows == 0)
    assert (
        run(CONTROLS, table=blanked, blanks="zero").findings == run(CONTROLS, table=rows).findings
    )


def test_a_list_of_tests_that_is_read_as_cases_is_noticed():
    rows = table("streams.csv").assign(case=lambda x: x["calls"].clip(0, 1))
    options = {**STREAMS, "table": rows, "table_fields": ["case"], "count_by": "day"}
    assert "like_people" in codes(run(options))


def test_streams_of_one_stated_time():
    rows = table("river.csv").assign(calls=40)
    found = run(RIVER, table=rows, table_fields=["cases", "calls"], times="2024")
    assert "carried by cases, and hardly" in found.findings[0]


def test_a_table_of_pairs_may_number_its_rows():
    numbered = table("links.csv").rename_axis("id").reset_index()
    assert members(run(RIVER, network=numbered)) == members(run(RIVER, network="links.csv"))


def test_the_outbreak_scan_tries_every_site_and_names_it():
    rng, days = np.random.RandomState(1), pd.date_range("2024-01-01", periods=60)
    rows = [
        (code, day, rng.poisson(1 + 3 * (code in CORNER and day > days[-4])))
        for code in CODES
        for day in days
    ]
    options = {**STREAMS, "table_fields": ["calls"], "method": "outbreak"}
    options["table"] = pd.DataFrame(rows, columns=["code", "day", "calls"])
    sites = [({"name": x}, "Point", outcomes.centre_of(x)) for x in ("001", "029")]
    write_map(Path("two.geojson"), sites)
    analysis = run(options, sites="two.geojson")
    assert members(analysis) == CORNER
    assert "within 14.1 km of the site “029”" in analysis.findings[0]


def test_the_statistic_is_hidden_where_few_lie_outside():
    rows = table("coverage.csv").query("year == 2015").assign(vaccinated=200)
    rows.loc[rows["code"] == "015", "vaccinated"] = 170
    rows.loc[rows["code"] < "005", "vaccinated"] = 199
    assert "97.6" in page(COVERAGE, table=rows, hide_below=0)
    assert "97.6" not in page(COVERAGE, table=rows)


def test_areas_that_no_link_reaches_are_named():
    links = table("links.csv").drop(index=33)
    (notice,) = (x for x in run(RIVER, network=links).notices if x.code == "cut_off")
    assert "2 areas" in notice.text
    assert "Écart Fa" in notice.text


def test_a_few_people_who_are_no_cases_are_hidden_too():
    rows = table("coverage.csv").query("year == 2015").assign(vaccinated=150)
    rows.loc[rows["code"] == "001", "vaccinated"] = 197
    options = {**COVERAGE, "table": rows, "direction": "high", "max_areas": 1}
    assert "197 of 200" in page(options, hide_below=0)
    assert not re.search(r"197|98\.5", page(options, hide_below=5))


def test_a_small_category_cannot_be_worked_out_from_the_others():
    rows = table("stages.csv")
    rows.loc[0, ["stage_1", "stage_2", "stage_3"]] = 2, 37, 161
    options = {**STAGES, "table": rows, "max_areas": 1}
    shown, hidden = page(options, hide_below=0), page(options, hide_below=5)
    assert all(each in shown for each in ("1.0%", "18.5%", "80.5%"))
    assert "80.5% were" in hidden
    assert not re.search(r" 1\.0%|18\.5%|against hidden", hidden)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (COVERAGE, "scan statistic “Bernoulli”"),
        ({**STAGES, "method": "multinomial"}, "the mix of categories differed"),
        (STREAMS, "multivariate scan"),
        (IN_TIME, "spread evenly over time"),
    ],
)
def test_each_has_its_report_with_charts(options, words):
    text = page(options)
    assert words in text
    assert not re.search(r"\bnan\b|vary about", text)
    assert Path("page.html").read_text("utf-8").count("<img") >= 3


def test_a_result_of_version_5_opens_whole():
    findings = stored_format.loads((ROOT / "tests/data/result_v5.json").read_text(encoding="utf-8"))
    (cluster,) = findings.result.clusters
    assert re.search("Of 360, 38.1% were “stage III”.* site “Mill”", sentence(findings, cluster))
    assert findings.result.totals.sum() == 3 * 36 * 40
    assert stored_format.loads(stored_format.dumps(findings)).result.clusters == (cluster,)
