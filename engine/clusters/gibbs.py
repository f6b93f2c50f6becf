"""Let areas join and leave a window, by Gibbs sampling on who belongs to the cluster.

An area's log odds of belonging are its gain in likelihood at the cluster's effect, and a pull from
its neighbours. The sampler runs twice: free, and leaning towards the window. The two are averaged
by how well the window fits, so a true disc keeps its weaker areas and a valley loses its corners.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.special import expit, logit

from ..curves.ranks import average_ranks
from ..inference.scanner import Contributions
from ..support.arrays import Array, quotient
from ..support.progress import Progress

# Log odds: for each neighbour inside (and against each outside), for belonging at all, and for
# staying as the window has it.
PULL = 0.52
FIELD = -0.05
LEAN = 2.5
# A window half fits where its residuals' Moran's I is so many standard errors; then how fast.
PATCHY = (2.5, 0.5)
# The same for the log likelihood that the free outline gains, less a price for each area changed.
BETTERED = (5.0, 1.0)
PRICE = 0.7
# The same for the Moran's I of the rest of the map: on a smooth map no circle is the true border.
SMOOTH = (0.25, 0.05)
# The effect may not sink under this share of the window's, which would let the outline spread ...
LEAST_EFFECT = 0.7
# ... nor, in a free outline, under so many standard deviations of the whole map.
CLEAR_EFFECT = 1.2
# On a smooth map, areas near a cluster resemble it anyway. At Moran's I = 1, so many more.
SMOOTH_EFFECT = 2.4
# A piece of up to this share of the largest one is dropped.
CRUMB = 0.2
# Areas may join from up to so many neighbours away.
RINGS = 8
CHAINS, SWEEPS, SETTLING = 10, 54, 27
# The log odds of truly belonging, against those of the sampler: a constant and a slope, each of
# which rises with the logarithm of the cluster's evidence over the critical one, up to a limit.
CONSTANT, SLOPE, CLEAREST = (-1.17, 0.93), (0.59, 0.26), 1.5
SUREST_SHARE = 0.997


def colours(links: sparse.csr_matrix) -> Array:
    """Number the sites so that no neighbours share a number, and can be redrawn together."""
    result, starts, others = [-1] * links.shape[0], links.indptr.tolist(), links.indices.tolist()
    for site in range(len(result)):
        used = {result[other] for other in others[starts[site] : starts[site + 1]]}
        result[site] = next(colour for colour in range(len(used) + 1) if colour not in used)
    return np.array(result)


def certainties(
    window: Array,
    at_limit: bool,
    contributions: Contributions,
    levels: Array,
    links: sparse.csr_matrix,
    turns: Array,
    free: Array,
    stream: np.random.RandomState,
    progress: Progress,
) -> tuple[Array, bool]:
    """Give each site's share of the sweeps in the cluster, and whether the window fits.

    One that a limit ended does not. Only `free` sites may join. Their `levels` and
    contributions show how smooth the map is.
    """
    in_window = np.zeros(len(free), dtype=bool)
    in_window[window] = True
    near = in_window
    for _ in range(RINGS):
        near = near | (free & (links @ near > 0))
    zone = np.flatnonzero(near)
    local, own = links[zone][:, zone], in_window[zone, None]
    sums, sizes, none = (
        contributions.sums[zone],
        contributions.sizes[zone],
        float(contributions.is_poisson),
    )
    start = (
        float(quotient(contributions.sums[window].sum(), contributions.sizes[window].sum(), none))
        - none
    )
    # The first half of the chains is free, and the second leans.
    leans = np.arange(2 * CHAINS) >= CHAINS
    least = np.full(2 * CHAINS, LEAST_EFFECT * abs(start))
    scores = quotient(contributions.sums - none * contributions.sizes, np.sqrt(contributions.sizes))
    far = ~in_window & (links @ (links @ in_window) == 0)
    smoothness = _smoothness(np.column_stack([scores, levels]), far, links)
    if not contributions.is_poisson:
        # On a skewed map, the side with the short tail is measured by its own spread.
        side = np.maximum(np.sign(start) * (scores - np.median(scores)), 0)
        spread = min(scores.std(), np.sqrt(2 * (side**2).mean()))
        least[~leans] = max(least[0], (CLEAR_EFFECT + SMOOTH_EFFECT * smoothness) * spread)
    fields = leans * LEAN * (2 * own - 1) + FIELD - PULL * np.asarray(links[zone].sum(axis=1))
    groups = [np.flatnonzero(turns[zone] == turn) for turn in np.unique(turns[zone])]
    pulls = [2 * PULL * local[group] for group in groups]

    state = np.repeat(own, 2 * CHAINS, axis=1).astype(float)
    total = np.zeros_like(state)
    for sweep in range(SWEEPS):
        progress.check()
        effects = quotient(sums @ state, sizes @ state, none) - none
        effects = none + np.sign(start) * np.maximum(effects * np.sign(start), least)
        odds = contributions.gain(sums[:, None], sizes[:, None], effects) + fields
        odds += logit(stream.random_sample(odds.shape))
        for group, pull in zip(groups, pulls):
            state[group] = odds[group] + pull @ state > 0
        total += state * (sweep >= SETTLING)
    unbound, leaning = (
        total[:, half].mean(axis=1) / (SWEEPS - SETTLING) for half in (~leans, leans)
    )

    gained = abs(contributions.evidence(zone[unbound > 0.5])) - abs(contributions.evidence(window))
    gained -= PRICE * ((unbound > 0.5) != own[:, 0]).sum()
    patchiness = _patchiness(in_window, contributions, links, free)
    doubts = (gained, BETTERED), (patchiness, PATCHY), (smoothness, SMOOTH)
    fit = (not at_limit) * np.prod([expit((half - doubt) / pace) for doubt, (half, pace) in doubts])
    result = np.zeros(len(free))
    result[zone] = fit * leaning + (1 - fit) * unbound
    return result, bool(fit > 0.5)


def calibrated(shares: Array, margin: float) -> Array:
    """Turn shares of the sweeps into chances. `margin` is the evidence over the critical one.

    The sampler takes the cluster, its effect and its window as given, and so is too sure.
    """
    clear = min(float(np.log(max(margin, 1.0))), CLEAREST)
    constant, slope = (start + rise * clear for start, rise in (CONSTANT, SLOPE))
    return expit(constant + slope * logit(np.minimum(shares, SUREST_SHARE)))


def _smoothness(scores: Array, far: Array, links: sparse.csr_matrix) -> float:
    """Give the largest Moran's I of the `far` sites' ranks, less its standard error; or 0."""
    local = links[far][:, far]
    if local.nnz == 0:
        return 0.0
    ranks = average_ranks(scores[far].astype(np.float32))
    moran = quotient((ranks * (local @ ranks)).sum(axis=0), local.getnnz(axis=1) @ ranks**2).max()
    return max(0.0, float(moran - np.sqrt(2 / local.nnz)))


def _patchiness(
    in_window: Array, contributions: Contributions, links: sparse.csr_matrix, free: Array
) -> float:
    """Give Moran's I, in standard errors, of what one effect leaves in and around the window."""
    zone = np.flatnonzero(in_window | (free & (links @ in_window > 0)))
    sums, sizes, own = contributions.sums[zone], contributions.sizes[zone], in_window[zone]
    inside = quotient(sums[own].sum(), sizes[own].sum())
    fitted = sizes * np.where(own, inside, float(contributions.is_poisson))
    residuals = quotient(sums - fitted, np.sqrt(fitted if contributions.is_poisson else sizes))
    local = links[zone][:, zone]
    errors = quotient(
        residuals @ (local @ residuals), (residuals**2).mean() * np.sqrt(2 * local.nnz)
    )
    return float(errors)


def attached(sites: Array, window: Array, links: sparse.csr_matrix) -> Array:
    """Keep the sites that are joined to the window through one another, but for crumbs."""
    _, pieces = connected_components(links[sites][:, sites], directed=False)
    sizes = np.bincount(pieces)[pieces] * np.isin(pieces, pieces[np.isin(sites, window)])
    return sites[sizes > CRUMB * sizes.max(initial=0)]
