"""What the dialog guesses that the data are."""

import pytest

from sigfss.engine.workflow.data_kinds import AMOUNTS, GRADES, KINDS, SHARE, TYPES, kind_of
from sigfss.engine.workflow.guesses import guess_outcomes, guess_table
from sigfss.engine.workflow.questions import QUESTIONS

AREAS = {"code": [f"A{index}" for index in range(12)]}
PLACED = {"code": AREAS["code"] * 5}
LONG = {**PLACED, "year": [2015 + row // 12 for row in range(60)]}
FEW, MANY = [3 + row % 7 for row in range(60)], [190 + row % 11 for row in range(60)]
MOST = [total - few for total, few in zip(MANY, FEW)]
RUNNING = [sum(FEW[: row + 1]) for row in range(60)]


@pytest.mark.parametrize(
    ("columns", "kind", "wanted"),
    [
        ({**LONG, "vaccinated": MOST, "pupils": MANY}, SHARE, {"TABLE_POPULATION": ("pupils",)}),
        ({**LONG, "tests": MANY, "positive": FEW}, SHARE, {"TABLE_FIELDS": ("positive",)}),
        ({**LONG, "cases": FEW, "controls": MANY}, SHARE, {"DENOMINATOR": "controls"}),
        ({**LONG, "cases": MOST, "population": MANY}, SHARE, {"DENOMINATOR": "total"}),
        ({**PLACED, "case": [0, 1, 0] * 20}, SHARE, {"TABLE_FIELDS": ("case",)}),
        ({**PLACED, "r": ["Case", "Control"] * 30}, SHARE, {"CATEGORY_FIELD": "r"}),
        ({**PLACED, "stage": ["I", "II", "III"] * 20}, GRADES, {"CATEGORY_FIELD": "stage"}),
        ({**PLACED, "type": list("BCW") * 20, "n": FEW}, TYPES, {"TABLE_FIELDS": ("n",)}),
        ({**LONG, "cases": FEW, "population": MANY}, AMOUNTS, {"DENOMINATOR": "people"}),
        ({**PLACED, **{f"stage_{n}": FEW for n in "1234"}}, GRADES, {"CATEGORY_FIELD": ""}),
        ({**LONG, "y": FEW, "n": MANY}, AMOUNTS, {"TABLE_POPULATION": ("n",)}),
        ({**LONG, "calls": MOST, "visits": MANY}, AMOUNTS, {}),
        ({**LONG, "cases": FEW, "total": RUNNING}, AMOUNTS, {}),
        ({**LONG, "cases": FEW, "type": list("BCW") * 20}, AMOUNTS, {}),
    ],
)
def test_a_kind_is_guessed_only_where_it_is_plain(columns, kind, wanted):
    guessed = guess_table(AREAS, columns)
    assert kind_of(guessed) is kind
    assert wanted.items() <= guessed.items()


def test_once_the_kind_is_known_the_numbers_are_enough():
    guessed = guess_outcomes({**LONG, "b": MANY, "a": MOST}, "code", "year", SHARE)
    assert (guessed["FIELDS"], guessed["POPULATION"]) == (("a",), ("b",))


@pytest.mark.parametrize("timeless", [False, True])
@pytest.mark.parametrize("kind", KINDS[1:])
def test_every_open_question_has_one_scan_of_cases_for_a_kind(kind, timeless):
    for question in (each for each in QUESTIONS if each.is_open(kind, timeless)):
        assert question.preset(False, timeless, kind)["METHOD"] in question.methods_for(kind)
    assert len(QUESTIONS[1].methods_for(kind)) == 1
