"""The replay's page: each disease's signals on a timeline, and what the threshold does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..publishing import figures
from ..publishing.blocks import Block, Grid, Picture, Text, small_print
from ..support.arrays import chunks
from ..support.dates import written
from ..support.language import spoken
from ..support.text import figure, mark, plural, tr
from .bulletin import period
from .charts import timeline_chart
from .page_parts import as_html, dateline, footer, warning_box
from .replay import Replay, Replayed
from .signal import Signal, at_its_height, by_number

# The signals in one picture.
ROWS = 45


def replay_page(replay: Replay) -> str:
    """Write it."""
    with spoken(replay.settings["LANGUAGE"]):
        known = mark("Each morning was judged only by the cases dated, or reported, up to then.")
        parts: list[Block] = [
            dateline(replay.settings["TITLE"].strip() or tr("Replay of the past")),
            Text(replay.headline, "headline"),
            Text(tr(known), "note"),
            warning_box(replay.warnings()),
        ]
        for disease in replay.diseases:
            parts += _disease(disease)
        days = [each.days for each in replay.diseases]
        return as_html([*parts, footer(replay.settings, days, True, ())])


def _disease(replayed: Replayed) -> Iterator[Block]:
    signals = by_number(replayed.ledgers[replayed.days].signals())
    yield Text(figures.capital(replayed.name), "heading")
    for part in chunks(max(1, len(signals)), ROWS):
        yield Picture.of(timeline_chart(replayed, signals[part], 700), tr("The signals over time"))
    if signals:
        yield _signals(signals)
    yield Text(tr("What the threshold does"), "heading")
    thresholds = [tr("{n} days", n=figure(days, ",.0f")) for days in replayed.ledgers]
    columns = {
        tr("About one false alarm in"): thresholds,
        tr("New signals"): [figure(len(replayed.alerts(days))) for days in replayed.ledgers],
    }
    yield Grid.of_columns(columns)
    simulated = plural(
        replayed.simulated,
        "On 1 of the {all} mornings the threshold came from simulated maps, for lack of cases or "
        "of history.",
        "On {n} of the {all} mornings the threshold came from simulated maps, for lack of cases or "
        "of history.",
        all=figure(len(replayed.calendar)),
    )
    real = tr("New signals include true outbreaks, and those that came back.")
    yield small_print([real, simulated * bool(replayed.simulated)])


def _signals(signals: Sequence[Sequence[Signal]]) -> Grid:
    """Give a row for each, with the figures of the morning on which its excess was largest."""
    peaks = list(map(at_its_height, signals))
    lasts = [max(each.day for each in days if each.is_open) for days in signals]
    columns: dict[str, Sequence[str]] = {
        tr("No."): [str(each.number) for each in peaks],
        tr("Where"): [days[0].in_language().place for days in signals],
        tr("First given for"): [written(days[0].day, short=True) for days in signals],
        tr("Last"): [written(each, short=True) for each in lasts],
        tr("At its height"): [
            period(peak) + f", {peak.in_language().place}" * (peak.place != days[0].place)
            for peak, days in zip(peaks, signals)
        ],
        tr("Cases"): [figures.observed(each.observed) for each in peaks],
        tr("Expected"): [figures.expected(each.expected) for each in peaks],
    }
    return Grid.of_columns(columns, (tr("No."), tr("Cases"), tr("Expected")))
