"""HTML in which all text is escaped, unless it is known to be markup."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable
from html import escape

from ...support.about import RESOURCES
from ...support.language import language_code
from ..blocks import Block, Grid, Key, Pair, Picture, Text, Warnings
from ..palette import LINES, NO_DATA, SHAPES, line_colour

STYLE = RESOURCES / "report.css"
_WHOLE = re.compile(r"(\b\d{4}[-–][\dWQ-]+|\bp = [\d.,e-]*\d)")
# A heading of no more letters stays on one line.
SHORT_HEADING = 12
# A table with more is set smaller, to fit the page.
MOST_COLUMNS = 8
_ROLES = {
    "dateline": ("p", "subject"),
    "alarm": ("p", "stale"),
    "headline": ("h1", ""),
    "lead": ("p", ""),
    "heading": ("h3", ""),
    "body": ("p", ""),
    "note": ("p", "note"),
}
_SIGNS = dict(zip(SHAPES.values(), "■▲◆⬟⬢★"))


class Html(str):
    """Text that is markup already. All other text is escaped when it is put in a tag."""

    __slots__ = ()


def tag(name: str, /, *content: str, **attributes: str) -> Html:
    """Build an element."""
    given = ((key.rstrip("_"), value) for key, value in attributes.items() if value)
    written = "".join(f' {key}="{escape(value)}"' for key, value in given)
    if name in ("img", "meta"):
        return Html(f"<{name}{written}>")
    inner = "".join(part if isinstance(part, Html) else escape(part) for part in content)
    return Html(f"<{name}{written}>{inner}</{name}>")


def document(title: str, body: Html) -> str:
    """Give a whole page that needs no other file."""
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", title),
        tag("style", Html(STYLE.read_text(encoding="utf-8"))),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language_code())}\n"


def html(*blocks: Block) -> Html:
    """Set some parts of a page."""
    return Html("".join(map(_block, blocks)))


def _block(block: Block) -> Html:
    if isinstance(block, Text):
        name, kind = _ROLES[block.role]
        parts = *[swatch(block.colour)] * bool(block.colour), _unbroken(block.text)
        return tag(name, *parts, class_=kind) if block.text else Html()
    if isinstance(block, Warnings):
        items = [tag("li", _unbroken(text)) for text in block.texts]
        return tag("aside", tag("ul", *items)) if items else Html()
    if isinstance(block, Picture):
        data = base64.b64encode(block.data).decode("ascii")
        size = "max-width: 100%" + f"; max-height: {block.tallest:g}mm" * bool(block.tallest)
        return tag("img", src=f"data:image/png;base64,{data}", alt=block.description, style=size)
    if isinstance(block, Pair):
        return tag("div", *(tag("figure", html(*each)) for each in block.maps), class_="maps")
    return _key(block) if isinstance(block, Key) else _table(block)


def _unbroken(text: str) -> Html:
    """Keep periods and p-values each on one line."""
    parts = enumerate(_WHOLE.split(text))
    return Html("".join(tag("span", p, class_="word") if n % 2 else escape(p) for n, p in parts))


def swatch(colour: str, hue: str = "", is_point: bool = False) -> Html:
    """Show a colour of the map, with the lines or the shape of its hue."""
    if is_point:
        sign = "×" if colour == NO_DATA else _SIGNS.get(SHAPES.get(hue, ""), "●")
        return tag("span", sign, class_="sign", style=f"color: {colour}")
    lines = (
        f"repeating-linear-gradient({-angle}deg, {line_colour(colour)} 0 1px, transparent 1px 4px)"
        for angle in LINES.get(hue, ())
    )
    style = f"color: {colour}" + (f"; background-image: {', '.join(lines)}" if hue in LINES else "")
    return tag("span", class_="swatch hatched" if colour == NO_DATA else "swatch", style=style)


def _key(key: Key) -> Html:
    entries = (
        Html(f"{tag('span', swatch(each.colour, each.hue, key.has_points), each.label)} ")
        for each in key.entries
    )
    return tag("div", *entries, tag("div", key.note), class_="key")


def _table(grid: Grid) -> Html:
    kinds = ["number" if is_number else "" for is_number in grid.numbers]
    if grid.colours:
        kinds[0] = "rank"
    header = (
        tag("th", text, class_=f"{kind} {'word' * (len(text) <= SHORT_HEADING)}".strip())
        for text, kind in zip(grid.headings, kinds)
    )
    body = (_row(row, kinds, grid.colours[n : n + 1]) for n, row in enumerate(grid.rows))
    parts = tag("thead", tag("tr", *header)), tag("tbody", *body)
    table = tag("table", *parts, class_="wide" * (len(kinds) > MOST_COLUMNS))
    return tag("details", tag("summary", grid.fold), table) if grid.fold else table


def _row(texts: Iterable[str], kinds: list[str], colours: Iterable[str]) -> Html:
    cells = [_unbroken(text) for text in texts]
    cells[0] = Html("".join([*map(swatch, colours), cells[0]]))
    return tag("tr", *(tag("td", cell, class_=kind) for cell, kind in zip(cells, kinds)))
