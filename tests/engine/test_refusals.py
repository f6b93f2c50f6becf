"""Input that cannot be scanned is refused with its cause and a remedy."""

import inspect
import pickle

import numpy as np
import pytest
from scipy import sparse

from sigfss.engine import SigFSSError, scan
from sigfss.engine.catalog.registry import ANALYSIS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.dataset import adjacency
from tests.samples import scattered

XY, VALUES, _ = scattered(1, sites=12, times=4)
TWO = scattered(1, sites=12, times=4, variables=2)[1]
POPULATION = np.full(12, 100.0)
SHARE = {"max_population_share": 0.2}


def changed(array, place, value):
    array = array.copy()
    array[place] = value
    return array


REFUSALS = [
    ({"values": changed(VALUES, (3, 2), np.inf)}, "row 3 at time 2 is infinite"),
    ({"values": changed(VALUES, (3, 2), -3.4e38)}, "row 3 at time 2 .* too large"),
    ({"values": changed(VALUES, (3, 2), np.nan), "missing": "stop"}, "row 3 at time 2 is missing"),
    ({"values": VALUES * np.nan}, "missing"),
    ({"values": VALUES[:5], "coordinates": XY[:5]}, "at least 6 areas"),
    ({"values": VALUES[:0], "coordinates": XY[:0]}, "at least 6 areas"),
    ({"values": VALUES[:, :1]}, "at least 2 time steps"),
    ({"values": VALUES[:, 0, 0]}, r"values has the shape \(12,\)"),
    ({"values": VALUES[:, :, :0]}, "values has the shape"),
    ({"values": [["a", "b"]] * 12}, "not an array of numbers"),
    ({"values": [[1, 2]] * 11 + [[1]]}, "not an array of numbers"),
    ({"values": VALUES * 1j}, "not an array of numbers"),
    ({"values": np.zeros((12, 4))}, "same series"),
    ({"values": np.tile([0.1, 0.7, 0.3], (12, 1))}, "same series"),
    ({"values": changed(TWO, (..., 1), 5)}, "same series of variable 1"),
    ({"values": changed(VALUES, (4, 1), -1), "log_transform": True}, "row 4 at time 1 is negative"),
    ({"coordinates": XY[:11]}, "coordinates has the shape"),
    ({"coordinates": changed(XY, 7, np.nan)}, "location of row 7"),
    ({"coordinates": changed(XY, 7, -3.4e38)}, "location of row 7"),
    ({"coordinates": XY * 0}, "No group of neighbouring areas"),
    ({"coordinates": np.repeat(XY[:4], 3, axis=0), "max_reported_areas": 2}, "No group"),
    ({"max_share": 0.01}, "No group of neighbouring areas"),
    ({"times": [1, 2, 3]}, "times has the shape"),
    ({"times": [1, 2, 2, 3]}, "do not rise"),
    ({"times": [1, 2, 3, np.inf]}, "do not rise"),
    (SHARE, "none was given"),
    ({"population": changed(POPULATION, 2, np.nan), **SHARE}, "population of row 2"),
    ({"population": changed(POPULATION, 2, -1), **SHARE}, "population of row 2"),
    ({"population": POPULATION * 0, **SHARE}, "zero in every area"),
    ({"neighbours": np.ones((5, 5))}, "do not describe 12 sites"),
    ({"neighbours": [[12]] * 12}, "do not describe 12 sites"),
    ({"neighbours": [[0.5]] * 12}, "do not describe 12 sites"),
    ({"neighbours": 3}, "do not describe 12 sites"),
    ({"method": "mdffss"}, "MDFFSS needs two or more variables.*sigfss"),
    ({"method": "pfss", "values": TWO}, "PFSS takes one variable, not 2.*mpfss_pillai"),
    ({"components": 11}, "11 components .* only 10"),
    ({"method": "hfss", "components": 5}, "5 components .* only 4"),
    ({"components": 2, "inertia": 0.9}, "Both"),
    ({"method": "npfss", "components": 2}, "does not take the option components"),
]
BAD_OPTIONS = {
    "method": ["SigFSS", None, ["sigfss"], np.array(["pfss", "hfss"])],
    "components": [0, 2.5, "auto", True],
    "inertia": [0, 95, np.nan],
    "permutations": [0, 99.0, None, 10**6, 10**400],
    "alpha": [0, 5, "0.05"],
    "seed": [-1, None],
    "distance": ["euclidean"],
    "max_share": [0.51, 50],
    "max_areas": [0],
    "max_radius": [0, -1.0],
    "elongation_penalty": [-0.1, 2],
    "log_transform": ["no"],
    "threads": [0],
}


@pytest.mark.parametrize(("arguments", "cause"), REFUSALS, ids=[cause for _, cause in REFUSALS])
def test_unusable_input(arguments, cause):
    with pytest.raises(SigFSSError, match=cause) as refusal:
        scan(**{"coordinates": XY, "values": VALUES, **arguments})
    assert refusal.value.remedy


@pytest.mark.parametrize("name", BAD_OPTIONS)
def test_bad_option(name):
    for value in BAD_OPTIONS[name]:
        with pytest.raises(SigFSSError, match=f"The option {name} cannot be .* Use"):
            scan(XY, VALUES, **{name: value})


@pytest.mark.filterwarnings("error")
def test_numpy_numbers_are_good_options():
    options = {"permutations": np.int64(9), "alpha": np.float32(1), "gumbel": np.True_}
    assert scan(XY, VALUES, components=np.uint8(2), seed=2**70, **options).clusters


def test_scan_has_the_defaults_of_options():
    parameters = inspect.signature(scan).parameters
    given = {each.name: parameters[each.name.lower()].default for each in ANALYSIS}
    assert Settings(**given).changed() == {"DISTANCE": "planar"}


def test_forms_of_neighbours_agree():
    matrix = np.array([[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 0]])
    for form in (matrix, sparse.csr_matrix(matrix / 2), [[1, 0], {2}, (), []], np.triu(matrix)):
        np.testing.assert_array_equal(adjacency(form, 4).toarray(), matrix)


def test_refusal_survives_the_way_to_another_process():
    error = pickle.loads(pickle.dumps(SigFSSError("Cause.", "Remedy.")))
    assert (error.message, error.remedy, str(error)) == ("Cause.", "Remedy.", "Cause. Remedy.")
