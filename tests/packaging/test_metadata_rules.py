"""What the plugin repository would refuse in metadata.txt is named."""

import pytest

from scripts.metadata_rules import left_to_the_owner, metadata_problems

COMPLETE = {
    "name": "Small",
    "version": "0.1",
    "qgisMinimumVersion": "3.22",
    "description": "Small",
    "about": "Small",
    "author": "Its developers",
    "email": "owner@example.org",
    "repository": "https://example.org/small",
    "tracker": "https://example.org/small/issues",
    "homepage": "https://example.org",
    "icon": "./icon.svg",
    "experimental": "False",
}


def problems(**changes):
    lines = (f"{name}={value}" for name, value in {**COMPLETE, **changes}.items())
    return metadata_problems("\n".join(["[general]", *lines]).encode(), ["icon.svg"])


def test_complete_metadata_leaves_nothing_to_do():
    assert problems() == []
    assert left_to_the_owner(COMPLETE) == []


def test_an_empty_field_of_the_owners_is_named_but_is_no_fault():
    assert problems(email="") == []
    (line,) = left_to_the_owner({**COMPLETE, "email": ""})
    assert line.startswith("email: ")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("about", ""),
        ("about", "5% of the areas"),
        ("author", "One/Other"),
        ("email", "owner"),
        ("tracker", "http://bugs"),
        ("homepage", "example.org"),
        ("qgisMinimumVersion", "3"),
        ("experimental", "yes"),
        ("icon", "other.svg"),
    ],
)
def test_a_wrong_field_is_one_fault(name, value):
    (problem,) = problems(**{name: value})
    assert name in problem or "%" in problem


@pytest.mark.parametrize("content", [b"name=Small", b"[plugin]", b"[general]\nname=\xe9"])
def test_an_unreadable_file_is_a_fault(content):
    (problem,) = metadata_problems(content, [])
    assert "cannot be read" in problem
