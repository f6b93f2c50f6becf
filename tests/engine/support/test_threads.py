"""Arithmetic that keeps off BLAS's threads."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine.support.threads import inverses_alone


@given(st.integers(1, 9), st.integers(0, 999))
def test_inverses_are_numpys(size, seed):
    roots = np.random.default_rng(seed).normal(size=(5, size, size + 3))
    matrices = roots @ roots.transpose(0, 2, 1)
    np.testing.assert_allclose(inverses_alone(matrices), np.linalg.inv(matrices), 1e-8, 1e-10)
