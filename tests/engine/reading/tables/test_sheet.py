"""Text files as publishers and people write them give the table that is in them."""

import csv
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.reading.files.encodings import decode
from sigfss.engine.reading.files.sheet import from_rows, read_text
from sigfss.engine.reading.files.sheet_choice import choose_sheet
from sigfss.engine.reading.tables.cells import Table
from sigfss.engine.reading.tables.numbers import read_numbers
from sigfss.engine.reading.tables.series import find_series
from sigfss.engine.reading.tables.time_column import guess_time_field, read_time_column
from sigfss.engine.support.progress import Progress

PLACES = ["Côte-d'Or", "Isère", "Washington, D.C.", 'The "Fens"', "Ain; Est", "Var", "São Paulo"]
YEARS = [2009, 2010, 2011, 2012]
TITLES = [
    "Deaths by area",
    "Table 3: deaths, by area, sex and year, 2009 to 2012",
    "Deaths, by area, 2009 to 2012",
    "# exported 2024-01-05",
    "Unit: per 1,000; provisional",
    "",
]
FOOTERS = ["Source: Ministry of Health, Labour and Welfare, Tokyo, Japan", "* provisional", ""]


def read(text, encoding="utf-8", **form):
    return read_text(text.encode(encoding), "t.csv", Progress(), **form)


def table_of(sheet):
    return Table("t", sheet.columns, str)


@settings(max_examples=100)
@given(
    wide=st.booleans(),
    seed=st.integers(0, 1000),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]),
    sign=st.sampled_from(",;\t|"),
    ending=st.sampled_from(["\n", "\r\n", "\r", "\r\r\n"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    marks=st.sampled_from([(".", ""), (",", ""), (".", ","), (",", "."), (",", "\xa0")]),
    year=st.sampled_from(["{}", "{}.0", " {} ", "{}*"]),
    titles=st.lists(st.sampled_from(TITLES), max_size=4),
    footers=st.lists(st.sampled_from(FOOTERS), max_size=3),
    padded=st.booleans(),
)
def test_a_table_in_any_dialect_reads_back(
    wide, seed, encoding, sign, ending, quoting, marks, year, titles, footers, padded
):
    values = np.random.default_rng(seed).integers(0, 500_000, (len(PLACES), len(YEARS))) / 100
    spelling = str.maketrans({".": marks[0], ",": marks[1]})
    cells = [[f"{value:,.2f}".translate(spelling) for value in row] for row in values]
    times = [year.format(each) for each in YEARS]
    if wide:
        rows = [["área", *times], *([place, *row] for place, row in zip(PLACES, cells))]
    else:
        rows = [["área", "year", "rate"]]
        rows += [[place, *pair] for place, row in zip(PLACES, cells) for pair in zip(times, row)]
    file = io.StringIO()
    writer = csv.writer(file, delimiter=sign, lineterminator=ending, quoting=quoting)
    for line in (*titles, *rows, *footers):
        if isinstance(line, list):
            writer.writerow(line)
        elif padded:
            writer.writerow([line, *[""] * (len(rows[0]) - 1)])
        else:
            file.write(line + ending)

    sheet = read(file.getvalue(), encoding)
    assert list(dict.fromkeys(sheet.columns["área"])) == PLACES
    if wide:
        (series,) = find_series(list(sheet.columns))
        fields, moments = series.fields, series.moments
    else:
        assert guess_time_field(sheet.columns) == "year"
        fields, moments = ["rate"], read_time_column(table_of(sheet), "year", "auto")[0]
    assert [moment.position for moment in moments[: len(YEARS)]] == YEARS
    numbers = read_numbers(table_of(sheet), fields, "auto", "", Progress())
    assert np.array(list(numbers.values())).T.reshape(values.shape).tolist() == values.tolist()


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("Código São Paulo Goiânia Maceió", "cp1252"),
        ("Córdoba Cádiz Logroño", "cp1252"),
        ("Tromsø Bærum Ålesund", "cp1252"),
        ("Köln München Gießen", "cp1252"),
        ("Łódź Świętokrzyskie Małopolskie", "cp1250"),
        ("Plzeň Jihočeský Středočeský", "cp1250"),
        ("Москва Тверь область", "cp1251"),
        ("Αθήνα Θεσσαλονίκη Πάτρα", "cp1253"),
        ("İstanbul Eskişehir Muğla", "cp1254"),
        ("Köln München Gießen Düren", "cp850"),
        ("Córdoba Cádiz Logroño", "mac_roman"),
    ],
)
def test_a_code_page_is_told_by_its_words(words, encoding):
    assert decode(words.encode(encoding), "auto", "t") == (words, encoding)


def test_one_damaged_letter_does_not_make_another_encoding():
    data = "Isère Côte Drôme Rhône Nièvre ".encode() + b"Ard\xe8che"
    assert decode(data, "auto", "t") == ("Isère Côte Drôme Rhône Nièvre Ard\ufffdche", "utf-8")


def test_a_guessed_code_page_is_shown_and_can_be_overruled():
    text = "name,n\n東京,1\n大阪,2\n"
    assert [notice.code for notice in read(text, "cp932").notices] == ["assumed_encoding"]
    stated = read_text(text.encode("cp932"), "t.csv", Progress(), encoding="cp932")
    assert (stated.columns["name"], stated.notices) == (["東京", "大阪"], ())
    with pytest.raises(SigFSSError, match=r"Line 2 of “t\.csv” is not written in UTF-8"):
        read_text(text.encode("cp932"), "t.csv", Progress(), encoding="utf-8")


# Invented, in the layouts of their publishers: the headings, and the last row.
@pytest.mark.parametrize(
    ("text", "headings", "last"),
    [
        pytest.param(
            '"Notes"\t"County Code"\t"Year"\tDeaths\n\t"01001"\t"2019"\t12\n'
            '"Total"\t"01001"\t\t12\n'
            '\t"01003"\t"2019"\tSuppressed\n"---"\n"Dataset: Deaths, 1999-2020"\n"1. See, here."\n',
            "Notes|County Code|Year|Deaths",
            "|01003|2019|Suppressed",
            id="CDC WONDER",
        ),
        pytest.param(
            " Óbitos - Brasil\nÓbitos por Município e Ano\nPeríodo:2019-2020\n"
            '"Município";"2019";"2020";"Total"\n"110001 Alta";3;-;3\n"110002 Baixa";4;5;9\n'
            " Fonte: MS/SVS - Sistema, de Informações\n Nota:\n",
            "Município|2019|2020|Total",
            "110002 Baixa|4|5|9",
            id="DATASUS",
        ),
        pytest.param(
            '"Data Source","Indicators",\n\n"Last Updated Date","2024-06-28",\n\n'
            '"Country Name","Country Code","1960","1961",\n"Aruba","ABW","","4.5",\n',
            "Country Name|Country Code|1960|1961",
            "Aruba|ABW||4.5",
            id="World Bank",
        ),
        pytest.param(
            "freq,geo\\TIME_PERIOD\t2019 \t2020 \nA,AT\t1.5 p\t: \nA,BE\t2.5 \t3.5 e\n",
            "freq|geo|2019|2020",
            "A|BE|2.5 |3.5 e",
            id="Eurostat",
        ),
        pytest.param(
            ",TableValues,,People,\ncode,2019,2020,2019,2020\nA,1,2,30,40\nB,3,4,50,60\n",
            "code|TableValues 2019|TableValues 2020|People 2019|People 2020",
            "B|3|4|50|60",
            id="years under their variables",
        ),
        pytest.param(
            "code,2018,2018,2019,2019,2020,2020\n,n,pop,n,pop,n,pop\nA,1,20,3,40,5,60\n",
            "code|2018 n|2018 pop|2019 n|2019 pop|2020 n|2020 pop",
            "A|1|20|3|40|5|60",
            id="variables under their years",
        ),
        pytest.param(
            "code,2011-2013,2011,2012,2013\nA,2,1,2,3\n",
            "code|2011-2013|2011|2012|2013",
            "A|2|1|2|3",
            id="whole period",
        ),
        pytest.param("sep=;\na;b\nx,y;1,5\n", "a|b", "x,y|1,5", id="declared separator"),
        pytest.param('"a,b"\n"x,1"\n"y,2"\n', "a|b", "y|2", id="lines saved as cells"),
        pytest.param("code   n\n  A    1\n  B   22\n", "code|n", "B|22", id="aligned by spaces"),
        pytest.param('"a" "n"\n"1" "x" 5\n"2" "y" 6\n', "field_1|a|n", "2|y|6", id="R"),
        pytest.param(",a,n\n0,x,5\n1,y,6\n", "field_1|a|n", "1|y|6", id="pandas"),
        pytest.param("A,1968,6\nB,1968,7\n", "field_1|field_2|field_3", "B|1968|7", id="bare"),
        pytest.param('a,"b\nc",d\nx,"1\n2",3\n', "a|b c|d", "x|1\n2|3", id="cells of two lines"),
        pytest.param("id,when\nA,2020-01-05\nB,2020-01-06\n", "id|when", "B|2020-01-06", id="list"),
    ],
)
def test_layouts(text, headings, last):
    columns = read(text).columns
    assert "|".join(columns) == headings
    assert "|".join(cells[-1] for cells in columns.values()) == last


def test_what_was_assumed_is_said_and_can_be_changed():
    text = "Title\n\na;b,c\nx;1,5\ny;2,5\n"
    sheet = read(text)
    assert sheet.statement == (
        "Read 2 rows of “t.csv”: UTF-8, semicolon between columns, headings in row 3."
    )
    assert sheet.row_numbers == [4, 5]
    assert read(text, separator="comma", header_row=4).columns == {"x;1": ["y;2"], "5": ["5"]}


@pytest.mark.parametrize(
    ("text", "form", "message"),
    [
        (" \n\n", {}, "is empty"),
        ("a,b\nx,1\n", {"header_row": 7}, "Row 7 of “t.csv” is empty"),
        ("a,b,c\nx,1,2\nOrne, Nord,3,4\nz,5,6\n", {}, "Row 3 .* 4 cells, and there are 3 headings"),
        ("a,b,c\nx,2001,1,5\ny,2001,2,5\n", {}, "Row 2 .* 4 cells"),
        ('a,b,c\nx,1,2\n"y,3,4\nz,5,6\nw,7,8\n', {}, "quotation mark in line 3"),
        ("a,b\n\0\1\2 x\0\0\0 and more\n", {}, "not a text file"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(text, form, message):
    with pytest.raises(SigFSSError, match=message):
        read(text, **form)


def test_a_file_that_ends_inside_a_row_is_noticed():
    whole = "a,b,c\nx,1,2\ny,3,4\nz,5,6"
    assert read(whole).notices == ()
    for cut in (2, 4):
        assert "ends in the middle of row 4" in read(whole[:-cut]).notices[0].text


def test_the_sheet_with_the_data_is_chosen():
    def sheet(*headings):
        return from_rows([headings, *([f"A{n}", 1.5, 2.5] for n in range(8))], "b.xlsx")

    book = {
        "Cover": from_rows([["Statistics"], ["See the next sheet"]], "b.xlsx"),
        "Blank": SigFSSError("It is empty."),
        "Men": sheet("code", 2001, 2002),
        "Women": sheet("area", 2001, 2002),
    }
    guessed = choose_sheet(book, "b.xlsx", "", [])
    assert guessed.assumed["SHEET"] == "Men"
    assert "could also be in: Women" in guessed.notices[0].text
    for stated, fields in (("", ["area", "value"]), ("women", [])):
        chosen = choose_sheet(book, "b.xlsx", stated, fields)
        assert (chosen.assumed["SHEET"], chosen.notices) == ("Women", ())
    with pytest.raises(SigFSSError, match=r"no sheet “Data”\. Choose among: Cover, Blank, Men"):
        choose_sheet(book, "b.xlsx", "Data", [])
    with pytest.raises(SigFSSError, match="It is empty"):
        choose_sheet(book, "b.xlsx", "Blank", [])
