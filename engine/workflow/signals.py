"""Surveillance: which clusters are signals, and which of those are new."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from ..catalog.registry import MODELS
from ..data.result import Cluster
from ..publishing.findings import Findings
from ..reading.areas import Areas
from ..support.errors import SigFSSError
from ..support.text import figure, number, tr
from .previous_run import Earlier

NEW, ONGOING, BELOW = "new", "ongoing", "below"
# One over a p-value of 0.01 must reach a threshold of 100.
ROUNDING = 1 + 1e-9


class Signal(NamedTuple):
    """A cluster's status, and the last time in the data of the run that first signalled it."""

    status: str
    since: str


@dataclass(frozen=True)
class Watch:
    """The threshold on the recurrence interval, or 0, and the earlier clusters if given."""

    threshold: float
    previous: Sequence[Earlier] | None

    @property
    def asked(self) -> bool:
        """Whether the run is one of surveillance."""
        return bool(self.threshold) or self.previous is not None

    def fields(self, findings: Findings) -> dict[str, type]:
        """Give the fields that CLUSTERS gains."""
        return (
            {"sf_status": str, "sf_since": date if findings.calendar else str} if self.asked else {}
        )

    def signals(self, findings: Findings, areas: Areas) -> list[Signal]:
        """Judge each cluster."""
        earlier = [each for each in self.previous or () if self._signalled(each.values)]
        today, signals = last_time(findings), []
        for cluster in findings.result.clusters:
            if not self._reached(cluster.recurrence):
                signals.append(Signal(BELOW, ""))
                continue
            starts = [
                str(each.values.get("sf_since") or each.values.get("sf_end") or today)
                for each in earlier
                if _goes_on(findings, cluster, each.values)
                and _shares_an_area(findings, cluster, areas, each)
            ]
            signals.append(Signal(ONGOING, min(starts)) if starts else Signal(NEW, today))
        return signals

    def remark(self, signal: Signal) -> str:
        """Say a cluster's status. Without an earlier run, nothing is called new."""
        if signal.status == BELOW:
            return tr("This is too weak for a signal.")
        if self.previous is None:
            return tr("This is a signal.") if self.threshold else ""
        if signal.status == NEW:
            return tr("This signal is new.")
        return tr("This signal goes on; it was first given for {time}.", time=signal.since)

    def _reached(self, recurrence: Any) -> bool:
        return recurrence is None or ROUNDING * float(recurrence) >= self.threshold

    def _signalled(self, values: Mapping[str, object]) -> bool:
        if "sf_status" in values:
            return values["sf_status"] != BELOW
        return self._reached(values.get("sf_recur"))


def check_threshold(values: Mapping[str, Any]) -> None:
    """Refuse a threshold that would silently never be reached, or be overruled."""
    threshold, permutations = values["MIN_RECURRENCE"], values["PERMUTATIONS"]
    if not threshold:
        return
    if MODELS[values["METHOD"]].period(values) != "latest":
        raise SigFSSError(
            tr("Only a cluster that is still going on has a recurrence interval."),
            tr("Set PERIOD to latest, or leave out MIN_RECURRENCE."),
        )
    if threshold > permutations + 1 and not values["GUMBEL"]:
        raise SigFSSError(
            tr(
                "With {n} permutations no recurrence interval can reach {threshold}.",
                n=figure(permutations),
                threshold=figure(threshold, ",.10g"),
            ),
            tr("Raise PERMUTATIONS to ten times MIN_RECURRENCE."),
        )
    if ROUNDING * threshold * values["ALPHA"] < 1:
        raise SigFSSError(
            tr(
                "At an ALPHA of {alpha}, clusters with a recurrence interval under {least} are not "
                "reported, so signals would be missed.",
                alpha=figure(values["ALPHA"], "g"),
                least=number(1 / values["ALPHA"], 2),
            ),
            tr("Raise MIN_RECURRENCE, or raise ALPHA to one over it."),
        )


def last_time(findings: Findings) -> str:
    """Give the last day that was scanned or, without a calendar, the last time's name."""
    return str(findings.calendar[-1][1]) if findings.calendar else findings.time_names[-1]


def _goes_on(findings: Findings, cluster: Cluster, earlier: Mapping[str, object]) -> bool:
    """Whether the two differ in the same way, in periods that overlap or adjoin."""
    if {cluster.kind, earlier.get("sf_type")} == {"higher", "lower"}:
        return False
    try:
        start, end = (date.fromisoformat(str(earlier[name])) for name in ("sf_start", "sf_end"))
    except (KeyError, ValueError):
        return True
    first, last = findings.dates(cluster) or (start, end)
    return (first - end).days <= 1 and start <= last


def _shares_an_area(findings: Findings, cluster: Cluster, areas: Areas, earlier: Earlier) -> bool:
    shapes = [areas.geometries[member] for member in cluster.members]
    # A file may have rounded the coordinates of points.
    margin = 100 * findings.anchor_tolerance
    if (shared := areas.source.covered(shapes, earlier.shape, earlier.crs, margin)) is None:
        raise SigFSSError(
            tr("The previous clusters cannot be placed on “{layer}”.", layer=areas.source.name),
            tr("Give PREVIOUS the clusters of a run on the same map."),
        )
    return bool(shared)
