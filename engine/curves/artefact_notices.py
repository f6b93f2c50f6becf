"""Faults in reporting, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..data.dataset import Dataset
from ..data.result import Notice
from ..support.arrays import Array
from ..support.text import listing, plural, tr
from .reporting import ARTEFACTS, LATE, STARTED, STOPPED, Artefact

# So many areas are told of one by one, and so many named in a list.
MOST_TOLD, MOST_NAMED = 3, 20


def about_artefacts(
    artefacts: Sequence[Artefact], dataset: Dataset, rows: Array
) -> Iterator[Notice]:
    """Give a notice for each kind. The artefacts' sites index these `rows` of the dataset."""
    for kind in ARTEFACTS:
        # Of a backlog that came in parts, the last tells the whole.
        own = list({each.sites: each for each in artefacts if each.kind == kind}.values())
        names = dataset.names(rows[np.unique([s for each in own for s in each.sites]).astype(int)])
        if kind == LATE or len(names) > MOST_TOLD:
            texts = [_together(kind, names, dataset.time_names[own[0].first])] if own else []
        else:
            texts = [
                _alone(each, dataset.area_names[rows[site]], dataset.time_names)
                for each in own
                for site in each.sites
            ]
        yield from (Notice(kind, text) for text in texts)


def _alone(artefact: Artefact, area: str, times: Sequence[str]) -> str:
    values = {"area": area, "first": times[artefact.first], "last": times[artefact.last]}
    if artefact.kind == STOPPED:
        return tr(
            "{area} has sent no cases from {first} on, though it usually has some. It may have "
            "stopped reporting, and an outbreak there would be missed.",
            **values,
        )
    if artefact.kind == STARTED:
        return tr(
            "{area} had no cases before {last}, and then about as many as other areas. It seems to "
            "have begun reporting. That alone raises no alert.",
            **values,
        )
    told = tr("{area} sent nothing from {first} on, and then many cases for {last}.", **values)
    if artefact.exceed:
        return f"{told} {tr('A backlog would explain only some of them.')}"
    return f"{told} {tr('This looks like a backlog, so it raises no alert.')}"


def _together(kind: str, names: Sequence[str], first: str) -> str:
    areas, n = listing(names, MOST_NAMED), len(names)
    if kind == LATE:
        return plural(
            n,
            "1 area seems not to have sent its cases from {first} on: {areas}. An outbreak there "
            "would be missed.",
            "{n} areas seem not to have sent their cases from {first} on: {areas}. An outbreak "
            "there would be missed.",
            first=first,
            areas=areas,
        )
    if kind == STOPPED:
        return tr(
            "{n} areas that usually have cases have sent none of late: {areas}. They may have "
            "stopped reporting, and an outbreak there would be missed.",
            n=n,
            areas=areas,
        )
    if kind == STARTED:
        return tr(
            "{n} areas seem to have begun reporting, which raises no alert: {areas}.",
            n=n,
            areas=areas,
        )
    return tr(
        "{n} areas sent nothing for a time, and then many cases at once: {areas}. What looks like "
        "a backlog raises no alert.",
        n=n,
        areas=areas,
    )
