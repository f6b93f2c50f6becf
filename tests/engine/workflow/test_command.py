"""`sigfss scan`, called in this process. tests/plugin/test_routes.py runs the installed one."""

import json
import re
from pathlib import Path

import pytest

from sigfss.engine import command
from sigfss.engine.catalog.registry import PROCESSING
from sigfss.engine.support import packages
from tests.office import CASE_LIST, STRATA, flags
from tests.released.recorded import assert_as_recorded
from tests.samples import ROOT


@pytest.fixture
def scan(capsys):
    def call(*words):
        return command.main(["scan", *words]), *capsys.readouterr()

    return call


def test_the_help_has_every_option_once_and_the_common_ones_first(capsys):
    with pytest.raises(SystemExit, match="0"):
        command.main(["scan", "--help"])
    listed = re.findall(r"^  --([\w-]+)", capsys.readouterr().out, re.MULTILINE)
    assert len(listed) == len(set(listed))
    assert {each.name.lower().replace("_", "-") for each in PROCESSING} < set(listed)
    assert {"input", "table", "strata", "method", "output", "report", "settings"} < set(listed[:25])


def test_without_the_extra_it_says_how_to_get_it(scan, monkeypatch):
    monkeypatch.setattr(packages, "find_spec", lambda _name: None)
    status, _, told = scan("--input", "a.gpkg")
    assert status == 1
    assert 'pip install "sigfss[geo]"' in told


def test_findings_go_to_the_output_and_progress_beside_it(office, scan):
    status, printed, told = scan(*flags(STRATA), "--report", "r.html", "--output=o.gpkg")
    assert status == 0
    assert printed.startswith("1 cluster among 36 areas\nCluster 1: In 9 areas including Écart ")
    assert told.count("% Scanning shuffled maps") == 1
    assert "Cluster 1" in (office / "r.html").read_text(encoding="utf-8")
    assert "%" not in scan(*flags(STRATA), "--quiet")[2]


@pytest.mark.usefixtures("office")
def test_the_json_holds_all_that_version_1_did(scan):
    printed = json.loads(scan(*flags(CASE_LIST), "--min-recurrence", "50", "--json")[1])
    expected = json.loads((ROOT / "tests" / "data" / "summary_v1.json").read_text("utf-8"))
    assert len(printed["findings"]) == len(expected.pop("findings"))
    assert_as_recorded(printed, expected)


@pytest.mark.usefixtures("office")
@pytest.mark.parametrize(
    ("words", "fitted"),
    [(["--gumbel"], True), (["--gumbel", "false"], False), (["--gumbel", "--no-gumbel"], False)],
)
def test_a_flag_is_set_and_cleared_in_the_usual_ways(scan, words, fitted):
    assert ("Gumbel estimate" in scan(*flags(STRATA), *words)[1]) == fitted


@pytest.mark.usefixtures("office")
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"permutations": "many"}, "permutations cannot be 'many'. Use a whole number"),
        ({"gumbel": "perhaps"}, "Use true or false."),
        ({"strata": None}, "Adjust for age: --strata age."),
        ({"settings": "deaths.csv"}, "not a file of SigFSS settings"),
    ],
)
def test_an_error_is_one_sentence_and_its_remedy(scan, changes, message):
    status, printed, told = scan(*flags({**STRATA, **changes}), "--json")
    assert status == 1
    assert message in told.splitlines()[-1]
    assert message in " ".join(json.loads(printed)["error"].values())


@pytest.mark.usefixtures("office")
@pytest.mark.parametrize(
    ("failure", "status", "message"),
    [
        (KeyboardInterrupt(), 130, "Cancelled"),
        (MemoryError(), 1, "out of memory"),
        (KeyError("x"), 1, "error of its own"),
    ],
)
def test_a_failure_while_writing_leaves_no_file(
    scan, monkeypatch, office, failure, status, message
):
    def fail(*_arguments):
        raise failure

    before = set(office.iterdir())
    monkeypatch.setattr("sigfss.engine.publishing.frames.store_style", fail)
    found, _, told = scan(*flags(STRATA), "--output", "o.gpkg", "--report", "r.html")
    assert (found, message in told, set(office.iterdir())) == (status, True, before)


@pytest.mark.usefixtures("office")
def test_negative_codes_are_values_and_not_options(scan):
    assert scan(*flags(STRATA), "--missing-codes", "-99;-9")[0] == 0


def test_a_full_log_is_explained(office, scan, monkeypatch):
    with Path("/dev/full").open("w") as full, monkeypatch.context() as patch:
        patch.setattr("sys.stdout", full)
        status, _, told = scan(*flags(STRATA), "--json")
    assert status == 1
    assert "The findings could not be printed" in told
