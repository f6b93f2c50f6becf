"""Several rows for one area and time: what tells them apart, and what to do with them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ...support.arrays import Array
from ...support.text import listing, tr
from ..tables.cells import Cell
from ..tables.moments import plain
from ..tables.plan import Plan
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from ..tables.time_parts import finer_part
from .ages import OLDEST, named_as_age
from .strata import Factor, crossed, factor
from .totals import is_total

MOST_COLUMNS = 12
_GROUP_NAME = re.compile(
    r"sex|gender|geschlecht|genero|race|raca|ethnic|hispanic|origin|group|strat|categ|class|educ"
)
INDICATOR = re.compile(
    r"(indi[ck]at(or|eur|ore)|indicador|variable|measure|metric|series|merkmal|kennzahl|statistic)"
    r"[ _]?(name|code|label)?",
    re.IGNORECASE,
)
POPULATION = re.compile(
    r"\W*((total|resident|mid.year|estimated) )*(pop|population|poblacion|populacao|popolazione"
    r"|bevolkerung|einwohner(zahl)?|inhabitants|habitant[e]?s|denominator)"
    r"(\W+(total|size|count|estimates?|at risk|persons|number))*\W*"
)
# The people are at least so many times their cases.
PEOPLE_A_CASE = 3


def named_as_group(column: str) -> bool:
    """Whether a column's name says that it splits people into groups."""
    return named_as_age(column) or bool(_GROUP_NAME.search(plain(column)))


def differing(
    columns: Mapping[str, Sequence[Cell]], rows: Array, slots: Array, used: Collection[str]
) -> dict[str, Factor]:
    """Give the fewest columns that tell apart the `rows` of each slot, as far as any can."""
    slots, found = crossed(slots), {}
    for name, cells in columns.items():
        distinct = set(cells)
        fractions = any(isinstance(cell, float) and cell % 1 for cell in distinct)
        if name not in used and not fractions and len(distinct) <= min(OLDEST, len(cells) / 2):
            column = factor(cells).part(rows)
            if crossed(slots, column).max() > slots.max():
                found[name] = column

    def merit(name: str) -> tuple[bool, bool, int]:
        worded = not all(level.isdigit() for level in found[name].levels if level)
        return named_as_group(name), worded, -len(found[name].levels)

    likeliest = sorted(found, key=merit)[-MOST_COLUMNS:]
    found = {name: column for name, column in found.items() if name in likeliest}
    finest = crossed(slots, *found.values()).max()
    for name in likeliest:
        if crossed(slots, *(found[other] for other in found if other != name)).max() == finest:
            del found[name]
    return found


def refuse_indicators(
    table: str, factors: Mapping[str, Factor], amounts: Array, recipe: Recipe
) -> None:
    """Refuse to add up, average or adjust for rows of which some are the population."""
    for field, (levels, codes) in factors.items():
        people = [x for x, level in enumerate(levels) if POPULATION.fullmatch(plain(level))]
        are_people = np.isin(codes, people[:1])
        own, rest = (np.nansum(amounts[side]) for side in (are_people, ~are_people))
        if are_people.any() and not are_people.all() and own > PEOPLE_A_CASE * rest:
            answers: dict[str, dict[str, object]] = {}
            for name in [x for x in levels if x and x != levels[people[0]]][:4] * bool(
                recipe.table
            ):
                words = tr("Scan {cases} against {people}", cases=name, people=levels[people[0]])
                answers[words] = {"TABLE_FIELDS": (name,), "INDICATOR_FIELD": field}
                answers[words] |= {"TABLE_POPULATION": (levels[people[0]],), "POPULATION": ()}
                if field in recipe.strata:
                    answers[words]["STRATA"] = tuple(x for x in recipe.strata if x != field)
            raise QuestionError(
                tr(
                    "In “{table}”, field “{field}” names different variables: {names}.",
                    table=table,
                    field=field,
                    names=listing(levels),
                ),
                tr("Say so, and choose which are the cases and which the population.")
                if recipe.table
                else tr("Choose this layer as the table too, and say so."),
                "indicator_field",
                answers,
            )


def with_finer_time(
    question: QuestionError, columns: Mapping[str, Sequence[Cell]], plan: Plan, recipe: Recipe
) -> QuestionError:
    """Offer the week or the month as the time, where the year was chosen alone."""
    part = finer_part(columns, plan.time_column or "")
    if not part:
        return question
    words = tr("The time is {year} and {part}", year=plan.time_column, part=part)
    answers = {words: {"TABLE_TIME_FIELD" if recipe.table else "TIME_FIELD": part}}
    remedy = tr("To scan by “{part}”, choose it as the time field. The year is added.", part=part)
    return QuestionError(
        question.message,
        f"{remedy} {question.remedy}",
        question.option,
        {**answers, **question.answers},
    )


def repeats_question(cause: str, factors: Mapping[str, Factor], adjustable: bool) -> QuestionError:
    """Ask what to do with the rows that `cause` names, which differ in `factors`."""
    answers: dict[str, dict[str, object]] = {tr("Add them up"): {"AGGREGATE": "sum"}}
    answers[tr("Average them")] = {"AGGREGATE": "mean"}
    remedy = tr("Choose whether to add them up or to average them, or filter the table.")
    if factors:
        columns = [
            f"{name} ({listing([levels[code] for code in np.unique(codes)], 3)})"
            for name, (levels, codes) in factors.items()
        ]
        cause = tr("{cause} They differ in {fields}.", cause=cause, fields=listing(columns))
    if field := next(filter(INDICATOR.fullmatch, factors), ""):
        answers = {tr("They are different variables"): {"INDICATOR_FIELD": field}, **answers}
        remedy = tr(
            "If these are different variables, say which field names them. {remedy}", remedy=remedy
        )
    elif factors and adjustable:
        fields = ", ".join(factors)
        answers = {tr("Adjust for {fields}", fields=fields): {"STRATA": tuple(factors)}, **answers}
        remedy = tr(
            "Adjust for {fields} (STRATA), add the rows up or average them, or filter the table.",
            fields=fields,
        )
    if any(is_total(level) for column in factors.values() for level in column.levels):
        remedy = tr("{remedy} The rows of totals will be left out.", remedy=remedy)
    return QuestionError(cause, remedy, "aggregate", answers)
