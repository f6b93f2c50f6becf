"""The replay's page: each disease's signals on a timeline, and what the threshold does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..publishing import figures
from ..publishing.report.markup import Html, document, note, picture, tag, unbroken
from ..support.arrays import chunks
from ..support.text import plural, tr
from .bulletin import period
from .charts import timeline_chart
from .page_parts import footer, grid, warning_box
from .replay import Replay, Replayed
from .signal import Signal, at_its_height, by_number

# The signals in one picture.
ROWS = 45


def replay_page(replay: Replay) -> str:
    """Write it."""
    title = replay.settings["TITLE"].strip() or tr("Replay of the past")
    parts = [
        tag("p", title, class_="subject"),
        tag("h1", unbroken(replay.headline), class_="morning"),
        note([tr("Each morning was judged only by the cases dated, or reported, up to then.")]),
    ]
    parts.append(warning_box(replay.warnings()))
    for disease in replay.diseases:
        parts += _disease(disease)
    days = [each.days for each in replay.diseases]
    return document(
        f"{title}: {replay.headline}", tag("body", *parts, footer(replay.settings, days, True, ()))
    )


def _disease(replayed: Replayed) -> Iterator[Html]:
    signals = by_number(replayed.ledgers[replayed.days].signals())
    yield tag("h2", figures.capital(replayed.name))
    for part in chunks(max(1, len(signals)), ROWS):
        chart = timeline_chart(replayed, signals[part], 700)
        yield tag("figure", picture(chart, tr("The signals over time")))
    if signals:
        yield _signals(signals)
    yield tag("h3", tr("What the threshold does"))
    columns = {
        tr("About one false alarm in"): [tr("{n} days", n=f"{x:,.0f}") for x in replayed.ledgers],
        tr("New signals"): [f"{len(replayed.alerts(days)):,}" for days in replayed.ledgers],
    }
    yield tag("div", grid(columns, [tr("New signals")]), class_="narrow")
    simulated = plural(
        replayed.simulated,
        "On 1 of the {all} mornings the threshold came from simulated maps, for lack of cases or "
        "of history.",
        "On {n} of the {all} mornings the threshold came from simulated maps, for lack of cases or "
        "of history.",
        all=f"{len(replayed.calendar):,}",
    )
    real = tr("New signals include true outbreaks, and those that came back.")
    yield note([real, simulated * bool(replayed.simulated)])


def _signals(signals: Sequence[Sequence[Signal]]) -> Html:
    """Give a row for each, with the figures of the morning on which its excess was largest."""
    peaks = list(map(at_its_height, signals))
    lasts = [max(each.day for each in days if each.is_open) for days in signals]
    columns: dict[str, Sequence[str]] = {
        tr("No."): [str(each.number) for each in peaks],
        tr("Where"): [days[0].place for days in signals],
        tr("First given for"): [unbroken(str(days[0].day)) for days in signals],
        tr("Last"): [unbroken(str(each)) for each in lasts],
        tr("At its height"): [
            unbroken(
                period(peak) if peak.place == days[0].place else f"{period(peak)}, {peak.place}"
            )
            for peak, days in zip(peaks, signals)
        ],
        tr("Cases"): [figures.observed(each.observed) for each in peaks],
        tr("Expected"): [figures.expected(each.expected) for each in peaks],
    }
    return grid(columns, (tr("No."), tr("Cases"), tr("Expected")))
