"""Turn a text file's bytes into its letters."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections import Counter

from ...catalog.format_options import ENCODINGS
from ...support.errors import SigFSSError
from ...support.text import tr
from ..tables.questions import QuestionError

_WESTERN = ("àâæçéèêëîïôœùûü", "äöüßé", "áéíóúñüàèòçï", "áàâãçéêíóôõú", "åäöæøéü", "áðéíóúæö")
# The letters beyond ASCII of the languages that each code page serves. The first wins a tie.
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäĺľôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("çğıöşüâîİ",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
# The commonest letters of the scripts whose words have no ASCII in them.
_SCRIPTS = {
    "cp1251": "оеаинтсрвлкмдпуяі",
    "cp1253": "αοιετσνηυρπκμλςάίέόή",
    "cp1256": "اليمونرتبةدعسه",
    "cp1255": "יוהלארתבמשנע",
}
_WORD = re.compile(rb"[A-Za-z\x80-\xff]*[\x80-\xff][A-Za-z\x80-\xff]*")
_SIGNS = "\xa0–—‘’“”«»°ºª€£‰§±…†‡²³µ©®"
SAMPLED_WORDS = 2000
SAMPLED_BYTES = 300_000


def decode(data: bytes, encoding: str, name: str) -> tuple[str, str]:
    """Give the text, and the encoding that was stated or worked out."""
    marked = _unicode(data)
    if encoding == "auto":
        try:
            text = data.decode(marked or "utf-8")
            return _checked(text, name), (marked or "utf-8").removesuffix("-le").removesuffix("-be")
        except UnicodeDecodeError:
            encoding = marked[:6] or _code_page(data)
        if encoding == "utf-8":
            return _checked(data.decode(encoding, "replace"), name), encoding
    try:
        return _checked(data.decode(marked if encoding in marked else encoding), name), encoding
    except UnicodeDecodeError as error:
        raise QuestionError(
            tr(
                "Line {line} of “{file}” is not written in {encoding}.",
                line=data.count(b"\n", 0, error.start) + 1,
                file=name,
                encoding=tr(ENCODINGS[encoding]),
            ),
            tr("Choose the file's encoding. If the file was cut off, download it again."),
            "encoding",
        ) from error


def _checked(text: str, name: str) -> str:
    # DOS ends a file with Ctrl-Z, and some programs pad it.
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise SigFSSError(
            tr("“{file}” is not a text file, or not in the chosen encoding.", file=name),
            tr("Save the table as CSV or as a workbook, and leave the encoding automatic."),
        )
    return text


def _unicode(data: bytes) -> str:
    """Recognise Unicode by its byte-order mark, or by where its zero bytes stand."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8"):
        if data.startswith(codecs.encode("\ufeff", encoding)):
            return encoding
    start = data[:4000]
    zeros = tuple(2 * start[place::4].count(0) > len(start) / 4 for place in range(4))
    return {
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
    }.get((zeros[0], zeros[1], zeros[2], zeros[3]), "")


def _code_page(data: bytes) -> str:
    """Choose the code page in which the words look most like those of one language."""
    lines = b"\n".join(line for line in data.splitlines() if not line.isascii())
    # UTF-8 with a few damaged letters is still UTF-8: other pages hardly ever pass for it.
    unicode = lines[:SAMPLED_BYTES].decode("utf-8", "replace")
    if sum(not letter.isascii() for letter in unicode) > 4 * unicode.count("\ufffd"):
        return "utf-8"
    words = list(dict.fromkeys(_WORD.findall(lines[:SAMPLED_BYTES])))[:SAMPLED_WORDS]
    unmixed = 2 * sum(len(word) > 2 and min(word) > 127 for word in words) > len(words)
    pages = {page: (letters,) for page, letters in _SCRIPTS.items()} if unmixed else _ALPHABETS

    def merit(page: str) -> float:
        text = unicodedata.normalize("NFC", b" ".join(words).decode(page, "replace"))
        counts = Counter(letter for letter in text if not letter.isascii())
        # A capital after a small letter, as in “CÛrdoba”, shows a wrong page.
        misplaced = sum(a.islower() and b.isupper() for a, b in zip(text, text[1:]))
        fitting = max(
            sum(n for letter, n in counts.items() if {letter, letter.lower()} & set(alphabet))
            for alphabet in pages[page]
        )
        signs = sum(counts[sign] for sign in _SIGNS)
        return fitting + 0.9 * signs - misplaced - len(text) * counts["\ufffd"]

    best = max(pages, key=merit)
    return "cp1252" if merit(best) <= 0 else best
