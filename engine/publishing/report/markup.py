"""HTML in which all text is escaped, unless it is known to be markup."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable
from html import escape
from typing import Any

from ...support.about import RESOURCES
from ..charts.plots import png
from ..cluster_table import Table
from ..palette import NO_DATA

STYLE = RESOURCES / "report.css"
_WHOLE = re.compile(r"(\b\d{4}[-–][\dWQ-]+|\bp = [\d.e-]+|\(\w+\.? \d+)")
# A heading of no more letters stays on one line.
SHORT_HEADING = 18
# A table with more is set smaller, to fit the page.
MOST_COLUMNS = 9


class Html(str):
    """Text that is markup already. All other text is escaped when it is put in a tag."""

    __slots__ = ()


def tag(name: str, /, *content: str, **attributes: str) -> Html:
    """Build an element."""
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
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
    return f"<!DOCTYPE html>\n{tag('html', head, body)}\n"


def unbroken(text: str) -> Html:
    """Keep dates, p-values and references to clusters each on one line."""
    parts = _WHOLE.split(text)
    return tag(
        "span", *(tag("span", p, class_="word") if n % 2 else p for n, p in enumerate(parts))
    )


def note(sentences: Iterable[str]) -> Html:
    """Set sentences in small print, if there are any."""
    text = " ".join(filter(None, sentences))
    return tag("p", text, class_="note") if text else Html()


def picture(axes: Any, description: str, **attributes: str) -> Html:
    """Embed a chart."""
    data = base64.b64encode(png(axes.figure)).decode("ascii")
    return tag("img", src=f"data:image/png;base64,{data}", alt=description, **attributes)


def swatch(colour: str) -> Html:
    """Show a colour of the map."""
    kind = "swatch hatched" if colour == NO_DATA else "swatch"
    return tag("span", class_=kind, style=f"color: {colour}")


def table(content: Table, colours: Iterable[str]) -> Html:
    """Set a table of clusters, each with its colour on the map."""
    headings, rows = content
    kinds = ["number" if any(entry.is_number for entry in column) else "" for column in zip(*rows)]
    header = (
        tag("th", text, class_=kind if len(text) > SHORT_HEADING else f"{kind} word".strip())
        for text, kind in zip(headings, ["", *kinds[1:]])
    )
    body = (
        tag(
            "tr",
            tag("td", swatch(colour), row[0].text, class_="rank"),
            *(
                tag("td", unbroken(entry.text), class_=kind)
                for entry, kind in zip(row[1:], kinds[1:])
            ),
        )
        for row, colour in zip(rows, colours)
    )
    parts = tag("thead", tag("tr", *header)), tag("tbody", *body)
    return tag("table", *parts, **({"class_": "wide"} if len(headings) > MOST_COLUMNS else {}))
