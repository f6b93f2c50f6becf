"""Render README.md and docs/*.md as the plugin's offline help."""

from __future__ import annotations

import html
import re
import shutil
from collections import Counter
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

from scripts.layout import ROOT, shipped_files

PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="help.css">
</head>
<body>
<nav><a href="index.html">SigFSS help</a> · <a href="about.html">About</a></nav>
{body}</body>
</html>
"""
LINK = re.compile(r'<a href="(?P<address>[^"]*)"[^>]*>(?P<text>.*?)</a>', re.DOTALL)
IMAGE = re.compile(r'(?P<start><img\b[^>]*?\bsrc=")(?P<address>[^"]*)')


def build_help(root: Path, folder: Path) -> None:
    """Replace `folder`, which belongs at the top of the plugin, with the help of `root`."""
    pages = {root / "README.md": "about.html"}
    pages.update({path: f"{path.stem}.html" for path in sorted((root / "docs").glob("*.md"))})
    attachments = {
        path: path.relative_to(root / "docs").as_posix()
        for path in (root / "docs").glob("*/*")
        if path.is_file()
    }
    shipped = {path: f"../{path.relative_to(root).as_posix()}" for path in shipped_files(root)}
    places = {**shipped, **attachments, **pages}

    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    shutil.copyfile(Path(__file__).with_name("help.css"), folder / "help.css")
    for attachment, name in attachments.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(attachment, folder / name)
    for page, name in pages.items():
        title, body = render(page.read_text(encoding="utf-8"))
        body = relink(body, page.parent, places)
        text = PAGE.format(title=html.escape(title), body=body)
        (folder / name).write_text(text, encoding="utf-8")


def render(markdown: str) -> tuple[str, str]:
    """A page's title and HTML, with the heading anchors that GitHub would give it."""
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    tokens = parser.parse(markdown)
    headings = [
        (opening, plain_text(content))
        for opening, content in zip(tokens, tokens[1:])
        if opening.type == "heading_open"
    ]
    seen: Counter[str] = Counter()
    for opening, text in headings:
        anchor = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
        opening.attrSet("id", f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
        seen[anchor] += 1
    title = headings[0][1] if headings else "SigFSS"
    return title, parser.renderer.render(tokens, parser.options, {})


def plain_text(inline: Token) -> str:
    parts = inline.children or []
    return "".join(part.content for part in parts if part.type in ("text", "code_inline"))


def relink(body: str, base: Path, places: dict[Path, str]) -> str:
    """Point the links and images of a page in `base` at their `places` in the plugin.

    A link to a file that is not shipped becomes plain text. A link to nothing is left broken, for
    the tests to find.
    """

    def moved(address: str) -> str | None:
        url = urlsplit(html.unescape(address))
        target = (base / unquote(url.path)).resolve()
        if url.scheme or url.netloc or not url.path or not target.exists():
            return address
        if target not in places:
            return None
        return html.escape(url._replace(path=quote(places[target])).geturl())

    def link(match: re.Match[str]) -> str:
        address = moved(match["address"])
        return match["text"] if address is None else f'<a href="{address}">{match["text"]}</a>'

    def image(match: re.Match[str]) -> str:
        return match["start"] + (moved(match["address"]) or match["address"])

    return IMAGE.sub(image, LINK.sub(link, body))


if __name__ == "__main__":
    build_help(ROOT, ROOT / "help")
    print("help/index.html")
