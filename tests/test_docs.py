"""The manual's examples run, and its reference names all that is public."""

import inspect
import re
import subprocess
import sys
from dataclasses import fields, is_dataclass

import pytest

import sigfss
from benchmarks import headlines
from sigfss import engine
from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.publishing.area_fields import RESULT_FIELDS
from sigfss.engine.publishing.cluster_fields import (
    CLUSTER_FIELDS,
    CONTRAST_FIELDS,
    TALLY_FIELDS,
    VARIABLE_FIELDS,
)
from sigfss.engine.reading.expressions import _FUNCTIONS
from sigfss.engine.surveillance.history_format import COLUMNS
from sigfss.sigfss_plugin.algorithms.compare import TABLE_FIELDS, VOTE_FIELDS
from sigfss.sigfss_plugin.algorithms.provider import Provider
from tests.samples import ROOT, code_blocks


def quoted(page):
    return set(re.findall(r"`(\w+)[`(]", (ROOT / page).read_text(encoding="utf-8")))


def test_the_reference_names_every_parameter_output_and_field():
    names = {*RESULT_FIELDS, *CLUSTER_FIELDS, *VOTE_FIELDS, *TABLE_FIELDS, *TALLY_FIELDS}
    names |= {f"{name}1" for name in (*VARIABLE_FIELDS, *CONTRAST_FIELDS)}
    names |= {name for table, columns in COLUMNS.items() for name in (table, *columns)}
    provider = Provider()
    provider.loadAlgorithms()
    assert len(provider.algorithms()) == 8
    for algorithm in provider.algorithms():
        names |= {
            each.name()
            for each in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
        }
    assert names <= quoted("docs/reference.md")


def test_the_reference_names_the_whole_python_interface():
    names = set(engine.__all__)
    for public in (getattr(engine, name) for name in engine.__all__):
        if is_dataclass(public):
            names |= {field.name for field in fields(public)}
        elif inspect.isfunction(public):
            names |= {
                name
                for name, each in inspect.signature(public).parameters.items()
                if each.kind is each.KEYWORD_ONLY
            }
    names |= {*sigfss.__all__, *inspect.signature(sigfss.run).parameters}
    documented = quoted("docs/reference.md")
    assert names <= documented | {name.lower() for name in documented}


@pytest.mark.parametrize("page", ["docs/methods.md", "docs/statistics.md"])
def test_every_method_is_described(page):
    assert set(MODELS) <= quoted(page)


def test_the_references_python_example_runs(tmp_path):
    (tmp_path / "sigfss").symlink_to(ROOT)
    (example,) = code_blocks("docs/reference.md", "python")
    printed = subprocess.run(
        [sys.executable, "-c", example], cwd=tmp_path, capture_output=True, text=True, check=True
    ).stdout
    assert "amount=Amount(" in printed


def test_the_manual_lists_the_functions_that_a_key_can_use():
    assert set(_FUNCTIONS) <= quoted("docs/python.md")


def test_the_readmes_figures_are_those_of_the_tables():
    assert headlines.readme() == (ROOT / "README.md").read_text(encoding="utf-8")


def test_the_site_has_every_page():
    listed = re.findall(r"- (\w+\.md)", (ROOT / "mkdocs.yml").read_text(encoding="utf-8"))
    assert sorted(listed) == sorted(page.name for page in (ROOT / "docs").glob("*.md"))


def test_the_user_pages_are_no_longer_than_those_of_release_1_1_0():
    technical = {"reference", "statistics", "accuracy", "speed", "architecture"}
    pages = [page for page in (ROOT / "docs").glob("*.md") if page.stem not in technical]
    assert sum(len(page.read_text(encoding="utf-8").split()) for page in pages) <= 8699
