"""A key that is built without QGIS is the key that QGIS builds."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import SigFSSError
from sigfss.engine.reading.files.sheet import from_rows
from sigfss.engine.reading.source import SheetSource
from sigfss.engine.reading.tables.cells import as_text
from sigfss.engine.reading.tables.plan import Headings
from sigfss.engine.support.progress import Progress
from sigfss.sigfss_plugin.reading.expression_keys import QgisSheet

NAMES = ("state", "County no", "name")
SHEET = from_rows([NAMES, ("01", "003", " Aß d'Or "), ("39", "61", "Lee")], "table", 1)
NUMBERS = st.recursive(
    st.sampled_from(["state", "STATE", '"County no"', "1000", "2.5"]),
    lambda inner: st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*"), inner),
        st.builds("to_int({})".format, inner),
        st.builds("({})".format, inner),
    ),
    max_leaves=4,
)
CALLS = ("lpad({}, 3, '0')", "LEFT({}, 2)", "right({}, 2)", "substr({}, 2)", "substr({}, 1, 2)")
TEXTS = st.recursive(
    st.sampled_from(["state", '"County no"', "name", "'-'", "'it''s'", "to_string(to_int(state))"]),
    lambda inner: st.one_of(
        st.builds(str.format, st.sampled_from([*CALLS, "trim({})"]), inner),
        st.builds(str.format, st.sampled_from(["{} || {}", "concat({}, {})"]), inner, inner),
    ),
    max_leaves=4,
)


def keys(kind, key):
    source = kind(SHEET)
    evaluate = source.evaluator(Headings("table", NAMES), key)
    return [as_text(evaluate(row)) for row in source.read(Progress())]


@pytest.mark.usefixtures("qgis_app")
@given(st.lists(NUMBERS | TEXTS, min_size=8, max_size=8))
def test_both_give_the_same_keys(expressions):
    for key in expressions:
        assert keys(SheetSource, key) == keys(QgisSheet, key), key


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("state / 2", "without QGIS"),
        ("$id", "without QGIS"),
        ("__import__('os')", "without QGIS"),
        ("state ** 2", "without QGIS"),
        ("county || state", "has no field “county”"),
        ("name * 2", "fails on feature 2"),
        ("lpad(state)", "fails on feature 2"),
    ],
)
def test_any_other_is_refused(key, message):
    with pytest.raises(SigFSSError, match=message):
        keys(SheetSource, key)
