"""The fields of the layer with one feature for each cluster."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from ..data.result import Cluster, Difference, Tally
from ..support.language import ENGLISH, spoken
from .area_fields import ALWAYS, COUNTS, ESTIMATES, cluster_values, fields_of, row_of
from .cluster_table import centre, radius
from .findings import Findings
from .in_language import in_language
from .sentences import period

CLUSTER_FIELDS: dict[str, type] = {
    "sf_areas": int,
    "sf_centre": str,
    "sf_radius": float,
    "sf_elong": float,
    "sf_angle": float,
    "sf_k": int,
    "sf_gumbel": float,
}
# Each of these three sets is followed by the variable's number.
VARIABLE_FIELDS: dict[str, type] = {
    "sf_var": str,
    "sf_diff": str,
    "sf_in": float,
    "sf_out": float,
    "sf_when": str,
}
CONTRAST_FIELDS: dict[str, type] = {
    "sf_patt": str,
    "sf_level": float,
    "sf_comp": float,
    "sf_pera": str,
    "sf_ina": float,
    "sf_outa": float,
    "sf_perb": str,
    "sf_inb": float,
    "sf_outb": float,
}
AMOUNT_FIELDS: dict[str, type] = dict.fromkeys(("sf_size", "sf_sizlo", "sf_sizhi"), float)
# These are followed by the variable's number from the second on.
TALLY_FIELDS: dict[str, type] = dict.fromkeys(
    (
        *(*COUNTS, "sf_low", "sf_high", "sf_rr"),
        *("sf_pop", "sf_rate", "sf_rest", "sf_std", "sf_stdlo", "sf_stdhi"),
    ),
    float,
)


def cluster_fields(findings: Findings) -> dict[str, type]:
    """Give the fields that these findings fill."""
    numbers, on_areas = range(1, len(findings.variable_names) + 1), fields_of(findings)
    fields = {**ALWAYS, **CLUSTER_FIELDS}
    for number in numbers:
        fields.update(_numbered(VARIABLE_FIELDS, number))
    own = {*COUNTS, *ESTIMATES, "sf_all"}
    fields.update({name: kind for name, kind in on_areas.items() if name not in own})
    if fields.pop("sf_window", None):
        fields["sf_tested"] = int
    if "sf_start" in fields and findings.calendar:
        fields.update(sf_start=date, sf_end=date)
    for number in numbers:
        if "sf_obs" in on_areas:
            fields.update(_numbered(TALLY_FIELDS, number if number > 1 else ""))
        fields.update(_numbered(CONTRAST_FIELDS, number))
        if findings.is_share:
            fields.update(_numbered({"sf_total": float}, number if number > 1 else ""))
        if findings.counts_cases and len(numbers) > 1:
            fields.update(_numbered({"sf_part": float}, number))
        if "sf_term" in on_areas:
            fields.update(_numbered(AMOUNT_FIELDS, number))
    return fields


def cluster_rows(
    findings: Findings, fields: Mapping[str, type], more: Sequence[Mapping[str, Any]] = ()
) -> Iterator[list[Any]]:
    """Yield each cluster's values, best first. `more` has those of any fields of the caller."""
    # Models read these, whatever the language.
    with spoken(ENGLISH):
        findings = in_language(findings)
        own = [_values(findings, *each) for each in enumerate(findings.result.clusters, 1)]
    for index, plain in enumerate(own):
        values = {**plain, **(more[index] if more else {})}
        for name in (name for name, kind in fields.items() if kind is date):
            values[name] = _day(values[name])
        yield row_of(values, fields)


def _numbered(values: Mapping[str, Any], number: int | str) -> dict[str, Any]:
    return {f"{name}{number}": value for name, value in values.items()}


def _values(findings: Findings, rank: int, cluster: Cluster) -> dict[str, Any]:
    outline = (
        *(len(cluster.members), centre(findings, cluster), radius(findings, cluster)),
        *(cluster.elongation, cluster.angle, cluster.components, cluster.gumbel_p_value),
    )
    values = {**cluster_values(findings, rank, cluster), **dict(zip(CLUSTER_FIELDS, outline))}
    values["sf_tested"] = len(cluster.window)
    if findings.result.certainty.size:
        values["sf_certain"] = findings.result.certainty[list(cluster.members)].mean()
    for number, (name, each) in enumerate(zip(findings.variable_names, cluster.differences), 1):
        plain = name, each.kind, each.mean_inside, each.mean_outside, period(findings, each)
        values.update(_numbered(dict(zip(VARIABLE_FIELDS, plain)), number))
        values.update(_numbered(dict(zip(CONTRAST_FIELDS, _contrast(findings, each))), number))
        if (amount := each.amount) is not None:
            unit = findings.shift_unit if amount.term in ("timing", "lead") else 1.0
            sizes = (unit * size for size in (amount.estimate, *amount.limits))
            values.update(_numbered(dict(zip(AMOUNT_FIELDS, sizes)), number))
        if each.tally is not None:
            tally = dict(zip(TALLY_FIELDS, _tally(each.tally)), sf_total=each.tally.total)
            values[f"sf_part{number}"] = each.evidence
            values.update(_numbered(tally, number if number > 1 else ""))
    return values


def _contrast(findings: Findings, difference: Difference) -> Iterator[Any]:
    if (contrast := difference.contrast) is not None:
        yield from (contrast.pattern, contrast.mean_inside, contrast.mean_outside)
        for times, inside, outside in zip(contrast.periods, contrast.inside, contrast.outside):
            yield from (period(findings, replace(difference, period=times)), inside, outside)


def _tally(tally: Tally) -> tuple[float | None, ...]:
    return (
        *(tally.observed, tally.expected, tally.ratio, *tally.ratio_limits, tally.relative_risk),
        *(tally.population, tally.rate_inside, tally.rate_outside, tally.standardised_rate),
        *(tally.standardised_limits or ()),
    )


def _day(text: str) -> date | None:
    try:
        return date.fromisoformat(text[:10])
    except ValueError:
        return None
