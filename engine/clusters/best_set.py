"""The disjoint significant windows that together hold the most evidence.

Each window gains its evidence less the critical one, so a cluster is split only where its parts
hold a whole significant cluster's worth more than it does. No test is added.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..inference.scanner import Scanner
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..support.threads import run_jobs
from ..windows.orderings import Orderings
from .choice import Window, rounded, strongest_first

# Each order offers its best window in each band of sizes, and bands grow by this factor.
BAND = 1.4
# A window is passed over if its centre lies in this inner share of a better one of its band.
CORE = 0.2
MOST_ROUNDS = 8


def best_set(
    scanner: Scanner,
    bounds: Sequence[Array],
    critical: float,
    largest: int | None,
    progress: Progress,
    threads: int | None,
) -> list[Window]:
    """Choose among the windows that score above `critical`; give them strongest first."""
    listing, choosing = progress.split(3, 1)
    windows, bands = _candidates(scanner, bounds, critical, largest, listing, threads)
    if not windows:
        return []
    # The allowance for thinning makes up for a little evidence; it must not multiply a great deal.
    spared = (1 - 1 / each.allowance(scanner) for each in windows)
    scores = np.array(
        [critical, *(each.score - (each.score - critical) * s for each, s in zip(windows, spared))]
    )
    evidence = scanner.evidence(scores)
    gains = np.maximum(evidence[1:] - evidence[0], 1e-9 * evidence.max())
    starts = np.cumsum([0, *(window.size for window in windows)])
    holds = sparse.csr_matrix(
        (np.ones(starts[-1], dtype=bool), np.concatenate([w.sites for w in windows]), starts),
        (len(windows), len(scanner.windows.points)),
    )
    by_site, parts = holds.T.tocsr(), choosing.over(chunks(len(windows), 500))
    overlaps = sparse.vstack([holds[rows] @ by_site for rows in parts], format="csr")
    rivals = np.split(overlaps.indices, overlaps.indptr[1:-1])
    # The strongest first, under each limit on size; then the best of those sets is improved.
    everything = np.arange(len(windows))
    sets = []
    for band in np.unique(bands):
        progress.check()
        blocked = np.zeros(len(windows), dtype=int)
        sets.append(_filled([*everything[bands <= band], *everything], blocked, rivals))
    start = max(sets, key=lambda chosen: round(gains[chosen].sum() / gains.max(), 9))
    chosen = _improved(start, gains, rivals, progress)
    chosen.sort(key=lambda index: -rounded(evidence[1 + index] / windows[index].size))
    kept = _without_echoes(scanner, [windows[index] for index in chosen], critical, progress)
    return sorted(kept, key=strongest_first)


def _without_echoes(
    scanner: Scanner, chosen: Sequence[Window], critical: float, progress: Progress
) -> list[Window]:
    """Drop a window that stands out only because the more intense ones before it move the mean."""
    among, kept = np.ones(len(scanner.windows.points), dtype=bool), list(chosen[:1])
    for window in chosen[1:]:
        progress.check()
        among[kept[-1].sites] = False
        alone = among.sum() == window.size
        needed = critical / scanner.allowance(window.view)
        if not alone and scanner.score_among(window.sites, window.view, among) > needed:
            kept.append(window)
    return kept


def _candidates(
    scanner: Scanner,
    bounds: Sequence[Array],
    critical: float,
    largest: int | None,
    progress: Progress,
    threads: int | None,
) -> tuple[list[Window], Array]:
    """Give significant windows of all sizes and places, strongest first, and their bands."""
    edges = np.unique(np.floor(BAND ** np.arange(40)).astype(int)) - 1

    def offer(job: tuple[Orderings, Array], part: Progress) -> list[tuple[Window, int]]:
        orderings, rows = job
        allowed = orderings.is_window[rows, :largest]
        starts = edges[edges < allowed.shape[1]].tolist()
        bands = [slice(*pair) for pair in zip(starts, [*starts[1:], allowed.shape[1]])]
        best = scanner.best(orderings, rows, allowed, bands, part)
        row, band = np.nonzero(best.scores * (1 - 2e-9) > critical)
        columns = (each.tolist() for each in (rows[row], band, *(x[row, band] for x in best)))
        return [
            (Window(score, orderings, r, size, view), b)
            for r, b, score, size, view in zip(*columns)
        ]

    jobs = []
    for orderings, each in zip(scanner.windows.by_length, bounds):
        rows, at_once = (
            np.flatnonzero(each > critical),
            scanner.rows_at_once(orderings.orders.shape[1]),
        )
        jobs += [(orderings, rows[part]) for part in chunks(len(rows), at_once)]
    offered = [pair for found in run_jobs(offer, jobs, progress, threads) for pair in found]
    covered = np.zeros((len(edges), len(scanner.windows.points)), dtype=bool)
    kept = []
    for window, band in sorted(offered, key=lambda pair: strongest_first(pair[0])):
        if not covered[band, window.centre]:
            progress.check()
            covered[band, window.sites[: 1 + int(CORE * window.size)]] = True
            covered[band, window.centre] = True
            kept.append((window, band))
    return [window for window, _ in kept], np.array([band for _, band in kept])


def _filled(turns: Sequence[int], blocked: Array, rivals: Sequence[Array]) -> list[int]:
    """Take each window in turn that nothing blocks. A window is its own rival."""
    taken = []
    for index in turns:
        if not blocked[index]:
            blocked[rivals[index]] += 1
            taken.append(index)
    return taken


def _improved(
    start: Sequence[int], gains: Array, rivals: Sequence[Array], progress: Progress
) -> list[int]:
    """Swap in a window for those that it overlaps and fill the room, if the sum then rises."""
    chosen, blocked = np.zeros(len(gains), dtype=bool), np.zeros(len(gains), dtype=int)
    chosen[_filled(start, blocked, rivals)] = True
    for _ in range(MOST_ROUNDS):
        before = chosen.copy()
        # A window that displaces many is one that the limits on size have already tried.
        for index in np.flatnonzero(~chosen & (blocked <= 3)).tolist():
            progress.check()
            leaving = rivals[index][chosen[rivals[index]]]
            if chosen[index] or gains[index] < 0.25 * gains[leaving].sum():
                continue
            trial = blocked.copy()
            for other in leaving:
                trial[rivals[other]] -= 1
            trial[rivals[index]] += 1
            entering = [index, *_filled(np.flatnonzero(trial == 0).tolist(), trial, rivals)]
            if gains[entering].sum() > gains[leaving].sum() * (1 + 1e-7):
                chosen[leaving], blocked = False, trial
                chosen[entering] = True
        if (chosen == before).all():
            break
    return np.flatnonzero(chosen).tolist()
