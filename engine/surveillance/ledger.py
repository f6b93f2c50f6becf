"""One disease's signals in memory: what each day's runs have said."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from ..support.text import tr
from .signal import WITHDRAWN, Mark, Signal, in_order


class Ledger:
    """`days` holds the signals of the last run for each day. `runs` counts all the runs."""

    def __init__(self) -> None:
        self.days: dict[date, list[Signal]] = {}
        self.marks: list[Mark] = []
        self.runs = 0

    def signals(self) -> list[Signal]:
        """Give them all, day by day."""
        return [signal for day in sorted(self.days) for signal in self.days[day]]

    def before(self, day: date) -> list[Signal]:
        """Give each signal as it last stood before a day."""
        earlier = (x for x in self.signals() if x.day < day and x.status != WITHDRAWN)
        return list({each.number: each for each in earlier}.values())

    def enter(self, day: date, found: Iterable[Signal]) -> list[Signal]:
        """Give a day's signals their numbers, and withdraw those that an earlier run had alone.

        A signal keeps the number that it had in an earlier run of the same day.
        """
        found, known = list(found), {each.number for each in self.before(day)}
        left = [x for x in self.days.get(day, ()) if x.number not in {s.number for s in found}]
        last = max((each.number for each in self.signals()), default=0)
        for index, signal in enumerate(found):
            if signal.number:
                continue
            same = (x for x in left if x.number not in known and x.likeness(signal.areas))
            former = max(same, key=lambda each: each.likeness(signal.areas), default=None)
            if former is None:
                last += 1
            else:
                left.remove(former)
            found[index] = replace(signal, number=last if former is None else former.number)
        note = tr("An earlier run for this day gave it with these figures. It is no signal now.")
        found += [replace(each, status=WITHDRAWN, recurrence=None, note=note) for each in left]
        self.days[day] = sorted(found, key=in_order)
        return self.days[day]

    def marks_of(self, signal: Signal) -> list[Mark]:
        """Give the marks since a signal was new, or last came back."""
        return [x for x in self.marks if x.number == signal.number and x.day >= signal.since]
