"""The ZIP holds the whole plugin, nothing else, and would pass the plugin repository."""

import configparser
import html
import re
import xml.etree.ElementTree as ET
import zipfile
from pathlib import PurePosixPath
from urllib.parse import unquote, urlsplit

import pytest
import tomllib

from scripts import repository_rules
from scripts.build_zip import build_zip, release
from scripts.extract_strings import update_translations
from scripts.layout import ROOT
from scripts.metadata_rules import REQUIRED
from scripts.repository_rules import layout_problems, violations
from sigfss.engine.support.language import ENGLISH, LANGUAGES


def unpack(archive, folder):
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(folder)
    return folder / "sigfss"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


@pytest.fixture(scope="module")
def plugin(plugin_zip, tmp_path_factory):
    return unpack(plugin_zip, tmp_path_factory.mktemp("plugins"))


@pytest.fixture(scope="module")
def metadata(plugin):
    parser = configparser.ConfigParser()
    parser.read(plugin / "metadata.txt", encoding="utf-8")
    return parser["general"]


@pytest.fixture
def small_checkout(tmp_path):
    files = {
        "__init__.py": "",
        "__main__.py": "",
        "LICENSE": "",
        "README.md": "# Small",
        "metadata.txt": "[general]\nversion=0.1\n",
    }
    write(tmp_path / "checkout", files)
    return tmp_path / "checkout"


def test_the_zip_breaks_no_rule(plugin_zip):
    assert violations(plugin_zip) == []


def test_broken_rules_are_all_reported(tmp_path, monkeypatch):
    archive = tmp_path / "bad.zip"
    with zipfile.ZipFile(archive, "w") as packed:
        packed.writestr("bad/__init__.py", "assert True\npassword = 'made-up'\n")
        packed.writestr("bad/broken.py", "def")
        packed.writestr("bad/fast.so", "")
        packed.writestr("bad/metadata.txt", "")
    monkeypatch.setattr(repository_rules, "MAX_BYTES", 10)

    report = "\n".join(violations(archive))

    for expected in ("limit", "LICENSE", "fast.so", "B101", "broken.py", "Secret Keyword"):
        assert expected in report
    assert "metadata.txt: cannot be read" in report


@pytest.mark.parametrize(
    "name", ["ok/a.pyc", "ok/.git/HEAD", "ok/__MACOSX/a", "ok/__pycache__/a", "ok/a..b", "other/a"]
)
def test_a_file_that_the_repository_refuses_is_reported(name):
    paths = [PurePosixPath("ok", each) for each in repository_rules.REQUIRED_FILES]
    assert layout_problems(paths) == []
    assert len(layout_problems([*paths, PurePosixPath(name)])) == 1


@pytest.mark.parametrize("folder", ["my-plugin", "_plugin", "détection"])
def test_the_folder_has_a_plain_name(folder):
    (problem,) = layout_problems([PurePosixPath(folder, "__init__.py")])
    assert "one folder" in problem


def test_a_zip_that_lacks_only_the_owners_fields_is_kept(small_checkout, tmp_path, capsys):
    fields = "".join(f"{name}=3.22\n" for name in REQUIRED)
    write(small_checkout, {"metadata.txt": f"[general]\n{fields}tracker=https://example.org\n"})
    release(small_checkout, tmp_path)
    named = re.findall(r"^  (\w+): ", capsys.readouterr().out, re.MULTILINE)
    assert named == ["email", "repository", "homepage"]
    assert (tmp_path / "sigfss-3.22.zip").is_file()


def test_a_zip_that_breaks_a_rule_is_not_kept(small_checkout, tmp_path):
    with pytest.raises(SystemExit, match="author is missing"):
        release(small_checkout, tmp_path)
    assert list(tmp_path.glob("*.zip")) == []


def test_only_the_plugin_is_shipped(plugin):
    assert {path.name for path in plugin.iterdir()} == {
        "LICENSE",
        "__init__.py",
        "__main__.py",
        "engine",
        "help",
        "metadata.txt",
        "resources",
        "sigfss_plugin",
        "ui",
    }


def test_the_metadata_describes_the_plugin(plugin, metadata):
    for key in ("name", "description", "about", "author", "qgisMinimumVersion"):
        assert metadata[key]
    assert metadata.getboolean("hasProcessingProvider")
    assert (plugin / metadata["icon"]).is_file()


def test_the_plugin_and_the_wheel_have_one_version(plugin_zip, metadata):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert metadata["version"] == project["version"]
    assert plugin_zip.name == f"sigfss-{project['version']}.zip"


def test_the_same_files_give_the_same_zip(plugin_zip, tmp_path):
    assert build_zip(ROOT, tmp_path).read_bytes() == plugin_zip.read_bytes()


def test_every_link_and_image_in_the_help_works_offline(plugin):
    broken = []
    for page in (plugin / "help").glob("*.html"):
        text = page.read_text(encoding="utf-8")
        for kind, address in re.findall(r'<[^>]*\b(href|src)="([^"]*)"', text):
            url = urlsplit(html.unescape(address))
            if url.scheme and kind == "href":
                continue
            target = page.parent / unquote(url.path) if url.path else page
            anchor = f'id="{unquote(url.fragment)}"'.encode() if url.fragment else b""
            if not target.is_file() or anchor not in target.read_bytes():
                broken.append(f"{page.name}: {address}")
    assert broken == []


def test_the_help_points_at_the_shipped_copies(small_checkout, tmp_path):
    files = {
        "README.md": "[a](docs/use.md#the-k-option) ![b](docs/images/map.png) [c](Makefile)",
        "docs/use.md": "# The `K` option\n[d](../README.md) [e](../LICENSE)",
        "docs/images/map.png": "",
        "Makefile": "",
    }
    write(small_checkout, files)

    folder = unpack(build_zip(small_checkout, tmp_path), tmp_path) / "help"

    index, use = ((folder / name).read_text("utf-8") for name in ("about.html", "use.html"))
    assert '<a href="use.html#the-k-option">a</a> <img src="images/map.png" alt="b" /> c' in index
    assert '<h1 id="the-k-option">' in use
    assert '<a href="about.html">d</a> <a href="../LICENSE">e</a>' in use
    assert (folder / "images" / "map.png").is_file()


def test_every_translation_is_shipped(plugin):
    shipped = {path.name for path in (plugin / "resources/i18n").iterdir()}
    assert shipped == {f"sigfss_{code}.ts" for code in LANGUAGES.keys() - {ENGLISH}}


def test_a_translation_outlives_an_update_and_is_shipped_as_it_is(small_checkout, tmp_path):
    name = "resources/i18n/sigfss_fr.ts"
    (small_checkout / name).parent.mkdir(parents=True)
    write(small_checkout, {"ui/texts.py": 'tr("ρ < 1")'})
    update_translations(small_checkout)
    begun = (small_checkout / name).read_text(encoding="utf-8")
    french = begun.replace('<translation type="unfinished" />', "<translation>é</translation>")
    source = 'tr("ρ < 1"), mark("Run"), plural(n, "area", "areas"), tr(name), print("no")'
    write(small_checkout, {name: french, "ui/texts.py": source})

    assert update_translations(small_checkout) == 4

    shipped = ET.parse(unpack(build_zip(small_checkout, tmp_path), tmp_path) / name)
    texts = {x.findtext("source"): x.findtext("translation") for x in shipped.iter("message")}
    assert texts == {"ρ < 1": "é", "Run": "", "area": "", "areas": ""}
