"""Read a table that may hold several diseases, as a dataset for each on the same times."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np

from ..data.counts import Counts
from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import figure, plural, tr
from .counting.measures import measure
from .tables.assembly import Rows
from .tables.cells import Table, as_text
from .tables.series import variable_name
from .timing.baseline import Timeline
from .timing.timeline import make_timeline
from .to_dataset import Fetched, Reading, reading_of

MOST_DISEASES = 200


class Disease(NamedTuple):
    """`listed` is (3, cases), the row, area and time of each, where `rows` are a list of cases."""

    name: str
    reading: Reading
    rows: Rows
    listed: Array | None

    @property
    def counts(self) -> Counts:
        """Its cases, which a scan of cases always reads."""
        return cast("Counts", self.reading.dataset.counts)


def diseases(fetched: Fetched, progress: Progress) -> Iterator[Disease]:
    """Yield one for each field of values, and for each name in the column of diseases.

    A name that has no row among the scanned times is passed over.
    """
    plan, recipe = fetched.plan, fetched.recipe
    whole = make_timeline(fetched.rows.table, plan, recipe)
    groups, notices = _groups(fetched.rows.table, plan.disease_column)
    fetched = replace(fetched, notices=(*fetched.notices, *notices))
    for group, chosen in progress.over(list(groups.items())):
        rows, timeline = _part(fetched.rows, whole, chosen) if group else (fetched.rows, whole)
        if timeline.of_row is not None and timeline.of_row.max() < 0:
            continue
        for series in plan.variables:
            own = replace(plan, variables=(series,))
            measures = measure(rows, own, recipe, fetched.census, progress.split(0, 1)[0], timeline)
            field = variable_name(series.name)
            name = group or recipe["MEASURE"].strip() or field
            if len(plan.variables) > 1:
                name = f"{group} ({field})" if group else field
            yield Disease(name, reading_of(fetched, measures), rows, measures.listed)


def _groups(table: Table, column: str) -> tuple[dict[str, list[int]], list[Notice]]:
    """Give each name its rows. Letter case does not tell two apart."""
    if not column:
        return {"": []}, []
    texts, rows = list(map(as_text, table.columns[column])), dict[str, list[int]]()
    for row, text in enumerate(texts):
        rows.setdefault(text.casefold(), []).append(row)
    unnamed = rows.pop("", [])
    if not 0 < len(rows) <= MOST_DISEASES:
        raise SigFSSError(
            tr(
                "In “{layer}”, field “{field}” holds {n} different names of diseases.",
                layer=table.name,
                field=column,
                n=figure(len(rows)),
            ),
            tr("Choose the field that names each row's disease."),
        )
    groups = {texts[each[0]]: each for _, each in sorted(rows.items())}
    if not unnamed:
        return groups, []
    text = plural(
        len(unnamed),
        "{place} is empty, so that row was not counted.",
        "{place} is empty. That is so in {n} rows, which were not counted.",
        place=table.locate(column, unnamed[0]),
    )
    return groups, [Notice("unnamed_disease", text)]


def _part(rows: Rows, timeline: Timeline, chosen: Sequence[int]) -> tuple[Rows, Timeline]:
    def picked(values: Array | None) -> Array | None:
        return None if values is None else values[np.asarray(chosen)]

    of_row, written, delays = map(picked, (timeline.of_row, timeline.written, timeline.delays))
    return rows.subset(chosen), replace(timeline, of_row=of_row, written=written, delays=delays)
