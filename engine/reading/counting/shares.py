"""Cases as part of a total: out of a given one, beside controls, or as people in categories."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.counts import TAKEN_FROM, looks_like_share
from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import figure, mark, tr
from ..tables.assembly import Rows
from ..tables.numbers import Numbers
from ..tables.recipe import Recipe
from .cases import TableValues
from .categories import by_category
from .exposure import Exposure
from .strata import pooled


def require_outcomes(rows: Rows, numbers: Numbers, columns: list[str]) -> None:
    """Refuse a list of people unless each is a case or a control."""
    for name in columns:
        for row in np.flatnonzero(~np.isin(numbers[name], (0, 1)))[:1].tolist():
            raise SigFSSError(
                tr(
                    "{place} is neither 1 for a case nor 0 for a control, and no total was chosen.",
                    place=rows.table.locate(name, row),
                ),
                tr(
                    "Choose the total or the controls as the population. If each row is one "
                    "person, correct that row or filter it out."
                ),
            )


def about_outcomes(table: str, numbers: Numbers, columns: list[str]) -> list[Notice]:
    """Notice a list of cases that may be a list of people, of whom only the cases were counted."""
    if len(columns) != 1 or set(np.unique(numbers[columns[0]]).tolist()) != {0, 1}:
        return []
    text = tr(
        "In “{table}”, “{field}” is always 0 or 1, and only the 1s were counted. If each row is a "
        "person who was tested, more testing alone makes a cluster: scan it as a share.",
        table=table,
        field=columns[0],
    )
    return [Notice("like_people", text)]


def with_controls(cases: TableValues, controls: Exposure) -> Exposure:
    """Give the cases and the controls together."""
    if len(cases.names) > 1:
        raise SigFSSError(
            tr("“{table}” has several fields of cases, but one of controls.", table=cases.table),
            tr("Choose one field of cases, or give the total that all are part of."),
        )
    own = np.nan_to_num(cases.values[..., 0])
    people = np.asarray(controls.people) + pooled(own, controls.groups, len(controls.strata.labels))
    return replace(controls, people=people, behind=np.asarray(controls.behind) + own)


def is_share(cases: TableValues, exposure: Exposure, recipe: Recipe) -> tuple[bool, list[Notice]]:
    """Say whether the cases are part of a total. Some models take them so if they plainly are."""
    if recipe.wants_share or exposure.people is None:
        return recipe.wants_share, []
    stated = recipe.denominator == "people" and recipe.divide_by_population
    plain = stated and recipe.model.knows_shares and recipe.weighting != "equal"
    if not (plain and looks_like_share(cases.values.sum(2), exposure.people.sum(2), TAKEN_FROM)):
        return False, []
    text = tr(
        "The cases of “{table}” are a large part of their population, and never more, so they "
        "were taken as a share of it.",
        table=cases.table,
    )
    return True, [Notice("taken_as_share", text)]


def with_totals(
    cases: TableValues, exposure: Exposure, recipe: Recipe
) -> tuple[TableValues, Exposure]:
    """Give the cases of a share or of each category, and the people that they are part of."""
    if recipe.category_field:
        return by_category(cases, exposure, recipe)
    if exposure.people is None:
        listed = np.broadcast_to(cases.layout.sizes, cases.values.shape[:3])
        people = cases.values.sum(axis=3) if recipe.model.has_categories else 1.0 * listed
        people = pooled(people, exposure.groups, len(exposure.strata.labels))
        return cases, replace(exposure, people=people)
    if recipe.denominator == "controls":
        exposure = with_controls(cases, exposure)
    people, behind = np.asarray(exposure.people), np.asarray(exposure.behind)
    if recipe.model.needs_shares:
        # A total that was interpolated between two censuses is no whole number.
        people, behind = people.round(), behind.round()
    together = pooled(np.nan_to_num(cases.values), exposure.groups, people.shape[2])
    above = (together > people[..., None] * (1 + 1e-9))[:, :, exposure.groups] & (cases.values > 0)
    above |= cases.values > behind[..., None] * (1 + 1e-9)
    if above.any():
        area, time, stratum, _ = np.argwhere(above)[0]
        cases.refuse(
            above,
            mark("{place} holds {value}, which takes {area} above its total of {total}."),
            tr(
                "Correct the cases or the total. If the second field leaves the cases out, say "
                "that it holds controls (DENOMINATOR)."
            ),
            total=figure(behind[area, time, stratum], ",.10g"),
        )
    return cases, replace(exposure, people=people)
