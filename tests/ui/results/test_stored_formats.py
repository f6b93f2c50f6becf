"""Files of each released format, which every later version must open whole. Never rewrite them."""

import json

import pytest

from sigfss.engine import SigFSSError
from sigfss.ui.results import sentences, stored_format
from sigfss.ui.settings.values import Settings
from tests.samples import ROOT

DATA = ROOT / "tests" / "data"


def test_settings_of_version_1():
    text = (DATA / "settings_v1.json").read_text(encoding="utf-8")
    read = json.loads(Settings.from_json(text).to_json())["settings"]
    assert json.loads(text)["settings"].items() <= read.items()


def test_a_result_of_version_1():
    findings = stored_format.loads((DATA / "result_v1.json").read_text(encoding="utf-8"))
    again = stored_format.loads(stored_format.dumps(findings))
    assert again.result.clusters == findings.result.clusters
    assert findings.result.curves.shape == (36, 6, 1)
    assert findings.result.curves[35, 5, 0] == 166.81
    assert sentences.sentence(findings, findings.result.clusters[0]) == (
        "In 9 areas around Écart Ee, rate averaged 139 against 100 elsewhere, 39% higher; p = 0.01."
    )


@pytest.mark.parametrize("text", ["", "[]", '{"format": "sigfss-result", "version": 1}'])
def test_a_damaged_result_is_explained(text):
    with pytest.raises(SigFSSError, match="damaged"):
        stored_format.loads(text)
