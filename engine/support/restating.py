"""Say in the language that is spoken what `tr` once wrote, in any.

A result keeps its warnings as text, and so does a history its notes. They may be published in
another language than that of the run, or opened in another QGIS.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from .dates import day_of, written
from .language import LANGUAGES, PLACEHOLDER, language, spoken, translations
from .text import localised, tr

_SENTENCE_END = re.compile(r"(?<=[.?]) ")
# A pattern with fewer letters of its own could fit any sentence, or a name from the data.
LEAST_LETTERS = 7
# These hold single words of ours, where any other would hold names from the data.
_OUR_WORDS = ("terms", "days")


class _Pattern(NamedTuple):
    """A text in one language, with the longest stretch and the number of its own letters."""

    source: str
    text: str
    stretch: str
    letters: int


class _Match(NamedTuple):
    code: str
    pattern: _Pattern
    values: dict[str, str]


def restated(text: str) -> str:
    """Translate its sentences, numbers and dates. A part that is not known stays as it is."""
    parts = _SENTENCE_END.split(text)
    least = LEAST_LETTERS if text.endswith((".", "?")) else 1
    known = _candidates(text, least)
    # For the first so many sentences: the most letters that patterns explain, and how.
    best: list[tuple[int, list[_Match | str]]] = [(0, [])]
    for stop in range(1, len(parts) + 1):
        ways = [(best[-1][0], [*best[-1][1], parts[stop - 1]])]
        for start, (letters, before) in enumerate(best):
            if found := _best(" ".join(parts[start:stop]), known):
                ways.append((letters + found.pattern.letters, [*before, found]))
        best.append(max(ways, key=lambda way: way[0]))
    return " ".join(each if isinstance(each, str) else _said(each) for each in best[-1][1])


def _candidates(text: str, least: int) -> list[tuple[str, _Pattern]]:
    return [
        (code, each)
        for code in LANGUAGES
        for each in _patterns(code)
        if each.stretch in text and each.letters >= least
    ]


@cache
def _patterns(code: str) -> list[_Pattern]:
    """List a language's texts, those with the most letters first."""
    sources = dict.fromkeys(text for each in LANGUAGES for text in translations(each))
    found, elision = [], LANGUAGES[code].elision
    for source in sources:
        text = translations(code).get(source, source)
        stretches = PLACEHOLDER.split(text)[::2]
        longest = max(stretches, key=len).removesuffix(elision[0] if elision else "")
        found.append(_Pattern(source, text, longest, sum(map(str.isalpha, "".join(stretches)))))
    return sorted(found, key=lambda each: -each.letters)


@cache
def _expression(code: str, text: str) -> re.Pattern[str]:
    parts, elision = PLACEHOLDER.split(text), LANGUAGES[code].elision
    regular = ""
    for stretch, name in zip(parts[::2], parts[1::2]):
        if elision and stretch.endswith(elision[0]):
            regular += f"{re.escape(stretch.removesuffix(elision[0]))}(?:{elision[0]}|{elision[1]})"
        else:
            regular += re.escape(stretch)
        regular += f"(?P={name})" if f"(?P<{name}>" in regular else f"(?P<{name}>.*?)"
    return re.compile(regular + re.escape(parts[-1]), re.DOTALL)


def _best(text: str, known: list[tuple[str, _Pattern]]) -> _Match | None:
    return max(_matches(text, known), key=lambda each: each.pattern.letters, default=None)


def _matches(text: str, known: list[tuple[str, _Pattern]]) -> Iterator[_Match]:
    for code, pattern in known:
        if pattern.stretch in text and (found := _expression(code, pattern.text).fullmatch(text)):
            yield _Match(code, pattern, found.groupdict())


def _said(match: _Match) -> str:
    source = match.pattern.source
    values = {
        name: value if f"“{{{name}}}”" in source else _value(match.code, name, value)
        for name, value in match.values.items()
    }
    return tr(source, **values)


def _value(code: str, name: str, text: str) -> str:
    """Restate a number, a day, a phrase of ours, or a list of these. A name stays."""
    with spoken(code):
        day, (point, thousands, percent) = day_of(text), map(re.escape, language().marks)
    if day:
        return written(day)
    number = rf"(\d{{1,3}}(?:{thousands}\d{{3}})*)(?:{point}(\d+(?:e[-+]\d+)?))?({percent})?"
    if found := re.fullmatch(rf"(-|< )?{number}", text):
        sign, whole, fraction, share = found.groups("")
        english = re.sub(r"\D", ",", whole) + f".{fraction}" * bool(fraction) + "%" * bool(share)
        return sign + localised(english)
    if text.endswith("."):
        return restated(text)
    if name in _OUR_WORDS and ", " not in text:
        capital = text[:1].upper() + text[1:]
        word = _best(capital, _candidates(capital, 1))
        return text if word is None else _said(word).lower() if name == "terms" else _said(word)
    if " " in text and (phrase := _best(text, _candidates(text, LEAST_LETTERS))):
        return _said(phrase)
    items = text.split(", ")
    return ", ".join(_value(code, name, each) for each in items) if len(items) > 1 else text
