"""The morning page: what is new, a table, a map, and a chart for each signal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

import numpy as np

from ..publishing import figures, palette
from ..publishing.blocks import Block, Grid, Key, Picture, Text
from ..publishing.charts.canvas import Canvas
from ..publishing.charts.map_chart import map_chart
from ..publishing.charts.map_image import BaseMap, Drawing, draw_map
from ..publishing.findings import spoken_name
from ..publishing.naming import spread_out
from ..publishing.styles import MapClass, Style, lacking_classes
from ..reading.places import local_projection
from ..support.dates import written
from ..support.language import spoken
from ..support.progress import Progress
from ..support.text import mark, number, plural, tr
from .bulletin import Bulletin, CaseList, Course, Watched, finding
from .charts import course_chart, lettered
from .outcomes import STALE
from .outlines import Outlines
from .page_parts import as_html, by_chance, dateline, footer, warning_box
from .signal import BACK, ENDED, GROWING, NEW, ONGOING, STATUSES, Signal

# Beyond these, a signal gets no chart, and an area is not named with its cases.
MOST_CHARTED, MOST_AREAS = 40, 12
# In millimetres.
TALLEST_MAP = 105
# Whose lines tell a status in grey. What is new has none.
LIKE_HUES = {GROWING: "rising", ONGOING: "lower"}
Pairs = Sequence[tuple[Watched, Signal]]


def morning_page(bulletin: Bulletin, outlines: Outlines, progress: Progress) -> str:
    """Write it as HTML."""
    blocks = morning_blocks(bulletin, outlines, progress)
    with spoken(bulletin.settings["LANGUAGE"]):
        return as_html(blocks)


def morning_blocks(bulletin: Bulletin, outlines: Outlines, progress: Progress) -> list[Block]:
    """Give its parts. On a quiet day it is one line, and any warnings."""
    mapping, charting = progress.named(tr("Writing the report")).split(1, 2)
    with spoken(bulletin.settings["LANGUAGE"]):
        names, pairs = (each.name for each in bulletin.diseases), bulletin.signals
        title = figures.capital(figures.joined(list(map(spoken_name, names)), 8))
        parts: list[Block] = [
            dateline(bulletin.settings["TITLE"].strip() or title),
            *(Text(text, "alarm") for text in bulletin.alarms()),
            Text(bulletin.headline, "headline"),
        ]
        if pairs:
            parts.append(_table(bulletin, pairs))
        if under_way := [pair for pair in pairs if pair[1].is_open]:
            parts += _map(bulletin, under_way, outlines, mapping)
        notices = [each for each in bulletin.warnings() if each.code != STALE]
        parts.append(warning_box(notices))
        for index in charting.over(range(len(pairs))):
            parts += _signal(bulletin, *pairs[index], index < MOST_CHARTED)
        days = [each.days for each in bulletin.diseases]
        return [*parts, footer(bulletin.settings, days, bool(pairs), notices)]


def _table(bulletin: Bulletin, pairs: Pairs) -> Grid:
    columns: dict[str, Sequence[str]] = {
        tr("No."): [str(signal.number) for _, signal in pairs],
        tr("Status"): [tr(STATUSES[signal.status][0]) for _, signal in pairs],
        tr("Disease"): [disease.name * (len(bulletin.diseases) > 1) for disease, _ in pairs],
        tr("Where"): [signal.place for _, signal in pairs],
        tr("From"): [written(x.start, short=True) if x.expected else "" for _, x in pairs],
        tr("Cases"): [figures.observed(x.observed) if x.expected else "" for _, x in pairs],
        tr("Expected"): [figures.expected(x.expected) if x.expected else "" for _, x in pairs],
        tr("By chance"): [by_chance(signal, disease.step) for disease, signal in pairs],
        tr("Seen"): ["✓" * bool(disease.marks.get(signal.number)) for disease, signal in pairs],
    }
    grid = Grid.of_columns(columns, (tr("Cases"), tr("Expected")))
    return grid._replace(colours=[STATUSES[signal.status][1] for _, signal in pairs])


def _map(bulletin: Bulletin, pairs: Pairs, outlines: Outlines, progress: Progress) -> list[Block]:
    """Draw the signals that are under way. Where they overlap, the newest shows."""
    areas, labels = bulletin.reading.areas, []
    classes, entries = [""] * len(areas.names), []
    several = len({disease.name for disease, _ in bulletin.signals}) > 1
    for place, (disease, signal) in reversed(list(enumerate(pairs))):
        rows, (status, colour) = outlines.rows_of(signal.areas), STATUSES[signal.status]
        for row in rows:
            classes[row] = str(place)
        hue = LIKE_HUES.get(signal.status, "")
        entries.append(MapClass(str(place), tr(status), colour, 1, hue=hue))
        name = lettered(disease.name) * several
        labels += [(f"{name} #{signal.number}" if name else str(signal.number), rows)] * bool(rows)
    unknown = np.flatnonzero(np.isnan(bulletin.reading.dataset.values).all(axis=(1, 2))).tolist()
    lacking = lacking_classes(bool(unknown), False)
    for row in unknown:
        classes[row] = classes[row] or lacking[0].value
    others = [MapClass("", tr("No signal"), palette.NO_CLUSTER), *lacking]
    every = [*entries[::-1], *others]
    style = Style("", every, len(classes), printed=True)
    local = local_projection(areas.centres, areas.source) if bulletin.reading.metric else ""
    places = [(areas.names[row], row) for row in _named(bulletin, pairs, outlines)]
    drawing = Drawing(style, classes, labels[::-1], places * bool(areas.label_field))
    laying, painting = progress.split(1, 1)
    image = draw_map(drawing, BaseMap.of(areas.source, areas.geometries, local, laying), painting)
    return [
        Picture.of(map_chart(image, 1.2), tr("Map of the signals"), TALLEST_MAP),
        Key(list({each.label: each for each in every}.values()), "", image.has_points),
    ]


def _named(bulletin: Bulletin, pairs: Pairs, outlines: Outlines) -> list[int]:
    """Give the areas that the signals are named by, and then some with many cases."""
    areas, values = bulletin.reading.areas, bulletin.reading.dataset.values
    rows = [
        row
        for _, signal in pairs
        for row in outlines.rows_of(signal.areas)
        if signal.place.endswith(areas.names[row]) or signal.place.startswith(areas.names[row])
    ]
    counts = bulletin.reading.dataset.counts
    sizes = np.nansum(values if counts is None else counts.cases.sum(axis=2), axis=(1, 2))
    order = np.argsort(-sizes, kind="stable")
    return spread_out(areas.centres, rows, order[sizes[order] > 0].tolist())


def _signal(bulletin: Bulletin, disease: Watched, signal: Signal, charted: bool) -> Iterator[Block]:
    title = tr("Signal {n}: {place}", n=signal.number, place=bulletin.place(disease, signal))
    yield Text(title, "heading", STATUSES[signal.status][1])
    yield Text(
        " ".join(filter(None, [_news(signal), finding(signal), _ratio(signal), signal.note]))
    )
    for each in disease.marks.get(signal.number, ()):
        seen = tr("Seen on {day}.", day=date.fromisoformat(each.made[:10]))
        yield Text(f"{seen} {each.comment}", "note")
    course = disease.courses.get(signal.number)
    if course and charted:
        caption = tr("Cases and expected cases in {place}.", place=signal.place)
        yield Picture.of(course_chart(Canvas(700, 150), course, signal), caption)
    if course and len(course.by_area) > 1:
        yield Text(_areas(course), "note")
    if cases := disease.cases.get(signal.number):
        yield _cases(cases)


def _news(signal: Signal) -> str:
    texts = {
        NEW: mark("It is new."),
        BACK: mark("It had ended, and is back again."),
        GROWING: mark("It was first given for {day}, and has grown."),
        ONGOING: mark("It was first given for {day}, and goes on."),
        ENDED: mark("It was first given for {day}, and no longer stands out."),
    }
    if signal.status == ENDED and not signal.expected:
        return tr("It was first given for {day}.", day=signal.since)
    return tr(texts[signal.status], day=signal.since) if signal.status in texts else ""


def _ratio(signal: Signal) -> str:
    # A ratio to less than one case tells more of the rounding than of the outbreak.
    if not signal.is_open or signal.expected < 1 or signal.ratio <= 1:
        return ""
    if signal.ratio < 2:
        return tr("That is {share} more.", share=figures.percent(signal.ratio - 1))
    return tr("That is {n} times as many.", n=number(signal.ratio, 2))


def _areas(course: Course) -> str:
    named = [
        f"{name} {figures.observed(observed)} ({figures.expected(expected)})"
        for name, observed, expected in course.by_area
    ]
    return tr(
        "Cases by area, with those expected: {areas}.", areas=figures.joined(named, MOST_AREAS)
    )


def _cases(cases: CaseList) -> Grid:
    columns = dict(zip(cases.headings, zip(*cases.rows)))
    opener = plural(len(cases.rows), "Show its 1 row of the list", "Show its {n} rows of the list")
    return Grid.of_columns(columns)._replace(fold=opener)
