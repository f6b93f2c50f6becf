"""What the morning page and the replay's have in common."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from ..catalog.settings import Settings
from ..data.result import Notice
from ..models.outbreak import DELAYED, SIMULATED
from ..models.outbreak.morning import LEAST_P_VALUE
from ..publishing import figures
from ..publishing.report.markup import Html, note, swatch, tag, unbroken
from ..publishing.summary import credit
from ..publishing.warnings import ROUTINE
from ..support.about import version
from ..support.text import tr
from .signal import STATUSES, Signal

# These are the same every morning, so they go into the small print.
STANDING = SIMULATED, DELAYED


def grid(columns: Mapping[str, Sequence[str]], numbers: Collection[str] = ()) -> Html:
    """Set a table, without its empty columns. Those named in `numbers` are set to the right."""
    kept = {name: cells for name, cells in columns.items() if any(cells)}
    kinds = ["number word" if name in numbers else "" for name in kept]
    header = tag("tr", *(tag("th", name, class_=kind) for name, kind in zip(kept, kinds)))
    rows = (
        tag("tr", *(tag("td", cell, class_=kind) for cell, kind in zip(row, kinds)))
        for row in zip(*kept.values())
    )
    return tag("table", tag("thead", header), tag("tbody", *rows))


def status_of(signal: Signal) -> Html:
    """Name a status beside its colour."""
    label, colour = STATUSES[signal.status]
    return tag("span", swatch(colour), tr(label), class_="word")


def by_chance(signal: Signal, step: float) -> str:
    """Say how seldom chance gives so strong a signal."""
    if signal.recurrence is None:
        return ""
    interval = figures.days(float(f"{signal.recurrence:.2g}"))
    if signal.recurrence >= 0.999 * step / LEAST_P_VALUE:
        return tr("at most once in {interval}", interval=interval)
    return tr("about once in {interval}", interval=interval)


def warning_box(notices: Sequence[Notice]) -> Html:
    """Set those notices that someone may have to act on."""
    told = [tag("li", unbroken(x.text)) for x in notices if x.code not in (*ROUTINE, *STANDING)]
    return tag("aside", tag("ul", *told)) if told else Html()


def footer(
    settings: Settings, days: Sequence[float], has_signals: bool, notices: Sequence[Notice]
) -> Html:
    """Say what a signal is, and credit the data."""
    interval = figures.joined([f"{each:,.0f}" for each in dict.fromkeys(days)])
    lines = [
        tr(
            "Each area is compared with its own past and with the whole map's course, so a rise "
            "everywhere is no signal."
        ),
        *[tr("The expected cases allow for the totals, such as the number of tests.")]
        * settings.wants_share,
        *[tr("Only places around the sites of “{layer}” are watched.", layer=settings.sites)]
        * bool(settings.sites),
        tr("The threshold allows about one false alarm in {n} days for each disease.", n=interval),
        *(each.text for each in notices if each.code in STANDING),
    ]
    if has_signals:
        lines.append(tr("A signal shows where to look, not the cause."))
        lines.append(tr("Small counts are not hidden: this page is for use within the office."))
    return tag("footer", note([*lines, credit(settings["SOURCE"].strip(), version())]))
