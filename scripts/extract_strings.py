"""Collect the texts that users see into Qt Linguist files.

Brings every resources/i18n/sigfss_<language>.ts up to date, and begins one for a language that has
none. pylupdate is of no use here: it takes the context from the enclosing class, and knows neither
`mark` nor `plural`.
"""

from __future__ import annotations

import ast
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

from scripts.layout import NAME, ROOT, source_files
from sigfss.engine.support.language import ENGLISH, LANGUAGES

CONTEXT = "SigFSS"
TEXT_ARGUMENTS = {"tr": slice(0, 1), "mark": slice(0, 1), "plural": slice(1, 3)}

# For each text, the files and lines that use it.
Texts = dict[str, list[tuple[str, int]]]


def literals(source: str) -> Iterator[tuple[int, str]]:
    """The line and value of each literal text that a module passes for translation."""
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
        for argument in node.args[TEXT_ARGUMENTS.get(name, slice(0))]:
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                yield argument.lineno, argument.value


def collect(root: Path) -> Texts:
    texts: Texts = {}
    for path in source_files(root):
        for line, text in sorted(literals(path.read_text(encoding="utf-8"))):
            texts.setdefault(text, []).append((path.relative_to(root).as_posix(), line))
    return texts


def merge(texts: Texts, old: ET.Element) -> ET.Element:
    """A Linguist document for `texts` that keeps the translations and comments in `old`."""
    known = {message.findtext("source", ""): message for message in old.iter("message")}
    document = ET.Element("TS", old.attrib)
    context = ET.SubElement(document, "context")
    ET.SubElement(context, "name").text = CONTEXT

    for text in {**texts, **known}:
        message = known[text] if text in known else new_message(text)
        translation = message.find("translation")
        if translation is None:
            translation = ET.SubElement(message, "translation", type="unfinished")
        if text not in texts:
            if not translation.text:
                continue
            # Linguist offers a vanished translation for texts that resemble it.
            translation.set("type", "vanished")
        elif translation.get("type") in ("vanished", "obsolete"):
            translation.set("type", "unfinished")
        message[:] = [
            *(
                # Lines would change the file at every edit of the source.
                ET.Element("location", filename=f"../../{name}")
                for name, _ in texts.get(text, [])[:1]
            ),
            *(child for child in message if child.tag != "location"),
        ]
        context.append(message)
    return document


def new_message(text: str) -> ET.Element:
    message = ET.Element("message")
    ET.SubElement(message, "source").text = text
    return message


def write(document: ET.Element, path: Path) -> None:
    ET.indent(document, "")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    header += "<!-- Translated by a language model. docs/languages.md says how to correct it. -->\n"
    path.write_text(f"{header}{ET.tostring(document, 'unicode')}\n", encoding="utf-8")


def update_translations(root: Path) -> int:
    """Update every language, and return the number of texts."""
    texts = collect(root)
    for code in LANGUAGES.keys() - {ENGLISH}:
        path = root / "resources" / "i18n" / f"{NAME}_{code}.ts"
        empty = ET.Element("TS", version="2.1", language=code, sourcelanguage=ENGLISH)
        write(merge(texts, ET.parse(path).getroot() if path.exists() else empty), path)
    return len(texts)


if __name__ == "__main__":
    print(f"resources/i18n: {update_translations(ROOT)} texts")
