"""Files of each released format, which every later version must open whole. Never rewrite them."""

import json
from dataclasses import fields, replace

import numpy as np
import pytest

from sigfss.engine import SigFSSError
from sigfss.engine.catalog.settings_file import from_json, to_json
from sigfss.engine.data.result import Effect
from sigfss.engine.publishing import sentences, stored_format
from sigfss.engine.publishing.methods_text import methods_paragraph
from tests.engine.publishing.made import counted, deaths
from tests.samples import ROOT

DATA = ROOT / "tests" / "data"


@pytest.mark.parametrize("version", [1, 2])
def test_settings_of_each_version(version):
    text = (DATA / f"settings_v{version}.json").read_text(encoding="utf-8")
    stored, read = json.loads(text), json.loads(to_json(*from_json(text)))
    assert stored["settings"].items() <= read["settings"].items()
    assert stored.get("sources", {}) == read["sources"]


def test_the_schema_stores_every_field():
    for kind, keys in stored_format.SCHEMA.items():
        names = {stored_format.RENAMED.get(key, key) for key in keys.split()}
        assert names == {field.name for field in fields(kind)}


def test_a_result_of_version_7_tells_what_was_skipped():
    findings = stored_format.loads((DATA / "result_v7.json").read_text(encoding="utf-8"))
    assert findings.result.most_likely_cluster.p_value == 16 / 26
    assert "plain after 26 of the 999 permutations" in sentences.no_cluster(findings)
    for words in ("(thinned periods)", "come from 26 maps", "Of 999 maps that were planned"):
        assert words in methods_paragraph(findings)


def test_a_result_of_version_8_knows_its_people_and_age_bands():
    text = (DATA / "result_v8.json").read_text(encoding="utf-8")
    findings = stored_format.loads(text)
    assert holds(json.loads(stored_format.dumps(findings)), json.loads(text))
    assert (findings.people[8, 0], findings.age_bands) == (2000, True)
    assert sentences.place(findings, findings.result.clusters[0]).startswith(
        "9 areas including Area 8"
    )


def test_a_result_of_version_1():
    findings = stored_format.loads((DATA / "result_v1.json").read_text(encoding="utf-8"))
    again = stored_format.loads(stored_format.dumps(findings))
    assert again.result.clusters == findings.result.clusters
    assert findings.result.curves.shape == (36, 6, 1)
    assert findings.result.curves[35, 5, 0] == 166.81
    assert sentences.sentence(findings, findings.result.clusters[0]) == (
        "In 9 areas around Écart Ee, rate rose faster than elsewhere. It went from 109 in 2000 to "
        "169 in 2005. That compares with a change from 99 to 100 elsewhere. Chance is an unlikely "
        "explanation: p = 0.01."
    )


@pytest.mark.parametrize("text", ["", "[]", '{"format": "sigfss-result", "version": 1}'])
def test_a_damaged_result_is_explained(text):
    with pytest.raises(SigFSSError, match="damaged"):
        stored_format.loads(text)


def test_a_result_of_version_1_is_unweighted_and_gets_its_contrasts():
    document = json.loads((DATA / "result_v1.json").read_text(encoding="utf-8"))
    document["settings"]["POPULATION"] = ["people"]
    document["variable_names"] = ["rate of deaths per 100,000"]
    findings = stored_format.loads(json.dumps(document))
    assert (findings.measure(), findings.unit()) == ("deaths", "per 100,000")
    assert findings.settings["WEIGHTING"] == "equal"
    assert "The scan was unweighted" in methods_paragraph(findings)
    cluster, curves = findings.result.clusters[0], findings.result.curves[:, :, 0]
    inside, outside = curves[list(cluster.members)], curves[findings.comparison(cluster)]
    course = cluster.differences[0].contrast.course
    assert course == pytest.approx(inside.mean(axis=0) - outside.mean(axis=0))


def test_everything_comes_back():
    findings = counted(deaths(1, 9, 3, period=slice(7, 10)), method="poisson", period="latest")
    effects = (Effect("poverty", 0, 1.1, (1.0, 1.2), True),)
    findings = replace(
        findings, result=replace(findings.result, effects=effects), adjusted_for=("age",)
    )
    again = stored_format.loads(stored_format.dumps(findings))
    assert findings.result.clusters[0].recurrence
    for before, after in ((findings, again), (findings.result, again.result)):
        for name in {field.name for field in fields(before)} - {"result"}:
            np.testing.assert_equal(getattr(after, name), getattr(before, name), name)


@pytest.mark.parametrize(
    ("version", "told"),
    [
        (2, "In 9 areas around Area 0, there were 3,451 deaths where 2,065 were"),
        (3, "In Area 7, there were 1,144 deaths where 229 were expected"),
    ],
)
def test_a_result_with_counts_opens_whole(version, told):
    text = (DATA / f"result_v{version}.json").read_text(encoding="utf-8")
    findings = stored_format.loads(text)
    assert sentences.sentence(findings, findings.result.clusters[0]).startswith(told)
    assert holds(json.loads(stored_format.dumps(findings)), json.loads(text))


def holds(new, old):
    """Whether all that was stored is still there. Compressed bytes differ between systems."""
    if isinstance(old, dict) and "float64" in old:
        return np.array_equal(*map(stored_format._array, (new, old)), equal_nan=True)
    if isinstance(old, dict):
        return all(name == "version" or holds(new[name], item) for name, item in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old
