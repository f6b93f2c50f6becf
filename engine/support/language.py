"""The languages, their translations, and which of them is spoken."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import NamedTuple

# It reads only the plugin's own files.
from xml.etree.ElementTree import ParseError, parse  # nosec

from .about import RESOURCES

FOLDER = RESOURCES / "i18n"
ENGLISH = "en"
NO_BREAK = "\N{NO-BREAK SPACE}"
PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Language(NamedTuple):
    """What a translation's texts cannot say.

    Attributes
    ----------
    name : in the language itself.
    marks : its decimal mark, what parts thousands, and its sign for percent.
    singular_below : amounts under this take the singular; with 0, only 1 does.
    first_day : how the first of a month is numbered.
    elision : a word before a placeholder, what it becomes, and how the value must begin for that.
    articles : a pattern for those that a measure may begin with.
    contractions : a word before a placeholder, the value's article, and what the two become.
    """

    name: str
    marks: tuple[str, str, str] = (".", ",", "%")
    singular_below: int = 0
    first_day: str = "1"
    elision: tuple[str, str, str] | None = None
    articles: str = "the "
    contractions: tuple[tuple[str, str, str], ...] = ()


_CONTINENTAL = ",", NO_BREAK, f"{NO_BREAK}%"
LANGUAGES = {
    ENGLISH: Language("English"),
    "fr": Language(
        "Français",
        _CONTINENTAL,
        2,
        "1er",
        ("de ", "d’", "[aeiouàâéèêîôœ]"),
        "les? |la |l['’]",
        (("de ", "le ", "du "), ("de ", "les ", "des ")),
    ),
    "es": Language(
        "Español",
        _CONTINENTAL,
        elision=("y ", "e ", "h?[ií][^aeo]"),
        articles="el |los |las? ",
        contractions=(("de ", "el ", "del "), ("a ", "el ", "al ")),
    ),
}

_usual = ENGLISH
_chosen = ContextVar("language", default="")


def set_language(locale: str) -> None:
    """Speak the language of a locale such as fr_CA from now on, or else English."""
    global _usual  # noqa: PLW0603
    _usual = locale[:2] if locale[:2] in LANGUAGES else ENGLISH


@contextmanager
def spoken(code: str) -> Iterator[None]:
    """Speak another language on this thread for a while. "auto" changes nothing."""
    token = _chosen.set(code if code in LANGUAGES else _chosen.get())
    try:
        yield
    finally:
        _chosen.reset(token)


def language_code() -> str:
    """Give the key of the language that is spoken."""
    return _chosen.get() or _usual


def language() -> Language:
    """Give the language that is spoken."""
    return LANGUAGES[language_code()]


def mark(text: str) -> str:
    """Flag a text for translators where it is stored now and passed to `tr` later."""
    return text


def translated(text: str) -> str:
    """Give a text in the language that is spoken, with its placeholders still to be filled."""
    code = language_code()
    return text if code == ENGLISH else translations(code).get(text, text)


def in_every_language(text: str) -> list[str]:
    """Give a text as each language has it."""
    return [translations(code).get(text, text) for code in LANGUAGES]


@cache
def translations(code: str) -> Mapping[str, str]:
    """Read a language's file. Users may correct it, so a slip only brings the English back."""
    try:
        messages = list(parse(FOLDER / f"sigfss_{code}.ts").iter("message"))  # noqa: S314  # nosec
    except (OSError, ParseError):
        return {}
    pairs = (
        (each.findtext("source", ""), each.findtext("translation", ""))
        for each in messages
        if each.find("translation[@type]") is None
    )
    return {source: text for source, text in pairs if text and fits(source, text)}


def fits(source: str, translation: str) -> bool:
    """Whether both have the same placeholders. A singular's 1 may have become {n}."""
    own, other = (set(PLACEHOLDER.findall(each)) for each in (source, translation))
    counts = {"n"} if re.search(r"\b1\b", source) else set()
    return own <= other <= own | counts and not re.search("[{}]", PLACEHOLDER.sub("", translation))
