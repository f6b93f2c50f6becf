"""The morning page: what is new, a table, a map, and a chart for each signal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..publishing import figures, palette
from ..publishing.charts.canvas import Canvas
from ..publishing.charts.map_chart import map_chart
from ..publishing.charts.map_image import BaseMap, Drawing, draw_map
from ..publishing.report.markup import Html, document, note, picture, swatch, tag, unbroken
from ..publishing.styles import MapClass, Style
from ..reading.places import local_projection
from ..support.progress import Progress
from ..support.text import mark, number, plural, tr
from .bulletin import Bulletin, CaseList, Course, Watched, finding
from .charts import course_chart, lettered
from .outcomes import STALE
from .outlines import Outlines
from .page_parts import by_chance, footer, grid, status_of, warning_box
from .signal import BACK, ENDED, GROWING, NEW, ONGOING, STATUSES, Signal

# Beyond these, a signal gets no chart, and an area is not named with its cases.
MOST_CHARTED, MOST_AREAS = 40, 12
Pairs = Sequence[tuple[Watched, Signal]]


def morning_page(bulletin: Bulletin, outlines: Outlines, progress: Progress) -> str:
    """Write it. On a quiet day it is one line, and any warnings."""
    mapping, charting = progress.named(tr("Writing the report")).split(1, 2)
    names = figures.joined([each.name for each in bulletin.diseases], 8)
    title, pairs = bulletin.settings["TITLE"].strip() or figures.capital(names), bulletin.signals
    parts = [
        tag("p", title, class_="subject"),
        *(tag("p", unbroken(text), class_="stale") for text in bulletin.alarms()),
        tag("h1", unbroken(bulletin.headline), class_="morning"),
    ]
    if pairs:
        parts.append(_table(bulletin, pairs))
    if under_way := [pair for pair in pairs if pair[1].is_open]:
        parts.append(_map(bulletin, under_way, outlines, mapping))
    notices = [each for each in bulletin.warnings() if each.code != STALE]
    parts.append(warning_box(notices))
    parts += (
        tag("section", *_signal(bulletin, *pairs[index], index < MOST_CHARTED))
        for index in charting.over(range(len(pairs)))
    )
    days = [each.days for each in bulletin.diseases]
    return document(
        f"{title}: {bulletin.headline}",
        tag("body", *parts, footer(bulletin.settings, days, bool(pairs), notices)),
    )


def _table(bulletin: Bulletin, pairs: Pairs) -> Html:
    columns: dict[str, Sequence[str]] = {
        tr("No."): [str(signal.number) for _, signal in pairs],
        tr("Status"): [status_of(signal) for _, signal in pairs],
        tr("Disease"): [disease.name * (len(bulletin.diseases) > 1) for disease, _ in pairs],
        tr("Where"): [signal.place for _, signal in pairs],
        tr("From"): [unbroken(str(x.start) if x.expected else "") for _, x in pairs],
        tr("Cases"): [figures.observed(x.observed) if x.expected else "" for _, x in pairs],
        tr("Expected"): [figures.expected(x.expected) if x.expected else "" for _, x in pairs],
        tr("By chance"): [by_chance(signal, disease.step) for disease, signal in pairs],
        tr("Seen"): ["✓" * bool(disease.marks.get(signal.number)) for disease, signal in pairs],
    }
    return grid(columns, (tr("No."), tr("Cases"), tr("Expected")))


def _map(bulletin: Bulletin, pairs: Pairs, outlines: Outlines, progress: Progress) -> Html:
    """Draw the signals that are under way. Where they overlap, the newest shows."""
    areas, labels = bulletin.reading.areas, []
    classes, entries = [""] * len(areas.names), []
    several = len({disease.name for disease, _ in bulletin.signals}) > 1
    for place, (disease, signal) in reversed(list(enumerate(pairs))):
        rows = outlines.rows_of(signal.areas)
        for row in rows:
            classes[row] = str(place)
        entries.append(MapClass(str(place), "", STATUSES[signal.status][1], 1))
        name = lettered(disease.name) * several
        labels += [(f"{name} #{signal.number}" if name else str(signal.number), rows)] * bool(rows)
    style = Style("", [*entries[::-1], MapClass("", "", palette.NO_CLUSTER)], len(classes))
    local = local_projection(areas.centres, areas.source) if bulletin.reading.metric else ""
    drawing = Drawing(style, classes, labels[::-1])
    laying, painting = progress.split(1, 1)
    image = draw_map(drawing, BaseMap.of(areas.source, areas.geometries, local, laying), painting)
    legend = (Html(f"{status_of(x)} ") for x in {s.status: s for _, s in pairs}.values())
    shown = picture(map_chart(image, 1.2), tr("Map of the signals"))
    return tag("figure", shown, tag("figcaption", *legend), class_="map", style="--height: 105mm")


def _signal(bulletin: Bulletin, disease: Watched, signal: Signal, charted: bool) -> Iterator[Html]:
    title = tr("Signal {n}: {place}", n=signal.number, place=bulletin.place(disease, signal))
    yield tag("h3", swatch(STATUSES[signal.status][1]), title)
    told = filter(None, [_news(signal), finding(signal), _ratio(signal), signal.note])
    yield tag("p", unbroken(" ".join(told)))
    for each in disease.marks.get(signal.number, ()):
        seen = tr("Seen on {day}.", day=each.made[:10])
        yield tag("p", tag("b", seen), f" {each.comment}", class_="note")
    course = disease.courses.get(signal.number)
    if course and charted:
        caption = tr("Cases and expected cases in {place}.", place=signal.place)
        yield tag("figure", picture(course_chart(Canvas(700, 150), course, signal), caption))
    if course and len(course.by_area) > 1:
        yield note([_areas(course)])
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


def _cases(cases: CaseList) -> Html:
    columns = dict(zip(cases.headings, zip(*cases.rows)))
    opener = plural(len(cases.rows), "Show its 1 row of the list", "Show its {n} rows of the list")
    return tag("details", tag("summary", opener), grid(columns))
