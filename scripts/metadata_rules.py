"""Check metadata.txt against the rules of the QGIS plugin repository.

They are those of https://plugins.qgis.org/docs/publish and of that site's validator.
"""

from __future__ import annotations

import configparser
import re
from collections.abc import Collection, Mapping

REQUIRED = ("name", "version", "qgisMinimumVersion", "description", "about", "author")
# Required too, but only the owner knows them. QGIS installs a ZIP that lacks them.
OWNERS_FIELDS = {
    "email": "an address at which the author can be reached",
    "repository": "the public web address of the source code",
    "tracker": "the web address at which to report faults",
    "homepage": "the web address of the manual or the README",
}
_LINK = (r"https?://[^\s/]+\.[^\s/]+(/\S*)?", "a web address")
_QGIS_VERSION = (r"\d+\.\d+(\.\d+)?", "a version such as 3.22")
FORMS = {
    "author": (r"[^/]+", "a name without slashes"),
    "email": (r"[^\s@]+@[^\s@]+\.[^\s@]+", "an email address"),
    **dict.fromkeys(("repository", "tracker", "homepage"), _LINK),
    **dict.fromkeys(("qgisMinimumVersion", "qgisMaximumVersion"), _QGIS_VERSION),
    **dict.fromkeys(("experimental", "deprecated"), ("(?i)true|false|1|0", "True or False")),
}


class _Parser(configparser.ConfigParser):
    """The repository minds the case of the names."""

    def optionxform(self, optionstr: str) -> str:
        return optionstr


def read_metadata(content: bytes) -> dict[str, str]:
    parser = _Parser()
    parser.read_string(content.decode("utf-8"), "metadata.txt")
    return dict(parser.items("general"))


def metadata_problems(content: bytes, files: Collection[str]) -> list[str]:
    """One line for each fault, given the plugin's files. The owner's fields may be empty."""
    try:
        fields = read_metadata(content)
    except (configparser.Error, UnicodeDecodeError) as error:
        return [f"metadata.txt: cannot be read: {error}"]
    problems = [f"{name} is missing" for name in REQUIRED if not fields.get(name)]
    problems += [
        f"{name} must be {form}"
        for name, (pattern, form) in FORMS.items()
        if fields.get(name) and not re.fullmatch(pattern, fields[name])
    ]
    if (icon := fields.get("icon")) and icon.removeprefix("./") not in files:
        problems.append(f"the icon {icon} is not in the ZIP")
    return [f"metadata.txt: {problem}" for problem in problems]


def left_to_the_owner(fields: Mapping[str, str]) -> list[str]:
    """One line for each field that the owner has yet to fill in."""
    return [f"{name}: {what}" for name, what in OWNERS_FIELDS.items() if not fields.get(name)]
