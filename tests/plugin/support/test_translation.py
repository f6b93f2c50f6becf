import ast
import re

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel

from scripts.extract_strings import collect
from scripts.layout import ROOT, source_files
from sigfss.engine import SigFSSError, scan
from sigfss.engine.support.language import (
    PLACEHOLDER,
    language_code,
    set_language,
    spoken,
    translations,
)
from sigfss.sigfss_plugin.support.translation import follow_qgis

OTHERS = ["fr", "es"]


@pytest.fixture(scope="module")
def offered():
    return collect(ROOT)


@pytest.mark.parametrize(("locale", "code"), [("fr_CA", "fr"), ("es", "es"), ("de", "en")])
def test_the_language_is_that_of_qgis(monkeypatch, locale, code):
    monkeypatch.setattr(QgsApplication, "locale", lambda: locale)
    try:
        follow_qgis()
        assert language_code() == code
    finally:
        set_language("en")


@pytest.mark.parametrize("code", OTHERS)
def test_no_text_is_untranslated_and_no_placeholder_is_lost(offered, code):
    # A translation that lacks a placeholder is not read, so it shows as missing.
    known = translations(code)
    assert [text for text in offered if text not in known] == []
    assert [text for text in known if text not in offered] == []
    for source, text in known.items():
        assert set(PLACEHOLDER.findall(source)) <= set(PLACEHOLDER.findall(text))
        assert text != source or len(re.findall(r"[a-z]{3,}", PLACEHOLDER.sub("", source))) < 3


@pytest.mark.parametrize("code", OTHERS)
def test_the_dialog_and_the_engines_errors_are_translated(user, offered, code):
    known = translations(code)
    with spoken(code):
        user.plugin.open_dialog()
        user.dialog.show_more(True)
        with pytest.raises(SigFSSError, match=r"(option|opción) alpha .* 7"):
            scan([], [], alpha=7)
    shown = [each.text() for each in user.dialog.findChildren((QLabel, QAbstractButton))]
    for box in user.dialog.findChildren(QComboBox):
        shown += map(box.itemText, range(box.count()))
    assert len(set(shown) & set(known.values())) > 100
    assert {text for text in shown if text in offered} <= set(known.values())


def test_every_sentence_in_the_source_is_offered_to_translators(offered):
    missed = []
    for path in source_files(ROOT):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        for node in ast.walk(tree):
            text = (
                node.value
                if isinstance(node, ast.Constant) and id(node) not in docstrings
                else None
            )
            is_sentence = isinstance(text, str) and re.match(r"[A-Z][a-z]* [a-z{“]", text)
            if is_sentence and text not in offered:
                missed.append(text)
    assert missed == []
