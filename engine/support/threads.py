"""Run independent jobs on threads, or on the caller's executor."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, Future, ThreadPoolExecutor, wait
from typing import TypeVar

import numpy as np

from .arrays import Array, chunks
from .progress import Progress

Job = TypeVar("Job")
Answer = TypeVar("Answer")

POLL_SECONDS = 0.05
# For a larger matrix product OpenBLAS starts threads of its own, which fight ours for the cores.
PRODUCT_WORK = 2**18


def thread_count(threads: int | None) -> int:
    """Give `threads`, or by default the number of cores that this process may use."""
    if threads:
        return threads
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def product_alone(left: Array, right: Array) -> Array:
    """Multiply matrices, or stacks of them, on this thread alone."""
    first, *others = chunks(left.shape[-1], PRODUCT_WORK / (left.shape[-2] * right.shape[-1]))
    result = left[..., first] @ right[..., first, :]
    for part in others:
        result += left[..., part] @ right[..., part, :]
    return result


def inverses_alone(matrices: Array) -> Array:
    """Invert a stack of small positive definite matrices, by Gauss and Jordan's steps.

    OpenBLAS would wake its threads for each one, which on a busy machine takes milliseconds.
    """
    result = matrices.transpose(1, 2, 0).copy()
    for step in range(len(result)):
        pivot, column = result[step, step].copy(), result[:, step].copy()
        result[:, step], result[step, step], column[step] = 0, 1, 0
        result[step] /= pivot
        result -= column[:, None] * result[step]
    return result.transpose(2, 0, 1)


def run_jobs(
    work: Callable[[Job, Progress], Answer],
    jobs: Sequence[Job],
    progress: Progress,
    threads: int | None,
    executor: Executor | None = None,
) -> list[Answer]:
    """Give `work(job, its progress)` for each job, in order.

    The caller's callbacks are only ever called on the caller's thread. Jobs on its executor may
    run in other processes, so they report nothing until they end.
    """
    # Once glibc has seen so large a block freed, it keeps the jobs' smaller ones for reuse instead
    # of handing them back to the system and faulting them in again, which can double their time.
    np.empty(2**24, dtype=np.uint8)
    done = [0.0] * len(jobs)
    if executor is not None:
        return _collect([executor.submit(work, job, Progress()) for job in jobs], done, progress)
    workers = min(thread_count(threads), len(jobs))
    if workers <= 1:
        parts = progress.split(*[1] * len(jobs))
        return [work(job, part) for job, part in zip(progress.over(jobs), parts)]

    stop = threading.Event()

    def run(index: int) -> Answer:
        def report(fraction: float, _stage: str) -> None:
            done[index] = fraction

        return work(jobs[index], Progress(report, stop.is_set))

    with ThreadPoolExecutor(workers, thread_name_prefix="sigfss") as pool:
        try:
            return _collect([pool.submit(run, index) for index in range(len(jobs))], done, progress)
        finally:
            stop.set()


def _collect(futures: list[Future[Answer]], done: list[float], progress: Progress) -> list[Answer]:
    try:
        pending = set(futures)
        while pending:
            finished, pending = wait(pending, POLL_SECONDS, FIRST_EXCEPTION)
            for future in finished:
                future.result()
            progress(sum(1.0 if f.done() else d for f, d in zip(futures, done)) / len(futures))
        return [future.result() for future in futures]
    finally:
        for future in futures:
            future.cancel()
