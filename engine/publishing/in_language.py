"""Findings hold some texts in the language of their run."""

from __future__ import annotations

from dataclasses import replace

from ..reading.areas import by_their_ids
from ..support.restating import restated
from .findings import Findings


def in_language(findings: Findings) -> Findings:
    """Give a copy with those texts in the language that is spoken."""
    notices = tuple(replace(each, text=restated(each.text)) for each in findings.result.notices)
    ours, names = int(findings.given_expected), findings.variable_names
    return replace(
        findings,
        result=replace(findings.result, notices=notices),
        variable_names=tuple(map(restated, names)) if findings.per or ours else names,
        time_names=tuple(map(restated, findings.time_names))
        if findings.is_undated
        else findings.time_names,
        labels={**findings.labels, "": by_their_ids(findings.labels[""])},
        adjusted_for=(*map(restated, findings.adjusted_for[:ours]), *findings.adjustments),
        standard=findings.standard and restated(findings.standard),
    )
