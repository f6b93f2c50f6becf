"""A result with the names and settings that it takes to explain it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..catalog.model import Wording
from ..catalog.settings import Settings
from ..data.result import Cluster, ScanResult
from ..reading.counting.ages import named_as_age
from ..support.arrays import Array
from ..support.dates import MONTH, day_range, step_of, written
from ..support.language import in_every_language, language
from ..support.text import listing, mark, number, tr
from .pieces import larger_pieces

# A measure with one of these words can follow a number. Any other follows "cases of". A translation
# keeps their order.
COUNTED = mark(
    "cases deaths births admissions visits calls patients diagnoses events incidents accidents "
    "crashes crimes infections injuries notifications consultations people"
)
# A cluster is left off the map if earlier ones cover more than this share of it.
COVERED = 0.3
RATE_UNITS = {
    "day": mark("per {n} a day"),
    "week": mark("per {n} a week"),
    "month": mark("per {n} a month"),
    "quarter": mark("per {n} a quarter"),
    "year": mark("per {n} a year"),
    "": mark("per {n}"),
}
UNDATED = mark("the whole period")


class Ends(NamedTuple):
    """The start and the end of a period in words, and whether they are days."""

    first: str
    last: str
    are_days: bool = False


def counted_word(word: str) -> str:
    """Give a word of COUNTED, from any language, in the one that is spoken; otherwise nothing."""
    lists = (each.split() for each in in_every_language(COUNTED))
    pairs = (pair for words in lists for pair in zip(words, tr(COUNTED).split()))
    return next((own for other, own in pairs if other == word.casefold()), "")


def spoken_name(field: str) -> str:
    """Translate the name of a field if it is one of the few words that are known."""
    word = counted_word("cases" if field.casefold() == "case" else field)
    if field == "value":
        return tr("the value")
    return word if word and word != field.casefold() else field


class Pooled(NamedTuple):
    """Cases at each time, and the blocks of times over which they were spread evenly, if any."""

    cases: Array
    blocks: Sequence[slice] | None

    @property
    def merges(self) -> bool:
        """Whether any two times were pooled."""
        return any(block.stop - block.start > 1 for block in self.blocks or ())

    def spread(self, values: Array) -> Array:
        """Even out other values over the same blocks. Times in no block are hidden."""
        if self.blocks is None:
            return values
        evened = np.full(len(values), np.nan)
        for block in self.blocks:
            evened[block] = values[block].mean()
        return evened

    def period_at(self, time: int) -> tuple[int, int]:
        """Give the first and last of the times that this one was pooled with."""
        own = (block for block in self.blocks or () if block.start <= time < block.stop)
        return next(((block.start, block.stop - 1) for block in own), (time, time))


@dataclass(frozen=True, eq=False)
class Findings:
    """What the panel, the report and the project hold of one scan."""

    result: ScanResult
    settings: Settings
    variable_names: Sequence[str]
    # One for each of the result's times.
    time_names: Sequence[str]
    axis: str
    # For each field that could name the areas, their names. The empty field names them by id.
    labels: Mapping[str, Sequence[str]]
    # The middle of each area's bounding box, which finds it again whatever its feature id becomes.
    anchors: Array
    # Whether radii are in metres, rather than in the layer's own units.
    metric: bool
    plugin_version: str
    finished: str
    # The first and last day of each of the result's times, where they are on the calendar.
    calendar: tuple[tuple[date, date], ...] | None = None
    # The strata and covariates that were taken out.
    adjusted_for: tuple[str, ...] = ()
    # The variables as the data names them, before any division by a population.
    field_names: tuple[str, ...] = ()
    # The number of people that a rate refers to; None unless cases were divided by people.
    per: float | None = None
    # The standard population of the standardised rates.
    standard: str = ""
    # Whether the curves are plain numbers of cases.
    are_cases: bool = False
    # Each area's mean population, where one was given.
    population: Array | None = None
    # In a published copy that hides something: the threshold, and for each cluster by its members
    # what may be told of each variable's cases over time.
    hidden_below: int = 0
    pooled: Mapping[tuple[int, ...], Sequence[Pooled]] = field(default_factory=dict)
    # Where clusters overlap: the term that the map shows, and a cluster that it must not leave out.
    # With no term, it is that of the first cluster.
    map_term: str = ""
    map_first: int = 0
    # In a focused test, the sites' names.
    site_names: Sequence[str] = ()
    # The area, and the x and y of the anchor, of each feature that was joined with another.
    joined: Array = field(default_factory=lambda: np.empty((0, 3)))
    # (areas, times): the people behind the rates, where they are known.
    people: Array = field(default_factory=lambda: np.empty((0, 0)))
    # Whether a field that was adjusted for holds bands of age, whatever it is called.
    age_bands: bool = False

    @property
    def has_counts(self) -> bool:
        """Whether there are observed and expected cases."""
        return self.result.observed.size > 0

    @property
    def counts_cases(self) -> bool:
        """Whether the model is a scan of cases."""
        return self.settings.model.scans_cases

    @property
    def is_share(self) -> bool:
        """Whether the cases are part of a total. So are the people of each category."""
        return self.result.totals.size > 0

    @property
    def has_categories(self) -> bool:
        """Whether the variables are the categories that the people fall into."""
        return self.settings.model.has_categories

    @property
    def stopped_early(self) -> bool:
        """Whether the null maps stopped once it was plain that nothing is significant."""
        fewer = self.result.permutations < self.settings.permutations
        return fewer and self.settings.uses("STOP_EARLY")

    @property
    def is_spatial(self) -> bool:
        """Whether places were compared, rather than the whole map's times alone."""
        return self.settings.family.is_spatial

    @property
    def wording(self) -> Wording:
        """How the model tells of its test."""
        return self.settings.model.wording(self.settings, self.result)

    @property
    def compares_within_times(self) -> bool:
        """Whether the cases expected at each time add up to the whole map's at that time."""
        return self.settings.model.compares_within_times(self.settings)

    @property
    def given_expected(self) -> bool:
        """Whether the data had expected cases in place of a population."""
        return self.has_counts and self.per is None and not self.are_cases

    @property
    def is_steady(self) -> bool:
        """Whether, for want of a population, as many cases were expected on every day."""
        return any(each.code == "steady_population" for each in self.result.notices)

    @property
    def adjustments(self) -> tuple[str, ...]:
        """The strata and covariates alone: `adjusted_for` names given expected cases first."""
        return self.adjusted_for[self.given_expected :]

    @property
    def adjusts_for_age(self) -> bool:
        """Whether age is among the adjustments."""
        return bool(self.age_bands or self.standard or any(map(named_as_age, self.adjustments)))

    @cached_property
    def like_counts(self) -> Array:
        """Flag the variables that nobody called cases, but whose values look like them."""
        curves = self.result.curves
        if self.about_cases or self.result.weighted or self.settings["RATES_ARE_PER"]:
            return np.zeros(curves.shape[2], dtype=bool)
        known, is_whole = np.isfinite(curves).sum(axis=(0, 1)), curves == np.round(curves)
        # Bridged values are not whole, and a published copy may have none left.
        whole = (is_whole & (curves >= 0)).sum(axis=(0, 1)) >= known / 2
        sparse = (curves == 0).sum(axis=(0, 1)) >= known / 2
        warned = any(notice.code == "raw_counts" for notice in self.result.notices)
        return whole & (warned | (sparse & (is_whole.sum(axis=(0, 1)) == known)))

    @property
    def about_cases(self) -> bool:
        """Whether the measure is something counted, even if only its rates were kept."""
        return self.has_counts or self.are_cases or self.per is not None

    @property
    def step(self) -> str:
        """The key in STEPS of what each time is, or "" if they are none of these."""
        return step_of(self.calendar)

    @property
    def shift_unit(self) -> float:
        """The days in one unit of the result's times or, off the calendar, the time steps."""
        times, calendar = self.result.times, self.calendar
        if calendar:
            return float((calendar[-1][0] - calendar[0][0]).days / np.ptp(times))
        return float(1 / np.median(np.diff(times)))

    def ends(self, period: tuple[int, int] = (0, -1)) -> tuple[str, str]:
        """Name the start and the end of a period, as a file should hold them.

        Weeks go by their days, which anyone can place; so do longer times that are named by a day.
        """
        first, last = (self.time_names[index] for index in period)
        if self.calendar and (self.step == "week" or re.fullmatch(r"\d{4}-(\d\d-|W)\d\d", first)):
            return self.calendar[period[0]][0].isoformat(), self.calendar[period[1]][1].isoformat()
        return first, last

    def in_words(self, period: tuple[int, int] = (0, -1), short: bool = False) -> Ends:
        """Name them as people write them."""
        first, last = self.ends(period)
        if self.calendar:
            start, end = self.calendar[period[0]][0], self.calendar[period[1]][1]
            if self.step in ("month", "quarter") and start.day == 1:
                return Ends(written(start, MONTH, short), written(end, MONTH, short))
            if self.step == "year" and (start.month, start.day) == (1, 1):
                return Ends(str(start.year), str(end.year))
            if first == start.isoformat():
                return Ends(*day_range(start, end, short), are_days=True)
        return Ends(first, last)

    def start_of(self, time: int) -> str:
        """Name a time briefly, by its start."""
        first, _, are_days = self.in_words((time, time), short=True)
        return written(self.calendar[time][0], short=True) if self.calendar and are_days else first

    @property
    def is_undated(self) -> bool:
        """Whether the data has one time, which it does not name."""
        return len(self.time_names) == 1 and self.time_names[0] in in_every_language(UNDATED)

    @property
    def title(self) -> str:
        """The user's title, or one made of what was scanned."""
        first, last, _ = self.in_words()
        return self.settings["TITLE"].strip() or tr(
            mark("Clusters of {measures}")
            if self.is_undated
            else mark("Clusters of {measures}, {first}")
            if first == last
            else mark("Clusters of {measures}, {first} to {last}"),
            measures=(len(self.measures) == 1 and self.settings["MEASURE"].strip())
            or listing(self.subjects, 3),
            first=first,
            last=last,
        )

    @property
    def source(self) -> str:
        """Who published the data, if the user said."""
        return self.settings["SOURCE"].strip()

    @property
    def measures(self) -> list[str]:
        """What each variable measures."""
        return [self.measure(variable) for variable in range(len(self.variable_names))]

    @property
    def subjects(self) -> list[str]:
        """What was scanned. The user's one name for categories stands for them all."""
        given = self.settings["MEASURE"].strip()
        return [given] if self.has_categories and given and ";" not in given else self.measures

    def measure(self, variable: int = 0) -> str:
        """Name a variable in the user's words. Where it counts cases, it can follow a number."""
        own = (self.field_names or self.variable_names)[variable]
        given, several = self._for_each("MEASURE"), len(self.variable_names) > 1
        if self.has_categories and len(set(given)) == 1:
            return own
        name = given[variable] or spoken_name(own)
        if self.about_cases:
            name = re.sub(rf"^(?:{language().articles})", "", name) or name
        if self.about_cases and not self.is_share and not any(map(counted_word, name.split())):
            name = tr("cases of {name}", name=name) if given[variable] or several else tr("cases")
        return f"{name} ({own})" if given[variable] and given.count(given[variable]) > 1 else name

    def unit(self, variable: int = 0) -> str:
        """Give the unit of a variable's values. A rate always says of how many people."""
        given = "%" if self.is_share else self._for_each("UNIT")[variable]
        if self.per is None or any(each.isdigit() or each in "%‰" for each in given):
            return given
        return f"{given} {tr(RATE_UNITS[self.step], n=number(self.per, 1))}".strip()

    def _for_each(self, setting: str) -> list[str]:
        """Read a text that serves every variable, or has a part for each between semicolons."""
        text, count = self.settings[setting], len(self.variable_names)
        parts = text.split(";") if text.count(";") == count - 1 else [text] * count
        return [part.strip() for part in parts]

    def cluster_at(self, index: int | None) -> Cluster:
        """Give a cluster; with no `index`, the most likely window."""
        return self.result.most_likely_cluster if index is None else self.result.clusters[index]

    @cached_property
    def overlap(self) -> bool:
        """Whether an area is in more than one cluster."""
        rows = [row for each in self.result.clusters for row in each.members]
        return len(rows) > len(set(rows))

    @property
    def found_terms(self) -> list[str]:
        """The terms of the clusters, in the order of their first."""
        return list(dict.fromkeys(each.term for each in self.result.clusters))

    @property
    def shown_term(self) -> str:
        """The term that the map shows, or "" for all."""
        return self.map_term or (self.result.clusters[0].term if self.overlap else "")

    @property
    def sole_term(self) -> str:
        """The term that the map shows, also where there is no other."""
        terms = self.found_terms
        return self.shown_term or (terms[0] if len(terms) == 1 else "")

    def showing(self, term: str, first: int = 0) -> Findings:
        """Give a copy whose map shows another term."""
        return replace(self, map_term=term, map_first=first)

    def other_maps(self) -> list[Findings]:
        """Give a copy for each term that the map does not show."""
        return [
            self.showing(term) for term in self.found_terms if self.shown_term not in ("", term)
        ]

    @cached_property
    def drawn(self) -> dict[int, Cluster]:
        """The clusters on the map, by rank. An area takes the colour of the first that holds it."""
        listed, taken, found = list(enumerate(self.result.clusters, 1)), set[int](), {}
        for rank, cluster in listed[self.map_first : self.map_first + 1] + listed:
            covered = len(taken.intersection(cluster.members)) > COVERED * len(cluster.members)
            if self.shown_term in ("", cluster.term) and not covered:
                found[rank] = cluster
                taken.update(cluster.members)
        return found

    @property
    def drawn_ranks(self) -> Array:
        """For each area, the rank of the cluster that the map shows there, or 0."""
        ranks = np.zeros(len(self.anchors), dtype=int)
        for rank, cluster in reversed(self.drawn.items()):
            ranks[list(cluster.members)] = rank
        return ranks

    def drawn_pieces(self) -> Iterator[tuple[int, Cluster, Array]]:
        """Yield the rows of each larger piece that the map shows, with its cluster and rank."""
        ranks = self.drawn_ranks
        for rank, cluster in self.drawn.items():
            for rows in larger_pieces(self._tree, np.flatnonzero(ranks == rank)):
                yield rank, cluster, rows

    def is_hidden(self, cluster: Cluster) -> bool:
        """Whether publishing took this cluster's figures away, for its few cases."""
        lacking = (x.tally is None or np.isnan(x.tally.observed) for x in cluster.differences)
        return bool(self.hidden_below and np.isnan(cluster.statistic) and any(lacking))

    def dates(self, cluster: Cluster) -> tuple[date, date] | None:
        """Give the first and last day of a cluster's span, or else of the whole series."""
        first, last = cluster.span or (0, -1)
        return (self.calendar[first][0], self.calendar[last][1]) if self.calendar else None

    def comparison(self, cluster: Cluster) -> Array:
        """Give the rows that a cluster is compared with."""
        if not self.is_spatial:
            return np.array(cluster.members)
        apart = self.result.clusters if self.result.against_unclustered else ()
        taken = [row for each in (cluster, *apart) for row in each.members]
        return np.setdiff1d(np.arange(len(self.anchors)), [*taken, *self.result.excluded])

    def cases_over_time(self, cluster: Cluster, variable: int = 0) -> Pooled:
        """Give a cluster's observed cases. Only publishing pools any times."""
        if self.hidden_below:
            return self.pooled[cluster.members][variable]
        cases = self.result.observed if self.has_counts else self.result.curves
        return Pooled(np.nansum(cases[list(cluster.members), :, variable], axis=0), None)

    @cached_property
    def _sizes(self) -> Array | None:
        sizes = self.population
        if sizes is None and self.has_counts:
            sizes = np.nansum(self.result.expected, axis=(1, 2))
        if sizes is None or np.allclose(sizes[sizes > 0], np.nanmax(sizes), rtol=1e-6, atol=0):
            return None
        return sizes

    @property
    def knows_sizes(self) -> bool:
        """Whether some areas are larger than others, by their population or expected cases."""
        return self._sizes is not None

    def by_size(self, areas: Iterable[int]) -> list[int]:
        """Give areas from the largest down or, if sizes are not known, by their names."""
        rows = sorted(areas, key=lambda row: self.area_names[row].casefold())
        if self._sizes is None:
            return rows
        return [rows[index] for index in np.argsort(-self._sizes[rows], kind="stable")]

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.anchors)

    def pieces(self, cluster: Cluster) -> list[Array]:
        """Give the rows of each larger piece of a cluster, the largest first."""
        return larger_pieces(self._tree, np.array(cluster.members))

    @property
    def area_names(self) -> Sequence[str]:
        """The areas' names, from the chosen label field."""
        return self.labels.get(self.settings["LABEL_FIELD"], self.labels[""])

    @property
    def scanned(self) -> int:
        """How many areas had data."""
        return len(self.anchors) - len(self.result.excluded)

    @property
    def anchor_tolerance(self) -> float:
        """How far saving a layer in another format may move an anchor."""
        return float(1e-7 * np.ptp(self.anchors, axis=0).max())

    @cached_property
    def _swings(self) -> Array:
        """Each area's mean change of slope, which a steady trend does not raise."""
        slopes = np.diff(self.result.curves, axis=1) / np.diff(self.result.times)[:, None]
        return np.abs(np.diff(slopes, axis=1)).mean(axis=1)

    def swing_ratios(self, cluster: Cluster) -> list[float]:
        """Give each variable's median swing in a cluster over that elsewhere; 1 if one is 0."""
        inside = np.median(self._swings[list(cluster.members)], axis=0)
        outside = np.median(self._swings[self.comparison(cluster)], axis=0)
        return [
            float(a / b) if min(a, b) > 1e-9 * max(a, b) else 1.0 for a, b in zip(inside, outside)
        ]

    def has_the_areas_of(self, other: Findings) -> bool:
        """Whether both scanned the same places, in any order."""
        mine, theirs = (np.sort(each.anchors, axis=0) for each in (self, other))
        return mine.shape == theirs.shape and np.abs(mine - theirs).max() <= self.anchor_tolerance

    def areas_at(self, x: float, y: float) -> list[int]:
        """Give the areas that have a feature with this anchor."""
        areas, points = self.places
        found: list[int] = areas[np.hypot(*(points - (x, y)).T) <= self.anchor_tolerance].tolist()
        return found

    @cached_property
    def places(self) -> tuple[Array, Array]:
        """The area and the anchor of each feature, of which a joined area has several."""
        joined = self.joined[:, 0].astype(int)
        alone = np.setdiff1d(np.arange(len(self.anchors)), joined)
        return np.append(alone, joined), np.vstack([self.anchors[alone], self.joined[:, 1:]])
