"""What a reader should know before trusting the clusters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..model.catalog import METHODS
from ..model.dataset import Dataset
from ..model.options import Options
from ..model.result import Cluster, Notice
from ..search.rounds import Search
from ..support.arrays import Array
from ..support.text import listing, plural, probability, tr

# Autocorrelation matters from this Moran's I, where it is also beyond chance.
NOTABLE_MORANS_I = 0.1
NOTABLE_Z = 1.96
# Gaps gather in a cluster when it holds so many, at this many times the rate elsewhere.
GATHERED_SHARE = 0.02
GATHERED_RATIO = 3.0
# A cluster is uneven when more than this share of its areas lies on the other side.
CONTRARY_SHARE = 1 / 3


def about_options(options: Options, dataset: Dataset) -> Iterator[Notice]:
    """Warn of options that cannot give what the user hopes for."""
    method = METHODS[options.method]
    if 1 / (options.permutations + 1) > options.alpha:
        text = tr(
            "With {n} permutations the smallest p-value is {smallest}, so nothing can be "
            "significant at {alpha}. Use more permutations.",
            n=options.permutations,
            smallest=probability(1 / (options.permutations + 1)),
            alpha=options.alpha,
        )
        yield Notice("too_few_permutations", text)
    if options.gumbel and not method.gumbel:
        text = tr(
            "There is no Gumbel p-value for {method}, because that approximation does not fit it. "
            "Use more permutations to tell small p-values apart.",
            method=method.name,
        )
        yield Notice("no_gumbel", text)
    if options.method == "npfss" and dataset.values.shape[2] > 1:
        text = tr(
            "NPFSS takes each variable in its own units, so the one with the largest numbers "
            "counts most. The other methods do not depend on units."
        )
        yield Notice("units_matter", text)
    if options.method == "spacetime_permutation" and dataset.covariates is not None:
        text = tr(
            "Fields of the areas change nothing in the space-time permutation scan. It compares "
            "each area with its own past, which already allows for all that does not change."
        )
        yield Notice("covariates_unused", text)


def about_search(found: Search, options: Options) -> Iterator[Notice]:
    """Say what smoothness means for the p-values, and whether a limit decided."""
    test = found.test
    unchecked = found.clusters and not (options.check_smoothness or METHODS[options.method].counts)
    if test.rho is not None:
        text = tr(
            "Adjusted for the likeness of neighbours (Moran's I = {i}, filter strength {rho}). A "
            "cluster here is more than a smooth map would give. Broad, gradual patterns count as "
            "smoothness and are not reported.",
            i=f"{test.morans_i:.2f}",
            rho=f"{test.rho:.2f}",
        )
        yield Notice("adjusted", text)
    elif unchecked and test.morans_i >= NOTABLE_MORANS_I and test.morans_z >= NOTABLE_Z:
        text = tr(
            "Neighbouring areas resemble each other (Moran's I = {i}). The p-values show that the "
            "map is not random, but a smooth map with no distinct cluster gives small p-values "
            "too. To see which clusters are more than that, check them against a smooth map.",
            i=f"{test.morans_i:.2f}",
        )
        yield Notice("autocorrelation", text)
    limited = [rank for rank, each in enumerate(found.clusters, 1) if each.at_limit]
    if limited:
        text = plural(
            len(limited),
            "Cluster {clusters} stopped at the limit on size. Its circle could not grow, and the "
            "difference may reach further.",
            "Clusters {clusters} stopped at the limit on size. Their circles could not grow, and "
            "the difference may reach further.",
            clusters=listing(limited, 10),
        )
        yield Notice("at_limit", text)
    if found.cut_short:
        text = tr(
            "The sequential search stopped early, so there may be more clusters. {reason}",
            reason=found.cut_short,
        )
        yield Notice("cut_short", text)


def about_gaps(clusters: Sequence[Array], bridged: Array) -> Iterator[Notice]:
    """Warn where bridged values gather in a cluster, since they might be what sets it apart."""
    shares, suspects = bridged.mean(axis=(1, 2)), []
    for rank, members in enumerate(clusters, 1):
        inside = shares[members].mean()
        outside = (shares.sum() - shares[members].sum()) / (len(shares) - len(members))
        if inside >= GATHERED_SHARE and inside >= min(GATHERED_RATIO * outside, outside + 0.1):
            suspects.append(rank)
    if suspects:
        text = plural(
            len(suspects),
            "Missing values gather in cluster {clusters}, and may be what sets it apart. Check it "
            "on the times that all areas have.",
            "Missing values gather in clusters {clusters}, and may be what sets them apart. Check "
            "them on the times that all areas have.",
            clusters=listing(suspects, 10),
        )
        yield Notice("gathered_gaps", text)


def about_evenness(clusters: Sequence[Cluster], contrary: Sequence[Array]) -> Iterator[Notice]:
    """Warn where a higher cluster holds many low areas, or a lower one many high areas."""
    uneven = [
        rank
        for rank, (cluster, flags) in enumerate(zip(clusters, contrary), 1)
        if cluster.kind != "shape" and flags.mean(axis=0).max() > CONTRARY_SHARE
    ]
    if uneven:
        text = plural(
            len(uneven),
            "Cluster {clusters} is uneven: over a third of its areas lie on the other side of the "
            "map's median. Its type describes the group, not each area.",
            "Clusters {clusters} are uneven: over a third of their areas lie on the other side of "
            "the map's median. A type describes the group, not each area.",
            clusters=listing(uneven, 10),
        )
        yield Notice("uneven", text)
