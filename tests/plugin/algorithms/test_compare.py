"""Each method of a comparison gets the options and the reading that it would get alone."""

import numpy as np
import pytest

from tests.plugin.layers import AREAS, CORNER, YEARS, column, memory

OPTIONS = {
    "omnibus": {"LOG_TRANSFORM": True},
    "poisson": {"PERIOD": "any", "DIRECTION": "both"},
    "sigfss": {"LOG_TRANSFORM": True, "COMPONENTS": 2},
    "spacetime_permutation": {"PERIOD": "any", "DIRECTION": "both"},
}


def test_curves_and_cases_are_compared_in_one_call(process):
    rng, rows = np.random.default_rng(5), []
    for index in range(AREAS):
        code, people = f"{index + 1:03}", int(rng.integers(20_000, 60_000))
        risks = [0.002 * (1 + (code in CORNER and year > 2002)) for year in YEARS]
        cases = {f"cases_{y}": int(rng.poisson(people * r)) for y, r in zip(YEARS, risks)}
        rows.append({"code": code, "people": people, **cases})
    common = {"INPUT": memory(rows), "FIELDS": ["cases"], "POPULATION": ["people"]}
    common |= {"SECONDARY": "best_set", "OUTLINE": "refined", "PERMUTATIONS": 39}
    together = {name: value for options in OPTIONS.values() for name, value in options.items()}
    outputs = process(
        "compare", METHODS=list(OPTIONS), COMPARISON="TEMPORARY_OUTPUT", **common, **together
    )
    first = [row for row in outputs["COMPARISON"].getFeatures() if row["cluster"] == 1]
    assert [row["method"] for row in first] == list(OPTIONS)
    for row, (method, options) in zip(first, OPTIONS.items()):
        alone = process(METHOD=method, CLUSTERS="TEMPORARY_OUTPUT", **common, **options)
        strongest = column(alone["CLUSTERS"], "sf_stat", "sf_cluster")[1]
        assert row["statistic"] == pytest.approx(strongest)
    assert {column(outputs["OUTPUT"], "sf_votes")[code] for code in CORNER} == {len(OPTIONS)}
