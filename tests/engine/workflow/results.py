"""Comparing two results of `sigfss.run`."""

import pytest


def same(first, second):
    assert first.summary["statistic"] == pytest.approx(second.summary["statistic"])
    assert first.areas.sf_cluster.equals(second.areas.sf_cluster)
    assert first.areas.sf_obs.tolist() == second.areas.sf_obs.tolist()
