"""The standard populations, fitted to a table's age bands."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...data.counts import Standard
from ...data.result import Notice
from ...support.text import figure, listing, mark, tr
from .ages import Band, age_bands, named_as_age
from .strata import Strata

# The years over which a standard's last, open band is spread where a table's band cuts it.
LAST_WIDTH = 10
# Bands that hold so much of a standard stand for all ages.
NEARLY_ALL = 0.995


class Population(NamedTuple):
    """The first age of each band, and the people in it."""

    name: str
    starts: Sequence[int]
    people: Sequence[int]


# fmt: off
STANDARDS = {
    # Eurostat's revision of 2013.
    "european_2013": Population(
        mark("European Standard Population 2013"),
        range(0, 95, 5),
        (5000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000,
         4000, 2500, 1500, 1000),
    ),
    # The standard million of the National Center for Health Statistics.
    "us_2000": Population(
        mark("US 2000 standard population"),
        (0, 1, *range(5, 90, 5)),
        (13818, 55317, 72533, 73032, 72169, 66478, 64529, 71044, 80762, 81851, 72118, 62716, 48454,
         38793, 34264, 31773, 26999, 17842, 15508),
    ),
    # The World Health Organization's, as the SEER Program tabulates it for a million.
    "who": Population(
        mark("WHO World Standard Population 2000–2025"),
        range(0, 105, 5),
        (88569, 86870, 85970, 84670, 82171, 79272, 76073, 71475, 65877, 60379, 53681, 45484, 37187,
         29590, 22092, 15195, 9097, 4398, 1500, 400, 50),
    ),
}
# fmt: on


def fit_standard(strata: Strata, key: str) -> tuple[Standard | None, list[Notice]]:
    """Give the standard for the strata's ages, if they have any, and say where it fits badly."""
    if key not in STANDARDS:
        return None, []
    ages = {name: age_bands(name, strata.levels(name)) for name in strata.columns}
    name = max(ages, key=lambda each: (bool(ages[each]), named_as_age(each)), default="")
    if not name or not (ages[name] or named_as_age(name)):
        return None, []
    labels, bands = strata.levels(name), sorted(set(ages[name].values()))
    unread = [label for label in dict.fromkeys(labels) if label not in ages[name]]
    if unread or any(a.stop > b.start for a, b in zip(bands, bands[1:])):
        text = tr(
            "No standardised rates are given, because “{field}” does not hold separate age bands: "
            "{labels}. Write them as in 0-4 and 85+, and filter out unknown ages. The scan is "
            "adjusted for the field all the same.",
            field=name,
            labels=listing(unread or bands),
        )
        return None, [Notice("standard_ages", text)]
    return _merged(STANDARDS[key], bands, [ages[name][label] for label in labels])


def _merged(
    population: Population, bands: list[Band], of_stratum: list[Band]
) -> tuple[Standard, list[Notice]]:
    """Join the bands that lie in one of the standard's, and share out those that are cut."""
    own = [Band(*ends) for ends in zip(population.starts, [*population.starts[1:], math.inf])]
    groups = [next((whole for whole in own if whole.holds(band)), band) for band in bands]
    places = {group: place for place, group in enumerate(dict.fromkeys(groups))}
    place_of = {band: places[group] for band, group in zip(bands, groups)}
    ages = [*population.starts, population.starts[-1] + LAST_WIDTH]
    younger = np.cumsum([0, *population.people]) / sum(population.people)
    shares = np.diff(np.interp(np.array(bands), ages, younger))[:, 0]
    weights = np.bincount([place_of[band] for band in bands], shares)
    name, texts = tr(population.name), []
    cuts = sorted({age for group in places for age in group} - {*population.starts, math.inf})
    cuts = [age for age in cuts if age < population.starts[-1]]
    if cuts:
        texts.append(
            tr(
                "The age bands do not fit those of the {standard}, so the standardised rates are "
                "approximate. Its bands were divided evenly at the ages {ages}.",
                standard=name,
                ages=listing([figure(age, "g") for age in cuts]),
            )
        )
    if weights.sum() < NEARLY_ALL:
        covered = listing(_joined(bands))
        texts.append(
            tr(
                "The standardised rates are for the ages {ages} only. They cannot be compared "
                "with rates for all ages.",
                ages=covered,
            )
        )
        name = tr("{standard}, ages {ages}", standard=name, ages=covered)
    standard = Standard(
        name, np.array([place_of[band] for band in of_stratum]), weights / (weights.sum() or 1)
    )
    return standard, [Notice("standard_ages", text) for text in texts]


def _joined(bands: list[Band]) -> list[Band]:
    stretches = [bands[0]]
    for band in bands[1:]:
        if band.start == stretches[-1].stop:
            stretches[-1] = Band(stretches[-1].start, band.stop)
        else:
            stretches.append(band)
    return stretches
