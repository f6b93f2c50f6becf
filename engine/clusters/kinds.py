"""Clusters of several kinds, which may overlap: which are worth telling, and in what order."""

from __future__ import annotations

from collections import Counter
from itertools import compress

from ..inference.hypothesis_test import Test
from ..inference.scanner import Finding
from .choice import rounded
from .outlines import Region

# Each cluster, with the test of its kind.
Found = list[tuple[Test, Region]]


def without_repeats(found: Found, test: Test, alpha: float) -> Found:
    """Drop the clusters that a stronger one explains."""
    findings = [
        Finding(region.members, region.score, account)
        for kind, region in found
        if (account := kind.scanner.account(region.members, region.members, region.window.view))
    ]
    if not findings:
        return found
    return list(compress(found, test.scanner.distinct(findings, test.null.critical_score(alpha))))


def in_turns(found: Found, test: Test, alpha: float) -> Found:
    """Sort by p-value. Among equal ones the kinds take turns, each one's best first."""
    if not test.scanner.term_names:
        return found
    critical, turns, keys = test.null.critical_score(alpha), Counter[str](), {}
    for kind, region in sorted(found, key=lambda pair: -rounded(pair[1].score)):
        turns[kind.scanner.kind] += 1
        lead = (region.score - critical) * kind.scanner.priority / turns[kind.scanner.kind]
        keys[kind, region] = test.null.p_value(region.score), -rounded(lead)
    return sorted(keys, key=keys.__getitem__)
