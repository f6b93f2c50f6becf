"""Tell a morning's new signals from those that go on, and end those that are over."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

import numpy as np

from ..models.outbreak.expectation import BASELINE
from ..models.outbreak.morning import Morning, Null, Place
from ..publishing import figures
from ..publishing.naming import FEW_AREAS, around
from ..support.arrays import Array
from ..support.text import tr
from .signal import BACK, ENDED, GROWING, NEW, ONGOING, Signal

# A signal goes on while its own areas score this much. It takes more to begin one, so that a
# signal near the threshold is not new every other day.
HOLDS = 2.5
# It grows when its excess cases are this many times the most so far.
GROWTH = 1.25
# A signal is an ended one again if the two have this share of their areas in common.
ALIKE = 0.25


@dataclass(frozen=True, eq=False)
class Frame:
    """The keys and names of a scan's sites, and the first and last day of each of its times."""

    keys: Sequence[str]
    names: Sequence[str]
    calendar: Sequence[tuple[date, date]]

    @cached_property
    def _sites(self) -> dict[str, int]:
        return {key: site for site, key in enumerate(self.keys)}

    @cached_property
    def _lasts(self) -> list[date]:
        return [last for _, last in self.calendar]

    @cached_property
    def step(self) -> float:
        """The days in a time."""
        return ((self.calendar[-1][1] - self.calendar[0][0]).days + 1) / len(self.calendar)

    def sites(self, areas: Iterable[str]) -> Array:
        """Give the sites of those of these areas that are on the map."""
        return np.array(sorted(self._sites[key] for key in areas if key in self._sites), dtype=int)

    def areas(self, sites: Array) -> tuple[str, ...]:
        """Give the keys of some sites."""
        return tuple(sorted(self.keys[site] for site in sites.tolist()))

    def time(self, day: date) -> int:
        """Give the time in which a day lies, or the first."""
        return bisect_left(self._lasts, day)


class Tracking:
    """One morning's signals, given the `latest` state of each earlier one."""

    def __init__(
        self, morning: Morning, null: Null, level: float, frame: Frame, latest: Sequence[Signal]
    ) -> None:
        self._morning, self._null, self._level, self._frame = morning, null, level, frame
        self._day = frame.calendar[morning.time][1]
        self._critical = null.critical_score(level)
        # After a long pause in the runs, nobody knows that a signal went on.
        self._open = [x for x in latest if x.is_open and self._age(x) <= morning.span]
        self._past = [each for each in latest if each not in self._open]

    def signals(self) -> list[Signal]:
        """Give them all. A new one has the number 0."""
        parts, fresh = {each.number: list[Place]() for each in self._open}, list[Place]()
        for place in self._morning.clusters(self._null, self._level):
            host = self._host(place)
            (fresh if host is None else parts[host.number]).append(place)
        found = list(self._begun(fresh))
        going = [self._found(each, parts[each.number]) for each in self._open if parts[each.number]]
        others = [self._unfound(x, found, going) for x in self._open if not parts[x.number]]
        back = {each.number for each in found}
        lapsed = (each for each in self._past if each.is_open and each.number not in back)
        note = tr("There was no run for some time, so it is not known when it ended.")
        return [*found, *going, *others, *(self._closed(each, note) for each in lapsed)]

    def _age(self, signal: Signal) -> float:
        return (self._day - signal.day).days / self._frame.step

    def _host(self, place: Place) -> Signal | None:
        """Give the signal that a place carries on, unless it is news."""
        morning, frame, areas = self._morning, self._frame, self._frame.areas(place.sites)
        host = max(self._open, key=lambda each: each.likeness(areas), default=None)
        if host is None or not host.likeness(areas):
            return None
        known = {key for each in self._open for key in each.areas}
        beyond = morning.judge(frame.sites(set(areas) - known))
        excess = beyond.observed - beyond.expected
        if beyond.score >= self._critical and 2 * excess > place.observed - place.expected:
            return None
        if 2 * len(areas) > len(host.areas):
            return host
        rest = morning.judge(frame.sites(set(host.areas) - set(areas)))
        # A small part is news if it stands out even at the signal's own ratio, unless it is
        # all that the signal ever was.
        sharp = morning.judge(place.sites, max(1.0, host.ratio))
        is_later = frame.calendar[morning.time + 1 - sharp.duration][0] > host.since
        return None if sharp.score >= self._critical and (is_later or rest.score >= HOLDS) else host

    def _begun(self, places: Sequence[Place]) -> Iterator[Signal]:
        recent = [each for each in self._past if self._age(each) <= BASELINE]
        for parts in self._adjoining(places):
            signal = self._united(parts)
            former = max(recent, key=lambda each: each.likeness(signal.areas), default=None)
            if former is not None and former.likeness(signal.areas) >= ALIKE:
                recent.remove(former)
                signal = replace(signal, number=former.number, status=BACK)
            yield signal

    def _adjoining(self, places: Sequence[Place]) -> list[list[Place]]:
        """Group neighbours, as one outbreak in several windows, unless a small one stands out."""
        morning, groups = self._morning, list[list[Place]]()

        def belongs(place: Place, group: list[Place]) -> bool:
            links = morning.neighbours[place.sites]
            return any(links[:, each.sites].nnz for each in group) and all(
                morning.judge(one.sites, max(1.0, other.ratio)).score < self._critical
                for one, other in ((place, group[0]), (group[0], place))
                if 2 * len(one.sites) <= len(other.sites)
            )

        for place in places:
            if own := next((group for group in groups if belongs(place, group)), None):
                own.append(place)
            else:
                groups.append([place])
        return groups

    def _united(self, places: Sequence[Place]) -> Signal:
        """Give some places as one signal, which is as rare as the first of them."""
        place = places[0]
        if len(places) > 1:
            place = self._morning.judge(np.sort(np.concatenate([each.sites for each in places])))
        return self._told(place, places[0].score)

    def _found(self, former: Signal, places: Sequence[Place]) -> Signal:
        now = self._united(places)
        return self._after(former, now, GROWING if now.peak >= GROWTH * former.peak else ONGOING)

    def _unfound(self, former: Signal, new: Sequence[Signal], going: Sequence[Signal]) -> Signal:
        """Judge a signal that no place carries on by its own areas, against its own baseline."""
        morning, frame = self._morning, self._frame
        for other in going:
            if 2 * len(set(former.areas) & set(other.areas)) > len(former.areas):
                return self._closed(former, tr("It is now part of signal {n}.", n=other.number))
        smaller = (each.areas for each in new if len(each.areas) < len(former.areas))
        sites = frame.sites(set(former.areas).difference(*smaller))
        if not len(sites):
            return self._closed(former, tr("None of its areas is left."))
        before = morning.compared(span=morning.time + 1 - frame.time(former.began))
        place = morning.judge(sites, expected=before)
        if place.score >= HOLDS:
            return self._after(former, self._told(place), ONGOING)
        if 2 * (morning.outlook.coverage[sites, -1] > 0).sum() < len(sites):
            note = tr("Its areas have not sent their latest cases.")
            return replace(self._after(former, self._told(place), ONGOING), note=note)
        return self._after(former, self._told(place), ENDED)

    def _closed(self, former: Signal, note: str) -> Signal:
        """End a signal that cannot be judged, and so has no figures."""
        nothing = replace(former, observed=0.0, expected=0.0, recurrence=None)
        return replace(nothing, day=self._day, status=ENDED, note=note)

    def _after(self, former: Signal, now: Signal, status: str) -> Signal:
        return replace(
            now,
            number=former.number,
            status=status,
            since=former.since,
            began=former.began,
            peak=max(former.peak, now.peak),
            note=f"{self._in_all(former.began, now)} {self._recount(former)}".strip(),
        )

    def _in_all(self, began: date, now: Signal) -> str:
        """Give the cases since a signal began, if its figures cover less."""
        raw, times = self._morning.outlook.raw, self._morning.time + 1 - self._frame.time(began)
        if now.start <= began or times > raw.shape[1]:
            return ""
        cases = figures.observed(raw[self._frame.sites(now.areas), -times:].sum())
        return tr("Its cases since {day} are {n} in all.", day=began, n=cases)

    def _recount(self, former: Signal) -> str:
        """Say if the cases of the last morning have been corrected since."""
        morning, frame = self._morning, self._frame
        first, last, sites = (
            frame.time(former.start),
            frame.time(former.day),
            frame.sites(former.areas),
        )
        same = frame.calendar[first][0], frame.calendar[last][1], len(sites)
        if same != (former.start, former.day, len(former.areas)) or not former.expected:
            return ""
        cases = morning.outlook.raw[sites][:, first - morning.time - 1 : last - morning.time].sum()
        # Where cases arrive late, more of them are no correction.
        if cases == former.observed or (
            cases > former.observed and morning.outlook.complete[0] < 1
        ):
            return ""
        return tr(
            "The {before} cases that it had up to {day} have since been corrected to {now}.",
            before=figures.observed(former.observed),
            day=former.day,
            now=figures.observed(cases),
        )

    def _told(self, place: Place, score: float | None = None) -> Signal:
        """Give a place as a new signal. `score` is that with which it passed the threshold."""
        morning, frame = self._morning, self._frame
        start = frame.calendar[morning.time + 1 - place.duration][0]
        observed, expected = (
            each[place.sites, -place.duration :].sum(axis=1) for each in morning.expected[:2]
        )
        names = [
            frame.names[site] for site in place.sites[np.argsort(expected - observed)].tolist()
        ]
        where = around(len(names), names[0]) if len(names) > FEW_AREAS else figures.joined(names)
        rarity = None if score is None else frame.step / morning.p_value(self._null, score)
        figures_ = float(place.observed), float(f"{place.expected:.6g}")
        return Signal(
            0,
            self._day,
            NEW,
            self._day,
            frame.areas(place.sites),
            where,
            start,
            *figures_,
            rarity and float(f"{rarity:.4g}"),
            start,
            round(figures_[0] - figures_[1], 3),
        )
