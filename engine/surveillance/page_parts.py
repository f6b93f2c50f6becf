"""What the morning page and the replay's have in common."""

from __future__ import annotations

from collections.abc import Sequence

from ..catalog.on_screen import without_parameters
from ..catalog.settings import Settings
from ..data.result import Notice
from ..models.outbreak import DELAYED, SIMULATED
from ..models.outbreak.morning import LEAST_P_VALUE
from ..publishing import figures
from ..publishing.blocks import Block, Text, Warnings, small_print
from ..publishing.notes import credit
from ..publishing.report.markup import document, html, tag
from ..publishing.summary import dated
from ..publishing.warnings import ROUTINE
from ..reading.timing.baseline import today
from ..support.about import version
from ..support.restating import restated
from ..support.text import figure, tr
from .signal import Signal

# These are the same every morning, so they go into the small print.
STANDING = SIMULATED, DELAYED


def as_html(blocks: Sequence[Block]) -> str:
    """Set a page, which is named by its dateline and its headline."""
    texts = (x.text for x in blocks if isinstance(x, Text) and x.role in ("dateline", "headline"))
    return document(": ".join(texts), tag("body", html(*blocks)))


def dateline(title: str) -> Text:
    """Give the title, and today's date."""
    return Text(dated(title, today()), "dateline")


def by_chance(signal: Signal, step: float) -> str:
    """Say how seldom chance gives so strong a signal."""
    if signal.recurrence is None:
        return ""
    interval = figures.days(float(f"{signal.recurrence:.2g}"))
    if signal.recurrence >= 0.999 * step / LEAST_P_VALUE:
        return tr("at most once in {interval}", interval=interval)
    return tr("about once in {interval}", interval=interval)


def warning_box(notices: Sequence[Notice]) -> Warnings:
    """Give those notices that someone may have to act on."""
    told = (each.text for each in notices if each.code not in (*ROUTINE, *STANDING))
    return Warnings([without_parameters(restated(text)) for text in told])


def footer(
    settings: Settings, days: Sequence[float], has_signals: bool, notices: Sequence[Notice]
) -> Text:
    """Say what a signal is, and credit the data."""
    interval = figures.joined([figure(each, ",.0f") for each in dict.fromkeys(days)])
    lines = [
        tr(
            "Each area is compared with its own past and with the whole map's course, so a rise "
            "everywhere is no signal."
        ),
        tr("Adjusted for {names}, but for nothing else.", names=figures.joined(settings.strata))
        if settings.strata
        else tr("Not adjusted for age or anything else."),
        *[tr("The expected cases allow for the totals, such as the number of tests.")]
        * settings.wants_share,
        *[tr("Only places around the sites of “{layer}” are watched.", layer=settings.sites)]
        * bool(settings.sites),
        tr("The threshold allows about one false alarm in {n} days for each disease.", n=interval),
        *(restated(each.text) for each in notices if each.code in STANDING),
    ]
    if has_signals:
        lines.append(tr("A signal shows where to look, not the cause."))
        lines.append(tr("Small counts are not hidden: this page is for use within the office."))
    return small_print([*lines, credit(settings["SOURCE"].strip(), version())])
