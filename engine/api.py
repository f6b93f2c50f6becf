"""The front door for arrays."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from .catalog.registry import ANALYSIS, OPTIONS
from .catalog.settings import Settings
from .data.dataset import fewest_areas
from .data.result import ScanResult
from .reading.arrays import from_arrays, with_routes
from .support.progress import Progress
from .workflow.one_scan import analyse


def scan(
    coordinates: ArrayLike,
    values: ArrayLike,
    *,
    times: ArrayLike | None = None,
    exposure: ArrayLike | None = None,
    covariates: ArrayLike | None = None,
    population: ArrayLike | None = None,
    neighbours: object = None,
    denominator: str = "people",
    sites: ArrayLike | None = None,
    network: object = None,
    method: str = "sigfss",
    components: int | None = None,
    inertia: float | None = None,
    permutations: int = 999,
    alpha: float = 0.05,
    seed: int = 1,
    distance: str = "planar",
    max_share: float | None = None,
    max_areas: int | None = None,
    max_radius: float | None = None,
    max_population_share: float | None = None,
    max_reported_areas: int | None = None,
    window_shape: str = "circle",
    elongation_penalty: float = 0.5,
    restriction: float = 0.2,
    secondary: str = "disjoint",
    missing: str = "bridge",
    log_transform: bool = False,
    adjust_autocorrelation: bool = False,
    gumbel: bool = False,
    outline: str = "window",
    windows: str = "all",
    check_smoothness: bool = False,
    period: str | None = None,
    direction: str = "high",
    max_duration: int | None = None,
    time_stratified: bool = False,
    day_of_week: bool = False,
    stop_early: bool = False,
    blocks: bool = False,
    periods: str = "all",
    threads: int | None = None,
    executor: Executor | None = None,
    progress: Callable[[float, str], object] | None = None,
    cancelled: Callable[[], bool] | None = None,
) -> ScanResult:
    """Find where the time series behave differently, and test whether that could be chance.

    Parameters
    ----------
    coordinates : (sites, 2), x and y, or longitude and latitude if `distance` is "geodesic".
    values : (sites, times) or (sites, times, variables), with NaN where a value is missing.
        For "ordinal" and "multinomial", the last axis is the categories, the lowest first.
    times : rising positions of the times. Equal steps by default.
    exposure : (sites,) or (sites, times), the population or the expected cases on any scale. With
        it, `values` are numbers of cases, areas weigh by what they can tell, and the result's
        curves and rates are cases for one unit of exposure.
    covariates : (sites,) or (sites, covariates), whose effect is taken out first.
    population : one number a site, for `max_population_share`.
    neighbours : a square matrix, or for each site its neighbours' rows. It serves to measure and
        to filter autocorrelation, and connects flexible windows. By default, the five nearest.
    denominator : what `exposure` is: "people", "expected", or for a share its "total" or the
        "controls". "bernoulli" takes people for the total, and without any takes 1 for a case and
        0 for a control.
    sites : (any, 2), the only points that the windows lie around (a focused test).
    network : a square matrix of the lengths of the links between the areas, 0 where there is none.
        Distance is then the shortest path.
    method : "sigterms" (recommended), "sigfss", "poisson", "bernoulli", "outbreak", or another key
        in docs/statistics.md.
    components, inertia : for SigFSS and HFSS, a fixed K or the share of inertia that sets it. With
        neither, SigFSS tries several K and HFSS takes 99%.
    permutations : how many shuffled maps the p-values rest on.
    alpha : clusters with a larger p-value are not listed; 1 lists them all.
    seed : one seed gives one result, whatever the row order, threads or executor.
    distance : "planar", or "geodesic" on WGS 84 with radii in metres.
    max_share, max_areas, max_radius, max_population_share : limits on a window. All of them apply.
        By default it holds at most half of the sites or, in the scans of cases, of the expected
        cases.
    max_reported_areas : a limit on the clusters that are listed, which leaves the test alone.
    window_shape : "circle", or "ellipse" for circles and 46 ellipses; "flexible" for connected
        sets of any shape; "whole_map" to scan time alone.
    elongation_penalty : from 0 (none) to 1 (strong), the preference for round windows.
    restriction : the largest mid-p-value of an area in a flexible window of cases; 0 for any.
    secondary : "disjoint" lists the next best windows that do not overlap; "sequential" takes each
        cluster out of the map and scans again; "best_set" lists the separate places that together
        hold the most evidence.
    missing : "bridge" the gaps, "exclude" the sites that have any, or "stop".
    log_transform : scan logarithms. Descriptions stay in the input's units.
    adjust_autocorrelation : ask whether a cluster is more than a smooth map would give.
    gumbel : add a p-value that can go below 1 / permutations, for the methods where it holds.
    outline : "window" reports the tested window; "refined" lets areas join and leave it.
    windows : "all"; "thinned" for large windows around only some centres; or "auto".
    check_smoothness : keep the clusters, and add each one's p-value against a smooth map.
    period : for the scans of cases, "whole" (Poisson's default), "any" or "latest". The outbreak
        scan has only the last.
    direction : for the scans of cases, "high", "low" or "both".
    max_duration : the most times that a space-time cluster lasts. By default, half of them;
        for the outbreak scan, which takes the times for days, 7.
    time_stratified : take the whole map's movement over time out of the Poisson scan.
    day_of_week : compare each time only with those a multiple of seven steps away.
    stop_early : draw no more null maps once it is plain that nothing is significant.
    blocks : where windows are thinned, build the large ones from blocks of sites.
    periods : "all"; "thinned" for long periods only at wider steps; or "auto".
    threads : by default, one for each core.
    executor : runs the batches of permutations instead of the threads, on a Dask cluster say.
    progress : called with the fraction done and the name of the stage, on the calling thread.
    cancelled : polled on the calling thread; when it returns True, CancelledError is raised.

    Raises
    ------
    SigFSSError : a ValueError that names the cause and the remedy.

    Notes
    -----
    SigFSS does not depend on the values' unit, but it does depend on where their zero lies.

    References
    ----------
    Frévent C. (2025). A signature-based spatial scan statistic for functional data.
    arXiv:2511.22432.
    """
    settings = _settings(locals())
    routed = {"SITES": sites, "NETWORK": network}
    settings = settings.but(**{name: name for name, each in routed.items() if each is not None})
    settings.check()
    dataset = from_arrays(
        *(coordinates, values, times, population, neighbours, exposure, covariates),
        OPTIONS["DENOMINATOR"].checked(denominator, "denominator"),
        settings.model,
        fewest_areas(settings.family.is_spatial),
    )
    dataset = with_routes(dataset, sites, network, distance)
    return analyse(dataset, settings, Progress(progress, cancelled), executor)


def _settings(given: Mapping[str, Any]) -> Settings:
    """Here None stands for "not set", where Processing has 0 or "auto"."""
    values, defaults = {}, scan.__kwdefaults__ or {}
    for option in ANALYSIS:
        name = option.name.lower()
        if name in given and not (given[name] is None and defaults[name] is None):
            choices = {k: v for k, v in option.choices.items() if not k == option.default == "auto"}
            unset = bool(option.zero) and defaults[name] is None
            strict = replace(option, positive=option.positive or unset, choices=choices)
            values[name] = strict.checked(given[name], name)
    if values.get("max_share") == 0.5:
        # Stated, a half limits the areas in every scan. As Processing's default it does not.
        values["max_share"] = math.nextafter(0.5, 0)
    return Settings(**values)
