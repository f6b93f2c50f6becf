"""A field that names each row's category: one variable for each, in their order."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import listing, plural, tr
from ..tables.key_spellings import loose
from ..tables.moments import plain
from ..tables.recipe import Recipe
from ..tables.series import Series
from .ages import age_bands
from .cases import TableValues
from .exposure import Exposure
from .strata import common_strata, pooled

MOST_CATEGORIES = 30
# Words whose order leaves no doubt, the lowest first.
SCALES = (
    ("control", "case"),
    ("controls", "cases"),
    ("no", "yes"),
    ("n", "y"),
    ("false", "true"),
    ("negative", "positive"),
    ("neg", "pos"),
    ("early", "late"),
    ("none", "mild", "moderate", "severe", "critical"),
    ("very low", "low", "medium", "middle", "high", "very high"),
    ("0", "i", "ii", "iii", "iv", "v", "vi"),
)
# After a gap in the numbers, these are likelier to mean "not known" than the highest grade.
UNKNOWN = ("9", "88", "99", "999")
_NUMBERED = re.compile(r"(\D*?)(-?\d+(?:\.\d+)?)")
_UNIT = re.compile(
    r"\d\W*(min|hour|day|week|month|year|jour|semaine|mois|ans?\b|[hdwy]\b|[mk]?g\b|[mck]?m\b)"
)


def by_category(
    cases: TableValues, exposure: Exposure, recipe: Recipe
) -> tuple[TableValues, Exposure]:
    """Turn the last of the strata into variables. For a share, only the cases are one."""
    if len(cases.names) > 1:
        raise SigFSSError(
            tr(
                "“{table}” has both a field with the category and several values.",
                table=cases.table,
            ),
            tr("Choose only the field that counts the people, or none if each row is one."),
        )
    strata = exposure.strata
    values = pooled(cases.values[..., 0], exposure.groups, len(strata.labels))
    own = np.array(strata.levels(strata.columns[-1]), dtype=object)
    levels = _in_order(sorted(set(own) - {""}), strata.columns[-1], cases.table, recipe)
    rest, (groups,) = common_strata(len(strata.columns) - 1, strata)
    count = len(rest.labels)
    split = np.stack([pooled(values[:, :, own == x], groups[own == x], count) for x in levels], 3)
    unknown = int(np.nansum(values[:, :, own == ""]))
    text = plural(
        unknown,
        "1 person in “{table}” has nothing in “{field}”, and was left out.",
        "{n} people in “{table}” have nothing in “{field}”, and were left out.",
        table=cases.table,
        field=strata.columns[-1],
    )
    notices = (*cases.notices, *[Notice("no_category", text)] * bool(unknown))
    kept = slice(None) if recipe.model.has_categories else slice(1, None)
    # A bare number, or a yes, says nothing without its field.
    are_worded = all(len(x) > 3 and any(map(str.isalpha, x)) for x in levels)
    names = levels if are_worded else [f"{strata.columns[-1]} {x}" for x in levels]
    plan = replace(cases.plan, variables=tuple(Series(x, ("",), ()) for x in names[kept]))
    return (
        replace(cases, plan=plan, values=split[..., kept], notices=notices),
        Exposure(rest, np.arange(count), split.sum(axis=3), notices=exposure.notices),
    )


def _in_order(levels: list[str], field: str, table: str, recipe: Recipe) -> list[str]:
    model, details = recipe.model, {"table": table, "field": field, "levels": listing(levels, 8)}
    if not 2 <= len(levels) <= (MOST_CATEGORIES if model.has_categories else 2):
        raise SigFSSError(
            plural(
                len(levels),
                "In “{table}”, field “{field}” has only one category: {levels}.",
                "In “{table}”, field “{field}” has {n} categories: {levels}.",
                **details,
            ),
            tr(
                "A share needs two. A scan of categories takes up to {most}. Choose another "
                "field, or group its values.",
                most=MOST_CATEGORIES,
            ),
        )
    stated = recipe.category_order
    words = [loose(each.strip()) for each in stated.split(";" if ";" in stated else ",")]
    if len(words) == 1 and not model.has_categories:
        # It is enough to name the cases.
        words = [*(loose(each) for each in levels if loose(each) not in words), *words][-2:]
    if stated.strip() and set(map(loose, levels)) <= set(words):
        return sorted(levels, key=lambda each: words.index(loose(each)))
    if stated.strip():
        raise SigFSSError(
            tr(
                "The order of the categories lacks these of “{field}” in “{table}”: {lacking}.",
                lacking=listing([each for each in levels if loose(each) not in words]),
                **details,
            ),
            tr("Add them to it (CATEGORY_ORDER), between semicolons, or filter their rows out."),
        )
    known = natural_order(levels)
    if known and model.has_order and known[-1] in UNKNOWN and f"{int(known[-1]) - 1}" not in known:
        known = None
    if known or (model.has_categories and not model.has_order):
        return known or levels
    raise SigFSSError(
        tr("In “{table}”, the order of “{field}” is not known: {levels}.", **details),
        tr(
            "List them all from the lowest to the highest, between semicolons, as the order of the "
            "categories (CATEGORY_ORDER). Filter out any rows that have no place in that order."
        )
        if model.has_categories
        else tr("Name the one that is a case, as the order of the categories (CATEGORY_ORDER)."),
    )


def natural_order(levels: Sequence[str]) -> list[str] | None:
    """Sort bands, numbers such as stage 1 and stage 2, or one scale's words; None for others."""
    texts = {each: plain(each).strip() for each in levels}
    if len({unit for text in texts.values() for unit in _UNIT.findall(text)}) > 1:
        return None
    bands = age_bands("age", levels)
    if len({band.start for band in bands.values()}) == len(levels) and "." not in "".join(levels):
        return sorted(levels, key=bands.__getitem__)
    numbered = {each: _NUMBERED.match(text) for each, text in texts.items()}
    numbers = {each: float(found[2]) for each, found in numbered.items() if found}
    stems = {found[1] for found in numbered.values() if found}
    if len(set(numbers.values())) == len(levels) and len(stems) == 1:
        return sorted(levels, key=numbers.__getitem__)
    if len({text.rpartition(" ")[0] for text in texts.values()}) == 1:
        texts = {each: text.rpartition(" ")[2] for each, text in texts.items()}
    for scale in SCALES:
        if set(texts.values()) <= set(scale):
            places = {each: scale.index(text) for each, text in texts.items()}
            return sorted(levels, key=places.__getitem__)
    return None
