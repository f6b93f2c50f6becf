"""The settings that say where the data is, and what its numbers count."""

from __future__ import annotations

from ...engine.support.text import mark
from .parameter import LARGEST_COUNT, Parameter

DATA = (
    Parameter(
        "INPUT", "layer", "", mark("Areas"), mark("The polygon or point layer that is scanned.")
    ),
    Parameter(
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
    Parameter(
        "LABEL_FIELD",
        "field",
        "",
        mark("Name the areas by"),
        mark("The field that names the areas in messages and in the report. Guessed if empty."),
        "INPUT",
    ),
    Parameter(
        "TIME_FIELD",
        "field",
        "",
        mark("Time field"),
        mark("For a layer that repeats each area once for each time: its year, date or number."),
        "INPUT",
    ),
    Parameter(
        "POPULATION",
        "fields",
        (),
        mark("Population"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "INPUT",
    ),
    Parameter(
        "TABLE",
        "layer",
        "",
        mark("Table with the values"),
        mark("A CSV file, spreadsheet or other layer, if the values are not in the areas' layer."),
    ),
    Parameter(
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
    Parameter(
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
    Parameter(
        "TABLE_FIELDS",
        "fields",
        (),
        mark("Time series in the table"),
        mark("The fields of the values or, without a time field, one field for each time."),
        "TABLE",
    ),
    Parameter(
        "TABLE_TIME_FIELD",
        "field",
        "",
        mark("Time field in the table"),
        mark("The year, date or number of each row. Leave it empty if each time is a column."),
        "TABLE",
    ),
    Parameter(
        "TABLE_POPULATION",
        "fields",
        (),
        mark("Population in the table"),
        mark("One field, or one field for each time. With it, the values are taken as cases."),
        "TABLE",
    ),
    Parameter(
        "TIMES",
        "text",
        "",
        mark("Times of the fields"),
        mark(
            "The time of each field in turn, if the names do not tell: “2000, 2005, 2010” or "
            "“2000..2018”. With twice as many fields as times, they make two variables."
        ),
    ),
)

COUNTING = (
    Parameter(
        "AGGREGATE",
        "choice",
        "refuse",
        mark("Several rows at one time"),
        mark("What to do where an area has several rows for one time, one for each sex, say."),
        choices={"refuse": mark("Stop"), "sum": mark("Add them up"), "mean": mark("Average them")},
    ),
    Parameter(
        "DIVIDE_BY_POPULATION",
        "flag",
        True,
        mark("Divide by the population"),
        mark(
            "Turn it off if the values are rates, and the population only limits a cluster's size."
        ),
    ),
    Parameter(
        "RATE_PER",
        "count",
        100_000,
        mark("Rates per"),
        mark("The number of people that a rate refers to. It changes no cluster."),
        limits=(1, LARGEST_COUNT),
    ),
)
