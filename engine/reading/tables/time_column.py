"""The column that gives each row's time: which one it is, and what its cells mean."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import islice

from ...data.result import Notice
from ...support.errors import SigFSSError
from ...support.text import listing, tr
from .calendars import WEEK_WORDS, on_calendar
from .cells import Cell, Table, as_text
from .moments import Moment, calendar_days, words_of
from .questions import QuestionError
from .series import UNNAMED, find_series, read_times

_TIME_WORDS = re.compile(
    r"(?<![a-z])(year|yr|date|time|period|quarter|month|week|day|annee|periode|mois|semaine|jour"
    r"|jahr|datum|monat|woche|ano|anio|anno|fecha|data|mes|semana|jaar|when)(?![a-z])"
)
_CLOCK = re.compile(r"(?<=\d)[ T]\d\d?:\d\d.*$")
_DATE = re.compile(r"\d+([-/.])\w+\1\d+")
SAMPLED_TIMES = 60


def without_clock(cell: Cell) -> str:
    """Write a date without its time of day."""
    return _CLOCK.sub("", as_text(cell))


def read_time_column(
    table: Table, column: str, date_order: str, order: str = "", calendar: str = "auto"
) -> tuple[list[Moment], list[Notice]]:
    """Give each row's moment. `order` lists the cells from first to last, where they are words."""
    cells = table.columns[column]
    known = _as_listed(cells, order) if order else read_times(cells, date_order)
    if not known.keys() >= set(cells):
        raise _unread(table, column, next(r for r, c in enumerate(cells) if c not in known), order)
    source = tr("In field “{field}” of “{layer}”", field=column, layer=table.name)
    dated = on_calendar({as_text(c): m for c, m in known.items()}, column, calendar, source)
    known = {cell: dated.moments[as_text(cell)] for cell in known}
    return [known[cell] for cell in cells], [*_serials(table, column, known), *dated.notices]


def _as_listed(cells: Sequence[Cell], order: str) -> dict[Cell, Moment]:
    listed = filter(None, map(as_text, order.split(";" if ";" in order else ",")))
    moments = {text.casefold(): Moment(place, text) for place, text in enumerate(listed, 1)}
    texts = {cell: as_text(cell).casefold() for cell in dict.fromkeys(cells)}
    return {cell: moments[text] for cell, text in texts.items() if text in moments}


def _unread(table: Table, column: str, row: int, order: str) -> SigFSSError:
    cells = table.columns[column]
    details = {"place": table.locate(column, row), "text": as_text(cells[row])}
    if not details["text"]:
        return SigFSSError(
            tr("{place} is empty.", **details),
            tr("Fill in its time, filter such rows out, or choose another time field."),
        )
    if order:
        return SigFSSError(
            tr("{place} holds “{text}”, which is not among the stated time steps.", **details),
            tr("List every time of that field from first to last, with semicolons between them."),
        )
    return SigFSSError(
        tr("{place} holds “{text}”, which is not a time, or not like the others.", **details),
        tr(
            "If it is a total or a slip, filter it out or correct it. Otherwise state the time "
            "steps (TIMES) from first to last, with semicolons between them. The field holds: "
            "{times}.",
            times=listing(list(dict.fromkeys(map(as_text, dict.fromkeys(cells)))), 6),
        ),
    )


def _serials(table: Table, column: str, known: dict[Cell, Moment]) -> list[Notice]:
    cell, moment = next(iter(known.items()), (None, Moment(0, "")))
    if not (moment.date_range and re.fullmatch(r"\d{5}([.,]\d+)?", as_text(cell))):
        return []
    text = tr(
        "The numbers in field “{field}” of “{layer}” were read as a spreadsheet's dates: {number} "
        "is {date}.",
        field=column,
        layer=table.name,
        number=as_text(cell),
        date=moment.label,
    )
    return [Notice("date_serials", text)]


def has_time_columns(names: Sequence[str]) -> bool:
    """Whether these are the names of a table with a column for each time. ADM1, ADM2 are not."""
    found = find_series([name for name in names if not UNNAMED.fullmatch(name)])
    return any(not series.counted or len(series.fields) > 3 for series in found)


def guess_time_field(columns: Mapping[str, Sequence[Cell]]) -> str:
    """Give the column that most likely holds each row's time; none if the times are columns."""
    if has_time_columns(list(columns)):
        return ""
    candidates = []
    for name, cells in columns.items():
        distinct = dict.fromkeys(cells)
        texts = list(dict.fromkeys(filter(None, map(as_text, islice(distinct, SAMPLED_TIMES)))))
        # Every time comes once for each area, but each case of a list has a date of its own.
        dates = all(_DATE.fullmatch(without_clock(text)) for text in texts)
        if len(texts) < 2 or (2 * len(distinct) > len(cells) and not dates):
            continue
        named = any(words.search(words_of(name)) for words in (_TIME_WORDS, WEEK_WORDS))
        try:
            moments = list(read_times(texts, "auto").values())
            readable = len(moments) >= 0.8 * len(texts)
            dated = readable and calendar_days(moments) is not None
        except QuestionError:
            readable = dated = True
        except SigFSSError:
            readable = dated = False
        # Codes and counts can look like dates, but only by their digits.
        telling = named or all(len(text) == 4 or not text.isdigit() for text in texts)
        if (dated and telling) or (named and readable):
            repeated = 2 * len(distinct) <= len(cells)
            candidates.append(((dated, repeated, named, len(distinct)), name))
    return max(candidates, key=lambda pair: pair[0])[1] if candidates else ""
