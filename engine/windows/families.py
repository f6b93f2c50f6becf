"""The window families that come with SigFSS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..catalog.option import Option
from ..catalog.registry import OPTIONS
from ..catalog.window_family import WHOLE_MAP, WindowFamily
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import mark, tr

# SaTScan's elongations, and how many angles it tries for each.
ELLIPSES = {1.5: 4, 2.0: 6, 3.0: 9, 4.0: 12, 5.0: 15}
# A flexible window of a scan of cases lies among so many areas, unless the user says; and at most.
NEAREST, MOST_NEAREST = 15, 20
RESTRICTION = Option(
    "RESTRICTION",
    "number",
    0.2,
    mark("Each area's own p-value, at most"),
    mark(
        "For flexible windows in a scan of cases: only areas that stand out this much by "
        "themselves may join (Tango's restriction). It keeps clusters from sprawling."
    ),
    limits=(0, 0.5),
    zero=mark("Any area may join"),
    when=lambda _values, model, _peopled: model.scans_cases and not model.has_categories,
)


class Discs(WindowFamily):
    """Circles around every site, and any ellipses. A network or a layer of sites alters them."""

    methods_text = mark("{shapes} were centred on every area, and held at most {limits}.")
    thins = True

    def __init__(
        self, key: str, name: str, ellipses: Mapping[float, int], options: Sequence[Option] = ()
    ) -> None:
        self.key, self.name, self._ellipses, self.options = key, name, ellipses, options
        self.orderings_a_site = 1 + sum(ellipses.values())

    def check(self, settings: Any) -> None:
        if self._ellipses and settings.network:
            raise SigFSSError(
                tr("Ellipses cannot follow a network."),
                tr("Choose circles as the shape of clusters, or clear the network."),
            )

    def wording(self, settings: Any) -> str:
        if settings.network:
            return (
                mark("Windows grew along a network from given sites, and held at most {limits}.")
                if settings.sites
                else mark("Windows grew along a network, and held at most {limits}.")
            )
        if settings.sites:
            return mark("{shapes} were centred on given sites only, and held at most {limits}.")
        return self.methods_text

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        from .by_distance import network_windows
        from .discs import disc_windows

        routes = sites.routes
        if routes and routes.is_network:
            return network_windows(sites.points, limits, routes, progress)
        foci = routes and routes.foci
        return disc_windows(sites.points, limits, self._ellipses, settings, progress, foci)


class Flexible(WindowFamily):
    """Connected sets of any shape. The scans of curves try circles beside them."""

    key, name = "flexible", mark("Any shape (flexible)")
    options, ignores = (RESTRICTION,), ("PERIODS",)
    citation = (
        "Tango T., Takahashi K. (2005). A flexibly shaped spatial scan statistic for detecting "
        "clusters. International Journal of Health Geographics 4, 11."
    )
    thins = is_searched = True

    def check(self, settings: Any) -> None:
        if settings.model.watches:
            raise SigFSSError(
                tr("The {method} scan has no flexible windows.", method=settings.model.label),
                tr("Choose circles or ellipses, or use the space-time permutation scan."),
            )
        if settings.model.scans_cases and settings.max_areas > MOST_NEAREST:
            raise SigFSSError(
                tr("A flexible window of cases holds at most {n} areas.", n=MOST_NEAREST),
                tr("Lower the largest cluster (MAX_AREAS), or choose circles or ellipses."),
            )

    def own_limits(self, settings: Any) -> dict[str, Any]:
        return {"MAX_AREAS": settings.max_areas or NEAREST} if settings.model.scans_cases else {}

    def wording(self, settings: Any) -> str:
        if not settings.model.scans_cases:
            return mark(
                "The windows were circles, and connected sets of any shape that were grown where "
                "the areas stood out. Each random map was searched in the same way. They held at "
                "most {limits}."
            )
        if settings.uses("RESTRICTION"):
            return mark(
                "The windows were the connected sets among an area's nearest, in which each area "
                "had a mid-p-value under {restriction} (Tango's restriction). They held at most "
                "{limits}."
            )
        return mark(
            "The windows were all the connected sets among an area's nearest, and held at most "
            "{limits}."
        )

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        from .flexible import flexible_windows

        return flexible_windows(sites, limits, settings, progress)


class WholeMap(WindowFamily):
    """One window of all the areas, so that only its period is looked for."""

    key, name = WHOLE_MAP, mark("The whole map (time only)")
    methods_text = mark("All the areas were added up, and made the only window.")
    is_spatial = False

    def check(self, settings: Any) -> None:
        model = settings.model
        if not model.scans_cases or "whole" not in model.periods:
            raise SigFSSError(
                tr("{method} compares areas, so it cannot scan time alone.", method=model.label),
                tr(
                    "Use the Poisson scan (poisson) or, for a share, the Bernoulli scan "
                    "(bernoulli)."
                ),
            )
        if settings.period == "whole" or settings.time_stratified:
            raise SigFSSError(
                tr("A scan of time alone needs periods to compare, with their ups and downs."),
                tr("Choose any period or the latest, and leave the whole map's movement in."),
            )
        if settings.sites or settings.network:
            raise SigFSSError(
                tr("A scan of time alone has no use for sites or a network."),
                tr("Clear them, or choose circles as the shape of clusters."),
            )

    def windows(self, sites: Any, limits: Any, settings: Any, progress: Progress) -> Any:
        from .orderings import Limits, listed_windows

        count = len(sites.points)
        return listed_windows(sites.points, Limits(count, None, ()), [range(count)])


BUILT_IN = (
    Discs("circle", mark("Circles"), {}),
    Discs("ellipse", mark("Circles and ellipses"), ELLIPSES, [OPTIONS["ELONGATION_PENALTY"]]),
    Flexible(),
    WholeMap(),
)
