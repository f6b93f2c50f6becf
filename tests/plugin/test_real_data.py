"""Public data sets, as their publishers give them. These tests skip where the data is absent."""

import re
import shutil
import subprocess

import pytest
from qgis.core import QgsVectorLayer

from sigfss.engine.catalog.registry import RECOMMENDED
from sigfss.engine.publishing import sentences
from tests.claims import check_findings
from tests.plugin.findings import scanned
from tests.plugin.layers import column, members
from tests.samples import shared

QUICK = {"METHOD": "npfss", "MAX_AREAS": 30, "PERMUTATIONS": 19}


@pytest.fixture
def opened(user, tmp_path):
    def layer(name, sheet=""):
        path = shared(f"data/{name}")
        for part in path.parent.glob(f"{path.stem}.*"):
            shutil.copyfile(part, tmp_path / part.name)
        return QgsVectorLayer(f"{tmp_path / path.name}{sheet}", path.stem)

    return layer


def test_french_mortality_in_the_dialog_and_in_processing(user, process, opened):
    layer = opened("fr_mortality_2000_2018.gpkg")
    output = process(INPUT=layer, PERMUTATIONS=999)["OUTPUT"]
    user.scan(layer, PERMUTATIONS=999)
    kinds = column(layer, "sf_type", "name")
    assert (kinds["Paris"], kinds["Creuse"], kinds["Gers"]) == ("lower", "higher", "higher")
    for name in ("sf_cluster", "sf_pvalue"):
        assert column(output, name) == column(layer, name)


@pytest.mark.parametrize(
    ("areas", "table", "read"),
    [
        ("as_published/fe_2007_39_county.shp", "as_published/dataohiocomplete.csv", "gender, race"),
        ("nm_counties.geojson", "nm_brain_cancer.csv", "age, sex"),
    ],
)
def test_the_dialog_needs_only_the_two_files(user, opened, areas, table, read):
    user.open(opened(areas))
    user.dialog.data.table.set_table(str(shared(f"data/{table}")))
    assert f"people. Adjusted for {read}." in user.look()


def test_ohios_long_table_gives_the_clusters_of_its_rates(process, opened):
    rates = process(INPUT=opened("ohio_lung_cancer.gpkg"), PERMUTATIONS=999)["OUTPUT"]
    counts = process(
        INPUT=opened("as_published/fe_2007_39_county.shp"),
        TABLE=opened("as_published/dataohiocomplete.csv"),
        AREA_KEY="NAME",
        TABLE_KEY="NAME",
        TABLE_TIME_FIELD="year",
        TABLE_FIELDS="y",
        TABLE_POPULATION="n",
        AGGREGATE="sum",
        WEIGHTING="equal",
        PERMUTATIONS=999,
    )["OUTPUT"]
    assert members(rates, key="name")
    assert column(counts, "sf_cluster", "NAME") == column(rates, "sf_cluster", "name")


@pytest.mark.parametrize(
    ("name", "fields", "axis", "warning"),
    [
        (
            "fr_mortality_intercensal",
            ["rate"],
            "7 time steps from 1968–1975 to 2013–2018, unevenly",
            "",
        ),
        ("fr_unemployment_1998_2013", ["rate"], "64 quarters from 1998-Q1 to 2013-Q4", ""),
        ("ohio_lung_cancer", ["gender1", "gender2"], "21 years from 1968 to 1988", ""),
        ("glasgow_respiratory", ["smr", "pm10", "jsa", "price"], "5 years from 2007 to 2011", ""),
        ("de_covid_kreise", ["inc"], "162 days from 2020-11-18 to 2021-04-28", "1 missing value"),
        (
            "br_dengue_monthly",
            ["rate", "tmin", "pdsi"],
            "228 months from 2001-01",
            "1 area was left out",
        ),
        (
            "us_county_overdose_binned",
            ["rate"],
            "18 years from 1999 to 2016",
            "4 areas were left out",
        ),
    ],
)
def test_each_layer_is_read_rightly(process, opened, name, fields, axis, warning):
    outputs = process(INPUT=opened(f"{name}.gpkg"), FIELDS=fields, **QUICK)
    assert axis in outputs["log"]
    assert warning in outputs["warnings"]


def test_the_census_file_with_state_totals(process, opened):
    outputs = process(
        INPUT=opened("us_county_mortality.gpkg"),
        TABLE=opened("as_published/us_census_2000_2010.csv"),
        AREA_KEY="fips",
        TABLE_KEY="STATE * 1000 + COUNTY",
        TABLE_FIELDS="RDEATH",
        **QUICK,
    )
    assert "9 years from 2001 to 2009" in outputs["log"]
    assert "their rows were not used: 1000, 2000" in outputs["warnings"]


def test_insees_file_with_status_rows(process, opened):
    layer, table = (
        opened("fr_unemployment_1998_2013.gpkg"),
        opened("as_published/valeurs_trimestrielles.csv"),
    )
    quarters = [f"{year}-T{quarter}" for year in range(1998, 2014) for quarter in range(1, 5)]
    given = {"INPUT": layer, "TABLE": table, "AREA_KEY": "name", "TABLE_FIELDS": quarters, **QUICK}
    statistic = process(INPUT=layer, **QUICK)["STATISTIC"]
    for key in ("Libellé", "regexp_substr(Libellé, 'département - (.*)')"):
        assert process(TABLE_KEY=key, **given)["STATISTIC"] == pytest.approx(statistic)


def test_the_rki_workbook_with_a_title_and_mixed_dates(process, opened):
    layer = opened("de_covid_kreise.gpkg")
    table = opened("as_published/Fallzahlen_Kum_Tab.xlsx", "|layername=LK_7-Tage-Inzidenz")
    outputs = process(
        INPUT=layer, TABLE=table, AREA_KEY="ags", TABLE_KEY="LKNR", TABLE_FIELDS="value", **QUICK
    )
    assert "162 days from 2020-11-18 to 2021-04-28" in outputs["log"]
    assert members(outputs["OUTPUT"], key="ags") == members(
        process(INPUT=layer, FIELDS="inc", **QUICK)["OUTPUT"], key="ags"
    )


OHIO = {"AREA_KEY": "NAME", "TABLE_KEY": "NAME", "TABLE_FIELDS": "y", "TABLE_TIME_FIELD": "year"}
OHIO |= {"TABLE_POPULATION": "n", "STRATA": ["gender", "race"]}
COUNTED = {"TABLE_POPULATION": "population", "STRATA": ["age", "sex"]}
SWISS = {"AREA_KEY": "nuts3", "TABLE_KEY": "nuts3", "TABLE_FIELDS": "deaths", **COUNTED}
SWISS |= {"TABLE_TIME_FIELD": "week", "METHOD": "poisson", "PERIOD": "any", "MAX_DURATION": 10}
MEXICO = {"AREA_KEY": "county", "TABLE_KEY": "county", "TABLE_FIELDS": "cases", **COUNTED}
MEXICO |= {"TABLE_TIME_FIELD": "year", "METHOD": "poisson", "PERIOD": "any", "ALPHA": 0.9}
FLU = {"AREA_KEY": "ags", "TABLE_KEY": "ags", "TABLE_FIELDS": "cases", "TABLE_TIME_FIELD": "year"}
FLU |= {"METHOD": "spacetime_permutation", "AGGREGATE": "sum"}


@pytest.mark.parametrize(
    ("areas", "table", "given"),
    [
        ("fr_mortality_2000_2018.gpkg", "", {"FIELDS": "deaths", "POPULATION": "pop"}),
        ("fr_mortality_intercensal.gpkg", "", {}),
        ("fr_unemployment_1998_2013.gpkg", "", {}),
        ("ohio_lung_cancer.gpkg", "", {"FIELDS": ["gender1", "gender2"]}),
        ("glasgow_respiratory.gpkg", "", {"FIELDS": ["smr", "pm10", "jsa", "price"]}),
        ("de_covid_kreise.gpkg", "", {"FIELDS": "inc"}),
        ("us_county_mortality.gpkg", "", {"MAX_AREAS": 150}),
        ("us_county_overdose_binned.gpkg", "", {"MAX_AREAS": 150, "METHOD": "pfss"}),
        ("as_published/fe_2007_39_county.shp", "as_published/dataohiocomplete.csv", OHIO),
        ("ch_cantons.geojson", "ch_deaths_weekly.csv", SWISS),
        ("nm_counties.geojson", "nm_brain_cancer.csv", MEXICO),
        ("de_covid_kreise.gpkg", "de_flu_weekly.csv", FLU),
    ],
)
def test_each_finding_is_true_of_its_areas(process, opened, areas, table, given):
    tables = {"TABLE": str(shared(f"data/{table}"))} if table else {}
    _, findings = scanned(process, INPUT=opened(areas), **{**RECOMMENDED, **tables, **given})
    assert check_findings(findings)


def test_dengue_names_cruzeiro_do_sul_and_the_south_is_low_throughout(process, opened):
    options = {**RECOMMENDED, "METHOD": "omnibus"}
    _, findings = scanned(process, INPUT=opened("br_dengue_monthly.gpkg"), **options)
    check_findings(findings)
    told = {
        findings.area_names[row]: sentences.sentence(findings, cluster)
        for cluster in findings.result.clusters
        for row in cluster.members
    }
    assert told["TEFÉ"].startswith("In CRUZEIRO DO SUL, there was an excess")
    assert "rate averaged 4,821 against 10" in told["TEFÉ"]
    assert re.search(r"lower\. It averaged 0\.\d against \d\d\.\d ", told["SANANDUVA"])


def test_dengue_comes_early_in_the_south_west_amazon_and_late_in_the_north_east(process, opened):
    layer = opened("br_dengue_monthly.gpkg")
    _, findings = scanned(process, INPUT=layer, **RECOMMENDED)
    check_findings(findings)
    states = [str(each["code"])[:2] for each in layer.getFeatures()]
    seasons = {"earlier": set(), "later": set()}
    for cluster in (each for each in findings.result.clusters if each.term == "timing"):
        seasons[cluster.differences[0].contrast.pattern] |= {states[n] for n in cluster.members}
    assert {"11", "12", "51"} <= seasons["earlier"]
    assert {"22", "23", "27"} <= seasons["later"]


def test_ohios_pdf_and_first_page_name_hamilton(process, opened, tmp_path):
    documents = {"PDF": str(tmp_path / "o.pdf"), "REPORT": str(tmp_path / "o.html")}
    table = str(shared("data/as_published/dataohiocomplete.csv"))
    layer = opened("as_published/fe_2007_39_county.shp")
    process(INPUT=layer, TABLE=table, **OHIO, **RECOMMENDED, **documents)
    printed = subprocess.check_output(["pdftotext", documents["PDF"], "-"], text=True)
    first_page = (tmp_path / "o.html").read_text("utf-8").partition("</header>")[0]
    for page in (" ".join(printed.split()), first_page):
        assert (
            "Hamilton is in no high cluster, but had about 2,100 more cases than expected" in page
        )
        assert "stopped at the limit on size" in page
