import ast
import re

import pytest
from qgis.PyQt.QtCore import QCoreApplication

from scripts.build_zip import compile_translation
from scripts.extract_strings import collect
from scripts.layout import ROOT, source_files
from sigfss.engine import SigFSSError, scan
from sigfss.sigfss_plugin.support.translation import install_translation

LINGUIST = """<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="fr"><context><name>SigFSS</name>
<message><source>The option {name} cannot be {value}.</source>
<translation>L’option {name} ne peut valoir {value}.</translation></message>
<message><source>Pick by &amp;hand…</source><translation>Choisir à la main…</translation></message>
</context></TS>
"""


def test_the_dialog_and_the_engines_errors_are_translated(user, tmp_path):
    (tmp_path / "sigfss_fr.ts").write_text(LINGUIST, encoding="utf-8")
    compile_translation(tmp_path / "sigfss_fr.ts", tmp_path)
    translator = install_translation(tmp_path, "fr_CA")
    try:
        user.plugin.open_dialog()
        assert user.dialog.data.series.hand.text() == "Choisir à la main…"
        with pytest.raises(SigFSSError, match="L’option alpha ne peut valoir 7"):
            scan([], [], alpha=7)
    finally:
        QCoreApplication.removeTranslator(translator)


def test_every_sentence_in_the_source_is_offered_to_translators():
    offered, missed = collect(ROOT), []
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
