"""The settings that say where the data is, and what its numbers count."""

from __future__ import annotations

from ..support.text import mark
from .option import AUTOMATIC, Option

# The layers that a scan reads.
LAYERS = ("INPUT", "TABLE", "POPULATION_TABLE", "SITES", "NETWORK", "CODE_TABLE")

# The values of DENOMINATOR that make the cases a share, the likelier first.
OF_A_SHARE = ("total", "controls")

CATEGORIES = (
    Option(
        "CATEGORY_FIELD",
        "key",
        "",
        mark("Field with the category"),
        mark(
            "For shares and categories: the field that says which one each row counts for, such as "
            "case or control, or the stage. With no field of values, each row is one person."
        ),
        "TABLE",
    ),
    Option(
        "CATEGORY_ORDER",
        "text",
        "",
        mark("Order of the categories"),
        mark(
            "From the lowest to the highest, as in “mild; moderate; severe”. For a share, name the "
            "cases last. Numbers need none."
        ),
        when=lambda values, _model, _peopled: values["CATEGORY_FIELD"],
    ),
)

DATA = (
    Option(
        "INPUT", "layer", "", mark("Areas"), mark("The polygon or point layer that is scanned.")
    ),
    Option(
        "FIELDS",
        "fields",
        (),
        mark("Time series"),
        mark(
            "One field for each time, such as rate_2000 … rate_2018, or just their stem: rate. "
            "Several stems make several variables. With a time field: the fields of the values."
        ),
        "INPUT",
    ),
    Option(
        "LABEL_FIELD",
        "field",
        "",
        mark("Name the areas by"),
        mark("The field that names the areas in messages and in the report. Guessed if empty."),
        "INPUT",
    ),
    Option(
        "TIME_FIELD",
        "field",
        "",
        mark("Time field"),
        mark("For a layer that repeats each area once for each time: its year, date or number."),
        "INPUT",
    ),
    Option(
        "POPULATION",
        "fields",
        (),
        mark("Population"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "INPUT",
    ),
    Option(
        "TABLE",
        "layer",
        "",
        mark("Table with the values"),
        mark("A CSV file, spreadsheet or other layer, if the values are not in the areas' layer."),
    ),
    Option(
        "AREA_KEY",
        "key",
        "",
        mark("Key of the areas"),
        mark(
            "The field or expression that identifies an area. It is needed to join a table. With "
            "a time field alone, features at the same place are one area if it is empty."
        ),
        "INPUT",
    ),
    Option(
        "TABLE_KEY",
        "key",
        "",
        mark("Key in the table"),
        mark(
            "The field or expression that gives each row's area. Text and numbers, leading zeros, "
            "spaces, accents and letter case may differ from the areas' key."
        ),
        "TABLE",
    ),
    Option(
        "TABLE_FIELDS",
        "fields",
        (),
        mark("Time series in the table"),
        mark("The fields of the values or, without a time field, one field for each time."),
        "TABLE",
    ),
    Option(
        "TABLE_TIME_FIELD",
        "field",
        "",
        mark("Time field in the table"),
        mark("The year, date or number of each row. Leave it empty if each time is a column."),
        "TABLE",
    ),
    Option(
        "INDICATOR_FIELD",
        "field",
        "",
        mark("Field that names the variable"),
        mark(
            "For a table with a row for each variable, such as Deaths and Population. Each name "
            "becomes a field, to be chosen as the values or as the population."
        ),
        "TABLE",
    ),
    Option(
        "COORDINATE_FIELDS",
        "fields",
        (),
        mark("Coordinates in the table"),
        mark(
            "Longitude and latitude, or x and y, where the table has no key. Each row counts for "
            "the polygon that it lies in. Guessed from their names if empty."
        ),
        "TABLE",
    ),
    Option(
        "REPORT_FIELD",
        "field",
        "",
        mark("Date of report"),
        mark(
            "For the outbreak scan of a list of cases: the day on which each case became known. "
            "The scan then allows for the cases that have not yet arrived."
        ),
        "TABLE",
        when=lambda values, _model, _peopled: values["COUNT_BY"] != "none",
    ),
    Option(
        "TABLE_POPULATION",
        "fields",
        (),
        mark("Population in the table"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "TABLE",
    ),
    Option(
        "STRATA",
        "fields",
        (),
        mark("Adjust for"),
        mark(
            "Columns such as age and sex, by which the table splits the cases and the population. "
            "Each area is compared with what the whole map's rates in these groups would give."
        ),
        "TABLE",
    ),
    Option(
        "COVARIATES",
        "fields",
        (),
        mark("Allow for fields of the areas"),
        mark("Numbers or categories, such as deprivation, whose effect is taken out first."),
        "INPUT",
    ),
    Option(
        "CODED_COVARIATES",
        "fields",
        (),
        mark("Fields whose numbers are categories"),
        mark("Those of the fields allowed for in which 1, 2, 3 are codes and no quantity."),
        "INPUT",
    ),
    Option(
        "POPULATION_TABLE",
        "layer",
        "",
        mark("Table with the population"),
        mark(
            "If the population has a table of its own. The columns that are adjusted for must "
            "have the same names in both tables. Censuses are interpolated."
        ),
    ),
    Option(
        "POPULATION_KEY",
        "key",
        "",
        mark("Key in the population's table"),
        mark("The field or expression that gives each row's area. If empty, as in the table."),
        "POPULATION_TABLE",
    ),
    Option(
        "POPULATION_FIELDS",
        "fields",
        (),
        mark("Population in its table"),
        mark("The field of the population or, without a time field, one field for each time."),
        "POPULATION_TABLE",
    ),
    Option(
        "POPULATION_TIME_FIELD",
        "field",
        "",
        mark("Time field in the population's table"),
        mark("The year or date of each row. Leave it empty if there is one population only."),
        "POPULATION_TABLE",
    ),
    Option(
        "CODE_TABLE",
        "layer",
        "",
        mark("Table of old and new codes"),
        mark(
            "For areas that were renamed, merged or split: a column of old codes, and one of new "
            "ones. Codes that it links are scanned as one area."
        ),
    ),
    Option(
        "CODE_CHANGES",
        "text",
        "",
        mark("Old and new codes"),
        mark("The same without a table, as in “46113=46102; 11001, 11002=11000”."),
    ),
    *CATEGORIES,
    Option(
        "TIMES",
        "text",
        "",
        mark("Dates of the fields"),
        mark(
            "The date of each field in turn, if the names do not tell: “2000, 2005, 2010” or "
            "“2000..2018”. With twice as many fields as dates, they make two variables."
        ),
    ),
)

PLACES = (
    Option(
        "SITES",
        "layer",
        "",
        mark("Only around these sites"),
        mark(
            "Points such as a plant or a well (a focused test). Choose them before you look at "
            "the cases, or the p-values mislead."
        ),
    ),
    Option(
        "NETWORK",
        "layer",
        "",
        mark("Along lines or neighbours"),
        mark(
            "Roads or rivers, along which distance is measured. Or a table of the areas' keys: "
            "two neighbours and any distance in each row, or an area and its neighbours in order."
        ),
    ),
)

COUNTING = (
    Option(
        "WEIGHTING",
        "choice",
        "auto",
        mark("Weight of the areas"),
        mark(
            "The rate of a small population swings by chance, and so tells less. Automatic weighs "
            "by population whenever cases are divided by one. Equal weights are those of 1.0.0."
        ),
        choices={
            "auto": AUTOMATIC,
            "population": mark("By population, also for rates or means"),
            "equal": mark("The same for all"),
        },
        when=lambda _values, _model, peopled: peopled,
    ),
    Option(
        "DENOMINATOR",
        "choice",
        "people",
        mark("The population field holds"),
        mark(
            "Expected cases can stand for the population. A total or controls make the cases a "
            "share, such as the vaccinated among pupils or the positive among tests."
        ),
        choices={
            "people": mark("People"),
            "expected": mark("Expected cases"),
            "total": mark("The total"),
            "controls": mark("Controls"),
        },
        when=lambda _values, _model, peopled: peopled,
    ),
    Option(
        "STANDARD",
        "choice",
        "european_2013",
        mark("Standard population"),
        mark("For the age-standardised rates, where age is adjusted for. It changes no cluster."),
        choices={
            "european_2013": mark("European 2013"),
            "us_2000": mark("US 2000"),
            "who": mark("WHO 2000–2025"),
            "none": mark("No standardised rates"),
        },
    ),
    Option(
        "BLANKS",
        "choice",
        "auto",
        mark("Dashes, empty cells and absent rows"),
        mark(
            "What they mean in a table of counts. Automatic takes them as missing, and tells you "
            "if they look like zeros."
        ),
        choices={"auto": AUTOMATIC, "zero": mark("No cases"), "missing": mark("Not known")},
    ),
    Option(
        "SUPPRESSED_BELOW",
        "count",
        0,
        mark("Counts are withheld below"),
        mark(
            "The publisher's threshold, such as 10. Withheld cells and rows are then known to lie "
            "below it. A cell such as <5 states its own."
        ),
        limits=(0, 1000),
        zero=mark("Not stated"),
    ),
    Option(
        "COUNT_BY",
        "choice",
        "none",
        mark("Count a list of cases by"),
        mark(
            "For a table with a row or a point for each case, and its date as the time field. "
            "Without a key, a point counts for the polygon that it lies in."
        ),
        choices={
            "none": mark("It is not a list of cases"),
            "day": mark("Day"),
            "week": mark("Week"),
            "month": mark("Month"),
            "year": mark("Year"),
        },
    ),
    Option(
        "REGROUP",
        "choice",
        "none",
        mark("Regroup the data into"),
        mark(
            "Counts are added up, and other values averaged. A first or last period that is "
            "incomplete is left out."
        ),
        choices={
            "none": mark("No regrouping"),
            "week": mark("Weeks"),
            "month": mark("Months"),
            "year": mark("Years"),
        },
    ),
    Option(
        "END_DATE",
        "text",
        "",
        mark("End date"),
        mark(
            "The last day that is scanned: a date such as 2024-03-31, a year, month or week, "
            "“today” or “yesterday”. If empty, the last time in the data."
        ),
    ),
    Option(
        "BASELINE",
        "count",
        0,
        mark("Length of the baseline"),
        mark(
            "How many days, weeks or years of the table are scanned, counted back from the end "
            "date."
        ),
        limits=(0, 100_000),
        zero=mark("All"),
    ),
    Option(
        "AGGREGATE",
        "choice",
        "refuse",
        mark("Several rows at one time"),
        mark("What to do where an area has several rows for one time, one for each sex, say."),
        choices={"refuse": mark("Stop"), "sum": mark("Add them up"), "mean": mark("Average them")},
    ),
    Option(
        "DIVIDE_BY_POPULATION",
        "flag",
        True,
        mark("Divide by the population"),
        mark(
            "Turn it off if the values are rates, and the population only limits a cluster's size."
        ),
        when=lambda _values, _model, peopled: peopled,
    ),
    Option(
        "RATE_PER",
        "count",
        100_000,
        mark("Rates per"),
        mark("The number of people that a rate refers to. It changes no cluster."),
        limits=(1, 2**31 - 1),
    ),
)
