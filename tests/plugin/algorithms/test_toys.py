"""A model and a window family that are added from outside run through Processing."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException

from tests.plugin.layers import CORNER, FIELDS, column, members, memory, records
from tests.toys.added import toys

STRIP = {f"{index:03}" for index in range(2, 7)}


@pytest.fixture(autouse=True)
def added(user):
    with toys():
        QgsApplication.processingRegistry().providerById("sigfss").refreshAlgorithms()
        yield


def with_a_low_strip():
    return [
        {**row, **{name: row[name] - 70 * (row["code"] in STRIP) for name in FIELDS}}
        for row in records()
    ]


def test_the_toys_find_a_strip_and_report_it_in_their_own_words(process, tmp_path):
    rows, documents = with_a_low_strip(), {"REPORT": tmp_path / "r.html", "PDF": tmp_path / "r.pdf"}
    chosen = {"METHOD": "toy_normal", "TOY_SIGN": -1, "WINDOW_SHAPE": "toy_box", "TOY_FEWEST": 2}
    outputs = process(INPUT=memory(rows), **chosen, **{n: str(p) for n, p in documents.items()})
    means = np.array([[row[name] for name in FIELDS] for row in rows]).mean(axis=1)
    inside = np.array([row["code"] in STRIP for row in rows])
    left = sum(len(each) * each.var() for each in (means[inside], means[~inside]))
    assert members(outputs["OUTPUT"]) == STRIP
    assert outputs["STATISTIC"] == pytest.approx(18 * np.log(36 * means.var() / left))
    assert outputs["P_VALUE"] == 0.01
    page = documents["REPORT"].read_text(encoding="utf-8")
    for text in (
        "ranked by the Toy normal statistic",
        "(Rectangles) held",
        "Smallest box",
        "lower",
    ):
        assert text in page
    assert documents["PDF"].stat().st_size


def test_each_toy_works_with_what_is_built_in(process):
    refined = {"SECONDARY": "best_set", "OUTLINE": "refined", "WINDOWS": "thinned"}
    assert members(process(INPUT=memory(), METHOD="toy_normal", **refined)["OUTPUT"]) == CORNER
    boxed = process(INPUT=memory(with_a_low_strip()), METHOD="pfss", WINDOW_SHAPE="toy_box")
    assert members(boxed["OUTPUT"]) == STRIP
    votes = process("compare", INPUT=memory(), METHODS=["toy_normal", "pfss"], TOY_SIGN=-1)
    assert column(votes["OUTPUT"], "sf_methods")["036"] == "pfss"


def test_another_model_refuses_the_toys_option(process):
    with pytest.raises(QgsProcessingException, match="does not take the option toy_sign"):
        process(INPUT=memory(), TOY_SIGN=-1)
