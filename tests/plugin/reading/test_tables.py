"""Values in a second table, in long form, and as cases and population."""

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from tests.plugin.layers import (
    AREAS,
    CORNER,
    FIELDS,
    YEARS,
    column,
    long_records,
    members,
    memory,
    records,
    square,
    table,
    write_csv,
)

KEYS = {"AREA_KEY": "code", "TABLE_KEY": "code"}
LONG = {**KEYS, "TABLE_FIELDS": ["rate"], "TABLE_TIME_FIELD": "year"}
EQUAL = {"WEIGHTING": "equal"}


def outlines():
    return memory([{"code": row["code"], "name": row["name"]} for row in records()])


@pytest.fixture
def expected(process):
    return pytest.approx(process(INPUT=memory())["STATISTIC"])


def test_a_long_table_in_any_order_with_lost_zeros(process, expected):
    rows = [{**row, "code": int(row["code"])} for row in reversed(long_records())]
    outputs = process(INPUT=outlines(), TABLE=table(rows), **LONG)
    assert members(outputs["OUTPUT"]) == CORNER
    assert outputs["STATISTIC"] == expected


@pytest.mark.parametrize("spelling", ["{}-07-01", "31/12/{}", "FY{}", "Jul {}"])
def test_times_as_text(process, expected, spelling):
    rows = [{**row, "year": spelling.format(row["year"])} for row in long_records()]
    assert process(INPUT=outlines(), TABLE=table(rows), **LONG)["STATISTIC"] == expected


def test_times_in_a_date_field(process, expected, tmp_path):
    rows = [{**row, "year": f"{row['year']}-01-01"} for row in long_records()]
    (tmp_path / "t.csvt").write_text("String,Date,Real")
    assert (
        process(INPUT=outlines(), TABLE=str(write_csv(tmp_path / "t.csv", rows)), **LONG)[
            "STATISTIC"
        ]
        == expected
    )


@pytest.mark.parametrize("key", ["code", None])
def test_a_layer_that_repeats_each_area(process, expected, key):
    shapes = [square(index) for index in range(AREAS) for _ in YEARS]
    outputs = process(INPUT=memory(long_records(), shapes), TIME_FIELD="year", AREA_KEY=key)
    assert outputs["STATISTIC"] == expected
    assert sum(f["sf_cluster"] == 1 for f in outputs["OUTPUT"].getFeatures()) == 9 * len(YEARS)


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize(
    ("spell", "saving"),
    [
        (str, {}),
        (str, {"encoding": "utf-8-sig", "lineterminator": "\r\n\r\n"}),
        (lambda value: str(value).replace(".", ","), {"delimiter": ";"}),
        (lambda value: f"{value}%", {"before": "Rates by town,,,,,,\n,,,,,,\n"}),
    ],
)
def test_a_wide_csv_with_bare_years_as_people_save_it(
    process, expected, tmp_path, provider, spell, saving
):
    rows = [
        {"code": row["code"], **{y: spell(row[f]) for y, f in zip(YEARS, FIELDS)}}
        for row in records()
    ]
    source = str(write_csv(tmp_path / "t.csv", rows, **saving))
    if provider == "delimitedtext":
        url, separator = QUrl.fromLocalFile(source).toString(), saving.get("delimiter", ",")
        source = f"{url}?geomType=none&delimiter={separator}"
    outputs = process(
        INPUT=outlines(), TABLE=QgsVectorLayer(source, "t", provider), TABLE_FIELDS="value", **KEYS
    )
    assert outputs["STATISTIC"] == expected


def test_columns_of_a_recovered_header_also_go_by_qgis_names(process, expected, tmp_path):
    path = write_csv(tmp_path / "t.csv", long_records(), before="Rates,,\n")
    names = {"TABLE_KEY": "Rates", "TABLE_TIME_FIELD": "field_2", "TABLE_FIELDS": ["field_3"]}
    assert (
        process(INPUT=outlines(), TABLE=str(path), AREA_KEY="code", **names)["STATISTIC"]
        == expected
    )


def test_a_title_that_hides_the_columns_is_explained(process, tmp_path):
    path = write_csv(tmp_path / "t.csv", long_records(), before="Rates by town\n")
    with pytest.raises(QgsProcessingException, match="choose the table's file"):
        process(INPUT=outlines(), TABLE=QgsVectorLayer(str(path), "t", "ogr"), **LONG)


def test_rows_of_no_area_are_listed_and_never_read(process):
    rows = [{key: str(value) for key, value in row.items()} for row in long_records()[len(YEARS) :]]
    rows += [{"code": "Codes", "year": "", "rate": "A"}, {"code": "", "year": "2001", "rate": "7"}]
    outputs = process(INPUT=outlines(), TABLE=table(rows), **LONG)
    assert column(outputs["OUTPUT"], "sf_type")["001"] == "no data"
    for text in (
        "matches no area, and its rows were not used: Codes",
        "no row in the table: 001",
        "1 row of “values” has no key",
    ):
        assert text in outputs["warnings"]


def test_a_key_may_be_an_expression(process, expected):
    rows = [{**row, "code": f"Town - {row['code']}"} for row in long_records()]
    keyed = {**LONG, "TABLE_KEY": "regexp_replace(code, '.* - ', '')"}
    assert process(INPUT=outlines(), TABLE=table(rows), **keyed)["STATISTIC"] == expected


def test_areas_observed_at_different_times(process):
    rows = [{**row, "year": row["year"] + int(row["code"]) % 3 / 4} for row in long_records()]
    outputs = process(INPUT=outlines(), TABLE=table(rows), **LONG)
    assert members(outputs["OUTPUT"]) == CORNER
    assert "were bridged" in outputs["warnings"]


def strata():
    people = {row["code"]: 10_000 * (1 + index % 7) for index, row in enumerate(records())}
    return [
        {
            "code": row["code"],
            "year": row["year"],
            "cases": round(row["rate"] * 100) * people[row["code"]] // 10_000 + extra,
            "people": people[row["code"]] * 1000,
        }
        for row in long_records()
        for extra in (-1, 1)
    ]


@pytest.mark.parametrize("rule", ["sum", "mean"])
def test_cases_and_population_in_strata_give_the_rates(process, expected, rule):
    chosen = {**LONG, "TABLE_FIELDS": "cases", "TABLE_POPULATION": "people", "AGGREGATE": rule}
    outputs = process(
        INPUT=outlines(), TABLE=table(strata()), CLUSTERS="TEMPORARY_OUTPUT", **EQUAL, **chosen
    )
    cluster = next(outputs["CLUSTERS"].getFeatures())
    assert outputs["STATISTIC"] == expected
    assert (cluster["sf_var1"], round(cluster["sf_out1"], -1)) == ("rate of cases per 100,000", 100)


def test_a_sum_with_a_suppressed_part_is_missing(process):
    rows = [{**row, "cases": str(row["cases"])} for row in strata()]
    rows[4]["cases"] = "<5"
    chosen = {**LONG, "TABLE_FIELDS": "cases", "TABLE_POPULATION": "people", "AGGREGATE": "sum"}
    assert (
        "1 missing value was bridged"
        in process(INPUT=outlines(), TABLE=table(rows), **chosen)["warnings"]
    )


def test_the_population_may_be_in_the_areas_layer(process, expected):
    layer = memory(
        [{"code": row["code"], "people": 100_000 * int(row["code"])} for row in records()]
    )
    rows = [{**row, "rate": row["rate"] * int(row["code"])} for row in long_records()]
    assert (
        process(INPUT=layer, TABLE=table(rows), POPULATION="people", **EQUAL, **LONG)["STATISTIC"]
        == expected
    )


def test_the_largest_cluster_as_a_share_of_the_population(process):
    layer = memory([{**row, "people": 90 if row["code"] in CORNER else 10} for row in records()])
    limit = {"POPULATION": "people", "DIVIDE_BY_POPULATION": False, "MAX_POPULATION_SHARE": 0.34}
    found = members(process(INPUT=layer, METHOD="pfss", ALPHA=1, **limit)["OUTPUT"])
    assert 0 < sum(90 if code in CORNER else 10 for code in found) <= 0.34 * 1080


def changed(change, **added):
    return memory(
        [
            {**row, **{f: change(int(row["code"]), row[f]) for f in FIELDS}, **added}
            for row in records()
        ]
    )


@pytest.mark.parametrize(
    ("layer", "parameters", "warning"),
    [
        (lambda: changed(lambda n, rate: round(n * n * rate)), {}, "looks like raw counts"),
        (
            lambda: changed(lambda n, rate: round(rate / 40), n=900),
            {"POPULATION": "n", "WEIGHTING": "equal"},
            "36 areas have so few people",
        ),
        (
            lambda: changed(lambda n, rate: rate, n=9000),
            {"POPULATION": "n"},
            "do not look like numbers of cases",
        ),
        (lambda: changed(lambda n, rate: -999.0 if n == 3 else rate), {}, "holds the value -999"),
        (
            lambda: changed(lambda n, rate: -999.0 if n == 3 else rate),
            {"MISSING_CODES": "-999"},
            "lack of data: Écart Ac",
        ),
        (
            lambda: changed(
                lambda n, rate: round(rate / 100, 3) if rate > 100.1 else round(rate * 10 - 2, 0)
            ),
            {},
            "separates thousands",
        ),
        (
            lambda: changed(lambda n, rate: rate * 100 % 97 if n == 3 else rate),
            {},
            "swings over 5 times as much as is usual: Écart Ac",
        ),
        (
            lambda: changed(lambda n, rate: rate),
            {"TIMES": "1 2 3 4 5 50"},
            "nothing lies between 5 and 50",
        ),
        (lambda: changed(lambda n, rate: rate, rate_2006="NA"), {}, "1 time step was skipped"),
    ],
)
def test_suspicious_data_is_warned_of(process, layer, parameters, warning):
    assert warning in process(INPUT=layer(), **parameters)["warnings"]


@pytest.mark.parametrize(
    ("extra", "parameters", "message"),
    [
        ({"year": "2001"}, {}, "has 2 rows for Écart Aa at 2001.* The parameter is AGGREGATE"),
        ({"year": "Total"}, {}, r"field “year” of row 217 \(001\) holds “Total”"),
        ({}, {"TABLE_KEY": None}, "which row of “values” belongs to which area"),
        ({}, {"TABLE_KEY": "kode"}, "“values” has no field “kode”"),
        ({}, {"AREA_KEY": "name"}, "No key of “values”"),
        (
            {},
            {"AREA_KEY": "left(code, 2)"},
            "holds “00”, and so does feature 1|which lies elsewhere",
        ),
        ({}, {"FIELDS": "rate"}, "use TABLE_FIELDS"),
    ],
)
def test_a_bad_table_is_explained(process, extra, parameters, message):
    rows = [{**row, "year": str(row["year"])} for row in long_records()]
    rows += [{**rows[0], **extra}] * bool(extra)
    with pytest.raises(QgsProcessingException, match=message):
        process(INPUT=outlines(), TABLE=table(rows), **{**LONG, **parameters})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        # GDAL 3.6 finds no columns in it, and 3.10 a garbled one.
        ("code,year,rate\n001,2000,1\n".encode("utf-16"), "no columns.*UTF-16|set .* its encoding"),
        (b"", "found no columns.*not empty"),
        (b"code,year,rate\n", "has no rows"),
    ],
)
def test_a_file_that_qgis_reads_as_empty(process, tmp_path, content, message):
    (tmp_path / "t.csv").write_bytes(content)
    layer = QgsVectorLayer(str(tmp_path / "t.csv"), "t", "ogr")
    with pytest.raises(QgsProcessingException, match=message):
        process(INPUT=outlines(), TABLE=layer, **LONG)


def test_a_steep_trend_is_not_called_unstable(process):
    assert "swings" not in process(INPUT=memory(records(shift=400)))["warnings"]


def test_a_years_population_serves_its_months(process):
    months = [f"{year}_{month:02}" for year in (2018, 2019) for month in (1, 5, 9)]
    rows = [
        {"code": row["code"], "pop_2018": 1e5, "pop_2019": 2e5}
        | {f"n_{month}": round(row[field]) for month, field in zip(months, FIELDS)}
        for row in records()
    ]
    rates = [
        {
            name: value / 2 if name.startswith("n_2019") else float(value)
            for name, value in row.items()
        }
        for row in rows
    ]
    outputs = process(INPUT=memory(rows), FIELDS="n", POPULATION="pop", **EQUAL)
    assert "6 time steps" in outputs["log"]
    assert outputs["STATISTIC"] == pytest.approx(
        process(INPUT=memory(rates), FIELDS="n")["STATISTIC"]
    )


def test_the_dialog_drops_the_table_for_a_layer_with_its_own_series(user):
    values = table(long_records())
    QgsProject.instance().addMapLayer(values)
    user.open(outlines())
    user.dialog.data.table.setLayer(values)
    user.open(memory(name="wide"))
    assert user.dialog.settings()["TABLE"] == ""


def test_a_sum_that_lacks_a_row_is_noticed(process):
    rows = long_records() * 2
    given = {"INPUT": outlines(), "AGGREGATE": "sum", **LONG}
    assert "rows" not in process(TABLE=table(rows), **given)["warnings"]
    warnings = process(TABLE=table(rows[1:]), **given)["warnings"]
    assert "come from 2 rows, but some from more or fewer, in Écart Aa" in warnings
