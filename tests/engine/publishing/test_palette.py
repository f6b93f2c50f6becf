import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.data.result import Cluster, Contrast, Difference
from sigfss.engine.publishing.palette import NO_CLUSTER, RAMPS, arrow, blend, hue, shades
from sigfss.engine.publishing.patterns import PATTERNS, pattern

# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
VISIONS = {
    "ordinary": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}


def linear(colour):
    return (np.array(list(bytes.fromhex(colour[1:]))) / 255) ** 2.2


def lightness(colour):
    return (linear(colour) @ (0.2126, 0.7152, 0.0722)) ** (1 / 2.2)


def cluster(ratio):
    kind = "lower" if ratio < 1 else "higher"
    contrast = Contrast(kind, ((0, 1),), (50 * ratio,), (50,), 50 * ratio, 50, True, (), (), ())
    difference = Difference(kind, 50 * ratio, 50, (0, 1), None, contrast)
    return Cluster((0,), 1.0, 0.01, kind, (difference,), 0, 1.0, 1.0, 0.0, None, None)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.floats(0.02, 50), min_size=2, max_size=30))
def test_the_further_from_the_comparison_the_darker(ratios):
    ordered = sorted(
        zip(ratios, shades(list(map(cluster, ratios)))), key=lambda pair: abs(math.log(pair[0]))
    )
    for (near, light), (far, dark) in combinations(ordered, 2):
        # Orange and blue are equally light only to the eye's precision.
        assert lightness(dark) <= lightness(light) + (0.005 if (near < 1) == (far < 1) else 0.06)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.sampled_from(sorted(PATTERNS.keys() - {"mixed"})), min_size=1, max_size=3))
def test_the_colour_follows_the_legends_pattern_rather_than_the_level(patterns):
    low = cluster(0.9)
    (level,) = low.differences
    each = (replace(level, contrast=replace(level.contrast, pattern=name)) for name in patterns)
    low = replace(low, differences=tuple(each))
    alike = {"excess": "higher", **dict.fromkeys(("dip", "shortfall", "falling"), "lower")}
    alike |= {"higher_grades": "higher", "lower_grades": "lower"}
    told = alike.get(pattern(low), pattern(low))
    assert hue(low) == (told if told in RAMPS else "other")
    assert arrow(low) == {"rising": "↑", "falling": "↓"}.get(pattern(low), "")


def test_a_trend_is_as_dark_as_its_change_is_large():
    def rising(early, late):
        figures = Contrast(
            "rising", ((0, 0), (1, 1)), (early, late), (50, 50), 0, 0, True, (), (), ()
        )
        return replace(cluster(2), differences=(Difference("shape", 0, 0, (0, 1), None, figures),))

    far_but_slow, steep = shades([rising(100, 105), rising(40, 60)])
    assert lightness(steep) < lightness(far_but_slow)


def test_no_cases_hidden_figures_and_old_results_all_get_a_shade():
    old = replace(cluster(2), differences=(Difference("higher", 3, 1, (0, 1)),))
    assert shades([old]) == [RAMPS["higher"][-1]]
    assert shades([cluster(0), cluster(math.nan)])[0] == RAMPS["lower"][-1]
    assert shades([]) == []


def test_a_few_percent_are_not_dark_even_alone():
    assert lightness(shades([cluster(0.97)])[0]) > lightness(RAMPS["lower"][1])


@pytest.mark.parametrize("vision", VISIONS)
@pytest.mark.parametrize("place", [0.3, 0.6, 1])
def test_colour_blind_readers_tell_the_kinds_apart(vision, place):
    colours = [NO_CLUSTER, *(blend(RAMPS[kind], place) for kind in ("higher", "lower", "rising"))]
    seen = [np.clip(VISIONS[vision] @ linear(each), 0, 1) ** (1 / 2.2) for each in colours]
    assert min(np.linalg.norm(one - other) for one, other in combinations(seen, 2)) > 0.12
