"""Old and new codes. All that they link is one area at all times, so no case is shared out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...catalog.settings import Settings
from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, plural, tr
from ..areas import Areas
from ..source import Source
from ..table_rows import read_rows
from ..tables.assembly import Parts
from ..tables.cells import as_text
from ..tables.doubts import pairs_in, statement
from ..tables.key_spellings import loose, matcher
from ..tables.keys import FEATURE_ID
from ..tables.moments import words_of
from ..tables.plan import Headings

_OLD, _NEW = (
    re.compile(rf"(?<![a-z])({words})(?![a-z])")
    for words in (
        r"old|from|former|previous|source|alte?r?|ancien|av|antigu?o|anterior|vecchio|oud",
        r"new|to|current|target|neue?r?|nouveau|ap|nuevo|novo|nuovo|nieuw",
    )
)
_NAME = re.compile(r"name|nom|label|libell|naam")
Pairs = list[tuple[str, str]]


def with_codes_joined(
    areas: Areas, table: Source | None, settings: Settings, progress: Progress
) -> Areas:
    """Join the areas that CODE_TABLE and CODE_CHANGES link, and give them their other codes."""
    pairs = pairs_in(settings.code_changes, "CODE_CHANGES")
    if table is None and not pairs:
        return areas
    if not any(areas.keys):
        raise SigFSSError(
            tr("Old and new codes were given, but “{layer}” has no key.", layer=areas.source.name),
            tr("Choose the key of the areas (AREA_KEY)."),
        )
    pairs += [] if table is None else _pairs_of(table, areas.keys, progress)
    match, count, others = matcher(areas.keys), len(areas.keys), dict[str, tuple[int, str]]()

    def node(code: str) -> int:
        known = match(code)
        return (
            known if known >= 0 else others.setdefault(loose(code), (count + len(others), code))[0]
        )

    links = np.array([(node(old), node(new)) for old, new in pairs], dtype=int).reshape(-1, 2)
    size = count + len(others)
    graph = sparse.coo_matrix((np.ones(len(links)), tuple(links.T)), (size, size))
    # The groups are numbered by their first code, so those on the map come first.
    groups = connected_components(graph, directed=False)[1]
    on_map = groups <= groups[:count].max()
    codes = [*areas.keys, *(code for _, code in others.values())]
    if not on_map[links].any():
        raise SigFSSError(
            tr(
                "None of the old and new codes ({codes}) is a key of “{layer}” ({keys}).",
                codes=listing(codes[count:], 4),
                layer=areas.source.name,
                keys=listing(areas.keys, 3),
            ),
            tr("Link each old code to one that the map has."),
        )
    kept = [code for code, used in zip(codes, on_map) if used]
    parts = Parts(kept, groups[on_map], count, areas.of_feature)
    members = [np.flatnonzero(groups[:count] == group) for group in range(groups[:count].max() + 1)]
    joined = _joined(areas, members, set(links[:, 1].tolist()))
    return replace(
        joined,
        of_feature=np.hstack([groups[:count], -1])[areas.of_feature],
        parts=parts,
        notices=(*areas.notices, *_told(parts)),
    )


def _pairs_of(source: Source, area_keys: Sequence[str], progress: Progress) -> Pairs:
    """Read the two columns of codes: by their headings, or else those with most keys of the map."""
    names, _ = source.header()
    columns = read_rows(source, Headings(source.name, names), names, "", progress).table.columns
    texts = {x: list(map(as_text, columns[x])) for x in names if not FEATURE_ID.fullmatch(x)}
    match = matcher(area_keys)
    hits = {name: sum(match(text) >= 0 for text in set(cells)) for name, cells in texts.items()}
    best = max(hits, key=hits.__getitem__, default="")

    def merit(name: str, words: re.Pattern[str]) -> tuple[bool, bool, bool, int]:
        alike = _shape(texts[name]) == _shape(texts[best])
        is_name = bool(_NAME.search(words_of(name))) != bool(_NAME.search(words_of(best)))
        return not is_name, bool(words.search(words_of(name))), alike, hits[name]

    if len(texts) < 2:
        raise SigFSSError(
            tr("“{table}” does not have two columns of codes.", table=source.name),
            tr("Give a column of old codes and one of new ones, with a row for each change."),
        )
    others = [name for name in texts if name != best]
    is_old = bool(_OLD.search(words_of(best)))
    other = max(others, key=lambda name: merit(name, _NEW if is_old else _OLD))
    old, new = (best, other) if is_old else (other, best)
    pairs = list(zip(texts[old], texts[new]))
    # A file of words alone has no headings to tell, so its first row may be a change too.
    if max(match(old), match(new)) >= 0:
        pairs.append((old, new))
    return [pair for pair in pairs if all(pair)]


def _shape(texts: Sequence[str]) -> tuple[bool, int]:
    """Tell codes from names, years and shares: whether they are digits, and about how long."""
    given = sorted(filter(None, texts), key=len) or [""]
    return all(map(str.isdigit, given)), len(given[-1])


def _joined(areas: Areas, members: Sequence[Array], new: set[int]) -> Areas:
    """Make one area of each group. It has the key of a new code, and the names of them all."""
    groups = [sorted(each.tolist(), key=lambda area: area not in new) for each in members]
    source, shapes, centres = areas.source, [], []
    for group in groups:
        own = [areas.geometries[area] for area in group]
        shapes.append(own[0] if len(own) == 1 else source.dissolved(own))
        centres.append(areas.centres[group[0]] if len(own) == 1 else source.centre(shapes[-1]))
    labels = {
        field: [" + ".join([*(texts[x] for x in g[:3]), *"…" * (len(g) > 3)]) for g in groups]
        for field, texts in areas.labels.items()
    }
    keys = [areas.keys[group[0]] for group in groups]
    return replace(areas, geometries=shapes, centres=np.array(centres), keys=keys, labels=labels)


def _told(parts: Parts) -> list[Notice]:
    several = np.flatnonzero(np.bincount(parts.areas) > 1).tolist()
    groups = [
        listing([parts.codes[code] for code in np.flatnonzero(parts.areas == area).tolist()], 4)
        for area in several[:3]
    ]
    text = plural(
        len(several),
        "These codes are scanned as one area: {groups}.",
        "{n} areas are each made of several codes: {groups}.",
        groups="; ".join(groups) + "; …" * (len(several) > 3),
    )
    return [statement(text)] if several else []
