"""A table that is given by its path is read from its file, whatever QGIS would make of it."""

import gzip
import zipfile
from itertools import accumulate

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from sigfss.engine.reading.files import table_file
from sigfss.engine.reading.files.table_paths import is_table_file
from sigfss.sigfss_plugin.reading.expression_keys import file_source
from tests.plugin.layers import FIELDS, YEARS, column, long_records, memory, records, write_csv
from tests.samples import shared

KEYS = {"AREA_KEY": "code", "TABLE_KEY": "code"}
LONG = {**KEYS, "TABLE_FIELDS": ["rate"], "TABLE_TIME_FIELD": "year"}


@pytest.fixture
def scan(process):
    """Scan a table, and check that it gives what the clean layer does."""
    quick = {"METHOD": "pfss", "PERMUTATIONS": 19}
    expected = process(INPUT=memory(), **quick)["STATISTIC"]

    def run(table, same=True, **parameters):
        given = {"INPUT": memory(), **quick, **LONG, **parameters}
        outputs = process(TABLE=table if isinstance(table, QgsVectorLayer) else str(table), **given)
        assert (outputs["STATISTIC"] == pytest.approx(expected)) == same
        return outputs

    return run


def workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    kinds = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name)
        for heading, value in rows[0].items():
            kind = ogr.OFTDate if heading == "day" else kinds[type(value)]
            sheet.CreateField(ogr.FieldDefn(heading, kind))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for heading, value in row.items():
                feature.SetField(heading, value)
            sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize(
    ("name", "saving", "said"),
    [
        ("t.csv", {"encoding": "utf-16"}, "UTF-16, comma between columns, headings in row 1"),
        ("t.txt", {"delimiter": "\t"}, "tab between columns"),
        ("t.xls", {"delimiter": "\t"}, "tab between columns"),
        ("T.CSV", {"before": "Rates by town\n\n", "delimiter": ";"}, "headings in row 3"),
    ],
)
def test_text_files_that_qgis_cannot_open_or_splits_wrongly(scan, tmp_path, name, saving, said):
    assert said in scan(write_csv(tmp_path / name, long_records(), **saving))["log"]


def test_archives(scan, tmp_path):
    data = write_csv(tmp_path / "t.csv", long_records()).read_bytes()
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(data))
    scan(tmp_path / "t.csv.gz")
    with zipfile.ZipFile(tmp_path / "t.zip", "w") as archive:
        archive.writestr("Metadata.csv", "name,note\nrate,invented\n")
        archive.writestr("Data.csv", data)
    assert "sheet “Data.csv”" in scan(tmp_path / "t.zip")["log"]
    with zipfile.ZipFile(tmp_path / "t.zip", "a") as archive:
        archive.writestr("towns.shp", "")
    assert not is_table_file(tmp_path / "t.zip")


def test_a_layer_is_read_again_when_its_format_is_stated(scan, tmp_path):
    rows = [{"Código": row.pop("code"), **row} for row in long_records()]
    layer = QgsVectorLayer(str(write_csv(tmp_path / "t.csv", rows, encoding="cp1252")), "t", "ogr")
    with pytest.raises(QgsProcessingException, match="encoding was misread"):
        scan(layer, TABLE_KEY="Código")
    scan(layer, TABLE_KEY="Código", ENCODING="cp1252")
    layer.setSubsetString("rate <> ''")
    with pytest.raises(QgsProcessingException, match="“Encoding” applies to a table's file"):
        scan(layer, TABLE_KEY="Código", ENCODING="cp1252")


def test_a_path_that_names_an_edited_layer_keeps_its_edits(scan, tmp_path):
    path = write_csv(tmp_path / "t.csv", long_records())
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "t", "ogr"))
    layer.startEditing()
    layer.changeAttributeValue(216, 2, "900")
    scan(path, same=False)
    layer.rollBack()


def test_eurostats_file_goes_by_the_names_that_qgis_gives_it(scan, tmp_path):
    lines = ["unit,geo\\time\t" + "\t".join(f"{year} " for year in YEARS)]
    lines += [f"PC,{r['code']}\t" + "\t".join(f"{r[f]} p" for f in FIELDS) for r in records()]
    (tmp_path / "t.tsv").write_text("\n".join(lines))
    names = {"TABLE_KEY": "geo", "TABLE_FIELDS": "time", "TABLE_TIME_FIELD": None}
    for table in (tmp_path / "t.tsv", QgsVectorLayer(str(tmp_path / "t.tsv"), "t", "ogr")):
        assert "Scanning value in" in scan(table, **names)["log"]


def test_a_key_of_a_file_may_be_an_expression_that_drops_rows(scan, tmp_path):
    rows = [*long_records(), {"code": "001", "year": "Total", "rate": 1}]
    path = write_csv(tmp_path / "t.csv", rows, before="Rates\n")
    with pytest.raises(QgsProcessingException, match=r"row 219 \(001\) holds “Total”"):
        scan(path)
    scan(path, TABLE_KEY="if(year = 'Total', NULL, code)")


def test_the_proposed_expressions_work(scan, tmp_path):
    rows = [{**row, "code": f"T{row['code']} {half}"} for row in long_records() for half in "ab"]
    areas = memory([{"code": f"T{row['code']}"} for row in records()])
    path = write_csv(tmp_path / "t.csv", rows)
    with pytest.raises(QgsProcessingException, match="as the table's") as caught:
        scan(path, INPUT=areas)
    proposed = str(caught.value).partition("areas and ")[2].partition(" as the table's")[0]
    scan(path, INPUT=areas, TABLE_KEY=proposed, AGGREGATE="mean")


def test_placeholder_keys_are_no_data(scan, tmp_path):
    areas = memory(
        [{"ISO_A3": "-99" if n in (0, 9) else r["code"]} for n, r in enumerate(records())]
    )
    path = write_csv(tmp_path / "t.csv", long_records())
    outputs = scan(path, same=False, INPUT=areas, AREA_KEY="ISO_A3")
    assert column(outputs["OUTPUT"], "sf_type", "ISO_A3")["-99"] == "no data"


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_workbook_with_a_cover_sheet(scan, tmp_path, suffix):
    # Three decimals, which in a text could be thousands.
    data = [{**row, "rate": round(row["rate"] + 0.001, 3)} for row in long_records()]
    other = [{**row, "rate": float(row["code"]) * row["year"] % 7} for row in data]
    path = workbook(tmp_path / f"t{suffix}", Cover=[{"Rates": "See Data"}], Data=data, Other=other)
    assert "could also be in: Other" in scan(path)["warnings"]
    assert "could also" not in scan(path, SHEET="Data")["warnings"]
    scan(f"{path}|layername=Other", same=False)


def test_a_workbook_on_the_1904_calendar(scan, tmp_path):
    rows = [{**row, "day": f"{row['year']}/01/14"} for row in long_records()]
    path = tmp_path / "mac.xlsx"
    with zipfile.ZipFile(workbook(tmp_path / "t.xlsx", Data=rows)) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    calendar = b'<workbookPr date1904="1"/><sheets>'
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"<sheets>", calendar)
    with zipfile.ZipFile(path, "w") as new:
        for name, content in parts.items():
            new.writestr(name, content)
    for table in (path, QgsVectorLayer(str(path), "t", "ogr")):
        assert "from 2004-01-15 to 2009-01-15" in scan(table, TABLE_TIME_FIELD="day")["log"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("t.csv", b"<!DOCTYPE html><p>Not found", "is a web page"),
        ("t.xlsx", b"PK\x03\x04 and no more", "cannot be opened as a workbook"),
        ("t.csv.gz", gzip.compress(b"a,b\n1,2\n")[:-9], "cannot be read"),
        ("t.csv", b"x" * 5001, "more than the limit"),
        ("t.csv.gz", gzip.compress(b"x" * 5001), "more than the limit"),
    ],
    ids=["page", "cut workbook", "cut archive", "large", "large unpacked"],
)
def test_a_file_that_is_no_table_is_named(process, monkeypatch, tmp_path, name, content, message):
    monkeypatch.setattr(table_file, "MOST_BYTES", 5000)
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=message):
        process(INPUT=memory(), TABLE=str(tmp_path / name), **LONG)


def test_an_output_never_replaces_the_file(scan, tmp_path):
    path = write_csv(tmp_path / "t.csv", long_records(), encoding="utf-16")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        scan(path, OUTPUT=str(path))


def test_a_file_that_changed_is_read_afresh(qgis_app, tmp_path):
    for count in (3, 4):
        path = write_csv(tmp_path / "t.csv", long_records()[:count])
        assert file_source(str(path), {}).count == count


def test_the_published_workbook(qgis_app):
    path = shared("data/as_published/Fallzahlen_Kum_Tab.xlsx")
    sheet = file_source(str(path), {"TABLE_KEY": "LKNR", "TABLE_FIELDS": ["value"]}).sheet
    assert sheet.assumed == {"SHEET": "LK_7-Tage-Fallzahlen", "HEADER_ROW": 5}
    assert (sheet.columns["LKNR"][0], sheet.columns["18.11.2020"][0]) == (5334, 1180)
    assert "could also be in: LK_7-Tage-Inzidenz." in sheet.notices[0].text


def test_running_totals_give_what_was_added(scan, tmp_path):
    rows = []
    for row in records():
        totals = accumulate([7, *(row[field] for field in FIELDS)])
        rows.append({"code": row["code"], **dict(zip([1999, *YEARS], totals))})
    path = write_csv(tmp_path / "t.csv", rows)
    wide = {"TABLE_FIELDS": "value", "TABLE_TIME_FIELD": None}
    assert "may be a running total" in scan(path, same=False, **wide)["warnings"]
    assert "from 2000 to 2005" in scan(path, RUNNING_TOTALS=True, **wide)["log"]


def test_classes_and_times_in_words(scan, tmp_path):
    words = dict(zip(YEARS, ["one", "two", "three", "four", "five", "six"]))
    rows = [
        {**row, "year": words[row["year"]], "rate": f"{row['rate'] - 1:.2f}-{row['rate'] + 1:.2f}"}
        for row in long_records()
    ]
    path, times = write_csv(tmp_path / "t.csv", rows[::-1]), "; ".join(words.values())
    with pytest.raises(QgsProcessingException, match=r"a class .* CLASSES"):
        scan(path, TIMES=times)
    assert "from one to six" in scan(path, TIMES=times, CLASSES="middle")["log"]
