"""Fields of the areas whose effect is taken out, as columns of numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, tr
from ..tables.assembly import Rows, numbers_of
from ..tables.cells import as_text
from ..tables.doubts import Answers, Proposal, confirmed, confirming
from ..tables.moments import words_of
from ..tables.recipe import Recipe
from .strata import factor

# Each effect that is fitted needs so many areas.
AREAS_AN_EFFECT = 3
CHECK = "coded_covariate"
MOST_CODES, MOST_NAMED_CODES = 9, 30
_CODED = re.compile(r"class|typ|cod|categ|group|region|zone|district|state|(?<![a-z])id(?![a-z])")
_UNKNOWN = re.compile(r"\W*|n/?a|null|nan", re.IGNORECASE)
_NUMBER = re.compile(r"[-+−$€£]?[\d.,' ]+([eE][-+]?\d+)?[%‰$€£]?")


def read_covariates(
    rows: Rows, fields: Sequence[str], scanned: Array, recipe: Recipe
) -> tuple[Array, list[str], list[Notice]]:
    """Give (areas, covariates), their names and doubts. Only the `scanned` areas must have values.

    A field of words gives a column for each but the commonest. An area with several features
    takes their mean.
    """
    columns, notices = dict[str, Array](), list[Notice]()
    for field in fields:
        own = _columns(rows, field, scanned, recipe)
        if not any(np.ptp(column[scanned]) > 0 for column in own.values()):
            raise SigFSSError(
                tr(
                    "In “{layer}”, field “{field}” is the same for all areas.",
                    layer=rows.table.name,
                    field=field,
                ),
                tr("Leave it out of the fields that are allowed for."),
            )
        columns.update(own)
        notices += _like_codes(field, own[field][scanned], recipe) if field in own else []
    matrix = np.column_stack(list(columns.values()))
    details = {"layer": rows.table.name, "fields": listing(fields)}
    if len(columns) * AREAS_AN_EFFECT > scanned.sum():
        raise SigFSSError(
            tr(
                "In “{layer}”, {fields} make {n} effects, too many for {areas} areas.",
                n=len(columns),
                areas=int(scanned.sum()),
                **details,
            ),
            tr("Allow for fewer fields, or for a field with fewer categories."),
        )
    centred = matrix[scanned] - matrix[scanned].mean(axis=0)
    if np.linalg.matrix_rank(centred / centred.std(axis=0), 1e-7) < len(columns):
        raise SigFSSError(
            tr("In “{layer}”, one of {fields} follows from the others.", **details),
            tr("Leave one of them out."),
        )
    return np.where(np.isnan(matrix), matrix[scanned].mean(axis=0), matrix), list(columns), notices


def _like_codes(field: str, values: Array, recipe: Recipe) -> list[Notice]:
    """Notice a few whole numbers that were taken for a quantity. With two, that is the same."""
    levels, is_named = np.unique(values), bool(_CODED.search(words_of(field)))
    most = min(MOST_NAMED_CODES if is_named else MOST_CODES, len(values) // AREAS_AN_EFFECT)
    if (levels % 1).any() or not 2 < len(levels) <= most or CHECK in confirmed(recipe):
        return []
    text = tr(
        "“{field}” has only {n} different values ({levels}), and was taken for a quantity. If they "
        "are codes of categories, say so, or what they explain can pass for a cluster.",
        field=field,
        n=len(levels),
        levels=listing([as_text(level) for level in levels.tolist()]),
    )
    answers: Answers = {
        tr("They are categories"): {"CODED_COVARIATES": (*recipe.coded_covariates, field)},
        tr("It is a quantity"): confirming(recipe, CHECK),
    }
    return [Proposal(CHECK, text, answers)]


def _columns(rows: Rows, field: str, scanned: Array, recipe: Recipe) -> dict[str, Array]:
    levels, codes = factor(rows.table.columns[field])
    given = np.array([not _UNKNOWN.fullmatch(level) for level in levels])
    numeric = np.array([bool(_NUMBER.fullmatch(level)) for level in levels])
    is_coded = field.casefold() in map(str.casefold, recipe.coded_covariates)
    if not is_coded and 2 * numeric[codes].sum() >= given[codes].sum():
        values = {field: numbers_of(rows.table, [field], recipe, Progress())[field]}
    else:
        sizes = np.bincount(codes[scanned[rows.areas]], minlength=len(levels)) * given
        usual = int(sizes.argmax())
        values = {
            tr(
                "{field} {level} against {usual}",
                field=field,
                level=levels[code],
                usual=levels[usual],
            ): np.where(given[codes], codes == code, np.nan)
            for code in np.flatnonzero(sizes).tolist()
            if code != usual
        }
    return {name: _of_areas(rows, field, each, scanned) for name, each in values.items()}


def _of_areas(rows: Rows, field: str, values: Array, scanned: Array) -> Array:
    known, count = ~np.isnan(values), len(rows.area_names)
    sizes = np.bincount(rows.areas, known, count)
    lacking = (scanned & (sizes == 0))[rows.areas]
    if lacking.any():
        raise SigFSSError(
            tr("{place} has no value.", place=rows.table.locate(field, int(lacking.argmax()))),
            tr("Fill it in, filter that area out, or do not allow for this field."),
        )
    return np.bincount(rows.areas, np.nan_to_num(values), count) / np.where(sizes, sizes, np.nan)
