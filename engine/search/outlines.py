"""Let areas join and leave a window, by Gibbs sampling on who belongs to the cluster.

An area's log odds of belonging are its gain in likelihood at the cluster's effect, a pull from its
neighbours, and a lean towards the window. The lean fades as more areas depart from the window, so
a window that fits is kept whole, while one that does not is free to change its shape.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.special import logit

from ..support.arrays import Array, quotient
from ..support.progress import Progress
from .scanner import Signal

# Log odds: for each neighbour inside (and against each outside), and for belonging at all.
PULL = 0.6
FIELD = 0.0
# The lean is LEAN at first, and halves when the share FADE of the window's size has departed.
LEAN = 4.0
FADE = 0.1
LEAST_LEAN = 0.1
# The effect may not sink under this share of the window's, which would let the outline spread.
LEAST_EFFECT = 0.9
RINGS = (4, 6)
CHAINS, SWEEPS, SETTLING = 16, 36, 12


def colours(links: sparse.csr_matrix) -> Array:
    """Number the sites so that no neighbours share a number, and can be redrawn together."""
    result, starts, others = [-1] * links.shape[0], links.indptr.tolist(), links.indices.tolist()
    for site in range(len(result)):
        used = {result[other] for other in others[starts[site] : starts[site + 1]]}
        result[site] = next(colour for colour in range(len(used) + 1) if colour not in used)
    return np.array(result)


def certainties(
    window: Array,
    signal: Signal,
    links: sparse.csr_matrix,
    turns: Array,
    free: Array,
    stream: np.random.RandomState,
    progress: Progress,
) -> Array:
    """Give each site's share of the sweeps in the cluster. Only `free` sites may join."""
    in_window = np.zeros(len(free), dtype=bool)
    in_window[window] = True
    near = in_window
    for _ in range(int(np.clip(np.sqrt(len(window)), *RINGS))):
        near = near | (free & (links @ near > 0))
    zone = np.flatnonzero(near)
    local, own = links[zone][:, zone], in_window[zone, None]
    sums, sizes, none = signal.sums[zone], signal.sizes[zone], float(signal.is_poisson)
    start = float(quotient(signal.sums[window].sum(), signal.sizes[window].sum(), none)) - none
    fields = FIELD - PULL * np.asarray(links[zone].sum(axis=1))
    groups = [np.flatnonzero(turns[zone] == turn) for turn in np.unique(turns[zone])]
    pulls = [2 * PULL * local[group] for group in groups]

    state, total = np.repeat(own, CHAINS, axis=1).astype(float), np.zeros(len(zone))
    for sweep in range(SWEEPS):
        progress.check()
        effects = quotient(sums @ state, sizes @ state, none) - none
        effects = none + start * np.maximum(effects / (start or 1.0), LEAST_EFFECT)
        departed = (state != own).sum(axis=0) / len(window)
        # The chains begin without the lean, or they would never leave the window.
        lean = (LEAST_LEAN + LEAN / (1 + departed / FADE)) * (sweep >= SETTLING / 2)
        odds = signal.gain(sums[:, None], sizes[:, None], effects) + fields + lean * (2 * own - 1)
        odds += logit(stream.random_sample(odds.shape))
        for group, pull in zip(groups, pulls):
            state[group] = odds[group] + pull @ state > 0
        total += state.mean(axis=1) * (sweep >= SETTLING)
    result = np.zeros(len(free))
    result[zone] = total / (SWEEPS - SETTLING)
    return result


def attached(sites: Array, window: Array, links: sparse.csr_matrix) -> Array:
    """Keep the sites that are joined to the window through one another."""
    _, pieces = connected_components(links[sites][:, sites], directed=False)
    return sites[np.isin(pieces, pieces[np.isin(sites, window)])]
