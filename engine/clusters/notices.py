"""What a reader should know before trusting the clusters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..catalog.settings import Settings
from ..data.result import Notice
from ..support.arrays import Array
from ..support.text import figure, listing, plural, probability, tr
from .search import Search

# Autocorrelation matters from this Moran's I, where it is also beyond chance.
NOTABLE_MORANS_I = 0.1
NOTABLE_Z = 1.96
# Gaps gather in a cluster when it holds so many, at this many times the rate elsewhere.
GATHERED_SHARE = 0.02
GATHERED_RATIO = 3.0


def about_options(settings: Settings, maps: int) -> Iterator[Notice]:
    """Warn of options that cannot give what the user hopes for, in a test against so many maps."""
    if maps == settings.permutations and 1 / (maps + 1) > settings.alpha:
        text = tr(
            "With {n} permutations the smallest p-value is {smallest}, so nothing can be "
            "significant at {alpha}. Use more permutations.",
            n=settings.permutations,
            smallest=probability(1 / (settings.permutations + 1)),
            alpha=settings.alpha,
        )
        yield Notice("too_few_permutations", text)
    if settings.gumbel and not settings.applies("GUMBEL"):
        text = tr(
            "There is no Gumbel p-value for {method}, because that approximation does not fit it. "
            "Use more permutations (PERMUTATIONS) to tell small p-values apart.",
            method=settings.model.label,
        )
        yield Notice("no_gumbel", text)


def about_search(found: Search, settings: Settings) -> Iterator[Notice]:
    """Say what smoothness means for the p-values, and whether a limit decided."""
    test, rho = found.basis, found.basis.rho
    unchecked = (
        found.clusters and settings.applies("CHECK_SMOOTHNESS") and not settings.check_smoothness
    )
    if rho is not None:
        text = tr(
            "Adjusted for the likeness of neighbours (Moran's I = {i}, filter strength {rho}). A "
            "cluster here is more than a smooth map would give. Broad, gradual patterns count as "
            "smoothness and are not reported.",
            i=figure(test.morans_i, ".2f"),
            rho=figure(rho, ".2f"),
        )
        yield Notice("adjusted", text)
    elif unchecked and test.morans_i >= NOTABLE_MORANS_I and test.morans_z >= NOTABLE_Z:
        text = tr(
            "Neighbouring areas resemble each other (Moran's I = {i}). The p-values show that the "
            "map is not random, but a smooth map with no distinct cluster gives small p-values "
            "too. To see which clusters are more than that, check them against a smooth map.",
            i=figure(test.morans_i, ".2f"),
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
        outside = (shares.sum() - shares[members].sum()) / max(1, len(shares) - len(members))
        if inside >= GATHERED_SHARE and inside >= min(GATHERED_RATIO * outside, outside + 0.1):
            suspects.append(rank)
    if suspects:
        text = plural(
            len(suspects),
            "Missing values gather in cluster {clusters}, and may be what sets it apart. Check it "
            "on the time steps that all areas have.",
            "Missing values gather in clusters {clusters}, and may be what sets them apart. Check "
            "them on the time steps that all areas have.",
            clusters=listing(suspects, 10),
        )
        yield Notice("gathered_gaps", text)
