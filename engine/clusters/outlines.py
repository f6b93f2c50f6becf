"""From the chosen windows to the clusters that are reported: outlined, and joined where alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..inference.fit import Fit
from ..inference.hypothesis_test import Test
from ..inference.null_distribution import stream
from ..inference.scanner import Contributions
from ..support.arrays import Array, quotient
from ..support.progress import Progress
from .choice import Window
from .gibbs import attached, calibrated, certainties, colours

# With a smaller share of the sites in no cluster, all the other sites stand for the ordinary ones.
ORDINARY_SHARE = 0.2
# Two pieces tell one story if giving them one effect loses less log likelihood than this.
SAME_STORY = 5.0
# A higher or lower outline with more than this share of its areas on the other side drops them.
CONTRARY_SHARE = 0.1
# Outlines draw from the streams after those of any null map.
FIRST_STREAM = 2**20


@dataclass(frozen=True, eq=False)
class Region:
    """A cluster's `members`, its strongest `window`, the `tested` sites, and the tested score.

    No p-value of it goes under `least_p_value`.
    """

    members: Array
    window: Window
    tested: Array
    score: float
    least_p_value: float


class Outlines:
    """Shapes the clusters that one test gave."""

    def __init__(self, test: Test, fit: Fit, chosen: Sequence[Region]) -> None:
        self._test, self._fit, self._settings = test, fit, fit.settings
        self._ordinary = np.ones(len(fit.sites.points), dtype=bool)
        for cluster in chosen:
            self._ordinary[cluster.members] = False

    def refined(self, chosen: Sequence[Region], progress: Progress) -> tuple[list[Region], Array]:
        """Refine each outline, the strongest first; give each site's certainty too."""
        links, free, result = self._test.links, self._ordinary.copy(), []
        turns, certainty = colours(links), np.zeros(len(free))
        scanner = self._test.scanner
        levels = self._fit.means.levels[self._fit.sites.indices] * scanner.about_level
        critical = self._test.null.critical_score(0.05)
        for cluster in progress.over(chosen):
            window, contributions = cluster.members, self._contributions(cluster)
            numbers = stream(self._settings.seed, FIRST_STREAM + cluster.window.centre)
            # A user's own limit on the reported size says nothing against the window.
            stopped = cluster.window.at_limit(None)
            shares, fits = certainties(
                window, stopped, contributions, levels, links, turns, free, numbers, progress
            )
            if scanner.is_single(cluster.window.view):
                shares = 1.0 * np.isin(np.arange(len(free)), window)
            members = self._outline(cluster, shares, fits)
            # A likely area that is cut off, contrary or beyond the limits is not in this cluster.
            shares[np.setdiff1d(np.flatnonzero(shares > 0.5), members)] = 0
            own, needed = scanner.evidence(np.array([cluster.score, critical]))
            shares = calibrated(shares, float(quotient(own, needed)))
            certainty = np.maximum(certainty, np.minimum(shares, 0.5))
            certainty[members] = shares[members]
            free[window], free[members] = True, False
            result.append(replace(cluster, members=members))
        return result, certainty

    def joined(self, pieces: Sequence[Region], progress: Progress) -> list[Region]:
        """Let each piece take in the weaker ones that touch it and tell the same story."""
        owners, result = np.full(len(self._ordinary), -1), []
        for rank, piece in enumerate(pieces):
            owners[piece.members] = rank
        for rank, piece in enumerate(progress.over(pieces)):
            if owners[piece.members[0]] != rank:
                continue
            whole, tried = piece, {-1, *range(rank + 1)}
            while touching := set(owners[self._test.links[whole.members].indices].tolist()) - tried:
                progress.check()
                tried.add(min(touching))
                other = pieces[min(touching)]
                members = np.concatenate([whole.members, other.members])
                if self._fitting(whole, members).all() and all(
                    _alike(self._contributions(each), whole.members, other.members)
                    for each in (whole, other)
                ):
                    tested = np.concatenate([whole.tested, other.tested])
                    whole, owners[members] = replace(whole, members=members, tested=tested), rank
            result.append(whole)
        return result

    def _contributions(self, cluster: Region) -> Contributions:
        others = self._ordinary
        if others.mean() < ORDINARY_SHARE:
            others = ~np.isin(np.arange(len(others)), cluster.members)
        scanner = cluster.window.scanner or self._test.scanner
        return scanner.contributions(cluster.members, cluster.window.view, others)

    def _outline(self, cluster: Region, shares: Array, fits: bool) -> Array:
        """Take the sites that belong more likely than not, the surest first, within the limits."""
        window, links = cluster.members, self._test.links
        # A significant cluster none of whose areas is likely by itself keeps its likeliest ones.
        highest = shares[window].max()
        likely = (
            np.flatnonzero(shares > 0.5) if highest > 0.5 else window[shares[window] >= highest / 2]
        )
        likely = attached(likely, window, links)
        # In a window that fits, areas are contrary only by chance.
        if self._test.scanner.about_level and not (self._settings.model.scans_cases or fits):
            contrary = self._fit.means.contrary(self._fit.sites.indices[likely]).max(axis=1)
            if CONTRARY_SHARE < contrary.mean() < 1:
                likely = likely[~contrary]
        likely = likely[np.lexsort([~np.isin(likely, window), -shares[likely]])]
        members = attached(likely[self._fitting(cluster, likely)], window, links)
        return members if len(members) else window

    def _fitting(self, cluster: Region, sites: Array) -> Array:
        """Say which of these sites, taken in turn, stay within the limits on a cluster."""
        windows, window = self._test.scanner.windows, cluster.window
        limits, fits = windows.limits, windows.within_radius(window.shape, window.centre, sites)
        for quota in limits.quotas:
            fits &= (quota[sites] * fits).cumsum() <= 1 + 1e-12
        most = min(limits.size, self._settings.max_reported_areas or limits.size)
        return fits & (fits.cumsum() <= most)


def _alike(contributions: Contributions, one: Array, other: Array) -> bool:
    first, second, both = map(contributions.evidence, (one, other, np.concatenate([one, other])))
    return first * second > 0 and abs(first + second) - abs(both) < SAME_STORY
