"""Progress rises to 1 on the caller's thread, and a run can be cancelled at any point."""

import threading
from itertools import count

import numpy as np
import pytest

from sigfss.engine import CancelledError, scan
from sigfss.engine.support.progress import Progress
from sigfss.engine.support.threads import run_jobs
from tests.samples import scattered


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"method": "omnibus", "adjust_autocorrelation": True},
        {"inertia": 0.999, "alpha": 1},
        {"method": "hfss", "secondary": "sequential"},
        {"method": "urbfss", "window_shape": "ellipse", "max_radius": 20},
    ],
    ids=" ".join,
)
def test_progress_rises_from_0_to_1_on_the_calling_thread(options, threads):
    xy, values, _ = scattered(1, sites=30, shift=4)
    values[2, 3] = np.nan
    updates = []

    def report(fraction, stage):
        updates.append((fraction, stage, threading.current_thread()))

    scan(xy, values, permutations=70, threads=threads, progress=report, **options)
    fractions, stages, callers = zip(*updates)
    assert (fractions[0], fractions[-1]) == (0, 1)
    assert list(fractions) == sorted(fractions)
    assert all(stages)
    assert "Scanning shuffled maps" in stages
    assert set(callers) == {threading.current_thread()}


def test_a_stretch_can_be_passed_twice_or_overrun():
    seen = []
    first, second = Progress(lambda fraction, _stage: seen.append(fraction)).split(1, 3)
    for stretch, fraction in [(first, 0.8), (first, 0.1), (first, 7), (second, 0), (second, 1)]:
        stretch(fraction)
    assert seen == [0.2, 0.2, 0.25, 0.25, 1]


def test_cancelling_at_any_check_stops_there():
    xy, values, _ = scattered(2, sites=20, times=4, shift=4)
    options = {"components": 2, "permutations": 19, "threads": 1, "secondary": "sequential"}
    checks = count()
    scan(xy, values, cancelled=lambda: next(checks) < 0, **options)
    for last in np.linspace(0, next(checks) - 1, 12).astype(int):
        answers = iter([False] * last + [True])
        with pytest.raises(CancelledError):
            scan(xy, values, cancelled=answers.__next__, **options)


def test_cancelling_ends_the_threads():
    xy, values, _ = scattered(3)
    stages = []
    with pytest.raises(CancelledError):
        scan(
            xy,
            values,
            permutations=99_999,
            threads=2,
            progress=lambda _fraction, stage: stages.append(stage),
            cancelled=lambda: stages.count("Scanning shuffled maps") > 1,
        )
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("sigfss")]


def test_one_thread_hears_cancel_between_jobs_that_never_report():
    done = []
    with pytest.raises(CancelledError):
        run_jobs(lambda job, _: done.append(job), range(9), Progress(None, lambda: bool(done)), 1)
    assert done == [0]
