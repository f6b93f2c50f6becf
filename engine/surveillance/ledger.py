"""One disease's signals in memory: what each day's runs have said."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

from ..support.text import tr
from .signal import NEW, WITHDRAWN, Mark, Signal, at_its_height, by_number, in_order

# A correction may bring a signal forward by so many times.
SOON = 7


class Ledger:
    """`days` holds the signals of the last run for each day. `runs` counts all the runs.

    Nobody ran the `missed` days, which a later morning has caught up. A time has `step` days.
    """

    def __init__(self) -> None:
        self.days: dict[date, list[Signal]] = {}
        self.marks: list[Mark] = []
        self.missed: set[date] = set()
        self.runs, self.step = 0, 0

    def signals(self) -> list[Signal]:
        """Give them all, day by day."""
        return [signal for day in sorted(self.days) for signal in self.days[day]]

    def before(self, day: date) -> list[Signal]:
        """Give each signal as it last stood before a day."""
        earlier = (x for x in self.signals() if x.day < day and x.status != WITHDRAWN)
        return list({each.number: each for each in earlier}.values())

    def enter(self, day: date, found: Iterable[Signal]) -> list[Signal]:
        """Give a day's signals their numbers, and withdraw those that an earlier run had alone.

        A signal keeps the number that it had in an earlier run of the same day, or got later.
        """
        found, known = list(found), {each.number for each in self.before(day)}
        left = [x for x in self.days.get(day, ()) if x.number not in {s.number for s in found}]
        every = self.signals()
        last = max((each.number for each in every), default=0)
        later = [x for x in every if x.status == NEW and 0 < (x.day - day).days <= SOON * self.step]
        for index, signal in enumerate(found):
            if signal.number:
                continue
            taken = known | {each.number for each in found}
            same = (x for x in left + later if x.number not in taken and x.likeness(signal.areas))
            former = max(same, key=lambda each: each.likeness(signal.areas), default=None)
            last += former is None
            found[index] = replace(signal, number=last if former is None else former.number)
        note = tr("An earlier run for this day gave it with these figures. It is no signal now.")
        left = [x for x in left if x.number not in {each.number for each in found}]
        found += [replace(each, status=WITHDRAWN, recurrence=None, note=note) for each in left]
        found, stored = sorted(found, key=in_order), self.days.get(day, [])
        agrees = len(found) == len(stored) and all(map(Signal.agrees_with, found, stored))
        self.days[day] = stored if agrees else found
        return self.days[day]

    def told(self, day: date) -> list[Signal]:
        """Give a day's signals, with the news of the missed days just before it."""
        run = max((x for x in self.days if x < day and x not in self.missed), default=date.min)
        since = by_number(x for x in self.signals() if run < x.day <= day)
        return sorted((_summed_up(each, day) for each in since), key=in_order)

    def marks_of(self, signal: Signal) -> list[Mark]:
        """Give the marks since a signal was new, or last came back."""
        return [x for x in self.marks if x.number == signal.number and x.day >= signal.since]


def _summed_up(states: Sequence[Signal], day: date) -> Signal:
    """Give a signal as it last stood, but as news if it was that on a missed day."""
    last, first = states[-1], next((each for each in states if each.alerts), None)
    if first is None or first.day == day or last.status == WITHDRAWN:
        return last
    note = tr("It came up on {day}, for which there was no run.", day=first.day)
    if last.is_open:
        return replace(last, status=first.status, note=f"{note} {last.note}".strip())
    peak = at_its_height(states)
    ended = tr("These figures end on {day}. It no longer stands out.", day=peak.day)
    return replace(peak, status=first.status, note=f"{note} {ended}")
