"""The areas of a layer: which features make each one, where it is and what it is called."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..catalog.settings import Settings
from ..data.dataset import MOST_AREAS
from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.language import in_every_language
from ..support.progress import Progress
from ..support.text import figure, listing, plural, tr
from .places import require_areas
from .source import ColumnReader, Feature, MapSource, Source
from .tables.assembly import Parts
from .tables.cells import Table, as_text
from .tables.key_spellings import loose
from .tables.keys import shared_key
from .tables.plan import Headings
from .tables.stray_points import stray_points

MOST_LABEL_FIELDS = 12
_NAME_LIKE = re.compile(r"name|nom|label|libell|naam|^gen$|\dnm$", re.IGNORECASE)
_CODE_LIKE = re.compile(r"cod|fips|geoid|insee|ags|zip|key|(^|_)id$", re.IGNORECASE)
_ROW_LIKE = re.compile(r"(ogc_)?fid(_\d+)?|objectid(_\d+)?|[og]?id|index|row", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Areas:
    """A layer's features as they were read, grouped into areas."""

    # The `MapSource`, with its own features and geometries.
    source: Any
    features: Sequence[Any]
    ids: Sequence[int]
    table: Table
    # For each feature its area, or -1 if it has no place.
    of_feature: Array
    # For each area, from its first feature:
    geometries: Sequence[Any]
    centres: Array
    keys: Sequence[str]
    labels: dict[str, list[str]]
    label_field: str
    notices: tuple[Notice, ...]
    # Where old and new codes were given: the codes of the areas, and the one of each feature.
    parts: Parts | None = None

    @property
    def names(self) -> list[str]:
        """What messages call the areas."""
        return self.labels[self.label_field]

    def joined_anchors(self) -> Array:
        """Give the area, x and y of each feature that was joined with another."""
        if self.parts is None:
            return np.empty((0, 3))
        codes, rows = np.unique(self.parts.of_row, return_index=True)
        sizes = np.bincount(self.parts.areas[: self.parts.mapped])
        found = [
            (self.of_feature[row], *self.source.anchor(self.features[row].geometry()))
            for row in rows[codes >= 0].tolist()
            if sizes[self.of_feature[row]] > 1
        ]
        return np.array(found, dtype=float).reshape(-1, 3)


def read_areas(
    source: MapSource,
    headings: Headings,
    columns: Sequence[str],
    settings: Settings,
    progress: Progress,
) -> Areas:
    """Read the layer once, with these columns and those that could name an area."""
    require_areas(source)
    repeating = bool(settings["TIME_FIELD"])
    if source.exact and not repeating:
        _require_few(source, source.count)
    chosen = settings["LABEL_FIELD"] and headings.field(settings["LABEL_FIELD"])
    key = settings["AREA_KEY"] and source.key_column(headings, settings["AREA_KEY"])
    candidates = _label_candidates(source, headings, [chosen, key], columns)
    reader = ColumnReader(source, headings, [*columns, *candidates], settings["AREA_KEY"])
    features, centres = [], []
    seen: set[Hashable] = set()
    for feature in source.read(progress):
        features.append(feature)
        reader.add(feature)
        centres.append(source.centre(feature.geometry()))
        # Where the count does not tell, stop as soon as the features do.
        if repeating:
            seen.add(reader.columns[reader.key][-1] if reader.key else centres[-1])
        if (len(seen) if repeating else len(features)) > MOST_AREAS:
            _require_few(source, MOST_AREAS + 1)
    texts = {name: list(map(as_text, reader.columns[name])) for name in candidates}
    naming = [name for name in texts if name == reader.key or not _numbers_rows(name, texts[name])]
    # Of fields that are as good, the key comes first.
    naming.sort(key=lambda name: name != reader.key)
    label = chosen or max(naming, key=lambda name: _merit(name, texts[name]), default="")
    ids = [feature.id() for feature in features]
    by_id = [tr("feature {id}", id=each) for each in ids]
    labels = {name: [text or by_id[row] for row, text in enumerate(texts[name])] for name in texts}
    labels[""] = by_id

    def row_name(row: int) -> str:
        return (
            by_id[row]
            if labels[label][row] == by_id[row]
            else f"{by_id[row]} ({labels[label][row]})"
        )

    table = Table(source.name, reader.columns, row_name)
    keys = list(map(as_text, reader.columns[reader.key])) if reader.key else [""] * len(features)
    identities = list(_identities(table, reader.key, keys, centres, settings))
    of_feature, firsts = _group(identities, centres)
    for row, area in enumerate(of_feature):
        if centres[row] and _lie_apart(
            source, features[firsts[area]], centres[firsts[area]], centres[row]
        ):
            if not settings["TABLE"]:
                raise shared_key(table.locate(reader.key, firsts[area]), keys[row], row_name(row))
            # It may be a placeholder such as -99. The join refuses it if a row has it.
            identities[row] = row
    of_feature, firsts = _group(identities, centres)
    geometries = [features[row].geometry() for row in firsts]
    places = np.array([centres[row] for row in firsts])
    names = _told_apart({name: [each[row] for row in firsts] for name, each in labels.items()})
    points = bool(geometries) and source.dimension(geometries[0]) == 0
    notices = (
        *source.notices,
        *_unplaced(source, [row_name(row) for row, area in enumerate(of_feature) if area < 0]),
        *(stray_points(places, names[label], source.name, source.in_degrees) if points else ()),
    )
    return Areas(
        source,
        features,
        ids,
        table,
        np.array(of_feature, dtype=int),
        geometries,
        places,
        [keys[row] for row in firsts],
        names,
        label,
        notices,
    )


def by_their_ids(names: Sequence[str]) -> list[str]:
    """Give the names that features have by their ids, in the language that is spoken."""
    ids = (re.fullmatch(r"(\w+) (-?\d+)", name) for name in names)
    words = {each.partition(" ")[0] for each in in_every_language("feature {id}")}
    return [
        tr("feature {id}", id=found[2]) if found and found[1] in words else name
        for name, found in zip(names, ids)
    ]


def _require_few(source: Source, count: int) -> None:
    if count > MOST_AREAS:
        raise SigFSSError(
            tr(
                "“{layer}” has {n} features, and a scan takes at most {most} areas.",
                layer=source.name,
                n=figure(max(count, source.count)),
                most=figure(MOST_AREAS),
            ),
            tr(
                "Scan one region at a time, or merge small areas. If the layer repeats each area "
                "for each time, choose its time field."
            ),
        )


def _label_candidates(
    source: Source, headings: Headings, chosen: Sequence[str], values: Sequence[str]
) -> list[str]:
    # ADM1_PCODE and ADM2_PCODE look like a series, but are codes.
    dated = {field for series in headings.series if not series.counted for field in series.fields}
    usable = [
        name
        for name, kind in source.kinds.items()
        if (kind in (str, int) or (kind is float and _CODE_LIKE.search(name)))
        and name not in values
        and not name.startswith("sf_")
        and (
            name in headings.undated
            or _NAME_LIKE.search(name)
            or (kind is str and name not in dated)
        )
    ]
    usable.sort(key=lambda name: not _NAME_LIKE.search(name))
    return list(dict.fromkeys(filter(None, [*chosen, *usable[:MOST_LABEL_FIELDS]])))


def _numbers_rows(field: str, texts: list[str]) -> bool:
    """Whether a field only counts the rows, as a file's own key does."""
    if not all(text.isdecimal() for text in texts):
        return False
    counting = [int(text) - int(texts[0]) for text in texts] == list(range(len(texts)))
    return bool(_ROW_LIKE.fullmatch(field)) and (counting or field.casefold() != "id")


def _merit(field: str, texts: list[str]) -> float:
    """Prefer a field of many different words, the more so if its own name says that it names."""
    distinct = set(texts)
    worded = sum(not any(map(str.isdigit, text)) for text in distinct) / max(1, len(distinct))
    plainly = field.casefold() in ("name", "nom", "label")
    return len(distinct) * (1 + 4 * worded) * (1 + 2 * bool(_NAME_LIKE.search(field)) + plainly)


def _told_apart(labels: dict[str, list[str]]) -> dict[str, list[str]]:
    """Add a code to each name that several areas share, as in "Washington (01129)"."""
    unique = [name for name, texts in labels.items() if len(set(texts)) == len(texts)]
    codes = labels[
        min(unique, key=lambda name: not name or _numbers_rows(name, labels[name]), default="")
    ]
    told = {}
    for name, texts in labels.items():
        counts = Counter(texts)
        told[name] = [
            text if counts[text] == 1 else f"{text} ({code})" for text, code in zip(texts, codes)
        ]
    return told


def _identities(
    table: Table, key: str, keys: list[str], centres: Sequence[Hashable], settings: Settings
) -> Sequence[Hashable]:
    """Give each feature a value that it shares with the other features of its area."""
    if settings["TABLE"]:
        return [text or row for row, text in enumerate(keys)]
    if not settings["TIME_FIELD"]:
        return range(len(keys))
    if key and "" in keys:
        raise SigFSSError(
            tr("{place} is empty.", place=table.locate(key, keys.index(""))),
            tr("Fill in the key, or filter that feature out."),
        )
    return list(map(loose, keys)) if key else centres


def _group(
    identities: Sequence[Hashable], centres: Sequence[object]
) -> tuple[list[int], list[int]]:
    """Give each feature's area, and each area's first feature that has a place."""
    firsts: dict[Hashable, int] = {}
    for row, identity in enumerate(identities):
        if centres[row]:
            firsts.setdefault(identity, row)
    areas = {identity: area for area, identity in enumerate(firsts)}
    return [areas.get(identity, -1) for identity in identities], list(firsts.values())


def _lie_apart(source: MapSource, feature: Feature, own: Any, other: Any) -> bool:
    """Whether a centre is not that of this feature. Borders may move a little over the years."""
    return own != other and math.dist(own, other) > math.sqrt(source.area(feature.geometry())) / 4


def _unplaced(source: Source, names: list[str]) -> tuple[Notice, ...]:
    text = plural(
        len(names),
        "1 feature of “{layer}” has no geometry and was left out: {features}.",
        "{n} features of “{layer}” have no geometry and were left out: {features}.",
        layer=source.name,
        features=listing(names),
    )
    return (Notice("no_geometry", text),) if names else ()
